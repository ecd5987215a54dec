//! One line of text. A telephone number differs only in the keyboard that a phone offers.

use super::masked;
use crate::field::families::typing;
use crate::field::{Canvas, Definition, FieldType, Input, Place, Reading, Setup, Traits};
use crate::{build::IS_FULL, json::Value, node::Node};

pub const TEXT: Definition = Definition::new(Traits::question("text", Input::Text), read);

pub const TEL: Definition = Definition {
    spellings: "tel|phone",
    traits: Traits { required_phrase: "required.tel", ..Traits::question("tel", Input::Text) },
    ..TEXT
};

struct Line;

fn read(setup: &mut Setup) -> Box<dyn FieldType> {
    if IS_FULL && let Some(masked) = masked::read(setup) {
        return masked;
    }
    Box::new(Line)
}

impl FieldType for Line {
    fn draw(&self, canvas: &Canvas) -> Node {
        typing::draw_as_named(canvas)
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        typing::read_any(entry, place)
    }
}
