//! Counts the answers to each question that has choices or numbers, across revisions.

use super::numbers::{Numbers, Spread};
use crate::{basics::text::one_line, forms::source};
use quire_form::{Holds, Question, Value};
use serde::Serialize;
use std::collections::HashMap;
use utoipa::ToSchema;

const CHOOSING: [&str; 6] = ["dropdown", "radio", "checkboxList", "search", "rating", "matrix-question"];
const TICKED: [&str; 2] = ["checkbox", "consent"];
const NUMERIC: [&str; 3] = ["number", "slider", "calculated"];
/// Of answers that are no listed option: how many different ones are told apart, and how many are given.
const MOST_UNLISTED: usize = 2000;
const SHOWN_UNLISTED: usize = 10;

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct QuestionSummary {
    /// Such as `topic`, or `marks.speed` inside a group or matrix.
    name: String,
    label: String,
    /// The name of the group or matrix that it is in.
    parent: Option<String>,
    /// The labels of what it is in, from the outside.
    within: Vec<String>,
    #[serde(rename = "type")]
    kind: &'static str,
    /// The entries that answered it, or in a repeating group the rows.
    answered: u64,
    /// Its options in order, and then the commonest other answers.
    choices: Vec<ChoiceCount>,
    /// Answers that are not among those.
    others: u64,
    numbers: Option<Spread>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChoiceCount {
    value: String,
    label: String,
    /// False for a visitor's own text, or an option from another server.
    listed: bool,
    count: u64,
    /// In a ranking, where 1 is the top.
    mean_place: Option<f64>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Measure {
    Choices,
    Places,
    Ticks,
    Numbers,
}

struct Counter {
    summary: QuestionSummary,
    measure: Measure,
    /// Where each value is in `summary.choices`.
    places: HashMap<String, usize>,
    unlisted: usize,
    numbers: Numbers,
}

/// Where an answer of one revision is counted.
enum Route {
    Counter(usize),
    Inner(HashMap<String, Route>),
}

#[derive(Default)]
pub struct Tally {
    counters: Vec<Counter>,
    places: HashMap<(String, Measure), usize>,
    routes: HashMap<i64, Route>,
}

impl Tally {
    /// What is there already keeps its place and its words, so add the newest revision first.
    pub fn add_revision(&mut self, number: i64, questions: &[Question]) {
        let route = self.route(questions, "", &[]);
        self.routes.insert(number, route);
    }

    fn route(&mut self, questions: &[Question], prefix: &str, within: &[String]) -> Route {
        let mut routes = HashMap::new();
        for question in questions {
            let name = format!("{prefix}{}", question.alias);
            let label = if question.label.trim().is_empty() { &question.alias } else { &question.label };
            let route = match (&question.holds, measure_of(question.kind)) {
                (Holds::Object(inner) | Holds::Rows(inner), _) => {
                    self.route(inner, &format!("{name}."), &[within, std::slice::from_ref(label)].concat())
                }
                (Holds::Answer, Some(measure)) => {
                    let place = *self.places.entry((name.clone(), measure)).or_insert(self.counters.len());
                    if place == self.counters.len() {
                        let mut counter = Counter::new(question.kind, measure, name, label, within);
                        counter.summary.parent = prefix.strip_suffix('.').map(String::from);
                        self.counters.push(counter);
                    }
                    self.counters[place].list_options(question);
                    Route::Counter(place)
                }
                _ => continue,
            };
            routes.insert(question.alias.clone(), route);
        }
        Route::Inner(routes)
    }

    pub fn add_entry(&mut self, revision: i64, values: &Value) {
        fn follow(route: &Route, value: &Value, counters: &mut [Counter]) {
            match route {
                Route::Counter(place) => counters[*place].add(value),
                Route::Inner(routes) => {
                    for (key, inner) in value.items().iter().flat_map(Value::entries) {
                        if let Some(route) = routes.get(key) {
                            follow(route, inner, counters);
                        }
                    }
                }
            }
        }
        if let Some(route) = self.routes.get(&revision) {
            follow(route, values, &mut self.counters);
        }
    }

    pub fn finish(self) -> Vec<QuestionSummary> {
        // A calculation may give text.
        let is_telling = |it: &QuestionSummary| it.kind != "calculated" || it.answered > 0;
        self.counters.into_iter().map(Counter::finish).filter(is_telling).collect()
    }
}

fn measure_of(kind: &str) -> Option<Measure> {
    [
        (&CHOOSING[..], Measure::Choices),
        (&["ranking"], Measure::Places),
        (&TICKED, Measure::Ticks),
        (&NUMERIC, Measure::Numbers),
    ]
    .into_iter()
    .find_map(|(kinds, measure)| kinds.contains(&kind).then_some(measure))
}

impl Counter {
    fn new(kind: &'static str, measure: Measure, name: String, label: &str, within: &[String]) -> Self {
        let summary = QuestionSummary {
            name,
            label: label.into(),
            parent: None,
            within: within.into(),
            kind,
            answered: 0,
            choices: Vec::new(),
            others: 0,
            numbers: None,
        };
        Self { summary, measure, places: HashMap::new(), unlisted: 0, numbers: Numbers::default() }
    }

    fn list_options(&mut self, question: &Question) {
        match self.measure {
            Measure::Ticks => {
                self.list("true", "Ticked", true);
                self.list("false", "Not ticked", true);
            }
            Measure::Choices | Measure::Places => {
                for option in &question.options {
                    self.list(&option.value, &option.label, true);
                }
            }
            Measure::Numbers => {}
        }
    }

    fn list(&mut self, value: &str, label: &str, listed: bool) -> usize {
        let choices = &mut self.summary.choices;
        *self.places.entry(value.into()).or_insert_with(|| {
            let (value, label) = (value.into(), label.into());
            choices.push(ChoiceCount { value, label, listed, count: 0, mean_place: None });
            choices.len() - 1
        })
    }

    fn add(&mut self, answer: &Value) {
        if self.measure == Measure::Numbers {
            let number = matches!(answer, Value::Number(_)).then(|| answer.to_string().parse::<f64>());
            if let Some(number) = number.and_then(Result::ok).filter(|it| it.is_finite()) {
                self.summary.answered += 1;
                self.numbers.add(number);
            }
            return;
        }
        self.summary.answered += u64::from(!answer.items().is_empty());
        for (at, item) in answer.items().iter().enumerate() {
            let Some(place) = self.place_of(&source::text(item)) else {
                self.summary.others += 1;
                continue;
            };
            let choice = &mut self.summary.choices[place];
            choice.count += 1;
            if self.measure == Measure::Places {
                let mean = choice.mean_place.get_or_insert(0.0);
                *mean += (at as f64 + 1.0 - *mean) / choice.count as f64;
            }
        }
    }

    fn place_of(&mut self, value: &str) -> Option<usize> {
        if let Some(&place) = self.places.get(value) {
            return Some(place);
        }
        let start = one_line(value, 200);
        if !self.places.contains_key(&start) {
            if self.unlisted == MOST_UNLISTED {
                return None;
            }
            self.unlisted += 1;
        }
        Some(self.list(&start, &start, false))
    }

    fn finish(self) -> QuestionSummary {
        let mut summary = QuestionSummary { numbers: self.numbers.spread(), ..self.summary };
        let mut unlisted = summary.choices.split_off(summary.choices.len() - self.unlisted);
        unlisted.sort_by_key(|choice| std::cmp::Reverse(choice.count));
        summary.others += unlisted.iter().skip(SHOWN_UNLISTED).map(|choice| choice.count).sum::<u64>();
        summary.choices.extend(unlisted.into_iter().take(SHOWN_UNLISTED));
        summary
    }
}
