use super::format::{END, FILE_PREFIX, MANIFEST, Manifest, Row, TABLE_PREFIX, Totals, tables_of};
use crate::basics::time::Time;
use crate::database::{Connection, Database, Stored, migrate, sql};
use crate::{config::Storage, entries::StoredFile, files::FileStore};
use anyhow::{Context, ensure};
use futures_util::TryStreamExt;
use sqlx::{Column, Row as _, any::AnyRow};
use std::io::{self, BufWriter, Read, Seek, Write};
use std::{fs::File, path::Path};

const CHUNK_BYTES: usize = 1 << 20;

struct Archive {
    tar: tar::Builder<BufWriter<File>>,
    checksum: flate2::Crc,
    totals: Totals,
}

pub async fn write(storage: &Storage, path: &Path, skips_missing_files: bool) -> anyhow::Result<()> {
    ensure!(path != "-", "a backup is written to a file. Give its name");
    ensure!(!path.exists(), "{} exists already", path.display());
    if let Some(file) = Database::sqlite_file(storage) {
        ensure!(file.exists(), "there is no database at {}", file.display());
    }
    // It is not migrated, since an older server may be running on it.
    let (database, store) = (Database::connect(storage).await?, FileStore::open(storage).await?);
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let failure = || format!("cannot write {}", path.display());
    let file = tempfile::NamedTempFile::new_in(folder).with_context(failure)?;
    let tar = tar::Builder::new(BufWriter::new(file.as_file().try_clone()?));
    let mut archive = Archive { tar, checksum: flate2::Crc::new(), totals: Totals::default() };

    let mut snapshot = database.begin_snapshot().await?;
    let format = migrate::version(&mut snapshot).await.context("this is not a quire-server database")?;
    ensure!(format <= migrate::LATEST, "the database is from a newer quire-server. Back it up with that");
    archive.add_json(MANIFEST, &Manifest { format, created_utc: Time::now() })?;
    for table in tables_of(format) {
        archive.add_table(&mut snapshot, table).await.with_context(failure)?;
    }
    let mut after = String::new();
    loop {
        let text = "SELECT id, files FROM entries WHERE id > ? AND files <> '[]' ORDER BY id LIMIT 200";
        let entries: Vec<(String, Stored<Vec<StoredFile>>)> = sql!(text, &after).all(&mut *snapshot).await?;
        let Some((last, _)) = entries.last() else { break };
        after = last.clone();
        for (entry, files) in &entries {
            for file in &files.0 {
                if archive.add_file(&store, &file.id, folder).await.with_context(failure)? {
                    continue;
                }
                let is_kept =
                    sql!("SELECT COUNT(*) FROM entries WHERE id = ?", entry).number(&database.reader).await?
                        > 0;
                ensure!(
                    !is_kept || skips_missing_files,
                    "the file {} of the entry {entry} is not in the store. Give the same --files as the server has, or \
                     if it is lost, --skip-missing-files",
                    file.id
                );
                tracing::warn!(entry, file = file.id, "a file is left out, since it is not in the store");
            }
        }
    }
    snapshot.commit().await?;
    database.close().await;

    let totals = Totals { checksum: archive.checksum.sum(), ..archive.totals };
    archive.add_json(END, &totals)?;
    archive.tar.into_inner()?.flush().with_context(failure)?;
    file.as_file().sync_all().with_context(failure)?;
    file.persist_noclobber(path).with_context(failure)?;
    println!("Wrote {} rows and {} files to {}", totals.rows, totals.files, path.display());
    Ok(())
}

impl Archive {
    fn add(&mut self, name: &str, size: u64, contents: impl Read) -> io::Result<()> {
        let (mut header, mut contents) = (tar::Header::new_gnu(), flate2::CrcReader::new(contents));
        header.set_size(size);
        header.set_mode(0o600);
        header.set_mtime(Time::now().0 as u64 / 1000);
        self.tar.append_data(&mut header, name, &mut contents)?;
        self.checksum.combine(contents.crc());
        Ok(())
    }

    fn add_json(&mut self, name: &str, value: &impl serde::Serialize) -> io::Result<()> {
        let json = serde_json::to_vec(value)?;
        self.add(name, json.len() as u64, &json[..])
    }

    /// In parts, since tar wants a member's size before its contents.
    async fn add_table(&mut self, snapshot: &mut Connection, table: &str) -> anyhow::Result<()> {
        let (mut lines, mut part) = (Vec::new(), 0);
        let mut flush = |archive: &mut Self, lines: &mut Vec<u8>| {
            part += 1;
            let lines = std::mem::take(lines);
            archive.add(&format!("{TABLE_PREFIX}{table}/{part:06}.jsonl"), lines.len() as u64, &lines[..])
        };
        let reading = sql!(format!("SELECT * FROM {table}")).each(snapshot, |row| {
            serde_json::to_writer(&mut lines, &as_json(&row)?).map_err(io::Error::from)?;
            lines.push(b'\n');
            self.totals.rows += 1;
            if lines.len() > CHUNK_BYTES {
                flush(self, &mut lines)?;
            }
            Ok(true)
        });
        reading.await?;
        Ok(flush(self, &mut lines)?)
    }

    /// False if the store does not have it.
    async fn add_file(&mut self, store: &FileStore, id: &str, folder: &Path) -> anyhow::Result<bool> {
        let Some(mut contents) = store.get(id).await? else { return Ok(false) };
        let mut copy = tempfile::SpooledTempFile::new_in(CHUNK_BYTES, folder);
        while let Some(chunk) = contents.chunks.try_next().await? {
            copy.write_all(&chunk)?;
        }
        let size = copy.stream_position()?;
        copy.rewind()?;
        self.totals.files += 1;
        self.add(&format!("{FILE_PREFIX}{id}"), size, copy)?;
        Ok(true)
    }
}

fn as_json(row: &AnyRow) -> sqlx::Result<Row> {
    let mut json = Row::new();
    for (at, column) in row.columns().iter().enumerate() {
        let value = match row.try_get::<Option<String>, _>(at) {
            Ok(text) => text.map(serde_json::Value::from),
            Err(_) => row.try_get::<Option<i64>, _>(at)?.map(serde_json::Value::from),
        };
        json.extend(value.map(|value| (column.name().to_owned(), value)));
    }
    Ok(json)
}
