//! Remarks on rows. They are no part of the study's content, and so of no revision's hash.

use fmea_model::NodeId;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::http::{Created, Editor, Json, Query, Viewer, checked};
use crate::stamps;

#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Comment {
    id: String,
    node: NodeId,
    user_id: String,
    user_name: String,
    made: String,
    text: String,
    is_resolved: bool,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Filter {
    /// Only those on this node.
    node: Option<String>,
}

pub(super) async fn list(caller: Viewer, Query(filter): Query<Filter>) -> Result<Json<Vec<Comment>>> {
    let sql = "SELECT comments.id, node, user_id, name AS user_name, made, text, is_resolved
               FROM comments JOIN users ON users.id = user_id WHERE study = $1 AND $2 IN ('', node) ORDER BY made, comments.id";
    Ok(Json(caller.read().await?.all(sql, &[&caller.study.id, &filter.node.unwrap_or_default()]).await?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewComment {
    node: NodeId,
    text: String,
}

/// A viewer may comment, since that is what a review is.
pub(super) async fn add(
    caller: Viewer,
    Json(NewComment { node, text }): Json<NewComment>,
) -> Result<Created<Comment>> {
    let text = checked("text", &text, 10_000)?.to_owned();
    caller.state().await?.draft.kind(&node).ok_or_else(|| Error::conflict("gone").on("node"))?;
    let (id, made, user) = (stamps::new_id(), stamps::now(), caller.user.clone());
    let (mut db, _) = caller.lock().await?;
    let sql = "INSERT INTO comments VALUES ($1, $2, $3, $4, $5, $6, 0)";
    db.run(sql, &[&id, &caller.study.id, &node, &user.id, &made, &text]).await?;
    caller.finish(db).await?;
    Ok(Created(Comment { id, node, user_id: user.id, user_name: user.name, made, text, is_resolved: false }))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Resolution {
    is_resolved: bool,
}

pub(super) async fn resolve(caller: Editor, Json(given): Json<Resolution>) -> Result {
    let ((mut db, _), sql) =
        (caller.lock().await?, "UPDATE comments SET is_resolved = $3 WHERE study = $1 AND id = $2");
    if db.run(sql, &[&caller.study.id, &caller.in_path("comment"), &given.is_resolved]).await? == 0 {
        return Err(Error::not_found("comment"));
    }
    caller.finish(db).await
}
