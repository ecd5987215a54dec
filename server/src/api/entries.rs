use super::{paging::Paging, query};
use crate::accounts::credentials::Caller;
use crate::app::{App, Shared};
use crate::basics::compute;
use crate::basics::error::{Error, Result};
use crate::entries::changes::{self, EntryChange};
use crate::entries::listing::{Filter, Listing, Order};
use crate::entries::reasons::{self, Reasons};
use crate::entries::shown::{self, Answer, ListedEntry};
use crate::entries::timeline::{self, Event};
use crate::entries::{self, Entry, deletion};
use crate::forms::{catalog, record};
use crate::http::replies;
use axum::body::Body;
use axum::extract::{Extension, Json, Path, Query, State};
use axum::http::{StatusCode, Uri};
use axum::response::Response;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

#[derive(Serialize, ToSchema)]
pub struct EntryDetail {
    #[serde(flatten)]
    entry: Entry,
    /// Under the questions of its own revision, in the visitor's language.
    answers: Vec<Answer>,
    /// As in a list.
    preview: Vec<Answer>,
    timeline: Vec<Event>,
}

#[derive(Serialize, ToSchema)]
pub struct EntryPage {
    entries: Vec<ListedEntry>,
    /// Give it as `after` for the next page. `null` on the last.
    next: Option<String>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct OfForm {
    /// A form's alias. Default: every form, archived ones too.
    form: Option<String>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Previews {
    /// `true` gives each entry a `preview`.
    preview: Option<bool>,
}

impl OfForm {
    pub async fn listing(&self, app: &App, filter: Filter) -> Result<Listing> {
        let form_id = match &self.form {
            Some(alias) => Some(record::find(&mut *app.database.reader.acquire().await?, alias).await?.id),
            None => None,
        };
        Ok(Listing { database: app.database.clone(), form_id, filter, order: Order::NewestFirst })
    }
}

async fn page(app: &App, listing: Listing, paging: Paging, previews: Previews) -> Result<Json<EntryPage>> {
    let page = listing.page(paging.after()?, paging.take()?).await?;
    let entries = if previews.preview == Some(true) {
        shown::with_previews(app, page.entries).await?
    } else {
        page.entries.into_iter().map(ListedEntry::from).collect()
    };
    Ok(Json(EntryPage { entries, next: page.next }))
}

/// Lists a form's entries, newest first
#[utoipa::path(get, path = "/api/admin/forms/{alias}/entries", params(Paging, Filter, Previews), responses((status = 200, body = EntryPage)))]
pub async fn list_entries(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(paging): Query<Paging>,
    Query(filter): Query<Filter>,
    Query(previews): Query<Previews>,
    uri: Uri,
) -> Result<Json<EntryPage>> {
    query::refuse_unknown(&uri, &[Paging::into_params, Filter::into_params, Previews::into_params])?;
    page(&app, OfForm { form: Some(alias) }.listing(&app, filter).await?, paging, previews).await
}

/// Lists the entries of every form, newest first
#[utoipa::path(get, path = "/api/admin/entries", params(OfForm, Paging, Filter, Previews), responses((status = 200, body = EntryPage)))]
pub async fn list_all_entries(
    State(app): Shared,
    Query(of_form): Query<OfForm>,
    Query(paging): Query<Paging>,
    Query(filter): Query<Filter>,
    Query(previews): Query<Previews>,
    uri: Uri,
) -> Result<Json<EntryPage>> {
    query::refuse_unknown(
        &uri,
        &[OfForm::into_params, Paging::into_params, Filter::into_params, Previews::into_params],
    )?;
    page(&app, of_form.listing(&app, filter).await?, paging, previews).await
}

/// One entry, with its questions and its timeline
#[utoipa::path(get, path = "/api/admin/entries/{id}", responses((status = 200, body = EntryDetail)))]
pub async fn show_entry(State(app): Shared, Path(id): Path<String>) -> Result<Json<EntryDetail>> {
    let entry = entries::find(&mut *app.database.reader.acquire().await?, &id).await?;
    let timeline = timeline::of(&mut *app.database.reader.acquire().await?, &entry).await?;
    let edition = catalog::edition(&app, &entry.form, Some(entry.revision)).await?;
    compute(move || {
        let answers = shown::answers(&edition, &entry)?;
        Ok(Json(EntryDetail { preview: shown::preview(&edition, &answers), entry, answers, timeline }))
    })
    .await?
}

/// Why each rule and workflow did or did not match an entry
#[utoipa::path(get, path = "/api/admin/entries/{id}/reasons", responses((status = 200, body = Reasons)))]
pub async fn explain_entry(State(app): Shared, Path(id): Path<String>) -> Result<Json<Reasons>> {
    let entry = entries::find(&mut *app.database.reader.acquire().await?, &id).await?;
    let timeline = timeline::of(&mut *app.database.reader.acquire().await?, &entry).await?;
    Ok(Json(reasons::of(&app, entry, &timeline).await?))
}

/// Files an entry, adds a note, or moves it into or out of spam
#[utoipa::path(patch, path = "/api/admin/entries/{id}", request_body = EntryChange, responses((status = 200, body = Entry)))]
pub async fn change_entry(
    State(app): Shared,
    Path(id): Path<String>,
    Extension(caller): Extension<Caller>,
    Json(wanted): Json<EntryChange>,
) -> Result<Json<Entry>> {
    Ok(Json(changes::apply(&app, &id, wanted, Some(&caller.name)).await?))
}

/// Deletes an entry with its files and deliveries, for good
#[utoipa::path(delete, path = "/api/admin/entries/{id}", responses((status = 204)))]
pub async fn delete_entry(State(app): Shared, Path(id): Path<String>) -> Result<StatusCode> {
    if !deletion::delete(&app.database, &id).await? {
        return Err(Error::not_found("entry", id));
    }
    app.cleaning_wanted.notify_one();
    Ok(StatusCode::NO_CONTENT)
}

/// One of an entry's files, as an attachment that is named by its id
#[utoipa::path(get, path = "/api/admin/entries/{id}/files/{fileId}")]
pub async fn download_file(
    State(app): Shared,
    Path((id, file_id)): Path<(String, String)>,
) -> Result<Response> {
    let entry = entries::find(&mut *app.database.reader.acquire().await?, &id).await?;
    let missing = || Error::not_found("file", &file_id);
    let file = entry.files.0.iter().find(|file| file.id == file_id).ok_or_else(missing)?;
    let contents = app.files.get(&file.id).await?.ok_or_else(missing)?;
    // It keeps a plain ending, so that a computer knows what opens it.
    let is_plain = |ending: &&str| {
        (1..=8).contains(&ending.len()) && ending.bytes().all(|it| it.is_ascii_alphanumeric())
    };
    let ending = file.name.rsplit_once('.').map(|(_, ending)| ending).filter(is_plain).unwrap_or("bin");
    let name = format!("{}.{}", file.id, ending.to_ascii_lowercase());
    Ok(replies::attachment(
        &name,
        "application/octet-stream",
        Some(contents.size),
        Body::from_stream(contents.chunks),
    ))
}
