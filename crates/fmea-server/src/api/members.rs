//! Who has which role in a study.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::http::{Json, Owner, Viewer};
use crate::store::accounts::{self, Account, USER};
use crate::store::studies::{self, Role};

#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Member {
    #[serde(flatten)]
    account: Account,
    role: Role,
}

pub(super) async fn list(caller: Viewer, (): ()) -> Result<Json<Vec<Member>>> {
    let sql = format!(
        "SELECT {USER}, role FROM members JOIN users ON id = user_id WHERE study = $1 ORDER BY login"
    );
    Ok(Json(caller.read().await?.all(sql, &[&caller.study.id]).await?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Membership {
    role: Role,
}

pub(super) async fn set(caller: Owner, Json(given): Json<Membership>) -> Result {
    change(&caller, Some(given.role)).await
}

pub(super) async fn remove(caller: Owner, (): ()) -> Result {
    change(&caller, None).await
}

/// It works in the archive too, where access still matters.
async fn change(caller: &Owner, role: Option<Role>) -> Result {
    let (mut db, study) = (caller.write().await?, &caller.study.id);
    studies::lock(&mut db, study).await?;
    let user =
        accounts::by_id(&mut db, caller.in_path("user")).await?.ok_or_else(|| Error::not_found("user"))?;
    db.run("DELETE FROM members WHERE study = $1 AND user_id = $2", &[study, &user.id]).await?;
    if let Some(role) = role {
        db.run("INSERT INTO members VALUES ($1, $2, $3)", &[study, &user.id, &role]).await?;
    }
    if db
        .number("SELECT COUNT(*) AS value FROM members WHERE study = $1 AND role = 'owner'", &[study])
        .await?
        == 0
    {
        return Err(Error::conflict("last-owner").on("user"));
    }
    caller.finish(db).await
}
