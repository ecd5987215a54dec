//! A few listeners on the root serve every field.

use super::{App, controls};
use crate::session::{Focus, Position, Session};
use crate::{build::IS_FULL, ids::InstanceId, json::Value, node::Action};
use gloo_events::EventListener;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, FocusEvent, KeyboardEvent, UiEvent};

const EVENTS: [&str; 7] = ["input", "change", "focusout", "click", "submit", "keydown", "keyup"];
/// The key code of every key that an input method handles. Safari gives no other sign for the last one.
const COMPOSING: u32 = 229;

/// Why a control is read.
#[derive(Clone, Copy, PartialEq)]
enum Cue {
    Input,
    Change,
    /// Half a date fires no `input`.
    Key,
}

/// They detach when dropped.
pub struct Listeners {
    root: Element,
    /// `Fn`, not gloo's `FnMut`, because a host's callback may fire another event while this one is being handled.
    handler: Closure<dyn Fn(Event)>,
    _return_to_page: EventListener,
}

impl Listeners {
    pub fn attach(app: Rc<App>, root: Element, window: &EventTarget) -> Self {
        // Coming back to a page, a browser may refill its controls without an event.
        let returned_to = app.clone();
        let return_to_page =
            EventListener::new(window, "pageshow", move |_| returned_to.run_after_reading(&mut |_| {}));
        let handler =
            Closure::<dyn Fn(Event)>::new(move |event: Event| app.handle(&event).unwrap_or_default());
        for name in EVENTS {
            let _ = root.add_event_listener_with_callback(name, handler.as_ref().unchecked_ref());
        }
        Self { root, handler, _return_to_page: return_to_page }
    }
}

impl Drop for Listeners {
    fn drop(&mut self) {
        for name in EVENTS {
            let _ =
                self.root.remove_event_listener_with_callback(name, self.handler.as_ref().unchecked_ref());
        }
    }
}

impl App {
    fn handle(&self, event: &Event) -> Option<()> {
        // Removing a focused input fires events, which are not the visitor's.
        drop(self.screen.get()?.try_borrow().ok()?);
        let target: Element = event.target()?.unchecked_into();
        match event.type_().as_str() {
            "submit" => {
                event.prevent_default();
                // A host page may wrap everything in a form of its own.
                event.stop_propagation();
                self.run_after_reading(&mut Session::forward);
            }
            "keydown" => {
                if IS_FULL {
                    self.is_pointing.set(false);
                }
                let key: &KeyboardEvent = event.unchecked_ref();
                let ends_composition =
                    (key.is_composing() || key.key_code() == COMPOSING) && key.key() == "Enter";
                // Before Safari 15.5 and Firefox 112, `inert` does not stop the keyboard.
                let is_too_late = self.session.borrow().submission.is_sending()
                    && key.key() != "Tab"
                    && self.field_around(&target).is_some();
                if ends_composition || is_too_late {
                    event.prevent_default();
                }
            }
            "click" => return self.clicked(event, &target),
            "focusout" => return self.left(event.unchecked_ref()),
            "keyup" => return self.edited(&target, Cue::Key),
            "change" => return self.edited(&target, Cue::Change),
            _ => return self.edited(&target, Cue::Input),
        }
        Some(())
    }

    fn field_around(&self, element: &Element) -> Option<InstanceId> {
        let screen = self.screen.get()?.borrow();
        screen.dom.field_around(element, &screen.root)
    }

    fn edited(&self, control: &Element, cue: Cue) -> Option<()> {
        let id = self.field_around(control)?;
        let is_picker = self.session.borrow().state.field(id).is_picker();
        if cue == Cue::Key && !is_picker {
            return None;
        }
        let held = controls::held(&self.session.borrow(), id, self.screen.get()?.borrow().dom.field(id)?);
        let is_clicked_choice = IS_FULL
            && cue == Cue::Change
            && self.is_pointing.take()
            && control.matches("[type=radio]") == Ok(true);
        self.run(&mut |session| {
            if cue == Cue::Input {
                session.typing_in = Some(id);
            }
            // Leaving a box fires `change` even if the host has since put the default back, which must go on following.
            if let Some(held) =
                held.clone().filter(|held| cue == Cue::Input || held.is_news(&session.state, id))
            {
                held.give_to(session, id);
            }
            // A date fires `change` at each digit of its year.
            if cue == Cue::Change && !is_picker {
                session.commit();
            }
            if IS_FULL && is_clicked_choice {
                session.note_clicked_choice(id);
            }
        });
        Some(())
    }

    /// Leaving a field ends an edit, also where the browser fires no `change`.
    fn left(&self, event: &FocusEvent) -> Option<()> {
        let typing_in = self.session.borrow().typing_in?;
        let root = self.screen.get()?.borrow().root.element.clone();
        let next = event.related_target().filter(|next| root.contains(Some(next.unchecked_ref())));
        if next.and_then(|next| self.field_around(next.unchecked_ref())) != Some(typing_in) {
            self.run(&mut Session::commit);
        }
        Some(())
    }

    fn clicked(&self, event: &Event, target: &Element) -> Option<()> {
        // An arrow key on a radio button is a click too, with a count of 0.
        if IS_FULL && event.unchecked_ref::<UiEvent>().detail() == 1 {
            self.is_pointing.set(true);
        }
        let button = target.closest("[data-qf-action],[type=submit]").ok()??;
        let action = button.get_attribute("data-qf-action").as_deref().and_then(Action::named);
        // The second click of a double click would land on the next page's button, or the next row's.
        if event.unchecked_ref::<UiEvent>().detail() > 1
            && !matches!(action, Some(Action::AddRow | Action::Previous | Action::Reveal))
        {
            event.prevent_default();
            return None;
        }
        let action = action?;
        event.prevent_default();
        let number = |name| Some(Value::from(button.get_attribute(name)?).integer()? as usize);
        let id = InstanceId(
            number("data-qf-target").filter(|&id| id < self.session.borrow().state.answers.count())?,
        );
        self.run_after_reading(&mut |session| match action {
            Action::Previous => session.back(),
            Action::StartAgain => {
                session.reset();
                session.focus = Some(Focus::Heading);
            }
            Action::Step => session.go(Some(Position::Page(id))),
            Action::Open => session.open(id),
            Action::Clear => session.clear(id),
            Action::Reveal => session.toggle_revealed(id),
            // The lean build draws none of the rest.
            _ if !IS_FULL => {}
            Action::AddRow => session.add_row(id),
            Action::RemoveRow => session.remove_row(id),
            Action::RemoveFile => session.remove_file(id, number("data-qf-index").unwrap_or(0)),
        });
        Some(())
    }
}
