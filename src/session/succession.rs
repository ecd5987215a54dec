//! A visit goes on in a session with another schema or language.

use super::protocol::{ShownError, Succession};
use super::{Issue, Position, Session, Source};
use crate::{form::Secrets, ids::InstanceId, json::Value, wire::Wire};

impl Session {
    pub fn succession(&self) -> Succession {
        let state = &self.state;
        let mut starts = Value::object();
        for id in state.members(InstanceId::FORM) {
            if let Some(start) = &state.answers[id].starting {
                starts.push_entry(&state.field(id).alias, start.clone());
            }
        }
        let mut earlier_pages = Vec::new();
        for position in Position::all(state) {
            if position.order() < self.navigation.position.order() {
                earlier_pages.push(position.id(state).into());
            }
        }
        let mut errors = Vec::new();
        for Issue { field, name, code, message, source } in self.errors.all() {
            let (name, code, message) = (name.clone(), code.clone(), message.clone());
            let field = field.map(|id| state.at(id).name());
            errors.push(ShownError { field, name, code, message, source: *source }.encode());
        }
        Succession {
            snapshot: self.snapshot(Secrets::Included),
            starts,
            drawn_hidden_fields: self.drawn_hidden_fields.clone(),
            earlier_pages: earlier_pages.into(),
            errors: errors.into(),
            typing_in: self.typing_in.map(|id| state.at(id).name()),
            failure: self.submission.failure,
            is_restored: self.is_restored,
        }
    }

    /// Takes all that still fits. An answer that the visitor has not changed follows the new default.
    pub fn carry_on(&mut self, succession: &Succession) {
        let snapshot = &succession.snapshot;
        for (name, value) in succession.drawn_hidden_fields.entries() {
            self.take_drawn_hidden_field(name, value);
        }
        self.state.start_with(InstanceId::FORM, &succession.starts);
        self.state.invalidate_subtree(InstanceId::FORM);
        self.state.update();
        self.start_rows = self.state.rows_by_group();
        self.from_link = snapshot["link"].clone();

        self.succeed_to(snapshot);
        if self.navigation.position.id(&self.state) != snapshot["page"].text() {
            self.go_past(succession.earlier_pages.items());
        }
        if self.submission.last_body["formAlias"].text() != self.state.schema.alias {
            self.submission.last_body = Value::Null;
        }
        self.settle();
        self.show_again(succession.errors.items());
        self.typing_in = succession.typing_in.as_ref().and_then(|name| self.state.find(name));
        (self.submission.failure, self.is_restored) = (succession.failure, succession.is_restored);
    }

    /// The visitor's page has gone, so they get the one after the last that they have been through.
    fn go_past(&mut self, earlier_pages: &[Value]) {
        let state = &self.state;
        if let Some(passed) = earlier_pages.iter().rev().find_map(|id| Position::with_id(state, &id.text())) {
            self.navigation.move_to(state, passed);
            self.navigation.position = self.navigation.following(state).unwrap_or(passed);
        }
    }

    /// The schema's own errors are found anew, since its checks and words may have changed.
    fn show_again(&mut self, errors: &[Value]) {
        let mut issues = Vec::new();
        for error in errors {
            let Some(ShownError { field, name, code, message, source }) = ShownError::decode(error) else {
                continue;
            };
            let found =
                field.as_ref().and_then(|name| self.state.find(name)).filter(|&id| self.state.is_shown(id));
            if source == Source::Schema {
                let here = |&id: &InstanceId| {
                    Position::Page(self.state.answers.page_of(id)) == self.navigation.position
                };
                issues.extend(found.filter(here).and_then(|id| Issue::of(&self.state.at(id))));
            } else if found.is_some() == field.is_some() {
                issues.push(Issue { field: found, name, code, message, source });
            }
        }
        self.errors.replace(issues);
    }
}
