//! The visitor's changes to the answers.

use super::{Effect, Focus, Issue, Phase, Session, Source};
use crate::field::{self, Place, Violation};
use crate::{build::IS_FULL, form::Flaw, ids::InstanceId, json::Value};

impl Session {
    pub fn edit(&mut self, id: InstanceId, entry: Value) {
        let (field, before) = (self.state.field(id), &self.state.answers[id].entry);
        let entry = if IS_FULL { field::without_clash(field, before, entry) } else { entry };
        if field.traits.takes_entry() && self.state.set_entry(id, entry) {
            self.state.share_entry(id);
            self.typing_in = Some(id);
            self.after_edit(id);
        }
    }

    pub fn note_half_typed(&mut self, id: InstanceId) {
        if self.state.set_flaw(id, Flaw::HalfTyped) {
            self.typing_in = Some(id);
            self.after_edit(id);
        }
    }

    pub(super) fn after_edit(&mut self, id: InstanceId) {
        if matches!(self.submission.phase, Phase::Checking(_)) {
            self.abandon();
        }
        self.drop_unplaced(id);
        self.settle();
        self.emit(Effect::Change { field: Some(self.state.at(id).sent_name()), value: self.state.value(id) });
    }

    /// Takes back the answer of a radio or rating, which no click on its options can.
    pub fn clear(&mut self, id: InstanceId) {
        if self.state.at(id).can_be_cleared() {
            self.edit(id, Value::Null);
            self.commit();
            self.announce("cleared", &self.state.at(id).label());
            self.focus = Some(Focus::Control(id));
        }
    }

    pub fn toggle_revealed(&mut self, id: InstanceId) {
        match self.revealed.iter().position(|&revealed| revealed == id) {
            Some(at) => _ = self.revealed.swap_remove(at),
            None => self.revealed.push(id),
        }
        self.redraw.fields.push(id);
    }

    /// What was typed into a search box names no option, and has been dropped.
    pub fn refuse_text(&mut self, id: InstanceId) {
        let scope = self.state.at(id);
        let mut issues = self.errors.all().to_vec();
        issues.retain(|issue| issue.source == Source::Host && issue.field != Some(id));
        issues.push(Issue {
            field: Some(id),
            name: Some(scope.name()),
            code: "option".into(),
            message: scope.message(&Violation::new("option", "option")),
            source: Source::Attempt,
        });
        self.refuse(issues);
    }

    pub fn add_row(&mut self, group: InstanceId) {
        if !self.state.at(group).can_add_row() {
            return;
        }
        if let Some(row) = self.state.add_row(group) {
            for twin in self.state.twins_of(group) {
                self.state.add_row(twin);
                self.state.invalidate_subtree(twin);
            }
            self.after_rows_changed(group);
            self.announce("added", &self.state.at(row).label());
            self.focus = Some(Focus::Control(row));
        }
    }

    pub fn remove_row(&mut self, row: InstanceId) {
        if self.state.at(row).can_be_removed() {
            let group = self.state.answers[row].parent;
            self.announce("removed", &self.state.at(row).label());
            for twin in self.state.twins_of(row) {
                self.state.remove_row(twin);
                self.state.invalidate_subtree(self.state.answers[twin].parent);
            }
            self.state.remove_row(row);
            self.after_rows_changed(group);
            self.focus = Some(Focus::AddRow(group));
        }
    }

    /// The other rows' numbers and Remove buttons change too.
    fn after_rows_changed(&mut self, group: InstanceId) {
        self.state.invalidate_subtree(group);
        self.conceal_passwords();
        self.commit();
        self.after_edit(group);
    }

    pub(super) fn announce(&mut self, phrase: &str, label: &str) {
        self.announcement = self.locale().say_with(phrase, &[("label", label)]);
        self.redraw.frame = true;
    }
}
