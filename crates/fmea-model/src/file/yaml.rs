//! YAML in and out, within limits, with errors in the user's terms.

use fmea_locale::{Argument, Message};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_saphyr::Error;
use serde_saphyr::granit_parser::{Event, Parser};

use crate::Problem;

/// Two levels per item, so the item tree can be about 45 deep.
const DEEPEST: usize = 100;
const MOST_NODES: usize = 12_000_000;
const MOST_ALIASED_EVENTS: usize = 200_000;

pub fn read<T: DeserializeOwned>(source: &str) -> Result<T, Problem> {
    let mut options = serde_saphyr::options! {
        strict_booleans: true,
        with_snippet: false,
        emit_comments: false,
        budget: serde_saphyr::budget! {
            max_events: 2 * MOST_NODES,
            max_nodes: MOST_NODES,
            max_depth: DEEPEST,
            max_total_scalar_bytes: 256 << 20,
            enforce_alias_anchor_ratio: false,
        },
    };
    options.alias_limits.max_total_replayed_events = MOST_ALIASED_EVENTS;
    serde_saphyr::from_str_with_options(source, options).map_err(|error| {
        let (line, column) = error.location().map_or((0, 0), |at| (at.line() as u32, at.column() as u32));
        Problem::at(line, column, explain(error.original_error()))
    })
}

pub(crate) fn write<T: Serialize>(value: &T) -> String {
    let options = serde_saphyr::ser_options! {
        compact_list_indent: false,
        // Folding would spread a change of one word over several lines of a diff.
        folded_wrap_chars: usize::MAX,
        min_fold_chars: usize::MAX,
    };
    serde_saphyr::to_string_with_options(value, options).expect("the file's types are plain data")
}

/// A word that is none of the known ones, with the nearest of those.
pub fn unknown(id: &'static str, word: &str, known: &[&str]) -> Message {
    let near = known.iter().min_by_key(|known| strsim::damerau_levenshtein(&word.to_lowercase(), known));
    let near = near.filter(|near| strsim::damerau_levenshtein(&word.to_lowercase(), near) <= 2);
    let message = Message::new(id).with("word", Argument::excerpt(word));
    message.with("near", near.copied().unwrap_or("none")).with("known", Argument::list(known.iter().copied()))
}

/// What a value should have been, from serde's words for it.
pub(crate) fn expected(what: &str) -> Message {
    let words = [("seq", "list"), ("array", "list"), ("map", "keys"), ("struct", "keys"), ("bool", "flag")];
    let words = words.into_iter().chain(["f64", "u8", "u32", "number"].map(|word| (word, "number")));
    let kind = words.into_iter().find(|(word, _)| what.contains(word)).map_or("text", |(_, kind)| kind);
    Message::new(format!("yaml-expected-{kind}"))
}

fn explain(error: &Error) -> Message {
    match error {
        Error::SerdeUnknownField { field, expected, .. } => unknown("yaml-unknown-key", field, expected),
        Error::SerdeUnknownVariant { variant, expected, .. } => {
            unknown("yaml-unknown-value", variant, expected)
        }
        Error::SerdeMissingField { field, .. } => Message::new("yaml-missing-key").with("key", *field),
        Error::DuplicateMappingKey { key, .. } => {
            Message::new("yaml-key-twice").with("key", key.as_deref().unwrap_or_default())
        }
        Error::SerdeInvalidType { expected: what, .. }
        | Error::SerdeInvalidValue { expected: what, .. }
        | Error::SerdeInvalidLength { expected: what, .. } => expected(what),
        Error::Unexpected { expected: what, .. } | Error::InvalidScalar { ty: what, .. } => expected(what),
        Error::InvalidBooleanStrict { .. } => expected("bool"),
        Error::NonFiniteFloat { .. } => expected("number"),
        Error::NullIntoString { .. } => expected("text"),
        Error::Budget { .. }
        | Error::AliasReplayLimitExceeded { .. }
        | Error::AliasExpansionLimitExceeded { .. }
        | Error::AliasReplayStackDepthExceeded { .. } => {
            let message = Message::new("yaml-too-large").with("depth", DEEPEST).with("nodes", MOST_NODES);
            message.with("aliased", MOST_ALIASED_EVENTS)
        }
        Error::ExternalMessage { msg, .. } | Error::Message { msg, .. } => {
            Message::new("yaml-syntax").with("detail", msg.as_str())
        }
        other => Message::new("yaml-syntax").with("detail", other.to_string()),
    }
}

/// A key or a list index on the way to a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PathStep {
    Key(&'static str),
    Index(usize),
}

impl From<&'static str> for PathStep {
    fn from(key: &'static str) -> Self {
        Self::Key(key)
    }
}

impl From<usize> for PathStep {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

/// The line and column of the value at `path` (innermost step first), or of the nearest one around it.
pub(crate) fn locate(source: &str, mut path: &[PathStep]) -> (u32, u32) {
    let mut events = Parser::new_from_str(source).map_while(Result::ok).filter(|(event, _)| {
        !matches!(event, Event::StreamStart { .. } | Event::DocumentStart { .. } | Event::Comment { .. })
    });
    let mut found = (1, 1);
    // The depth below the collection being searched, and the number of its children passed so far.
    let (mut depth, mut children) = (0, 0);
    let mut is_wanted = true;
    for (event, span) in events.by_ref() {
        let opens = matches!(event, Event::MappingStart { .. } | Event::SequenceStart { .. });
        if matches!(event, Event::MappingEnd { .. } | Event::SequenceEnd { .. }) {
            if depth == 0 {
                break;
            }
            depth -= 1;
            continue;
        }
        let position = (span.start.line() as u32, span.start.col() as u32 + 1);
        if depth == 0 && !is_wanted {
            let is_here = match (path.last(), &event) {
                (Some(PathStep::Key(key)), Event::Scalar { value: text, .. }) => {
                    children % 2 == 0 && text == key
                }
                (Some(PathStep::Index(index)), _) => children == *index,
                _ => false,
            };
            children += 1;
            if is_here {
                (found, is_wanted) = (position, true);
                let was_key = matches!(path.last(), Some(PathStep::Key(_)));
                path = &path[..path.len() - 1];
                if was_key {
                    continue;
                }
            }
        }
        if is_wanted {
            if !opens || path.is_empty() {
                break;
            }
            (is_wanted, children) = (false, 0);
        } else if opens {
            depth += 1;
        }
    }
    found
}
