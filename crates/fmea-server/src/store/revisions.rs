//! Frozen states of a study, and their signatures. Nothing here is ever changed or removed.

use fmea_model::draft::Draft;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Db, Only, changes};
use crate::error::{Error, Result};

#[derive(Serialize, Deserialize, JsonSchema)]
pub(crate) struct Revision {
    /// From 1.
    pub(crate) number: i64,
    pub(crate) name: String,
    /// The version of the study that it holds.
    pub(crate) version: i64,
    /// The SHA-256 of its study file.
    pub(crate) hash: String,
    created_by: String,
    created: String,
    #[serde(default)]
    pub(crate) confirmed: Option<Signature>,
    #[serde(default)]
    pub(crate) approved: Option<Signature>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub(crate) struct Signature {
    pub(crate) user_id: String,
    pub(crate) name: String,
    pub(crate) made: String,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Step {
    Confirmed,
    Approved,
}

pub(crate) async fn list(db: &mut Db, study: &str) -> Result<Vec<Revision>> {
    #[derive(Deserialize)]
    struct Signed {
        number: i64,
        step: Step,
        #[serde(flatten)]
        signature: Signature,
    }
    let sql = "SELECT number, name, version, hash, created_by, created FROM revisions WHERE study = $1 ORDER BY number";
    let mut revisions: Vec<Revision> = db.all(sql, &[&study]).await?;
    let sql = "SELECT number, step, user_id, name, made FROM signatures WHERE study = $1";
    for Signed { number, step, signature } in db.all(sql, &[&study]).await? {
        if let Some(revision) = revisions.iter_mut().find(|revision| revision.number == number) {
            *(if step == Step::Approved { &mut revision.approved } else { &mut revision.confirmed }) =
                Some(signature);
        }
    }
    Ok(revisions)
}

/// `field` is where the request has the number.
pub(crate) async fn find(db: &mut Db, study: &str, number: i64, field: &str) -> Result<Revision> {
    list(db, study)
        .await?
        .into_iter()
        .find(|revision| revision.number == number)
        .ok_or_else(|| Error::not_found(field))
}

/// A file that no longer has its hash is never handed out under it.
pub(crate) async fn file(db: &mut Db, study: &str, revision: &Revision) -> Result<String> {
    let sql = "SELECT file AS value FROM revisions WHERE study = $1 AND number = $2";
    let file: Option<Only<String>> = db.first(sql, &[&study, &revision.number]).await?;
    let file = file.map(|only| only.value).filter(|file| crate::stamps::sha256(file) == revision.hash);
    file.ok_or_else(|| Error::conflict("revision-altered").with("number", revision.number as usize))
}

pub(crate) async fn draft(db: &mut Db, study: &str, number: i64, field: &str) -> Result<Draft> {
    let sql = "SELECT tree AS value FROM revisions WHERE study = $1 AND number = $2";
    let tree: Only<String> =
        db.first(sql, &[&study, &number]).await?.ok_or_else(|| Error::not_found(field))?;
    let study = study.to_owned();
    tokio::task::spawn_blocking(move || changes::read_tree(&tree.value, &study)).await?
}
