//! Text that is kept exactly as typed, and shown only to the visitor who asks to see it.

use crate::field::families::typing;
use crate::field::{Canvas, Definition, FieldType, Input, Place, Reading, Traits};
use crate::node::{Action, Node, element};
use crate::{json::Value, operator::Control};

const TRAITS: Traits = Traits {
    is_masked: true,
    compares_as: Control::Password,
    required_phrase: "required.password",
    ..Traits::question("password", Input::Text)
};

pub const PASSWORD: Definition = Definition::new(TRAITS, |_| Box::new(Password));

struct Password;

impl FieldType for Password {
    fn draw(&self, canvas: &Canvas) -> Node {
        // A spelling service must not be sent a password that has been revealed.
        let input = typing::input(canvas, if canvas.is_revealed { "text" } else { "password" })
            .with("spellcheck", "false")
            .with("autocapitalize", "none")
            .with("autocorrect", "off");
        let mut field = typing::draw(canvas, input);
        if !canvas.is_read_only && canvas.question.affixes.is_empty() {
            let after_input = 2;
            field.children.insert(after_input, reveal_button(canvas));
        }
        field
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        typing::read_any(entry, place)
    }

    fn show(&self, _: &Value, _: &dyn Place) -> Option<String> {
        Some("••••••••".into())
    }
}

/// Its name is text and not an `aria-label`, so that whatever looks for the field by its label finds only the input.
fn reveal_button(canvas: &Canvas) -> Node {
    let name = element("span", "qf-visually-hidden").text(&canvas.say_of("reveal", &canvas.place.label()));
    canvas
        .button("qf-reveal", "", Action::Reveal)
        .with("aria-pressed", if canvas.is_revealed { "true" } else { "false" })
        .flag("data-live", canvas.is_plain())
        .child(name)
}
