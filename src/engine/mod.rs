//! What only servers and authors need. It runs the same code as the renderer, with no DOM.

mod allowance;
mod answer_list;
mod chat;
mod conditions;
mod destination;
mod email;
mod explain;
mod form;
mod lint;
mod plain_edits;
mod plan;
mod public_schema;
mod questions;
mod render;
mod submission;
mod translations;
mod trusted;
mod verify;
mod workflows;

pub use form::{Form, Options};
pub use lint::{Finding, Report, lint, lint_with};
pub(crate) use plan::action_types;
pub use plan::{Action, Plan, Skipped};
pub use questions::{Holds, Question, QuestionOption, ShownAnswer};
pub use render::RenderOptions;
pub use submission::Submission;
pub use verify::{FieldError, Signals, Verdict};
