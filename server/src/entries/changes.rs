//! What staff do to an entry.

use super::timeline::{self, EventType, NewEvent};
use super::{Entry, Filing, find, find_for_update};
use crate::accounts::users;
use crate::basics::error::{Error, Result};
use crate::database::{Connection, Flag, Labels, sql};
use crate::{app::App, automation, basics::text, delivery::queue, http::given};
use serde::Deserialize;
use std::collections::HashSet;
use utoipa::ToSchema;

pub const MARKED_BY_STAFF: &str = "staff";
const MOST_LABELS: usize = 100;
const LONGEST_NOTE: usize = 10_000;

#[derive(Clone, Default, Deserialize, ToSchema)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct EntryChange {
    /// `false` restores it, and runs its rules and workflows if they have not run.
    spam: Option<bool>,
    status: Option<String>,
    #[serde(default, deserialize_with = "given")]
    priority: Option<Option<String>>,
    #[serde(default, deserialize_with = "given")]
    category: Option<Option<String>>,
    #[serde(default, deserialize_with = "given")]
    assignee_id: Option<Option<String>>,
    tags: Option<Vec<String>>,
    /// These two leave its other tags as they are.
    add_tags: Option<Vec<String>>,
    remove_tags: Option<Vec<String>>,
    lists: Option<Vec<String>>,
    /// Likewise.
    add_lists: Option<Vec<String>>,
    remove_lists: Option<Vec<String>>,
    /// Added to the timeline.
    note: Option<String>,
}

impl EntryChange {
    pub fn not_spam() -> Self {
        Self { spam: Some(false), ..Self::default() }
    }
}

pub async fn apply(app: &App, id: &str, wanted: EntryChange, author: Option<&str>) -> Result<Entry> {
    let before = find(&mut *app.database.reader.acquire().await?, id).await?;
    let is_restored = wanted.spam == Some(false) && !before.automated.0;
    let consequences = if is_restored { Some(automation::run_again(app, before).await?) } else { None };

    let mut change = app.database.begin().await?;
    let mut entry = find_for_update(&app.database, &mut change, id).await?;
    if let Some(spam) = wanted.spam.filter(|&spam| spam != entry.spam.0) {
        (entry.spam, entry.spam_reason) = (Flag(spam), spam.then(|| MARKED_BY_STAFF.into()));
        let kind = if spam { EventType::Spam } else { EventType::NotSpam };
        let event = NewEvent(kind, entry.spam_reason.clone().unwrap_or_default());
        timeline::add(&mut change, id, &[event], author).await?;
        if spam {
            queue::cancel(
                &mut change,
                queue::DeliveryStatus::Pending,
                sql!("entry_id = ?", id),
                "Its entry was marked as spam.",
            )
            .await?;
        }
    }
    if let Some(consequences) = consequences.filter(|_| !entry.automated.0) {
        (entry.filing, entry.automated) = (consequences.filing, Flag(true));
        timeline::add(&mut change, id, &consequences.events, None).await?;
        queue::add(&app.database, &mut change, &[(id, &consequences.deliveries)]).await?;
    }
    let events = file(&mut change, &mut entry, wanted).await?;
    timeline::add(&mut change, id, &events, author).await?;
    sql!("UPDATE entries SET spam = ?, spam_reason = ?,", entry.spam.0, entry.spam_reason.as_ref())
        .then(sql!(format!("automated = ?, ({}) =", Filing::COLUMNS), entry.automated.0))
        .then_list(entry.filing.params())
        .then(sql!("WHERE id = ?", id))
        .run(&mut *change)
        .await?;
    change.commit().await?;
    app.deliveries_wanted.notify_one();
    Ok(entry)
}

/// Gives an event for each thing that differs afterwards.
async fn file(change: &mut Connection, entry: &mut Entry, wanted: EntryChange) -> Result<Vec<NewEvent>> {
    let (filing, mut events) = (&mut entry.filing, Vec::new());
    if let Some(status) = wanted.status.map(|it| text::name("status", &it)).transpose()?
        && status != filing.status
    {
        events.push(NewEvent(EventType::Status, status.clone()));
        filing.status = status;
    }
    for (kind, wanted, held) in [
        (EventType::Priority, wanted.priority, &mut filing.priority),
        (EventType::Category, wanted.category, &mut filing.category),
    ] {
        let Some(wanted) = wanted else { continue };
        let wanted = wanted.map(|it| text::name(&kind.to_string(), &it)).transpose()?;
        if wanted != *held {
            events.push(NewEvent(kind, wanted.clone().unwrap_or_default()));
            *held = wanted;
        }
    }
    let tags = edited(wanted.tags, &filing.tags, wanted.add_tags, wanted.remove_tags);
    let lists = edited(wanted.lists, &filing.lists, wanted.add_lists, wanted.remove_lists);
    for (kind, wanted, held) in
        [(EventType::Tags, tags, &mut filing.tags), (EventType::Lists, lists, &mut filing.lists)]
    {
        if let Some(wanted) = wanted.map(|names| labels(&kind.to_string(), &names)).transpose()?
            && wanted != *held
        {
            events.push(NewEvent(kind, wanted.0.join(", ")));
            *held = wanted;
        }
    }
    if let Some(assignee_id) = wanted.assignee_id.filter(|id| *id != filing.assignee_id) {
        let users = users::all(change).await?;
        let user = assignee_id.map(|id| {
            users::named(&users, &id).ok_or_else(|| Error::invalid(Error::not_found("user", id).message))
        });
        let user = user.transpose()?;
        events.push(NewEvent(EventType::Assignee, user.map(|user| user.name.clone()).unwrap_or_default()));
        filing.assignee_id = user.map(|user| user.id.clone());
    }
    if let Some(note) = wanted.note {
        if note.trim().is_empty() || note.chars().count() > LONGEST_NOTE {
            return Err(Error::invalid(format!("A note needs 1 to {LONGEST_NOTE} characters.")));
        }
        events.push(NewEvent(EventType::Note, note));
    }
    Ok(events)
}

type Names = Option<Vec<String>>;

/// `None` if no change is asked for.
fn edited(replacement: Names, held: &Labels, added: Names, removed: Names) -> Names {
    if added.is_none() && removed.is_none() {
        return replacement;
    }
    let removed: HashSet<&str> = removed.iter().flatten().map(|name| name.trim()).collect();
    let mut names = replacement.unwrap_or_else(|| held.0.clone());
    names.retain(|name| !removed.contains(name.as_str()));
    names.extend(added.into_iter().flatten());
    Some(names)
}

fn labels(key: &str, names: &[String]) -> Result<Labels> {
    if names.len() > MOST_LABELS {
        return Err(Error::invalid(format!("\"{key}\" can have at most {MOST_LABELS} names.")));
    }
    let mut labels = Labels::default();
    for name in names {
        labels.add(text::name(key, name)?);
    }
    Ok(labels)
}
