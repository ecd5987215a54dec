//! A visit goes on in a session with another schema or language.

use super::protocol::{ShownError, Succession};
use super::{Issue, Position, Session, Source};
use crate::field::Input;
use crate::form::{Secrets, State};
use crate::{build::IS_FULL, ids::InstanceId, json::Value, wire::Wire};

impl State {
    fn names_of(&self, ids: &[InstanceId]) -> Value {
        Value::Array(ids.iter().map(|&id| self.at(id).name().into()).collect())
    }

    fn find_all(&self, names: &Value) -> Vec<InstanceId> {
        names.items().iter().filter_map(|name| self.find(name.as_str()?)).collect()
    }

    /// Only the host can change its answer.
    fn is_hosts(&self, id: InstanceId) -> bool {
        self.field(id).read_only || self.field(id).traits.takes(Input::Hidden)
    }
}

impl Session {
    pub fn succession(&self) -> Succession {
        let state = &self.state;
        let mut snapshot = self.snapshot(Secrets::Included);
        let mut answers = snapshot["answers"].clone();
        for (alias, entry) in &self.unplaced {
            if answers.get(alias).is_none() {
                answers.push_entry(alias, entry.clone());
            }
        }
        snapshot.set("answers", answers);

        let (mut starts, mut secrets, mut editable) = (Value::object(), Vec::new(), Vec::new());
        for id in state.answers.subtree(InstanceId::FORM) {
            let (field, instance) = (state.field(id), &state.answers[id]);
            if let Some(start) = instance.starting.as_ref().filter(|_| instance.row == InstanceId::FORM) {
                starts.push_entry(&field.alias, start.clone());
            }
            if field.traits.takes_entry() && state.is_secret(id) {
                secrets.push(id);
            }
            if field.traits.takes_entry() && !state.is_hosts(id) {
                editable.push(id);
            }
        }
        let mut earlier_pages = Vec::new();
        for position in Position::all(state) {
            if position.order() < self.navigation.position.order() {
                earlier_pages.push(position.id(state).into());
            }
        }
        Succession {
            snapshot,
            starts,
            drawn_hidden_fields: self.drawn_hidden_fields.clone(),
            earlier_pages: earlier_pages.into(),
            errors: self.shown_errors(),
            secrets: state.names_of(&secrets),
            editable: state.names_of(&editable),
            revealed: state.names_of(&self.revealed),
            hidden_by_edit: state.names_of(&state.visibility.hidden),
            typing_in: state.names_of(self.typing_in.as_slice()),
            typed: self.typing_in.map_or(Value::Null, |id| state.answers[id].entry.clone()),
            failure: self.submission.failure,
            is_restored: self.is_restored,
        }
    }

    fn shown_errors(&self) -> Value {
        let mut errors = Vec::new();
        for Issue { field, name, code, message, source } in self.errors.all() {
            let (name, code, message) = (name.clone(), code.clone(), message.clone());
            let field = field.map(|id| self.state.at(id).name());
            errors.push(ShownError { field, name, code, message, source: *source }.encode());
        }
        errors.into()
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
        self.take_back_misplaced(succession);
        self.typing_in = self.state.find_all(&succession.typing_in).pop();
        self.keep_typed_number(&succession.typed);
        self.state.update();
        self.state.visibility.hidden = self.state.find_all(&succession.hidden_by_edit);
        if self.navigation.position.id(&self.state) != snapshot["page"].text() {
            self.go_past(succession.earlier_pages.items());
        }
        // It is of use only for a retry, and may hold a secret that this schema knows nothing of.
        let request = &self.submission.last_body;
        if request["formAlias"].text() != self.state.schema.alias || request["values"] != self.state.values()
        {
            self.submission.last_body = Value::Null;
        }
        self.settle();
        self.show_again(succession.errors.items());
        self.revealed = self.state.find_all(&succession.revealed);
        (self.submission.failure, self.is_restored) = (succession.failure, succession.is_restored);
    }

    /// Answers that could be read, but that their fields must not hold as they are now.
    fn take_back_misplaced(&mut self, Succession { secrets, editable, .. }: &Succession) {
        // A secret whose field has gone could come back in a field that does not guard it.
        let is_in = |name: &str, alias: &str| {
            name.strip_prefix(alias).is_some_and(|rest| matches!(rest.as_bytes(), [] | [b'.' | b'[', ..]))
        };
        self.unplaced.retain(|(alias, _)| !secrets.items().iter().any(|name| is_in(&name.text(), alias)));
        let state = &mut self.state;
        for id in state.find_all(secrets) {
            if !state.is_secret(id) {
                state.restore_start(id);
            }
        }
        for id in state.find_all(editable) {
            if state.is_hosts(id)
                && !state.field(id).default.is_null()
                && state.answers[id].starting.is_none()
            {
                state.restore_start(id);
            } else if IS_FULL && !state.holds(id, state.start_value(id)) {
                // A new `sameAs` has nothing yet.
                state.share_entry(id);
            }
        }
    }

    /// `12.0` is on its way to `12.05`, so it must not become `12` in another language.
    fn keep_typed_number(&mut self, typed: &Value) {
        let Some(id) = self.typing_in else { return };
        let scope = self.state.at(id);
        if scope.field().traits.takes(Input::Number) && scope.read(typed) == scope.held_reading() {
            self.state.set_entry(id, typed.clone());
        }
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
        let (state, mut issues) = (&self.state, Vec::new());
        for error in errors {
            let Some(ShownError { field, name, code, message, source }) = ShownError::decode(error) else {
                continue;
            };
            let found = field.as_ref().and_then(|name| state.find(name)).filter(|&id| state.is_shown(id));
            if source == Source::Schema {
                let is_here =
                    |&id: &InstanceId| Position::Page(state.answers.page_of(id)) == self.navigation.position;
                issues.extend(found.filter(is_here).and_then(|id| Issue::of(&state.at(id))));
            } else if found.is_some() == field.is_some() {
                issues.push(Issue { field: found, name, code, message, source });
            }
        }
        self.errors.replace(issues);
    }
}
