//! Who is calling. A handler that takes an `Editor` is never run for anyone less.

use std::net::IpAddr;
use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use fmea_locale::{Catalogue, Language, Message};

use super::guard::{Site, text};
use crate::App;
use crate::error::{Error, Result};
use crate::live::{Live, Notice, results::Scored};
use crate::store::Db;
use crate::store::accounts::{self, Account, SecretKind};
use crate::store::studies::{self, Listing, Role};

pub(crate) trait Caller: Sized + Send {
    /// For the OpenAPI document.
    fn access() -> &'static str;

    fn admit(call: Call) -> impl Future<Output = Result<Self>> + Send;
}

/// A request from anyone.
#[derive(Clone)]
pub(crate) struct Call {
    pub(crate) app: Arc<App>,
    pub(crate) request: Arc<Parts>,
    pub(crate) words: &'static Catalogue,
    pub(crate) address: Option<IpAddr>,
    in_path: Vec<(String, String)>,
    /// The login, for the log.
    pub(super) known_as: Arc<OnceLock<String>>,
}

impl Call {
    pub(super) fn new(
        app: Arc<App>,
        request: Parts,
        in_path: Vec<(String, String)>,
        peer: Option<IpAddr>,
    ) -> Self {
        let mut query = form_urlencoded::parse(request.uri.query().unwrap_or_default().as_bytes());
        let chosen = query.find(|(name, _)| name == "lang").and_then(|(_, code)| Language::from_code(&code));
        let mut accepted = text(&request, header::ACCEPT_LANGUAGE).unwrap_or_default().split([',', ';']);
        let language = chosen.or_else(|| accepted.find_map(|code| Language::from_code(code.trim())));
        Self {
            address: app.site.client(&request, peer),
            words: Catalogue::of(language.unwrap_or_default()),
            app,
            request: Arc::new(request),
            in_path,
            known_as: Arc::default(),
        }
    }

    pub(crate) fn in_path(&self, name: &str) -> &str {
        self.in_path.iter().find(|(known, _)| known == name).map_or("", |(_, value)| value)
    }

    pub(crate) async fn read(&self) -> Result<Db> {
        self.app.store.read().await
    }

    pub(crate) async fn write(&self) -> Result<Db> {
        self.app.store.write().await
    }

    /// The kind and the hash of the secret that the request shows.
    pub(crate) fn secret(&self) -> Option<(SecretKind, String)> {
        let (kind, secret) =
            match text(&self.request, header::AUTHORIZATION).and_then(|it| it.split_once(' ')) {
                Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => {
                    (SecretKind::Token, token.trim())
                }
                _ => (SecretKind::Session, self.app.site.session(&self.request)?),
            };
        Some((kind, crate::stamps::sha256(secret)))
    }

    pub(crate) async fn account(&self, db: &mut Db) -> Result<Option<Account>> {
        let Some((kind, hash)) = self.secret() else { return Ok(None) };
        if kind == SecretKind::Session {
            Site::check_cookie_use(&self.request)?;
        }
        let account = accounts::holder(db, kind, &hash).await?;
        Ok(account.inspect(|account| _ = self.known_as.set(account.login.clone())))
    }

    async fn signed_in(&self) -> Result<(Db, Account)> {
        let unknown = || Error::new(StatusCode::UNAUTHORIZED, "signed-out");
        self.secret().ok_or_else(unknown)?;
        let mut db = self.read().await?;
        let account = self.account(&mut db).await?.ok_or_else(unknown)?;
        Ok((db, account))
    }
}

impl Caller for Call {
    fn access() -> &'static str {
        "anyone"
    }

    async fn admit(call: Call) -> Result<Self> {
        Ok(call)
    }
}

pub(crate) struct Signed<const NEEDS_SESSION: bool, const NEEDS_ADMIN: bool> {
    call: Call,
    pub(crate) user: Account,
}

pub(crate) type User = Signed<false, false>;
/// With a session. A token that leaks must not be able to make more of its kind, or to take the account.
pub(crate) type InBrowser = Signed<true, false>;
pub(crate) type Admin = Signed<true, true>;

