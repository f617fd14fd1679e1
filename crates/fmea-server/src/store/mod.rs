//! The database. SQLite and PostgreSQL get the same SQL; all that differs is in this file.

pub(crate) mod accounts;
pub(crate) mod backup;
pub(crate) mod changes;
mod connection;
mod migrations;
pub(crate) mod revisions;
pub(crate) mod studies;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use fmea_locale::Message;
use sqlx::AnyPool;
use sqlx::any::AnyPoolOptions;
use tokio::sync::Mutex;

use crate::error::Result;
pub(crate) use connection::{Db, Only};

/// The channel on which instances tell each other what has changed.
pub(crate) const CHANNEL: &str = "fmea";

#[derive(Clone)]
pub enum Database {
    Sqlite(PathBuf),
    Postgres(String),
}

impl Database {
    /// A PostgreSQL URL or the path of an SQLite file. Without one, a file among the user's data.
    pub fn named(name: Option<&str>) -> Result<Self, Message> {
        let path = match name {
            Some(url) if url.starts_with("postgres://") || url.starts_with("postgresql://") => {
                return Ok(Self::Postgres(url.to_owned()));
            }
            Some(name) => {
                match name.strip_prefix("sqlite://").or(name.strip_prefix("sqlite:")).unwrap_or(name) {
                    path if path.contains("://") || matches!(path, "" | ":memory:") => None,
                    path => Some(PathBuf::from(path)),
                }
            }
            None => dirs::data_local_dir().map(|folder| folder.join("fmea").join("fmea.sqlite")),
        };
        let path = path.and_then(|path| std::path::absolute(path).ok());
        path.map(Self::Sqlite).ok_or_else(|| Message::new("serve-database-name"))
    }

    /// Without the password.
    pub fn shown(&self) -> String {
        match self {
            Self::Sqlite(path) => path.display().to_string(),
            Self::Postgres(url) => url::Url::parse(url).map_or("PostgreSQL".to_owned(), |mut url| {
                let _ = url.set_password(None);
                url.set_query(None);
                url.into()
            }),
        }
    }

    /// The file holds the hashes of passwords, so only its owner may read it.
    fn create(&self) -> std::io::Result<()> {
        let Self::Sqlite(path) = self else { return Ok(()) };
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        let mut options = std::fs::OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        options.create(true).append(true).open(path).map(drop)
    }
}

#[derive(Clone)]
pub(crate) struct Store {
    pool: AnyPool,
    /// SQLite has one writer. Waiting here is fair, and its own waiting is by sleeps.
    turn: Option<Arc<Mutex<()>>>,
}

impl Store {
    /// Creates the database if it is a file, and brings it up to date.
    pub(crate) async fn open(database: &Database) -> Result<Self, Message> {
        database
            .create()
            .map_err(|error| Message::new("serve-database").with("detail", error.to_string()))?;
        let store = Self::connect(database).await?;
        migrations::run(&store).await?;
        Ok(store)
    }

    async fn connect(database: &Database) -> Result<Self> {
        sqlx::any::install_default_drivers();
        let (url, settings) = match database {
            Database::Sqlite(path) => {
                let path: String = form_urlencoded::byte_serialize(path.as_os_str().as_encoded_bytes()).collect();
                let settings = "PRAGMA busy_timeout = 30000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL";
                (format!("sqlite:{}", path.replace('+', "%20")), settings)
            }
            // An acknowledged edit has to be on the disk, and an instance that hangs must not keep its locks.
            Database::Postgres(url) => (
                url.clone(),
                "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
                 SET idle_in_transaction_session_timeout = '60s'; SET client_min_messages = warning",
            ),
        };
        // A pool would try again until its time is up, and then not say what was wrong.
        let mut first = <sqlx::AnyConnection as sqlx::Connection>::connect(&url).await?;
        sqlx::raw_sql(settings).execute(&mut first).await?;
        sqlx::Connection::close(first).await?;
        let pool = AnyPoolOptions::new()
            .max_connections(12)
            .acquire_timeout(Duration::from_secs(5))
            .test_before_acquire(false)
            .before_acquire(|connection, about| {
                Box::pin(async move {
                    let is_fresh = about.idle_for < Duration::from_millis(500);
                    Ok(is_fresh || sqlx::Connection::ping(connection).await.is_ok())
                })
            })
            .after_connect(move |connection, _| {
                Box::pin(async move { sqlx::raw_sql(settings).execute(connection).await.map(drop) })
            })
            .connect_lazy(&url)?;
        Ok(Self { pool, turn: matches!(database, Database::Sqlite(_)).then(Arc::default) })
    }

    pub(crate) fn is_shared(&self) -> bool {
        self.turn.is_none()
    }

    /// Each statement stands alone.
    pub(crate) async fn read(&self) -> Result<Db> {
        Ok(Db::plain(self.pool.acquire().await?))
    }

    /// A transaction, which is rolled back unless it is committed.
    pub(crate) async fn write(&self) -> Result<Db> {
        match &self.turn {
            Some(turn) => {
                let turn = turn.clone().lock_owned().await;
                Ok(Db::transaction(self.pool.begin_with("BEGIN IMMEDIATE").await?, Some(turn)))
            }
            None => Ok(Db::transaction(self.pool.begin().await?, None)),
        }
    }

    /// A transaction that sees one moment, and holds nobody up.
    async fn moment(&self) -> Result<Db> {
        let begin =
            if self.is_shared() { "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" } else { "BEGIN" };
        Ok(Db::transaction(self.pool.begin_with(begin).await?, None))
    }

    /// A transaction beside which no instance changes the tables that are named.
    async fn alone(&self, tables: &[&str]) -> Result<Db> {
        let mut db = self.write().await?;
        if self.is_shared() {
            db.run("SELECT 1 FROM pg_advisory_xact_lock(1718445409)", &[]).await?;
            for table in tables {
                db.run(format!("LOCK TABLE {table} IN EXCLUSIVE MODE"), &[]).await?;
            }
        }
        Ok(db)
    }

    /// Tells the other instances, once the transaction is committed.
    pub(crate) async fn notify(&self, db: &mut Db, payload: &str) -> Result {
        if self.is_shared() {
            db.run("SELECT 1 FROM pg_notify($1, $2)", &[&CHANNEL, &payload]).await?;
        }
        Ok(())
    }

    pub(crate) async fn close(&self) {
        self.pool.close().await;
    }
}
