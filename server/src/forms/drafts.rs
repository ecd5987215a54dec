//! Work on a form that visitors do not see yet. Each change names the version that it was made from, so nobody's
//! work is overwritten unseen.

use super::record::{self, FormRecord};
use super::{revisions, source};
use crate::basics::error::{Error, Result};
use crate::basics::{new_id, text, time::Time};
use crate::database::{Connection, Database, Labels, RawJson, sql};
use quire_form::Value;
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct DraftState {
    /// Give it as `If-Match` with the next change.
    pub version: String,
    /// Unlike its alias, this stays the same.
    pub form_id: String,
    /// The revision that was published when the draft began.
    pub base_revision: i64,
    /// The one that is published now, or 0.
    #[sqlx(skip)]
    pub revision: i64,
    /// Who saved it last. `null` if it is the same as the published form.
    pub author: Option<String>,
    /// All who have saved it.
    pub editors: Labels,
    pub updated_utc: Option<Time>,
}

#[derive(Serialize, ToSchema)]
pub struct Draft {
    #[serde(flatten)]
    pub state: DraftState,
    /// It may have errors.
    pub schema: RawJson,
}

impl DraftState {
    /// Where nothing is saved, the published form stands for the draft.
    fn unchanged(form: &FormRecord) -> Self {
        Self {
            version: format!("{}-{}", form.id, form.revision),
            form_id: form.id.clone(),
            base_revision: form.revision,
            revision: form.revision,
            author: None,
            editors: Labels::default(),
            updated_utc: None,
        }
    }
}

async fn state(connection: &mut Connection, form: &FormRecord) -> sqlx::Result<DraftState> {
    let text =
        "SELECT version, form_id, base_revision, author, editors, updated_utc FROM drafts WHERE form_id = ?";
    Ok(match sql!(text, &form.id).optional::<DraftState>(connection).await? {
        Some(stored) => DraftState { revision: form.revision, ..stored },
        None => DraftState::unchanged(form),
    })
}

/// The draft if there is one, or else the published schema.
pub async fn schema(connection: &mut Connection, form: &FormRecord) -> Result<Value> {
    let stored = sql!("SELECT source FROM drafts WHERE form_id = ?", &form.id);
    match stored.column::<RawJson>(&mut *connection).await?.pop() {
        Some(source) => Ok(source::with_alias(source.parse()?, &form.alias)),
        None => revisions::schema(connection, form, form.revision).await,
    }
}

/// The published schema, or the draft of a form that has only that.
pub async fn published_or_only(connection: &mut Connection, form: &FormRecord) -> Result<Value> {
    match revisions::published(connection, form).await? {
        Some(published) => Ok(published),
        None => schema(connection, form).await,
    }
}

pub async fn find(database: &Database, alias: &str) -> Result<Draft> {
    let mut snapshot = database.begin_snapshot().await?;
    let form = record::find(&mut snapshot, alias).await?;
    let (state, schema) = (state(&mut snapshot, &form).await?, schema(&mut snapshot, &form).await?);
    snapshot.commit().await?;
    Ok(Draft { state, schema: RawJson::of(&schema)? })
}

/// Locks the draft, which must be at this version.
pub async fn hold(
    database: &Database,
    change: &mut Connection,
    alias: &str,
    version: &str,
) -> Result<(FormRecord, DraftState)> {
    let form = record::find_for_update(database, change, alias).await?;
    let state = state(change, &form).await?;
    if state.version == version {
        return Ok((form, state));
    }
    Err(Error::changed(match state.author {
        Some(author) => format!("{author} has changed this form since you opened it."),
        None => "This form was published, or its draft was discarded, since you opened it.".into(),
    }))
}

fn read(text: &str, alias: &str) -> Result<Value> {
    match source::parse(text)? {
        written @ (Value::Object(_) | Value::Array(_)) => Ok(source::with_alias(written, alias)),
        _ => Err(Error::invalid("A schema is an object, or a list of steps.")),
    }
}

/// A new form, which is not public.
pub async fn create(database: &Database, alias: &str, text: &str, author: &str) -> Result<DraftState> {
    record::check_alias(alias)?;
    let (schema, mut change) = (read(text, alias)?, database.begin_change().await?);
    if record::optional(&mut change, alias).await?.is_some() {
        return Err(Error::changed(record::alias_is_taken(alias).message));
    }
    let state = start(&mut change, &mut FormRecord::blank(alias)?, &schema, author).await?;
    change.commit().await?;
    Ok(state)
}

/// Saves `form` too, which has no revision.
pub async fn start(
    change: &mut Connection,
    form: &mut FormRecord,
    schema: &Value,
    author: &str,
) -> Result<DraftState> {
    (form.name, form.has_draft.0) = (revisions::name_of(schema), true);
    record::save(change, form).await?;
    write(change, form, DraftState::unchanged(form), schema, author).await
}

pub async fn save(
    database: &Database,
    alias: &str,
    version: &str,
    text: &str,
    author: &str,
) -> Result<DraftState> {
    let (schema, mut change) = (read(text, alias)?, database.begin().await?);
    let (form, earlier) = hold(database, &mut change, alias, version).await?;
    let published = revisions::published(&mut change, &form).await?;
    if published.is_none() {
        let renaming = sql!("UPDATE forms SET name = ? WHERE id = ?", revisions::name_of(&schema), &form.id);
        renaming.run(&mut *change).await?;
    }
    let state = if published.is_some_and(|published| source::is_same(&published, &schema)) {
        remove(&mut change, &form).await?;
        DraftState::unchanged(&form)
    } else {
        write(&mut change, &form, earlier, &schema, author).await?
    };
    change.commit().await?;
    Ok(state)
}

async fn write(
    change: &mut Connection,
    form: &FormRecord,
    mut state: DraftState,
    schema: &Value,
    author: &str,
) -> Result<DraftState> {
    state.editors.add(text::one_line(author, 200));
    (state.version, state.author, state.updated_utc) = (new_id(), Some(author.into()), Some(Time::now()));
    remove(change, form).await?;
    sql!("INSERT INTO drafts (form_id, version, base_revision, source, author, editors, updated_utc) VALUES")
        .then(sql!("(?, ?, ?, ?,", &form.id, &state.version, state.base_revision, schema.to_string()))
        .then(sql!("?, ?, ?)", author, &state.editors, state.updated_utc))
        .run(change)
        .await?;
    Ok(state)
}

pub async fn remove(change: &mut Connection, form: &FormRecord) -> sqlx::Result<()> {
    sql!("DELETE FROM drafts WHERE form_id = ?", &form.id).run(change).await.map(drop)
}

pub async fn discard(database: &Database, alias: &str, version: &str) -> Result<()> {
    let mut change = database.begin().await?;
    let (form, _) = hold(database, &mut change, alias, version).await?;
    if !form.is_published() {
        return Err(Error::conflict("This form has only its draft. Delete the form instead."));
    }
    remove(&mut change, &form).await?;
    Ok(change.commit().await?)
}
