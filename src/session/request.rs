//! The request: what the host is asked to prepare for it, and its body.

use super::protocol::{Effect, Prepared};
use super::{Focus, Phase, Session};
use crate::rules::{self, ThankYou};
use crate::{ids::InstanceId, json::Value};

/// Which rule gives the thank-you.
enum Chosen {
    ByItsCondition,
    /// A retry stays with the rule that it first sent.
    Named(String),
    NoRule,
}

impl Session {
    pub fn thank_you(&self) -> ThankYou {
        let submitted_utc = &self.state.surroundings.clock.iso();
        ThankYou::resolve(&self.state.at(InstanceId::FORM).tokens(submitted_utc))
    }

    pub(super) fn prepare(&mut self) {
        // A browser offers to save only what is in a password input, and may remember other text for autofill.
        self.conceal_passwords();
        self.submission.checked_values = self.state.values();
        if let Some(prepared) = self.submission.prepared.take() {
            return self.send(&prepared);
        }
        let (ticket, enrich) = (self.begin(Phase::Preparing), rules::reads_context(&self.state.schema));
        // The fields go inert while the answers are on their way, which would drop the focus.
        self.focus = Some(Focus::Forward);
        self.emit(Effect::Prepare { ticket, enrich, values: self.state.values() });
    }

    pub(super) fn send(&mut self, prepared: &Prepared) {
        let (values, last) = (self.state.values(), &self.submission.last_body);
        let files = self.files_to_send();
        let is_retry = last["values"] == values
            && last["hiddenFields"] == self.state.surroundings.hidden_fields
            && self.submission.last_files.as_ref().is_none_or(|last| *last == files);
        self.submission.last_files = Some(files.clone());
        let clock = self.state.surroundings.clock;
        let submitted_utc = if is_retry { last["submittedUtc"].text() } else { clock.iso() };
        let chosen = match last["thankYouRule"].as_str() {
            Some(name) if is_retry => Chosen::Named(name.into()),
            _ if is_retry || prepared.enrich_failed => Chosen::NoRule,
            _ => Chosen::ByItsCondition,
        };
        let thank_you = self.enriched_thank_you(&prepared.context, &submitted_utc, chosen);
        if !is_retry {
            let signals = Value::object()
                .with("honeypot", &self.submission.honeypot)
                .with("elapsedMs", clock.utc_ms - self.submission.started_ms);
            let schema = &self.state.schema;
            self.submission.last_body = Value::object()
                .with("formId", &schema.id)
                .with("formAlias", Some(&schema.alias).filter(|alias| !alias.is_empty()))
                .with("submissionId", &prepared.id)
                .with("submittedUtc", submitted_utc)
                .with("utcOffset", clock.offset)
                .with("locale", &self.locale().tag)
                .with("values", values)
                .with("hiddenFields", &self.state.surroundings.hidden_fields)
                .with("thankYouRule", thank_you.rule.as_ref())
                .with("signals", signals);
            if !schema.revision.is_null() {
                self.submission.last_body.push_entry("revision", schema.revision.clone());
            }
        }
        let mut body = self.submission.last_body.clone();
        // A token is good for one use, so it is the one thing that a retry changes.
        if !prepared.captcha.is_null() {
            body.push_entry("captcha", prepared.captcha.clone());
        }
        let shown = thank_you.report().into();
        let ticket = self.begin(Phase::Sending(Box::new(thank_you)));
        self.emit(Effect::Send { ticket, body: body.to_string(), thank_you: shown, files });
    }

    /// What `enrich` gave is for the rules alone, and is not kept.
    fn enriched_thank_you(&mut self, more: &Value, submitted_utc: &str, chosen: Chosen) -> ThankYou {
        let context = merged(&self.state.surroundings.context, more);
        let context = std::mem::replace(&mut self.state.surroundings.context, context);
        let form = self.state.at(InstanceId::FORM);
        let tokens = form.tokens(submitted_utc);
        let resolved = ThankYou::resolve(&tokens);
        let thank_you = match chosen {
            Chosen::NoRule => ThankYou::of(None, &tokens),
            // Two rules may have one name.
            Chosen::Named(name) if resolved.rule.as_ref() != Some(&name) => {
                ThankYou::of(self.state.schema.rules.iter().find(|rule| rule.name == name), &tokens)
            }
            _ => resolved,
        };
        self.state.surroundings.context = context;
        thank_you
    }
}

fn merged(base: &Value, more: &Value) -> Value {
    if !base.is_object() || !more.is_object() {
        return if more.is_null() { base } else { more }.clone();
    }
    let mut all = base.clone();
    more.entries().iter().for_each(|(key, value)| all.push_entry(key, merged(&base[key], value)));
    all
}
