//! The answers of a form, and what follows from them. This is all that a server needs. Nothing here knows the DOM
//! or does any I/O.

mod answers;
mod assign;
mod changes;
mod derived;
mod display;
mod following;
mod merging;
mod missing;
mod nested;
mod post;
mod scope;
mod state;
mod submitted;
mod twins;
mod visibility;
mod wording;

pub use answers::Flaw;
pub use assign::is_rows;
pub use changes::{MISSING_PREFIX, ROW_KEY, Secrets};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use derived::Visibility;
pub use display::label_key;
pub use missing::Missing;
pub use scope::Scope;
pub use state::State;
pub use submitted::RowLimit;
