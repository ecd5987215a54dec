use super::Client;
use crate::accounts::credentials::SESSION_MS;
use axum::http::{HeaderName, header::SET_COOKIE};

pub const NAME: &str = "quire_session";

pub fn set(client: &Client, secret: &str) -> [(HeaderName, String); 1] {
    header(client, secret, SESSION_MS / 1000)
}

pub fn clear(client: &Client) -> [(HeaderName, String); 1] {
    header(client, "", 0)
}

fn header(client: &Client, secret: &str, seconds: i64) -> [(HeaderName, String); 1] {
    let (root, secure) = (client.root(), if client.base.starts_with("https:") { "; Secure" } else { "" });
    let rules = format!("Path={root}/; Max-Age={seconds}; HttpOnly; SameSite=Lax{secure}");
    [(SET_COOKIE, format!("{NAME}={secret}; {rules}"))]
}
