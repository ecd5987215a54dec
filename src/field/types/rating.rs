//! A point on a scale, drawn as stars, hearts or numbers.

use crate::field::common_keys::{MAX, MIN, OPTIONS};
use crate::field::families::choice_markup::{self, TickList};
use crate::field::families::choosing::{self, Chooser};
use crate::field::{Canvas, Choice, Definition, FieldType, Setup, Traits};
use crate::json::Value;
use crate::keys::{OneOf, keys};
use crate::node::{Node, element};

#[derive(Clone, Copy, PartialEq)]
enum Icon {
    Star,
    Heart,
    Number,
}

keys! {
    KEYS {
        /// How a rating is drawn.
        ICON = "icon": OneOf<Icon>(&[("star|stars", Icon::Star), ("heart|hearts", Icon::Heart), ("number|numbers", Icon::Number)]);
    }
}

const MOST_STEPS: i64 = 100;
const TRAITS: Traits =
    Traits { needs_clearing: true, required_phrase: "requiredChoice.rating", ..choosing::traits("rating") };

pub const RATING: Definition = Definition {
    keys: &[&KEYS, &choice_markup::KEYS, &choice_markup::END_KEYS],
    ..Definition::new(TRAITS, read)
};

struct Rating {
    icon: Icon,
    list: TickList,
}

fn read(setup: &mut Setup) -> Box<dyn FieldType> {
    setup.question.multiple = false;
    if !setup.keys.has(OPTIONS) {
        add_points(setup);
    }
    let rating = Rating { icon: setup.word(ICON), list: TickList::read(setup) };
    choosing::closed(setup, Box::new(rating))
}

fn add_points(setup: &mut Setup) {
    let keys = setup.keys;
    let (low, high) = (keys.get(MIN).integer().unwrap_or(1), keys.get(MAX).integer().unwrap_or(5));
    let steps = high.saturating_sub(low);
    if !(1..=MOST_STEPS).contains(&steps) {
        setup.reader.error(
            "invalidValue",
            keys.at(MAX),
            "A rating's \"max\" must be 1 to 100 above its \"min\".",
        );
    }
    for step in 0..steps.clamp(0, MOST_STEPS) + 1 {
        setup.question.options.add(Choice { value: (low + step).into(), ..Choice::default() });
    }
}

impl Chooser for Rating {
    fn draw(&self, canvas: &Canvas) -> Node {
        let (items, has_icons) = (choice_markup::items(canvas), self.icon != Icon::Number);
        let icon = match self.icon {
            Icon::Star => "star",
            Icon::Heart => "heart",
            Icon::Number => "number",
        };
        let mut list = self.list.container("qf-rating").with("data-icon", icon);
        for item in &items {
            let label = if has_icons && item.label == item.value {
                let total = &items[items.len() - 1].value;
                canvas.place.locale().say_with("rating", &[("number", &item.value), ("total", total)])
            } else {
                item.label.clone()
            };
            let text = element("span", if has_icons { "qf-visually-hidden" } else { "" }).text(&label);
            list = list.child(choice_markup::tick(canvas, item, text));
        }
        choice_markup::fieldset(canvas, self.list.with_ends(canvas, list))
    }

    fn texts(&self) -> &[Value] {
        self.list.texts()
    }
}
