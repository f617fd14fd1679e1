//! Named revisions and their sign-off.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::error::{Error, Result};
use crate::http::{Approver, Created, Editor, Json, StudyMember, Viewer, checked};
use crate::stamps;
use crate::store::revisions::{self, Revision, Step};

pub(super) async fn list(caller: Viewer, (): ()) -> Result<Json<Vec<Revision>>> {
    revisions::list(&mut caller.read().await?, &caller.study.id).await.map(Json)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewRevision {
    name: String,
    /// The version that the caller has seen. If the study has moved on, nothing is frozen.
    version: u32,
}

pub(super) async fn create(caller: Editor, Json(given): Json<NewRevision>) -> Result<Created<Revision>> {
    let (name, state, study) = (checked("name", &given.name, 100)?, caller.state().await?, &caller.study.id);
    if state.version != i64::from(given.version) {
        return Err(Error::conflict("moved-on").with("version", state.version as usize).on("version"));
    }
    let write =
        move || (fmea_model::file::write(&state.draft.build().study), serde_json::to_string(&state.draft));
    let (file, tree) = tokio::task::spawn_blocking(write).await?;
    let (hash, tree) = (stamps::sha256(&file), tree?);
    let (mut db, _) = caller.lock().await?;
    let known = revisions::list(&mut db, study).await?;
    let number = known.len() as i64 + 1;
    match known.into_iter().find(|known| known.name == name) {
        Some(known) if known.version == state.version => return Ok(Created(known)),
        Some(_) => return Err(Error::conflict("revision-name").on("name")),
        None => {}
    }
    let sql = "INSERT INTO revisions VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)";
    db.run(
        sql,
        &[study, &number, &name, &state.version, &hash, &caller.user.name, &stamps::now(), &file, &tree],
    )
    .await?;
    let revision = revisions::find(&mut db, study, number, "number").await?;
    caller.finish(db).await?;
    Ok(Created(revision))
}

pub(super) async fn confirm(caller: Editor, (): ()) -> Result<Json<Revision>> {
    sign(&caller, Step::Confirmed).await
}

pub(super) async fn approve(caller: Approver, (): ()) -> Result<Json<Revision>> {
    sign(&caller, Step::Approved).await
}

async fn sign(caller: &StudyMember, step: Step) -> Result<Json<Revision>> {
    let (study, user, number) =
        (&caller.study.id, &caller.user, caller.in_path("number").parse().unwrap_or(0));
    let (mut db, _) = caller.lock().await?;
    let revision = revisions::find(&mut db, study, number, "number").await?;
    match (step, &revision.confirmed, &revision.approved) {
        (Step::Confirmed, Some(signed), _) | (Step::Approved, _, Some(signed)) => {
            let is_retry = signed.user_id == user.id;
            return if is_retry {
                Ok(Json(revision))
            } else {
                Err(Error::conflict("signed").with("name", &*signed.name))
            };
        }
        (Step::Approved, None, _) => return Err(Error::conflict("not-confirmed")),
        (Step::Approved, Some(confirmed), _) if confirmed.user_id == user.id => {
            // One person may do both only where nobody else could approve.
            let others = "SELECT COUNT(*) AS value FROM members JOIN users ON id = user_id
                          WHERE study = $1 AND id <> $2 AND role IN ('approver', 'owner') AND is_disabled = 0";
            if db.number(others, &[study, &user.id]).await? > 0 {
                return Err(Error::conflict("second-person"));
            }
        }
        _ => {}
    }
    revisions::file(&mut db, study, &revision).await?;
    let sql = "INSERT INTO signatures VALUES ($1, $2, $3, $4, $5, $6)";
    db.run(sql, &[study, &number, &step, &user.id, &user.name, &stamps::now()]).await?;
    let revision = revisions::find(&mut db, study, number, "number").await?;
    caller.finish(db).await?;
    Ok(Json(revision))
}
