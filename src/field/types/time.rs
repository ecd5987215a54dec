//! A time of day.

use crate::field::families::picking::{self, Picker};
use crate::field::scale::Scale;
use crate::field::{Definition, Question, Traits};
use crate::{calendar, decimal::Decimal, locale::Locale, loose_dates};

const SECONDS: Scale = Scale {
    position: |text| calendar::parse_time(text).map(|ms| Decimal::scaled(ms, -3)),
    of_day: None,
    shown: Locale::date_or_time,
    unit: " s",
    default_step: Some(60),
    wraps: true,
    example: "a time like 09:30",
};

const TRAITS: Traits = Traits {
    scale: &SECONDS,
    format_phrase: "formatTime",
    sample: "09:30",
    required_phrase: "required.time",
    advice: "Give a time like 09:30.",
    ..picking::traits("time")
};

pub const TIME: Definition = Definition::new(TRAITS, |_| {
    Box::new(Picker {
        spell,
        understand: |text, clock| {
            loose_dates::time_of_day(text).or_else(|| Some(loose_dates::local_moment(text, clock)?.time))
        },
    })
});

fn spell(text: &str, question: &Question) -> Option<String> {
    let time = calendar::shortest(text)?;
    let asks_for_seconds = question.limits.step.is_some_and(|step| !step.is_multiple_of(60.into()));
    Some(if asks_for_seconds && time.len() == "00:00".len() { time + ":00" } else { time })
}
