//! A day and a time of it, with no time zone.

use crate::calendar::{self, Moment};
use crate::field::families::picking::{self, Picker};
use crate::field::scale::{End, Scale};
use crate::field::{Definition, Traits};
use crate::{decimal::Decimal, locale::Locale, loose_dates};

const SECONDS: Scale = Scale {
    position,
    of_day: Some(|day, end| calendar::date_text(day) + if end == End::Low { "T00:00" } else { "T23:59" }),
    shown: Locale::date_or_time,
    unit: " s",
    default_step: Some(60),
    wraps: false,
    example: "a date and time like 2026-12-31T09:30, or today",
};

const TRAITS: Traits = Traits {
    scale: &SECONDS,
    format_phrase: "formatDateTime",
    sample: "2026-03-27T09:30",
    required_phrase: "required.dateTime",
    advice: "Give a date and time with no zone, like 2026-12-31T09:30.",
    ..picking::traits("datetime-local")
};

pub const DATE_TIME: Definition = Definition::new(TRAITS, |_| {
    Box::new(Picker {
        spell: picking::shortest,
        understand: |text, clock| loose_dates::local_moment(text, clock).map(|it| it.date + "T" + &it.time),
    })
});

fn position(text: &str) -> Option<Decimal> {
    let is_local = text.split('.').nth(1).is_none_or(|fraction| fraction.len() <= 3);
    let moment = Moment::parse(text).filter(|moment| is_local && moment.offset.is_none())?;
    Some(Decimal::scaled(moment.instant(0)?, -3))
}
