//! Forms with their revisions, and what they share: folders, email templates and destinations.

pub mod catalog;
pub mod destinations;
pub mod drafts;
pub mod edition;
pub mod engine;
pub mod folders;
mod old_revision;
pub mod publishing;
pub mod record;
pub mod redaction;
pub mod revisions;
pub mod seed;
pub mod settings;
pub mod source;
pub mod templates;
pub mod warnings;
