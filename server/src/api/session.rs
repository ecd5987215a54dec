use super::access;
use crate::accounts::credentials::{self, Caller, Kind};
use crate::accounts::users::{self, UserChange};
use crate::app::{App, Shared};
use crate::basics::error::{Error, Result};
use crate::http::session_cookie;
use crate::{database::sql, http::Client};
use axum::extract::{Extension, Json, State};
use axum::http::StatusCode;
use axum::response::IntoResponse;
use serde::Deserialize;
use utoipa::ToSchema;

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Login {
    email: String,
    password: String,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PasswordChange {
    current: String,
    password: String,
}

/// Wrong passwords are limited for each network, and not for each account, or anyone could lock a user out.
async fn authenticate(app: &App, client: &Client, email: &str, password: String) -> Result<Option<String>> {
    app.logins.admit(&client.network()).map_err(Error::too_often)?;
    let user_id = users::authenticate(&app.database, email, password).await;
    if !matches!(user_id, Ok(None)) {
        app.logins.forgive(&client.network());
    }
    user_id
}

/// Logs in, and sets a cookie that lasts 14 days
#[utoipa::path(post, path = "/api/login", request_body = Login, responses((status = 200, body = Caller)))]
pub async fn log_in(
    State(app): Shared,
    client: Client,
    Json(login): Json<Login>,
) -> Result<impl IntoResponse> {
    access::refuse_other_sites(&client)?;
    let Some(user_id) = authenticate(&app, &client, &login.email, login.password).await? else {
        return Err(Error::new(StatusCode::UNAUTHORIZED, "The address or the password is wrong."));
    };
    let secret = credentials::create_session(&app.database, &user_id).await?;
    let caller =
        credentials::caller(&mut *app.database.reader.acquire().await?, Kind::Session, &secret).await?;
    Ok((session_cookie::set(&client, &secret), Json(caller)))
}

/// Who is calling
#[utoipa::path(get, path = "/api/admin/session", responses((status = 200, body = Caller)))]
pub async fn show_caller(Extension(caller): Extension<Caller>) -> Json<Caller> {
    Json(caller)
}

/// Logs out. An API token stays valid
#[utoipa::path(delete, path = "/api/admin/session", responses((status = 204)))]
pub async fn log_out(
    State(app): Shared,
    client: Client,
    Extension(caller): Extension<Caller>,
) -> Result<impl IntoResponse> {
    let ending =
        sql!("DELETE FROM credentials WHERE id = ? AND kind = ?", caller.credential_id, Kind::Session);
    ending.run(&app.database.writer).await?;
    Ok((StatusCode::NO_CONTENT, session_cookie::clear(&client)))
}

/// Changes the caller's own password, and ends their other sessions
#[utoipa::path(put, path = "/api/admin/session/password", request_body = PasswordChange, responses((status = 204)))]
pub async fn change_password(
    State(app): Shared,
    client: Client,
    Extension(caller): Extension<Caller>,
    Json(wanted): Json<PasswordChange>,
) -> Result<StatusCode> {
    let id = caller.user_id.as_ref().ok_or_else(|| Error::invalid("An API token has no password."))?;
    let user = users::find(&mut *app.database.reader.acquire().await?, id).await?;
    if authenticate(&app, &client, &user.email, wanted.current).await?.is_none() {
        return Err(Error::invalid("The current password is wrong."));
    }
    let change = UserChange { password: Some(wanted.password), ..UserChange::default() };
    users::update(&app.database, id, change, &caller).await?;
    Ok(StatusCode::NO_CONTENT)
}
