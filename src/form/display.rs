//! A field as its type and its conditions see it: its answer, and its words as a visitor reads them.

use super::{Flaw, Scope};
use crate::build::{HAS_ENGINE, IS_FULL};
use crate::condition::{Facts, Meter, Surroundings};
use crate::field::{self, Carried, Choice, Converted, Place, Question, Reading, Role, Violation};
use crate::ids::{InstanceId, Pick, Reference};
use crate::rules::Tokens;
use crate::{json::Value, limits, markup, random, words};
use std::borrow::Cow;

/// How much of an answer goes into a text.
#[derive(Clone, Copy)]
struct Piping {
    /// An option's label may hold a token for a choice, whose label may hold one too, and so on in a circle.
    depth: usize,
    most_bytes: usize,
}

impl Piping {
    const WHOLE: Self = Self { depth: 2, most_bytes: usize::MAX };
    /// A label is repeated in each row and each error.
    const LABEL: Self = Self { most_bytes: limits::PIPED_BYTES, ..Self::WHOLE };
}

/// A group's label that is longer than this does not name its rows.
const LONGEST_ROW_NAME: usize = 60;

/// What writing one item of an answer costs, besides its text.
const ITEM_COST: usize = 100;

impl Scope<'_> {
    pub fn tokens<'t>(&'t self, submitted_utc: &'t str) -> Tokens<'t> {
        Tokens { schema: self.schema, row: self.field().row, facts: self, submitted_utc }
    }

    pub fn read(&self, entry: &Value) -> Reading {
        field::read(&*self.field().kind, entry, self)
    }

    /// What its own entry means, whether or not it is active.
    pub fn held_reading(&self) -> Reading {
        match self.instance().flaw {
            Some(Flaw::HalfTyped) => field::unreadable(self.field()),
            _ if HAS_ENGINE && self.instance().is_verbatim => self.instance().entry.clone().into(),
            _ => self.read(&self.instance().entry),
        }
    }

    /// The entry that the host means by `value`, or as much of it as the field can show.
    pub fn convert(&self, value: &Value) -> Converted {
        field::convert(&*self.field().kind, value, self.field(), self.surroundings.clock)
    }

    /// An optional radio or rating that has an answer.
    pub fn can_be_cleared(&self) -> bool {
        let field = self.field();
        field.traits.needs_clearing && !self.is_fixed() && !self.is_required() && !self.entry().is_blank()
    }

    pub(super) fn piped_into_label(&self, name: &str) -> Option<String> {
        self.piped_within(name, Piping::LABEL)
    }

    fn piped_within(&self, name: &str, piping: Piping) -> Option<String> {
        match self.schema.resolve_token(name, self.field().row) {
            Some(reference) => Some(self.shown_answers(reference, piping)),
            None => self.tokens("").get(name),
        }
    }

    fn shown_answers(&self, reference: Reference, piping: Piping) -> String {
        let (mut text, work) = (String::new(), self.meter_for(piping));
        let Some(depth) = piping.depth.checked_sub(1) else { return text };
        if work.has_run_out() {
            return "…".into();
        }
        self.answers.each_instance(self.schema, reference, self.id, &mut |id| {
            if work.spend(|| 2) && text.len() <= piping.most_bytes {
                self.at(id).holder(reference).push_answer(
                    &mut text,
                    reference.picks.item,
                    Piping { depth, ..piping },
                );
            }
        });
        if text.len() > piping.most_bytes {
            text.truncate(words::start(&text, piping.most_bytes).len());
            text.push('…');
        }
        text
    }

    fn meter_for(&self, piping: Piping) -> &Meter {
        if piping.most_bytes == Piping::WHOLE.most_bytes {
            &self.surroundings.work
        } else {
            &self.surroundings.labels
        }
    }

    fn push_answer(&self, text: &mut String, pick: Option<Pick>, piping: Piping) {
        if self.field().traits.nests() {
            return self.push_nested_answers(text, piping);
        }
        let is_numbered = IS_FULL && self.field().traits.is_ordered && pick.is_none();
        for (at, item) in Pick::among(pick, self.value().items()).iter().enumerate() {
            if text.len() > piping.most_bytes || self.meter_for(piping).has_run_out() {
                return;
            }
            let mut shown = self.shown_item_within(item, piping);
            if is_numbered {
                shown = format!("{}. {shown}", at + 1);
            }
            let cost =
                || ITEM_COST + if item.is_scalar() { 3 * shown.len() } else { item.size() + shown.len() };
            if self.meter_for(piping).spend(cost) {
                words::push_listed(text, &shown);
            }
        }
    }

    /// The answers of a matrix mean nothing without their questions.
    fn push_nested_answers(&self, text: &mut String, piping: Piping) {
        for field in self.nested_fields() {
            if text.len() > piping.most_bytes || !self.meter_for(piping).spend(|| ITEM_COST) {
                return;
            }
            let mut answer = String::new();
            field.push_answer(&mut answer, None, piping);
            if field.field().is_line && !answer.is_empty() {
                let written = self.surroundings.locale.pick(&field.field().label);
                let label = words::fill(written, &mut |name| {
                    field.piped_within(name, Piping { depth: piping.depth, ..Piping::LABEL })
                });
                let label = if label.is_empty() { &field.field().alias } else { &label };
                answer =
                    format!("{} {answer}", self.surroundings.locale.say_with("lead", &[("label", label)]));
            }
            if !answer.is_empty() && !field.field().unseen {
                words::push_listed(text, &answer);
            }
        }
    }

    /// The label, with the rows and nested groups that it is in, up to the row `outer`.
    pub fn label_within(&self, outer: InstanceId) -> String {
        let (mut rows, mut row) = (String::new(), self.instance().row);
        if row == self.id {
            row = self.answers[self.instance().parent].row;
        }
        while IS_FULL && row != outer && row != InstanceId::FORM {
            let label = self.at(row).label();
            rows =
                if rows.is_empty() || label.is_empty() { label + &rows } else { format!("{label}, {rows}") };
            row = self.answers[self.answers[row].parent].row;
        }
        let label = Some(self.label()).filter(|label| !label.is_empty() || !self.field().traits.nests());
        let label = label.unwrap_or_else(|| self.field().alias.clone());
        if rows.is_empty() { label } else { format!("{label} ({rows})") }
    }

    fn shown_item_within(&self, item: &Value, piping: Piping) -> String {
        let shown = self.bare_item(item, piping);
        let piped = |text| {
            let piping = Piping { depth: piping.depth, ..Piping::LABEL };
            words::fill(self.surroundings.locale.pick(text), &mut |name| self.piped_within(name, piping))
        };
        match &self.field().affixes[..] {
            [prefix, suffix] if IS_FULL => field::affixes::joined(&piped(prefix), &shown, &piped(suffix)),
            _ => shown,
        }
    }

    fn bare_item(&self, item: &Value, piping: Piping) -> String {
        let (field, locale) = (self.field(), &self.surroundings.locale);
        if let Some(written) = field.option(item).and_then(Choice::written_label) {
            return words::fill(locale.pick(written), &mut |name| {
                self.piped_within(name, Piping { depth: piping.depth, ..Piping::LABEL })
            });
        }
        if let Some(shown) = field.kind.show(item, self) {
            return shown;
        }
        match item {
            Value::Bool(ticked) => locale.say(if *ticked { "yes" } else { "no" }),
            // A little more than fits, so that it is seen to be cut.
            Value::String(text) => words::start(text, piping.most_bytes.saturating_add(4)).into(),
            _ if item.is_scalar() => item.text(),
            _ if item["label"].is_scalar() => item["label"].text(),
            _ => item.to_string(),
        }
    }

    pub fn violation(&self) -> Option<Box<Violation>> {
        let derived = self.derived();
        if derived.active && self.field().traits.nests() {
            return self.nested_violation();
        }
        derived.active.then(|| field::violation(&*self.field().kind, &derived.reading, self).err())?
    }
}

