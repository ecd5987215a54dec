use super::answers::{QuestionSummary, Tally};
use crate::app::App;
use crate::basics::time::{DAY_MS, Time};
use crate::basics::{compute, error::Result};
use crate::entries::listing::{Filter, Listing, Order};
use crate::forms::{record::FormRecord, revisions};
use serde::Serialize;
use std::collections::BTreeMap;
use utoipa::ToSchema;

const PAGE: usize = 1000;

#[derive(Serialize, ToSchema)]
pub struct Summary {
    entries: u64,
    /// Those that have entries, in order.
    days: Vec<Day>,
    /// Those with choices or numbers: the published ones, and then those of earlier revisions.
    questions: Vec<QuestionSummary>,
}

#[derive(Serialize, ToSchema)]
pub struct Day {
    /// Such as `2026-04-14`.
    date: String,
    entries: u64,
}

/// Days begin `utc_offset` minutes before those of UTC.
pub async fn of(app: &App, form: &FormRecord, filter: Filter, utc_offset: i16) -> Result<Summary> {
    let (mut tally, mut days) = (Tally::default(), BTreeMap::<i64, u64>::new());
    for number in revisions::in_use(&app.database, form).await? {
        let compiled = revisions::compiled(app, form, number).await?;
        tally.add_revision(number, &compiled.questions(form.settings.0.export_locale()));
    }
    let (database, form_id) = (app.database.clone(), Some(form.id.clone()));
    let (listing, mut after) = (Listing { database, form_id, filter, order: Order::NewestFirst }, None);
    loop {
        let page = listing.page(after.as_deref(), PAGE).await?;
        for entry in &page.entries {
            let local = entry.submitted_utc.plus_ms(i64::from(utc_offset) * 60_000);
            *days.entry(local.0.div_euclid(DAY_MS)).or_default() += 1;
        }
        let counting = compute(move || {
            for entry in page.entries {
                tally.add_entry(entry.revision, &entry.values.parse()?);
            }
            anyhow::Ok(tally)
        });
        (tally, after) = (counting.await??, page.next);
        if after.is_none() {
            break;
        }
    }
    let day = |(&number, &entries)| Day { date: Time(number * DAY_MS).to_string()[..10].into(), entries };
    Ok(Summary {
        entries: days.values().sum(),
        days: days.iter().map(day).collect(),
        questions: tally.finish(),
    })
}
