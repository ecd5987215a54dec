//! An entry's answers as its visitor saw them.

use super::Entry;
use crate::app::App;
use crate::basics::{compute, error::Result, text::one_line};
use crate::forms::{catalog, edition::Edition};
use quire_form::{Holds, Question};
use serde::Serialize;
use std::collections::{HashMap, hash_map::Entry::Vacant};
use std::sync::Arc;
use utoipa::ToSchema;

const PREVIEWED: usize = 4;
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
    /// If it was asked for: the start of a few answers, with a short text and an email address first.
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
        let listed = |(edition, entry): (Option<Arc<Edition>>, Entry)| {
            let preview = match edition {
                Some(edition) => preview(&edition, &answers(&edition, &entry)?),
                None => Vec::new(),
            };
            Ok(ListedEntry { entry, preview: Some(preview) })
        };
        pairs.into_iter().map(listed).collect()
    })
    .await?
}

/// By name, for what is in no repeating group.
fn gather_kinds(questions: &[Question], prefix: &str, kinds: &mut HashMap<String, &'static str>) {
    for question in questions {
        let name = format!("{prefix}{}", question.alias);
        if let Holds::Object(inner) = &question.holds {
            gather_kinds(inner, &format!("{name}."), kinds);
        }
        kinds.insert(name, question.kind);
    }
}

/// What tells who it is from comes first.
pub fn preview(edition: &Edition, answers: &[Answer]) -> Vec<Answer> {
    let mut kinds = HashMap::new();
    gather_kinds(&edition.questions, "", &mut kinds);
    let is_of = |answer: &Answer, wanted: &[&str]| {
        kinds.get(answer.name.as_str()).is_some_and(|it| wanted.contains(it))
    };
    let mut given: Vec<&Answer> = answers
        .iter()
        .filter(|it| !it.text.is_empty() && !is_of(it, &["checkbox", "consent", "hidden"]))
        .collect();
    for kind in ["email", "text"] {
        if let Some(at) = given.iter().position(|answer| is_of(answer, &[kind])) {
            given[..=at].rotate_right(1);
        }
    }
    let cut = |answer: &Answer| Answer {
        name: answer.name.clone(),
        label: one_line(&answer.label, PREVIEW_CHARACTERS),
        text: one_line(&answer.text, PREVIEW_CHARACTERS),
    };
    given.into_iter().take(PREVIEWED).map(cut).collect()
}