/// Under this, `Answers::remote_labels` has the label of a value.
pub fn label_key(source: &str, value: &Value) -> String {
    format!("{source}\n{}", value.text())
}

impl Place for Scope<'_> {
    fn question(&self) -> &Question {
        self.field()
    }

    fn entry(&self) -> &Value {
        &self.instance().entry
    }

    fn value(&self) -> &Value {
        Scope::value(self)
    }

    fn piped(&self, name: &str) -> Option<String> {
        self.piped_within(
            name,
            if self.schema.is_repeated(self.instance().field) { Piping::LABEL } else { Piping::WHOLE },
        )
    }

    fn text(&self, text: &Value) -> String {
        words::fill(self.surroundings.locale.pick(text), &mut |name| self.piped_into_label(name))
    }

    fn label(&self) -> String {
        let (field, locale) = (self.field(), &self.surroundings.locale);
        if IS_FULL && field.traits.role == Role::Row {
            let name = if field.label.is_null() {
                self.at(self.instance().parent).label()
            } else {
                self.text(&field.label)
            };
            if field.traits.is_nested {
                return name;
            }
            let is_paragraph = field.label.is_null() && name.chars().count() > LONGEST_ROW_NAME;
            let name = if is_paragraph { locale.say("entry") } else { name };
            return locale
                .say_with("row", &[("label", &name), ("number", &(self.instance().index + 1).to_string())]);
        }
        let label = if field.is_tick_box() {
            let written = if field.label.is_null() { &field.content } else { &field.label };
            words::fill(&markup::plain_text(locale.pick(written)), &mut |name| self.piped_into_label(name))
        } else {
            self.text(&field.label)
        };
        if label.is_empty() && field.traits.has_value() && !field.traits.nests() {
            field.alias.clone()
        } else {
            label
        }
    }

    fn full_label(&self) -> String {
        self.label_within(InstanceId::FORM)
    }

    fn shown_answer(&self) -> String {
        let mut text = String::new();
        self.push_answer(&mut text, None, Piping::WHOLE);
        text
    }

    fn shown_item(&self, item: &Value) -> String {
        self.shown_item_within(item, Piping::WHOLE)
    }

    fn is_locked(&self) -> bool {
        self.derived().locked
    }

    fn is_required(&self) -> bool {
        !(IS_FULL && self.is_locked()) && self.field().asks_for_answer(self)
    }

    fn carried(&self) -> Option<&Carried> {
        self.derived().carried.get()
    }

    fn random_place(&self, name: &str) -> Option<usize> {
        let seed = self.answers.seed().filter(|_| IS_FULL)?;
        Some(random::hash(random::hash(seed, &self.field().alias), name))
    }

    fn remote_label(&self, value: &Value) -> &Value {
        /// Each label is searched for, so those of a longer list are looked up instead.
        const MOST_LABELLED: usize = 100;
        if !IS_FULL {
            return &Value::Null;
        }
        match self.entry().items().iter().take(MOST_LABELLED).find(|chosen| chosen["value"] == *value) {
            Some(chosen) if !chosen["label"].is_blank() => &chosen["label"],
            _ => {
                let source = self.field().options.source.as_deref().unwrap_or_default();
                &self.answers.remote_labels[&label_key(source, value)]
            }
        }
    }
}

