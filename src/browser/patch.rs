//! Makes the DOM match the view, changing as little as it can.
//!
//! A drawing is compared with the last drawing, not with the DOM, so whatever a password manager or a
//! page translator has added is left alone.

use super::words::{Fast, Words};
use crate::node::{HALF_TYPED_MARK, HostedState, Node};
use crate::{build::IS_FULL, ids::InstanceId, wire::Encoded};
use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Document, Element, HtmlInputElement};

/// Where the fields of a container come from. Each call borrows the form only for a moment, since
/// changing the DOM can run the host's listeners.
pub trait Fields {
    fn shown_children(&self, container: InstanceId) -> Vec<InstanceId>;
    fn node(&self, id: InstanceId) -> Node;
    fn generation(&self, id: InstanceId) -> usize;
}

pub struct Drawn {
    pub element: Element,
    /// Without its children.
    node: Node,
    children: Vec<Drawn>,
}

impl Drawn {
    /// Visits the inputs that were drawn, whatever a site has since done to their classes or put beside them.
    pub fn each_control(&self, visit: &mut dyn FnMut(&Node, &Element)) {
        if matches!(self.node.tag, "input" | "textarea" | "select") {
            visit(&self.node, &self.element);
        } else {
            self.children.iter().for_each(|child| child.each_control(visit));
        }
    }
}

#[derive(Default)]
struct Slot {
    field: Option<Drawn>,
    /// The element that holds this container's fields.
    grid: Option<Element>,
    parent: InstanceId,
    generation: usize,
}

/// The property of a field's element that holds its id.
const FIELD_ID: &str = "qfField";

pub struct Dom {
    document: Document,
    words: Words,
    slots: Vec<Slot>,
    /// What is being taken over is an earlier renderer's drawing, not a server's HTML.
    pub is_over_live_form: bool,
    /// Chosen radios that were renamed or added. Until their rows all have their new names, two rows
    /// may share one, and the browser unticks one of the two.
    unsteady_radios: Vec<Element>,
    /// The boxes of JavaScript controls whose state changed, with that state.
    pub controls: Vec<(Element, Encoded<HostedState>)>,
}

impl Dom {
    pub fn new(document: Document) -> Self {
        Self {
            document,
            words: Words::default(),
            slots: Vec::new(),
            is_over_live_form: false,
            unsteady_radios: Vec::new(),
            controls: Vec::new(),
        }
    }

    fn slot(&mut self, id: InstanceId) -> &mut Slot {
        while self.slots.len() <= id.0 {
            self.slots.push(Slot::default());
        }
        &mut self.slots[id.0]
    }

    pub fn field(&self, id: InstanceId) -> Option<&Drawn> {
        self.slots.get(id.0)?.field.as_ref()
    }

    pub fn element_of(&self, id: InstanceId) -> Option<&Element> {
        Some(&self.field(id)?.element)
    }

    /// The innermost field that `element` is part of. Nothing is asked of the form, whose members its
    /// controls can hide.
    pub fn field_around(&self, element: &Element, root: &Drawn) -> Option<InstanceId> {
        let mut element = element.clone();
        while element != root.element && !root.children.iter().any(|form| form.element == element) {
            let id =
                Reflect::get(&element, &FIELD_ID.into()).ok()?.as_f64().map(|id| InstanceId(id as usize));
            if let Some(id) = id.filter(|&id| self.element_of(id) == Some(&element)) {
                return Some(id);
            }
            element = element.parent_element()?;
        }
        None
    }

    fn keep(&mut self, id: InstanceId, parent: InstanceId, drawn: Drawn, fields: &dyn Fields) {
        let _ = Reflect::set(&drawn.element, self.words.get(FIELD_ID), &(id.0 as u32).into());
        let slot = self.slot(id);
        (slot.field, slot.parent, slot.generation) = (Some(drawn), parent, fields.generation(id));
    }

    /// To be called once every field has been placed.
    pub fn steady_radios(&mut self) {
        for radio in std::mem::take(&mut self.unsteady_radios) {
            self.set(&radio, "checked", Some(""));
        }
    }

    fn tell_control(&mut self, node: &Node, element: &Element) {
        if IS_FULL && let Some(state) = &node.hosted {
            self.controls.push((element.clone(), state.clone()));
        }
    }

    fn watch_radio(&mut self, node: &Node, element: &Element) {
        // Only rows are renamed.
        if IS_FULL && node.attribute("checked").is_some() && node.attribute("type") == Some("radio") {
            self.unsteady_radios.push(element.clone());
        }
    }

