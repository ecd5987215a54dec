use crate::basics::error::{Error, Result};
use axum::http::Uri;
use utoipa::openapi::path::{Parameter, ParameterIn};

/// The `into_params` of one of a route's sets of parameters.
type Parameters = fn(fn() -> Option<ParameterIn>) -> Vec<Parameter>;

/// A misspelled filter would otherwise give every entry.
pub fn refuse_unknown(uri: &Uri, sets: &[Parameters]) -> Result<()> {
    let known: Vec<String> = sets.iter().flat_map(|list| list(|| None)).map(|it| it.name).collect();
    let mut given = url::form_urlencoded::parse(uri.query().unwrap_or_default().as_bytes());
    match given.find(|(name, _)| !known.iter().any(|known| known == name)) {
        Some((name, _)) => {
            Err(Error::invalid(format!("There is no parameter \"{name}\". Use {}.", known.join(", "))))
        }
        None => Ok(()),
    }
}
