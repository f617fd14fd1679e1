//! Users, and the secrets by which they are known.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::Db;
use crate::error::Result;
use crate::stamps::{self, DAY};

pub(crate) const USER: &str = "users.id, users.login, users.name, users.is_admin, users.is_disabled";

#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Account {
    pub(crate) id: String,
    pub(crate) login: String,
    pub(crate) name: String,
    pub(crate) is_admin: bool,
    pub(crate) is_disabled: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum SecretKind {
    Session,
    Token,
    /// Creates the first administrator.
    Setup,
    Invitation,
    Reset,
}

impl SecretKind {
    pub(crate) fn life(self) -> Duration {
        match self {
            Self::Session => 14 * DAY,
            Self::Token => 365 * DAY,
            Self::Invitation => 7 * DAY,
            Self::Setup | Self::Reset => DAY,
        }
    }
}

/// What is known of a token or an invitation once its secret has been shown.
#[derive(Serialize, Deserialize, JsonSchema)]
pub(crate) struct Issued {
    pub(crate) id: String,
    pub(crate) name: String,
    created: String,
    expires: String,
}

pub(crate) struct NewSecret<'a> {
    pub(crate) kind: SecretKind,
    pub(crate) user: &'a str,
    pub(crate) name: &'a str,
    pub(crate) is_admin: bool,
    pub(crate) life: Duration,
}

impl<'a> NewSecret<'a> {
    pub(crate) fn of(kind: SecretKind, user: &'a str) -> Self {
        Self { kind, user, name: "", is_admin: false, life: kind.life() }
    }

    /// Returns the secret itself, which is not kept.
    pub(crate) async fn issue(self, db: &mut Db) -> Result<(String, Issued)> {
        let secret = stamps::new_secret();
        let (id, created, expires) = (stamps::new_id(), stamps::now(), stamps::after(self.life));
        let row = json!([
            stamps::sha256(&secret),
            id,
            self.kind,
            self.user,
            self.name,
            self.is_admin,
            created,
            expires
        ]);
        db.insert("secrets (hash, id, kind, user_id, name, is_admin, created, expires)", vec![row]).await?;
        Ok((secret, Issued { id, name: self.name.to_owned(), created, expires }))
    }
}

pub(crate) async fn holder(db: &mut Db, kind: SecretKind, hash: &str) -> Result<Option<Account>> {
    let sql = format!(
        "SELECT {USER} FROM secrets JOIN users ON users.id = user_id
         WHERE hash = $1 AND kind = $2 AND expires > $3 AND is_disabled = 0"
    );
    db.first(sql, &[&hash, &kind, &stamps::now()]).await
}

pub(crate) async fn by_id(db: &mut Db, id: &str) -> Result<Option<Account>> {
    db.first(format!("SELECT {USER} FROM users WHERE id = $1"), &[&id]).await
}

/// Removes what has run out.
pub(crate) async fn sweep(mut db: Db) -> Result {
    db.run("DELETE FROM secrets WHERE expires < $1", &[&stamps::now()]).await?;
    db.run("DELETE FROM attempts WHERE since < $1", &[&stamps::before(DAY)]).await?;
    db.run("DELETE FROM uploads WHERE created < $1", &[&stamps::before(DAY)]).await?;
    db.commit().await
}
