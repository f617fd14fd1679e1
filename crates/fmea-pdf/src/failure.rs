//! How setting a document can fail.

use std::fmt::Debug;

use fmea_locale::Message;

pub(crate) type Result<T> = std::result::Result<T, Message>;

/// For a fault that is ours, and not the document's.
pub(crate) fn failed(detail: &impl Debug) -> Message {
    Message::new("pdf-failed").with("detail", format!("{detail:?}"))
}

pub(crate) fn bad_logo(detail: impl ToString) -> Message {
    Message::new("pdf-bad-logo").with("detail", detail.to_string().trim())
}
