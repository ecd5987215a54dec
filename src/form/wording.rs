//! What is wrong with an answer, in words.

use super::Scope;
use crate::field::{self, Place, Violation};
use crate::words;

impl Scope<'_> {
    /// The author's message for a violation, or else one that names the question and the fix.
    pub fn message(&self, violation: &Violation) -> String {
        let own = if violation.message.is_null() {
            &self.field().messages[violation.code]
        } else {
            &violation.message
        };
        if own.is_blank() {
            return self.lead_into(violation);
        }
        words::fill(self.surroundings.locale.pick(own), &mut |name| match name {
            "label" => Some(self.full_label()),
            "limit" => Some(violation.limit.clone()),
            _ => self.piped_into_label(name),
        })
    }

    /// Its built-in phrase, which starts by naming the question.
    pub fn lead_into(&self, Violation { code, phrase, count, limit, .. }: &Violation) -> String {
        let label = self.full_label();
        let example = if *code == "format" { field::example(self) } else { limit.clone() };
        let parts =
            [("lead", &self.lead(&label)[..]), ("label", &label), ("limit", limit), ("example", &example)];
        self.surroundings.locale.say_counted(phrase, *count, &parts)
    }

    /// A message as it is shown under the question's label. It may have come from a server, so it is read, not made anew.
    pub fn without_lead<'m>(&self, code: &str, message: &'m str) -> &'m str {
        let is_authors =
            !self.field().messages[code].is_blank() || self.surroundings.locale.words_with_label(code);
        // As in a check's "{label} is too early.", where a label that ends like a sentence is its own lead.
        let goes_on = |rest: &str| matches!(rest.as_bytes(), [b' ', b'a'..=b'z', ..]);
        let label = self.full_label();
        let lead = self.lead(&label);
        match message.strip_prefix(&lead) {
            Some(rest) if !(is_authors || rest.is_empty() || lead == label && goes_on(rest)) => rest.trim(),
            _ => message,
        }
    }

    fn lead(&self, label: &str) -> String {
        let is_sentence =
            label.chars().next_back().is_some_and(|last| "?.:!？。：؟।".chars().any(|mark| mark == last));
        if is_sentence {
            label.into()
        } else {
            self.surroundings.locale.say_with("lead", &[("label", label)])
        }
    }
}
