//! Stores the entries of Quire forms, and sends their emails, webhooks and chat messages.
//!
//! A post goes through `site` to `intake`, which checks it, asks `automation` what follows, and writes the entry and
//! its deliveries in one transaction. `delivery` sends those later. `api` is what staff and their programs call.

mod accounts;
mod api;
mod app;
mod automation;
mod backup;
mod basics;
mod config;
mod database;
mod delivery;
mod entries;
mod export;
mod files;
mod forms;
mod http;
mod intake;
mod serve;
mod site;
mod summary;

use accounts::credentials;
use config::{Cli, Command, LogFormat};
use std::{io::IsTerminal, process::ExitCode};
use tracing_subscriber::EnvFilter;

#[tokio::main]
async fn main() -> ExitCode {
    let cli = Cli::read();
    match run(cli).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("quire-server: {}", basics::error::causes(&error));
            ExitCode::FAILURE
        }
    }
}

async fn run(cli: Cli) -> anyhow::Result<()> {
    start_logging(&cli)?;
    basics::secrets::choose_tls_provider();
    match cli.command {
        Command::Serve(config) => serve::serve(*config).await,
        Command::Token { storage, name, role } => {
            let database = database::Database::open(&storage).await?;
            let token = credentials::create_token(&database, &name, role).await?;
            database.close().await;
            println!("{}", token.secret);
            Ok(())
        }
        Command::Backup { storage, file, skip_missing_files } => {
            backup::write(&storage, &file, skip_missing_files).await
        }
        Command::Restore { storage, file } => backup::restore(&storage, &file).await,
    }
}

fn start_logging(cli: &Cli) -> anyhow::Result<()> {
    // A library's own lines could quote a URL or a statement, so only ours are written.
    let filter = EnvFilter::try_new(format!("off,quire_server={}", cli.log_level))?;
    let logs =
        tracing_subscriber::fmt().with_env_filter(filter).with_target(false).with_writer(std::io::stderr);
    // A log on a full disk must not stop the server.
    let logs = logs.log_internal_errors(false);
    let is_terminal = std::io::stderr().is_terminal();
    match cli.log_format.unwrap_or(if is_terminal { LogFormat::Text } else { LogFormat::Json }) {
        LogFormat::Text => logs.with_ansi(is_terminal).init(),
        LogFormat::Json => logs.json().flatten_event(true).init(),
    }
    Ok(())
}
