//! The errors that a visitor is being shown.

use super::protocol::{ErrorReport, Source};
use crate::form::{Scope, State};
use crate::{ids::InstanceId, wire::Encoded};

#[derive(Clone, Debug, PartialEq)]
pub struct Issue {
    /// `None` when it names no field that can be shown.
    pub field: Option<InstanceId>,
    pub name: Option<String>,
    pub code: String,
    pub message: String,
    pub source: Source,
}

impl Issue {
    pub fn of(scope: &Scope) -> Option<Self> {
        let violation = scope.violation()?;
        Some(Self {
            field: scope.derived().shown.then_some(scope.id),
            name: Some(scope.sent_name()),
            code: violation.code.into(),
            message: scope.message(&violation),
            source: Source::Schema,
        })
    }

    /// What is wrong at or below `id`, in page order.
    pub fn within(state: &State, id: InstanceId) -> Vec<Self> {
        state.answers.subtree(id).into_iter().filter_map(|id| Self::of(&state.at(id))).collect()
    }

    /// It stays with its field when the visitor moves to another page.
    pub fn outlasts_its_page(&self) -> bool {
        self.source != Source::Schema && self.field.is_some()
    }

    /// The host's error on a field that the visitor cannot change does not, since nothing could clear it.
    pub fn holds_back(&self, state: &State) -> bool {
        self.source == Source::Host && self.field.is_some_and(|id| state.at(id).can_be_edited())
    }

    pub fn reports(issues: &[Self]) -> Encoded<Vec<ErrorReport>> {
        let report = |Self { name, code, message, .. }: &Self| ErrorReport {
            field: name.clone(),
            code: code.clone(),
            message: message.clone(),
        };
        issues.iter().map(report).collect()
    }
}

#[derive(Default)]
pub struct Errors {
    issues: Vec<Issue>,
    /// By instance: where its first issue is. A form may have as many issues as fields.
    places: Vec<Option<usize>>,
}

impl Errors {
    pub fn of(&self, id: InstanceId) -> Option<&Issue> {
        self.issues.get((*self.places.get(id.0)?)?)
    }

    pub fn all(&self) -> &[Issue] {
        &self.issues
    }

    pub fn replace(&mut self, issues: Vec<Issue>) {
        self.places.clear();
        for (at, issue) in issues.iter().enumerate() {
            let Some(id) = issue.field else { continue };
            self.places.resize(self.places.len().max(id.0 + 1), None);
            self.places[id.0].get_or_insert(at);
        }
        self.issues = issues;
    }

    pub fn change(&mut self, change: &mut dyn FnMut(&mut Vec<Issue>)) {
        let mut issues = std::mem::take(&mut self.issues);
        change(&mut issues);
        self.replace(issues);
    }

    /// What keeps the visitor on `page`, in page order.
    pub fn holding_back(&self, state: &State, page: InstanceId) -> Vec<Issue> {
        let mut issues = Vec::new();
        for id in state.answers.subtree(page) {
            let from_host = self.of(id).filter(|issue| issue.holds_back(state));
            issues.extend(from_host.cloned().or_else(|| Issue::of(&state.at(id))));
        }
        issues
    }

    /// Clears the error of a field that was put right, edited after a refusal, or hidden.
    /// A field with no error gets none here. Returns whether anything changed.
    pub fn refresh(&mut self, scope: &Scope, was_edited: bool) -> bool {
        if self.of(scope.id).is_none() {
            return false;
        }
        let (mut changed, mut issues) = (false, std::mem::take(&mut self.issues));
        issues.retain_mut(|issue| {
            let is_own = issue.source == Source::Schema;
            let stands = !is_own && !was_edited && scope.derived().shown;
            if issue.field != Some(scope.id) || stands {
                return true;
            }
            let now = Issue::of(scope).filter(|_| is_own);
            changed |= now.as_ref().is_none_or(|now| now.message != issue.message);
            now.map(|now| *issue = now).is_some()
        });
        self.replace(issues);
        changed
    }
}
