use super::attempt::{Phase, Submission};
use super::errors::Errors;
use super::navigation::{Navigation, Position};
use super::{Effect, Issue, Settings, Source, link_values, remote, reported};
use crate::condition::{Meter, Surroundings};
use crate::field::Role;
use crate::schema::{Problem, Schema};
use crate::{build::IS_FULL, random};
use crate::{calendar::Clock, form::State, ids::InstanceId, json::Value, locale::Locale};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Focus {
    Heading,
    Summary,
    /// The first control of a field or row.
    Control(InstanceId),
    /// The text box of its Other choice.
    OtherText(InstanceId),
    AddRow(InstanceId),
    Forward,
}

/// What has to be drawn again.
#[derive(Default)]
pub struct Redraw {
    /// Everything around the fields.
    pub frame: bool,
    pub fields: Vec<InstanceId>,
}

/// One visitor's way through a form.
pub struct Session {
    pub state: State,
    pub navigation: Navigation,
    pub errors: Errors,
    pub submission: Submission,
    /// The names that the host has its own checks for.
    pub(super) host_checks: Value,
    pub(super) start_rows: Value,
    /// The starting answers that a link gave, which a later visit may come without.
    pub(super) from_link: Value,
    /// The hidden fields that only a server's HTML gave.
    pub(super) drawn_hidden_fields: Value,
    /// Entries of a draft or an earlier schema that changed nothing here. A later schema may have a place for them.
    pub(super) unplaced: Vec<(String, Value)>,
    shows_missing: bool,
    /// The form took over a post that the server drew again.
    pub(super) shows_post: bool,
    pub theme: String,
    /// Answers were brought back from a draft.
    pub is_restored: bool,
    /// Where the visitor is in the middle of an edit, which the host's values and errors do not end.
    pub typing_in: Option<InstanceId>,
    /// The passwords that the visitor has asked to see.
    pub revealed: Vec<InstanceId>,
    /// For screen readers, about something that has no message of its own.
    pub announcement: String,

    pub effects: Vec<Effect>,
    pub redraw: Redraw,
    pub focus: Option<Focus>,
}

impl Session {
    pub fn new(schema: Arc<Schema>, settings: &Settings, clock: Clock) -> Self {
        let parameters = &settings.url_parameters;
        let hidden_fields = link_values::hidden_fields(&schema, parameters, &settings.hidden_fields);
        let from_link = link_values::starting_values(&schema, parameters);
        let phrase_books =
            vec![settings.messages.clone(), schema.settings.messages.clone(), settings.translation.clone()];
        let locale = Locale::new(&settings.locale, phrase_books);

        let mut state = State::blank(
            schema,
            Surroundings {
                locale,
                clock,
                context: settings.context.clone(),
                hidden_fields,
                work: Meter::default(),
                labels: Meter::default(),
            },
        );
        state.visit = settings.id.clone() + "-";
        if IS_FULL {
            state.answers.set_seed(&state.schema, Some(random::hash(0, &settings.id)));
        }
        state.restore_all_starts();
        state.start_with(InstanceId::FORM, &from_link);
        for (alias, value) in settings.values.entries() {
            // A host's blank record does not outweigh what the link says.
            if !value.is_blank() || from_link.get(alias).is_none() {
                state.start_with(InstanceId::FORM, &Value::object().with(alias, value));
            }
        }
        Self { from_link, ..Self::of(state, settings) }
    }

    pub fn of(mut state: State, settings: &Settings) -> Self {
        state.update();
        state.visibility.touched.clear();
        state.edited.clear();
        Self {
            navigation: Navigation::start(&state),
            errors: Errors::default(),
            submission: Submission::new(state.surroundings.clock),
            host_checks: settings.checks.clone(),
            start_rows: state.rows_by_group(),
            from_link: Value::object(),
            drawn_hidden_fields: Value::object(),
            revealed: Vec::new(),
            unplaced: Vec::new(),
            shows_missing: false,
            shows_post: false,
            theme: settings.theme.as_deref().unwrap_or(state.schema.settings.theme).into(),
            is_restored: false,
            typing_in: None,
            announcement: String::new(),
            effects: Vec::new(),
            redraw: Redraw::default(),
            focus: None,
            state,
        }
    }

