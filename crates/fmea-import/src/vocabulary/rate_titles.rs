//! What the title of a column of an FMECA or an FMEDA may mean.

use std::sync::LazyLock;

use fmea_model::Field;

use super::Class;
use super::dictionary::{Dictionary, Strength};
use super::titles::TITLES;
use super::tokens::tokens;

/// The keys of `rate-titles.yaml`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RateConcept {
    Role(Field),
    Class(Class),
    Unit,
    Base,
    Total,
    Derived,
    Other,
    Filler,
}

static RATE_TITLES: LazyLock<Dictionary<RateConcept>> = LazyLock::new(|| {
    Dictionary::load(include_str!("../../data/rate-titles.yaml"), 12, |name| match name {
        "unit" => RateConcept::Unit,
        "base" => RateConcept::Base,
        "total" => RateConcept::Total,
        "derived" => RateConcept::Derived,
        "other" => RateConcept::Other,
        "filler" => RateConcept::Filler,
        _ => name
            .parse()
            .map(RateConcept::Class)
            .unwrap_or_else(|_| RateConcept::Role(name.parse().expect("rate-titles.yaml names known roles"))),
    })
});

#[derive(Clone, Debug, Default)]
pub(crate) struct RateTitle {
    /// Each with whether it is sure.
    signs: Vec<(RateConcept, bool)>,
    /// The share of the title that the vocabulary explains.
    pub(crate) coverage: f32,
}

fn spelled(title: &str) -> Vec<String> {
    const LONGEST: usize = 200;
    let spell = |c: char| match c {
        'λ' | 'Λ' | '𝜆' => " lambda ".to_owned(),
        'α' | '𝛼' => " alpha ".to_owned(),
        'β' | '𝛽' => " beta ".to_owned(),
        'η' => " eta ".to_owned(),
        '%' => " percent ".to_owned(),
        other => other.to_string(),
    };
    tokens(&title.chars().take(LONGEST).map(spell).collect::<String>())
}

impl RateTitle {
    pub(crate) fn of(title: &str) -> Self {
        let mend = |token: String| {
            let is_known = RATE_TITLES.knows(&token) || TITLES.knows(&token);
            let respelled = (!is_known && token.chars().count() >= 7).then(|| RATE_TITLES.respell(&token));
            respelled.flatten().map_or(token, str::to_owned)
        };
        Self::from_tokens(&spelled(title).into_iter().map(mend).collect::<Vec<_>>())
    }

    /// A quick test of whether a text is the title of a figure, or a unit, and little else.
    pub(crate) fn is_plain(text: &str) -> bool {
        let title = Some(text).filter(|text| text.len() <= 320).map(|text| Self::from_tokens(&spelled(text)));
        title.is_some_and(|title| {
            let is_question = text.ends_with('?') && title.signs.iter().any(|(_, is_sure)| *is_sure);
            title.coverage >= if title.signs.is_empty() { 1.0 } else { 0.6 } || is_question
        })
    }

    fn from_tokens(tokens: &[String]) -> Self {
        let (hits, all) = RATE_TITLES.hits(tokens);
        let fillers = hits.iter().filter(|hit| hit.term.concept == RateConcept::Filler);
        let padding = fillers.fold(0, |set, hit| set | hit.covered);
        let fitting = || {
            let named = hits.iter().filter(|hit| hit.term.concept != RateConcept::Filler);
            named.filter(|hit| hit.term.strength != Strength::Whole || hit.covered | padding == all)
        };
        // These only qualify a rate, and the longer "mode rate" is a rate too.
        let outdoes = |longer: RateConcept, shorter: RateConcept| {
            !matches!(longer, RateConcept::Base | RateConcept::Total | RateConcept::Derived)
                && shorter != RateConcept::Role(Field::Rate)
        };
        let standing = fitting().filter(|hit| {
            !fitting().any(|other| {
                hit.is_within(other)
                    && other.term.strength != Strength::Weak
                    && outdoes(other.term.concept, hit.term.concept)
            })
        });
        let covered = fitting().fold(padding, |set, hit| set | hit.covered);
        Self {
            signs: standing.map(|hit| (hit.term.concept, hit.term.strength != Strength::Weak)).collect(),
            coverage: covered.count_ones() as f32 / all.count_ones().max(1) as f32,
        }
    }

    pub(crate) fn says(&self, concept: RateConcept) -> bool {
        self.signs.contains(&(concept, true))
    }

    pub(crate) fn names(&self, field: Field) -> bool {
        self.says(RateConcept::Role(field))
    }

    pub(crate) fn hints_at(&self, field: Field) -> bool {
        self.signs.contains(&(RateConcept::Role(field), false))
    }

    /// The class of failures that the column is about, if it is about one.
    pub(crate) fn class(&self) -> Option<Class> {
        let mut classes = self.signs.iter().filter_map(|(concept, _)| match concept {
            RateConcept::Class(class) => Some(*class),
            _ => None,
        });
        let first = classes.next()?;
        classes.all(|class| class == first).then_some(first)
    }
}
