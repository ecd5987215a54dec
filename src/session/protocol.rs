//! What passes between a session and its host. The renderer's TypeScript types are generated from these.

use crate::keys::{Problem, ProblemReport, SchemaError};
use crate::node::HostedState;
use crate::wire::{Encoded, messages, names, record};
use crate::{json::Value, rules::ThankYouReport};

record! {
    /// What a form starts with.
    #[derive(Default)]
    pub struct Settings {
        /// Starts every id, and differs between tabs.
        pub id: String,
        pub values: Value as "object | undefined",
        pub hidden_fields: Value as "object | undefined",
        pub context: Value as "object | undefined",
        pub messages: Value as "Messages | undefined",
        pub translation: Value as "Messages | undefined",
        pub theme: Option<String>,
        pub locale: String,
        /// The aliases that the host has its own checks for.
        pub checks: Value as "string[]",
        pub field_types: Value as "string[]",
        pub url_parameters: Value as "Record<string, string[]>",
    }
}

messages! {
    pub enum Command {
        /// What the forward button does.
        Forward,
        Next,
        Back,
        GoTo { page: String },
        Submit,
        Reset,
        /// Delivers the effects that are waiting.
        Flush,
        /// Takes in what the controls hold with no event, as after autofill.
        ReadControls,
        SetValues { values: Value as "Values" },
        SetErrors { errors: Value as "Errors" },
        ShowServerErrors { errors: Value as "Errors" },
        TakeOver {
            drawn: Value as "[name: string, value: string][]",
            present: Value as "[name: string, value: string][]",
            is_post: bool,
            lacks_defaults: bool,
        },
        KeepWrittenOrder,
        NoteHalfTyped { name: String },
        StartAt { page: String },
        SucceedTo { snapshot: Value },
        Resume { ticket: usize, outcome: Outcome },
        Edit { name: String, value: Value, commit: bool },
        /// What was typed into a search box is not an option.
        RefuseText { name: String },
        Labels { source: String, choices: Value as "Choice[]" },
        AddFiles { name: String, files: Value as "{ name: string; size: number; type: string; id: number }[]" },
        /// A `pause` is over.
        Advance { name: String, value: Value },
        DropCopy { file: usize, copy: usize },
    }
}

messages! {
    /// What came of the effect that carried a ticket.
    pub enum Outcome {
        Checked { errors: Value as "Errors" },
        Prepared { prepared: Prepared },
        /// Of an upload, which goes on.
        Progress { percent: Option<usize> },
        Replied { reply: Reply },
        /// These files can no longer be read.
        Unreadable { files: Value as "number[]" },
        /// A listener has taken over the sending.
        Cancelled,
        Failed { failure: Failure },
    }
}

record! {
    #[derive(Clone)]
    pub struct Prepared {
        pub id: String,
        pub captcha: Value as "string | undefined",
        /// What `enrich` gave.
        pub context: Value,
        pub enrich_failed: bool,
    }
}

record! {
    pub struct Reply {
        pub status: i64,
        pub body: String,
        pub redirect: Option<Redirect>,
    }
}

record! {
    /// Where a POST was led.
    pub struct Redirect {
        pub url: String,
        pub is_page: bool,
        /// How that place answers a GET.
        pub status_of_get: Option<i64>,
    }
}

names! {
    /// The `code` of an `error` event.
    pub enum Failure {
        Check,
        Captcha,
        Offline,
        Network,
        Timeout,
        SignIn,
        TooLarge,
        TooOften,
        Redirect,
        Rejected,
        File,
        Server,
    }
}

