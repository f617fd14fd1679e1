//! The workbench. It is built from `web/` of the repository and committed, so that Cargo alone can install it.

use std::sync::LazyLock;

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};

use crate::http::Call;

const FILES: [(&str, &str, &str); 3] = [
    ("/", "text/html; charset=utf-8", include_str!("../web/index.html")),
    ("/app.js", "text/javascript; charset=utf-8", include_str!("../web/app.js")),
    ("/app.css", "text/css; charset=utf-8", include_str!("../web/app.css")),
];

pub(crate) fn find(call: &Call) -> Option<Response> {
    static TAGS: LazyLock<[String; 3]> =
        LazyLock::new(|| FILES.map(|(.., text)| format!("\"{}\"", &crate::stamps::sha256(text)[..16])));
    let request = &call.request;
    let ((_, media_type, text), tag) = FILES
        .iter()
        .zip(&*TAGS)
        .find(|((path, ..), _)| *path == request.uri.path() && request.method.is_safe())?;
    // A browser asks each time, and so never runs the page of an older server.
    let headers =
        [(header::CONTENT_TYPE, *media_type), (header::CACHE_CONTROL, "no-cache"), (header::ETAG, tag)];
    let is_known = request.headers.get(header::IF_NONE_MATCH).is_some_and(|known| known == tag);
    Some(if is_known {
        (StatusCode::NOT_MODIFIED, headers).into_response()
    } else {
        (headers, *text).into_response()
    })
}
