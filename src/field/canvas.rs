//! What every field has: a box, a label, help, and an error that is tied to its control.

use super::{Place, Question, post_names};
use crate::build::{HAS_ENGINE, IS_FULL};
use crate::node::{Action, HALF_TYPED_MARK, Node, article, element};
use crate::{ids::InstanceId, json::Value, words};

/// The parts that each type of field arranges in its own way.
pub struct Canvas<'a> {
    pub place: &'a dyn Place,
    pub question: &'a Question,
    pub instance: InstanceId,
    /// The alias, or `group[2].alias` inside a row.
    pub name: String,
    /// The id of the control, or of the fieldset.
    pub id: String,
    pub error: Option<&'a str>,
    pub is_required: bool,
    pub is_read_only: bool,
    pub is_shown: bool,
    /// It is rarely on the first screen, so CSS puts off laying it out.
    pub is_far: bool,
    pub is_half_typed: bool,
    /// The visitor is in the middle of an edit, so the text in its box must stay as it is.
    pub is_being_typed: bool,
    /// The visitor has asked to see a password.
    pub is_revealed: bool,
    pub can_add_row: bool,
    pub can_be_removed: bool,
    pub is_for_no_script: bool,
}

impl Canvas<'_> {
    /// For HTML that must work with no script. The renderer never draws that, and drops the code.
    pub fn is_plain(&self) -> bool {
        HAS_ENGINE && self.is_for_no_script
    }

    pub fn say(&self, phrase: &str) -> String {
        self.place.locale().say(phrase)
    }

    pub fn say_of(&self, phrase: &str, label: &str) -> String {
        self.place.locale().say_with(phrase, &[("label", label)])
    }

    pub fn part_id(&self, part: &str) -> String {
        self.id.clone() + part
    }

    pub fn rich(&self, class: &'static str, text: &Value) -> Option<Node> {
        article::paragraphs(class, self.place.locale().pick(text), &|name| self.place.piped(name))
    }

    /// With no script, a row is added or removed by posting the form.
    pub fn button(&self, class: &'static str, text: &str, action: Action) -> Node {
        let button = element("button", class).text(text);
        let posted_as = match action {
            Action::AddRow if self.is_plain() => post_names::ADD_ROW,
            Action::RemoveRow if self.is_plain() => post_names::REMOVE_ROW,
            _ => return button.with("type", "button").does(action, self.instance),
        };
        button.with("type", "submit").with("name", posted_as).with("value", &self.name)
    }

    pub fn frame(&self, tag: &'static str) -> Node {
        let question = self.question;
        element(tag, "qf-field")
            .with_if(!question.alias.is_empty(), "data-field", &self.name)
            .with("data-type", question.traits.name)
            .with_if(question.half_width, "data-width", "half")
            .with_some("data-span", &question.span.map_or(String::new(), |span| span.to_string()))
            .with_some("data-column", &self.column())
            .flag("data-line", IS_FULL && question.is_line)
            .flag("data-far", self.is_far)
            .flag("data-required", self.is_required)
            .flag("data-invalid", self.error.is_some())
            .flag("data-later", self.is_plain() && !self.is_shown)
    }

    fn column(&self) -> String {
        self.question.column.filter(|_| IS_FULL).map_or(String::new(), |column| column.to_string())
    }

    /// A box with the label and then the control.
    pub fn labelled(&self, control: Node) -> Node {
        self.frame("div").child(self.label()).child(control)
    }

    pub fn label(&self) -> Node {
        self.caption("label").with("for", &self.id)
    }

    pub fn caption(&self, tag: &'static str) -> Node {
        let class = if self.question.hide_label { "qf-visually-hidden" } else { "qf-label" };
        self.marked(element(tag, class)).text(&self.place.label())
    }

    /// The control says that it is required, so the mark is drawn by CSS and not spoken.
    pub fn marked(&self, text: Node) -> Node {
        if self.is_required { text.with_some("data-mark", &self.say("requiredMark")) } else { text }
    }

    pub fn fieldset(&self) -> Node {
        let legend = self.caption("legend");
        let fieldset =
            self.frame("fieldset").with("id", &self.id).with_some("aria-describedby", &self.described_by());
        fieldset.child(legend).maybe(self.help())
    }

    pub fn help(&self) -> Option<Node> {
        Some(self.rich("qf-help", &self.question.help)?.with("id", &self.part_id("-help")))
    }

    pub fn error_message(&self) -> Option<Node> {
        self.error.map(|message| element("p", "qf-error").with("id", &self.part_id("-error")).text(message))
    }

    /// Help and the error go below a control, so that controls side by side stay level.
    pub fn with_notes(&self, frame: Node) -> Node {
        frame.maybe(self.error_message()).maybe(self.help())
    }

    pub fn described_by(&self) -> String {
        let has_help = !self.place.locale().pick(&self.question.help).trim().is_empty();
        let mut ids = String::new();
        for (part, is_there) in
            [("-error", self.error.is_some()), ("-help", has_help), ("-count", self.counter().is_some())]
        {
            if is_there {
                ids = ids + " " + &self.id + part;
            }
        }
        ids.trim().into()
    }

    /// The attributes that every control has.
    pub fn control(&self, tag: &'static str, class: &'static str) -> Node {
        element(tag, class)
            .with("id", &self.id)
            .with("name", &self.name)
            .flag(HALF_TYPED_MARK, self.is_half_typed)
            .with_some("autocomplete", &self.question.autocomplete)
            .with_if(self.is_required, "aria-required", "true")
            .with_if(self.error.is_some(), "aria-invalid", "true")
            .with_some("aria-describedby", &self.described_by())
    }

    /// Always on several lines; on one, only near the limit.
    pub fn counter(&self) -> Option<Node> {
        let most = self.question.limits.max_length.filter(|_| !self.question.is_choice())?;
        let used = words::length(self.place.value().as_str().unwrap_or_default());
        if !self.question.traits.is_multiline && used < most - most / 5 {
            return None;
        }
        let phrase = if used > most { "charactersOver" } else { "charactersLeft" };
        let counter =
            element("p", "qf-counter").with("id", &self.part_id("-count")).flag("data-over", used > most);
        Some(counter.text(&self.place.locale().say_counted(phrase, used.abs_diff(most), &[])))
    }
}
