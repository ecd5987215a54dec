//! An entry goes with its timeline, its deliveries and their log. Its files follow from the list of discards.

use super::StoredFile;
use crate::basics::time::Time;
use crate::database::{Database, Sql, Stored, sql};
use crate::files::discards;

/// False if there is no such entry.
pub async fn delete(database: &Database, id: &str) -> sqlx::Result<bool> {
    Ok(delete_where(database, sql!("id = ?", id)).await? > 0)
}

/// Gives the number that there were. There must be at least one id.
pub async fn delete_all(database: &Database, ids: &[String]) -> sqlx::Result<usize> {
    delete_where(database, sql!("id IN").then_list(ids)).await
}

/// Gives their number. Each transaction is short, so that new entries need not wait.
pub async fn delete_before(database: &Database, form_id: &str, time: Time) -> sqlx::Result<usize> {
    let mut count = 0;
    loop {
        let some = "id IN (SELECT id FROM entries WHERE form_id = ? AND submitted_utc < ? LIMIT 500)";
        match delete_where(database, sql!(some, form_id, time)).await? {
            0 => return Ok(count),
            more => count += more,
        }
    }
}

async fn delete_where(database: &Database, condition: Sql) -> sqlx::Result<usize> {
    let mut change = database.begin().await?;
    let deleting = sql!("DELETE FROM entries WHERE").then(condition).then(sql!("RETURNING files"));
    let deleted: Vec<Stored<Vec<StoredFile>>> = deleting.column(&mut *change).await?;
    for file in deleted.iter().flat_map(|files| &files.0) {
        discards::add(&mut change, &file.id, Time::now()).await?;
    }
    change.commit().await?;
    Ok(deleted.len())
}
