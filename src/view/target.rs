//! What all parts of the view share: whose form it is, its ids, and its fields.

use crate::build::{HAS_ENGINE, IS_FULL};
use crate::field::{Canvas, Place};
use crate::ids::InstanceId;
use crate::node::{Action, Node, element};
use crate::session::{Focus, Session};

/// From here on a field is rarely on the first screen.
const FIRST_FAR_FIELD: usize = 30;

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub session: &'a Session,
    /// Starts every id, so that two forms can share a page.
    pub id: &'a str,
    /// For HTML that must work with no script: where it posts to. Every page and field is then drawn.
    pub plain_action: Option<&'a str>,
}

impl View<'_> {
    /// The host's `plain_action` is never set in the renderer, so this lets it drop that code.
    pub fn is_plain(&self) -> bool {
        HAS_ENGINE && self.plain_action.is_some()
    }

    pub fn say(&self, phrase: &str) -> String {
        self.session.locale().say(phrase)
    }

    pub fn say_of(&self, phrase: &str, label: &str) -> String {
        self.session.locale().say_with(phrase, &[("label", label)])
    }

    pub fn id_of(&self, id: InstanceId, part: &str) -> String {
        format!("{}-{}{part}", self.id, id.0)
    }

    pub fn button(&self, class: &'static str, text: &str, action: Action, target: InstanceId) -> Node {
        element("button", class).text(text).with("type", "button").does(action, target)
    }

    pub fn field(&self, id: InstanceId) -> Node {
        let scope = self.session.state.at(id);
        let field = scope.field();
        field.kind.draw(&Canvas {
            place: &scope,
            question: field,
            instance: id,
            name: scope.name(),
            id: self.id_of(id, ""),
            error: self.session.errors.of(id).map(|issue| scope.without_lead(&issue.code, &issue.message)),
            is_required: scope.is_required(),
            // With no script, nothing could lift a lock.
            is_read_only: if self.is_plain() { field.read_only } else { self.session.is_read_only(id) },
            is_shown: scope.derived().shown,
            is_far: scope.instance().index >= FIRST_FAR_FIELD,
            is_half_typed: self.session.state.is_half_typed(id),
            is_revealed: self.session.revealed.contains(&id),
            is_being_typed: IS_FULL && self.session.typing_in == Some(id),
            can_add_row: scope.can_add_row(),
            can_be_removed: IS_FULL && scope.can_be_removed(),
            is_for_no_script: self.is_plain(),
        })
    }

    /// Selectors for the element that should take the focus, best first.
    pub fn selectors(&self, focus: Focus) -> Vec<String> {
        let by_id = |id, part| format!("[id=\"{}\"]", self.id_of(id, part));
        match focus {
            Focus::Heading => vec![".qf-title".into(), ".qf-page".into()],
            Focus::Summary => vec![".qf-summary".into(), ".qf-page".into()],
            Focus::Forward => vec![".qf-forward".into(), ".qf-page".into()],
            Focus::AddRow(group) => vec![by_id(group, "-add"), by_id(group, "")],
            Focus::OtherText(id) => vec![by_id(id, "-other"), by_id(id, "")],
            Focus::Control(id) => {
                let control = by_id(id, "");
                let first_inside = format!(
                    "{control} :is(:is(input:not([type=hidden]),select,textarea,button):enabled:not([hidden]),label[id])"
                );
                // A control that loads on demand, or that a framework draws, is found through its label.
                vec![first_inside, control, by_id(id, "-label")]
            }
        }
    }
}
