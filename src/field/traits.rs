//! What the rest of the form may ask of a type, in place of its name.

use super::scale::Scale;
use crate::{build::IS_FULL, operator::Control};

/// What a node does in the tree. Pages and rows are nodes too, so one graph and one view serve them all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// A set of aliases: one row of a repeating group, or the form itself.
    Row,
    Page,
    Group,
    /// A group whose children are rows. A nested group has one, which is always there.
    Repeat,
    /// Only shown.
    Content,
    /// Its value follows from other answers.
    Computed,
    /// Holds an entry that a visitor or the host gives it.
    Question(Input),
}

/// How an entry is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    /// Typed. What cannot be read is kept, for the visitor to correct.
    Text,
    /// The same, but read as the visitor's language writes numbers.
    Number,
    /// In a control with several parts, which reports nothing until all are filled.
    Picker,
    Tick,
    Choice,
    Files,
    /// Only by the host.
    Hidden,
    /// In a control of the host's, as any JSON.
    Custom,
}

/// Only fields of one shape can share an answer.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Plain,
    Password,
    Files,
    Object,
    Rows,
}

#[derive(Clone, Copy, Debug)]
pub struct Traits {
    /// As `data-type` has it.
    pub name: &'static str,
    pub role: Role,
    pub compares_as: Control,
    pub scale: &'static Scale,
    /// Tells a visitor what to enter.
    pub format_phrase: &'static str,
    /// A well-formed answer, for `format_phrase` to give as its example.
    pub sample: &'static str,
    /// Asks a visitor for the answer that is missing.
    pub required_phrase: &'static str,
    /// Tells a host what to give.
    pub advice: &'static str,
    /// Its control is written in JavaScript, and reports to the form itself.
    pub is_hosted: bool,
    /// Its answer is never shown, stored in a draft, or written into HTML.
    pub is_masked: bool,
    /// No click on its options takes an answer back, so it needs a Clear button.
    pub needs_clearing: bool,
    pub is_multiline: bool,
    /// It is a nested group, or the one row of such a group.
    pub is_nested: bool,
    /// The order of its answer's items is the visitor's own.
    pub is_ordered: bool,
}

impl Traits {
    pub const fn of(name: &'static str, role: Role) -> Self {
        Self {
            name,
            role,
            compares_as: Control::Other,
            scale: &Scale::NUMBERS,
            format_phrase: "format",
            sample: "",
            required_phrase: match role {
                Role::Question(Input::Files) => "requiredFile",
                Role::Question(Input::Tick) => "requiredTick",
                Role::Question(Input::Choice) => "requiredChoice",
                _ => "required",
            },
            advice: "Give text.",
            is_hosted: false,
            is_masked: false,
            needs_clearing: false,
            is_multiline: false,
            is_nested: false,
            is_ordered: false,
        }
    }

    pub const fn question(name: &'static str, input: Input) -> Self {
        Self::of(name, Role::Question(input))
    }

    /// Has a key in `values`.
    pub fn has_value(&self) -> bool {
        matches!(self.role, Role::Question(_) | Role::Computed | Role::Repeat)
    }

    /// `None` if it has no answer.
    pub fn shape(&self) -> Option<Shape> {
        self.has_value().then_some(match self.role {
            Role::Repeat if self.is_nested => Shape::Object,
            Role::Repeat => Shape::Rows,
            Role::Question(Input::Files) => Shape::Files,
            _ if self.is_masked => Shape::Password,
            _ => Shape::Plain,
        })
    }

    pub fn takes_entry(&self) -> bool {
        matches!(self.role, Role::Question(_))
    }

    pub fn takes(&self, input: Input) -> bool {
        self.role == Role::Question(input)
    }

    // The lean build has none of these, and saying so here lets it drop all that deals with them.

    #[inline(always)]
    pub fn has_rows(&self) -> bool {
        IS_FULL && self.role == Role::Repeat
    }

    /// Its value is a list of rows.
    #[inline(always)]
    pub fn repeats(&self) -> bool {
        self.has_rows() && !self.is_nested
    }

    /// Its value is an object.
    #[inline(always)]
    pub fn nests(&self) -> bool {
        self.has_rows() && self.is_nested
    }

    /// It is drawn only while something in it is.
    #[inline(always)]
    pub fn is_frame(&self) -> bool {
        matches!(self.role, Role::Page | Role::Group) || (IS_FULL && self.is_nested)
    }

    #[inline(always)]
    pub fn takes_files(&self) -> bool {
        IS_FULL && self.takes(Input::Files)
    }

    #[inline(always)]
    pub fn is_computed(&self) -> bool {
        IS_FULL && self.role == Role::Computed
    }
}

impl Default for Traits {
    fn default() -> Self {
        Self::of("group", Role::Row)
    }
}
