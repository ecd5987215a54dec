use super::writer::{NewEntry, Written};
use super::{captcha::Finding, post::Post};
use crate::automation::{self, Consequences};
use crate::basics::{compute, error::Result, new_id, secrets, time::Time};
use crate::database::{Flag, RawJson, Stored};
use crate::entries::changes::{self, EntryChange};
use crate::entries::timeline::{EventType, NewEvent};
use crate::entries::{Entry, listing};
use crate::{app::App, forms::edition::Edition};
use quire_form::{Options, Value, Verdict};
use sha2::{Digest, Sha256};
use std::sync::Arc;

/// A form of this size is checked where its post arrived.
const QUICK_SCHEMA_BYTES: usize = 30_000;

/// A post, and what the engine makes of it.
pub struct Checked {
    pub edition: Arc<Edition>,
    pub post: Post,
    pub options: Options,
    pub verdict: Verdict,
    time: Time,
}

async fn work<T: Send + 'static>(is_quick: bool, work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    if is_quick { Ok(work()) } else { compute(work).await }
}

pub async fn check(edition: Arc<Edition>, mut post: Post) -> Result<Checked> {
    let time = Time::now();
    // The server gives a form no starting answers, so a read-only field has its default.
    let options = edition.options_at(time).with_values(Value::object());
    post.is_quick &= edition.public_schema.len() < QUICK_SCHEMA_BYTES;
    work(post.is_quick, move || {
        let verdict = edition.seen.verify(&post.submission, &options);
        post.uploads.keep_listed(&verdict);
        Checked { edition, post, options, verdict, time }
    })
    .await
}

/// The entry, its files and its deliveries are durable when this gives the submission's id. The verdict must be `ok`.
pub async fn accept(app: &App, checked: &Arc<Checked>) -> Result<String> {
    let (spam_reason, notes) = suspicion(app, checked).await;
    if let Some(reason) = spam_reason {
        tracing::info!(form = checked.edition.record.alias, reason, "a post is taken for spam");
    }
    let for_planning = checked.clone();
    let new = work(checked.post.is_quick, move || new_entry(&for_planning, spam_reason, notes)).await??;
    let (submission_id, uploads) = (new.entry.submission_id.clone(), &checked.post.uploads);
    uploads.store(app).await?;
    match app.writer.write(new).await? {
        Written::New => app.deliveries_wanted.notify_one(),
        Written::Repeat { id, spam_reason: earlier } => {
            // The visitor tried again, and this time nothing was amiss.
            if spam_reason.is_none() && earlier.is_some_and(|reason| reason != changes::MARKED_BY_STAFF) {
                changes::apply(app, &id, EntryChange::not_spam(), None).await?;
            }
            // If this fails, they go within the hour.
            if uploads.count() > 0 && uploads.discard_at(app, Time::now()).await.is_ok() {
                app.cleaning_wanted.notify_one();
            }
        }
    }
    Ok(submission_id)
}

/// Why it is spam, if it is, and what staff may want to know.
async fn suspicion(app: &App, checked: &Checked) -> (Option<&'static str>, Vec<NewEvent>) {
    let (signals, settings) = (&checked.verdict.signals, checked.edition.settings());
    let spam = |reason: &'static str| (Some(reason), vec![NewEvent(EventType::Spam, reason.into())]);
    if signals.honeypot {
        return spam("honeypot");
    }
    if signals.too_fast && settings.spam_if_too_fast {
        return spam("tooFast");
    }
    let Some(captcha) = &settings.captcha else { return (None, Vec::new()) };
    match app.captcha.check(captcha, checked.post.captcha.as_deref()).await {
        Finding::Passed => (None, Vec::new()),
        Finding::Failed => spam("captcha"),
        Finding::Unchecked(reason) => {
            tracing::error!(form = checked.edition.record.alias, reason, "a captcha was not checked");
            (None, vec![NewEvent(EventType::Skipped, format!("The captcha was not checked: {reason}."))])
        }
    }
}

fn new_entry(checked: &Checked, spam_reason: Option<&str>, mut events: Vec<NewEvent>) -> Result<NewEntry> {
    let Checked { edition, post, options, verdict, time } = checked;
    let mut entry = Entry {
        id: new_id(),
        form: edition.record.alias.clone(),
        revision: edition.revision,
        submission_id: verdict.submission_id.clone().unwrap_or_else(|| uuid::Uuid::new_v4().to_string()),
        submitted_utc: *time,
        locale: post.locale(),
        utc_offset: post.utc_offset(),
        values: RawJson::of(&verdict.values)?,
        hidden_fields: RawJson::of(&verdict.hidden_fields)?,
        files: Stored(post.uploads.all().iter().map(|upload| upload.file.clone()).collect()),
        spam: Flag(spam_reason.is_some()),
        spam_reason: spam_reason.map(String::from),
        automated: Flag(spam_reason.is_none()),
        filing: Default::default(),
    };
    let consequences = match spam_reason {
        Some(_) => Consequences::default(),
        None => automation::run(edition, &post.submission, options, &entry),
    };
    entry.filing = consequences.filing;
    events.extend(consequences.events);

    let mut identity = Sha256::new().chain_update(&entry.submission_id).chain_update("\n");
    identity.update(entry.values.text());
    identity.update(entry.hidden_fields.text());
    post.uploads.all().iter().for_each(|upload| identity.update(upload.hash.clone().finalize()));
    Ok(NewEntry {
        form_id: edition.record.id.clone(),
        fingerprint: secrets::digest(identity.finalize()),
        words: listing::searchable_words(&verdict.values, &edition.questions),
        deliveries: consequences.deliveries,
        entry,
        events,
    })
}
