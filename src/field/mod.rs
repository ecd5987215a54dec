//! The types of field. Each is one module in `types/`, and one line in `registry.rs`.
//!
//! A type has a [`Definition`]: its name, its [`Traits`] and its own keys. What that reads from a schema is a
//! [`FieldType`]: how an entry is read, checked, shown, drawn and decoded from a post. It sees the rest of the form
//! only through a [`Place`] and a [`Canvas`]. `families/` holds what several types share.

pub mod affixes;
mod answer;
mod canvas;
mod check;
pub mod common_keys;
mod families;
mod field_type;
mod place;
pub mod post_names;
mod question;
mod read_following;
mod read_question;
pub mod registry;
mod scale;
mod setup;
mod traits;
mod types;
mod violation;

pub use answer::{convert, read, unreadable, violation};
pub use canvas::Canvas;
pub use check::example;
pub use families::choosing::{is_offered, is_withdrawn, other_text, without_clash};
pub use families::table::{LAYOUT, MOST_COLUMNS};
pub use field_type::{Converted, Definition, FieldType};
pub use place::Place;
pub use question::{Carried, Choice, Column, Lines, Pattern, Question, Room, Table, Which};
pub use read_question::read_question;
pub use setup::{Dialect, Names, Setup};
pub use traits::{Input, Role, Traits};
#[cfg(feature = "engine")]
pub use types::email::is_email;
pub use types::group::{FIELDS, Group, REPEAT, ROW_KEYS, Row};
pub use types::matrix::{QUESTION_KEYS, QUESTION_VALUE, QUESTIONS};
#[cfg(feature = "engine")]
pub use types::nested::NEST;
pub use types::nested::NestedRow;
pub use violation::{Reading, Violation};
