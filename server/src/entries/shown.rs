//! An entry's answers as its visitor saw them.

use super::Entry;
use crate::app::App;
use crate::basics::{compute, error::Result, text::one_line};
use crate::forms::{catalog, edition::Edition};
use quire_form::Holds;
use serde::Serialize;
use std::collections::{HashMap, hash_map::Entry::Vacant};
use utoipa::ToSchema;

const PREVIEWED: usize = 6;
const PREVIEW_CHARACTERS: usize = 200;

#[derive(Serialize, ToSchema)]
pub struct Answer {
    name: String,
    label: String,
    text: String,
}

#[derive(Serialize, ToSchema)]
pub struct ListedEntry {
    #[serde(flatten)]
    entry: Entry,
    /// If it was asked for: the start of the first answers that were given, less tick boxes and hidden fields.
    #[serde(skip_serializing_if = "Option::is_none")]
    preview: Option<Vec<Answer>>,
}

impl From<Entry> for ListedEntry {
    fn from(entry: Entry) -> Self {
        Self { entry, preview: None }
    }
}

pub fn answers(edition: &Edition, entry: &Entry) -> Result<Vec<Answer>> {
    let shown = edition.seen.shown_answers(&entry.as_submission()?, &edition.options_at(entry.submitted_utc));
    Ok(shown.into_iter().map(|it| Answer { name: it.name, label: it.label, text: it.text }).collect())
}

pub async fn with_previews(app: &App, entries: Vec<Entry>) -> Result<Vec<ListedEntry>> {
    let (mut editions, mut pairs) = (HashMap::new(), Vec::new());
    for entry in entries {
        let key = (entry.form.clone(), entry.revision);
        if let Vacant(place) = editions.entry(key.clone()) {
            // One form that cannot run must not hide the entries of the others.
            let loaded = catalog::edition(app, &entry.form, Some(entry.revision)).await;
            place.insert(loaded.inspect_err(|error| error.log()).ok());
        }
        pairs.push((editions[&key].clone(), entry));
    }
    compute(move || {
        let listed = |(edition, entry): (Option<std::sync::Arc<Edition>>, Entry)| {
            let preview = edition.map(|edition| preview(&edition, &entry)).transpose()?;
            Ok(ListedEntry { entry, preview: Some(preview.unwrap_or_default()) })
        };
        pairs.into_iter().map(listed).collect()
    })
    .await?
}

fn preview(edition: &Edition, entry: &Entry) -> Result<Vec<Answer>> {
    let is_telling = |answer: &Answer| {
        let question =
            edition.questions.iter().find(|it| it.alias == answer.name && it.holds == Holds::Answer);
        !question.is_some_and(|it| ["checkbox", "consent", "hidden"].contains(&it.kind))
    };
    let given = answers(edition, entry)?.into_iter().filter(|answer| !answer.text.is_empty());
    let cut = |answer: Answer| Answer { text: one_line(&answer.text, PREVIEW_CHARACTERS), ..answer };
    Ok(given.filter(is_telling).take(PREVIEWED).map(cut).collect())
}
