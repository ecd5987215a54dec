//! Named places to send entries to, for every form or for one.

use super::settings::{Assignment, Settings};
use super::{source, templates};
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::basics::{new_id, secrets, text};
use crate::database::{Connection, Flag, RawJson, Sql, Stored, keyword, sql};
use crate::delivery::queue;
use quire_form::{Options, Report, Value};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const SELECT: &str = "SELECT d.*, f.alias AS form FROM destinations d LEFT JOIN forms f ON f.id = d.form_id";

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub enum DestinationType {
    Email,
    Webhook,
    Slack,
    Teams,
    Discord,
}
keyword!(DestinationType);

#[derive(Clone, Serialize, sqlx::FromRow, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Destination {
    pub id: String,
    #[serde(skip)]
    pub form_id: Option<String>,
    /// The alias of the one form that may use it.
    pub form: Option<String>,
    pub name: String,
    #[serde(rename = "type")]
    pub kind: DestinationType,
    pub settings: RawJson,
    #[sqlx(rename = "condition")]
    pub filter: Option<RawJson>,
    pub automatic: Flag,
    pub enabled: Flag,
    /// With this a webhook's receiver checks its signature.
    pub signing_secret: String,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NewDestination {
    /// What `send_to_integration` calls it. One form's own hides a global one of the same name.
    name: String,
    /// The alias of the one form that may use it. Default: every form.
    form: Option<String>,
    #[serde(rename = "type")]
    kind: DestinationType,
    /// As for a workflow of that type.
    settings: RawJson,
    /// A condition. An entry that does not meet it is logged as `filtered`.
    filter: Option<serde_json::Value>,
    /// It gets every entry, with no rule. Default false.
    automatic: Option<bool>,
    /// Default true.
    enabled: Option<bool>,
}

pub async fn all(connection: &mut Connection) -> sqlx::Result<Vec<Destination>> {
    sql!(format!("{SELECT} ORDER BY d.id")).all(connection).await
}

pub async fn find(connection: &mut Connection, id: &str) -> Result<Destination> {
    let found = sql!(format!("{SELECT} WHERE d.id = ?"), id).optional(connection).await?;
    found.ok_or_else(|| Error::not_found("destination", id))
}

pub async fn usable_by(connection: &mut Connection, form_id: &str) -> sqlx::Result<Vec<Destination>> {
    let text = format!(
        "{SELECT} WHERE d.form_id = ? OR (d.form_id IS NULL
            AND d.name NOT IN (SELECT name FROM destinations WHERE form_id = ?)) ORDER BY d.id"
    );
    sql!(text, form_id, form_id).all(connection).await
}

impl Destination {
    pub fn is_named(&self, name: &str) -> bool {
        self.id == name || self.name == name
    }
}

/// With no `id` it is a new one. `form_id` is that of `wanted.form`.
pub async fn save(app: &App, id: Option<&str>, wanted: NewDestination) -> Result<Destination> {
    let name = text::name("name", &wanted.name)?;
    wanted.filter.as_ref().map_or(Ok(()), check_filter)?;
    let mut change = app.database.begin_change().await?;
    let mut settings = source::parse(wanted.settings.text())?;
    templates::inline(&mut change, &mut settings).await?;
    check_settings(wanted.kind, settings, &app.config.engine().options)?;
    let (id, signing_secret) = match id {
        Some(id) => (id.into(), find(&mut change, id).await?.signing_secret),
        None => (new_id(), secrets::new_signing_secret()?),
    };
    let form_id = match &wanted.form {
        Some(alias) => {
            let id = sql!("SELECT id FROM forms WHERE alias = ?", alias).column(&mut *change).await?.pop();
            Some(id.ok_or_else(|| Error::invalid(Error::not_found("form", alias).message))?)
        }
        None => None,
    };
    if all(&mut change).await?.iter().any(|it| it.id != id && it.name == name && it.form_id == form_id) {
        return Err(Error::conflict(format!("There is already a destination \"{name}\".")));
    }
    let destination = Destination {
        id,
        form_id,
        form: wanted.form,
        name,
        kind: wanted.kind,
        settings: wanted.settings,
        filter: wanted.filter.map(|filter| serde_json::from_str(&filter.to_string())).transpose()?,
        automatic: Flag(wanted.automatic.unwrap_or(false)),
        enabled: Flag(wanted.enabled.unwrap_or(true)),
        signing_secret,
    };
    write(&mut change, &destination).await?;
    if !destination.enabled.0 {
        queue::cancel(
            &mut change,
            queue::DeliveryStatus::Pending,
            waiting_for(&destination.id),
            "Its destination was switched off.",
        )
        .await?;
    }
    change.commit().await?;
    Ok(destination)
}