    pub fn locale(&self) -> &Locale {
        &self.state.surroundings.locale
    }

    pub(super) fn emit(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    /// Starts a wait, and gives the ticket that its outcome must carry.
    pub(super) fn begin(&mut self, phase: Phase) -> usize {
        self.submission.phase = phase;
        self.submission.ticket += 1;
        self.redraw.frame = true;
        self.submission.ticket
    }

    pub(super) fn abandon(&mut self) {
        if self.submission.is_busy() {
            self.begin(Phase::Editing);
            self.emit(Effect::Abandon);
        }
    }

    /// Ends an edit, and forgets what it hid.
    pub fn commit(&mut self) {
        let left = self.typing_in.take();
        if IS_FULL {
            // A mask now gives the text its shape, and a lock may close.
            self.redraw.fields.extend(left);
        }
        for id in self.state.visibility.hidden.clone() {
            if !self.state.visibility[id].active && !self.state.schema.settings.keep_hidden_answers {
                self.drop_unplaced(id);
            }
        }
        if self.state.commit() {
            self.emit(Effect::Forgot);
        }
        self.settle();
    }

    /// The field has been answered anew or forgotten, so what it once held must not come back.
    pub(super) fn drop_unplaced(&mut self, mut id: InstanceId) {
        let state = &self.state;
        while IS_FULL && state.answers[id].row != InstanceId::FORM {
            id = state.answers[id].parent;
        }
        if !self.unplaced.is_empty() {
            let sharing = state.with_twins_in_row(id);
            self.unplaced.retain(|(alias, _)| sharing.iter().all(|&id| state.field(id).alias != *alias));
        }
    }

    /// Works out what follows from the latest changes, and notes what to draw again.
    pub fn settle(&mut self) {
        self.state.update();
        if self.typing_in.is_some_and(|id| !self.state.is_shown(id)) {
            return self.commit();
        }
        self.clear_errors_of_edited();
        let mut pages_changed = false;
        for id in std::mem::take(&mut self.state.visibility.touched) {
            self.redraw.frame |= self.errors.refresh(&self.state.at(id), false);
            if id == InstanceId::FORM || self.state.field(id).traits.role == Role::Page {
                pages_changed = true;
            } else {
                self.redraw.fields.push(id);
                self.effects.extend(remote::missing_labels(&self.state.at(id)));
            }
        }
        // The notice of what must be given again follows the edits, up to and including the last.
        self.redraw.frame |= std::mem::replace(&mut self.shows_missing, !self.state.missing.is_empty());
        self.redraw.frame |= self.shows_missing;
        if !self.state.warnings.is_empty() {
            let warnings = std::mem::take(&mut self.state.warnings);
            self.emit(Effect::Warnings { problems: Problem::reports(&warnings) });
        }
        self.redraw.frame |= pages_changed || self.navigation.position == Position::Review;
        if pages_changed && let Some(position) = self.navigation.fallback(&self.state) {
            self.move_to(position);
        }
    }

    /// An edit also answers an error about a row or group that it is in.
    fn clear_errors_of_edited(&mut self) {
        for mut id in std::mem::take(&mut self.state.edited) {
            while id != InstanceId::FORM && !self.errors.all().is_empty() {
                if self.errors.refresh(&self.state.at(id), true) {
                    self.redraw.frame = true;
                    self.redraw.fields.push(id);
                }
                id = self.state.answers[id].parent;
            }
        }
    }

    /// A tab may stay open past midnight, and `today` with it.
    pub fn set_clock(&mut self, clock: Clock) {
        if std::mem::replace(&mut self.state.surroundings.clock, clock).today() != clock.today() {
            self.state.invalidate_subtree(InstanceId::FORM);
            self.settle();
        }
    }

    pub(super) fn move_to(&mut self, position: Position) {
        if position == self.navigation.position {
            return;
        }
        let is_backward = position.order() < self.navigation.position.order();
        self.forget_half_typed_dates();
        self.conceal_passwords();
        // The field that was being typed in is about to go.
        if self.typing_in.take().is_some() {
            self.state.commit();
        }
        self.navigation.move_to(&self.state, position);
        self.errors.change(&mut |issues| issues.retain(Issue::outlasts_its_page));
        (self.is_restored, self.submission.failure) = (false, None);
        (self.redraw.frame, self.focus) = (true, Some(Focus::Heading));
        self.emit(Effect::Page { page: self.navigation.info(&self.state), is_backward });
    }

    pub(super) fn conceal_passwords(&mut self) {
        self.redraw.fields.append(&mut self.revealed);
    }

    /// A control cannot be given half a date, so it would come back empty.
    fn forget_half_typed_dates(&mut self) {
        let Position::Page(page) = self.navigation.position else { return };
        for id in self.state.answers.subtree(page) {
            if self.state.is_half_typed(id) {
                self.state.set_entry(id, Value::Null);
            }
        }
        self.state.update();
    }

    pub(super) fn replace_errors(&mut self, issues: Vec<Issue>) {
        for issue in self.errors.all().iter().chain(&issues) {
            self.redraw.fields.extend(issue.field);
        }
        self.errors.replace(issues);
        self.redraw.frame = true;
    }

    /// Shows errors, on the first page that has one.
    pub(super) fn refuse(&mut self, issues: Vec<Issue>) {
        self.refuse_keeping(issues, Vec::new());
    }

    /// The `earlier` errors stay too, but do not decide the page.
    pub(super) fn refuse_keeping(&mut self, mut issues: Vec<Issue>, mut earlier: Vec<Issue>) {
        if let Some(first) =
            issues.iter().filter_map(|issue| issue.field).map(|id| self.state.answers.page_of(id).0).min()
        {
            self.navigation.is_changing |= self.navigation.position == Position::Review;
            self.move_to(Position::Page(InstanceId(first)));
        }
        issues.append(&mut earlier);
        self.report(issues);
        self.focus = Some(Focus::Summary);
    }

    fn report(&mut self, issues: Vec<Issue>) {
        self.emit(Effect::Invalid { errors: Issue::reports(&issues) });
        self.replace_errors(issues);
    }

    pub fn set_errors(&mut self, errors: &Value, source: Source) {
        let issues = reported::issues(&self.state, errors, source);
        if issues.is_empty() || self.is_done() {
            self.replace_errors(Vec::new());
        } else if self.typing_in.is_some() {
            // Moving the focus would send the next keys nowhere.
            self.report(issues);
        } else {
            if self.submission.phase == Phase::Preparing && issues.iter().any(|it| it.holds_back(&self.state))
            {
                self.abandon();
            }
            self.refuse(issues);
        }
    }

    /// Back to the first page and the starting answers.
    pub fn reset(&mut self) {
        self.abandon();
        self.state.restore_all_starts();
        self.state.invalidate_subtree(InstanceId::FORM);
        self.replace_errors(Vec::new());
        self.state.attached.clear();
        self.unplaced.clear();
        self.conceal_passwords();
        self.commit();
        self.move_to(Position::all(&self.state)[0]);
        self.navigation = Navigation::start(&self.state);
        self.submission.restart(self.state.surroundings.clock);
        self.is_restored = false;
        self.settle();
        self.emit(Effect::Reset);
        self.emit(Effect::Change { field: None, value: Value::Null });
    }

    /// The summary cannot take the focus until the page has stopped being inert.
    pub fn take_focus(&mut self) -> Option<Focus> {
        let must_wait = self.submission.is_sending();
        self.focus.take_if(|focus| !(must_wait && *focus == Focus::Summary))
    }

    /// A lock waits for the edit that brought it on to end, and gives way to an answer that must be put right.
    pub fn is_read_only(&self, id: InstanceId) -> bool {
        let is_wrong = || self.errors.of(id).is_some_and(|issue| issue.source == Source::Schema);
        let is_locked =
            IS_FULL && self.state.visibility[id].locked && self.typing_in != Some(id) && !is_wrong();
        self.state.field(id).read_only || is_locked
    }

    pub fn is_done(&self) -> bool {
        matches!(self.submission.phase, Phase::Done(_))
    }
}
