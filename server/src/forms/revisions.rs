//! Revisions are only ever added.

use super::{record, record::FormRecord, source};
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::basics::{compute, text, time::Time};
use crate::database::{Connection, Database, Labels, RawJson, sql};
use anyhow::Context;
use quire_form::{Form, Value};
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Revision {
    number: i64,
    /// The form's name at the time.
    name: String,
    /// The name of the user or token.
    author: String,
    /// All who saved the draft that it was published from.
    editors: Labels,
    restored_from: Option<i64>,
    created_utc: Time,
}

pub async fn list(connection: &mut Connection, form: &FormRecord) -> sqlx::Result<Vec<Revision>> {
    let text = "SELECT number, name, author, editors, restored_from, created_utc FROM revisions
        WHERE form_id = ? ORDER BY number DESC";
    sql!(text, &form.id).all(connection).await
}

/// It has the form's present alias.
pub async fn schema(connection: &mut Connection, form: &FormRecord, number: i64) -> Result<Value> {
    let stored = sql!("SELECT source FROM revisions WHERE form_id = ? AND number = ?", &form.id, number);
    let stored: Option<RawJson> = stored.column(connection).await?.pop();
    Ok(source::with_alias(stored.ok_or_else(|| Error::not_found("revision", number))?.parse()?, &form.alias))
}

pub async fn published(connection: &mut Connection, form: &FormRecord) -> Result<Option<Value>> {
    if !form.is_published() {
        return Ok(None);
    }
    schema(connection, form, form.revision).await.map(Some)
}

/// The published one and each that has an entry, newest first.
pub async fn in_use(database: &Database, form: &FormRecord) -> sqlx::Result<Vec<i64>> {
    let text = "SELECT DISTINCT revision FROM entries WHERE form_id = ? UNION SELECT ? ORDER BY 1 DESC";
    let numbers: Vec<i64> = sql!(text, &form.id, form.revision).column(&database.reader).await?;
    Ok(numbers.into_iter().filter(|&number| number > 0).collect())
}

pub async fn compiled(app: &App, form: &FormRecord, number: i64) -> Result<Form> {
    let schema = schema(&mut *app.database.reader.acquire().await?, form, number).await?;
    let engine = app.config.engine();
    let compiled = compute(move || engine.compile(&schema.to_string())).await?;
    Ok(compiled.with_context(|| format!("revision {number} cannot run"))?)
}

pub fn name_of(schema: &Value) -> String {
    text::one_line(&source::name(schema, "default"), 200)
}

/// Where a revision comes from.
#[derive(Default)]
pub struct Credit<'a> {
    pub author: &'a str,
    pub editors: Labels,
    pub restored_from: Option<i64>,
}

impl<'a> Credit<'a> {
    pub fn to(author: &'a str) -> Self {
        Self { author, ..Self::default() }
    }
}

/// Saves `form` too, with the new revision as its published one.
pub async fn append(
    change: &mut Connection,
    form: &mut FormRecord,
    schema: &Value,
    credit: Credit<'_>,
) -> Result<()> {
    form.revision += 1;
    form.name = name_of(schema);
    form.updated_utc = Time::now();
    record::save(change, form).await?;
    sql!(
        "INSERT INTO revisions (form_id, number, name, source, author, editors, restored_from, created_utc)"
    )
    .then(sql!("VALUES (?, ?, ?, ?,", &form.id, form.revision, &form.name, schema.to_string()))
    .then(sql!("?, ?, ?, ?)", credit.author, &credit.editors, credit.restored_from, form.updated_utc))
    .run(change)
    .await?;
    Ok(())
}
