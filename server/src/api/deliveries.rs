use super::{paging::Paging, query};
use crate::accounts::credentials::Caller;
use crate::delivery::log::{self, Attempt, Delivery, DeliveryFilter, DeliveryPage};
use crate::delivery::trial::{self, EmailPreview, Trial, TrialOutcome};
use crate::delivery::{by_hand, queue::DeliveryStatus};
use crate::{app::Shared, basics::error::Result, database::sql};
use axum::extract::{Extension, Json, Path, Query, State};
use axum::http::Uri;
use serde::Serialize;
use utoipa::{IntoParams, ToSchema};

#[derive(Serialize, ToSchema)]
pub struct DeliveryDetail {
    #[serde(flatten)]
    delivery: Delivery,
    /// Every attempt, oldest first.
    log: Vec<Attempt>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Status {
    version: &'static str,
    /// Why emails are waiting, if any are held up.
    email_problem: Option<String>,
    /// Deliveries that are still to be sent.
    pending: i64,
    /// Those of them that have failed at least once.
    retrying: i64,
    /// Those that were refused or given up, or whose settings are wrong.
    failed: i64,
    /// For forms that set none.
    retention_days: Option<u32>,
    /// The host's own, from `--field-type`.
    field_types: Vec<String>,
}

/// Lists deliveries, newest first
#[utoipa::path(get, path = "/api/admin/deliveries", params(Paging, DeliveryFilter), responses((status = 200, body = DeliveryPage)))]
pub async fn list_deliveries(
    State(app): Shared,
    Query(paging): Query<Paging>,
    Query(filter): Query<DeliveryFilter>,
    uri: Uri,
) -> Result<Json<DeliveryPage>> {
    query::refuse_unknown(&uri, &[Paging::into_params, DeliveryFilter::into_params])?;
    Ok(Json(log::page(&app, filter, paging.after()?, paging.take()?).await?))
}

/// One delivery, with its attempts
#[utoipa::path(get, path = "/api/admin/deliveries/{id}", responses((status = 200, body = DeliveryDetail)))]
pub async fn show_delivery(State(app): Shared, Path(id): Path<String>) -> Result<Json<DeliveryDetail>> {
    Ok(Json(DeliveryDetail {
        delivery: log::find(&app, &id).await?,
        log: log::attempts(&app.database, &id).await?,
    }))
}

/// Tries a delivery again now, with today's settings
#[utoipa::path(post, path = "/api/admin/deliveries/{id}/retry", responses((status = 200, body = Delivery)))]
pub async fn retry_delivery(
    State(app): Shared,
    Path(id): Path<String>,
    Extension(caller): Extension<Caller>,
) -> Result<Json<Delivery>> {
    by_hand::retry(&app, &id, &caller.name).await?;
    Ok(Json(log::find(&app, &id).await?))
}

/// Stops a pending delivery, or dismisses a failed one
#[utoipa::path(post, path = "/api/admin/deliveries/{id}/cancel", responses((status = 200, body = Delivery)))]
pub async fn cancel_delivery(
    State(app): Shared,
    Path(id): Path<String>,
    Extension(caller): Extension<Caller>,
) -> Result<Json<Delivery>> {
    by_hand::cancel(&app, &id, &caller.name).await?;
    Ok(Json(log::find(&app, &id).await?))
}

/// Sends a message with made-up answers, once, and says how it went
#[utoipa::path(post, path = "/api/admin/messages/test", request_body = Trial, responses((status = 200, body = TrialOutcome)))]
pub async fn send_test(State(app): Shared, Json(wanted): Json<Trial>) -> Result<Json<TrialOutcome>> {
    Ok(Json(trial::send(&app, wanted).await?))
}

/// An email with made-up answers. Nothing is sent
#[utoipa::path(post, path = "/api/admin/messages/preview", request_body = Trial, responses((status = 200, body = EmailPreview)))]
pub async fn preview_email(State(app): Shared, Json(wanted): Json<Trial>) -> Result<Json<EmailPreview>> {
    Ok(Json(trial::preview(&app, wanted).await?))
}

/// How delivery is going, for a monitor
#[utoipa::path(get, path = "/api/admin/status", responses((status = 200, body = Status)))]
pub async fn show_status(State(app): Shared) -> Result<Json<Status>> {
    let count = |status: DeliveryStatus, failures: i64| {
        let text = "SELECT COUNT(*) FROM deliveries WHERE status = ? AND failures >= ?";
        sql!(text, status, failures).number(&app.database.reader)
    };
    Ok(Json(Status {
        version: env!("CARGO_PKG_VERSION"),
        email_problem: log::email_problem(&app).await?,
        pending: count(DeliveryStatus::Pending, 0).await?,
        retrying: count(DeliveryStatus::Pending, 1).await?,
        failed: count(DeliveryStatus::Failed, 0).await?,
        retention_days: app.config.retention_days,
        field_types: app.config.field_type.clone(),
    }))
}
