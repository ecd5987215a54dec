//! Deliveries as staff see them.

use super::queue::DeliveryStatus;
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::basics::time::Time;
use crate::database::{Database, sql};
use crate::entries::timeline::EventType;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

const SELECT: &str = "SELECT d.id, d.entry_id, f.alias AS form, d.kind, d.name, d.target, d.status, d.detail,
        d.attempts, d.created_utc, CASE WHEN d.holder IS NULL THEN d.due_utc END AS next_attempt_utc
    FROM deliveries d JOIN entries e ON e.id = d.entry_id JOIN forms f ON f.id = e.form_id WHERE 1 = 1";

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Delivery {
    /// Sent as `webhook-id`, and in an email's `Message-ID`.
    id: String,
    entry_id: String,
    form: String,
    #[serde(rename = "type")]
    kind: String,
    /// That of its workflow, destination or rule.
    name: String,
    /// Its recipients, or its URL's origin.
    target: String,
    status: DeliveryStatus,
    /// How the last attempt ended.
    detail: String,
    /// What its failure means, in plain words, where there is more to say.
    #[sqlx(skip)]
    advice: Option<&'static str>,
    attempts: i64,
    created_utc: Time,
    next_attempt_utc: Option<Time>,
}

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Attempt {
    at_utc: Time,
    outcome: EventType,
    detail: String,
}

#[derive(Deserialize, IntoParams)]
#[serde(rename_all = "camelCase")]
#[into_params(parameter_in = Query)]
pub struct DeliveryFilter {
    status: Option<DeliveryStatus>,
    /// `true` keeps those that are pending after a failure.
    retrying: Option<bool>,
    /// A form's alias.
    form: Option<String>,
    entry_id: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub struct DeliveryPage {
    deliveries: Vec<Delivery>,
    /// Give it as `after` for the next page. `null` on the last.
    next: Option<String>,
}

pub async fn page(
    app: &App,
    filter: DeliveryFilter,
    after: Option<&str>,
    take: usize,
) -> Result<DeliveryPage> {
    let query = sql!(SELECT)
        .then_given("AND d.status = ?", filter.status)
        .then_given(
            "AND d.failures > 0 AND d.status = ?",
            (filter.retrying == Some(true)).then_some(DeliveryStatus::Pending),
        )
        .then_given("AND f.alias = ?", filter.form)
        .then_given("AND d.entry_id = ?", filter.entry_id)
        .then_given("AND d.id < ?", after)
        .then(sql!("ORDER BY d.id DESC LIMIT ?", take as i64 + 1));
    let mut deliveries: Vec<Delivery> = query.all(&app.database.reader).await?;
    let has_more = deliveries.len() > take;
    deliveries.truncate(take);
    let next = deliveries.last().filter(|_| has_more).map(|last| last.id.clone());
    Ok(DeliveryPage { deliveries: deliveries.into_iter().map(|it| explained(app, it)).collect(), next })
}

pub async fn find(app: &App, id: &str) -> Result<Delivery> {
    let found = sql!(SELECT).then(sql!("AND d.id = ?", id)).optional(&app.database.reader).await?;
    Ok(explained(app, found.ok_or_else(|| Error::not_found("delivery", id))?))
}

fn explained(app: &App, mut delivery: Delivery) -> Delivery {
    let is_email = matches!(delivery.kind.as_str(), "email" | "autoresponder");
    if is_email && delivery.status == DeliveryStatus::Pending && app.config.smtp_url.is_none() {
        (delivery.detail, delivery.next_attempt_utc) = (super::NO_MAIL_SERVER.into(), None);
    }
    if matches!(delivery.status, DeliveryStatus::Pending | DeliveryStatus::Failed) {
        delivery.advice = super::advice::about(&delivery.detail);
    }
    delivery
}

pub async fn attempts(database: &Database, id: &str) -> sqlx::Result<Vec<Attempt>> {
    sql!("SELECT * FROM attempts WHERE delivery_id = ? ORDER BY id", id).all(&database.reader).await
}

/// Why emails are not getting out, if they are not.
pub async fn email_problem(app: &App) -> sqlx::Result<Option<String>> {
    if app.config.smtp_url.is_none() {
        return Ok(Some(super::NO_MAIL_SERVER.into()));
    }
    let text = "SELECT detail FROM deliveries WHERE lane = ? AND due_utc IS NOT NULL AND failures > 0
        ORDER BY due_utc LIMIT 1";
    Ok(sql!(text, super::queue::EMAIL_LANE).column(&app.database.reader).await?.pop())
}
