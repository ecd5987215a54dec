//! Starting, and stopping without cutting anything short.

use crate::basics::throttle::Throttle;
use crate::delivery::{self, Sender};
use crate::{accounts::credentials, app::App, config::Config, database::Database, files::FileStore};
use crate::{entries::retention, forms, http, intake};
use anyhow::Context;
use std::{net::SocketAddr, sync::Arc, time::Duration};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

const USUAL_POSTS_A_MINUTE: u32 = 120;
const LOGINS_IN_TEN_MINUTES: u32 = 10;
/// Docker and most supervisors wait at least 10 s before they kill.
const GRACE: Duration = Duration::from_secs(8);

pub async fn serve(config: Config) -> anyhow::Result<()> {
    let sender = Sender::new(&config)?;
    let listener = TcpListener::bind(&config.listen)
        .await
        .with_context(|| format!("cannot listen on {}", config.listen))?;
    let app = Arc::new(open(config, sender).await?);
    if let Some(folder) = &app.config.seed {
        forms::seed::publish_folder(&app, folder).await?;
    }
    let stop = CancellationToken::new();
    stop_on_signal(stop.clone())?;
    announce(&app, listener.local_addr()?).await?;

    let delivering = tokio::spawn(delivery::dispatch(app.clone(), stop.clone(), GRACE));
    let cleaning = tokio::spawn(retention::keep_cleaning(app.clone()));
    let service = http::router(app.clone()).into_make_service_with_connect_info::<SocketAddr>();
    let serving = axum::serve(listener, service).with_graceful_shutdown(stop.clone().cancelled_owned());
    let overdue = async {
        stop.cancelled().await;
        tokio::time::sleep(GRACE).await;
    };
    tokio::select! {
        served = serving => served?,
        () = overdue => tracing::warn!("some requests were still running, and are cut off"),
    }
    cleaning.abort();
    delivering.await?;
    tokio::time::timeout(Duration::from_secs(1), app.database.close()).await.ok();
    tracing::info!("stopped");
    Ok(())
}

async fn open(config: Config, sender: Sender) -> anyhow::Result<App> {
    let files = FileStore::open(&config.storage).await?;
    let database = Database::open(&config.storage).await?;
    Ok(App {
        files,
        sender,
        catalog: Default::default(),
        writer: intake::Writer::start(database.clone()),
        captcha: intake::CaptchaChecker::new(config.captcha_url.clone())?,
        posts: Throttle::new(config.rate_limit.unwrap_or(USUAL_POSTS_A_MINUTE), Duration::from_secs(60)),
        logins: Throttle::new(LOGINS_IN_TEN_MINUTES, Duration::from_secs(600)),
        deliveries_wanted: Default::default(),
        cleaning_wanted: Default::default(),
        database,
        config,
    })
}

async fn announce(app: &App, address: SocketAddr) -> anyhow::Result<()> {
    let own = format!("http://{address}/");
    let base = app.config.public_url.as_ref().map_or(own.as_str(), |url| url.as_str()).trim_end_matches('/');
    let next = match credentials::create_setup_link(&app.database).await? {
        Some(secret) => format!("Create the first user at {base}/admin/setup?token={secret}"),
        None => format!("The back office is at {base}/admin/"),
    };
    println!("Listening on {own}\n{next}");
    tracing::info!(%address, version = env!("CARGO_PKG_VERSION"), "started");
    if app.config.smtp_url.is_none() {
        tracing::warn!("{}", delivery::NO_MAIL_SERVER);
    }
    Ok(())
}

fn stop_on_signal(stop: CancellationToken) -> std::io::Result<()> {
    #[cfg(unix)]
    let (mut terminate, mut interrupt) = {
        use tokio::signal::unix::{SignalKind, signal};
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?)
    };
    #[cfg(windows)]
    let (mut terminate, mut interrupt) =
        (tokio::signal::windows::ctrl_close()?, tokio::signal::windows::ctrl_c()?);
    tokio::spawn(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        tracing::info!("stopping");
        stop.cancel();
    });
    Ok(())
}
