//! The ways to a new revision: saving a schema, publishing a draft, restoring an old one, and copying a form.

use super::record::{self, FormRecord};
use super::revisions::{self, Credit};
use super::warnings::{self, Warning};
use super::{destinations, drafts, redaction, source};
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::basics::new_id;
use crate::database::Connection;
use quire_form::Value;
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Serialize, ToSchema)]
pub struct Published {
    #[serde(flatten)]
    pub form: FormRecord,
    /// False if the schema was the published one already.
    pub changed: bool,
    /// What is probably not meant. The form runs.
    pub warnings: Vec<Warning>,
}

/// What the caller believes about the form, so that nobody's work is overwritten.
#[derive(Clone, Copy)]
pub enum Expected {
    Anything,
    NoForm,
    Revision(i64),
}

pub async fn publish(
    app: &App,
    alias: &str,
    text: String,
    author: &str,
    expected: Expected,
) -> Result<Published> {
    record::check_alias(alias)?;
    // The text as it was sent, so that an error's line and column are the author's.
    warnings::lint(app, text.clone()).await?;
    let written = source::parse(&text)?;
    let schema = source::with_alias(written, alias);

    let mut change = app.database.begin_change().await?;
    let existing = record::optional(&mut change, alias).await?;
    check_expectation(expected, alias, existing.as_ref())?;
    let form = existing.map_or_else(|| FormRecord::blank(alias), Ok)?;
    let published = append_if_changed(app, &mut change, form, schema, Credit::to(author)).await?;
    if published.changed {
        change.commit().await?;
    }
    Ok(published)
}

/// `over` is the revision that the caller means to replace, if that came after the draft began.
pub async fn publish_draft(
    app: &App,
    alias: &str,
    version: &str,
    over: Option<i64>,
    author: &str,
) -> Result<Published> {
    let mut change = app.database.begin_change().await?;
    let (mut form, draft) = drafts::hold(&app.database, &mut change, alias, version).await?;
    if over.unwrap_or(draft.base_revision) != form.revision {
        let message = format!("Revision {} was published after this draft began.", form.revision);
        return Err(Error::conflict(message));
    }
    let schema = drafts::schema(&mut change, &form).await?;
    drafts::remove(&mut change, &form).await?;
    form.has_draft.0 = false;
    let credit = Credit { editors: draft.editors, ..Credit::to(author) };
    let published = append_if_changed(app, &mut change, form, schema, credit).await?;
    change.commit().await?;
    Ok(published)
}

async fn append_if_changed(
    app: &App,
    change: &mut Connection,
    mut form: FormRecord,
    mut schema: Value,
    credit: Credit<'_>,
) -> Result<Published> {
    let earlier = revisions::published(change, &form).await?.unwrap_or(Value::Null);
    let warnings = make_ready(app, change, &form, &mut schema, &earlier).await?;
    let changed = !source::is_same(&schema, &earlier);
    if changed {
        revisions::append(change, &mut form, &schema, credit).await?;
    }
    Ok(Published { form, changed, warnings })
}

/// What publishing the draft would warn of. It fails as that would, if the draft cannot run.
pub async fn check_draft(app: &App, alias: &str) -> Result<Vec<Warning>> {
    let mut connection = app.database.reader.acquire().await?;
    let form = record::find(&mut connection, alias).await?;
    let earlier = revisions::published(&mut connection, &form).await?.unwrap_or(Value::Null);
    let mut schema = drafts::schema(&mut connection, &form).await?;
    make_ready(app, &mut connection, &form, &mut schema, &earlier).await
}

/// Puts back the secrets of `earlier` that an export left out, and gives the warnings.
async fn make_ready(
    app: &App,
    connection: &mut Connection,
    form: &FormRecord,
    schema: &mut Value,
    earlier: &Value,
) -> Result<Vec<Warning>> {
    let missing_secrets = redaction::restore_secrets(schema, earlier.clone(), &form.signing_secret);
    let mut warnings = warnings::about(app, connection, form, schema).await?;
    warnings.retain(|warning| !missing_secrets.contains(&warning.path));
    warnings.extend(missing_secrets.into_iter().map(|path| Warning {
        code: "missingSecret",
        path,
        message: "An export leaves this secret out. Write it again.".into(),
    }));
    Ok(warnings)
}

