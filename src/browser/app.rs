//! A session joined to the DOM.

use super::patch::{Dom, Drawn, Fields};
use crate::host::{Host, Platform};
use crate::session::{Effect, Focus, Session};
use crate::{ids::InstanceId, node::Node, view::View, wire::Wire};
use js_sys::Function;
use std::cell::{Cell, OnceCell, RefCell, RefMut};
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// Past this, effects wait for an outer call to deliver them.
const DEEPEST_LISTENER: usize = 16;

pub struct App {
    pub session: RefCell<Session>,
    id: String,
    /// Called with an effect as JSON, and an element if it concerns one.
    notify: Function,
    /// Borrowed while the DOM is being changed.
    pub(super) screen: OnceCell<RefCell<Screen>>,
    /// A button is being pressed. If it moved now, the click would miss it.
    pub is_held_still: Cell<bool>,
    /// The last thing that the visitor did was to click or tap, not to press a key.
    pub(super) is_pointing: Cell<bool>,
    listener_depth: Cell<usize>,
}

pub(super) struct Screen {
    pub dom: Dom,
    pub root: Drawn,
}

impl Fields for App {
    fn shown_children(&self, container: InstanceId) -> Vec<InstanceId> {
        let state = &self.session.borrow().state;
        state.answers[container].children.iter().copied().filter(|&id| state.is_shown(id)).collect()
    }

    fn node(&self, id: InstanceId) -> Node {
        self.view(&self.session.borrow()).field(id)
    }

    fn generation(&self, id: InstanceId) -> usize {
        self.session.borrow().state.answers[id].generation
    }
}

impl App {
    pub fn new(session: Session, id: String, notify: Function) -> Self {
        Self {
            session: RefCell::new(session),
            id,
            notify,
            screen: OnceCell::new(),
            is_held_still: Cell::new(false),
            is_pointing: Cell::new(false),
            listener_depth: Cell::new(0),
        }
    }

    fn view<'a>(&'a self, session: &'a Session) -> View<'a> {
        View { session, id: &self.id, plain_action: None }
    }

    fn frame(&self) -> Node {
        self.view(&self.session.borrow()).root()
    }

    /// Draws the form for the first time, taking over `existing` if a server or an earlier renderer drew it. Returns its root.
    pub fn draw(&self, document: web_sys::Document, existing: Option<Element>) -> Element {
        self.session.borrow_mut().start_drawing();
        let mut dom = Dom::new(document);
        dom.is_over_live_form =
            existing.as_ref().is_some_and(|root| root.get_attribute("data-plain").is_none());
        let root = dom.draw(self.frame(), existing, self);
        dom.is_over_live_form = false;
        dom.steady_radios();
        let element = root.element.clone();
        let _ = self.screen.set(RefCell::new(Screen { dom, root }));
        element
    }

    /// For answering a question, since `today` may have moved.
    pub fn session_now(&self) -> RefMut<'_, Session> {
        let clock = Platform::clock();
        if self.session.borrow().state.surroundings.clock.today() != clock.today() {
            self.run(&mut |_| {});
        }
        let mut session = self.session.borrow_mut();
        session.set_clock(clock);
        session
    }

    /// Changes the session, and then, with nothing borrowed, the page and the host.
    pub fn run(&self, change: &mut dyn FnMut(&mut Session)) {
        self.session.borrow_mut().set_clock(Platform::clock());
        change(&mut self.session.borrow_mut());
        // If the DOM is being changed, a host's listener called this, and the outer call goes on from here.
        let Some(Ok(screen)) = self.screen.get().map(RefCell::try_borrow_mut) else { return };
        if self.is_held_still.get() {
            drop(screen);
        } else {
            self.show(screen);
        }
        // A listener that calls a method for each of many changes would otherwise use up the stack.
        let depth = self.listener_depth.get();
        if depth < DEEPEST_LISTENER {
            self.listener_depth.set(depth + 1);
            while let Some(effect) = self.next_effect() {
                self.tell(effect, &JsValue::UNDEFINED);
            }
            self.listener_depth.set(depth);
        }
    }

    fn show(&self, mut screen: RefMut<Screen>) {
        while self.redraw(&mut screen) {}
        let (root, controls) = (screen.root.element.clone(), std::mem::take(&mut screen.dom.controls));
        drop(screen);

        for (element, state) in controls {
            self.tell(Effect::Control { state }, &element);
        }
        let focus = self.session.borrow_mut().take_focus();
        if let Some(focus) = focus {
            let selectors = self.view(&self.session.borrow()).selectors(focus);
            if let Some(target) = selectors.iter().find_map(|selector| root.query_selector(selector).ok()?) {
                self.tell(Effect::Focus { is_new_page: focus == Focus::Heading }, &target);
            }
        }
    }

    /// One at a time, so that they stay in order when a callback causes more.
    fn next_effect(&self) -> Option<Effect> {
        let effects = &mut self.session.borrow_mut().effects;
        (!effects.is_empty()).then(|| effects.remove(0))
    }

    fn tell(&self, effect: Effect, element: &JsValue) {
        let _ = self.notify.call2(&JsValue::UNDEFINED, &effect.encode().to_string().into(), element);
    }

    /// Returns false when there was nothing to draw.
    fn redraw(&self, Screen { dom, root }: &mut Screen) -> bool {
        let redraw = std::mem::take(&mut self.session.borrow_mut().redraw);
        if redraw.frame {
            dom.patch(root, self.frame(), self);
        }
        for &id in &redraw.fields {
            dom.erase_if_outdated(id, self);
        }
        for &id in &redraw.fields {
            let session = self.session.borrow();
            let (answers, is_shown) = (&session.state.answers, session.state.is_shown(id));
            let (parent, is_new) = (answers[id].parent, is_shown && dom.element_of(id).is_none());
            let later =
                answers[parent].children.get(answers[id].index + 1..).filter(|_| is_new).unwrap_or_default();
            let next = later.iter().copied().find(|&sibling| dom.element_of(sibling).is_some());
            drop(session);
            dom.place(id, parent, next, is_shown, self);
        }
        dom.steady_radios();
        redraw.frame || !redraw.fields.is_empty()
    }
}
