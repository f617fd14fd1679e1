//! Hashes and checks passwords, and slows down whoever guesses.

use std::time::Duration;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use axum::http::StatusCode;
use fmea_locale::Message;
use tokio::sync::{OnceCell, Semaphore};

use crate::error::{Error, Result};
use crate::http::Call;
use crate::stamps;

const SHORTEST: usize = 10;
const LONGEST: usize = 1000;
const WINDOW: Duration = Duration::from_secs(15 * 60);

pub(crate) fn folded(login: &str) -> String {
    login.trim().to_lowercase()
}

pub(crate) struct Passwords {
    /// Each hash takes 19 MB and a core.
    turns: Semaphore,
    /// Checked where there is no account, so that the time does not tell.
    decoy: OnceCell<String>,
}

impl Passwords {
    pub(crate) fn new() -> Self {
        Self { turns: Semaphore::new(2), decoy: OnceCell::new() }
    }

    pub(crate) async fn hash(&self, field: &str, password: String) -> Result<String> {
        if !(SHORTEST..=LONGEST).contains(&password.chars().count()) {
            return Err(Error::invalid(
                field,
                Message::new("api-password").with("least", SHORTEST).with("most", LONGEST),
            ));
        }
        let _turn = self.turns.acquire().await;
        let hash = move || Argon2::default().hash_password(password.as_bytes()).map(|hash| hash.to_string());
        tokio::task::spawn_blocking(hash).await?.map_err(Error::internal)
    }

    async fn matches(&self, password: String, hash: Option<String>) -> Result<bool> {
        let decoy = self.decoy.get_or_try_init(|| self.hash("", stamps::new_secret())).await?;
        let hash = PasswordHash::new(hash.as_ref().unwrap_or(decoy)).map_err(Error::internal)?;
        let _turn = self.turns.acquire().await;
        Ok(tokio::task::spawn_blocking(move || {
            Argon2::default().verify_password(password.as_bytes(), &hash).is_ok()
        })
        .await?)
    }
}

/// Whether a password is right. An attempt counts as failed until it is known not to be, so that many
/// at once get no further than many in a row. The counts are in the database, and so hold for all instances.
pub(crate) async fn verify(call: &Call, login: &str, password: String, hash: Option<String>) -> Result<bool> {
    let (login, address) = (stamps::sha256(login), call.address.map(|it| it.to_string()).unwrap_or_default());
    // One address is stopped long before it could lock the account for everybody.
    let sources = [(format!("{login} {address}"), 5), (address, 100), (login, 50)];
    let count = "INSERT INTO attempts VALUES ($1, 1, $2) ON CONFLICT (source) DO UPDATE SET
            failures = CASE WHEN attempts.since < $3 THEN 1 ELSE attempts.failures + 1 END,
            since = CASE WHEN attempts.since < $3 THEN $2 ELSE attempts.since END
        RETURNING failures AS value";
    let mut db = call.write().await?;
    for (source, most) in &sources {
        if db.number(count, &[source, &stamps::now(), &stamps::before(WINDOW)]).await? > *most {
            return Err(Error::new(StatusCode::TOO_MANY_REQUESTS, "throttled")
                .with("minutes", WINDOW.as_secs() as usize / 60));
        }
    }
    db.commit().await?;
    let is_right = call.app.passwords.matches(password, hash).await?;
    if is_right {
        let mut db = call.write().await?;
        db.run("DELETE FROM attempts WHERE source = $1", &[&sources[0].0]).await?;
        for (source, _) in &sources[1..] {
            db.run("UPDATE attempts SET failures = failures - 1 WHERE source = $1", &[source]).await?;
        }
        db.commit().await?;
    }
    Ok(is_right)
}