    /// Builds `node`, out of `existing` if a server or an earlier renderer drew that.
    pub fn draw(&mut self, mut node: Node, existing: Option<Element>, fields: &dyn Fields) -> Drawn {
        let is_new = existing.is_none();
        let element = existing.unwrap_or_else(|| {
            self.document.unchecked_ref::<Fast>().create_element(self.words.get(node.tag))
        });
        if is_new && !node.class.is_empty() {
            element.unchecked_ref::<Fast>().set_class_name(self.words.get(node.class));
        }
        // What is in and on the box of a live control is that control's own.
        let has_old_content = !(is_new || IS_FULL && self.is_over_live_form && node.hosted.is_some());
        if has_old_content {
            for name in element.get_attribute_names().iter().filter_map(|name| name.as_string()) {
                // The visitor may have unfolded a section already.
                let stays = name == "class" || (IS_FULL && name == "open");
                if !stays && node.attribute(&name).is_none() {
                    let _ = element.remove_attribute(&name);
                }
            }
        }
        let state = if node.tag == "option" { "selected" } else { "checked" };
        if !is_new && matches!(node.tag, "input" | "option") && node.attribute(state).is_none() {
            self.set(&element, state, None);
        }
        self.watch_radio(&node, &element);
        for (name, value) in &node.attributes {
            let is_left_alone = match *name {
                "value" => is_new && value.is_empty() && node.tag != "option",
                // Writing one of these, even unchanged, makes a date forget what has been typed of it so far.
                "min" | "max" | "step" if self.is_over_live_form => {
                    element.get_attribute(name).as_ref() == Some(value)
                }
                "min" | "max" | "step" => !is_new && element.matches(":focus,:invalid") == Ok(true),
                _ => false,
            };
            if !is_left_alone {
                self.set(&element, name, Some(value));
            }
        }
        self.tell_control(&node, &element);
        let may_hold_old_text = has_old_content
            && self.is_over_live_form
            && node.tag != "textarea"
            && element.first_element_child().is_none();
        if !node.text.is_empty() || may_hold_old_text {
            element.set_text_content(Some(&node.text));
        }

        let mut unclaimed = if has_old_content { element.first_element_child() } else { None };
        let mut children = Vec::new();
        for child in std::mem::take(&mut node.children) {
            children.push(self.draw_into(&element, &mut unclaimed, child, fields));
        }
        if let Some(container) = node.fields_of {
            self.slot(container).grid = Some(element.clone());
            for id in fields.shown_children(container) {
                let drawn = self.draw_into(&element, &mut unclaimed, fields.node(id), fields);
                self.keep(id, container, drawn, fields);
            }
        }
        remove_until(&element, &mut unclaimed, None);
        Drawn { element, node, children }
    }

    fn draw_into(
        &mut self,
        parent: &Element,
        unclaimed: &mut Option<Element>,
        node: Node,
        fields: &dyn Fields,
    ) -> Drawn {
        let mut existing = unclaimed.clone();
        while let Some(candidate) = existing.as_ref().filter(|candidate| !is_html_of(candidate, &node)) {
            // What is passed over is removed, so it must not be where the visitor is.
            let is_in_use = self.is_over_live_form && candidate.matches(":focus-within") == Ok(true);
            existing = if is_in_use { None } else { candidate.next_element_sibling() };
        }
        if let Some(existing) = existing {
            remove_until(parent, unclaimed, Some(&existing));
            *unclaimed = existing.next_element_sibling();
            return self.draw(node, Some(existing), fields);
        }
        let drawn = self.draw(node, None, fields);
        let _ = parent.insert_before(&drawn.element, unclaimed.as_deref());
        drawn
    }

    pub fn patch(&mut self, drawn: &mut Drawn, mut node: Node, fields: &dyn Fields) {
        let element = &drawn.element;
        for (name, _) in drawn.node.attributes.iter().filter(|(name, _)| node.attribute(name).is_none()) {
            self.set(element, name, None);
        }
        for (name, value) in
            node.attributes.iter().filter(|(name, value)| drawn.node.attribute(name) != Some(value))
        {
            self.set(element, name, Some(value));
        }
        if node.attribute("name") != drawn.node.attribute("name") {
            self.watch_radio(&node, element);
        }
        if IS_FULL && node.hosted != drawn.node.hosted {
            self.tell_control(&node, element);
        }
        // Half a date reads as empty, so only writing to it clears it.
        if drawn.node.attribute(HALF_TYPED_MARK).is_some() && node.attribute(HALF_TYPED_MARK).is_none() {
            let input: &HtmlInputElement = element.unchecked_ref();
            if input.validity().bad_input() {
                input.set_value("");
            }
        }
        if node.text != drawn.node.text {
            element.set_text_content(Some(&node.text));
        }

        // Reversed, so that the next old child is at the end.
        let mut old = std::mem::take(&mut drawn.children);
        old.reverse();
        for child in std::mem::take(&mut node.children) {
            let continues = |old: &Drawn| {
                (old.node.key, old.node.class, old.node.tag) == (child.key, child.class, child.tag)
            };
            let kept = old.iter().rposition(continues).and_then(|at| {
                self.erase_from(element, &mut old, at + 1);
                old.pop()
            });
            drawn.children.push(match kept {
                Some(mut kept) => {
                    self.patch(&mut kept, child, fields);
                    kept
                }
                None => {
                    let new = self.draw(child, None, fields);
                    insert(element, &new.element, old.last().map(|next| &next.element));
                    new
                }
            });
        }
        self.erase_from(element, &mut old, 0);
        drawn.node = node;
    }

