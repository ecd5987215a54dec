//! Keeps editions compiled. Each use asks the database whether anything has changed, so instances agree at once.

use super::edition::Edition;
use crate::database::{Database, in_time, sql};
use crate::{app::App, basics::error::Result};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

/// Of the schemas that are kept. Compiled, they take some tens of times as much.
const MOST_BYTES: usize = 2 << 20;

#[derive(Default)]
pub struct Catalog {
    shelf: Mutex<Shelf>,
    /// Many visitors may want a form at the moment that it changes, and it is compiled for the first.
    loading: tokio::sync::Mutex<()>,
    /// When the database was last asked for its generation, and what it said.
    asked: tokio::sync::Mutex<Option<(Instant, i64)>>,
}

type Key = (String, Option<i64>);

#[derive(Default)]
struct Shelf {
    generation: i64,
    bytes: usize,
    editions: HashMap<Key, Arc<Edition>>,
}

impl Catalog {
    /// Callers who were all waiting before the question went out share its answer.
    async fn generation(&self, database: &Database) -> sqlx::Result<i64> {
        let arrival = Instant::now();
        let mut asked = self.asked.lock().await;
        if let Some((_, generation)) = asked.filter(|&(time, _)| time > arrival) {
            return Ok(generation);
        }
        let time = Instant::now();
        let generation = sql!("SELECT number FROM generation").number(&database.reader).await?;
        *asked = Some((time, generation));
        Ok(generation)
    }

    fn shelf(&self, generation: i64) -> MutexGuard<'_, Shelf> {
        let mut shelf = self.shelf.lock().unwrap_or_else(PoisonError::into_inner);
        if shelf.generation != generation {
            *shelf = Shelf { generation, ..Shelf::default() };
        }
        shelf
    }

    fn kept(&self, generation: i64, key: &Key) -> Option<Arc<Edition>> {
        self.shelf(generation).editions.get(key).cloned()
    }

    fn keep(&self, generation: i64, key: Key, edition: Arc<Edition>) {
        let mut shelf = self.shelf(generation);
        if shelf.bytes > MOST_BYTES {
            *shelf = Shelf { generation, ..Shelf::default() };
        }
        shelf.bytes += edition.public_schema.len();
        shelf.editions.insert(key, edition);
    }
}

/// With no `revision`, the published one. The form may be archived.
pub async fn edition(app: &App, alias: &str, revision: Option<i64>) -> Result<Arc<Edition>> {
    in_time(kept_or_loaded(app, alias, revision)).await
}

async fn kept_or_loaded(app: &App, alias: &str, revision: Option<i64>) -> Result<Arc<Edition>> {
    let generation = app.catalog.generation(&app.database).await?;
    let (catalog, key) = (&app.catalog, (alias.to_owned(), revision));
    if let Some(edition) = catalog.kept(generation, &key) {
        return Ok(edition);
    }
    let _turn = catalog.loading.lock().await;
    if let Some(edition) = catalog.kept(generation, &key) {
        return Ok(edition);
    }
    let edition = Arc::new(Edition::load(app, alias, revision, None).await?);
    catalog.keep(generation, key, edition.clone());
    Ok(edition)
}
