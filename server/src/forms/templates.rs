//! Email templates that any form may name. A form's own `emailTemplates` come first.

use super::source::{self, EMAIL_TEMPLATES, RULES, WORKFLOWS};
use crate::basics::error::{Error, Result};
use crate::basics::{text, time::Time};
use crate::database::{Connection, Database, RawJson, sql};
use quire_form::Value;
use serde::Serialize;
use std::collections::BTreeSet;
use utoipa::ToSchema;

const LONGEST_HTML: usize = 500_000;

#[derive(Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Template {
    name: String,
    html: String,
    updated_utc: Time,
}

pub async fn all(database: &Database) -> sqlx::Result<Vec<Template>> {
    sql!("SELECT * FROM templates ORDER BY name").all(&database.reader).await
}

async fn optional(connection: &mut Connection, name: &str) -> sqlx::Result<Option<Template>> {
    sql!("SELECT * FROM templates WHERE name = ?", name).optional(connection).await
}

pub async fn find(connection: &mut Connection, name: &str) -> Result<Template> {
    optional(connection, name).await?.ok_or_else(|| Error::not_found("template", name))
}

pub async fn save(database: &Database, name: &str, html: String) -> Result<Template> {
    let template = Template { name: text::name("name", name)?, html, updated_utc: Time::now() };
    if template.html.matches("{body}").count() != 1 || template.html.len() > LONGEST_HTML {
        return Err(Error::invalid("A template is HTML of up to 500 kB that has {body} exactly once."));
    }
    let mut change = database.begin_change().await?;
    let text = "INSERT INTO templates (name, html, updated_utc) VALUES (?, ?, ?)
        ON CONFLICT (name) DO UPDATE SET html = excluded.html, updated_utc = excluded.updated_utc";
    sql!(text, &template.name, &template.html, template.updated_utc).run(&mut *change).await?;
    change.commit().await?;
    Ok(template)
}

pub async fn delete(database: &Database, name: &str) -> Result<()> {
    let mut change = database.begin_change().await?;
    find(&mut change, name).await?;
    let present = "SELECT f.alias, r.source FROM forms f
        JOIN revisions r ON r.form_id = f.id AND r.number = f.revision
        UNION ALL SELECT f.alias, d.source FROM forms f JOIN drafts d ON d.form_id = f.id";
    for (alias, schema) in sql!(present).all::<(String, RawJson)>(&mut *change).await? {
        if lacked_by(&schema.parse()?).contains(name) {
            return Err(Error::conflict(format!("The form \"{alias}\" uses this template.")));
        }
    }
    for (user, settings) in
        sql!("SELECT name, settings FROM destinations").all::<(String, RawJson)>(&mut *change).await?
    {
        if source::get(&settings.parse()?, TEMPLATE).as_str() == Some(name) {
            return Err(Error::conflict(format!("The destination \"{user}\" uses this template.")));
        }
    }
    sql!("DELETE FROM templates WHERE name = ?", name).run(&mut *change).await?;
    Ok(change.commit().await?)
}

/// Copies into the schema each shared template that it names.
pub async fn bundle(connection: &mut Connection, schema: &mut Value) -> sqlx::Result<()> {
    let mut templates = source::get(schema, EMAIL_TEMPLATES).entries().to_vec();
    let own_count = templates.len();
    for name in lacked_by(schema) {
        templates.extend(optional(connection, &name).await?.map(|shared| (name, shared.html.into())));
    }
    if templates.len() > own_count {
        source::set(schema, "emailTemplates", Value::Object(templates));
    }
    Ok(())
}

/// The shared template that `settings` name, if any, in place of its name.
pub async fn inline(connection: &mut Connection, settings: &mut Value) -> sqlx::Result<()> {
    if let Some(shared) = optional(connection, &named_in(settings)).await? {
        source::remove(settings, TEMPLATE);
        source::set(settings, "template", shared.html);
    }
    Ok(())
}

pub fn named_in(settings: &Value) -> String {
    source::text(source::get(settings, TEMPLATE))
}

const TEMPLATE: &[&str] = &["template", "emailtemplate"];

/// The templates that a schema names and does not hold.
fn lacked_by(schema: &Value) -> BTreeSet<String> {
    let (mut names, mut waiting) =
        (BTreeSet::new(), vec![source::get(schema, WORKFLOWS), source::get(schema, RULES)]);
    while let Some(value) = waiting.pop() {
        if let Value::Array(items) = value {
            waiting.extend(items);
        }
        waiting.extend(value.entries().iter().map(|(_, inner)| inner));
        names.extend(source::get(value, TEMPLATE).as_str().map(String::from));
    }
    let own = source::get(schema, EMAIL_TEMPLATES);
    names.retain(|name| !name.contains("{body}") && own[name.as_str()].is_null());
    names
}
