//! Pages of entries. A page starts after an id, so its cost does not grow with its depth.

use super::entry::{Entry, SELECT};
use crate::basics::time::Time;
use crate::database::{Database, Labels, Sql, sql};
use crate::forms::source;
use quire_form::{Holds, Question, Value};
use serde::Deserialize;
use sqlx::FromRow;
use std::collections::{HashMap, HashSet};
use utoipa::IntoParams;

/// A page of long entries ends early.
const PAGE_BYTES: usize = 4 << 20;
const SEARCHED_BYTES: usize = 100_000;

#[derive(Clone, Default, Deserialize, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Filter {
    /// `true` gives the spam folder.
    spam: Option<bool>,
    /// Words that the answers must all contain, in any case.
    q: Option<String>,
    status: Option<String>,
    priority: Option<String>,
    category: Option<String>,
    tag: Option<String>,
    /// A review list.
    list: Option<String>,
    /// A user's id, or `none`.
    assignee_id: Option<String>,
    submission_id: Option<String>,
    /// Sent at this time or later.
    from: Option<Time>,
    /// Sent before this time.
    before: Option<Time>,
}

#[derive(Clone, Copy)]
pub enum Order {
    NewestFirst,
    OldestFirst,
}

pub struct Page {
    pub entries: Vec<Entry>,
    pub next: Option<String>,
}

/// The entries that pass a filter, in an order.
#[derive(Clone)]
pub struct Listing {
    pub database: Database,
    /// With none, those of every form.
    pub form_id: Option<String>,
    pub filter: Filter,
    pub order: Order,
}

impl Listing {
    pub async fn page(&self, after: Option<&str>, take: usize) -> sqlx::Result<Page> {
        let (beyond, order) = match self.order {
            Order::NewestFirst => ("AND e.id < ?", "ORDER BY e.id DESC LIMIT ?"),
            Order::OldestFirst => ("AND e.id > ?", "ORDER BY e.id LIMIT ?"),
        };
        let query =
            sql!(SELECT).then(self.condition()).then_given(beyond, after).then(sql!(order, take as i64 + 1));
        let (mut entries, mut next, mut bytes) = (Vec::<Entry>::new(), None, 0);
        let reading = query.each(&self.database.reader, |row| {
            if entries.len() == take || bytes > PAGE_BYTES {
                next = entries.last().map(|last| last.id.clone());
                return Ok(false);
            }
            let entry = Entry::from_row(&row)?;
            bytes += entry.values.text().len() + entry.hidden_fields.text().len();
            entries.push(entry);
            Ok(true)
        });
        reading.await?;
        Ok(Page { entries, next })
    }

    /// From `WHERE` on, about `entries e`.
    pub fn condition(&self) -> Sql {
        let (filter, position) = (&self.filter, self.database.pick("instr", "strpos"));
        let contains = |column: &str| format!("AND {position}(e.{column}, ?) > 0");
        let mut query = sql!("WHERE e.spam = ?", filter.spam.unwrap_or(false))
            .then_given("AND e.form_id = ?", self.form_id.as_ref())
            .then_given("AND e.status = ?", filter.status.as_ref())
            .then_given("AND e.priority = ?", filter.priority.as_ref())
            .then_given("AND e.category = ?", filter.category.as_ref())
            .then_given("AND COALESCE(e.assignee_id, 'none') = ?", filter.assignee_id.as_ref())
            .then_given("AND e.submission_id = ?", filter.submission_id.as_ref())
            .then_given("AND e.submitted_utc >= ?", filter.from)
            .then_given("AND e.submitted_utc < ?", filter.before)
            .then_given(&contains("tags"), filter.tag.as_deref().map(Labels::needle))
            .then_given(&contains("lists"), filter.list.as_deref().map(Labels::needle));
        for word in filter.q.iter().flat_map(|words| words.split_whitespace()).take(20) {
            query = query.then(sql!(contains("words"), word.to_lowercase()));
        }
        query
    }
}

/// What `q` searches: the start of the answers' text and of the chosen options' labels, in lower case.
pub fn searchable_words(values: &Value, questions: &[Question]) -> String {
    fn gather(value: &Value, words: &mut String) {
        match value {
            _ if words.len() >= SEARCHED_BYTES => {}
            Value::Array(items) => items.iter().for_each(|item| gather(item, words)),
            Value::Object(entries) => entries.iter().for_each(|(_, inner)| gather(inner, words)),
            Value::String(text) if !text.starts_with("data:image/") => {
                words.extend([&text[..text.floor_char_boundary(SEARCHED_BYTES)], "\n"]);
            }
            Value::Number(number) => words.push_str(&format!("{number}\n")),
            _ => {}
        }
    }
    let mut words = String::new();
    gather(values, &mut words);
    add_labels(&[values], questions, &mut words);
    words.to_lowercase()
}

fn add_labels(rows: &[&Value], questions: &[Question], words: &mut String) {
    let mut given: HashMap<&str, Vec<&Value>> = HashMap::new();
    for (alias, answer) in rows.iter().flat_map(|row| row.entries()) {
        given.entry(alias).or_default().extend(answer.items());
    }
    for question in questions {
        let Some(answers) = given.get(question.alias.as_str()) else { continue };
        if let Holds::Object(inner) | Holds::Rows(inner) = &question.holds {
            add_labels(answers, inner, words);
        } else if !question.options.is_empty() && words.len() < SEARCHED_BYTES {
            let chosen: HashSet<String> = answers.iter().copied().map(source::text).collect();
            let labelled =
                question.options.iter().filter(|it| it.label != it.value && chosen.contains(&it.value));
            words.extend(labelled.flat_map(|option| [&option.label, "\n"]));
        }
    }
}
