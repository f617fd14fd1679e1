//! What a handler gives.

use std::convert::Infallible;
use std::marker::PhantomData;

use axum::body::Body;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use fmea_locale::Catalogue;
use futures_util::StreamExt;
use futures_util::stream::BoxStream;
use schemars::JsonSchema;
use serde::Serialize;

use super::{Json, Operation};
use crate::error::{Error, Result};

const JSON: &str = "application/json";

pub(crate) trait Output: Send {
    fn describe(operation: &mut Operation<'_>);

    fn respond(self) -> Result<Response>;
}

pub(crate) struct Created<T>(pub(crate) T);
pub(crate) struct WithCookie<T>(pub(crate) String, pub(crate) T);
/// JSON that has been written elsewhere, in the shape of `T`.
pub(crate) struct Written<T>(Vec<u8>, PhantomData<fn() -> T>);
/// Server-sent events.
pub(crate) struct Events(pub(crate) BoxStream<'static, String>);

pub(crate) struct Download {
    pub(crate) name: String,
    pub(crate) media_type: &'static str,
    pub(crate) bytes: Vec<u8>,
}

impl<T> Written<T> {
    pub(crate) fn new(bytes: Vec<u8>) -> Self {
        Self(bytes, PhantomData)
    }
}

pub(crate) fn event(name: &str, data: &impl Serialize) -> String {
    format!("event: {name}\ndata: {}\n\n", serde_json::to_string(data).expect("events are plain data"))
}

fn json(status: StatusCode, bytes: Vec<u8>) -> Response {
    (status, [(header::CONTENT_TYPE, JSON)], bytes).into_response()
}

pub(super) fn refusal(error: Error, words: &Catalogue) -> Response {
    let status = error.status();
    let mut response = json(status, serde_json::to_vec(&error.body(words)).unwrap_or_default());
    let extra = match status {
        StatusCode::UNAUTHORIZED => Some((header::WWW_AUTHENTICATE, "Bearer")),
        StatusCode::SERVICE_UNAVAILABLE => Some((header::RETRY_AFTER, "1")),
        StatusCode::TOO_MANY_REQUESTS => Some((header::RETRY_AFTER, "900")),
        _ => None,
    };
    response.headers_mut().extend(extra.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}

impl Output for () {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives(204, None);
    }

    fn respond(self) -> Result<Response> {
        Ok(StatusCode::NO_CONTENT.into_response())
    }
}

impl<T: Serialize + JsonSchema + Send> Output for Json<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives_json::<T>(200);
    }

    fn respond(self) -> Result<Response> {
        Ok(json(StatusCode::OK, serde_json::to_vec(&self.0)?))
    }
}

impl<T: JsonSchema> Output for Written<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives_json::<T>(200);
    }

    fn respond(self) -> Result<Response> {
        Ok(json(StatusCode::OK, self.0))
    }
}

impl<T: Serialize + JsonSchema + Send> Output for Created<T> {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives_json::<T>(201);
    }

    fn respond(self) -> Result<Response> {
        Ok(json(StatusCode::CREATED, serde_json::to_vec(&self.0)?))
    }
}

impl<T: Output> Output for WithCookie<T> {
    fn describe(operation: &mut Operation<'_>) {
        T::describe(operation);
    }

    fn respond(self) -> Result<Response> {
        Ok(([(header::SET_COOKIE, self.0)], self.1.respond()?).into_response())
    }
}

impl Output for Download {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives(200, Some("*/*"));
    }

    fn respond(self) -> Result<Response> {
        let name: String = form_urlencoded::byte_serialize(self.name.as_bytes()).collect();
        let disposition = format!("attachment; filename*=UTF-8''{}", name.replace('+', "%20"));
        let headers = [(header::CONTENT_TYPE, self.media_type), (header::CONTENT_DISPOSITION, &disposition)];
        Ok((headers, self.bytes).into_response())
    }
}

impl Output for Events {
    fn describe(operation: &mut Operation<'_>) {
        operation.gives(200, Some("text/event-stream"));
    }

    fn respond(self) -> Result<Response> {
        // nginx would hold the events back until its buffer is full.
        let headers = [("content-type", "text/event-stream"), ("x-accel-buffering", "no")];
        Ok((headers, Body::from_stream(self.0.map(Ok::<_, Infallible>))).into_response())
    }
}
