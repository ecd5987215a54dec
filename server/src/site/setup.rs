//! The page behind the one-time link, on which the first user is made.

use super::page::{self, Page};
use crate::accounts::users::{self, NewUser, SHORTEST_PASSWORD};
use crate::accounts::{Role, credentials};
use crate::app::{App, Shared};
use crate::basics::{error::Result, text::escape_html};
use crate::http::{Client, session_cookie};
use crate::{forms::source, intake::post};
use anyhow::Context;
use axum::extract::{Query, Request, State};
use axum::http::{StatusCode, header::REFRESH};
use axum::response::{IntoResponse, Response};
use quire_form::{Form, Options, RenderOptions, Value};
use serde::Deserialize;

const TITLE: &str = "Set up Quire";

#[derive(Deserialize)]
pub struct Link {
    #[serde(default)]
    token: String,
}

fn form() -> Result<Form> {
    let schema = serde_json::json!({
        "description": "Create the first user. You will be an administrator, who can add others.",
        "settings": { "honeypot": false, "messages": { "submit": "Create user" } },
        "fields": [
            { "alias": "name", "label": "Your name", "required": true, "maxLength": 200, "autocomplete": "name" },
            { "alias": "email", "type": "email", "label": "Email", "required": true, "autocomplete": "username" },
            {
                "alias": "password", "type": "password", "label": "Password", "required": true,
                "help": format!("At least {SHORTEST_PASSWORD} characters."), "minLength": SHORTEST_PASSWORD,
                "autocomplete": "new-password",
            },
        ],
    });
    Ok(Form::compile(&schema.to_string()).context("the set-up form cannot run")?)
}

fn draw(form: &Form, mut render: RenderOptions, client: &Client, link: &Link) -> Response {
    render.action = Some(format!("{}/admin/setup?token={}", client.root(), link.token));
    // No renderer is coming, so the styles must not show the buttons that only it can work.
    let content = form.render_html(&render, &Options::default()).replacen(
        r#"data-plain="""#,
        r#"data-plain="stay""#,
        1,
    );
    Page { title: TITLE, locale: "en", content: &content, settings: None }.respond(client)
}

pub async fn show(State(app): Shared, Query(link): Query<Link>, client: Client) -> Response {
    let shown: Result<Response> = async {
        users::check_setup_link(&mut *app.database.reader.acquire().await?, &link.token).await?;
        Ok(draw(&form()?, RenderOptions::default(), &client, &link))
    }
    .await;
    shown.unwrap_or_else(|error| page::failure(&client, TITLE, &error, None))
}

pub async fn complete(
    State(app): Shared,
    Query(link): Query<Link>,
    client: Client,
    request: Request,
) -> Response {
    let created = create(&app, &link, &client, request).await;
    created.unwrap_or_else(|error| page::failure(&client, TITLE, &error, None))
}

async fn create(app: &App, link: &Link, client: &Client, request: Request) -> Result<Response> {
    users::check_setup_link(&mut *app.database.reader.acquire().await?, &link.token).await?;
    let (form, submission) = (form()?, post::read(app, request).await?.submission);
    let verdict = form.verify(&submission, &Options::default());
    if !verdict.ok {
        let mut render = RenderOptions::default();
        (render.submission, render.errors) = (Some(submission), Value::clone(&verdict.to_json()["errors"]));
        return Ok((StatusCode::UNPROCESSABLE_ENTITY, draw(&form, render, client, link)).into_response());
    }
    let [name, email, password] = ["name", "email", "password"].map(|key| source::text(&verdict.values[key]));
    let user = NewUser { name, email, password, role: Role::Administrator };
    let user = users::create(&app.database, user, Some(&link.token)).await?;
    let secret = credentials::create_session(&app.database, &user.id).await?;
    let home = format!("{}/admin/", client.root());
    let content = format!(
        r#"<div class="quire-notice"><h1>You are the administrator</h1><p><a href="{}">Open the back office</a></p></div>"#,
        escape_html(&home)
    );
    let page = Page { title: TITLE, locale: "en", content: &content, settings: None }.respond(client);
    Ok((session_cookie::set(client, &secret), [(REFRESH, format!("0; url={home}"))], page).into_response())
}
