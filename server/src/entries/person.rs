//! Finds every entry that mentions one person: in all forms, spam too, and in all of its text.

use super::StoredFile;
use crate::basics::error::{Error, Result};
use crate::basics::{compute, time::Time};
use crate::database::{Database, Flag, Labels, RawJson, Stored, sql};
use crate::entries::timeline::EventType;
use quire_form::Value;
use serde::Serialize;
use sqlx::FromRow;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;
use utoipa::ToSchema;

const MOST: usize = 1000;
const PAGE: usize = 1000;
const PAGE_BYTES: usize = 4 << 20;
const AROUND_BYTES: usize = 60;
const FEWEST_PHONE_DIGITS: usize = 6;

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
    /// The text around it, in lower case.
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

enum Sought {
    /// In lower case.
    Words(String),
    Digits(String),
}

impl Sought {
    fn new(written: &str) -> Result<Self> {
        let words = folded(written);
        if !(3..=500).contains(&words.chars().count()) {
            return Err(Error::invalid("Give an address, a name or a number of 3 to 500 characters."));
        }
        let digits = digits_of(&words);
        let is_phone = digits.len() >= FEWEST_PHONE_DIGITS && words.chars().all(is_in_phone_number);
        Ok(if is_phone { Self::Digits(digits.trim_start_matches('0').into()) } else { Self::Words(words) })
    }

    fn in_text(&self, text: &str) -> Option<String> {
        let text = folded(text);
        let found = match self {
            Self::Words(words) => {
                let mut places = text.match_indices(words).map(|(at, _)| at..at + words.len());
                places.find(|place| stands_alone(&text, place))
            }
            Self::Digits(digits) => find_number(&text, digits),
        }?;
        let start = text.floor_char_boundary(found.start.saturating_sub(AROUND_BYTES));
        Some(text[start..text.floor_char_boundary(found.end + AROUND_BYTES)].into())
    }

    fn in_value(&self, value: &Value) -> Option<String> {
        match value {
            Value::String(text) if !text.starts_with("data:image/") => self.in_text(text),
            Value::Number(number) => self.in_text(&number.to_string()),
            Value::Array(items) => items.iter().find_map(|item| self.in_value(item)),
            Value::Object(entries) => entries.iter().find_map(|(_, inner)| self.in_value(inner)),
            _ => None,
        }
    }

    fn in_entry(&self, held: &Held) -> anyhow::Result<Option<String>> {
        let mut texts = held.files.0.iter().map(|file| &file.name).chain(&held.tags.0);
        let in_answers =
            self.in_value(&held.answers.parse()?).or(self.in_value(&held.hidden_fields.parse()?));
        Ok(in_answers.or_else(|| texts.find_map(|text| self.in_text(text))))
    }
}

fn folded(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

fn digits_of(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

fn is_in_phone_number(letter: char) -> bool {
    letter.is_ascii_digit() || " +-()./".contains(letter)
}

/// However it is spaced, and with or without a country's code on either side.
fn find_number(text: &str, digits: &str) -> Option<Range<usize>> {
    let is_same = |run: &&str| {
        let own = digits_of(run);
        let own = own.trim_start_matches('0');
        own.len() >= FEWEST_PHONE_DIGITS && (own.contains(digits) || digits.ends_with(own) && own.len() > 7)
    };
    let run =
        text.split(|letter| !is_in_phone_number(letter)).filter(|_| !digits.is_empty()).find(is_same)?;
    text.find(run).map(|at| at..at + run.len().min(AROUND_BYTES))
}

/// `ann@example.com` is not in `jo.ann@example.com`, nor in `ann@example.com.au`.
fn stands_alone(text: &str, place: &Range<usize>) -> bool {
    // Scripts from Thai on may be written with no spaces.
    let is_of_word = |letter: char| letter.is_alphanumeric() && letter < '\u{e00}';
    let is_address = text[place.clone()].contains('@');
    let goes_on = |beside: &mut dyn Iterator<Item = char>| match beside.next() {
        Some('.' | '_' | '-' | '+') if is_address => beside.next().is_some_and(is_of_word),
        next => next.is_some_and(is_of_word),
    };
    !goes_on(&mut text[..place.start].chars().rev()) && !goes_on(&mut text[place.end..].chars())
}

pub async fn find(database: &Database, written: &str) -> Result<Mentions> {
    let sought = Arc::new(Sought::new(written)?);
    let mut in_notes = HashMap::new();
    let notes = sql!("SELECT entry_id, detail FROM events WHERE kind = ?", EventType::Note);
    let reading = notes.each(&database.reader, |row| {
        let (id, note) = <(String, String)>::from_row(&row)?;
        in_notes.extend(sought.in_text(&note).map(|excerpt| (id, excerpt)));
        Ok(true)
    });
    reading.await?;

    let (mut entries, mut after) = (Vec::new(), String::new());
    while entries.len() <= MOST {
        let (page, sought) = (page_after(database, &after).await?, sought.clone());
        let Some(last) = page.last() else { break };
        after = last.id.clone();
        let searched =
            compute(move || page.into_iter().map(|it| (sought.in_entry(&it), it)).collect::<Vec<_>>());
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
