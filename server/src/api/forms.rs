use crate::accounts::credentials::Caller;
use crate::app::{App, Shared};
use crate::basics::error::{Error, Result};
use crate::basics::text;
use crate::forms::publishing::{self, Expected, Published, Start};
use crate::forms::record::{self, FormChange, FormRecord};
use crate::forms::revisions::{self, Revision};
use crate::forms::{drafts, redaction, settings::Settings, templates};
use crate::{database::RawJson, http::replies};
use axum::body::Bytes;
use axum::extract::{Extension, Json, Path, Query, State};
use axum::http::header::{ETAG, IF_MATCH, IF_NONE_MATCH};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

#[derive(Serialize, ToSchema)]
pub struct Forms {
    forms: Vec<FormRecord>,
}

#[derive(Serialize, ToSchema)]
pub struct Revisions {
    revisions: Vec<Revision>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct FormDetail {
    #[serde(flatten)]
    form: FormRecord,
    settings: Settings,
    /// With this a webhook's receiver checks its signature.
    signing_secret: String,
    /// The published one, with its secrets. For a form that has only a draft, it is that.
    schema: RawJson,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Shelf {
    /// `true` lists the archived forms.
    archived: Option<bool>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Copying {
    /// `true` copies the form as it is being edited, and does not publish the copy.
    draft: Option<bool>,
}

async fn detail(app: &App, form: FormRecord) -> Result<Response> {
    let schema = drafts::published_or_only(&mut *app.database.reader.acquire().await?, &form).await?;
    let (tag, schema) = (format!("\"{}\"", form.revision), RawJson::of(&schema)?);
    let (settings, signing_secret) = (form.settings.0.clone(), form.signing_secret.clone());
    Ok(([(ETAG, tag)], Json(FormDetail { form, settings, signing_secret, schema })).into_response())
}

/// Lists the forms, by sort order and then name
#[utoipa::path(get, path = "/api/admin/forms", params(Shelf), responses((status = 200, body = Forms)))]
pub async fn list_forms(State(app): Shared, Query(shelf): Query<Shelf>) -> Result<Json<Forms>> {
    Ok(Json(Forms { forms: record::list(&app.database, shelf.archived.unwrap_or(false)).await? }))
}

/// One form, with its schema and settings
#[utoipa::path(get, path = "/api/admin/forms/{alias}", responses((status = 200, body = FormDetail)))]
pub async fn show_form(State(app): Shared, Path(alias): Path<String>) -> Result<Response> {
    let form = record::find(&mut *app.database.reader.acquire().await?, &alias).await?;
    detail(&app, form).await
}

/// Saves and publishes a schema, as a new revision if it changed
#[utoipa::path(
    put,
    path = "/api/admin/forms/{alias}",
    request_body = Object,
    params(
        ("If-Match" = Option<String>, Header, description = "The revision that was edited, as `\"3\"`. A 412 if there is a newer one"),
        ("If-None-Match" = Option<String>, Header, description = "`*` gives a 412 if the alias is taken"),
    ),
    responses((status = 200, body = Published), (status = 201, body = Published)),
)]
pub async fn publish_form(
    State(app): Shared,
    Path(alias): Path<String>,
    Extension(caller): Extension<Caller>,
    headers: HeaderMap,
    body: Bytes,
) -> Result<(StatusCode, Json<Published>)> {
    let published =
        publishing::publish(&app, &alias, text::decode(&body)?, &caller.name, expected(&headers)?).await?;
    let is_new = published.changed && published.form.revision == 1;
    Ok((if is_new { StatusCode::CREATED } else { StatusCode::OK }, Json(published)))
}

/// What `If-Match` names. A proxy that compresses a reply makes its tag weak.
pub fn entity_tag(headers: &HeaderMap) -> Option<&str> {
    let tag = headers.get(IF_MATCH)?.to_str().unwrap_or_default();
    Some(tag.trim_start_matches("W/").trim_matches('"'))
}

fn expected(headers: &HeaderMap) -> Result<Expected> {
    let Some(tag) = entity_tag(headers) else {
        return Ok(if headers.contains_key(IF_NONE_MATCH) { Expected::NoForm } else { Expected::Anything });
    };
    tag.parse()
        .map(Expected::Revision)
        .map_err(|_| Error::invalid("If-Match must be a revision's number, as \"3\"."))
}

/// Changes a form's alias, place, settings, or whether it is archived
#[utoipa::path(patch, path = "/api/admin/forms/{alias}", request_body = FormChange, responses((status = 200, body = FormDetail)))]
pub async fn change_form(
    State(app): Shared,
    Path(alias): Path<String>,
    Json(wanted): Json<FormChange>,
) -> Result<Response> {
    let form = record::update(&app.database, &alias, wanted).await?;
    app.cleaning_wanted.notify_one();
    detail(&app, form).await
}

/// Deletes a form with its revisions, entries and files, for good
#[utoipa::path(delete, path = "/api/admin/forms/{alias}", responses((status = 204)))]
pub async fn delete_form(State(app): Shared, Path(alias): Path<String>) -> Result<StatusCode> {
    // It goes on if the caller stops waiting.
    let deleting = tokio::spawn(async move {
        record::delete(&app.database, &alias).await.inspect(|()| app.cleaning_wanted.notify_one())
    });
    deleting.await??;
    Ok(StatusCode::NO_CONTENT)
}

/// Copies a form and its settings, without its entries or history
#[utoipa::path(post, path = "/api/admin/forms/{alias}/duplicate", params(Copying), responses((status = 201, body = FormDetail)))]
pub async fn duplicate_form(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(copying): Query<Copying>,
    Extension(caller): Extension<Caller>,
) -> Result<(StatusCode, Response)> {
    let start = if copying.draft == Some(true) { Start::Draft } else { Start::Published };
    let copy = publishing::duplicate(&app, &alias, start, &caller.name).await?;
    Ok((StatusCode::CREATED, detail(&app, copy).await?))
}

/// The schema with the shared templates that it uses, and without its secrets
#[utoipa::path(get, path = "/api/admin/forms/{alias}/export", responses((status = 200, body = Object)))]
pub async fn export_form(State(app): Shared, Path(alias): Path<String>) -> Result<Response> {
    let mut connection = app.database.reader.acquire().await?;
    let form = record::find(&mut connection, &alias).await?;
    let mut schema = drafts::published_or_only(&mut connection, &form).await?;
    templates::bundle(&mut connection, &mut schema).await?;
    redaction::hide_secrets(&mut schema, &form.signing_secret);
    Ok(replies::attachment(&format!("{alias}.json"), "application/json", None, schema.to_string().into()))
}

/// Lists a form's revisions, newest first
#[utoipa::path(get, path = "/api/admin/forms/{alias}/revisions", responses((status = 200, body = Revisions)))]
pub async fn list_revisions(State(app): Shared, Path(alias): Path<String>) -> Result<Json<Revisions>> {
    let mut connection = app.database.reader.acquire().await?;
    let form = record::find(&mut connection, &alias).await?;
    Ok(Json(Revisions { revisions: revisions::list(&mut connection, &form).await? }))
}

/// A revision's schema
#[utoipa::path(get, path = "/api/admin/forms/{alias}/revisions/{number}", responses((status = 200, body = Object)))]
pub async fn show_revision(
    State(app): Shared,
    Path((alias, number)): Path<(String, i64)>,
) -> Result<Response> {
    let mut connection = app.database.reader.acquire().await?;
    let form = record::find(&mut connection, &alias).await?;
    Ok(replies::json_text(revisions::schema(&mut connection, &form, number).await?.to_string()))
}

/// Publishes an earlier revision's schema as a new revision
#[utoipa::path(post, path = "/api/admin/forms/{alias}/revisions/{number}/restore", responses((status = 200, body = Published)))]
pub async fn restore_revision(
    State(app): Shared,
    Path((alias, number)): Path<(String, i64)>,
    Extension(caller): Extension<Caller>,
) -> Result<Json<Published>> {
    Ok(Json(publishing::restore(&app, &alias, number, &caller.name).await?))
}