async fn write(change: &mut Connection, it: &Destination) -> sqlx::Result<()> {
    sql!("DELETE FROM destinations WHERE id = ?", &it.id).run(&mut *change).await?;
    let text = "INSERT INTO destinations (id, form_id, name, kind, settings, condition, automatic, enabled,
        signing_secret) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";
    let (settings, filter) = (it.settings.text(), it.filter.as_ref().map(RawJson::text));
    let (automatic, enabled) = (it.automatic.0, it.enabled.0);
    sql!(
        text,
        &it.id,
        it.form_id.as_ref(),
        &it.name,
        it.kind,
        settings,
        filter,
        automatic,
        enabled,
        &it.signing_secret
    )
    .run(change)
    .await
    .map(drop)
}

pub async fn delete(app: &App, id: &str) -> Result<()> {
    let mut change = app.database.begin_change().await?;
    find(&mut change, id).await?;
    sql!("DELETE FROM destinations WHERE id = ?", id).run(&mut *change).await?;
    forget_assignments(&mut change, id).await?;
    queue::cancel(
        &mut change,
        queue::DeliveryStatus::Pending,
        waiting_for(id),
        "Its destination was deleted.",
    )
    .await?;
    Ok(change.commit().await?)
}

/// Those by its id. One by its name may be meant for a destination that is made again.
async fn forget_assignments(change: &mut Connection, id: &str) -> Result<()> {
    let forms: Vec<(String, Stored<Settings>)> =
        sql!("SELECT id, settings FROM forms").all(&mut *change).await?;
    for (form_id, Stored(mut settings)) in forms {
        if settings.destinations.extract_if(.., |assignment| assignment.name == id).count() > 0 {
            let saving = sql!(
                "UPDATE forms SET settings = ? WHERE id = ?",
                serde_json::to_string(&settings)?,
                form_id
            );
            saving.run(&mut *change).await?;
        }
    }
    Ok(())
}

fn waiting_for(id: &str) -> Sql {
    sql!("slot = ?", queue::slot_of_destination(id))
}

/// Gives each one's id with its copy's.
pub async fn copy_own(
    change: &mut Connection,
    from_form: &str,
    to_form: &str,
) -> Result<Vec<(String, String)>> {
    let mut ids = Vec::new();
    for own in usable_by(change, from_form).await?.into_iter().filter(|it| it.form_id.is_some()) {
        let (id, signing_secret) = (new_id(), secrets::new_signing_secret()?);
        ids.push((own.id.clone(), id.clone()));
        write(change, &Destination { id, form_id: Some(to_form.into()), signing_secret, ..own }).await?;
    }
    Ok(ids)
}

pub async fn check_assignments(
    connection: &mut Connection,
    form_id: &str,
    wanted: &[Assignment],
) -> Result<()> {
    let usable = usable_by(connection, form_id).await?;
    match wanted.iter().find(|assignment| !usable.iter().any(|it| it.is_named(&assignment.name))) {
        Some(unknown) => Err(Error::invalid(Error::not_found("destination", &unknown.name).message)),
        None => Ok(()),
    }
}

/// Lints `part` in a form of its own. It may serve any form, so the fields that it names are not checked.
fn lint_alone(key: &str, part: Value, options: &Options) -> Report {
    let fields = vec![Value::object().with("alias", "qf-none")];
    let schema = Value::object().with("fields", fields).with(key, vec![part]);
    quire_form::lint_with(&schema.to_string(), &[], options)
}

fn refuse_findings(key: &str, report: Report) -> Result<()> {
    let mut problems = report.errors.iter().chain(&report.warnings).map(|finding| &finding.problem);
    match problems.find(|problem| !["unknownField", "neverFires"].contains(&problem.code)) {
        Some(problem) => Err(Error::invalid(format!("{key}: {}", problem.message))),
        None => Ok(()),
    }
}

fn check_settings(kind: DestinationType, settings: Value, options: &Options) -> Result<()> {
    let workflow = Value::object().with("type", kind.to_string()).with("settings", settings);
    refuse_findings("settings", lint_alone("workflows", workflow, options))
}

pub fn check_filter(filter: &serde_json::Value) -> Result<()> {
    let condition = source::parse(&filter.to_string())?;
    let action = Value::object().with("type", "add_tag").with("value", "filter");
    let rule = Value::object().with("conditions", vec![condition]).with("actions", vec![action]);
    refuse_findings("filter", lint_alone("rules", rule, &Options::default()))
}
