//! What a returning visitor is told: that their answers were kept, and which could not be.

use super::View;
use crate::node::{Action, Node, element};
use crate::{field::Violation, form::Missing, ids::InstanceId};

impl View<'_> {
    pub(super) fn draft_notice(&self) -> Option<Node> {
        let session = self.session;
        let mut notice = element("div", "qf-notice");
        if session.is_restored {
            let start_again =
                self.button("qf-link", &self.say("startAgain"), Action::StartAgain, InstanceId::FORM);
            notice = notice.child(element("span", "").text(&self.say("restored"))).child(start_again);
        }
        let mut list = element("ul", "qf-missing");
        for missing in &session.state.missing {
            if session.state.is_shown(missing.field) && session.errors.of(missing.field).is_none() {
                list = list.child(element("li", "").key(missing.field.0).child(self.reminder(missing)));
            }
        }
        if !list.children.is_empty() {
            notice = notice.child(list);
        }
        (!notice.children.is_empty()).then_some(notice)
    }

    /// A link, unless following it would skip the checks of the pages between.
    fn reminder(&self, missing: &Missing) -> Node {
        let (state, id) = (&self.session.state, missing.field);
        let phrase = if missing.names.is_empty() { "enterAgain" } else { "attachAgain" };
        let text = state.at(id).lead_into(&Violation::limited("missing", phrase, missing.listed_names()));
        if state.answers.page_of(id).0 > self.session.navigation.position.order() {
            return element("span", "").text(&text);
        }
        element("a", "").with("href", &format!("#{}", self.id_of(id, ""))).does(Action::Open, id).text(&text)
    }
}
