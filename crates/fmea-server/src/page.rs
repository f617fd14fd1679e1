//! The page that the one-time links open.

use axum::response::Response;

use crate::http::Call;

pub(crate) fn find(_: &Call) -> Option<Response> {
    None
}
