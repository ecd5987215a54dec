//! A message with made-up answers: to look at, or to send once. Nothing is stored.

use super::message::Message;
use super::outcome::Ending;
use super::{advice, queue::Job};
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::basics::{compute, new_id, secrets, text, time::Time};
use crate::database::{Flag, Labels, RawJson};
use crate::entries::Entry;
use crate::forms::{catalog, destinations, source, templates};
use anyhow::Context;
use quire_form::Value;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

const SAMPLE_FORM: &str = r#"{"name": "Sample form", "alias": "sample", "fields": [
    {"alias": "name", "label": "Name"}, {"alias": "email", "type": "email", "label": "Email"},
    {"alias": "message", "type": "textarea", "label": "Message"}]}"#;
const SAMPLE_VALUES: &str =
    r#"{"name": "A visitor", "email": "visitor@example.com", "message": "These answers are made up."}"#;

#[derive(Deserialize, ToSchema)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Trial {
    /// A workflow's type.
    #[serde(rename = "type")]
    kind: String,
    /// As for a workflow of that type.
    settings: RawJson,
    /// The alias of the published form whose questions it has. Default: a sample.
    form: Option<String>,
    /// Answers to that form. They are not checked.
    values: Option<RawJson>,
    /// The destination whose secret signs a webhook. Default: the form's, or else a new one.
    destination_id: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub struct EmailPreview {
    subject: String,
    html: String,
    text: String,
}

#[derive(Serialize, ToSchema)]
pub struct TrialOutcome {
    delivered: bool,
    /// Its recipients, or its URL's origin.
    target: String,
    detail: String,
    /// What a failure means, in plain words.
    advice: Option<&'static str>,
}

async fn prepare(app: &App, trial: Trial) -> Result<(Value, Entry, String)> {
    let (mut settings, time) = (source::parse(trial.settings.text())?, Time::now());
    let (form, options, own_templates, mut secret) = match &trial.form {
        Some(alias) => {
            let edition = catalog::edition(app, alias, None).await?;
            let own = source::get(&edition.schema, source::EMAIL_TEMPLATES).clone();
            (edition.planner.clone(), edition.options_at(time), own, edition.record.signing_secret.clone())
        }
        None => {
            let engine = app.config.engine();
            let form = engine.compile(SAMPLE_FORM).context("the sample form cannot run")?;
            (form, engine.options, Value::Null, secrets::new_signing_secret()?)
        }
    };
    let mut connection = app.database.reader.acquire().await?;
    if let Some(id) = &trial.destination_id {
        secret = destinations::find(&mut connection, id).await?.signing_secret;
    }
    if trial.destination_id.is_some() || own_templates[templates::named_in(&settings).as_str()].is_null() {
        templates::inline(&mut connection, &mut settings).await?;
    }
    drop(connection);

    let values = source::parse(trial.values.as_ref().map_or(SAMPLE_VALUES, RawJson::text))?;
    let entry = made_up_entry(&values, time)?;
    let (workflow, submission) =
        (Value::object().with("type", trial.kind).with("settings", settings), entry.as_submission()?);
    let planned = compute(move || form.plan_workflow(&workflow, &submission, &options)).await?;
    Ok((
        planned.map_err(Error::invalid)?.context("a workflow with no condition was not planned")?,
        entry,
        secret,
    ))
}

fn made_up_entry(values: &Value, time: Time) -> Result<Entry> {
    Ok(Entry {
        id: new_id(),
        form: String::new(),
        revision: 0,
        submission_id: uuid::Uuid::new_v4().to_string(),
        submitted_utc: time,
        locale: "en".into(),
        utc_offset: 0,
        values: RawJson::of(values)?,
        hidden_fields: RawJson::of(&Value::object())?,
        files: Default::default(),
        spam: Flag(false),
        spam_reason: None,
        automated: Flag(false),
        filing: Default::default(),
    })
}

pub async fn preview(app: &App, trial: Trial) -> Result<EmailPreview> {
    let (planned, entry, secret) = prepare(app, trial).await?;
    match Message::from_plan(&planned, &entry, &secret) {
        Message::Email(email) => {
            Ok(EmailPreview { subject: email.subject, html: email.html, text: email.text })
        }
        Message::Request(_) => Err(Error::invalid("Only an email has a preview.")),
    }
}

/// A receiver can tell it from a visitor's: by its subject, or by `test` in a webhook's payload.
pub async fn send(app: &App, trial: Trial) -> Result<TrialOutcome> {
    let (mut planned, entry, secret) = prepare(app, trial).await?;
    let kind = source::text(&planned["type"]);
    if kind == "webhook" {
        let payload = planned["payload"].clone().with("test", true);
        source::set(&mut planned, "payload", payload);
    }
    let mut message = Message::from_plan(&planned, &entry, &secret);
    if let Message::Email(email) = &mut message {
        email.subject.insert_str(0, "[Test] ");
    }
    let job = Job {
        id: new_id(),
        entry_id: entry.id,
        kind,
        lane: String::new(),
        holder: String::new(),
        failures: 0,
        failing_since_utc: None,
        reached: Labels::default(),
        message: serde_json::to_string(&message)?,
    };
    let outcome = app.sender.send(&app.files, &job).await;
    let (delivered, detail) = (outcome.ending == Ending::Delivered, text::one_line(&outcome.detail, 1000));
    let advice = advice::about(&detail).filter(|_| !delivered);
    Ok(TrialOutcome { delivered, target: message.target(), detail, advice })
}
