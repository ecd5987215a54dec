//! A snippet may hold an old revision for years. Its entries must not go to someone who has since been taken off,
//! so they are planned with the old questions and today's rules and workflows.

use super::source::{self, EMAIL_TEMPLATES, RULES, WORKFLOWS};
use quire_form::{Question, Value};
use std::collections::HashSet;

pub fn with_automation_of(published: &Value, mut old: Value) -> Value {
    for (key, spellings) in [("workflows", WORKFLOWS), ("rules", RULES), ("emailTemplates", EMAIL_TEMPLATES)]
    {
        source::remove(&mut old, spellings);
        source::set(&mut old, key, source::get(published, spellings));
    }
    old
}

/// Adds each question that came later as a field that is never visible. A token for it then gives nothing, and a
/// condition reads it as it would any question that the visitor was not asked.
pub fn with_stand_ins(mut schema: Value, old: &[Question], published: &[Question]) -> Value {
    let had: HashSet<&str> = old.iter().map(|question| question.alias.as_str()).collect();
    let later = published.iter().filter(|question| !had.contains(question.alias.as_str()));
    let fields: Vec<Value> = later.map(stand_in).collect();
    if fields.is_empty() {
        return schema;
    }
    let never = Value::object().with("not", Value::object().with("all", Vec::<Value>::new()));
    let part = Value::object().with("visibleWhen", never).with("fields", fields);
    let has_pages = !source::get(&schema, &["pages", "steps", "schema"]).is_null();
    let (spellings, part) = match has_pages {
        true => (&["pages", "steps"][..], part.with("id", "qf-later")),
        false => (&["fields"][..], part.with("type", "group")),
    };
    let mut lists = Vec::new();
    for (key, value) in source::entries_mut(&mut schema) {
        if source::is_spelled(key, &["schema"]) {
            lists.extend(
                source::entries_mut(value)
                    .filter(|it| source::is_spelled(&it.0, spellings))
                    .map(|it| &mut it.1),
            );
        } else if source::is_spelled(key, spellings) {
            lists.push(value);
        }
    }
    for list in lists {
        *list = [list.items(), std::slice::from_ref(&part)].concat().into();
    }
    schema
}

fn stand_in(question: &Question) -> Value {
    use quire_form::Holds::{Object, Password, Rows};
    let field = Value::object().with("alias", &question.alias);
    let group = |inner: &[Question]| {
        field.clone().with("type", "group").with("fields", inner.iter().map(stand_in).collect::<Vec<_>>())
    };
    match &question.holds {
        Object(inner) => group(inner).with("nest", true),
        Rows(inner) => group(inner).with("repeat", Value::object()),
        Password => field.with("type", "password"),
        _ => field,
    }
}
