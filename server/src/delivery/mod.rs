//! Sends what entries ask for: in the background, apart from each other, and at least once.

mod advice;
pub mod by_hand;
mod dispatcher;
mod email;
mod guard;
pub mod log;
pub mod message;
mod outcome;
pub mod queue;
mod request;
mod sender;
mod smtp;
pub mod trial;

pub use dispatcher::dispatch;
pub use sender::Sender;

pub const NO_MAIL_SERVER: &str = "Emails wait, since QUIRE_SMTP_URL and QUIRE_MAIL_FROM are not set.";
