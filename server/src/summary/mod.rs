//! A form's entries in figures: how many came each day, and what was answered.

mod answers;
mod numbers;
mod report;

pub use report::{Summary, of};
