//! What the words in the cells of an FMECA or an FMEDA mean, and those around its table.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fmea_model::words;
use foldhash::{HashMap, HashSet};
use serde::Deserialize;
use strum::EnumString;

use super::values::{by_phrase, phrases, short};
use crate::grid::Value;

/// What a cell or a title calls a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString)]
pub(crate) enum Class {
    #[strum(serialize = "is-safe")]
    Safe,
    /// λSD or λSU, which λS may sum up beside them.
    #[strum(serialize = "is-safe-part")]
    SafePart,
    #[strum(serialize = "is-dangerous")]
    Dangerous,
    #[strum(serialize = "is-detected")]
    Detected,
    #[strum(serialize = "is-undetected")]
    Undetected,
    #[strum(serialize = "is-no-effect")]
    NoEffect,
    #[strum(serialize = "is-single-point")]
    SinglePoint,
    #[strum(serialize = "is-multiple-point")]
    MultiplePoint,
    #[strum(serialize = "is-unrelated")]
    Unrelated,
}

/// A field of the title block.
#[derive(Clone, Copy, Debug, PartialEq, EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Label {
    Period,
    Lifetime,
    Function,
    Asil,
    Sil,
    Type,
    Tolerance,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Source {
    marked: String,
    unmarked: String,
    blank: String,
    classes: BTreeMap<String, String>,
    totals: String,
    results: String,
    labels: BTreeMap<String, String>,
}

pub(crate) struct RateWords {
    marks: HashMap<String, bool>,
    blank: HashSet<String>,
    classes: HashMap<String, String>,
    totals: HashSet<String>,
    results: HashSet<String>,
    labels: HashMap<String, String>,
}

impl RateWords {
    pub(crate) fn get() -> &'static Self {
        static VALUES: LazyLock<RateWords> = LazyLock::new(|| {
            let source: Source = fmea_model::syntax::read(include_str!("../../data/rate-words.yaml"))
                .expect("rate-words.yaml is valid");
            let marked = phrases(&source.marked).map(|mark| (mark, true));
            RateWords {
                marks: marked.chain(phrases(&source.unmarked).map(|mark| (mark, false))).collect(),
                blank: phrases(&source.blank).collect(),
                classes: by_phrase(source.classes),
                totals: phrases(&source.totals).collect(),
                results: phrases(&source.results).collect(),
                labels: by_phrase(source.labels),
            }
        });
        &VALUES
    }

    /// Yes or no.
    pub(crate) fn mark(&self, value: &Value) -> Option<bool> {
        match (value.number(), value.as_str()) {
            (Some(number), _) => (number == 0.0 || number == 1.0).then_some(number == 1.0),
            (_, Some("+" | "✓" | "✔" | "√" | "×" | "●" | "•" | "☑" | "☒" | "✅")) => {
                Some(true)
            }
            (_, Some("☐")) => Some(false),
            (_, text) => self.marks.get(&short(text?)?).copied(),
        }
    }

    /// A dash, or "n/a".
    pub(crate) fn is_blank(&self, value: &Value) -> bool {
        let says_so = |text: &str| {
            text.chars().all(|c| "-–—−_/ ".contains(c))
                || short(text).is_some_and(|text| self.blank.contains(&text))
        };
        *value == Value::Deleted || value.as_str().is_some_and(says_so)
    }

    /// "Dangerous", "λDU" or "Safe (S)".
    pub(crate) fn class(&self, text: &str) -> Option<Class> {
        let of = |text: &str| self.classes.get(&short(text.trim_start_matches('λ'))?)?.parse().ok();
        of(text).or_else(|| {
            let (one, other) = text.split_once('(').or(text.split_once(" - "))?;
            of(one).filter(|class| of(other) == Some(*class))
        })
    }

    /// Whether a label is that of a total or a result. Among the modes, "Total loss of output" is not.
    pub(crate) fn is_total(&self, text: &str, may_be_mode: bool) -> bool {
        let Some(folded) = short(text) else { return false };
        let all: Vec<&str> = folded.split(' ').collect();
        let is_sum = |word: Option<&&str>| word.is_some_and(|word| self.totals.contains(*word));
        (1..=all.len().min(4)).any(|count| self.results.contains(&all[..count].join(" ")))
            || (all.len() == 1 || !may_be_mode) && (is_sum(all.first()) || is_sum(all.last()))
            || text.starts_with(['∑', 'Σ', 'λ'])
    }

    /// The field that a label names, apart from its number, symbol or unit: "Mission time (t), h".
    pub(crate) fn label(&self, text: &str) -> Option<Label> {
        let name = text.split(['(', '[', ',']).next()?.trim_end_matches(|c: char| c.is_ascii_digit());
        let name = words::fold(Some(name).filter(|name| name.len() <= 100)?);
        self.labels.get(name.strip_suffix(" t").unwrap_or(&name))?.parse().ok()
    }
}
