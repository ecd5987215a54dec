//! A decimal number, typed as the form's locale writes it.

use crate::field::families::typing;
use crate::field::violation::Checked;
use crate::field::{
    Canvas, Converted, Definition, FieldType, Input, Place, Question, Reading, Traits, Violation, check,
};
use crate::{calendar::Clock, decimal::Decimal, json::Value, locale::Locale, node::Node};

const TRAITS: Traits = Traits {
    format_phrase: "formatNumber",
    sample: "10",
    required_phrase: "required.number",
    advice: "Give a number.",
    ..Traits::question("number", Input::Number)
};

pub const NUMBER: Definition = Definition::new(TRAITS, |_| Box::new(Number));

pub struct Number;

impl FieldType for Number {
    /// `type="number"` would empty what it cannot read, and ignores the form's locale.
    fn draw(&self, canvas: &Canvas) -> Node {
        typing::draw(canvas, typing::input(canvas, "text").with_some("inputmode", keypad(canvas.question)))
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        if matches!(entry, Value::Number(_)) {
            return Some(entry.clone().into());
        }
        typing::read(entry, place, &|text| match place.locale().read_number(&text) {
            Some(number) => Value::from(number).into(),
            None if has_unclear_separator(&text, place.locale()) => {
                Reading::faulty(text.into(), Violation::new("format", "formatGrouping"))
            }
            None => typing::reading(text, false, place),
        })
    }

    fn check(&self, value: &Value, place: &dyn Place) -> Checked {
        match value {
            Value::Number(number) if !number.survives_json() => {
                Err(Violation::new("format", TRAITS.format_phrase))
            }
            _ => check::limits(value, place),
        }
    }

    fn convert(&self, value: &Value, _: &Question, _: Clock) -> Converted {
        Converted::single(value, &|only| {
            only.is_scalar().then(|| only.number().map_or_else(|| only.text().into(), Value::from))
        })
    }

    fn show(&self, item: &Value, place: &dyn Place) -> Option<String> {
        let Value::Number(number) = item else { return None };
        Some(place.locale().number(*number))
    }
}

/// A phone's number pads have no minus sign, so they suit only a field whose `min` rules one out.
fn keypad(Question { limits, .. }: &Question) -> &'static str {
    let Some(min) = Decimal::parse(&limits.min).filter(|&min| min >= Decimal::ZERO) else { return "" };
    let is_whole = |number: Decimal| number.to_integer().is_some();
    if is_whole(min) && limits.step.is_some_and(is_whole) { "numeric" } else { "decimal" }
}

/// It would be a number, but for points or commas between its digits.
fn has_unclear_separator(text: &str, locale: &Locale) -> bool {
    let is_mark = |letter: char| matches!(letter, '.' | ',');
    let mut digits = String::from(text);
    digits.retain(|letter| !is_mark(letter));
    !text.ends_with(is_mark) && locale.read_number(&digits).is_some()
}
