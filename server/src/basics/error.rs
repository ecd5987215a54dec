//! Why a request was not carried out.

use axum::http::{StatusCode, header::RETRY_AFTER};
use axum::response::{IntoResponse, Response};
use serde::Serialize;
use std::time::Duration;
use utoipa::ToSchema;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Serialize, ToSchema)]
pub struct Error {
    #[serde(skip)]
    pub status: StatusCode,
    /// Such as `notFound` or `conflict`.
    pub code: &'static str,
    /// Names the cause.
    pub message: String,
    /// Each problem of a schema or of a submission.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub errors: Option<Box<serde_json::Value>>,
    #[serde(skip)]
    pub retry_after: Option<Duration>,
    /// A fault of the server's, which is logged and not shown.
    #[serde(skip)]
    cause: Option<anyhow::Error>,
}

impl Error {
    pub fn new(status: StatusCode, message: impl Into<String>) -> Self {
        let code = match status.as_u16() {
            401 => "signIn",
            403 => "forbidden",
            404 => "notFound",
            405 => "method",
            409 => "conflict",
            412 => "changed",
            413 => "tooLarge",
            429 => "tooOften",
            500.. => "unavailable",
            _ => "invalid",
        };
        Self { status, code, message: message.into(), errors: None, retry_after: None, cause: None }
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, message)
    }

    pub fn conflict(message: impl Into<String>) -> Self {
        Self::new(StatusCode::CONFLICT, message)
    }

    /// What the caller saw is no longer so.
    pub fn changed(message: impl Into<String>) -> Self {
        Self::new(StatusCode::PRECONDITION_FAILED, message)
    }

    pub fn forbidden(message: impl Into<String>) -> Self {
        Self::new(StatusCode::FORBIDDEN, message)
    }

    pub fn not_found(what: &str, name: impl std::fmt::Display) -> Self {
        Self::new(StatusCode::NOT_FOUND, format!("There is no {what} \"{name}\"."))
    }

    pub fn too_often(wait: Duration) -> Self {
        let message = format!("There were too many attempts. Try again in {} seconds.", wait.as_secs() + 1);
        Self { retry_after: Some(wait), ..Self::new(StatusCode::TOO_MANY_REQUESTS, message) }
    }

    pub fn with_errors(self, errors: &quire_form::Value) -> Self {
        Self { errors: serde_json::to_value(errors).ok().map(Box::new), ..self }
    }

    /// For the operator, who may see what a caller may not.
    pub fn in_full(&self) -> String {
        self.cause.as_ref().map_or_else(|| self.message.clone(), causes)
    }

    pub fn log(&self) {
        if self.cause.is_some() {
            tracing::error!(cause = self.in_full(), "a request failed");
        }
    }
}

/// An error and what led to it. Many libraries repeat their cause in their own text, so each is given once.
pub fn causes(error: &anyhow::Error) -> String {
    let mut text = String::new();
    for cause in error.chain().map(ToString::to_string) {
        if !text.contains(&cause) {
            text += &if text.is_empty() { cause } else { format!(": {cause}") };
        }
    }
    text
}

/// The database, the disk or the file store failed.
macro_rules! faults {
    ($($fault:ty),*) => {$(
        impl From<$fault> for Error {
            fn from(cause: $fault) -> Self {
                let message = "The server could not do this now. Try again in a moment; its log has the cause.";
                Self { cause: Some(cause.into()), ..Self::new(StatusCode::SERVICE_UNAVAILABLE, message) }
            }
        }
    )*};
}

faults!(anyhow::Error, sqlx::Error, std::io::Error, serde_json::Error);
faults!(tokio::task::JoinError, tokio::sync::AcquireError);

impl From<Error> for anyhow::Error {
    fn from(error: Error) -> Self {
        error.cause.unwrap_or_else(|| anyhow::Error::msg(error.message))
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        self.log();
        let wait = self.retry_after.map(|wait| [(RETRY_AFTER, (wait.as_secs() + 1).to_string())]);
        (self.status, wait, axum::Json(&self)).into_response()
    }
}
