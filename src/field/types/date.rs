//! A day, with no time zone.

use crate::field::families::picking::{self, Picker};
use crate::field::scale::Scale;
use crate::field::{Definition, Traits};
use crate::{calendar, decimal::Decimal, locale::Locale, loose_dates};

const DAYS: Scale = Scale {
    position: |text| calendar::parse_date(text).map(Decimal::from),
    of_day: Some(|day, _| calendar::date_text(day)),
    shown: Locale::date_or_time,
    unit: " d",
    default_step: None,
    wraps: false,
    example: "a date like 2026-12-31, today or today-18y",
};

const TRAITS: Traits = Traits {
    scale: &DAYS,
    format_phrase: "formatDate",
    sample: "2026-03-27",
    required_phrase: "required.date",
    advice: "Give a date like 2026-12-31.",
    ..picking::traits("date")
};

pub const DATE: Definition = Definition::new(TRAITS, |_| {
    Box::new(Picker {
        spell: picking::shortest,
        understand: |text, clock| loose_dates::day(text, clock).map(calendar::date_text),
    })
});
