//! The numbered changes to the tables. One that was released is never edited.

use super::{Connection, Database, sql};
use anyhow::{Context, ensure};

const MIGRATIONS: [&str; 2] =
    [include_str!("../../migrations/0001_start.sql"), include_str!("../../migrations/0002_drafts.sql")];
pub const LATEST: usize = MIGRATIONS.len();

/// Runs in the caller's transaction, so a failure changes nothing.
pub async fn up_to(database: &Database, change: &mut Connection, wanted: usize) -> anyhow::Result<()> {
    // Instances that start together take turns.
    let lock = database.pick("SELECT 1", "SELECT 1 FROM pg_advisory_xact_lock(487233541221)");
    sql!(lock).run(&mut *change).await?;
    sql!("CREATE TABLE IF NOT EXISTS migrations (number BIGINT PRIMARY KEY)").run(&mut *change).await?;
    let present = version(change).await?;
    ensure!(
        present <= LATEST,
        "the database has format {present}, from a newer quire-server. This one reads up to format {LATEST}"
    );
    for (at, migration) in MIGRATIONS.into_iter().enumerate().take(wanted).skip(present) {
        let migrating = sqlx::raw_sql(migration).execute(&mut *change);
        migrating.await.with_context(|| format!("cannot bring the database to format {}", at + 1))?;
        sql!("INSERT INTO migrations (number) VALUES (?)", at as i64 + 1).run(&mut *change).await?;
    }
    Ok(())
}

pub async fn version(connection: &mut Connection) -> anyhow::Result<usize> {
    Ok(sql!("SELECT COALESCE(MAX(number), 0) FROM migrations").number(connection).await?.try_into()?)
}
