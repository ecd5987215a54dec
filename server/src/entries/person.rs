//! Finds every entry that mentions one person: in all forms, spam too, and in all of its text.

use super::{StoredFile, sought::Sought};
use crate::basics::error::Result;
use crate::basics::{compute, time::Time};
use crate::database::{Database, Flag, Labels, RawJson, Stored, sql};
use crate::entries::timeline::EventType;
use quire_form::Value;
use serde::Serialize;
use sqlx::FromRow;
use std::collections::HashMap;
use std::sync::Arc;
use utoipa::ToSchema;

const MOST: usize = 1000;
const PAGE: usize = 1000;
const PAGE_BYTES: usize = 4 << 20;

#[derive(Serialize, ToSchema)]
pub struct Mentions {
    /// Oldest first.
    entries: Vec<Mention>,
    /// There are over 1,000. Search again once these are deleted.
    more: bool,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Mention {
    id: String,
    form: String,
    submitted_utc: Time,
    spam: Flag,
    /// The text around it, in lower case and with no accents.
    excerpt: String,
}

#[derive(FromRow)]
struct Held {
    id: String,
    form: String,
    submitted_utc: Time,
    spam: Flag,
    answers: RawJson,
    hidden_fields: RawJson,
    files: Stored<Vec<StoredFile>>,
    tags: Labels,
}

fn in_value(sought: &Sought, value: &Value) -> Option<String> {
    match value {
        Value::String(text) if !text.starts_with("data:image/") => sought.excerpt_of(text),
        Value::Number(number) => sought.excerpt_of(&number.to_string()),
        Value::Array(items) => items.iter().find_map(|item| in_value(sought, item)),
        Value::Object(entries) => entries.iter().find_map(|(_, inner)| in_value(sought, inner)),
        _ => None,
    }
}

fn in_entry(sought: &Sought, held: &Held) -> anyhow::Result<Option<String>> {
    let values = Value::Array(vec![held.answers.parse()?, held.hidden_fields.parse()?]);
    let mut texts = held.files.0.iter().map(|file| &file.name).chain(&held.tags.0);
    Ok(in_value(sought, &values).or_else(|| texts.find_map(|text| sought.excerpt_of(text))))
}

pub async fn find(database: &Database, written: &str) -> Result<Mentions> {
    let sought = Arc::new(Sought::new(written)?);
    let mut in_notes = HashMap::new();
    let notes = sql!("SELECT entry_id, detail FROM events WHERE kind = ?", EventType::Note);
    let reading = notes.each(&database.reader, |row| {
        let (id, note) = <(String, String)>::from_row(&row)?;
        in_notes.extend(sought.excerpt_of(&note).map(|excerpt| (id, excerpt)));
        Ok(true)
    });
    reading.await?;

    let (mut entries, mut after) = (Vec::new(), String::new());
    while entries.len() <= MOST {
        let (page, sought) = (page_after(database, &after).await?, sought.clone());
        let Some(last) = page.last() else { break };
        after = last.id.clone();
        let searched =
            compute(move || page.into_iter().map(|it| (in_entry(&sought, &it), it)).collect::<Vec<_>>());
        for (excerpt, Held { id, form, submitted_utc, spam, .. }) in searched.await? {
            if let Some(excerpt) = excerpt?.or_else(|| in_notes.remove(&id)) {
                entries.push(Mention { id, form, submitted_utc, spam, excerpt });
            }
        }
    }
    let more = entries.len() > MOST;
    entries.truncate(MOST);
    Ok(Mentions { entries, more })
}

async fn page_after(database: &Database, id: &str) -> sqlx::Result<Vec<Held>> {
    let text = "SELECT e.id, (SELECT alias FROM forms WHERE id = e.form_id) AS form, e.submitted_utc, e.spam,
            e.answers, e.hidden_fields, e.files, e.tags
        FROM entries e WHERE e.id > ? ORDER BY e.id LIMIT ?";
    let (mut page, mut bytes) = (Vec::new(), 0);
    let reading = sql!(text, id, PAGE as i64).each(&database.reader, |row| {
        let held = Held::from_row(&row)?;
        bytes += held.answers.text().len() + held.hidden_fields.text().len();
        page.push(held);
        Ok(bytes < PAGE_BYTES)
    });
    reading.await?;
    Ok(page)
}
