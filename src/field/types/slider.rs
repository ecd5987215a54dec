//! A number that is chosen along a track. It has no answer until it is touched.

use super::number::Number;
use crate::field::common_keys::MAX;
use crate::field::families::choice_markup::{self, MAX_LABEL, MIN_LABEL};
use crate::field::families::hosted::Hosted;
use crate::field::{
    Canvas, Converted, Definition, FieldType, Input, Place, Question, Reading, Setup, Traits,
};
use crate::field::{check, scale::End, violation::Checked};
use crate::node::{Node, element};
use crate::{calendar::Clock, decimal::Decimal, json::Value};

const USUAL_MIN: i64 = 0;
const USUAL_MAX: i64 = 100;

const TRAITS: Traits = Traits {
    is_hosted: true,
    needs_clearing: true,
    format_phrase: "formatNumber",
    sample: "10",
    required_phrase: "requiredSlider",
    advice: "Give a number.",
    ..Traits::question("slider", Input::Number)
};

pub const SLIDER: Definition =
    Definition { keys: &[&choice_markup::END_KEYS], yields_to_host: true, ..Definition::new(TRAITS, read) };

struct Slider {
    hosted: Hosted,
    end_labels: [Value; 2],
}

fn read(setup: &mut Setup) -> Box<dyn FieldType> {
    let limits = &mut setup.question.limits;
    if limits.min.is_empty() && limits.min_from.get().is_none() {
        limits.min = USUAL_MIN.to_string();
    }
    if limits.max.is_empty() && limits.max_from.get().is_none() {
        limits.max = USUAL_MAX.to_string();
    }
    limits.step.get_or_insert(Decimal::from(1));
    if Decimal::parse(&limits.min).zip(Decimal::parse(&limits.max)).is_some_and(|(min, max)| min >= max) {
        let message = "A slider's \"max\" must be above its \"min\".";
        setup.reader.error("invalidValue", setup.keys.at(MAX), message);
    }
    let end_labels = [setup.text(MIN_LABEL), setup.text(MAX_LABEL)];
    Box::new(Slider { hosted: Hosted::new(TRAITS.name.into(), setup), end_labels })
}

/// A track needs both ends, also while a bound that follows other answers has no value.
fn bounds(place: &dyn Place) -> [Decimal; 2] {
    [(End::Low, USUAL_MIN), (End::High, USUAL_MAX)]
        .map(|(end, usual)| Decimal::parse(&check::bound(place, end)).unwrap_or(usual.into()))
}

impl Slider {
    /// A visitor who has to type the number must see its bounds, whatever the ends are called.
    fn ends(&self, canvas: &Canvas) -> Node {
        let mut ends = element("p", "qf-slider-ends").with("id", &canvas.part_id("-ends"));
        for (bound, label) in bounds(canvas.place).into_iter().zip(&self.end_labels) {
            let (number, label) = (canvas.place.shown_item(&bound.into()), canvas.place.text(label));
            let text = match label {
                _ if label.is_empty() => number,
                _ if canvas.is_plain() => format!("{label} ({number})"),
                _ => label,
            };
            ends = ends.child(element("span", "").with("dir", "auto").text(&text));
        }
        ends
    }
}

impl FieldType for Slider {
    fn draw(&self, canvas: &Canvas) -> Node {
        // A range input always posts a number, so with no script it could not be left unanswered.
        if canvas.is_plain() {
            let mut frame = Number.draw(canvas);
            frame.children.insert(2, self.ends(canvas));
            return frame;
        }
        let [min, max] = bounds(canvas.place);
        let mut state = self.hosted.state(canvas);
        state.config =
            Value::object().with("min", min).with("max", max).with("step", canvas.question.limits.step);
        state.described_by = format!("{} {}", state.described_by, canvas.part_id("-ends")).trim().into();
        let frame = canvas
            .frame("div")
            .child(canvas.label().with("id", &state.label_id))
            .child(element("div", "qf-control").hosting(state))
            .child(self.ends(canvas));
        canvas.with_notes(choice_markup::with_clear_button(canvas, frame))
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        Number.read(entry, place)
    }

    fn check(&self, value: &Value, place: &dyn Place) -> Checked {
        Number.check(value, place)
    }

    fn convert(&self, value: &Value, _: &Question, _: Clock) -> Converted {
        Converted::unless_blank(value, &|only| only.number().map(Value::from))
    }

    fn show(&self, item: &Value, place: &dyn Place) -> Option<String> {
        Number.show(item, place)
    }

    fn texts(&self) -> &[Value] {
        &self.end_labels
    }
}
