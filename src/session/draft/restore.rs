//! Putting a draft's answers back, as far as they still fit the schema.

use super::merge::key_of;
use crate::form::{MISSING_PREFIX, Missing, Secrets, State, is_rows};
use crate::ids::{FieldId, InstanceId};
use crate::{field::Input, json::Value, locale::Locale, schema::Schema, words::NameIndex};

/// How the first release stored a date or time that was half typed.
const STORED_HALF_TYPED: Value = Value::Bool(false);

impl State {
    pub(super) fn restore_entries(&mut self, row: InstanceId, entries: &Value, secrets: Secrets) {
        for (key, entry) in entries.entries() {
            let missing_alias = key.strip_prefix(MISSING_PREFIX);
            let Some(id) = self.answer_named(row, missing_alias.unwrap_or(key)) else { continue };
            let field = self.field(id);
            if missing_alias.is_some() {
                if secrets == Secrets::Included || self.holds(id, self.start_value(id)) {
                    self.missing.push(Missing { field: id, names: entry.items().to_vec() });
                }
            } else if secrets == Secrets::LeftOut && self.is_secret(id) {
                continue;
            } else if field.traits.repeats() {
                self.restore_saved_rows(id, entry, secrets);
            } else if field.traits.nests() {
                let entries = entry.items().first().unwrap_or(&Value::Null);
                self.restore_entries(self.answers[id].children[0], entries, secrets);
            } else if secrets == Secrets::LeftOut
                && self.is_read_only(id)
                && !self.schema.is_repeated(self.answers[id].field)
                && !self.start_value(id).is_null()
            {
                // What the host gives now is newer.
                continue;
            } else if field.traits.takes_entry()
                && let Some(entry) = self.still_fitting(id, entry)
            {
                if self.field(id).traits.takes_files() {
                    self.attached.extend_from_slice(entry.items());
                }
                let missing = self.missing_of(id).cloned();
                if self.set_entry(id, entry) {
                    self.missing.extend(missing);
                }
            }
        }
    }

    /// A starting row is kept, and with it the starting values that a draft does not hold.
    fn restore_saved_rows(&mut self, group: InstanceId, saved: &Value, secrets: Secrets) {
        if !is_rows(saved) {
            return;
        }
        let (mut present, mut count) = (NameIndex::new(), 0);
        for &row in &self.answers[group].children {
            present.insert(self.answers[row].key.clone(), row.0);
        }
        for (at, entries) in saved.items().iter().enumerate() {
            let key = key_of(entries, at);
            let kept =
                present.get(&key).map(|&row| InstanceId(row)).filter(|&row| self.answers[row].index >= at);
            let Some(row) = kept.or_else(|| self.add_row(group)) else { break };
            self.answers[row].key = key;
            self.answers.move_row(row, at);
            self.restore_entries(row, entries, secrets);
            count += 1;
        }
        while let Some(&row) =
            self.answers[group].children.last().filter(|&&row| self.answers[row].index >= count)
        {
            self.remove_row(row);
        }
        for _ in count..self.fewest_rows(group, saved) {
            self.add_row(group);
        }
        self.invalidate_subtree(group);
    }

    /// The part of a saved entry that the field, as it is now, can show.
    fn still_fitting(&self, id: InstanceId, entry: &Value) -> Option<Value> {
        let scope = self.at(id);
        let field = scope.field();
        let fits = |entry: &Value| {
            let reading = scope.read(entry);
            let is_typed = entry.as_str().is_some()
                && !reading.value.is_blank()
                && !field.is_picker()
                && !field.is_choice();
            is_typed || reading.fault.is_none_or(|fault| fault.code == "required")
        };
        if field.is_list && !entry.is_null() {
            let items = entry.items().iter().filter(|&item| fits(&vec![item.clone()].into()));
            Some(Value::Array(items.cloned().collect()))
        } else if fits(entry) {
            Some(entry.clone())
        } else if let Value::Array(items) = entry
            && let [only] = &items[..]
        {
            Some(only.clone()).filter(fits)
        } else if field.is_picker() && *entry == STORED_HALF_TYPED {
            Some(Value::Null)
        } else {
            Some(entry.text().into()).filter(|text| matches!(entry, Value::Number(_)) && fits(text))
        }
    }
}

/// `1.234` typed in German must not become 1.234 when the draft is opened in English.
pub(super) fn with_numbers_read(schema: &Schema, row: FieldId, entries: &Value, typed_in: &Locale) -> Value {
    let mut read = Value::object();
    for (alias, entry) in entries.entries() {
        let field = schema.member(row, alias);
        let entry = match (field, entry) {
            (Some(id), Value::String(text)) if schema[id].traits.takes(Input::Number) => {
                typed_in.read_number(text).map_or_else(|| entry.clone(), Value::from)
            }
            (Some(group), Value::Array(rows)) if schema[group].traits.has_rows() => Value::Array(
                rows.iter()
                    .map(|row| with_numbers_read(schema, schema.row_of(group), row, typed_in))
                    .collect(),
            ),
            _ => entry.clone(),
        };
        read.push_entry(alias, entry);
    }
    read
}