/// The present revision stays in the history, so a restore can be undone by another.
pub async fn restore(app: &App, alias: &str, number: i64, author: &str) -> Result<Published> {
    let mut change = app.database.begin_change().await?;
    let mut form = record::find(&mut change, alias).await?;
    let schema = revisions::schema(&mut change, &form, number).await?;
    let warnings = warnings::about(app, &mut change, &form, &schema).await?;
    let changed = !source::is_same(&schema, &revisions::schema(&mut change, &form, form.revision).await?);
    if changed {
        let credit = Credit { restored_from: Some(number), ..Credit::to(author) };
        revisions::append(&mut change, &mut form, &schema, credit).await?;
        change.commit().await?;
    }
    Ok(Published { form, changed, warnings })
}

/// How a copy begins. That of a form which is not published is always a draft.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    Published,
    /// From the original's draft, if it has one.
    Draft,
}

pub async fn duplicate(app: &App, alias: &str, start: Start, author: &str) -> Result<FormRecord> {
    let mut change = app.database.begin_change().await?;
    let original = record::find(&mut change, alias).await?;
    let alias = record::free_alias_for_copy(&mut change, alias).await?;
    let is_published = start == Start::Published && original.is_published();
    let schema = if is_published {
        revisions::schema(&mut change, &original, original.revision).await?
    } else {
        drafts::schema(&mut change, &original).await?
    };
    let mut copy = FormRecord {
        folder_id: original.folder_id,
        sort_order: original.sort_order,
        settings: original.settings,
        ..FormRecord::blank(&alias)?
    };
    record::save(&mut change, &copy).await?;
    // A rule or a setting may name one of the form's own destinations by its id.
    let (mut schema, mut settings) =
        (as_copy(schema, &alias).to_string(), serde_json::to_string(&copy.settings)?);
    for (old, new) in destinations::copy_own(&mut change, &original.id, &copy.id).await? {
        (schema, settings) = (schema.replace(&old, &new), settings.replace(&old, &new));
    }
    copy.settings.0 = serde_json::from_str(&settings)?;
    let schema = Value::parse(&schema).map_err(anyhow::Error::from)?;
    if is_published {
        revisions::append(&mut change, &mut copy, &schema, Credit::to(author)).await?;
    } else {
        drafts::start(&mut change, &mut copy, &schema, author).await?;
    }
    change.commit().await?;
    Ok(copy)
}

/// Pages keep their ids, which are names within the form that a host's code may use.
fn as_copy(mut schema: Value, alias: &str) -> Value {
    let marked = |name: &Value| Value::from(format!("{} (Copy)", source::text(name)));
    let name = match source::written_name(&schema) {
        Value::Null => marked(&schema["alias"]),
        Value::Object(names) => {
            Value::Object(names.iter().map(|(tag, it)| (tag.clone(), marked(it))).collect())
        }
        name => marked(name),
    };
    source::set(&mut schema, "name", name);
    source::remove(&mut schema, &["id"]);
    for list in [source::WORKFLOWS, source::RULES] {
        for item in source::items_mut(&mut schema, list).filter(|item| !source::get(item, &["id"]).is_null())
        {
            source::set(item, "id", new_id());
        }
    }
    source::with_alias(schema, alias)
}

fn check_expectation(expected: Expected, alias: &str, existing: Option<&FormRecord>) -> Result<()> {
    let message = match (expected, existing) {
        (Expected::NoForm, Some(_)) => record::alias_is_taken(alias).message,
        (Expected::Revision(_), None) => Error::not_found("form", alias).message,
        (Expected::Revision(seen), Some(form)) if seen != form.revision => {
            format!("The form has changed since revision {seen}. It is now at revision {}.", form.revision)
        }
        _ => return Ok(()),
    };
    Err(Error::changed(message))
}