impl Facts for Scope<'_> {
    fn surroundings(&self) -> &Surroundings {
        self.surroundings
    }

    fn answer_as_shown(&self, reference: Reference) -> String {
        self.shown_answers(reference, Piping::WHOLE)
    }

    fn answer(&self, reference: Reference) -> Option<Cow<'_, Value>> {
        let is_column = self.schema.is_column(reference);
        let (mut single, mut column, work) = (None, Vec::new(), &self.surroundings.work);
        if work.has_run_out() {
            return None;
        }
        self.answers.each_instance(self.schema, reference, self.id, &mut |id| {
            let (holder, pick) = (self.at(id).holder(reference), reference.picks.item);
            if is_column && work.spend(|| 1 + holder.value().size()) {
                let value = holder.value_for_readers();
                column.extend(Pick::among(pick, value.items()).iter().filter(|it| !it.is_blank()).cloned());
            } else if !is_column && holder.derived().active {
                let picked = || Pick::among(pick, holder.value().items()).first().unwrap_or(&Value::Null);
                single =
                    Some(if pick.is_some() { Cow::Borrowed(picked()) } else { holder.value_for_readers() });
            }
        });
        if is_column { Some(Cow::Owned(column.into())) } else { single }
    }

    fn is_active(&self, reference: Reference) -> bool {
        let mut is_active = false;
        if IS_FULL && !self.surroundings.work.has_run_out() {
            self.answers.each_instance(self.schema, reference, self.id, &mut |id| {
                is_active |=
                    self.surroundings.work.spend(|| 1) && self.at(id).holder(reference).derived().active;
            });
        }
        is_active
    }

    fn row_number(&self) -> Option<usize> {
        let mut row = self.at(self.instance().row);
        while IS_FULL && row.field().traits.is_nested {
            row = self.at(self.answers[row.instance().parent].row);
        }
        (IS_FULL && row.id != InstanceId::FORM).then(|| row.instance().index + 1)
    }
}
