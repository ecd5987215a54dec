//! Every admin route, by who may call it.

use super::{access, bulk, deliveries, destinations, drafts, entries, exports, figures, folders, forms};
use super::{openapi, session, templates, tokens, users};
use crate::{accounts::Role, app::App};
use axum::middleware::from_fn_with_state;
use std::sync::Arc;
use utoipa_axum::{router::OpenApiRouter, routes};

type Routes = OpenApiRouter<Arc<App>>;

pub fn routes(app: &Arc<App>) -> Routes {
    let for_readers = Routes::new()
        .routes(routes!(session::show_caller, session::log_out))
        .routes(routes!(session::change_password))
        .routes(routes!(users::list_users))
        .routes(routes!(folders::list_folders))
        .routes(routes!(forms::list_forms))
        .routes(routes!(entries::list_entries))
        .routes(routes!(entries::list_all_entries))
        .routes(routes!(entries::show_entry))
        .routes(routes!(entries::explain_entry))
        .routes(routes!(figures::show_activity))
        .routes(routes!(figures::count_entries))
        .routes(routes!(figures::show_summary))
        .routes(routes!(entries::download_file))
        .routes(routes!(exports::export_csv))
        .routes(routes!(exports::export_xlsx))
        .routes(routes!(deliveries::list_deliveries))
        .routes(routes!(deliveries::show_delivery))
        .routes(routes!(deliveries::show_status));
    // What holds a secret is here too, even to read.
    let for_administrators = Routes::new()
        .routes(routes!(users::create_user))
        .routes(routes!(users::change_user, users::delete_user))
        .routes(routes!(tokens::list_tokens, tokens::create_token))
        .routes(routes!(tokens::delete_token))
        .routes(routes!(folders::create_folder))
        .routes(routes!(folders::change_folder, folders::delete_folder))
        .routes(routes!(forms::show_form, forms::publish_form, forms::change_form, forms::delete_form))
        .routes(routes!(drafts::show_draft, drafts::save_draft, drafts::discard_draft))
        .routes(routes!(drafts::check_draft))
        .routes(routes!(drafts::publish_draft))
        .routes(routes!(forms::duplicate_form))
        .routes(routes!(forms::export_form))
        .routes(routes!(forms::list_revisions))
        .routes(routes!(forms::show_revision))
        .routes(routes!(forms::restore_revision))
        .routes(routes!(templates::list_templates))
        .routes(routes!(templates::show_template, templates::save_template, templates::delete_template))
        .routes(routes!(destinations::list_destinations, destinations::create_destination))
        .routes(routes!(destinations::replace_destination, destinations::delete_destination))
        .routes(routes!(entries::change_entry, entries::delete_entry))
        .routes(routes!(bulk::change_entries))
        .routes(routes!(bulk::delete_entries))
        .routes(routes!(bulk::find_person))
        .routes(routes!(deliveries::send_test))
        .routes(routes!(deliveries::preview_email))
        .routes(routes!(deliveries::retry_delivery))
        .routes(routes!(deliveries::cancel_delivery));
    Routes::new()
        .routes(routes!(session::log_in))
        .merge(guarded(for_readers, app, Role::Reader))
        .merge(guarded(for_administrators, app, Role::Administrator))
}

fn guarded(mut routes: Routes, app: &Arc<App>, role: Role) -> Routes {
    openapi::require(routes.get_openapi_mut(), role);
    routes.route_layer(from_fn_with_state((app.clone(), role), access::admit))
}
