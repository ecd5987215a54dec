use super::cells::{Cell, Row, cell};
use super::columns::Layout;
use crate::accounts::users;
use crate::app::App;
use crate::basics::error::Result;
use crate::database::Labels;
use crate::entries::Entry;
use crate::entries::listing::{Filter, Listing, Order};
use crate::forms::{record::FormRecord, revisions};
use quire_form::{Form, Options};
use std::collections::HashMap;

const PAGE: usize = 1000;
const LEADING: [&str; 2] = ["Entry", "Submitted (UTC)"];
const TRAILING: [&str; 10] = [
    "Status",
    "Priority",
    "Category",
    "Tags",
    "Lists",
    "Assignee",
    "Language",
    "Revision",
    "Submission id",
    "Hidden fields",
];

pub struct Table {
    listing: Listing,
    layout: Layout,
    by_revision: HashMap<i64, Layout>,
    /// Each revision compiled, if labels are wanted.
    labellers: HashMap<i64, Form>,
    locale: String,
    user_names: HashMap<String, String>,
    /// The newest entry that the columns were made for.
    last_id: String,
    position: Position,
}

enum Position {
    Start,
    After(String),
    End,
}

impl Table {
    pub async fn new(app: &App, form: &FormRecord, filter: Filter, wants_labels: bool) -> Result<Self> {
        let (database, form_id) = (app.database.clone(), Some(form.id.clone()));
        let newest = Listing { database, form_id, filter, order: Order::NewestFirst };
        let last_id = newest.page(None, 1).await?.entries.pop().map(|entry| entry.id).unwrap_or_default();
        let users = users::all(&mut *app.database.reader.acquire().await?).await?;
        let mut table = Self {
            listing: Listing { order: Order::OldestFirst, ..newest },
            layout: Layout::default(),
            by_revision: HashMap::new(),
            labellers: HashMap::new(),
            locale: form.settings.0.export_locale().into(),
            user_names: users.into_iter().map(|user| (user.id, user.name)).collect(),
            last_id,
            position: Position::Start,
        };
        table.add_revisions(app, form, wants_labels).await?;
        if table.layout.has_rows() {
            while let Some(entries) = table.next_entries().await? {
                for entry in entries {
                    table.layout.fit(&entry.values.parse()?);
                }
            }
            table.position = Position::Start;
        }
        table.layout.fold_wide_groups();
        Ok(table)
    }

    async fn add_revisions(&mut self, app: &App, form: &FormRecord, wants_labels: bool) -> Result<()> {
        for number in revisions::in_use(&app.database, form).await? {
            let compiled = revisions::compiled(app, form, number).await?;
            let questions = compiled.questions(&self.locale);
            self.labellers.extend(wants_labels.then_some((number, compiled)));
            self.layout.add(&questions);
            self.by_revision.entry(number).or_default().add(&questions);
        }
        Ok(())
    }

    /// Questions with the same words are told apart by their names.
    pub fn headings(&self) -> Vec<Cell> {
        let mut questions = Vec::new();
        self.layout.headings(("", ""), &mut questions);
        let mut counts: HashMap<&str, usize> = HashMap::new();
        for label in questions.iter().map(|(label, _)| label.as_str()).chain(LEADING).chain(TRAILING) {
            *counts.entry(label).or_default() += 1;
        }
        let told_apart = questions.iter().map(|(label, name)| match counts[label.as_str()] {
            1 => label.clone(),
            _ => format!("{label} ({name})"),
        });
        LEADING
            .map(String::from)
            .into_iter()
            .chain(told_apart)
            .chain(TRAILING.map(String::from))
            .map(Cell::Text)
            .collect()
    }

    /// Oldest first. `None` at the end.
    pub async fn next_entries(&mut self) -> sqlx::Result<Option<Vec<Entry>>> {
        let after = match &self.position {
            Position::Start => None,
            Position::After(id) => Some(id.as_str()),
            Position::End => return Ok(None),
        };
        let mut page = self.listing.page(after, PAGE).await?;
        page.entries.retain(|entry| entry.id <= self.last_id);
        self.position = page.next.filter(|next| *next < self.last_id).map_or(Position::End, Position::After);
        Ok(Some(page.entries))
    }

    pub fn row(&self, mut entry: Entry) -> anyhow::Result<Vec<Cell>> {
        let visitors_locale = std::mem::replace(&mut entry.locale, self.locale.clone());
        let answers = match self.labellers.get(&entry.revision) {
            Some(form) => form.shown_answers(&entry.as_submission()?, &Options::default()),
            None => Vec::new(),
        };
        let shown = answers.into_iter().map(|answer| (answer.name, answer.text)).collect();
        let mut row = Row { cells: vec![Cell::Text(entry.id), Cell::Time(entry.submitted_utc)], shown };
        self.layout.cells(&entry.values.parse()?, self.by_revision.get(&entry.revision), "", &mut row);
        let (filing, hidden_fields) = (entry.filing, entry.hidden_fields.parse()?);
        let optional = |text: Option<String>| text.map_or(Cell::Empty, Cell::Text);
        let joined = |labels: Labels| Cell::Text(labels.0.join(", "));
        let trailing: [Cell; TRAILING.len()] = [
            Cell::Text(filing.status),
            optional(filing.priority),
            optional(filing.category),
            joined(filing.tags),
            joined(filing.lists),
            optional(filing.assignee_id.and_then(|id| self.user_names.get(&id).cloned())),
            Cell::Text(visitors_locale),
            Cell::Number(entry.revision.to_string()),
            Cell::Text(entry.submission_id),
            if hidden_fields.entries().is_empty() { Cell::Empty } else { cell(&hidden_fields) },
        ];
        row.cells.extend(trailing);
        Ok(row.cells)
    }
}
