//! A backup is gzipped JSON, a line for each row, and so fits either kind of database.

use std::io::{self, BufRead, BufReader, Read, Write};

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use fmea_locale::Message;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Database, Store, migrations};
use crate::stamps;

/// Each after those that it refers to.
const KEPT: [&str; 10] = [
    "users",
    "secrets",
    "studies",
    "members",
    "snapshots",
    "changes",
    "touches",
    "revisions",
    "signatures",
    "comments",
];
const PASSING: [&str; 2] = ["attempts", "uploads"];

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Line {
    FmeaBackup { schema: i64, made: String },
    Row(String, Map<String, Value>),
    End(Contents),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    pub users: usize,
    pub studies: usize,
    rows: usize,
}

impl Contents {
    fn count(&mut self, table: &str) {
        self.users += usize::from(table == "users");
        self.studies += usize::from(table == "studies");
        self.rows += 1;
    }
}

fn put(out: &mut impl Write, line: &Line) -> io::Result<()> {
    out.write_all(&[serde_json::to_vec(line)?, vec![b'\n']].concat())
}

/// The outer error is the database's, and the inner one the file's.
pub(crate) async fn write(database: &Database, out: impl Write) -> Result<io::Result<Contents>, Message> {
    if matches!(database, Database::Sqlite(path) if !path.is_file()) {
        return Err(Message::new("backup-no-database").with("database", database.shown()));
    }
    let store = Store::connect(database).await?;
    let mut db = store.moment().await?;
    let schema = migrations::version(&mut db).await?;
    migrations::check_known(schema)?;
    let (mut out, mut contents) = (GzEncoder::new(out, Compression::fast()), Contents::default());
    let mut written = put(&mut out, &Line::FmeaBackup { schema, made: stamps::now() });
    for table in KEPT {
        // A session or a link would outlive its end by way of the backup.
        let only = if table == "secrets" { " WHERE kind = 'token'" } else { "" };
        let add = |row| {
            contents.count(table);
            if written.is_ok() {
                written = put(&mut out, &Line::Row(table.to_owned(), row));
            }
            Ok(())
        };
        db.each(format!("SELECT * FROM {table}{only}"), add).await?;
    }
    db.commit().await?;
    store.close().await;
    Ok(written
        .and_then(|()| put(&mut out, &Line::End(contents)))
        .and_then(|()| out.finish())
        .map(|_| contents))
}

/// Puts the backup in the place of all that the database holds, in one transaction.
pub(crate) async fn restore(database: &Database, input: impl Read, force: bool) -> Result<Contents, Message> {
    const BYTES_AT_ONCE: usize = 4 << 20;
    let damaged = || Message::new("restore-damaged");
    let mut lines = BufReader::new(GzDecoder::new(input)).lines().map(|line| {
        let line = line.map_err(|_| damaged())?;
        Ok::<_, Message>((serde_json::from_str::<Line>(&line).map_err(|_| damaged())?, line.len()))
    });
    let Some((Line::FmeaBackup { schema, .. }, _)) = lines.next().transpose()? else { return Err(damaged()) };
    migrations::check_known(schema)?;
    let store = Store::open(database).await?;
    let mut db = store.alone(&["studies", "users"]).await?;
    if !force && db.number("SELECT COUNT(*) AS value FROM users", &[]).await? > 0 {
        return Err(Message::new("restore-not-empty").with("database", database.shown()));
    }
    for table in KEPT.into_iter().chain(PASSING).rev() {
        db.run(format!("DELETE FROM {table}"), &[]).await?;
    }
    let (mut contents, mut target, mut rows, mut bytes) = (Contents::default(), String::new(), Vec::new(), 0);
    let stated = loop {
        let (table, row, length) = match lines.next().transpose()? {
            Some((Line::Row(table, row), length)) => (table, row, length),
            Some((Line::End(stated), _)) => break stated,
            _ => return Err(damaged()),
        };
        let is_name = |name: &String| name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_');
        if !KEPT.contains(&&*table) || !row.keys().all(is_name) {
            return Err(damaged());
        }
        let into = format!("{table} ({})", row.keys().cloned().collect::<Vec<_>>().join(", "));
        if into != target || bytes > BYTES_AT_ONCE {
            db.insert(&std::mem::replace(&mut target, into), std::mem::take(&mut rows)).await?;
            bytes = 0;
        }
        contents.count(&table);
        rows.push(row.into_values().collect());
        bytes += length;
    };
    db.insert(&target, rows).await?;
    // Only reading on to the end checks the sum of the archive.
    if stated != contents || lines.next().is_some() {
        return Err(damaged());
    }
    db.run("UPDATE studies SET lineage = $1", &[&stamps::new_id()]).await?;
    db.commit().await?;
    store.close().await;
    Ok(contents)
}
