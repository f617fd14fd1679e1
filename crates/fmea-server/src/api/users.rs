//! Other people's accounts.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::accounts::finish_revoking;
use crate::error::{Error, Result};
use crate::http::{Admin, Created, Json, User, checked};
use crate::stamps;
use crate::store::Db;
use crate::store::accounts::{self, Account, Issued, NewSecret, SecretKind, USER};

/// Every user sees them, since an owner chooses members from them.
pub(super) async fn list(call: User, (): ()) -> Result<Json<Vec<Account>>> {
    Ok(Json(call.read().await?.all(format!("SELECT {USER} FROM users ORDER BY login"), &[]).await?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct AccountChange {
    name: Option<String>,
    is_admin: Option<bool>,
    /// Accounts are never removed, since the history names them.
    is_disabled: Option<bool>,
}

async fn named(call: &Admin, db: &mut Db) -> Result<Account> {
    accounts::by_id(db, call.in_path("user")).await?.ok_or_else(|| Error::not_found("user"))
}

pub(super) async fn change(call: Admin, Json(given): Json<AccountChange>) -> Result<Json<Account>> {
    let mut db = call.write().await?;
    // Two administrators who depose each other at once have to wait for one another.
    db.run("UPDATE users SET is_admin = 1 WHERE is_admin = 1", &[]).await?;
    let mut user = named(&call, &mut db).await?;
    user.name = checked("name", given.name.as_ref().unwrap_or(&user.name), 100)?.to_owned();
    (user.is_admin, user.is_disabled) =
        (given.is_admin.unwrap_or(user.is_admin), given.is_disabled.unwrap_or(user.is_disabled));
    let sql = "UPDATE users SET name = $2, is_admin = $3, is_disabled = $4 WHERE id = $1";
    db.run(sql, &[&user.id, &user.name, &user.is_admin, &user.is_disabled]).await?;
    if db.number("SELECT COUNT(*) AS value FROM users WHERE is_admin = 1 AND is_disabled = 0", &[]).await?
        == 0
    {
        return Err(Error::conflict("last-admin"));
    }
    if user.is_disabled {
        db.run("DELETE FROM secrets WHERE user_id = $1", &[&user.id]).await?;
    } else if !user.is_admin {
        db.run("DELETE FROM secrets WHERE user_id = $1 AND kind = 'invitation'", &[&user.id]).await?;
    }
    finish_revoking(&call, db).await?;
    Ok(Json(user))
}

#[derive(Serialize, JsonSchema)]
pub(super) struct NewLink {
    #[serde(flatten)]
    issued: Issued,
    /// It is shown only this once. The server sends no mail.
    link: String,
}

async fn issue(call: &Admin, mut db: Db, secret: NewSecret<'_>) -> Result<Created<NewLink>> {
    let (secret, issued) = secret.issue(&mut db).await?;
    db.commit().await?;
    Ok(Created(NewLink { issued, link: call.app.site.link(&secret) }))
}

pub(super) async fn reset(call: Admin, (): ()) -> Result<Created<NewLink>> {
    let mut db = call.write().await?;
    let user = named(&call, &mut db).await?;
    db.run("DELETE FROM secrets WHERE user_id = $1 AND kind = 'reset'", &[&user.id]).await?;
    issue(&call, db, NewSecret::of(SecretKind::Reset, &user.id)).await
}

pub(super) async fn invitations(call: Admin, (): ()) -> Result<Json<Vec<Issued>>> {
    let sql = "SELECT id, name, created, expires FROM secrets WHERE kind = 'invitation' AND expires > $1 ORDER BY created";
    Ok(Json(call.read().await?.all(sql, &[&stamps::now()]).await?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Invitation {
    /// Whom it is for.
    name: String,
    #[serde(default)]
    is_admin: bool,
}

pub(super) async fn invite(call: Admin, Json(given): Json<Invitation>) -> Result<Created<NewLink>> {
    let (name, usual) =
        (checked("name", &given.name, 100)?, NewSecret::of(SecretKind::Invitation, &call.user.id));
    issue(&call, call.write().await?, NewSecret { name, is_admin: given.is_admin, ..usual }).await
}

pub(super) async fn withdraw(call: Admin, (): ()) -> Result {
    let mut db = call.write().await?;
    if db
        .run("DELETE FROM secrets WHERE kind = 'invitation' AND id = $1", &[&call.in_path("invitation")])
        .await?
        == 0
    {
        return Err(Error::not_found("invitation"));
    }
    db.commit().await
}
