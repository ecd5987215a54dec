//! The back office's one page. Its script draws every screen, from the admin API.

use super::assets;
use crate::{basics::text::escape_html, http::Client};
use axum::http::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, REFERRER_POLICY};
use axum::response::{Html, IntoResponse, Redirect};

/// Whatever a visitor wrote can then be neither markup nor a script. Images are those of forms and emails.
const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src * data: blob:; \
    object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'; trusted-types quire-admin quire-form-builder";
const ICON: &str = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3E%3Crect \
    width='20' height='20' rx='5' fill='%233e4fd8'/%3E%3Cpath d='M6 6.5h8M6 10h8M6 13.5h4' stroke='white' \
    stroke-width='1.8' stroke-linecap='round'/%3E%3C/svg%3E";

pub async fn page(client: Client) -> impl IntoResponse {
    let (base, files) = (escape_html(&client.base), escape_html(client.root()) + &assets::versioned_path());
    let html = format!(
        r#"<!doctype html>
<html lang="en" data-base="{base}" data-files="{files}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Quire</title>
<link rel="icon" href="{ICON}">
<link rel="stylesheet" href="{files}server/admin.css">
<script src="{files}server/admin.js" type="module"></script>
</head>
<body><noscript>The back office needs JavaScript.</noscript></body>
</html>
"#
    );
    let headers =
        [(CONTENT_SECURITY_POLICY, POLICY), (CACHE_CONTROL, "no-cache"), (REFERRER_POLICY, "same-origin")];
    (headers, Html(html))
}

pub async fn to_page(client: Client) -> Redirect {
    Redirect::to(&format!("{}/admin/", client.root()))
}
