//! Multi-page forms from one JSON schema, with the same rules in the browser and on the server.
//!
//! Natively this crate is the engine: it checks what a browser sent with the very code that the browser ran.

// Each build leaves out a part. The wasm build with every feature is the one that finds dead code.
#![cfg_attr(
    not(all(target_arch = "wasm32", feature = "engine", feature = "renderer", feature = "umbraco")),
    allow(dead_code, unused_imports, unused_macros)
)]
#![warn(missing_docs)]

mod basics;
#[cfg(target_arch = "wasm32")]
mod bindings;
#[cfg(target_arch = "wasm32")]
mod browser;
mod condition;
#[cfg(feature = "engine")]
mod description;
#[cfg(feature = "engine")]
mod edit;
#[cfg(feature = "engine")]
mod engine;
mod field;
mod form;
mod host;
#[cfg(any(feature = "engine", feature = "umbraco"))]
mod import;
mod json;
mod keys;
mod locale;
mod node;
mod operator;
#[cfg(feature = "engine")]
mod pattern;
mod rules;
mod schema;
mod session;
mod view;
mod wire;

use basics::{
    build, calendar, decimal, ids, limits, link, loose_dates, markup, period, random, rich_markup, words,
};

pub use decimal::Decimal;
#[cfg(feature = "engine")]
#[doc(hidden)]
pub use description::describe;
#[cfg(feature = "engine")]
pub use edit::{Draft, Node, Use};
#[cfg(feature = "engine")]
pub use engine::{
    Action, FieldError, Finding, Form, Holds, Options, Plan, Question, QuestionOption, RenderOptions, Report,
    ShownAnswer, Signals, Skipped, Submission, Verdict, lint, lint_with,
};
#[cfg(feature = "engine")]
pub use import::{ImportOptions, Imported, Note, import_schema, import_schema_with};
pub use json::{SyntaxError, Value};
pub use rules::ThankYou;
pub use schema::{Problem, SchemaError};
