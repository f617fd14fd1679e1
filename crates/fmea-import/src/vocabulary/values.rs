//! What the words in cells and around tables mean.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fmea_model::method::Priority;
use fmea_model::{Axis, Status, words};
use foldhash::{HashMap, HashSet};
use serde::Deserialize;

use super::latin_lookalike;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Source {
    letters: Vec<LetterSet>,
    methods: BTreeMap<String, String>,
    ditto: String,
    footer: String,
    plan: BTreeMap<String, String>,
    status: BTreeMap<String, String>,
    priority: BTreeMap<String, String>,
    levels: BTreeMap<String, Vec<String>>,
    worst: String,
    scale: String,
    fmea: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LetterSet {
    pub(crate) letters: [String; 3],
    pub(crate) product: Option<String>,
    pub(crate) method: Option<String>,
}

/// The place of a word on a ladder of ratings, from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Level {
    /// "Very low" to "very high". For detection that may be the chance to find it, or the risk to miss it.
    Amount(u8),
    /// A word of the rating's own, where more is worse.
    Named(u8),
}

pub(crate) struct Values {
    pub(crate) letter_sets: Vec<LetterSet>,
    methods: HashMap<String, String>,
    ditto: HashSet<String>,
    footer: HashSet<String>,
    plan: HashMap<String, String>,
    status: HashMap<String, String>,
    priority: HashMap<String, String>,
    levels: HashMap<String, HashMap<String, u8>>,
    worst: HashSet<String>,
    scale: Vec<String>,
    fmea: Vec<String>,
}

pub(super) fn phrases(list: &str) -> impl Iterator<Item = String> + '_ {
    list.split(',').map(words::fold)
}

pub(super) fn by_phrase(lists: BTreeMap<String, String>) -> HashMap<String, String> {
    lists.iter().flat_map(|(key, list)| phrases(list).map(|phrase| (phrase, key.clone()))).collect()
}

/// The folded form of a text that is short enough to be one of the phrases.
pub(super) fn short(text: &str) -> Option<String> {
    (text.len() <= 100).then(|| words::fold(text))
}

impl Values {
    pub(crate) fn get() -> &'static Self {
        static VALUES: LazyLock<Values> = LazyLock::new(|| {
            let mut source: Source = fmea_model::syntax::read(include_str!("../../data/values.yaml"))
                .expect("values.yaml is valid");
            for letter in
                source.letters.iter_mut().flat_map(|set| set.letters.iter_mut().chain(&mut set.product))
            {
                *letter = latin_lookalike(&letter.to_lowercase());
            }
            let ladder = |rungs: &[String]| {
                (1..)
                    .zip(rungs)
                    .flat_map(|(level, list)| phrases(list).map(move |phrase| (phrase, level)))
                    .collect()
            };
            Values {
                letter_sets: source.letters,
                methods: by_phrase(source.methods),
                ditto: phrases(&source.ditto).collect(),
                footer: phrases(&source.footer).collect(),
                plan: by_phrase(source.plan),
                status: by_phrase(source.status),
                priority: by_phrase(source.priority),
                levels: source.levels.iter().map(|(name, rungs)| (name.clone(), ladder(rungs))).collect(),
                worst: phrases(&source.worst).collect(),
                scale: phrases(&source.scale).collect(),
                fmea: phrases(&source.fmea).collect(),
            }
        });
        &VALUES
    }

    pub(crate) fn method_named_by(&self, title: &str) -> Option<&str> {
        short(title)?.split(' ').find_map(|word| self.methods.get(word)).map(String::as_str)
    }

    /// Whether the letters are those of S and O, or of all three ratings, in any order.
    pub(super) fn is_product_of_letters(&self, letters: &str) -> bool {
        let count = letters.chars().count();
        let has_all = |set: &LetterSet| {
            set.letters[..count].iter().all(|letter| letter.len() == 1 && letters.contains(letter))
        };
        matches!(count, 2 | 3) && self.letter_sets.iter().any(has_all)
    }

    pub(crate) fn names_a_scale(&self, text: &str) -> bool {
        let folded = words::fold(text);
        self.scale.iter().any(|stem| folded.contains(stem))
    }

    pub(crate) fn names_the_method(&self, text: &str) -> bool {
        short(text).is_some_and(|folded| self.fmea.iter().any(|name| folded.contains(name)))
    }

    pub(crate) fn is_ditto(&self, text: &str) -> bool {
        const MARKS: &str = "\"“”„«»〃″↑^";
        if text.len() > 26 || text.bytes().any(|byte| byte.is_ascii_digit()) {
            return false;
        }
        let mark = text.trim_matches(['-', '–', '—', ' ']);
        let is_mark = !mark.is_empty() && mark.chars().all(|c| MARKS.contains(c))
            || ["//", "''", ",,", "||"].contains(&mark);
        // "ID" and "DO" in capitals are names.
        is_mark
            || !matches!(text, "ID" | "DO")
                && text.split(' ').count() <= 3
                && self.ditto.contains(&words::fold(text))
    }

    /// "Total", "Page 1 of 2", or "Approved by: …".
    pub(crate) fn is_footer(&self, text: &str) -> bool {
        let label = text.split(|c: char| ":：_".contains(c) || c.is_ascii_digit()).next().unwrap_or_default();
        short(label).is_some_and(|label| self.footer.contains(&label))
    }

    /// The key in `values.yaml` of the plan's field that a label names.
    pub(crate) fn plan_field(&self, label: &str) -> Option<&str> {
        self.plan.get(&short(&label.replace("(s)", "").replace(['№', '#'], " no "))?).map(String::as_str)
    }

    pub(crate) fn status(&self, text: &str) -> Option<Status> {
        self.status.get(&short(text)?)?.parse().ok()
    }

    pub(crate) fn priority(&self, text: &str) -> Option<Priority> {
        self.priority.get(&short(text)?)?.parse().ok()
    }

    pub(crate) fn level(&self, axis: Axis, text: &str) -> Option<Level> {
        self.folded_level(axis, &short(text)?)
    }

    fn folded_level(&self, axis: Axis, phrase: &str) -> Option<Level> {
        let on = |ladder: &str| self.levels.get(ladder)?.get(phrase).copied();
        on(axis.name()).map(Level::Named).or(on("amount").map(Level::Amount))
    }

    /// The level of the words with which a description begins: "Remote (few failures)".
    pub(crate) fn opening_level(&self, axis: Axis, text: &str) -> Option<Level> {
        let folded = words::fold(&text.chars().take(60).collect::<String>());
        let opening: Vec<&str> = folded.split(' ').take(3).collect();
        if opening.first().is_some_and(|first| self.worst.contains(*first)) {
            return Some(Level::Named(6));
        }
        let mut phrases = (1..=opening.len()).rev().map(|count| opening[..count].join(" "));
        phrases.find_map(|phrase| {
            self.folded_level(axis, &phrase).filter(|_| phrase.len() > 2 || opening.len() == 1)
        })
    }
}
