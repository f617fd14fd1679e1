//! The list of studies, and who may do what in each.

use fmea_model::draft::Draft;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::Db;
use super::accounts::Account;
use crate::error::Result;
use crate::stamps;

/// Each may do all that those before it may.
#[derive(
    Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Role {
    Viewer,
    Editor,
    Approver,
    Owner,
}

/// A study as one user has it.
#[derive(Clone, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Study")]
pub(crate) struct Listing {
    pub(crate) id: String,
    pub(crate) title: String,
    pub(crate) role: Role,
    /// The number of changes so far.
    pub(crate) version: i64,
    /// It changes when a backup is restored, and with it what a version means.
    pub(crate) lineage: String,
    pub(crate) is_archived: bool,
    created: String,
    changed: String,
    /// The number of the approved revision that the study is at. Without one, it is a draft.
    pub(crate) approved: Option<i64>,
}

/// An administrator owns every study, so that none is ever out of reach.
fn visible_to(user: &Account) -> String {
    let (role, join) = if user.is_admin { ("'owner'", "LEFT JOIN") } else { ("role", "JOIN") };
    format!(
        "SELECT id, title, CAST({role} AS TEXT) AS role, version, lineage, is_archived, created, changed,
            (SELECT MAX(r.number) FROM revisions r JOIN signatures g ON (g.study, g.number) = (r.study, r.number)
             WHERE r.study = studies.id AND r.version = studies.version AND step = 'approved') AS approved
         FROM studies {join} members ON members.study = id AND user_id = $1"
    )
}

pub(crate) async fn find(db: &mut Db, user: &Account, study: &str) -> Result<Option<Listing>> {
    db.first(visible_to(user) + " WHERE id = $2", &[&user.id, &study]).await
}

pub(crate) async fn list(db: &mut Db, user: &Account, is_archived: bool) -> Result<Vec<Listing>> {
    db.all(visible_to(user) + " WHERE is_archived = $2 ORDER BY changed DESC, id", &[&user.id, &is_archived])
        .await
}

pub(crate) fn title_of(draft: &Draft) -> String {
    draft.title().chars().take(300).collect()
}

/// Returns the id.
pub(crate) async fn create(db: &mut Db, owner: &Account, title: &str, tree: String) -> Result<String> {
    let (id, now) = (stamps::new_id(), stamps::now());
    let study = json!([id, stamps::new_id(), title, 0, false, owner.id, now, now]);
    db.insert(
        "studies (id, lineage, title, version, is_archived, created_by, created, changed)",
        vec![study],
    )
    .await?;
    db.insert("members (study, user_id, role)", vec![json!([id, owner.id, Role::Owner])]).await?;
    db.run("INSERT INTO snapshots (study, version, tree) VALUES ($1, 0, $2)", &[&id, &tree]).await?;
    Ok(id)
}

#[derive(Deserialize)]
pub(crate) struct Head {
    pub(crate) lineage: String,
    pub(crate) version: i64,
    pub(crate) is_archived: bool,
}

pub(crate) async fn head(db: &mut Db, study: &str) -> Result<Option<Head>> {
    db.first("SELECT lineage, version, is_archived FROM studies WHERE id = $1", &[&study]).await
}

/// Makes every other writer of the study wait until this transaction ends.
pub(crate) async fn lock(db: &mut Db, study: &str) -> Result<Option<Head>> {
    db.first(
        "UPDATE studies SET version = version WHERE id = $1 RETURNING lineage, version, is_archived",
        &[&study],
    )
    .await
}