impl<const NEEDS_SESSION: bool, const NEEDS_ADMIN: bool> Caller for Signed<NEEDS_SESSION, NEEDS_ADMIN> {
    fn access() -> &'static str {
        match (NEEDS_SESSION, NEEDS_ADMIN) {
            (_, true) => "administrator",
            (true, _) => "session",
            _ => "user",
        }
    }

    async fn admit(call: Call) -> Result<Self> {
        let (_, user) = call.signed_in().await?;
        if NEEDS_ADMIN && !user.is_admin {
            return Err(Error::forbidden("not-admin"));
        } else if NEEDS_SESSION && call.secret().is_some_and(|(kind, _)| kind != SecretKind::Session) {
            return Err(Error::forbidden("needs-session"));
        }
        Ok(Self { call, user })
    }
}

impl<const NEEDS_SESSION: bool, const NEEDS_ADMIN: bool> Deref for Signed<NEEDS_SESSION, NEEDS_ADMIN> {
    type Target = Call;

    fn deref(&self) -> &Call {
        &self.call
    }
}

/// A member of the study that the path names.
pub(crate) struct StudyMember {
    call: Call,
    pub(crate) user: Account,
    pub(crate) study: Listing,
}

impl StudyMember {
    /// To those who may not see it, a study does not exist.
    pub(crate) async fn of(call: Call) -> Result<Self> {
        let (mut db, user) = call.signed_in().await?;
        let study = studies::find(&mut db, &user, call.in_path("study")).await?;
        Ok(Self { study: study.ok_or_else(|| Error::not_found("study"))?, call, user })
    }

    pub(crate) async fn live(&self) -> Result<Arc<Live>> {
        self.app.hub.open(&self.study).await
    }

    /// With every change that was acknowledged before this request, by whichever instance.
    pub(crate) async fn state(&self) -> Result<crate::store::changes::State> {
        self.live().await?.state_from(self.study.version).await
    }

    pub(crate) async fn scored(&self) -> Result<Arc<Scored>> {
        self.live().await?.scored_from(self.study.version).await
    }

    /// A transaction that has the study to itself, unless that is archived.
    pub(crate) async fn lock(&self) -> Result<(Db, i64)> {
        let mut db = self.write().await?;
        match studies::lock(&mut db, &self.study.id).await? {
            Some(head) if head.is_archived => Err(Error::conflict("archived")),
            Some(head) => Ok((db, head.version)),
            None => Err(Error::not_found("study")),
        }
    }

    /// Commits, and has the study's other clients look again.
    pub(crate) async fn finish(&self, db: Db) -> Result {
        db.commit().await?;
        self.app.hub.announce(Some(&self.study.id), Notice::Refresh).await;
        Ok(())
    }
}

impl Deref for StudyMember {
    type Target = Call;

    fn deref(&self) -> &Call {
        &self.call
    }
}

pub(crate) struct AtLeast<const ROLE: usize>(StudyMember);

pub(crate) type Viewer = AtLeast<{ Role::Viewer as usize }>;
pub(crate) type Editor = AtLeast<{ Role::Editor as usize }>;
pub(crate) type Approver = AtLeast<{ Role::Approver as usize }>;
pub(crate) type Owner = AtLeast<{ Role::Owner as usize }>;

impl<const ROLE: usize> Caller for AtLeast<ROLE> {
    fn access() -> &'static str {
        [Role::Viewer, Role::Editor, Role::Approver, Role::Owner][ROLE].into()
    }

    async fn admit(call: Call) -> Result<Self> {
        let caller = StudyMember::of(call).await?;
        if (caller.study.role as usize) < ROLE {
            return Err(
                Error::forbidden("role").with("role", Message::new(format!("role-{}", Self::access())))
            );
        }
        Ok(Self(caller))
    }
}

impl<const ROLE: usize> Deref for AtLeast<ROLE> {
    type Target = StudyMember;

    fn deref(&self) -> &StudyMember {
        &self.0
    }
}
