//! What a handler takes, read within limits. An error names the field.

use std::time::Duration;

use axum::body::Body;
use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use fmea_locale::Message;
use futures_util::StreamExt;
use schemars::JsonSchema;
use serde::Deserializer;
use serde::de::DeserializeOwned;

use super::Operation;
use super::guard::text;
use crate::error::{Error, Result};

const JSON_BYTES: usize = 64 << 10;
const LARGE_JSON_BYTES: usize = 8 << 20;
const FILE_BYTES: usize = 32 << 20;

pub(crate) trait Input: Sized + Send {
    fn describe(operation: &mut Operation<'_>);

    fn read(request: &Parts, body: Body) -> impl Future<Output = Result<Self>> + Send;
}

pub(crate) struct Json<T>(pub(crate) T);
pub(crate) struct LargeJson<T>(pub(crate) T);
pub(crate) struct Query<T>(pub(crate) T);
/// A file, with what the query says of it.
pub(crate) struct Bytes<T>(pub(crate) T, pub(crate) Vec<u8>);

/// A text without its padding, of one to `most` characters.
pub(crate) fn checked<'a>(field: &str, text: &'a str, most: usize) -> Result<&'a str> {
    let text = text.trim();
    let has_control = text.contains(|c: char| c.is_control() && !c.is_ascii_whitespace());
    if text.is_empty() || text.chars().count() > most || has_control {
        return Err(Error::invalid(field, Message::new("api-text").with("most", most)));
    }
    Ok(text)
}

async fn collect(body: Body, most: usize) -> Result<Vec<u8>> {
    // A client that is cut off while it sends never sees the answer, so it may go on for a while.
    const DISCARDED: usize = 64 << 20;
    let (mut chunks, mut bytes, mut length) = (body.into_data_stream(), Vec::new(), 0);
    let broken = || Error::new(StatusCode::REQUEST_TIMEOUT, "body-broken");
    while length <= most + DISCARDED
        && let Some(chunk) =
            tokio::time::timeout(Duration::from_secs(30), chunks.next()).await.map_err(|_| broken())?
    {
        let chunk = chunk.map_err(|_| broken())?;
        length += chunk.len();
        bytes.extend_from_slice(if length <= most { &chunk } else { &[] });
    }
    if length > most {
        return Err(Error::new(StatusCode::PAYLOAD_TOO_LARGE, "too-large")
            .with("kilobytes", most >> 10)
            .on("body"));
    }
    Ok(bytes)
}

fn malformed(field: &str, detail: &str) -> Error {
    Error::new(StatusCode::BAD_REQUEST, "malformed").with("field", field).with("detail", detail).on(field)
}

fn parse<'de, T: DeserializeOwned>(source: impl Deserializer<'de>, whole: &str) -> Result<T> {
    serde_path_to_error::deserialize(source).map_err(|error| {
        let (path, detail) = (error.path().to_string(), error.inner().to_string());
        // serde has the name of a key that is missing only in its sentence.
        let key = ["missing field `", "unknown field `"].iter().find_map(|start| detail.strip_prefix(start));
        let key = key.and_then(|rest| rest.split('`').next()).filter(|key| !path.ends_with(key));
        let steps: Vec<&str> =
            [&*path].into_iter().filter(|path| !matches!(*path, "." | "?")).chain(key).collect();
        malformed(&if steps.is_empty() { whole.to_owned() } else { steps.join(".") }, &detail)
    })
}

async fn json<T: DeserializeOwned>(request: &Parts, body: Body, most: usize) -> Result<T> {
    let bytes = collect(body, most).await?;
    let kind = text(request, header::CONTENT_TYPE).unwrap_or_default().split(';').next().unwrap_or_default();
    if !kind.trim().eq_ignore_ascii_case("application/json") {
        return Err(Error::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "not-json").on("Content-Type"));
    }
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes);
    // serde would take a list for the values of the keys in their order.
    if !bytes.trim_ascii_start().starts_with(b"{") {
        return Err(malformed("body", "expected an object"));
    }
    let mut source = serde_json::Deserializer::from_slice(bytes);
    let value = parse(&mut source, "body")?;
    source.end().map_err(|error| malformed("body", &error.to_string()))?;
    Ok(value)
}

fn query<T: DeserializeOwned>(request: &Parts) -> Result<T> {
    let pairs = request.uri.query().unwrap_or_default().split('&');
    let own = pairs.filter(|pair| !pair.starts_with("lang=")).collect::<Vec<_>>().join("&");
    parse(serde_urlencoded::Deserializer::new(form_urlencoded::parse(own.as_bytes())), "query")
}

impl Input for () {
    fn describe(_: &mut Operation<'_>) {}

    async fn read(_: &Parts, _: Body) -> Result {
        Ok(())
    }
}

impl<T: DeserializeOwned + JsonSchema + Send> Input for Json<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.takes_json::<T>(JSON_BYTES);
    }

    async fn read(request: &Parts, body: Body) -> Result<Self> {
        json(request, body, JSON_BYTES).await.map(Self)
    }
}

impl<T: DeserializeOwned + JsonSchema + Send> Input for LargeJson<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.takes_json::<T>(LARGE_JSON_BYTES);
    }

    async fn read(request: &Parts, body: Body) -> Result<Self> {
        json(request, body, LARGE_JSON_BYTES).await.map(Self)
    }
}

impl<T: DeserializeOwned + JsonSchema + Send> Input for Query<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.takes_query::<T>();
    }

    async fn read(request: &Parts, _: Body) -> Result<Self> {
        query(request).map(Self)
    }
}

impl<T: DeserializeOwned + JsonSchema + Send> Input for Bytes<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.takes_query::<T>();
        operation.takes_file(FILE_BYTES);
    }

    async fn read(request: &Parts, body: Body) -> Result<Self> {
        let bytes = collect(body, FILE_BYTES).await?;
        Ok(Self(query(request)?, bytes))
    }
}
