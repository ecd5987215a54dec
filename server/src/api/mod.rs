//! The admin API. A handler's comment and types are its entry in the OpenAPI file.

mod access;
mod bulk;
mod deliveries;
mod destinations;
mod drafts;
mod entries;
mod exports;
mod figures;
mod folders;
mod forms;
mod openapi;
mod paging;
mod query;
mod routes;
mod session;
mod templates;
mod tokens;
mod users;

pub use openapi::document;
pub use routes::routes;
