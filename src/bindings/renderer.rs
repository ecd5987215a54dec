//! A live form. Its commands and effects are those of [`crate::session::protocol`], as JSON text.

use crate::browser::{App, Listeners};
use crate::build::IS_FULL;
use crate::host::{Host, Platform};
use crate::keys::Problem;
use crate::session::protocol::Refusal;
use crate::session::{Command, Position, Session, Settings};
use crate::wire::{Encoded, Wire};
use crate::{form::Secrets, json::Value, schema::Schema};
use std::{cell::Cell, rc::Rc, sync::Arc};
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, EventTarget};

#[wasm_bindgen(typescript_custom_section)]
const IMPORTS: &str = "import type * as Wire from './wire.js';";

/// Reads what `JSON.stringify` wrote, which can fail only by passing a limit.
fn parse(json: &str) -> Result<Value, JsValue> {
    Value::parse_quietly(json).ok_or_else(|| refusal("limit", Value::limit_passed_by(json)))
}

fn decode<T: Wire>(json: &str) -> Result<T, JsValue> {
    T::decode(&parse(json)?).ok_or_else(|| refusal("wasmMismatch", "The script and the wasm differ"))
}

fn refusal(code: &'static str, message: &str) -> JsValue {
    let message = String::from(message) + ".";
    let errors = Problem::reports(&[Problem::new(code, "", message.clone())]);
    encode(&Refusal::Problems { message, errors, warnings: Encoded::default() })
}

fn encode(value: &impl Wire) -> JsValue {
    text_of(&value.encode())
}

#[inline(never)]
fn text_of(json: &Value) -> JsValue {
    json.to_string().into()
}

#[wasm_bindgen(js_name = isFull)]
pub fn is_full() -> bool {
    IS_FULL
}

/// Every method takes `&self`, so a host's callback may call any other.
#[wasm_bindgen]
pub struct Renderer {
    app: Rc<App>,
    listeners: Cell<Option<Listeners>>,
}

impl Renderer {
    fn ask<T>(&self, question: impl FnOnce(&mut Session) -> T) -> T {
        question(&mut self.app.session_now())
    }
}

#[wasm_bindgen]
impl Renderer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        schema: &str,
        #[wasm_bindgen(unchecked_param_type = "Wire.Text<Wire.Settings>")] settings: &str,
        #[wasm_bindgen(
            unchecked_param_type = "(effect: Wire.Text<Wire.Effect>, element: HTMLElement) => void"
        )]
        notify: js_sys::Function,
    ) -> Result<Renderer, JsValue> {
        let settings: Settings = decode(settings)?;
        let schema = Schema::parse(schema, settings.field_types.items())
            .map_err(|error| encode(&if IS_FULL { error.into() } else { Refusal::NeedsFull }))?;
        let session = Session::new(Arc::new(schema), &settings, Platform::clock());
        Ok(Self { app: Rc::new(App::new(session, settings.id, notify)), listeners: Cell::new(None) })
    }

    /// Takes over `existing` if a server or an earlier renderer drew it. Returns the form's root.
    #[wasm_bindgen(unchecked_return_type = "HTMLElement")]
    pub fn draw(&self, window: &EventTarget, document: Document, existing: Option<Element>) -> Element {
        let root = self.app.draw(document, existing);
        self.listeners.set(Some(Listeners::attach(self.app.clone(), root.clone(), window)));
        root
    }

    pub fn detach(&self) {
        self.listeners.take();
    }

    pub fn run(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Wire.Text<Wire.Command>")] command: &str,
    ) -> Result<(), JsValue> {
        let command: Command = decode(command)?;
        let obey: &mut dyn FnMut(&mut Session) = &mut |session| session.obey(&command);
        if command.needs_controls_read() {
            self.app.run_after_reading(obey);
        } else {
            self.app.run(obey);
        }
        Ok(())
    }

    /// While it is on, nothing is drawn.
    #[wasm_bindgen(js_name = holdStill)]
    pub fn hold_still(&self, is_on: bool) {
        self.app.run(&mut |_| self.app.is_held_still.set(is_on));
    }

    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.About>")]
    pub fn about(&self) -> JsValue {
        encode(&self.ask(|session| session.about()))
    }

    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.Values>")]
    pub fn values(&self) -> JsValue {
        encode(&self.ask(|session| session.state.values()))
    }

    #[wasm_bindgen(js_name = thankYou, unchecked_return_type = "Wire.Text<Wire.ThankYouReport>")]
    pub fn thank_you(&self) -> JsValue {
        encode(&self.ask(|session| session.thank_you().report()))
    }

    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.PageInfo>")]
    pub fn page(&self) -> JsValue {
        encode(&self.ask(|session| session.navigation.info(&session.state)))
    }

    #[wasm_bindgen(js_name = isDone)]
    pub fn is_done(&self) -> bool {
        self.ask(|session| session.is_done())
    }

    /// Of a page, among the visible ones.
    #[wasm_bindgen(js_name = indexOf)]
    pub fn index_of(&self, page: &str) -> Option<usize> {
        self.ask(|Session { state, .. }| Position::all(state).iter().position(|it| it.id(state) == page))
    }

    #[wasm_bindgen(js_name = hasField)]
    pub fn has_field(&self, name: &str) -> bool {
        self.ask(|session| session.state.find(name).is_some())
    }

    #[wasm_bindgen(unchecked_return_type = "string")]
    pub fn phrase(&self, key: &str, count: usize, label: &str) -> JsValue {
        self.ask(|session| session.locale().say_counted(key, count, &[("label", label)])).into()
    }

    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.DraftUpdate>")]
    pub fn draft(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Wire.Text<Wire.DraftRequest>")] request: &str,
    ) -> Result<JsValue, JsValue> {
        let request = decode(request)?;
        Ok(encode(&self.ask(|session| session.draft(&request))))
    }

    /// Gives the first `synced`, or `null` for a draft that cannot be used.
    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.Json>")]
    pub fn restore(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Wire.Text<Wire.Json>")] stored: &str,
    ) -> Result<JsValue, JsValue> {
        let stored = parse(stored)?;
        Ok(encode(&self.ask(|session| session.restore(&stored))))
    }

    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.Succession>")]
    pub fn succession(&self) -> JsValue {
        encode(&self.ask(|session| session.succession()))
    }

    /// Before it is drawn.
    #[wasm_bindgen(js_name = carryOn)]
    pub fn carry_on(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Wire.Text<Wire.Succession>")] succession: &str,
    ) -> Result<(), JsValue> {
        let succession = decode(succession)?;
        self.ask(|session| session.carry_on(&succession));
        Ok(())
    }

    /// Every answer, for a form that takes this one's place.
    #[wasm_bindgen(unchecked_return_type = "Wire.Text<Wire.Json>")]
    pub fn snapshot(&self) -> JsValue {
        encode(&self.ask(|session| session.snapshot(Secrets::Included)))
    }
}