messages! {
    /// Something for the host to do or hear of.
    #[derive(Debug)]
    pub enum Effect {
        Page { page: PageInfo, is_backward: bool },
        /// With no field, all answers were reset.
        Change { field: Option<String>, value: Value },
        /// Answers that were hidden have been forgotten.
        Forgot,
        Warnings { problems: Encoded<Vec<ProblemReport>> },
        Invalid { errors: Encoded<Vec<ErrorReport>> },
        Error { code: Failure, status: Option<i64>, message: String },
        Success { submission: Value as "Submission", thank_you: Encoded<ThankYouReport>, response: Value },
        Reset,
        /// Whatever was being waited for is no longer wanted.
        Abandon,
        Check { ticket: usize, fields: Encoded<Vec<HostCheck>>, values: Value as "Values" },
        Prepare { ticket: usize, enrich: bool, values: Value as "Values" },
        Send { ticket: usize, body: String, thank_you: Encoded<ThankYouReport>, files: Encoded<Vec<FileToSend>> },
        LookUp { source: String, values: Value as "Choice['value'][]" },
        /// This answer ends its page. Give the visitor a moment to see it, then `advance`.
        Pause { name: String, value: Value },
        /// Comes with the control's box.
        Control { state: Encoded<HostedState> },
        /// Comes with the element.
        Focus { is_new_page: bool },
    }
}

record! {
    #[derive(Debug)]
    pub struct PageInfo {
        pub id: String,
        pub index: usize,
        pub count: usize,
    }
}

record! {
    #[derive(Debug)]
    pub struct ErrorReport {
        pub field: Option<String>,
        pub code: String,
        pub message: String,
    }
}

record! {
    #[derive(Debug)]
    pub struct HostCheck {
        pub alias: String,
        pub name: String,
        pub value: Value,
    }
}

record! {
    #[derive(Clone, Debug)]
    pub struct FileToSend {
        pub field: String,
        pub id: Value as "number",
    }
}

record! {
    pub struct About {
        pub alias: String,
        pub id: String,
        pub name: String,
        pub warnings: Encoded<Vec<ProblemReport>>,
    }
}

names! {
    /// Who found an error, which decides what clears it.
    pub enum Source {
        /// The schema's checks. It goes when the answer is right.
        Schema,
        /// `setErrors`. It holds the visitor back until the answer is edited.
        Host,
        /// A server or the host's checks. It goes on an edit, or when the visitor tries again.
        Attempt,
    }
}

record! {
    /// A visit, as it passes to a session with another schema or language. That may be in the other wasm.
    pub struct Succession {
        pub snapshot: Value,
        /// The starting answers, some of which a server's HTML or a draft's link gave.
        pub starts: Value,
        pub drawn_hidden_fields: Value,
        pub earlier_pages: Value as "string[]",
        /// Each is a `ShownError`.
        pub errors: Value,
        pub secrets: Value as "string[]",
        /// The fields that were the visitor's to change.
        pub editable: Value as "string[]",
        pub revealed: Value as "string[]",
        /// These are forgotten if they are still hidden when the edit ends.
        pub hidden_by_edit: Value as "string[]",
        /// The field that is being edited, if one is, and its entry.
        pub typing_in: Value as "string[]",
        pub typed: Value,
        pub failure: Option<Failure>,
        pub is_restored: bool,
    }
}

record! {
    pub struct ShownError {
        /// The field that it is shown beside.
        pub field: Option<String>,
        pub name: Option<String>,
        pub code: String,
        pub message: String,
        pub source: Source,
    }
}

record! {
    pub struct DraftRequest {
        pub stored: Value,
        /// The draft as this tab last read or wrote it.
        pub synced: Value,
        pub lifetime_ms: Option<i64>,
    }
}

record! {
    pub struct DraftUpdate {
        /// What to store, which is `null` when there is nothing to keep.
        pub draft: Value,
        /// What to pass as `synced` next time, if storing it worked.
        pub synced: Value,
    }
}

messages! {
    /// What the renderer throws.
    pub enum Refusal {
        /// Only the full build can run this schema, or say what is wrong with it.
        NeedsFull,
        Problems { message: String, errors: Encoded<Vec<ProblemReport>>, warnings: Encoded<Vec<ProblemReport>> },
    }
}

impl From<SchemaError> for Refusal {
    fn from(error: SchemaError) -> Self {
        let (errors, warnings) = (Problem::reports(&error.errors), Problem::reports(&error.warnings));
        Self::Problems { message: error.to_string(), errors, warnings }
    }
}
