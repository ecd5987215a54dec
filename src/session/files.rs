//! Attached files. An entry lists each as `{name, size, type, id}`, and the host keeps the contents.

use super::{Focus, Issue, Session, Source, protocol::FileToSend};
use crate::{
    build::IS_FULL, field::Violation, form::Missing, ids::InstanceId, json::Value, wire::Encoded, words,
};

impl Session {
    pub fn add_files(&mut self, id: InstanceId, files: &[Value]) {
        let takes_several = self.state.field(id).takes_several();
        let mut all = if takes_several { self.state.answers[id].entry.items().to_vec() } else { Vec::new() };
        let mut still_missing = self.state.missing_of(id).cloned().filter(|_| takes_several);
        let mut names = String::new();
        for file in files {
            all.push(file.clone());
            self.state.attached.push(file.clone());
            words::push_listed(&mut names, &file["name"].text());
            if let Some(missing) = &mut still_missing {
                missing.names.retain(|name| *name != file["name"]);
            }
        }
        self.edit(id, all.into());
        self.state.missing.extend(still_missing.filter(|missing| !missing.names.is_empty()));
        self.commit();
        self.announce("added", &names);
        // A file that cannot be used is refused at once: choosing it is a finished act.
        if let Some(issue) =
            Issue::of(&self.state.at(id)).filter(|it| it.code != "minItems" && self.errors.of(id).is_none())
        {
            self.announcement = issue.message.clone();
            self.errors.change(&mut |issues| issues.push(issue.clone()));
        }
    }

    /// Where one field holds both, the earlier `copy` of a `file` goes.
    pub fn drop_copy(&mut self, file: usize, copy: usize) {
        let (file, copy) = (Value::from(file), Value::from(copy));
        for id in self.file_fields() {
            let mut files = self.state.answers[id].entry.items().to_vec();
            if files.iter().any(|held| held["id"] == file) {
                files.retain(|held| held["id"] != copy);
                if self.state.set_entry(id, files.into()) {
                    self.state.share_entry(id);
                    self.after_edit(id);
                }
            }
        }
    }

    pub fn remove_file(&mut self, id: InstanceId, index: usize) {
        let mut files = self.state.answers[id].entry.items().to_vec();
        if index < files.len() && !self.is_read_only(id) {
            self.announce("removed", &files.remove(index)["name"].text());
            self.edit(id, files.into());
            self.commit();
            self.focus = Some(Focus::Control(id));
        }
    }

    #[inline(always)]
    fn file_fields(&self) -> Vec<InstanceId> {
        if !IS_FULL {
            return Vec::new();
        }
        let mut fields = self.state.answers.subtree(InstanceId::FORM);
        fields.retain(|&id| self.state.field(id).traits.takes_files() && self.state.visibility[id].active);
        fields
    }

    pub(super) fn files_to_send(&self) -> Encoded<Vec<FileToSend>> {
        let mut files = Encoded::default();
        for id in self.file_fields() {
            if self.state.twins_of(id).iter().any(|&twin| twin.0 < id.0 && self.state.visibility[twin].active)
            {
                continue;
            }
            let scope = self.state.at(id);
            let name = Some(scope.sent_name()).filter(|name| self.state.find(name).is_some());
            let name = name.unwrap_or_else(|| scope.name());
            for file in self.state.answers[id].entry.items() {
                files.push(FileToSend { field: name.clone(), id: file["id"].clone() });
            }
        }
        files
    }

    /// A browser will not read a file that was changed or moved since it was chosen.
    pub(super) fn ask_for_files_again(&mut self, unreadable: &[Value]) {
        let mut issues = Vec::new();
        for id in self.file_fields() {
            let (mut missing, mut kept) = (Missing { field: id, names: Vec::new() }, Vec::new());
            for file in self.state.answers[id].entry.items() {
                if unreadable.contains(&file["id"]) {
                    missing.names.push(file["name"].clone());
                } else {
                    kept.push(file.clone());
                }
            }
            if missing.names.is_empty() {
                continue;
            }
            self.edit(id, kept.into());
            let scope = self.state.at(id);
            issues.push(Issue {
                field: Some(id),
                name: Some(scope.name()),
                code: "file".into(),
                message: scope.lead_into(&Violation::limited("file", "fileChanged", missing.listed_names())),
                source: Source::Attempt,
            });
            self.state.missing.push(missing);
        }
        self.commit();
        self.refuse(issues);
    }
}
