use crate::{basics::throttle::Throttle, delivery::Sender, intake};
use crate::{config::Config, database::Database, files::FileStore, forms::catalog::Catalog};
use std::sync::Arc;
use tokio::sync::Notify;

/// What every request and background task shares.
pub struct App {
    pub config: Config,
    pub database: Database,
    pub files: FileStore,
    pub sender: Sender,
    pub catalog: Catalog,
    pub writer: intake::Writer,
    pub captcha: intake::CaptchaChecker,
    pub posts: Throttle,
    pub logins: Throttle,
    /// There may be something new to send.
    pub deliveries_wanted: Notify,
    /// There may be something new to delete.
    pub cleaning_wanted: Notify,
}

pub type Shared = axum::extract::State<Arc<App>>;
