//! Serves studies to a team: the store, the accounts and the HTTP API.

mod api;
mod error;
mod http;
mod knowledge;
mod live;
mod page;
mod passwords;
mod stamps;
mod store;
pub mod worker;

use std::io::{self, Read, Write};
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::serve::ListenerExt;
use fmea_locale::Message;
use tokio::net::TcpListener;
use tokio::sync::watch;
use url::Url;

use error::Result;
use http::{Api, Site};
pub use store::Database;
use store::Store;
use store::accounts::{self, NewSecret, SecretKind};
pub use store::backup::Contents;

pub struct Settings {
    /// An address with its port, or a port alone for loopback.
    pub listen: String,
    pub database: Database,
    /// Where users find the server, if that is not the address that it listens on.
    pub public_url: Option<String>,
    pub limits: worker::Limits,
    /// The login of an account whose password is lost.
    pub recover: Option<String>,
    /// Study files by name, to start from.
    pub examples: &'static [(&'static str, &'static str)],
}

/// What the operator has to know once the server listens.
pub struct Started {
    pub url: String,
    /// A one-time link that creates the administrator, or recovers an account.
    pub link: Option<Message>,
}

struct App {
    store: Store,
    hub: live::Hub,
    site: Site,
    workers: worker::Pool,
    passwords: passwords::Passwords,
    knowledge: knowledge::Knowledge,
    examples: &'static [(&'static str, &'static str)],
    openapi: String,
    is_stopping: watch::Receiver<bool>,
}

fn block_on<T>(work: impl Future<Output = Result<T, Message>>) -> Result<T, Message> {
    let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().thread_stack_size(8 << 20).build();
    let runtime =
        runtime.map_err(|error| Message::new("error-internal").with("detail", error.to_string()))?;
    let result = runtime.block_on(work);
    runtime.shutdown_timeout(Duration::from_secs(1));
    result
}

/// The outer error is the database's, and the inner one the file's.
pub fn backup(database: &Database, out: &mut dyn Write) -> Result<io::Result<Contents>, Message> {
    block_on(store::backup::write(database, out))
}

pub fn restore(database: &Database, input: &mut dyn Read, force: bool) -> Result<Contents, Message> {
    block_on(store::backup::restore(database, input, force))
}

/// Returns when the process is told to stop, and the requests that were under way are answered.
pub fn serve(settings: Settings, announce: impl FnOnce(Started)) -> Result<(), Message> {
    const GRACE: Duration = Duration::from_secs(10);
    block_on(async {
        let (listener, site) = bind(&settings).await?;
        let address = listener.local_addr().ok().map(|address| address.to_string());
        let store = Store::open(&settings.database).await?;
        let link = first_link(&store, &site, settings.recover.as_deref()).await?;
        tracing_subscriber::fmt()
            .json()
            .flatten_event(true)
            .with_target(false)
            .with_writer(io::stderr)
            .init();
        std::panic::set_hook(Box::new(|panic| tracing::error!(%panic, "panic")));
        let (mut api, (stop, is_stopping)) = (Api::new(), watch::channel(false));
        api::add_routes(&mut api);
        let app = Arc::new(App {
            hub: live::Hub::new(store.clone()),
            store,
            site,
            workers: worker::Pool::new(settings.limits),
            passwords: passwords::Passwords::new(),
            knowledge: knowledge::Knowledge::default(),
            examples: settings.examples,
            openapi: api.document(),
            is_stopping,
        });
        tokio::spawn(tend(app.clone()));
        if let Database::Postgres(url) = &settings.database {
            tokio::spawn(live::listen(app.clone(), url.clone()));
        }
        let service = api.router(app.clone(), page::find).into_make_service_with_connect_info::<SocketAddr>();
        let mut stopping = app.is_stopping.clone();
        let serving = axum::serve(listener.tap_io(|stream| _ = stream.set_nodelay(true)), service)
            .with_graceful_shutdown(async move { _ = stopping.changed().await });
        let (serving, told_to_stop) = (tokio::spawn(serving.into_future()), stop_signal());
        tracing::info!(address, url = %app.site.url, database = settings.database.shown(), "started");
        announce(Started { url: app.site.url.to_string(), link });
        told_to_stop.await;
        stop.send_replace(true);
        let _ = tokio::time::timeout(GRACE, serving).await;
        let _ = tokio::time::timeout(GRACE, app.store.close()).await;
        tracing::info!("stopped");
        Ok(())
    })
}

async fn bind(settings: &Settings) -> Result<(TcpListener, Site), Message> {
    let address =
        settings.listen.parse::<u16>().map_or(settings.listen.clone(), |port| format!("127.0.0.1:{port}"));
    let refused = |error: io::Error| {
        let kind = if error.kind() == io::ErrorKind::AddrInUse { "taken" } else { "other" };
        Message::new("serve-listen")
            .with("address", &*address)
            .with("kind", kind)
            .with("detail", error.to_string())
    };
    let listener = TcpListener::bind(&address).await.map_err(refused)?;
    let mut own = listener.local_addr().map_err(refused)?;
    if own.ip().is_unspecified() {
        own.set_ip(std::net::Ipv4Addr::LOCALHOST.into());
    }
    let given = settings.public_url.clone().unwrap_or(format!("http://{own}"));
    let is_root = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && format!("{}/", url.origin().ascii_serialization()) == url.as_str()
    };
    let url = Url::parse(&given)
        .ok()
        .filter(is_root)
        .ok_or_else(|| Message::new("serve-public-url").with("url", given))?;
    Ok((listener, Site { is_proxied: url.scheme() == "https", url }))
}

async fn first_link(store: &Store, site: &Site, recover: Option<&str>) -> Result<Option<Message>, Message> {
    let mut db = store.write().await?;
    let (id, kind, user) = match recover {
        Some(login) => {
            let sql = "UPDATE users SET is_disabled = 0 WHERE login = $1 RETURNING id AS value";
            let user: Option<store::Only<String>> = db.first(sql, &[&passwords::folded(login)]).await?;
            let user = user.ok_or_else(|| Message::new("serve-no-login").with("login", login))?;
            ("serve-recover", SecretKind::Reset, user.value)
        }
        None if db.number("SELECT COUNT(*) AS value FROM users", &[]).await? > 0 => return Ok(None),
        None => ("serve-setup", SecretKind::Setup, String::new()),
    };
    let (secret, _) = NewSecret { is_admin: true, ..NewSecret::of(kind, &user) }.issue(&mut db).await?;
    db.commit().await?;
    Ok(Some(Message::new(id).with("link", site.link(&secret))))
}

async fn tend(app: Arc<App>) {
    const PAUSE: Duration = Duration::from_secs(2);
    const ROUNDS_A_SWEEP: u64 = 1800;
    for round in 1.. {
        tokio::time::sleep(PAUSE).await;
        app.hub.tend();
        if round % ROUNDS_A_SWEEP == 0
            && let Ok(db) = app.store.write().await
        {
            let _ = accounts::sweep(db).await;
        }
    }
}

/// Listens from the call on, not from the first poll.
#[cfg(unix)]
fn stop_signal() -> impl Future<Output = ()> {
    use tokio::signal::unix::{SignalKind, signal};
    let [mut interrupt, mut terminate] =
        [SignalKind::interrupt(), SignalKind::terminate()].map(|kind| signal(kind).expect("a usual signal"));
    async move {
        tokio::select! { _ = interrupt.recv() => {}, _ = terminate.recv() => {} }
    }
}

#[cfg(not(unix))]
async fn stop_signal() {
    let _ = tokio::signal::ctrl_c().await;
}
