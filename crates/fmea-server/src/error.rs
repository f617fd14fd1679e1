//! Why a request is refused, as the status and the JSON that its sender gets.

use axum::http::StatusCode;
use fmea_locale::{Argument, Catalogue, Message};
use fmea_model::NodeId;
use fmea_model::draft::{Reason, Refusal};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

pub(crate) type Result<T = (), E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug)]
pub(crate) struct Error(Box<Parts>);

#[derive(Clone, Debug)]
struct Parts {
    status: StatusCode,
    code: &'static str,
    message: Message,
    field: Option<String>,
    place: Option<Place>,
}

/// Where in the study an edit failed.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[schemars(rename = "ErrorPlace")]
struct Place {
    /// As it was given, and so perhaps no id.
    #[schemars(with = "String")]
    node: NodeId,
    field: Option<String>,
    /// In a conflict: what the study holds, and what the edit would have put there.
    #[serde(skip_serializing_if = "Option::is_none")]
    theirs: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    yours: Option<Value>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Error")]
pub(crate) struct Body {
    /// For programs. It does not depend on the language.
    code: &'static str,
    message: String,
    /// The cure.
    hint: Option<String>,
    /// The part of the request that is at fault, such as `edits[2].value`.
    field: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    place: Option<Place>,
}

impl Error {
    /// The words are those of the message `api-CODE`.
    pub(crate) fn new(status: StatusCode, code: &'static str) -> Self {
        let message = Message::new(format!("api-{code}"));
        Self(Box::new(Parts { status, code, message, field: None, place: None }))
    }

    pub(crate) fn invalid(field: &str, message: Message) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, "invalid").saying(message).on(field)
    }

    pub(crate) fn not_found(field: &str) -> Self {
        Self::new(StatusCode::NOT_FOUND, "not-found").on(field)
    }

    pub(crate) fn conflict(code: &'static str) -> Self {
        Self::new(StatusCode::CONFLICT, code)
    }

    pub(crate) fn forbidden(code: &'static str) -> Self {
        Self::new(StatusCode::FORBIDDEN, code)
    }

    /// A mistake of ours. The detail is for the log alone.
    pub(crate) fn internal(detail: impl std::fmt::Display) -> Self {
        tracing::error!(%detail, "internal error");
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal")
    }

    pub(crate) fn unavailable(detail: impl std::fmt::Display) -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "unavailable").with("detail", detail.to_string())
    }

    fn full(detail: impl std::fmt::Display) -> Self {
        tracing::error!(%detail, "the disk is full or cannot be written");
        Self::new(StatusCode::INSUFFICIENT_STORAGE, "disk-full")
    }

    pub(crate) fn on(mut self, field: &str) -> Self {
        self.0.field = Some(field.to_owned());
        self
    }

    pub(crate) fn saying(mut self, message: Message) -> Self {
        self.0.message = message;
        self
    }

    pub(crate) fn with(self, name: &'static str, value: impl Into<Argument>) -> Self {
        let message = self.0.message.clone().with(name, value);
        self.saying(message)
    }

    pub(crate) fn status(&self) -> StatusCode {
        self.0.status
    }

    pub(crate) fn body(self, words: &Catalogue) -> Body {
        let Parts { code, message, field, place, .. } = *self.0;
        let hint = words.hint(&message).filter(|hint| !hint.is_empty());
        Body { code, message: words.text(&message), hint, field, place }
    }
}

/// For the commands, which have no client to answer.
impl From<Error> for Message {
    fn from(error: Error) -> Self {
        match error.0.code {
            "unavailable" => error.0.message.renamed("serve-database"),
            _ => error.0.message,
        }
    }
}

impl From<Refusal> for Error {
    fn from(Refusal { edit, node, field, reason }: Refusal) -> Self {
        let at = edit.map_or("edits".to_owned(), |edit| format!("edits[{edit}]"));
        let mut place = Place { node, field, theirs: None, yours: None };
        let mut error = match reason {
            Reason::Invalid(message) => Self::invalid(&at, message),
            Reason::Gone => Self::conflict("gone").on(&at),
            Reason::Conflict { theirs, yours } => {
                (place.theirs, place.yours) = (Some(*theirs), Some(*yours));
                Self::conflict("conflict").on(&at)
            }
        };
        error.0.place = Some(place);
        error
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        // SQLite's FULL and its failures to write, sync or grow a file; PostgreSQL's disk_full.
        const FULL: [&str; 5] = ["13", "778", "1034", "4874", "53100"];
        if error.as_database_error().and_then(|error| error.code()).is_some_and(|code| FULL.contains(&&*code))
        {
            return Self::full(error);
        }
        tracing::warn!(%error, "the database failed");
        Self::unavailable(error)
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        use std::io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
        if matches!(error.kind(), StorageFull | QuotaExceeded | FileTooLarge) {
            Self::full(error)
        } else {
            Self::internal(error)
        }
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}

impl From<tokio::task::JoinError> for Error {
    fn from(error: tokio::task::JoinError) -> Self {
        Self::internal(error)
    }
}
