//! An ISO week of a year.

use crate::field::families::periodic::{self, PeriodPicker};
use crate::field::scale::Scale;
use crate::field::{Definition, Traits};
use crate::{locale::Locale, period::Unit::Week};

const WEEKS: Scale = Scale {
    position: |text| Some(Week.parse(text)?.index.into()),
    of_day: Some(|day, _| Week.holding(day).text()),
    shown: |locale, text| in_words(locale, text).unwrap_or_else(|| text.into()),
    unit: "",
    default_step: None,
    wraps: false,
    example: "a week like 2026-W17, today or today-18y",
};

const TRAITS: Traits = Traits {
    scale: &WEEKS,
    format_phrase: "formatWeek",
    required_phrase: "required.week",
    advice: "Give a week like 2026-W17.",
    ..periodic::traits("week")
};

pub const WEEK: Definition = Definition {
    yields_to_host: true,
    ..Definition::new(TRAITS, |_| {
        Box::new(PeriodPicker { unit: Week, example: "2026-W17", step_phrase: "stepWeeks" })
    })
};

fn in_words(locale: &Locale, text: &str) -> Option<String> {
    let (year, number) = Week.parse(text)?.year_and_number();
    Some(locale.say_with("week", &[("number", &number.to_string()), ("year", &format!("{year:04}"))]))
}
