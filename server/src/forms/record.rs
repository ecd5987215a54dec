//! A form's row: its alias, its place, and which revision is published.

use super::{destinations, folders, settings::Settings};
use crate::basics::error::{Error, Result};
use crate::basics::{new_id, secrets, time::Time};
use crate::database::{Connection, Database, Flag, Stored, sql};
use crate::entries::deletion;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const LONGEST_ALIAS: usize = 100;
const SELECT: &str =
    "SELECT f.*, (SELECT COUNT(*) FROM drafts WHERE form_id = f.id) AS has_draft FROM forms f";

#[derive(Clone, Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct FormRecord {
    pub id: String,
    pub alias: String,
    pub name: String,
    pub folder_id: Option<String>,
    pub sort_order: i64,
    pub archived: Flag,
    /// The number of the published revision, or 0 for a form that has only a draft.
    pub revision: i64,
    pub has_draft: Flag,
    pub created_utc: Time,
    pub updated_utc: Time,
    #[serde(skip)]
    pub settings: Stored<Settings>,
    #[serde(skip)]
    pub signing_secret: String,
}

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct FormChange {
    /// Pages that use the old alias stop working.
    alias: Option<String>,
    #[serde(default, deserialize_with = "crate::http::given")]
    folder_id: Option<Option<String>>,
    sort_order: Option<i32>,
    archived: Option<bool>,
    /// Each key replaces that setting, and `null` clears it.
    #[schema(value_type = Option<Settings>)]
    settings: Option<serde_json::Map<String, serde_json::Value>>,
}

impl FormRecord {
    pub fn blank(alias: &str) -> Result<Self> {
        Ok(Self {
            id: new_id(),
            alias: alias.into(),
            name: String::new(),
            folder_id: None,
            sort_order: 0,
            archived: Flag(false),
            revision: 0,
            has_draft: Flag(false),
            created_utc: Time::now(),
            updated_utc: Time::now(),
            settings: Default::default(),
            signing_secret: secrets::new_signing_secret()?,
        })
    }

    pub fn is_published(&self) -> bool {
        self.revision > 0
    }
}

pub async fn optional(connection: &mut Connection, alias: &str) -> sqlx::Result<Option<FormRecord>> {
    sql!(format!("{SELECT} WHERE alias = ?"), alias).optional(connection).await
}

pub async fn find(connection: &mut Connection, alias: &str) -> Result<FormRecord> {
    optional(connection, alias).await?.ok_or_else(|| Error::not_found("form", alias))
}

/// Nobody else can change the form or its draft until the transaction ends.
pub async fn find_for_update(
    database: &Database,
    change: &mut Connection,
    alias: &str,
) -> Result<FormRecord> {
    // Unlike `FOR UPDATE`, this lets entries arrive meanwhile.
    let lock = database.pick("", "FOR NO KEY UPDATE");
    sql!(format!("SELECT id FROM forms WHERE alias = ? {lock}"), alias).run(&mut *change).await?;
    find(change, alias).await
}

pub async fn list(database: &Database, archived: bool) -> sqlx::Result<Vec<FormRecord>> {
    let mut forms: Vec<FormRecord> =
        sql!(format!("{SELECT} WHERE archived = ? ORDER BY id"), archived).all(&database.reader).await?;
    forms.sort_by_cached_key(|form| (form.sort_order, form.name.to_lowercase()));
    Ok(forms)
}

pub fn check_alias(alias: &str) -> Result<()> {
    let is_plain = alias.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
    if !is_plain || !(1..=LONGEST_ALIAS).contains(&alias.len()) {
        let rule = format!("Use up to {LONGEST_ALIAS} lower-case letters, digits and hyphens.");
        return Err(Error::invalid(format!("\"{alias}\" cannot be an alias. {rule}")));
    }
    Ok(())
}

/// `alias-copy`, or else `alias-copy-2` and so on.
pub async fn free_alias_for_copy(change: &mut Connection, alias: &str) -> sqlx::Result<String> {
    let mut number = 1;
    loop {
        let ending = if number == 1 { "-copy".into() } else { format!("-copy-{number}") };
        let candidate: String =
            alias.chars().take(LONGEST_ALIAS - ending.len()).chain(ending.chars()).collect();
        if optional(change, &candidate).await?.is_none() {
            return Ok(candidate);
        }
        number += 1;
    }
}

pub async fn update(database: &Database, alias: &str, wanted: FormChange) -> Result<FormRecord> {
    let mut change = database.begin_change().await?;
    let mut form = find_for_update(database, &mut change, alias).await?;
    if let Some(new) = wanted.alias.filter(|new| new != alias) {
        check_alias(&new)?;
        if optional(&mut change, &new).await?.is_some() {
            return Err(alias_is_taken(&new));
        }
        form.alias = new;
    }
    if let Some(folder_id) = wanted.folder_id {
        folders::check_exists(&mut change, folder_id.as_deref()).await?;
        form.folder_id = folder_id;
    }
    if let Some(changes) = wanted.settings {
        let assigns = changes.contains_key("destinations");
        form.settings.0 = form.settings.0.changed(changes)?;
        if assigns {
            destinations::check_assignments(&mut change, &form.id, &form.settings.0.destinations).await?;
        }
    }
    form.sort_order = wanted.sort_order.map_or(form.sort_order, i64::from);
    form.archived = wanted.archived.map_or(form.archived, Flag);
    form.updated_utc = Time::now();
    save(&mut change, &form).await?;
    change.commit().await?;
    Ok(form)
}

pub fn alias_is_taken(alias: &str) -> Error {
    Error::conflict(format!("There is already a form \"{alias}\". It may be archived."))
}

pub async fn save(change: &mut Connection, form: &FormRecord) -> Result<()> {
    let text = "INSERT INTO forms (id, alias, name, folder_id, sort_order, archived, revision, settings,
            signing_secret, created_utc, updated_utc)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET alias = excluded.alias, name = excluded.name, folder_id = excluded.folder_id,
            sort_order = excluded.sort_order, archived = excluded.archived, revision = excluded.revision,
            settings = excluded.settings, updated_utc = excluded.updated_utc";
    let saving = sql!(
        text,
        &form.id,
        &form.alias,
        &form.name,
        form.folder_id.as_ref(),
        form.sort_order,
        form.archived.0,
        form.revision,
        serde_json::to_string(&form.settings)?,
        &form.signing_secret,
        form.created_utc,
        form.updated_utc,
    );
    saving.run(change).await?;
    Ok(())
}

/// The form is archived first, and its entries go a few at a time, so that other forms keep taking theirs.
pub async fn delete(database: &Database, alias: &str) -> Result<()> {
    let mut change = database.begin_change().await?;
    let form = find(&mut change, alias).await?;
    sql!("UPDATE forms SET archived = 1 WHERE id = ?", &form.id).run(&mut *change).await?;
    change.commit().await?;
    deletion::delete_before(database, &form.id, Time(i64::MAX)).await?;
    let mut change = database.begin_change().await?;
    sql!("DELETE FROM forms WHERE id = ?", &form.id).run(&mut *change).await?;
    Ok(change.commit().await?)
}
