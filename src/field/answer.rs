//! What holds for an answer of any type, around what its own type says.

use super::families::choosing::other_text;
use super::violation::Checked;
use super::{Converted, FieldType, Place, Question, Reading, Violation};
use crate::{build::IS_FULL, calendar::Clock, json::Value, limits, words};

/// From an entry, as typed or posted, to the value that conditions see and the request carries.
pub fn read(kind: &dyn FieldType, entry: &Value, place: &dyn Place) -> Reading {
    let question = place.question();
    if entry.is_null() {
        return question.unanswered().into();
    }
    let is_too_long = |item: &Value| {
        let text = other_text(item).or(item.as_str()).unwrap_or_default();
        text.len() > limits::TEXT_UNITS && words::length(text) > limits::TEXT_UNITS
    };
    if entry.items().iter().any(is_too_long) {
        return Reading::faulty(question.unanswered(), Violation::counted("maxLength", limits::TEXT_UNITS));
    }
    kind.read(entry, place).unwrap_or_else(|| unreadable(question))
}

pub fn unreadable(question: &Question) -> Reading {
    Reading::faulty(question.unanswered(), Violation::new("format", question.traits.format_phrase))
}

/// What a program means by a value: `"5"` for a number, `9:30` for a time, an option by its label.
pub fn convert(kind: &dyn FieldType, value: &Value, question: &Question, clock: Clock) -> Converted {
    if value.is_null() { Converted::whole(Value::Null) } else { kind.convert(value, question, clock) }
}

/// The first thing wrong with a visible field's answer.
pub fn violation(kind: &dyn FieldType, reading: &Reading, place: &dyn Place) -> Checked {
    if let Some(fault) = &reading.fault {
        return Err(fault.clone());
    }
    let (question, value) = (place.question(), &reading.value);
    let is_answered = if question.is_tick_box() { value.is_true() } else { !value.items().is_empty() };
    // As in HTML, nobody is held to what they cannot change.
    let is_checked = question.traits.has_value() && !question.read_only;
    if is_checked && (is_answered || question.traits.has_rows()) {
        kind.check(value, place)?;
    }
    if is_checked && !is_answered && place.is_required() {
        let phrase = match question.traits.required_phrase {
            "requiredChoice" if question.is_list => "requiredChoice.several",
            phrase => phrase,
        };
        return Err(Violation::new("required", phrase));
    }
    match question.checks.iter().find(|(when, _)| !(IS_FULL && place.is_locked()) && when.holds(place)) {
        Some((_, message)) => {
            Err(Box::new(Violation { message: message.clone(), ..*Violation::new("check", "check") }))
        }
        None => Ok(()),
    }
}
