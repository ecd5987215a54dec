//! What happened to an entry, in order.

use crate::basics::{new_id, time::Time};
use crate::database::{Connection, Sql, Stored, keyword, sql};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub enum EventType {
    Received,
    Note,
    Spam,
    NotSpam,
    Rule,
    Status,
    Priority,
    Category,
    Assignee,
    Tags,
    Lists,
    ThankYou,
    Notify,
    Skipped,
    Filtered,
    Delivered,
    Retrying,
    Failed,
    Requeued,
    Cancelled,
}
keyword!(EventType);

#[derive(Clone, Serialize, Deserialize)]
pub struct NewEvent(pub EventType, pub String);

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Event {
    pub at_utc: Time,
    #[serde(rename = "type")]
    pub kind: EventType,
    /// A rule's name, a new value, or a cause.
    detail: String,
    /// The user or token that did it.
    pub author: Option<String>,
    delivery_id: Option<String>,
    /// The name of that delivery.
    delivery: Option<String>,
}

pub async fn add(
    change: &mut Connection,
    entry_id: &str,
    events: &[NewEvent],
    author: Option<&str>,
) -> sqlx::Result<()> {
    let row = |NewEvent(kind, detail): &NewEvent| {
        sql!("(?, ?, ?, ?, ?, ?)", entry_id, new_id(), Time::now(), *kind, detail, author)
    };
    let start = "INSERT INTO events (entry_id, id, at_utc, kind, detail, author) VALUES";
    for statement in Sql::for_rows(start, events.iter().map(row).collect(), "") {
        statement.run(&mut *change).await?;
    }
    Ok(())
}

/// Its arrival, its own events and the attempts of its deliveries.
pub async fn of(connection: &mut Connection, entry: &super::Entry) -> sqlx::Result<Vec<Event>> {
    let text = "SELECT id, at_utc, kind, detail, author, NULL AS delivery_id, NULL AS delivery
        FROM events WHERE entry_id = ?
        UNION ALL
        SELECT a.id, a.at_utc, a.outcome, a.detail, NULL, d.id, d.name
        FROM attempts a JOIN deliveries d ON d.id = a.delivery_id WHERE d.entry_id = ?
        ORDER BY 1";
    let first = sql!("SELECT first_events FROM entries WHERE id = ?", &entry.id);
    let first: Option<Stored<Vec<NewEvent>>> = first.column(&mut *connection).await?.pop();
    let received = NewEvent(EventType::Received, format!("Revision {}", entry.revision));
    let at_arrival = |NewEvent(kind, detail)| Event {
        at_utc: entry.submitted_utc,
        kind,
        detail,
        author: None,
        delivery_id: None,
        delivery: None,
    };
    let mut events: Vec<Event> =
        [received].into_iter().chain(first.unwrap_or_default().0).map(at_arrival).collect();
    events.extend(sql!(text, &entry.id, &entry.id).all(connection).await?);
    Ok(events)
}
