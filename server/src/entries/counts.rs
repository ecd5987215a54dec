//! How many entries there are: of each form, and under each status, tag and the like.

use super::listing::Listing;
use crate::basics::time::Time;
use crate::database::{Database, Labels, sql};
use serde::Serialize;
use sqlx::FromRow;
use std::collections::BTreeMap;
use utoipa::ToSchema;

type ByName = BTreeMap<String, i64>;

#[derive(Default, Serialize, ToSchema)]
pub struct Counts {
    entries: i64,
    statuses: BTreeMap<String, i64>,
    priorities: BTreeMap<String, i64>,
    categories: BTreeMap<String, i64>,
    tags: BTreeMap<String, i64>,
    lists: BTreeMap<String, i64>,
}

#[derive(Serialize, FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Activity {
    /// The form's alias.
    form: String,
    /// Without spam.
    entries: i64,
    spam: i64,
    last_entry_utc: Option<Time>,
}

pub async fn of(listing: &Listing) -> sqlx::Result<Counts> {
    const FILING: &str = "status, priority, category, tags, lists";
    let query = sql!(format!("SELECT COUNT(*), {FILING} FROM entries e"))
        .then(listing.condition())
        .then(sql!(format!("GROUP BY {FILING}")));
    let mut counts = Counts::default();
    let reading = query.each(&listing.database.reader, |row| {
        let (count, status, priority, category, tags, lists) =
            <(i64, String, Option<String>, Option<String>, Labels, Labels)>::from_row(&row)?;
        counts.entries += count;
        add(&mut counts.statuses, [status], count);
        add(&mut counts.priorities, priority, count);
        add(&mut counts.categories, category, count);
        add(&mut counts.tags, tags.0, count);
        add(&mut counts.lists, lists.0, count);
        Ok(true)
    });
    reading.await?;
    Ok(counts)
}

fn add(counts: &mut ByName, names: impl IntoIterator<Item = String>, count: i64) {
    for name in names {
        *counts.entry(name).or_default() += count;
    }
}

pub async fn by_form(database: &Database) -> sqlx::Result<Vec<Activity>> {
    let text = "SELECT f.alias AS form,
            (SELECT COUNT(*) FROM entries WHERE form_id = f.id AND spam = 0) AS entries,
            (SELECT COUNT(*) FROM entries WHERE form_id = f.id AND spam = 1) AS spam,
            (SELECT submitted_utc FROM entries WHERE form_id = f.id AND spam = 0 ORDER BY id DESC LIMIT 1)
                AS last_entry_utc
        FROM forms f ORDER BY f.alias";
    sql!(text).all(&database.reader).await
}
