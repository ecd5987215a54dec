//! What visitors sent, and what has happened to it since.

pub mod changes;
pub mod counts;
pub mod deletion;
mod entry;
pub mod listing;
pub mod person;
pub mod reasons;
pub mod retention;
pub mod shown;
mod sought;
pub mod timeline;

pub use entry::{Entry, Filing, StoredFile, find, find_for_update};
