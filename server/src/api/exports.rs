use crate::app::{App, Shared};
use crate::basics::error::{Result, causes};
use crate::export::{Table, csv, xlsx};
use crate::{entries::listing::Filter, forms::record, http::replies};
use axum::body::Body;
use axum::extract::{Path, Query, State};
use axum::http::Uri;
use axum::response::Response;
use futures_util::TryStreamExt;
use tokio_util::io::ReaderStream;
use utoipa::IntoParams;

const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

#[derive(serde::Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Dialect {
    /// For CSV.
    separator: Option<csv::Separator>,
    /// `true` gives a choice's label in place of its value.
    labels: Option<bool>,
}

async fn table(app: &App, alias: &str, dialect: &Dialect, filter: Filter, uri: &Uri) -> Result<Table> {
    super::query::refuse_unknown(uri, &[Dialect::into_params, Filter::into_params])?;
    let form = record::find(&mut *app.database.reader.acquire().await?, alias).await?;
    Table::new(app, &form, filter, dialect.labels == Some(true)).await
}

/// A form's entries as CSV, oldest first
#[utoipa::path(get, path = "/api/admin/forms/{alias}/entries.csv", params(Dialect, Filter))]
pub async fn export_csv(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(dialect): Query<Dialect>,
    Query(filter): Query<Filter>,
    uri: Uri,
) -> Result<Response> {
    let lines =
        csv::write(table(&app, &alias, &dialect, filter, &uri).await?, dialect.separator.unwrap_or_default());
    let lines = lines.inspect_err(|error| tracing::error!(cause = causes(error), "an export broke off"));
    Ok(replies::attachment(
        &format!("{alias}.csv"),
        "text/csv; charset=utf-8",
        None,
        Body::from_stream(lines),
    ))
}

/// A form's entries as an Excel workbook, oldest first
#[utoipa::path(get, path = "/api/admin/forms/{alias}/entries.xlsx", params(Dialect, Filter))]
pub async fn export_xlsx(
    State(app): Shared,
    Path(alias): Path<String>,
    Query(dialect): Query<Dialect>,
    Query(filter): Query<Filter>,
    uri: Uri,
) -> Result<Response> {
    let file = xlsx::write(
        table(&app, &alias, &dialect, filter, &uri).await?,
        app.config.storage.temporary_folder(),
    )
    .await?;
    let size = file.metadata()?.len();
    let body = Body::from_stream(ReaderStream::with_capacity(tokio::fs::File::from_std(file), 1 << 16));
    Ok(replies::attachment(&format!("{alias}.xlsx"), XLSX, Some(size), body))
}
