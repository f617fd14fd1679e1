//! Changing a study.

use fmea_locale::Message;
use fmea_model::NodeId;
use fmea_model::draft::Edit;
use schemars::JsonSchema;
use serde::Deserialize;

use crate::error::{Error, Result};
use crate::http::{Editor, Json, LargeJson};
use crate::live::Submission;
use crate::stamps;
use crate::store::changes::{self, Change};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Batch {
    /// Chosen at random by the sender. A batch that is sent again gets the same answer and is applied once.
    id: NodeId,
    edits: Vec<Edit>,
}

async fn submit(
    caller: &Editor,
    id: NodeId,
    digest: &str,
    edits: Vec<Edit>,
    undoes: Option<i64>,
) -> Result<Json<Change>> {
    if !id.is_well_formed() {
        return Err(Error::invalid("id", Message::new("edit-id").with("id", id.as_str())));
    }
    let submission = Submission {
        user: caller.user.clone(),
        batch: id.into(),
        digest: stamps::sha256(digest),
        edits,
        undoes,
    };
    caller.live().await?.submit(submission).await.map(Json)
}

pub(super) async fn apply(caller: Editor, LargeJson(batch): LargeJson<Batch>) -> Result<Json<Change>> {
    submit(&caller, batch.id, &serde_json::to_string(&batch.edits)?, batch.edits, None).await
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Undo {
    /// As for a batch of edits.
    id: NodeId,
    /// The change to take back; by default one's last that still stands. To redo, name the undo.
    version: Option<u32>,
}

pub(super) async fn undo(caller: Editor, Json(Undo { id, version }): Json<Undo>) -> Result<Json<Change>> {
    let (mut db, study, digest) = (caller.read().await?, &caller.study.id, format!("undo {version:?}"));
    // A retry must not find its change already undone, or go on to the one before.
    if !changes::of_batches(&mut db, study, &[id.as_str()]).await?.is_empty() {
        drop(db);
        return submit(&caller, id, &digest, Vec::new(), None).await;
    }
    let stands = "user_id = $2 AND NOT EXISTS (SELECT 1 FROM changes later WHERE later.study = $1 AND later.undoes = changes.version)";
    let found = match version {
        Some(version) => {
            changes::select(
                &mut db,
                &format!("{stands} AND version = $3"),
                &[study, &caller.user.id, &version],
            )
            .await?
        }
        None => {
            let last = format!("{stands} AND undoes IS NULL ORDER BY version DESC LIMIT 1");
            changes::select(&mut db, &last, &[study, &caller.user.id]).await?
        }
    };
    drop(db);
    let change = found.into_iter().next().ok_or_else(|| Error::conflict("nothing-to-undo").on("version"))?;
    let edits = change.edits.into_iter().rev().filter_map(Edit::inverse).collect();
    submit(&caller, id, &digest, edits, Some(change.version)).await
}
