use crate::keys::ProblemReport;
use crate::node::{HostedState, LabelledValue};
use crate::rules::ThankYouReport;
use crate::session::protocol::*;
use crate::wire::Wire;

fn declaration<T: Wire>() -> String {
    format!("export type {} = {};\n", T::type_name(), T::definition())
}

pub fn renderer_messages() -> String {
    [
        declaration::<Settings>,
        declaration::<Command>,
        declaration::<Outcome>,
        declaration::<Prepared>,
        declaration::<Reply>,
        declaration::<Redirect>,
        declaration::<Failure>,
        declaration::<Succession>,
        declaration::<Effect>,
        declaration::<PageInfo>,
        declaration::<ErrorReport>,
        declaration::<HostCheck>,
        declaration::<FileToSend>,
        declaration::<About>,
        declaration::<DraftRequest>,
        declaration::<DraftUpdate>,
        declaration::<Refusal>,
        declaration::<ProblemReport>,
        declaration::<ThankYouReport>,
        declaration::<HostedState>,
        declaration::<LabelledValue>,
    ]
    .map(|declare| declare())
    .join("\n")
}
