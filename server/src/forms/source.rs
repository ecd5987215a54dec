//! A schema as its author wrote it. As in the engine, a key matches whatever its case, `_`, `-` or spaces.

use crate::basics::error::{Error, Result};
use quire_form::Value;

pub const WORKFLOWS: &[&str] = &["workflows"];
pub const RULES: &[&str] = &["rules", "alertrules"];
pub const EMAIL_TEMPLATES: &[&str] = &["emailtemplates"];

/// JSON that a caller sent, so a fault in it is theirs.
pub fn parse(text: &str) -> Result<Value> {
    Value::parse(text).map_err(|error| Error::invalid(error.to_string()))
}

pub fn simplified(word: &str) -> String {
    word.replace(['-', '_', ' '], "").to_lowercase()
}

/// `spellings` are simplified.
pub fn is_spelled(key: &str, spellings: &[&str]) -> bool {
    spellings.contains(&simplified(key).as_str())
}

pub fn get<'a>(object: &'a Value, spellings: &[&str]) -> &'a Value {
    let mut given =
        object.entries().iter().filter(|(key, value)| !value.is_null() && is_spelled(key, spellings));
    given.next_back().map_or(&Value::Null, |(_, value)| value)
}

/// The entries of an object, and of anything else none.
pub fn entries_mut(object: &mut Value) -> impl Iterator<Item = &mut (String, Value)> {
    match object {
        Value::Object(entries) => entries.iter_mut(),
        _ => [].iter_mut(),
    }
}

/// The items of each list that stands under one of these keys.
pub fn items_mut<'a>(object: &'a mut Value, spellings: &'a [&str]) -> impl Iterator<Item = &'a mut Value> {
    entries_mut(object).filter(|(key, _)| is_spelled(key, spellings)).flat_map(|(_, list)| match list {
        Value::Array(items) => items.as_mut_slice(),
        single => std::slice::from_mut(single),
    })
}

pub fn remove(object: &mut Value, spellings: &[&str]) {
    if let Value::Object(entries) = object {
        entries.retain(|(key, _)| !is_spelled(key, spellings));
    }
}

/// A key that is there keeps its place.
pub fn set(object: &mut Value, key: &str, value: impl Into<Value>) {
    let Value::Object(entries) = object else { return };
    let wanted = simplified(key);
    let place = entries.iter().position(|(key, _)| simplified(key) == wanted).unwrap_or(entries.len());
    entries.retain(|(key, _)| simplified(key) != wanted);
    entries.insert(place, (key.into(), value.into()));
}

pub fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Number(_) | Value::Bool(_) => value.to_string(),
        _ => String::new(),
    }
}

pub fn is_false(value: &Value) -> bool {
    text(value).trim().eq_ignore_ascii_case("false")
}

/// The same form as an object with this alias, and with no revision of its own.
pub fn with_alias(source: Value, alias: &str) -> Value {
    let mut source = match source {
        Value::Array(_) => Value::object().with("pages", source),
        _ => source,
    };
    // With none of these it is a step, whose description is shown. An alias would make that a note.
    let is_bare = get(&source, &["pages", "steps", "schema", "name", "alias", "title"]).is_null();
    if is_bare && !get(&source, &["description"]).is_null() {
        let page = Value::object()
            .with("description", get(&source, &["description"]))
            .with("fields", get(&source, &["fields"]));
        remove(&mut source, &["description", "fields"]);
        set(&mut source, "pages", vec![page]);
    }
    remove(&mut source, &["revision"]);
    set(&mut source, "alias", alias);
    source
}

/// As written: text, or text by language.
pub fn written_name(source: &Value) -> &Value {
    let name = get(source, &["name"]);
    if name.is_null() { get(source, &["title"]) } else { name }
}

pub fn name(source: &Value, locale: &str) -> String {
    let written = written_name(source);
    let language = locale.split('-').next().unwrap_or_default();
    let first = written.entries().first().map_or(&Value::Null, |(_, text)| text);
    let candidates =
        [written, &written[locale], &written[language], &written["default"], first, &source["alias"]];
    candidates.into_iter().map(text).find(|name| !name.trim().is_empty()).unwrap_or_default()
}

/// Whatever the order of their keys.
pub fn is_same(first: &Value, second: &Value) -> bool {
    fn sorted(entries: &[(String, Value)]) -> Vec<&(String, Value)> {
        let mut sorted: Vec<_> = entries.iter().collect();
        sorted.sort_by(|a, b| a.0.cmp(&b.0));
        sorted
    }
    match (first, second) {
        (Value::Object(a), Value::Object(b)) => {
            a.len() == b.len()
                && sorted(a).iter().zip(sorted(b)).all(|(a, b)| a.0 == b.0 && is_same(&a.1, &b.1))
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        _ => first == second,
    }
}
