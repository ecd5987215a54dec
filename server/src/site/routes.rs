use super::{admin, assets, cors, forms, health, setup, submit};
use crate::app::App;
use axum::middleware::from_fn_with_state;
use axum::routing::get;
use std::sync::Arc;
use utoipa_axum::{router::OpenApiRouter, routes};

pub fn routes(app: &Arc<App>) -> OpenApiRouter<Arc<App>> {
    OpenApiRouter::new()
        .routes(routes!(forms::public_schema))
        .routes(routes!(forms::fragment))
        .routes(routes!(submit::submit))
        .route("/api/forms/{alias}/submit", get(forms::to_own_page))
        .layer(from_fn_with_state(app.clone(), cors::allow))
        .routes(routes!(forms::own_page))
        .routes(routes!(health::health))
        .route("/f/{alias}/", get(forms::to_own_page))
        .route("/pkg/{*path}", get(assets::serve))
        .route("/admin/setup", get(setup::show).post(setup::complete))
        .route("/admin", get(admin::to_page))
        .route("/admin/", get(admin::page))
        .route("/admin/{*screen}", get(admin::page))
}
