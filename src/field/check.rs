//! The limits that any field may have, each for the answers that it can measure.

use super::scale::End;
use super::violation::{Checked, check_count};
use super::{Pattern, Place, Violation};
use crate::{condition::Meter, decimal::Decimal, json::Value, limits, words};

pub fn limits(value: &Value, place: &dyn Place) -> Checked {
    let question = place.question();
    match value {
        Value::Array(items) => items_within(items.len(), question.limits.max_items, place),
        Value::Number(_) => {
            range(&value.text(), place).and_then(|()| patterns_of_checks(&value.text(), place))
        }
        Value::String(text) if question.is_picker() => range(text, place),
        Value::String(text) => length(text, place).and_then(|()| pattern(text, place)),
        _ => Ok(()),
    }
}

pub fn items_within(count: usize, most: Option<usize>, place: &dyn Place) -> Checked {
    let question = place.question();
    check_count(count, [question.limits.min_items, most], ["minItems", "maxItems"]).map_err(
        |mut violation| {
            if question.is_choice() {
                violation.phrase =
                    if violation.code == "minItems" { "minItems.choices" } else { "maxItems.choices" };
            }
            violation
        },
    )
}

pub fn length(text: &str, place: &dyn Place) -> Checked {
    let limits = &place.question().limits;
    let lengths = [limits.min_length, limits.max_length.or(Some(limits::TEXT_UNITS))];
    check_count(words::length(text), lengths, ["minLength", "maxLength"])
}

pub fn pattern(text: &str, place: &dyn Place) -> Checked {
    let (limits, work) = (&place.question().limits, &place.surroundings().work);
    if let Some(pattern) = limits.pattern.as_ref().filter(|pattern| !is_match(pattern, text, work)) {
        // A placeholder that would pass is an example, which the visitor can no longer see.
        let placeholder = place.text(&place.question().placeholder);
        if !placeholder.is_empty()
            && !place.question().traits.is_masked
            && is_match(pattern, &placeholder, work)
        {
            return Err(Violation::limited(
                "pattern",
                "pattern.example",
                place.locale().left_to_right(placeholder),
            ));
        }
        return Err(Violation::new("pattern", "pattern"));
    }
    patterns_of_checks(text, place)
}

fn patterns_of_checks(text: &str, place: &dyn Place) -> Checked {
    let (limits, work) = (&place.question().limits, &place.surroundings().work);
    match limits.patterns_of_checks().iter().find(|(pattern, _)| !is_match(pattern, text, work)) {
        Some((_, message)) => {
            Err(Box::new(Violation { message: message.clone(), ..*Violation::new("pattern", "pattern") }))
        }
        None => Ok(()),
    }
}

/// `min` or `max` as it stands now, on the field's own scale. Empty if there is none.
pub fn bound(place: &dyn Place, end: End) -> String {
    let (scale, limits) = (place.question().traits.scale, &place.question().limits);
    let (written, followed) = match end {
        End::Low => (&limits.min, &limits.min_from),
        End::High => (&limits.max, &limits.max_from),
    };
    match followed.get() {
        Some(expression) => scale.bound_from(&expression.result(place), end),
        None => scale.bound(written, end, place.surroundings().clock.today()),
    }
}

/// An answer that the field would take, as the visitor's language writes it. Empty if its type has no sample.
pub fn example(place: &dyn Place) -> String {
    let traits = place.question().traits;
    if traits.sample.is_empty() {
        return String::new();
    }
    let candidates = [traits.sample.into(), bound(place, End::Low), bound(place, End::High)];
    let fitting = candidates.iter().find(|text| !text.is_empty() && range(text, place).is_ok());
    (traits.scale.shown)(place.locale(), fitting.unwrap_or(&candidates[0]))
}

/// An answer that takes too many steps to match does not.
#[cfg(feature = "engine")]
fn is_match(pattern: &Pattern, text: &str, work: &Meter) -> bool {
    const MOST_STEPS: usize = 4_000_000;
    const STEP_COST: usize = 2;
    if !work.spend(|| 100) {
        return false;
    }
    let (matches, steps) = pattern.program.run(text, MOST_STEPS);
    work.spend(|| steps * STEP_COST);
    matches == Ok(true)
}

#[cfg(not(feature = "engine"))]
fn is_match(pattern: &Pattern, text: &str, _: &Meter) -> bool {
    use crate::host::{Host, Platform};
    Platform::is_match(&pattern.anchored, pattern.flags, text) == Some(true)
}

fn range(text: &str, place: &dyn Place) -> Checked {
    let (question, locale) = (place.question(), place.locale());
    let (scale, limits) = (question.traits.scale, &question.limits);
    let Some(position) = (scale.position)(text) else { return Ok(()) };
    let (min_text, max_text) = (bound(place, End::Low), bound(place, End::High));
    let (min, max) = ((scale.position)(&min_text), (scale.position)(&max_text));
    let (too_low, too_high) = (min.is_some_and(|min| position < min), max.is_some_and(|max| position > max));

    let wraps = scale.wraps && max.is_some() && min > max;
    let is_outside = if wraps { too_low && too_high } else { too_low || too_high };
    if is_outside {
        let (code, date_phrase, limit) =
            if too_low { ("min", "minDate", min_text) } else { ("max", "maxDate", max_text) };
        let phrase = if question.is_picker() { date_phrase } else { code };
        return Err(Violation::limited(code, phrase, (scale.shown)(locale, &limit)));
    }
    if question.is_picker() && has_unlikely_year(text, &min_text, &max_text) {
        return Err(Violation::new("format", "formatYear"));
    }
    match limits.step {
        Some(step) if !position.minus(min.unwrap_or_default()).is_some_and(|it| it.is_multiple_of(step)) => {
            Err(off_step(step, min.unwrap_or_default(), place))
        }
        _ => Ok(()),
    }
}

fn off_step(step: Decimal, from: Decimal, place: &dyn Place) -> Box<Violation> {
    let (question, locale) = (place.question(), place.locale());
    let unit = question.traits.scale.unit;
    let limit = match step.to_integer() {
        Some(seconds) if unit == " s" && seconds % 60 == 0 => locale.number((seconds / 60).into()) + " min",
        _ => locale.number(step) + unit,
    };
    let is_whole = !question.is_picker() && step.to_integer() == Some(1) && from.to_integer().is_some();
    Violation::limited("step", if is_whole { "step.whole" } else { "step" }, limit)
}

/// A year outside 1000 to 9999 is most likely a slip of the finger, unless a bound is itself out there.
fn has_unlikely_year(text: &str, min: &str, max: &str) -> bool {
    let side = |text: &str| {
        let digits = text.bytes().position(|byte| byte == b'-')?;
        let zeros = text.bytes().take_while(|&byte| byte == b'0').count();
        Some((digits - zeros).cmp(&4)).filter(|side| side.is_ne())
    };
    side(text).is_some() && side(text) != side(min) && side(text) != side(max)
}
