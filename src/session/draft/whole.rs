//! Saving and opening a whole draft: the answers, the page and the last request.

use super::merge::{Versions, merged};
use super::restore::with_numbers_read;
use crate::form::{MISSING_PREFIX, Secrets};
use crate::ids::{FieldId, InstanceId};
use crate::session::protocol::{DraftRequest, DraftUpdate};
use crate::session::{Position, Session};
use crate::{build::IS_FULL, json::Value, locale::Locale};

const VERSION: i64 = 1;

impl Session {
    /// This tab's own answers and place, whatever is stored.
    pub fn snapshot(&self, secrets: Secrets) -> Value {
        let state = &self.state;
        let has_secrets = state.schema.fields.iter().any(|field| field.is_secret());
        let keeps_request = secrets == Secrets::Included || !has_secrets;
        let mut link = self.from_link.entries().to_vec();
        link.retain(|(alias, _)| state.find(alias).is_some_and(|id| !state.is_secret(id)));
        let shuffles = IS_FULL && state.schema.fields.iter().any(|field| field.shuffles);
        let order = Value::object();
        let order = if shuffles { order.with("seed", state.answers.seed()) } else { order };
        order
            .with("version", VERSION)
            .with("link", Value::Object(link))
            .with("page", self.navigation.position.id(state))
            .with("locale", &self.locale().tag)
            .with("elapsedMs", state.surroundings.clock.utc_ms - self.submission.started_ms)
            .with("answers", state.changed_entries(InstanceId::FORM, &self.start_rows, secrets))
            .with("request", if keeps_request { &self.submission.last_body } else { &Value::Null })
    }

    /// What takes the place of `stored`.
    pub fn draft(&self, DraftRequest { stored, synced, lifetime_ms }: &DraftRequest) -> DraftUpdate {
        let mut draft = self.snapshot(Secrets::LeftOut);
        let mine = draft["answers"].clone();
        let mut id = Value::from(format!("{}{}", self.state.visit, self.state.surroundings.clock.utc_ms));
        if let Some(mut theirs) = self.answers_in(stored) {
            // In a draft that was started anew, an absent answer was never given, rather than taken back.
            if stored["id"] != synced["id"] {
                for (alias, entry) in mine.entries() {
                    if theirs.get(alias).is_none() {
                        theirs.push_entry(alias, entry.clone());
                    }
                }
            }
            let versions = Versions { base: &synced["answers"], mine: &mine, theirs: &theirs };
            draft.set("answers", merged(&self.state.schema, FieldId::FORM, versions, &self.start_rows));
            if draft["request"].is_null() && !self.state.schema.fields.iter().any(|field| field.is_secret()) {
                draft.set("request", stored["request"].clone());
            }
            id = stored["id"].clone();
        }
        let is_untouched = draft["answers"].is_blank() && self.navigation.previous(&self.state).is_none();
        let expires = self.state.surroundings.clock.utc_ms.saturating_add(lifetime_ms.unwrap_or(0));
        let draft = draft.with("id", &id).with("expires", expires);
        DraftUpdate {
            draft: if self.is_done() || is_untouched { Value::Null } else { draft },
            synced: Value::object().with("id", id).with("answers", mine),
        }
    }

    /// Restores what still fits, and gives the first `synced`. `None` for a draft that is expired or cannot be read.
    pub fn restore(&mut self, stored: &Value) -> Option<Value> {
        let theirs = self.answers_in(stored)?;
        self.start_as_linked(&stored["link"]);
        // The visitor may already have typed into server-rendered HTML.
        let mine = self.state.changed_entries(InstanceId::FORM, &self.start_rows, Secrets::LeftOut);
        let versions = Versions { base: &Value::Null, mine: &mine, theirs: &theirs };
        let mut answers = merged(&self.state.schema, FieldId::FORM, versions, &self.start_rows);
        if self.shows_post {
            // Its rows are the draft's own, under other keys.
            mine.entries().iter().for_each(|(alias, entry)| answers.set(alias, entry.clone()));
        }
        self.state.restore_entries(InstanceId::FORM, &answers, Secrets::LeftOut);
        self.resume_at(stored);
        self.note_unplaced(stored);
        let restored = self.state.changed_entries(InstanceId::FORM, &self.start_rows, Secrets::LeftOut);
        self.is_restored = restored
            .entries()
            .iter()
            .any(|(alias, entry)| !alias.starts_with(MISSING_PREFIX) && mine.get(alias) != Some(entry));
        Some(Value::object().with("id", &stored["id"]).with("answers", theirs))
    }

