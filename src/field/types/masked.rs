//! Text or a telephone number with a `mask`. The visitor types or pastes freely, and the box takes the mask's shape
//! once they leave it, so their caret never moves.

use crate::field::families::{mask::Mask, typing};
use crate::field::{Canvas, FieldType, Place, Reading, Setup, Violation};
use crate::keys::{Flag, Plain, keys};
use crate::{json::Value, node::Node};

keys! {
    pub KEYS {
        /// The shape of a text or tel answer: 9 is a digit, a a letter and * either.
        MASK = "mask": Plain;
        /// The answer is sent without the literals of its mask.
        UNMASK = "unmask": Flag(false);
    }
}

const MOST_BYTES: usize = 200;

struct Masked {
    mask: Mask,
    sends_bare: bool,
}

pub fn read(setup: &mut Setup) -> Option<Box<dyn FieldType>> {
    let written = setup.string(MASK);
    let mask = Mask::parse(&written).filter(|_| written.len() <= MOST_BYTES);
    setup.expect(MASK, mask.is_some(), "up to 200 characters with a 9, a or * among them");
    setup.expect(UNMASK, mask.is_some(), "a \"mask\" too");
    Some(Box::new(Masked { mask: mask?, sends_bare: setup.flag(UNMASK) }))
}

impl FieldType for Masked {
    fn draw(&self, canvas: &Canvas) -> Node {
        let (question, locale) = (canvas.question, canvas.place.locale());
        let hint = locale.say_with("example", &[("example", &locale.left_to_right(self.mask.example()))]);
        let is_numeric = question.traits.name == "text" && self.mask.takes_only_digits();
        let input = typing::input(canvas, question.traits.name)
            .flag("data-mask", true)
            .with("spellcheck", "false")
            .with_if(is_numeric, "inputmode", "numeric")
            .with_if(canvas.place.text(&question.placeholder).is_empty(), "placeholder", &hint);
        let typed = canvas.place.entry().text();
        match self.mask.fit(&typed) {
            Some(fitted) if !canvas.is_being_typed => typing::draw_holding(canvas, input, &fitted.shown),
            _ => typing::draw_holding(canvas, input, &typed),
        }
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        typing::read(entry, place, &|text| match self.mask.fit(&text) {
            Some(fitted) => Value::from(if self.sends_bare { fitted.bare } else { fitted.shown }).into(),
            None => Reading::faulty(
                text.into(),
                Violation::limited("format", "formatMask", place.locale().left_to_right(self.mask.example())),
            ),
        })
    }

    fn show(&self, item: &Value, _: &dyn Place) -> Option<String> {
        Some(self.mask.fit(item.as_str()?)?.shown)
    }
}
