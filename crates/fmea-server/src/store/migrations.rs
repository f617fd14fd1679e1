//! Brings a database to the schema of this release. A migration that is released never changes.

use fmea_locale::Message;

use super::{Db, Store};
use crate::error::Result;

const MIGRATIONS: [&str; 1] = [include_str!("../../migrations/0001.sql")];

pub(super) const VERSION: i64 = MIGRATIONS.len() as i64;

pub(super) fn check_known(found: i64) -> Result<(), Message> {
    if found > VERSION {
        return Err(Message::new("serve-newer")
            .with("found", found as usize)
            .with("known", VERSION as usize));
    }
    Ok(())
}

pub(super) async fn version(db: &mut Db) -> Result<i64> {
    db.number("SELECT MAX(version) AS value FROM migrations", &[]).await
}

/// All of them or none, in one transaction.
pub(super) async fn run(store: &Store) -> Result<(), Message> {
    let mut db = store.alone(&[]).await?;
    db.script("CREATE TABLE IF NOT EXISTS migrations (version BIGINT PRIMARY KEY, made TEXT NOT NULL)")
        .await?;
    let found = version(&mut db).await?;
    check_known(found)?;
    for (version, script) in (1_i64..).zip(MIGRATIONS).skip(found as usize) {
        db.script(script).await?;
        db.run("INSERT INTO migrations VALUES ($1, $2)", &[&version, &crate::stamps::now()]).await?;
    }
    Ok(db.commit().await?)
}
