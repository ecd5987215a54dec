//! What a form asks and what was answered, for a server that lists, exports or shows entries.

use super::answer_list::{self, Audience};
use super::{Form, Options, Submission, submission::Received};
use crate::field::{Choice, Place};
use crate::schema::{Field, Schema};
use crate::{ids::FieldId, locale::Locale, markup};
use std::collections::BTreeMap;

/// Every field could take its options from one long list.
const MOST_CARRIED: usize = 200;

/// One key of a verdict's `values`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    /// The key.
    pub alias: String,
    /// As written, with its tokens. Empty if it has none.
    pub label: String,
    /// The field's type, such as `email`.
    pub kind: &'static str,
    /// What stands under the key.
    pub holds: Holds,
    /// Those that the schema lists, after the first 200 that it takes from other fields.
    pub options: Vec<QuestionOption>,
}

/// One of a [`Question`]'s options.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct QuestionOption {
    /// As text, also where it is sent as a number.
    pub value: String,
    /// As written, or else the value.
    pub label: String,
}

/// The shape of a [`Question`]'s value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Holds {
    /// One answer, or a list of choices.
    Answer,
    /// A password.
    Password,
    /// A list of `{name, size, type}`.
    Files,
    /// An object with these keys.
    Object(Vec<Question>),
    /// A list of objects with these keys.
    Rows(Vec<Question>),
}

/// An answer as the form showed it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShownAnswer {
    /// The alias, or `group[2].alias` inside a row.
    pub name: String,
    /// The question, with the rows that it is in.
    pub label: String,
    /// Empty if it was not answered.
    pub text: String,
}

impl Form {
    /// Every key that `values` can have, in page order, with labels in this language.
    pub fn questions(&self, locale: &str) -> Vec<Question> {
        questions_in(&self.schema, &[FieldId::FORM], &Locale::new(locale, Vec::new()))
    }

    /// The visible questions and their answers, as an email to the form's owner lists them. No password is among them.
    pub fn shown_answers(&self, submission: &Submission, options: &Options) -> Vec<ShownAnswer> {
        let mut received = Received::new(self, submission, options);
        received.forget_passwords(options);
        let listed = answer_list::listed(&received.state, Audience::Owner);
        listed
            .map(|it| ShownAnswer { name: it.sent_name(), label: it.full_label(), text: it.shown_answer() })
            .collect()
    }
}

/// There are several `rows` where groups share their rows, which are then sent as one.
fn questions_in(schema: &Schema, rows: &[FieldId], locale: &Locale) -> Vec<Question> {
    let (mut sharers, mut places) = (Vec::<Vec<FieldId>>::new(), BTreeMap::new());
    let members = rows.iter().flat_map(|&row| &schema[row].members);
    for &id in members.filter(|&&id| schema[id].traits.has_value() && !schema[id].unsent) {
        let place = *places.entry(schema.sent_alias(id)).or_insert(sharers.len());
        sharers.resize_with(sharers.len().max(place + 1), Vec::new);
        sharers[place].push(id);
    }
    sharers.iter().map(|sharers| question(schema, sharers, locale)).collect()
}

fn question(schema: &Schema, sharers: &[FieldId], locale: &Locale) -> Question {
    let field = &schema[sharers[0]];
    let inner = || {
        let rows: Vec<_> = sharers.iter().map(|&group| schema.row_of(group)).collect();
        questions_in(schema, &rows, locale)
    };
    let holds = match field.traits {
        traits if traits.nests() => Holds::Object(inner()),
        traits if traits.repeats() => Holds::Rows(inner()),
        traits if traits.takes_files() => Holds::Files,
        traits if traits.is_masked => Holds::Password,
        _ => Holds::Answer,
    };
    let alias = schema.sent_alias(sharers[0]).into();
    let options = options(schema, field, locale);
    Question { alias, label: label(field, locale), kind: field.traits.name, holds, options }
}

fn options(schema: &Schema, field: &Field, locale: &Locale) -> Vec<QuestionOption> {
    let source_of = |field: &Field| field.options.from.get().map(|from| &schema[from.answer.field]);
    let sources = std::iter::successors(source_of(field), |source| source_of(source)).take(MOST_CARRIED);
    let carried = sources.flat_map(|source| &source.options.list).take(MOST_CARRIED);
    let described = |choice: &Choice| {
        let (value, label) = (choice.value.text(), locale.pick(&choice.label));
        QuestionOption { label: if label.is_empty() { value.clone() } else { label.into() }, value }
    };
    carried.chain(&field.options.list).map(described).collect()
}

fn label(field: &Field, locale: &Locale) -> String {
    if !field.is_tick_box() {
        return locale.pick(&field.label).into();
    }
    markup::plain_text(locale.pick(if field.label.is_null() { &field.content } else { &field.label }))
}