    /// Draws, updates or removes one field. `next` is the nearest later sibling that is drawn.
    pub fn place(
        &mut self,
        id: InstanceId,
        parent: InstanceId,
        next: Option<InstanceId>,
        is_shown: bool,
        fields: &dyn Fields,
    ) {
        let Some(grid) = self.slot(parent).grid.clone() else { return };
        match self.slot(id).field.take() {
            Some(mut drawn) if is_shown => {
                self.patch(&mut drawn, fields.node(id), fields);
                self.slot(id).field = Some(drawn);
            }
            Some(drawn) => self.erase(&grid, drawn),
            None if is_shown => {
                let drawn = self.draw(fields.node(id), None, fields);
                insert(&grid, &drawn.element, next.and_then(|next| self.element_of(next)));
                self.keep(id, parent, drawn, fields);
            }
            None => {}
        }
    }

    /// A row that was removed and used again is a new row, with new controls.
    pub fn erase_if_outdated(&mut self, id: InstanceId, fields: &dyn Fields) {
        if self.field(id).is_some() && self.slot(id).generation != fields.generation(id) {
            let parent = self.slot(id).parent;
            self.place(id, parent, None, false, fields);
        }
    }

    fn erase_from(&mut self, parent: &Element, siblings: &mut Vec<Drawn>, first: usize) {
        while siblings.len() > first
            && let Some(drawn) = siblings.pop()
        {
            self.erase(parent, drawn);
        }
    }

    fn erase(&mut self, parent: &Element, drawn: Drawn) {
        remove(parent, &drawn.element);
        self.forget(&drawn);
    }

    fn forget(&mut self, drawn: &Drawn) {
        drawn.children.iter().for_each(|child| self.forget(child));
        let Some(container) = drawn.node.fields_of else { return };
        self.slot(container).grid = None;
        for at in container.0 + 1..self.slots.len() {
            if self.slots[at].parent == container
                && let Some(field) = self.slots[at].field.take()
            {
                self.forget(&field);
            }
        }
    }

    fn set(&mut self, element: &Element, name: &'static str, value: Option<&str>) {
        let state: JsValue = match (name, value) {
            ("checked" | "selected", _) => value.is_some().into(),
            ("value", Some(text)) => text.into(),
            (_, Some(value)) => {
                return element.unchecked_ref::<Fast>().set_attribute(self.words.get(name), value);
            }
            (_, None) => return drop(element.remove_attribute(name)),
        };
        // Writing even the same value would move the caret and end a composition. An option reports
        // its text as its value until it has one.
        let name = self.words.get(name);
        if value == Some("") && element.local_name() == "option"
            || Reflect::get(element, name).ok().as_ref() != Some(&state)
        {
            let _ = Reflect::set(element, name, &state);
        }
    }
}

fn is_html_of(element: &Element, node: &Node) -> bool {
    let is_same = |name| element.get_attribute(name).as_deref() == node.attribute(name);
    // A site may have added classes of its own.
    let classes = element.get_attribute("class").unwrap_or_default();
    classes
        .split(' ')
        .filter(|class| class.starts_with("qf-"))
        .eq(node.class.split(' ').filter(|class| !class.is_empty()))
        && (node.tag == "form" || element.local_name() == node.tag)
        && is_same("data-field")
        && is_same("data-page")
}

/// If something else has moved `next` away, the end is the best place left.
fn insert(parent: &Element, element: &Element, next: Option<&Element>) {
    if parent.insert_before(element, next.map(|next| &**next)).is_err() {
        let _ = parent.insert_before(element, None);
    }
}

/// Through the parent first, because a form's own members can be hidden by the names of its controls.
fn remove(parent: &Element, element: &Element) {
    if parent.remove_child(element).is_err() {
        element.remove();
    }
}

fn remove_until(parent: &Element, next: &mut Option<Element>, stop: Option<&Element>) {
    while let Some(element) = next.take_if(|element| Some(&*element) != stop) {
        *next = element.next_element_sibling();
        remove(parent, &element);
    }
}
