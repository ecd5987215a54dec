use super::forms::entity_tag;
use crate::accounts::credentials::Caller;
use crate::app::Shared;
use crate::basics::error::{Error, Result};
use crate::basics::text;
use crate::forms::drafts::{self, Draft, DraftState};
use crate::forms::publishing::{self, Published};
use crate::forms::warnings::Warning;
use axum::body::Bytes;
use axum::extract::{Extension, Json, Path, Query, State};
use axum::http::{HeaderMap, StatusCode, header::IF_NONE_MATCH};
use utoipa::IntoParams;

#[derive(serde::Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct Replacing {
    /// The published revision, if it is newer than the draft's `baseRevision`. Without it that is a 409.
    over: Option<i64>,
}

#[derive(serde::Serialize, utoipa::ToSchema)]
pub struct Warnings {
    warnings: Vec<Warning>,
}

fn version(headers: &HeaderMap) -> Result<&str> {
    entity_tag(headers)
        .ok_or_else(|| Error::new(StatusCode::PRECONDITION_REQUIRED, "Give the draft's version as If-Match."))
}

/// A form's draft. With none saved, it is the published schema
#[utoipa::path(get, path = "/api/admin/forms/{alias}/draft", responses((status = 200, body = Draft)))]
pub async fn show_draft(State(app): Shared, Path(alias): Path<String>) -> Result<Json<Draft>> {
    Ok(Json(drafts::find(&app.database, &alias).await?))
}

/// Saves a schema that visitors do not see, and that may have errors
#[utoipa::path(
    put,
    path = "/api/admin/forms/{alias}/draft",
    request_body = Object,
    params(
        ("If-Match" = Option<String>, Header, description = "The version that was edited. A 412 if there is a newer one"),
        ("If-None-Match" = Option<String>, Header, description = "`*` makes a new form. A 412 if the alias is taken"),
    ),
    responses((status = 200, body = DraftState), (status = 201, body = DraftState)),
)]
pub async fn save_draft(
    State(app): Shared,
    Path(alias): Path<String>,
    Extension(caller): Extension<Caller>,
    headers: HeaderMap,
    body: Bytes,
) -> Result<(StatusCode, Json<DraftState>)> {
    let (database, text) = (&app.database, text::decode(&body)?);
    if headers.contains_key(IF_NONE_MATCH) {
        return Ok((StatusCode::CREATED, Json(drafts::create(database, &alias, &text, &caller.name).await?)));
    }
    Ok((StatusCode::OK, Json(drafts::save(database, &alias, version(&headers)?, &text, &caller.name).await?)))
}

/// Discards a draft
#[utoipa::path(
    delete,
    path = "/api/admin/forms/{alias}/draft",
    params(("If-Match" = String, Header, description = "Its version")),
    responses((status = 204)),
)]
pub async fn discard_draft(
    State(app): Shared,
    Path(alias): Path<String>,
    headers: HeaderMap,
) -> Result<StatusCode> {
    drafts::discard(&app.database, &alias, version(&headers)?).await?;
    Ok(StatusCode::NO_CONTENT)
}

/// What publishing a draft would warn of. A 422 if it cannot run
#[utoipa::path(get, path = "/api/admin/forms/{alias}/draft/warnings", responses((status = 200, body = Warnings)))]
pub async fn check_draft(State(app): Shared, Path(alias): Path<String>) -> Result<Json<Warnings>> {
    Ok(Json(Warnings { warnings: publishing::check_draft(&app, &alias).await? }))
}

/// Publishes a draft as a new revision
#[utoipa::path(
    post,
    path = "/api/admin/forms/{alias}/draft/publish",
    params(Replacing, ("If-Match" = String, Header, description = "Its version")),
    responses((status = 200, body = Published)),
)]
pub async fn publish_draft(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(Replacing { over }): Query<Replacing>,
    Extension(caller): Extension<Caller>,
    headers: HeaderMap,
) -> Result<Json<Published>> {
    Ok(Json(publishing::publish_draft(&app, &alias, version(&headers)?, over, &caller.name).await?))
}