    /// Carries on from the [`Self::snapshot`] of the form that this one replaces.
    pub fn succeed_to(&mut self, snapshot: &Value) {
        let answers = self.answers_in_own_language(snapshot);
        self.state.restore_entries(InstanceId::FORM, &answers, Secrets::Included);
        self.resume_at(snapshot);
        self.note_unplaced(snapshot);
    }

    /// Digits are not kept from another language, since only a field could say whether they are a number.
    fn note_unplaced(&mut self, snapshot: &Value) {
        let placed = self.state.changed_entries(InstanceId::FORM, &self.start_rows, Secrets::Included);
        let is_same_language = snapshot["locale"].text() == self.locale().tag;
        self.unplaced = snapshot["answers"].entries().to_vec();
        let state = &self.state;
        let was_refused = |id| state.is_read_only(id) || state.is_secret(id);
        self.unplaced.retain(|(alias, entry)| {
            (is_same_language || !entry.to_string().bytes().any(|byte| byte.is_ascii_digit()))
                && placed.get(alias).is_none()
                && !state.find(alias).is_some_and(was_refused)
        });
    }

    fn start_as_linked(&mut self, link: &Value) {
        for (alias, value) in link.entries() {
            let Some(id) = self.state.answer_named(InstanceId::FORM, alias) else { continue };
            let is_untouched = self.state.holds(id, self.state.start_value(id));
            if self.state.field(id).url_parameter.is_some()
                && self.state.answers[id].starting.is_none()
                && is_untouched
            {
                self.state.start_with(InstanceId::FORM, &Value::object().with(alias, value));
                self.from_link.push_entry(alias, value.clone());
            }
        }
    }

    /// `None` for a draft that is expired or cannot be read.
    fn answers_in(&self, stored: &Value) -> Option<Value> {
        let now = self.state.surroundings.clock.utc_ms;
        if stored["version"].integer() != Some(VERSION) || stored["expires"].integer() <= Some(now) {
            return None;
        }
        Some(self.answers_in_own_language(stored))
    }

    fn answers_in_own_language(&self, snapshot: &Value) -> Value {
        let typed_in = Locale::new(&snapshot["locale"].text(), Vec::new());
        if typed_in.tag == self.locale().tag {
            return Value::Object(snapshot["answers"].entries().to_vec());
        }
        with_numbers_read(&self.state.schema, FieldId::FORM, &snapshot["answers"], &typed_in)
    }

    fn resume_at(&mut self, draft: &Value) {
        if IS_FULL && let Some(seed) = draft.get("seed") {
            self.state.answers.set_seed(&self.state.schema, seed.integer().map(|seed| seed as usize));
        }
        self.state.update();
        // No edit hid these, so what the draft holds for them stays.
        self.state.visibility.hidden.clear();
        self.navigation.position = Position::all(&self.state)[0];
        if let Some(position) = Position::with_id(&self.state, &draft["page"].text()) {
            self.navigation.move_to(&self.state, position);
        }
        let now = self.state.surroundings.clock.utc_ms;
        self.submission.started_ms = now - draft["elapsedMs"].integer().unwrap_or(0).clamp(0, now.max(0));
        self.submission.last_body = draft["request"].clone();
    }
}
