//! An email address, or with `multiple` several between commas.

use crate::field::families::typing;
use crate::field::violation::Checked;
use crate::field::{Canvas, Definition, FieldType, Input, Place, Reading, Traits, check};
use crate::host::{Host, Platform};
use crate::keys::{Flag, keys};
use crate::{build::IS_FULL, json::Value, locale, node::Node, operator::Control, words};

keys! {
    pub KEYS {
        /// An email address needs a dot in its domain, and must be one that SMTP takes.
        STRICT = "strict": Flag(false);
    }
}

const TRAITS: Traits = Traits {
    compares_as: Control::Email,
    format_phrase: "formatEmail",
    required_phrase: "required.email",
    ..Traits::question("email", Input::Text)
};

pub const EMAIL: Definition =
    Definition::new(TRAITS, |setup| Box::new(Email { is_strict: IS_FULL && setup.flag(STRICT) }));

struct Email {
    is_strict: bool,
}

impl Email {
    fn refuses(&self, list: &str) -> bool {
        IS_FULL && self.is_strict && !list.split(',').all(is_deliverable)
    }
}

impl FieldType for Email {
    fn draw(&self, canvas: &Canvas) -> Node {
        typing::draw(canvas, typing::input(canvas, "email").flag("multiple", canvas.question.multiple))
    }

    fn read(&self, entry: &Value, place: &dyn Place) -> Option<Reading> {
        typing::read(entry, place, &|text| {
            if !place.question().multiple {
                let is_well_formed = is_email(&text) && !self.refuses(&text);
                return typing::reading(text, is_well_formed, place);
            }
            let mut list = String::new();
            for address in text.split(',') {
                list = list + locale::trimmed(address) + ",";
            }
            list.pop();
            let is_well_formed =
                list.split(',').all(has_email_shape) && has_letters_only(&list) && !self.refuses(&list);
            typing::reading(list, is_well_formed, place)
        })
    }

    fn check(&self, value: &Value, place: &dyn Place) -> Checked {
        let Some(list) = value.as_str().filter(|_| place.question().multiple) else {
            return check::limits(value, place);
        };
        check::length(list, place)?;
        list.split(',').try_for_each(|address| check::pattern(address, place))
    }
}

/// HTML's grammar, with letters of any script in the domain.
pub fn is_email(address: &str) -> bool {
    has_email_shape(address) && has_letters_only(address)
}

fn has_email_shape(address: &str) -> bool {
    let Some((local, domain)) = address.split_once('@') else { return false };
    let is_local = |byte: u8| byte.is_ascii_alphanumeric() || b".!#$%&'*+/=?^_`{|}~-".contains(&byte);
    let is_label = |label: &str| {
        (1..=63).contains(&words::length(label))
            && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-' || !byte.is_ascii())
            && !label.starts_with('-')
            && !label.ends_with('-')
    };
    !local.is_empty() && local.bytes().all(is_local) && domain.split('.').all(is_label)
}

/// What SMTP asks beyond HTML's grammar (RFC 5321), at a domain that the public can reach.
fn is_deliverable(address: &str) -> bool {
    let Some((local, domain)) = address.split_once('@') else { return false };
    let Some((_, top_level)) = domain.rsplit_once('.') else { return false };
    local.len() <= 64
        && address.len() <= 254
        && !local.split('.').any(str::is_empty)
        && !top_level.bytes().all(|byte| byte.is_ascii_digit())
}

/// Outside ASCII.
fn has_letters_only(text: &str) -> bool {
    text.is_ascii() || Platform::is_match(r"[^\0-\x7f\p{L}\p{M}\p{Nd}]", "u", text) == Some(false)
}
