//! A month of a year.

use crate::field::families::periodic::{self, PeriodPicker};
use crate::field::scale::Scale;
use crate::field::{Definition, Traits};
use crate::host::{Host, Platform};
use crate::{calendar::DAY_MS, json::Value, locale::Locale, period::Unit::Month};

const MONTHS: Scale = Scale {
    position: |text| Some(Month.parse(text)?.index.into()),
    of_day: Some(|day, _| Month.holding(day).text()),
    shown: |locale, text| in_words(locale, text).unwrap_or_else(|| text.into()),
    unit: "",
    default_step: None,
    wraps: false,
    example: "a month like 2026-04, today or today-18y",
};

const TRAITS: Traits = Traits {
    scale: &MONTHS,
    format_phrase: "formatMonth",
    required_phrase: "required.month",
    advice: "Give a month like 2026-04.",
    ..periodic::traits("month")
};

pub const MONTH: Definition = Definition {
    yields_to_host: true,
    ..Definition::new(TRAITS, |_| {
        Box::new(PeriodPicker { unit: Month, example: "2026-04", step_phrase: "stepMonths" })
    })
};

fn in_words(locale: &Locale, text: &str) -> Option<String> {
    let month = Month.parse(text)?;
    let (year, _) = month.year_and_number();
    // The months of a locale's own calendar, such as the Persian, begin on other days.
    let mut options = Value::object().with("calendar", "gregory").with("timeZone", "UTC");
    options = options.with("year", "numeric").with("month", "long");
    if year < 1000 {
        // "April 26" would be read as a day.
        options = options.with("era", "short");
    }
    Platform::format_instant(&locale.tag, month.first_day() * DAY_MS, &options)
}
