use crate::accounts::Role;
use crate::accounts::credentials::{self, Kind};
use crate::app::App;
use crate::basics::error::{Error, Result};
use crate::http::{Client, session_cookie};
use axum::extract::{FromRequestParts, Request, State};
use axum::http::header::{AUTHORIZATION, COOKIE, WWW_AUTHENTICATE};
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use std::sync::Arc;

/// Lets a caller with this role or more through, and tells the handler who it is.
pub async fn admit(
    State((app, needed)): State<(Arc<App>, Role)>,
    request: Request,
    next: Next,
) -> Result<Response> {
    let (mut parts, body) = request.into_parts();
    let presented = bearer(&parts.headers).map(|it| (Kind::Token, it)).or_else(|| session(&parts.headers));
    let caller = match presented {
        Some((kind, secret)) => {
            credentials::caller(&mut *app.database.reader.acquire().await?, kind, secret).await?
        }
        None => None,
    };
    let Some(caller) = caller else {
        let error =
            Error::new(StatusCode::UNAUTHORIZED, "Log in, or send a valid token as Authorization: Bearer.");
        return Ok(([(WWW_AUTHENTICATE, "Bearer")], error).into_response());
    };
    if caller.user_id.is_some() && !parts.method.is_safe() {
        refuse_other_sites(&Client::from_request_parts(&mut parts, &app).await?)?;
    }
    if needed == Role::Administrator && caller.role != needed {
        return Err(Error::forbidden("Only an administrator may do this."));
    }
    parts.extensions.insert(caller);
    Ok(next.run(Request::from_parts(parts, body)).await)
}

/// A browser sends the cookie from a sibling subdomain too, whatever its `SameSite`.
pub fn refuse_other_sites(client: &Client) -> Result<()> {
    if client.is_foreign {
        return Err(Error::forbidden("A page on another site cannot act with a login. Use an API token."));
    }
    Ok(())
}

fn bearer(headers: &HeaderMap) -> Option<&str> {
    let (scheme, token) = headers.get(AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("Bearer").then(|| token.trim())
}

fn session(headers: &HeaderMap) -> Option<(Kind, &str)> {
    // Another cookie of the site's may not be ASCII.
    let cookies = headers.get_all(COOKIE).iter().flat_map(|line| line.as_bytes().split(|&byte| byte == b';'));
    let mut cookies = cookies.filter_map(|cookie| str::from_utf8(cookie).ok()?.trim().split_once('='));
    cookies.find(|(name, _)| *name == session_cookie::NAME).map(|(_, secret)| (Kind::Session, secret))
}
