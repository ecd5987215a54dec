//! One revision of a form, compiled, with all that is needed to take an entry for it.

use super::destinations::{self, Destination};
use super::{old_revision, source};
use super::{record, record::FormRecord, revisions, settings::Settings, templates};
use crate::accounts::users::{self, User};
use crate::basics::error::{Error, Result};
use crate::basics::{compute, time::Time};
use crate::{app::App, database::RawJson};
use anyhow::Context;
use quire_form::{Form, Options, Question, Value};

pub struct Edition {
    pub record: FormRecord,
    pub revision: i64,
    /// The form as the visitor saw it.
    pub seen: Form,
    /// The same questions, with today's rules and workflows.
    pub planner: Form,
    /// As written, with those rules and workflows.
    pub schema: Value,
    pub public_schema: String,
    pub questions: Vec<Question>,
    pub destinations: Vec<Destination>,
    pub users: Vec<User>,
    options: Options,
}

impl Edition {
    /// The questions are those of `revision`, and the rules and workflows those of `rules_of`. Each is the published
    /// one by default.
    pub async fn load(app: &App, alias: &str, revision: Option<i64>, rules_of: Option<i64>) -> Result<Self> {
        let mut snapshot = app.database.begin_snapshot().await?;
        let record = record::find(&mut snapshot, alias).await?;
        if !record.is_published() {
            return Err(Error::not_found("form", alias));
        }
        let (revision, rules_of) = (revision.unwrap_or(record.revision), rules_of.unwrap_or(record.revision));
        let mut seen =
            as_hosted(revisions::schema(&mut snapshot, &record, revision).await?, &record, revision);
        let mut updated = None;
        if revision != rules_of {
            let published = revisions::schema(&mut snapshot, &record, rules_of).await?;
            let mut spliced = old_revision::with_automation_of(&published, seen.clone());
            templates::bundle(&mut snapshot, &mut spliced).await?;
            updated = Some((spliced, published));
        }
        templates::bundle(&mut snapshot, &mut seen).await?;
        let mut destinations = destinations::usable_by(&mut snapshot, &record.id).await?;
        for destination in &mut destinations {
            let mut settings = destination.settings.parse()?;
            templates::inline(&mut snapshot, &mut settings).await?;
            destination.settings = RawJson::of(&settings)?;
        }
        let users = users::all(&mut snapshot).await?;
        snapshot.commit().await?;

        let engine = app.config.engine();
        compute(move || {
            let compile = |schema: &Value| {
                engine
                    .compile(&schema.to_string())
                    .with_context(|| format!("the form \"{}\" cannot run", record.alias))
            };
            let form = compile(&seen)?;
            let (public_schema, questions) = (form.public_schema().to_string(), form.questions("default"));
            let (planner, schema) = match updated {
                None => (form.clone(), seen),
                Some((spliced, published)) => {
                    let later = compile(&published)?.questions("default");
                    let completed = old_revision::with_stand_ins(spliced.clone(), &questions, &later);
                    (compile(&completed).or_else(|_| compile(&spliced))?, spliced)
                }
            };
            let options = match &record.settings.0.staff_locale {
                Some(tag) => engine.options.with_staff_locale(tag),
                None => engine.options,
            };
            Ok(Self {
                record,
                revision,
                seen: form,
                planner,
                schema,
                public_schema,
                questions,
                destinations,
                users,
                options,
            })
        })
        .await?
    }

    /// With the engine's clock stopped, so that every part of an entry has one time.
    pub fn options_at(&self, time: Time) -> Options {
        self.options.clone().at(&time.to_string()).unwrap_or_else(|| self.options.clone())
    }

    pub fn settings(&self) -> &Settings {
        &self.record.settings.0
    }
}

/// With what the server adds to a schema.
pub fn as_hosted(mut schema: Value, form: &FormRecord, revision: i64) -> Value {
    source::set(&mut schema, "revision", revision);
    if source::get(&schema, &["id"]).is_null() {
        source::set(&mut schema, "id", &form.id);
    }
    if source::written_name(&schema).is_null() {
        source::set(&mut schema, "name", &form.alias);
    }
    schema
}
