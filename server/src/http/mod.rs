//! What all routes share.

mod client;
pub mod replies;
mod router;
pub mod session_cookie;

pub use client::Client;
pub use router::router;

use serde::{Deserialize, Deserializer};

/// Tells a key that is `null` from one that is absent.
pub fn given<'de, T: Deserialize<'de>, D: Deserializer<'de>>(input: D) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}
