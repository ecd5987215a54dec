use serde::{Deserialize, Serialize};

pub const MANIFEST: &str = "quire-backup.json";
pub const END: &str = "end.json";
pub const TABLE_PREFIX: &str = "tables/";
pub const FILE_PREFIX: &str = "files/";

/// Each after those that it refers to, and with the format that brought it.
const TABLES: [(&str, usize); 12] = [
    ("users", 1),
    ("credentials", 1),
    ("folders", 1),
    ("forms", 1),
    ("revisions", 1),
    ("drafts", 2),
    ("templates", 1),
    ("destinations", 1),
    ("entries", 1),
    ("events", 1),
    ("deliveries", 1),
    ("attempts", 1),
];

pub fn tables_of(format: usize) -> Vec<&'static str> {
    TABLES.into_iter().filter(|&(_, since)| since <= format).map(|(name, _)| name).collect()
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Manifest {
    /// The number of the database's last migration.
    pub format: usize,
    pub created_utc: crate::basics::time::Time,
}

/// A backup that lacks this, or differs from it, is not whole.
#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Totals {
    pub rows: u64,
    pub files: u64,
    /// Of the contents of all members before this one. Tar checks only their headers.
    pub checksum: u32,
}

/// A row. A column that is null is left out.
pub type Row = serde_json::Map<String, serde_json::Value>;
