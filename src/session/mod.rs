//! A visitor's way through a form: their position, their errors and their submission.
//!
//! The session does no I/O. It is given a [`Command`], and asks through [`Effect`]s. `visit` holds its parts and
//! keeps them in step. Every other file is one thing that it can do, and calls only those before it here: `editing`,
//! `files`, `checks`, `request`, `reply`, `flow`, `auto_advance`, `commands`.

mod attempt;
mod auto_advance;
mod checks;
mod commands;
mod draft;
mod editing;
mod errors;
mod files;
mod flow;
mod host_values;
mod link_values;
mod navigation;
pub mod protocol;
mod remote;
mod reply;
mod reported;
mod request;
mod succession;
mod takeover;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod visit;

pub use attempt::Phase;
pub use errors::Issue;
pub use navigation::Position;
pub use protocol::{Command, Effect, Settings, Source};
pub use visit::{Focus, Session};
