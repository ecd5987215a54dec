//! Why each rule did or did not match an entry, by the rules that were published when they ran.

use super::Entry;
use super::timeline::{Event, EventType};
use crate::app::App;
use crate::basics::{compute, error::Result};
use crate::database::{RawJson, sql};
use crate::forms::{catalog, edition::Edition};
use quire_form::{Holds, Question, Value};
use serde::Serialize;
use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;
use utoipa::ToSchema;

/// The keys under which a trace has others.
const PARTS: [&str; 6] = ["rules", "workflows", "condition", "all", "any", "not"];

#[derive(Serialize, ToSchema)]
pub struct Reasons {
    /// The revision whose rules ran. `null` for spam, for which none have.
    revision: Option<i64>,
    /// Each is `{name, path, matched, condition}`, as in the engine's `explain`. A comparison that reads a password is
    /// `{secret: true}`.
    #[schema(value_type = Vec<Object>)]
    rules: RawJson,
    /// The same.
    #[schema(value_type = Vec<Object>)]
    workflows: RawJson,
    /// What those conditions read, by name.
    questions: BTreeMap<String, ReadQuestion>,
}

#[derive(Serialize, ToSchema)]
pub struct ReadQuestion {
    label: String,
    #[serde(rename = "type")]
    kind: &'static str,
    /// Each option's label, by its value.
    options: BTreeMap<String, String>,
}

pub async fn of(app: &App, entry: Entry, timeline: &[Event]) -> Result<Reasons> {
    if !entry.automated.0 {
        let none = RawJson::of(&Value::Array(Vec::new()))?;
        return Ok(Reasons {
            revision: None,
            rules: none.clone(),
            workflows: none,
            questions: BTreeMap::new(),
        });
    }
    let revision = revision_that_ran(app, &entry, timeline).await?;
    // Most entries met today's rules, which are compiled already.
    let mut edition = catalog::edition(app, &entry.form, Some(entry.revision)).await?;
    if edition.record.revision != revision {
        edition = Arc::new(Edition::load(app, &entry.form, Some(entry.revision), Some(revision)).await?);
    }
    compute(move || {
        let options = edition.options_at(entry.submitted_utc);
        let asked = edition.planner.questions(edition.settings().export_locale());
        let mut explained = edition.planner.explain(&entry.as_submission()?, &options);
        hide_secrets(&mut explained, &password_aliases(&asked));
        let (rules, workflows) = (&explained["rules"], &explained["workflows"]);
        let (mut names, mut questions) = (HashSet::new(), BTreeMap::new());
        gather_names(rules, &mut names);
        gather_names(workflows, &mut names);
        describe(&asked, ("", ""), &names, &mut questions);
        let (rules, workflows) = (RawJson::of(rules)?, RawJson::of(workflows)?);
        Ok(Reasons { revision: Some(revision), rules, workflows, questions })
    })
    .await?
}

/// Those of an entry that arrived as spam ran when it was first restored.
async fn revision_that_ran(app: &App, entry: &Entry, timeline: &[Event]) -> Result<i64> {
    let arrived_as_spam = timeline.iter().any(|it| it.kind == EventType::Spam && it.author.is_none());
    let restored = timeline.iter().find(|it| arrived_as_spam && it.kind == EventType::NotSpam);
    let text = "SELECT COALESCE(MAX(r.number), 0) FROM revisions r JOIN forms f ON f.id = r.form_id
        WHERE f.alias = ? AND r.created_utc <= ?";
    let time = restored.map_or(entry.submitted_utc, |event| event.at_utc);
    Ok(sql!(text, &entry.form, time).number(&app.database.reader).await?.max(entry.revision))
}

fn password_aliases(questions: &[Question]) -> Vec<&str> {
    let within = questions.iter().flat_map(|question| match &question.holds {
        Holds::Password => vec![question.alias.as_str()],
        Holds::Object(inner) | Holds::Rows(inner) => password_aliases(inner),
        _ => Vec::new(),
    });
    within.collect()
}

fn names_read(trace: &Value) -> impl Iterator<Item = &str> {
    let (in_expression, is_expression) = (trace["answers"].entries(), !trace["answers"].is_null());
    let compared =
        trace["field"].as_str().filter(|_| !is_expression).into_iter().chain(trace["valueFrom"].as_str());
    in_expression.iter().map(|(name, _)| name.as_str()).chain(compared)
}

/// What a password is compared with may be the right one, and a reader sees these traces.
fn hide_secrets(traces: &mut Value, passwords: &[&str]) {
    let is_password =
        |name: &str| passwords.iter().any(|alias| name == *alias || name.ends_with(&format!(".{alias}")));
    if names_read(traces).any(is_password) {
        *traces = Value::object().with("secret", true);
    }
    match traces {
        Value::Array(items) => items.iter_mut().for_each(|item| hide_secrets(item, passwords)),
        Value::Object(entries) => {
            for (_, inner) in entries.iter_mut().filter(|(key, _)| PARTS.contains(&key.as_str())) {
                hide_secrets(inner, passwords);
            }
        }
        _ => {}
    }
}

fn gather_names<'a>(traces: &'a Value, names: &mut HashSet<&'a str>) {
    for trace in traces.items() {
        for name in names_read(trace) {
            names.insert(name.strip_prefix("answers.").or(name.strip_prefix("responses.")).unwrap_or(name));
        }
        for key in PARTS {
            gather_names(&trace[key], names);
        }
    }
}

/// `above` starts the name and the label.
fn describe(
    questions: &[Question],
    above: (&str, &str),
    names: &HashSet<&str>,
    described: &mut BTreeMap<String, ReadQuestion>,
) {
    for question in questions {
        let own_label = if question.label.is_empty() { &question.alias } else { &question.label };
        let (name, label) = (format!("{}{}", above.0, question.alias), format!("{}{own_label}", above.1));
        if let Holds::Object(inner) | Holds::Rows(inner) = &question.holds {
            describe(inner, (&format!("{name}."), &format!("{label}: ")), names, described);
        }
        if names.contains(name.as_str()) {
            let options = question.options.iter().map(|it| (it.value.clone(), it.label.clone())).collect();
            described.insert(name, ReadQuestion { label, kind: question.kind, options });
        }
    }
}
