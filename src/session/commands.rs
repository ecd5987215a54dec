//! What each of the host's commands does.

use super::protocol::About;
use super::{Command, Effect, Position, Session, Source, remote};
use crate::{build::IS_FULL, ids::InstanceId, schema::Problem};

impl Command {
    /// What the controls hold must be known first, as for any step of the visitor's.
    pub fn needs_controls_read(&self) -> bool {
        matches!(
            self,
            Self::ReadControls | Self::Forward | Self::Next | Self::Back | Self::GoTo { .. } | Self::Submit
        )
    }
}

impl Session {
    pub fn obey(&mut self, command: &Command) {
        match command {
            Command::Forward => self.forward(),
            Command::Next => self.next(),
            Command::Back => self.back(),
            Command::GoTo { page } => self.go_to(page),
            Command::Submit => self.submit(),
            Command::Reset => self.reset(),
            Command::Flush | Command::ReadControls => {}
            Command::SetValues { values } => self.set_values(values),
            Command::SetErrors { errors } => self.set_errors(errors, Source::Host),
            Command::ShowServerErrors { errors } => self.set_errors(errors, Source::Attempt),
            Command::TakeOver { drawn, present, is_post, lacks_defaults } => {
                self.take_over(drawn.items(), present.items(), *is_post, *lacks_defaults)
            }
            Command::NoteHalfTyped { name } => self.with_field(name, Self::note_half_typed),
            Command::StartAt { page } => self.start_at(page),
            Command::SucceedTo { snapshot } => self.succeed_to(snapshot),
            Command::Resume { ticket, outcome } => self.resume(*ticket, outcome),
            // The lean build has no field that could send the rest.
            _ if !IS_FULL => {}
            Command::Edit { name, value, commit } => {
                self.with_field(name, |session, id| session.edit(id, value.clone()));
                if *commit {
                    self.commit();
                }
            }
            Command::KeepWrittenOrder => self.keep_written_order(),
            Command::RefuseText { name } => self.with_field(name, Self::refuse_text),
            Command::Labels { source, choices } => {
                remote::take_labels(&mut self.state, source, choices.items());
                self.settle();
            }
            Command::AddFiles { name, files } => {
                self.with_field(name, |session, id| session.add_files(id, files.items()))
            }
            Command::Advance { name, value } => {
                self.with_field(name, |session, id| session.advance_from(id, value))
            }
            Command::DropCopy { file, copy } => self.drop_copy(*file, *copy),
        }
    }

    /// A control may report after its row has gone.
    fn with_field(&mut self, name: &str, change: impl FnOnce(&mut Self, InstanceId)) {
        if let Some(id) = self.state.find(name) {
            change(self, id);
        }
    }

    fn start_at(&mut self, page: &str) {
        self.settle();
        if let Some(position) = Position::with_id(&self.state, page) {
            self.navigation.position = position;
        }
    }

    /// All is about to be drawn, so nothing that happened before is news, but for warnings.
    pub fn start_drawing(&mut self) {
        self.settle();
        (self.redraw, self.focus) = Default::default();
        self.effects.retain(|effect| matches!(effect, Effect::Warnings { .. }));
        if IS_FULL {
            for id in self.state.answers.subtree(InstanceId::FORM) {
                self.effects.extend(remote::missing_labels(&self.state.at(id)));
            }
        }
    }

    pub fn about(&self) -> About {
        let schema = &self.state.schema;
        About {
            alias: schema.alias.clone(),
            id: schema.id.text(),
            name: schema.name.entries().first().map_or(&schema.name, |(_, first)| first).text(),
            warnings: Problem::reports(&schema.warnings),
        }
    }
}
