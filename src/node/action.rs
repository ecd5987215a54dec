//! What the buttons and links of a form do.

use super::Node;
use crate::ids::InstanceId;

#[derive(Clone, Copy)]
pub enum Action {
    Previous,
    StartAgain,
    Step,
    Open,
    AddRow,
    RemoveRow,
    RemoveFile,
    Clear,
    Reveal,
}

const ACTIONS: [(Action, &str); 9] = [
    (Action::Previous, "previous"),
    (Action::StartAgain, "start-again"),
    (Action::Step, "step"),
    (Action::Open, "open"),
    (Action::AddRow, "add-row"),
    (Action::RemoveRow, "remove-row"),
    (Action::RemoveFile, "remove-file"),
    (Action::Clear, "clear"),
    (Action::Reveal, "reveal"),
];

impl Action {
    pub fn name(self) -> &'static str {
        ACTIONS[self as usize].1
    }

    pub fn named(name: &str) -> Option<Self> {
        ACTIONS.iter().find(|(_, known)| *known == name).map(|&(action, _)| action)
    }
}

impl Node {
    pub fn does(self, action: Action, target: InstanceId) -> Self {
        self.with("data-qf-action", action.name()).with("data-qf-target", &target.0.to_string())
    }
}
