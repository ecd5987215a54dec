use super::format::{END, FILE_PREFIX, MANIFEST, Manifest, Row, TABLE_PREFIX, Totals, tables_of};
use crate::database::{Connection, Database, Param, migrate, sql};
use crate::{config::Storage, files::FileStore};
use anyhow::{Context, bail, ensure};
use std::io::{self, BufRead, BufReader, Seek};
use std::{fs::File, path::Path};

/// All or nothing: the backup is checked first, and its rows are written in one transaction.
pub async fn restore(storage: &Storage, path: &Path) -> anyhow::Result<()> {
    let open = || File::open(path).map(BufReader::new).map(tar::Archive::new);
    let checked = open().map_err(Into::into).and_then(check);
    let (manifest, totals) = checked.with_context(|| format!("cannot restore {}", path.display()))?;
    let (database, store) = (Database::connect(storage).await?, FileStore::open(storage).await?);

    let mut change = database.begin().await?;
    // It stands idle while files are copied.
    sql!(database.pick("SELECT 1", "SET LOCAL idle_in_transaction_session_timeout = 0"))
        .run(&mut *change)
        .await?;
    migrate::up_to(&database, &mut change, manifest.format).await?;
    let text = "SELECT (SELECT COUNT(*) FROM forms) + (SELECT COUNT(*) FROM users)";
    ensure!(
        sql!(text).number(&mut *change).await? == 0
            && migrate::version(&mut change).await? == manifest.format,
        "the database is not empty. Restore into a new folder or an empty database"
    );
    for table in tables_of(manifest.format).iter().rev() {
        sql!(format!("DELETE FROM {table}")).run(&mut *change).await?;
    }
    for member in open()?.entries()? {
        let mut member = member?;
        let name = member.path()?.to_string_lossy().into_owned();
        if let Some(id) = name.strip_prefix(FILE_PREFIX) {
            let mut copy = storage.temporary_file()?;
            io::copy(&mut member, &mut copy)?;
            copy.rewind()?;
            store.put(id, tokio::fs::File::from_std(copy)).await?;
        } else if let Some((table, _)) = name.strip_prefix(TABLE_PREFIX).and_then(|rest| rest.split_once('/'))
        {
            for line in BufReader::new(member).lines() {
                let inserting = insert(&mut change, table, serde_json::from_str(&line?)?);
                inserting.await.with_context(|| format!("cannot restore {name}"))?;
            }
        }
    }
    // The instances that held these are not here.
    sql!("UPDATE deliveries SET holder = NULL WHERE holder IS NOT NULL").run(&mut *change).await?;
    sql!("UPDATE generation SET number = number + 1").run(&mut *change).await?;
    migrate::up_to(&database, &mut change, migrate::LATEST).await?;
    change.commit().await?;
    database.close().await;
    println!("Restored {} rows and {} files, as of {}", totals.rows, totals.files, manifest.created_utc);
    Ok(())
}

fn check(mut archive: tar::Archive<BufReader<File>>) -> anyhow::Result<(Manifest, Totals)> {
    const FOREIGN: &str = "it is not a backup of quire-server. If it is compressed, unpack it first";
    const DAMAGED: &str = "it is cut short or damaged";
    let (mut members, mut checksum) = (archive.entries()?, flate2::Crc::new());
    let first = members.next().and_then(Result::ok).filter(|it| *it.path_bytes() == *MANIFEST.as_bytes());
    let mut first = flate2::CrcReader::new(first.context(FOREIGN)?);
    let manifest: Manifest = serde_json::from_reader(&mut first).context(DAMAGED)?;
    ensure!(manifest.format <= migrate::LATEST, "it is from a newer quire-server");
    checksum.combine(first.crc());
    for member in members {
        let member = member.context(DAMAGED)?;
        if *member.path_bytes() == *END.as_bytes() {
            let totals: Totals = serde_json::from_reader(member).context(DAMAGED)?;
            ensure!(totals.checksum == checksum.sum(), DAMAGED);
            return Ok((manifest, totals));
        }
        let mut contents = flate2::CrcReader::new(member);
        io::copy(&mut contents, &mut io::sink()).context(DAMAGED)?;
        checksum.combine(contents.crc());
    }
    bail!(DAMAGED)
}

async fn insert(change: &mut Connection, table: &str, row: Row) -> anyhow::Result<()> {
    // These names become SQL.
    let is_name = |name: &String| name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
    ensure!(
        tables_of(migrate::LATEST).contains(&table) && row.keys().all(is_name),
        "it has an unknown table or column"
    );
    let columns = row.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
    let values = row.values().map(|value| match value.as_i64() {
        Some(number) => Param::from(number),
        None => Param::from(value.as_str()),
    });
    sql!(format!("INSERT INTO {table} ({columns}) VALUES")).then_list(values).run(change).await?;
    Ok(())
}
