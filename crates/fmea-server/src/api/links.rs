//! One-time links, which create an account or set its password.

use axum::http::StatusCode;
use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::accounts::{Session, start_session};
use crate::error::{Error, Result};
use crate::http::{Call, Json, WithCookie, checked};
use crate::live::Notice;
use crate::store::accounts::{self, Account, SecretKind};
use crate::store::{Db, Only};
use crate::{passwords, stamps};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct LinkSecret {
    /// The end of the link, after `#/join/`.
    secret: String,
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub(super) struct Link {
    kind: SecretKind,
    /// Whom an invitation is for.
    name: String,
    /// Whose password a reset is for.
    login: Option<String>,
    #[serde(skip_serializing)]
    #[schemars(skip)]
    user_id: String,
    is_admin: bool,
}

fn spent() -> Error {
    Error::new(StatusCode::GONE, "link-spent").on("secret")
}

async fn find(call: &Call, hash: &str) -> Result<Link> {
    let sql = "SELECT kind, secrets.name, login, user_id, secrets.is_admin
               FROM secrets LEFT JOIN users ON users.id = user_id AND kind = 'reset'
               WHERE hash = $1 AND kind IN ('setup', 'invitation', 'reset') AND expires > $2";
    call.read().await?.first(sql, &[&hash, &stamps::now()]).await?.ok_or_else(spent)
}

pub(super) async fn inspect(call: Call, Json(given): Json<LinkSecret>) -> Result<Json<Link>> {
    find(&call, &stamps::sha256(&given.secret)).await.map(Json)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Acceptance {
    secret: String,
    /// These two are for a new account.
    #[serde(default)]
    login: String,
    #[serde(default)]
    name: String,
    /// Of 10 characters or more.
    password: String,
}

/// If anything is refused, the link can be used again.
pub(super) async fn accept(call: Call, Json(given): Json<Acceptance>) -> Result<WithCookie<Json<Session>>> {
    let hash = stamps::sha256(&given.secret);
    let link = find(&call, &hash).await?;
    let password = call.app.passwords.hash("password", given.password).await?;
    let mut db = call.write().await?;
    // Every start prints a link until there is an administrator, and the first to be used ends them all.
    let sql = "DELETE FROM secrets WHERE hash = $1 OR kind = 'setup' RETURNING hash AS value";
    if !db.all::<Only<String>>(sql, &[&hash]).await?.iter().any(|removed| removed.value == hash) {
        return Err(spent());
    }
    if link.kind != SecretKind::Reset {
        let user = create(&mut db, &given.login, &given.name, &password, link.is_admin).await?;
        return start_session(&call, db, user).await;
    }
    let user =
        accounts::by_id(&mut db, &link.user_id).await?.filter(|user| !user.is_disabled).ok_or_else(spent)?;
    db.run("UPDATE users SET password = $2 WHERE id = $1", &[&user.id, &password]).await?;
    db.run("DELETE FROM secrets WHERE user_id = $1", &[&user.id]).await?;
    db.run("DELETE FROM attempts WHERE source LIKE $1", &[&(stamps::sha256(&user.login) + "%")]).await?;
    let session = start_session(&call, db, user).await?;
    call.app.hub.announce(None, Notice::Refresh).await;
    Ok(session)
}

async fn create(db: &mut Db, login: &str, name: &str, password: &str, is_admin: bool) -> Result<Account> {
    let (login, name) =
        (passwords::folded(checked("login", login, 100)?), checked("name", name, 100)?.to_owned());
    if !login.chars().all(|c| c.is_alphanumeric() || "._-@+".contains(c)) {
        return Err(Error::invalid("login", Message::new("api-login")));
    }
    let id = stamps::new_id();
    let sql = "INSERT INTO users VALUES ($1, $2, $3, $4, $5, 0, $6) ON CONFLICT (login) DO NOTHING";
    if db.run(sql, &[&id, &login, &name, &password, &is_admin, &stamps::now()]).await? == 0 {
        return Err(Error::conflict("login-taken").on("login"));
    }
    Ok(Account { id, login, name, is_admin, is_disabled: false })
}
