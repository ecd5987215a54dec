//! The routes that need no login: forms, their posts, the renderer's files, and the back office's page.

mod admin;
mod assets;
mod cors;
mod forms;
mod health;
mod page;
mod routes;
mod setup;
mod submit;

pub use page::not_found;
pub use routes::routes;
