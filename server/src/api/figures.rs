use super::{entries::OfForm, query};
use crate::entries::counts::{self, Activity, Counts};
use crate::entries::listing::Filter;
use crate::summary::{self, Summary};
use crate::{app::Shared, basics::error::Result, forms::record};
use axum::extract::{Json, Path, Query, State};
use axum::http::Uri;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

#[derive(Serialize, ToSchema)]
pub struct Activities {
    forms: Vec<Activity>,
}

#[derive(Deserialize, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct Zone {
    /// Minutes east of UTC, for where a day begins. Default 0.
    utc_offset: Option<i16>,
}

/// How many entries each form has, and when its last came
#[utoipa::path(get, path = "/api/admin/activity", responses((status = 200, body = Activities)))]
pub async fn show_activity(State(app): Shared) -> Result<Json<Activities>> {
    Ok(Json(Activities { forms: counts::by_form(&app.database).await? }))
}

/// Counts entries: in all, and by status, priority, category, tag and list
#[utoipa::path(get, path = "/api/admin/entries/counts", params(OfForm, Filter), responses((status = 200, body = Counts)))]
pub async fn count_entries(
    State(app): Shared,
    Query(of_form): Query<OfForm>,
    Query(filter): Query<Filter>,
    uri: Uri,
) -> Result<Json<Counts>> {
    query::refuse_unknown(&uri, &[OfForm::into_params, Filter::into_params])?;
    Ok(Json(counts::of(&of_form.listing(&app, filter).await?).await?))
}

/// A form's entries by day, and the answers to each question that has choices or numbers
#[utoipa::path(get, path = "/api/admin/forms/{alias}/summary", params(Zone, Filter), responses((status = 200, body = Summary)))]
pub async fn show_summary(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(zone): Query<Zone>,
    Query(filter): Query<Filter>,
    uri: Uri,
) -> Result<Json<Summary>> {
    query::refuse_unknown(&uri, &[Zone::into_params, Filter::into_params])?;
    let form = record::find(&mut *app.database.reader.acquire().await?, &alias).await?;
    Ok(Json(summary::of(&app, &form, filter, zone.utc_offset.unwrap_or(0)).await?))
}
