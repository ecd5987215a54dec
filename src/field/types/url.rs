//! An absolute URL.

use crate::field::families::typing;
use crate::field::{Canvas, Definition, FieldType, Input, Place, Reading, Traits};
use crate::host::{Host, Platform};
use crate::{json::Value, limits, link, node::Node};

const TRAITS: Traits = Traits {
    format_phrase: "formatUrl",
    required_phrase: "required.url",
    ..Traits::question("url", Input::Text)
};

pub const URL: Definition = Definition::new(TRAITS, |_| Box::new(Url));

struct Url;

impl FieldType for Url {
    fn draw(&self, canvas: &Canvas) -> Node {
        typing::draw_as_named(canvas)
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        typing::read(entry, place, &|text| {
            let is_well_formed = is_url(&text);
            typing::reading(text, is_well_formed, place)
        })
    }
}

fn is_url(text: &str) -> bool {
    // Only a host that is not ASCII, or is escaped, is slow to read.
    let origin = link::origin(text);
    let is_quick = origin.len() <= limits::HOST_BYTES || (origin.is_ascii() && !origin.contains(['%', '-']));
    is_quick && Platform::host_of(text).is_some()
}
