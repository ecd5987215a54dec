//! Staff retry or cancel one delivery.

use super::queue::{self, DeliveryStatus, NewDelivery, Planned};
use crate::basics::error::{Error, Result};
use crate::entries::{self, timeline::EventType};
use crate::{app::App, automation, database::sql};

#[derive(sqlx::FromRow)]
struct Earlier {
    id: String,
    entry_id: String,
    slot: String,
    kind: String,
    name: String,
    address_hash: String,
    status: DeliveryStatus,
}

/// It is planned afresh, so a URL or an address that has been corrected is the one that is used.
pub async fn retry(app: &App, id: &str, author: &str) -> Result<()> {
    let text = "SELECT id, entry_id, slot, kind, name, address_hash, status FROM deliveries
        WHERE entry_id = (SELECT entry_id FROM deliveries WHERE id = ?)";
    let mut siblings: Vec<Earlier> = sql!(text, id).all(&app.database.reader).await?;
    let at = siblings.iter().position(|it| it.id == id).ok_or_else(|| Error::not_found("delivery", id))?;
    let earlier = siblings.remove(at);
    let entry = entries::find(&mut *app.database.reader.acquire().await?, &earlier.entry_id).await?;
    if earlier.status == DeliveryStatus::Delivered {
        return Err(Error::conflict("This has been delivered."));
    }
    let planned = automation::run_again(app, entry).await?.deliveries;
    let NewDelivery { slot, kind, name, planned } =
        successor(&earlier, &siblings, &planned).ok_or_else(|| {
            Error::conflict(format!("The form no longer sends \"{}\" for these answers. If it was renamed, give it that name again.", earlier.name))
        })?;
    let message = match planned {
        Planned::Send(message) => message,
        Planned::Filtered => return Err(Error::conflict("The destination's filter does not hold.")),
        Planned::Skipped(reason) | Planned::Failed(reason) => return Err(Error::conflict(reason)),
    };
    let (now, json) = (app.database.now(), serde_json::to_string(message)?);
    let update =
        sql!("UPDATE deliveries SET slot = ?, kind = ?, name = ?, message = ?,", slot, kind, name, json)
            .then(sql!("target = ?, address_hash = ?,", message.target(), message.address_hash()))
            .then(sql!("lane = ?, status = ?,", queue::lane(slot, message), DeliveryStatus::Pending))
            .then(sql!(format!("failures = 0, failing_since_utc = NULL, holder = NULL, due_utc = {now}")))
            .then(sql!("WHERE id = ? AND status <> ?", id, DeliveryStatus::Delivered))
            .then(sql!(format!("AND (holder IS NULL OR due_utc IS NULL OR due_utc <= {now})")));
    let mut change = app.database.begin().await?;
    if entries::find_for_update(&app.database, &mut change, &earlier.entry_id).await?.spam.0 {
        return Err(Error::conflict("Its entry is spam."));
    }
    if update.run(&mut *change).await? == 0 {
        return Err(Error::conflict("This is being sent now."));
    }
    queue::log_attempt(&mut change, id, EventType::Requeued, &format!("By {author}.")).await?;
    change.commit().await?;
    app.deliveries_wanted.notify_one();
    Ok(())
}

/// Which of today's deliveries is the earlier one, the surest sign first.
fn successor<'a>(
    earlier: &Earlier,
    siblings: &[Earlier],
    planned: &'a [NewDelivery],
) -> Option<&'a NewDelivery> {
    let find = |test: &dyn Fn(&NewDelivery) -> bool| planned.iter().find(|new| test(new));
    let has_its_slot = |new: &NewDelivery| new.slot == earlier.slot;
    let is_destination = |slot: &str| slot.starts_with(&queue::slot_of_destination(""));
    if is_destination(&earlier.slot) {
        let is_free =
            |new: &NewDelivery| is_destination(&new.slot) && siblings.iter().all(|it| it.slot != new.slot);
        // It may have been made again, or the rule that named a missing one may now name another.
        let free: Vec<_> = planned.iter().filter(|new| is_free(new)).collect();
        let replacement =
            free.first().copied().filter(|_| free.len() == 1 && earlier.address_hash.is_empty());
        return find(&has_its_slot)
            .or_else(|| find(&|new| is_free(new) && new.name == earlier.name))
            .or(replacement);
    }
    let goes_like = |new: &NewDelivery, old: &Earlier| match &new.planned {
        Planned::Send(message) => new.kind == old.kind && message.address_hash() == old.address_hash,
        _ => false,
    };
    let is_a_siblings = |new: &NewDelivery| siblings.iter().any(|sibling| goes_like(new, sibling));
    // The engine names a workflow by its position if its author did not, and another may have taken that.
    let is_unnamed =
        earlier.name.strip_prefix("Workflow ").is_some_and(|number| number.parse::<u32>().is_ok());
    let is_known_by_name =
        !is_unnamed && siblings.iter().all(|it| it.name != earlier.name || it.kind != earlier.kind);
    find(&|new| has_its_slot(new) && (is_known_by_name || goes_like(new, earlier)))
        .or_else(|| find(&|new| goes_like(new, earlier) && !is_a_siblings(new)))
        .or_else(|| find(&|new| has_its_slot(new) && !is_a_siblings(new)))
}

pub async fn cancel(app: &App, id: &str, author: &str) -> Result<()> {
    super::log::find(app, id).await?;
    let (mut change, reason) = (app.database.begin().await?, format!("By {author}."));
    for status in [DeliveryStatus::Pending, DeliveryStatus::Failed] {
        if queue::cancel(&mut change, status, sql!("id = ?", id), &reason).await? > 0 {
            return Ok(change.commit().await?);
        }
    }
    Err(Error::conflict("Only a pending or failed delivery can be cancelled."))
}
