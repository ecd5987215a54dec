//! Taking in what a server-rendered form holds.

use super::Session;
use crate::field::{Input, Role, post_names};
use crate::{build::IS_FULL, form::State, ids::InstanceId, json::Value};

impl Session {
    /// Each list is of `[name, value]`. What the server drew is where the form starts, and a draft or the
    /// visitor changes that. A post that it drew again is the visitor's own. HTML that `lacks_defaults`
    /// was drawn ahead of time, so the form starts from the schema.
    pub fn take_over(&mut self, drawn: &[Value], present: &[Value], is_post: bool, lacks_defaults: bool) {
        self.shows_post = is_post;
        let state = &mut self.state;
        if !is_post && !lacks_defaults {
            state.start_as_drawn(drawn);
            self.start_rows = state.rows_by_group();
        }
        let drawn_entries = state.entries_in_html(drawn);
        for ((id, entry), (_, drawn)) in state.entries_in_html(present).into_iter().zip(&drawn_entries) {
            let is_typed = !state.looks_the_same(id, &entry, drawn);
            state.catch_up(id);
            if is_typed || (is_post && !state.is_drawn_default(id, &entry)) {
                state.set_entry(id, entry);
            }
            if is_typed {
                state.share_entry(id);
            }
        }
        for pair in present {
            let [Value::String(name), value] = pair.items() else { continue };
            if let Some(name) = name.strip_prefix(post_names::HIDDEN_PREFIX) {
                self.take_drawn_hidden_field(name, value);
            }
        }
        let state = &mut self.state;
        state.invalidate_subtree(InstanceId::FORM);
        state.update();
        state.visibility.hidden.clear();
    }

    /// The host's options and the link win.
    pub(super) fn take_drawn_hidden_field(&mut self, name: &str, value: &Value) {
        let hidden_fields = &mut self.state.surroundings.hidden_fields;
        if hidden_fields[name].is_null() {
            hidden_fields.push_entry(name, value.clone());
            self.drawn_hidden_fields.push_entry(name, value.clone());
        }
    }

    /// HTML is drawn in the written order, which must not change under a visitor who has begun.
    pub fn keep_written_order(&mut self) {
        self.state.answers.set_seed(&self.state.schema, None);
    }
}

impl State {
    /// A default that follows other answers must have seen them before it is compared.
    fn catch_up(&mut self, id: InstanceId) {
        if self.field(id).followed_default().is_some() {
            self.update();
        }
    }

    /// Gives the form the rows that the HTML has, and returns what the HTML's controls hold.
    fn entries_in_html(&mut self, pairs: &[Value]) -> Vec<(InstanceId, Value)> {
        let add_row = &mut |state: &mut State, group, _| state.add_row(group).is_some();
        let mut entries = self.entries_from_post(pairs, add_row, &mut Vec::new());
        if IS_FULL {
            let is_drawn = self.keep_drawn_rows(pairs);
            entries
                .retain(|&(id, _)| is_drawn[self.answers[id].row.0] && !self.field(id).traits.takes_files());
        }
        for (id, entry) in &mut entries {
            // The Other box is about to be put away, so a chosen option is what the visitor means.
            if !self.field(*id).is_list && entry.is_array() {
                *entry = entry.items()[0].clone();
            }
        }
        if !IS_FULL {
            return entries;
        }
        let (mut entries, mut following): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(|&(id, _)| self.field(id).followed_default().is_none());
        entries.append(&mut following);
        entries
    }

    /// By instance: it is a row that the HTML has.
    fn keep_drawn_rows(&mut self, pairs: &[Value]) -> Vec<bool> {
        let mut is_drawn = vec![false; self.answers.count()];
        is_drawn[InstanceId::FORM.0] = true;
        for pair in pairs {
            if let [name, Value::String(row)] = pair.items()
                && name.as_str() == Some(post_names::ROW)
                && let Some(row) = self.find(row)
            {
                is_drawn[row.0] = true;
            }
        }
        let mut rows = self.answers.subtree(InstanceId::FORM);
        rows.retain(|&id| self.field(id).traits.role == Role::Row);
        for &row in rows.iter().filter(|&&row| self.field(row).traits.is_nested) {
            is_drawn[row.0] = is_drawn[self.answers[self.answers[row].parent].row.0];
        }
        for id in rows.into_iter().rev() {
            if !self.field(id).traits.is_nested && !is_drawn[id.0] && !self.is_given_by_host(id) {
                self.remove_row(id);
            }
        }
        is_drawn
    }

    fn start_as_drawn(&mut self, pairs: &[Value]) {
        let mut starts = Vec::new();
        for (id, entry) in self.entries_in_html(pairs) {
            self.catch_up(id);
            if !self.is_drawn_default(id, &entry) {
                self.set_entry(id, entry);
                starts.push(id);
            }
        }
        starts.retain(|&id| self.answers[id].row == InstanceId::FORM);
        starts.extend(self.members(InstanceId::FORM).filter(|&id| self.field(id).traits.has_rows()));
        for id in starts {
            self.answers[id].starting = Some(self.as_starting_value(id));
            self.restore_start(id);
        }
    }

    /// The HTML says nothing new: it shows what the field holds, or a default that the host's `values` replace.
    fn is_drawn_default(&self, id: InstanceId, entry: &Value) -> bool {
        let field = self.field(id);
        let shows = |other: &Value| self.looks_the_same(id, entry, other);
        let default = self.at(id).convert(&field.default).entry;
        shows(&self.answers[id].entry)
            || (field.traits.is_masked && entry.is_null())
            || (self.is_given_by_host(id) && shows(&default))
    }

    fn is_given_by_host(&self, mut id: InstanceId) -> bool {
        while self.answers[id].row != InstanceId::FORM {
            id = self.answers[id].parent;
        }
        self.answers[id].starting.is_some()
    }

    /// The present entry as a program would give it, hidden or not.
    fn as_starting_value(&self, id: InstanceId) -> Value {
        let (field, instance) = (self.field(id), &self.answers[id]);
        if instance.follows {
            return Value::Null;
        }
        if field.traits.takes(Input::Number) {
            return self.at(id).read(&instance.entry).value;
        }
        if !field.traits.has_rows() {
            return instance.entry.clone();
        }
        let mut rows = Vec::new();
        for &row in &instance.children {
            let mut cells = Value::object();
            for cell in self.members(row).filter(|&cell| self.field(cell).traits.has_value()) {
                cells.push_entry(&self.field(cell).alias, self.as_starting_value(cell));
            }
            rows.push(cells);
        }
        if field.traits.nests() { rows.pop().into() } else { rows.into() }
    }
}
