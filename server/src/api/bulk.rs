use crate::accounts::credentials::Caller;
use crate::app::Shared;
use crate::basics::error::{Error, Result};
use crate::entries::changes::{self, EntryChange};
use crate::entries::deletion;
use crate::entries::person::{self, Mentions};
use axum::extract::{Extension, Json, State};
use axum::http::StatusCode;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const MOST: usize = 1000;

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BulkChange {
    /// At most 1,000.
    ids: Vec<String>,
    change: EntryChange,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct BulkDeletion {
    /// At most 1,000.
    ids: Vec<String>,
}

#[derive(Serialize, ToSchema)]
pub struct Done {
    /// Entries that no longer exist are not counted.
    entries: usize,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Person {
    /// An email address, a name or a phone number.
    text: String,
}

fn check_count(ids: &[String]) -> Result<()> {
    if !(1..=MOST).contains(&ids.len()) {
        return Err(Error::invalid(format!("\"ids\" needs 1 to {MOST} ids.")));
    }
    Ok(())
}

/// Makes one change to many entries, in order. An error leaves those before it changed
#[utoipa::path(patch, path = "/api/admin/entries", request_body = BulkChange, responses((status = 200, body = Done)))]
pub async fn change_entries(
    State(app): Shared,
    Extension(caller): Extension<Caller>,
    Json(BulkChange { ids, change }): Json<BulkChange>,
) -> Result<Json<Done>> {
    check_count(&ids)?;
    let mut entries = 0;
    for id in &ids {
        match changes::apply(&app, id, change.clone(), Some(&caller.name)).await {
            Ok(_) => entries += 1,
            Err(error) if error.status == StatusCode::NOT_FOUND => {}
            Err(error) => return Err(error),
        }
    }
    Ok(Json(Done { entries }))
}

/// Deletes many entries with their files and deliveries, for good
#[utoipa::path(post, path = "/api/admin/entries/delete", request_body = BulkDeletion, responses((status = 200, body = Done)))]
pub async fn delete_entries(State(app): Shared, Json(wanted): Json<BulkDeletion>) -> Result<Json<Done>> {
    check_count(&wanted.ids)?;
    let entries = deletion::delete_all(&app.database, &wanted.ids).await?;
    app.cleaning_wanted.notify_one();
    Ok(Json(Done { entries }))
}

/// Finds every entry that mentions a person. It is a POST so that the text stays out of logs
#[utoipa::path(post, path = "/api/admin/entries/mentions", request_body = Person, responses((status = 200, body = Mentions)))]
pub async fn find_person(State(app): Shared, Json(wanted): Json<Person>) -> Result<Json<Mentions>> {
    Ok(Json(person::find(&app.database, &wanted.text).await?))
}
