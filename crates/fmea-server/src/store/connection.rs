//! Statements on one connection, with rows read through serde.

use std::borrow::Cow;

use futures_util::TryStreamExt;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use sqlx::any::{AnyArguments, AnyRow};
use sqlx::pool::PoolConnection;
use sqlx::query::Query;
use sqlx::{Any, AnyConnection, AssertSqlSafe, Column, Row, Transaction, ValueRef};
use tokio::sync::OwnedMutexGuard;

use crate::error::Result;

/// Anything that is a text, a whole number, a flag or nothing.
pub(crate) trait Parameter: Sync {
    fn value(&self) -> Value;
}

impl<T: serde::Serialize + Sync> Parameter for T {
    fn value(&self) -> Value {
        serde_json::to_value(self).unwrap_or_default()
    }
}

/// A row whose one column is named `value`.
#[derive(Deserialize)]
pub(crate) struct Only<T> {
    pub(crate) value: T,
}

/// Users' text goes into parameters, never into a statement.
type Sql = Cow<'static, str>;

enum Link {
    Plain(PoolConnection<Any>),
    Transaction(Transaction<'static, Any>),
}

pub(crate) struct Db {
    link: Link,
    _turn: Option<OwnedMutexGuard<()>>,
}

fn query(sql: Sql, values: impl IntoIterator<Item = Value>) -> Query<'static, Any, AnyArguments> {
    values.into_iter().fold(sqlx::query(AssertSqlSafe(sql.into_owned())), |query, value| match value {
        // PostgreSQL has no NUL in texts.
        Value::String(text) if text.contains('\0') => query.bind(text.replace('\0', "\u{fffd}")),
        Value::String(text) => query.bind(text),
        Value::Bool(flag) => query.bind(i64::from(flag)),
        // Only columns of numbers may be empty.
        other => query.bind(other.as_i64()),
    })
}

fn record(row: &AnyRow) -> Result<Map<String, Value>> {
    let field = |column: &<Any as sqlx::Database>::Column| {
        let (name, index) = (column.name(), column.ordinal());
        let value = match row.try_get::<i64, _>(index) {
            _ if row.try_get_raw(index)?.is_null() => Value::Null,
            Ok(flag) if name.starts_with("is_") => (flag != 0).into(),
            Ok(number) => number.into(),
            Err(_) => row.try_get::<String, _>(index)?.into(),
        };
        Ok((name.to_owned(), value))
    };
    row.columns().iter().map(field).collect()
}

/// `$first, $first+1, …`
pub(super) fn slots(first: usize, count: usize) -> String {
    (first..first + count).map(|slot| format!("${slot}")).collect::<Vec<_>>().join(", ")
}

impl Db {
    pub(super) fn plain(connection: PoolConnection<Any>) -> Self {
        Self { link: Link::Plain(connection), _turn: None }
    }

    pub(super) fn transaction(
        transaction: Transaction<'static, Any>,
        turn: Option<OwnedMutexGuard<()>>,
    ) -> Self {
        Self { link: Link::Transaction(transaction), _turn: turn }
    }

    fn connection(&mut self) -> &mut AnyConnection {
        match &mut self.link {
            Link::Plain(connection) => connection,
            Link::Transaction(transaction) => transaction,
        }
    }

    pub(crate) async fn commit(self) -> Result {
        if let Link::Transaction(transaction) = self.link {
            transaction.commit().await?;
        }
        Ok(())
    }

    /// Returns the number of rows that it changed.
    pub(crate) async fn run(&mut self, sql: impl Into<Sql>, parameters: &[&dyn Parameter]) -> Result<u64> {
        let query = query(sql.into(), parameters.iter().map(|parameter| parameter.value()));
        Ok(query.execute(self.connection()).await?.rows_affected())
    }

    pub(super) async fn script(&mut self, sql: &'static str) -> Result {
        sqlx::raw_sql(sql).execute(self.connection()).await?;
        Ok(())
    }

    async fn records(&mut self, sql: Sql, parameters: &[&dyn Parameter]) -> Result<Vec<Map<String, Value>>> {
        let query = query(sql, parameters.iter().map(|parameter| parameter.value()));
        query.fetch_all(self.connection()).await?.iter().map(record).collect()
    }

    pub(crate) async fn all<T: DeserializeOwned>(
        &mut self,
        sql: impl Into<Sql>,
        parameters: &[&dyn Parameter],
    ) -> Result<Vec<T>> {
        let records = self.records(sql.into(), parameters).await?;
        records.into_iter().map(|record| Ok(serde_json::from_value(record.into())?)).collect()
    }

    pub(crate) async fn first<T: DeserializeOwned>(
        &mut self,
        sql: impl Into<Sql>,
        parameters: &[&dyn Parameter],
    ) -> Result<Option<T>> {
        Ok(self.all(sql, parameters).await?.into_iter().next())
    }

    /// For a statement that gives one number, named `value`.
    pub(crate) async fn number(&mut self, sql: impl Into<Sql>, parameters: &[&dyn Parameter]) -> Result<i64> {
        Ok(self.first::<Only<Option<i64>>>(sql, parameters).await?.and_then(|only| only.value).unwrap_or(0))
    }

    /// Goes through a table that may be larger than the memory.
    pub(super) async fn each(
        &mut self,
        sql: String,
        mut visit: impl FnMut(Map<String, Value>) -> Result,
    ) -> Result {
        let mut rows = query(sql.into(), []).fetch(self.connection());
        while let Some(row) = rows.try_next().await? {
            visit(record(&row)?)?;
        }
        Ok(())
    }

    /// `into` is such as `touches (study, node)`, and each row an array.
    pub(crate) async fn insert(&mut self, into: &str, rows: Vec<Value>) -> Result {
        const ROWS_AT_ONCE: usize = 200;
        let width = into.split(',').count();
        let mut rows = rows.into_iter().peekable();
        while rows.peek().is_some() {
            let chunk: Vec<Value> = rows.by_ref().take(ROWS_AT_ONCE).collect();
            let lists: Vec<String> = (0..chunk.len()).map(|row| slots(1 + row * width, width)).collect();
            let values =
                chunk.into_iter().flat_map(|row| if let Value::Array(row) = row { row } else { Vec::new() });
            let sql = format!("INSERT INTO {into} VALUES ({})", lists.join("), ("));
            query(sql.into(), values).execute(self.connection()).await?;
        }
        Ok(())
    }
}
