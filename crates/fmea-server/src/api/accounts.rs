//! One's own session, password and tokens.

use axum::http::StatusCode;
use fmea_locale::Message;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::http::{Call, Created, InBrowser, Json, WithCookie, checked};
use crate::live::Notice;
use crate::passwords;
use crate::stamps::{self, DAY};
use crate::store::Db;
use crate::store::accounts::{Account, Issued, NewSecret, SecretKind, USER};

#[derive(Serialize, JsonSchema)]
pub(super) struct Session {
    user: Option<Account>,
}

pub(super) async fn session(call: Call, (): ()) -> Result<Json<Session>> {
    Ok(Json(Session { user: call.account(&mut call.read().await?).await? }))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Credentials {
    login: String,
    password: String,
}

#[derive(Deserialize)]
struct Holder {
    password: String,
    #[serde(flatten)]
    account: Account,
}

/// The account, if this is its password.
async fn prove(call: &Call, login: &str, password: String) -> Result<Option<Account>> {
    let sql = format!("SELECT password, {USER} FROM users WHERE login = $1 AND is_disabled = 0");
    let holder: Option<Holder> = call.read().await?.first(sql, &[&login]).await?;
    let (hash, account) = holder.map(|holder| (holder.password, holder.account)).unzip();
    let is_right = passwords::verify(call, login, password, hash).await?;
    Ok(account.filter(|_| is_right))
}

/// Commits the transaction.
pub(super) async fn start_session(
    call: &Call,
    mut db: Db,
    user: Account,
) -> Result<WithCookie<Json<Session>>> {
    let (secret, _) = NewSecret::of(SecretKind::Session, &user.id).issue(&mut db).await?;
    db.commit().await?;
    let cookie = call.app.site.cookie(&secret, SecretKind::Session.life().as_secs());
    Ok(WithCookie(cookie, Json(Session { user: Some(user) })))
}

pub(super) async fn sign_in(call: Call, Json(given): Json<Credentials>) -> Result<WithCookie<Json<Session>>> {
    let Some(user) = prove(&call, &passwords::folded(&given.login), given.password).await? else {
        tracing::warn!(address = ?call.address, "sign-in refused");
        return Err(Error::new(StatusCode::UNAUTHORIZED, "wrong-password").on("password"));
    };
    start_session(&call, call.write().await?, user).await
}

/// Commits the transaction, and has every stream check that it may go on.
pub(super) async fn finish_revoking(call: &Call, db: Db) -> Result {
    db.commit().await?;
    call.app.hub.announce(None, Notice::Refresh).await;
    Ok(())
}

pub(super) async fn sign_out(call: InBrowser, (): ()) -> Result<WithCookie<()>> {
    let mut db = call.write().await?;
    db.run("DELETE FROM secrets WHERE hash = $1", &[&call.secret().unzip().1.unwrap_or_default()]).await?;
    finish_revoking(&call, db).await?;
    Ok(WithCookie(call.app.site.cookie("", 0), ()))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewPassword {
    old: String,
    new: String,
}

pub(super) async fn change_password(call: InBrowser, Json(given): Json<NewPassword>) -> Result {
    let hash = call.app.passwords.hash("new", given.new).await?;
    let proven = prove(&call, &call.user.login, given.old).await?;
    proven.ok_or_else(|| Error::invalid("old", Message::new("api-old-password")))?;
    let (mut db, own) = (call.write().await?, call.secret().unzip().1.unwrap_or_default());
    db.run("UPDATE users SET password = $2 WHERE id = $1", &[&call.user.id, &hash]).await?;
    let sql = "DELETE FROM secrets WHERE user_id = $1 AND kind IN ('session', 'reset') AND hash <> $2";
    db.run(sql, &[&call.user.id, &own]).await?;
    finish_revoking(&call, db).await
}

pub(super) async fn tokens(call: InBrowser, (): ()) -> Result<Json<Vec<Issued>>> {
    let sql = "SELECT id, name, created, expires FROM secrets
               WHERE kind = 'token' AND user_id = $1 AND expires > $2 ORDER BY created";
    Ok(Json(call.read().await?.all(sql, &[&call.user.id, &stamps::now()]).await?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewToken {
    /// What it is for.
    name: String,
    /// How long it lasts. A year if left out.
    days: Option<std::num::NonZeroU16>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Token {
    #[serde(flatten)]
    issued: Issued,
    /// It is shown only this once.
    secret: String,
}

pub(super) async fn create_token(call: InBrowser, Json(given): Json<NewToken>) -> Result<Created<Token>> {
    let usual = NewSecret::of(SecretKind::Token, &call.user.id);
    let life = given.days.map_or(usual.life, |days| DAY * u32::from(days.get()));
    let (token, mut db) =
        (NewSecret { name: checked("name", &given.name, 100)?, life, ..usual }, call.write().await?);
    let (secret, issued) = token.issue(&mut db).await?;
    db.commit().await?;
    Ok(Created(Token { issued, secret }))
}

pub(super) async fn revoke_token(call: InBrowser, (): ()) -> Result {
    let (mut db, sql) =
        (call.write().await?, "DELETE FROM secrets WHERE kind = 'token' AND id = $1 AND user_id = $2");
    if db.run(sql, &[&call.in_path("token"), &call.user.id]).await? == 0 {
        return Err(Error::not_found("token"));
    }
    finish_revoking(&call, db).await
}
