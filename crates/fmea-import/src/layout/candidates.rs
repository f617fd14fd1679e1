//! The columns that could hold a rating or a score, each with how likely that is.

use fmea_model::{Axis, Field};

use super::products::Product;
use super::profile::{Kind, Profile};
use crate::vocabulary::{Concept, LetterSet, Sign, Values};

/// A column that its title and values allow for a role.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) at: usize,
    pub(super) field: Field,
    pub(super) score: f32,
    /// Its title can mean little else.
    pub(super) is_sure: bool,
    pub(super) is_revised: bool,
}

/// The set of letters that most titles fit, since "B" or "R" mean one rating in one language and another
/// in the next.
pub(super) struct Letters {
    set: &'static LetterSet,
    found: usize,
}

impl Letters {
    pub(super) fn of(profiles: &[Profile]) -> Self {
        let lettered =
            || profiles.iter().filter(|profile| profile.kind != Kind::Prose && profile.meaning.is_letter);
        let is_used =
            |letter: &&String| lettered().any(|profile| profile.meaning.letter.as_ref() == Some(letter));
        let sets = Values::get().letter_sets.iter().rev();
        let counted = sets.map(|set| Self { set, found: set.letters.iter().filter(is_used).count() });
        counted.max_by_key(|letters| letters.found).expect("there are letter sets")
    }

    pub(super) fn method(&self) -> Option<&'static str> {
        self.set.method.as_deref().filter(|_| self.found >= 2)
    }

    /// The role that a column's title gives, and whether that is sure.
    fn role(&self, profile: &Profile) -> Option<(Field, bool)> {
        let Some(letter) = profile.meaning.letter.as_ref().filter(|_| profile.meaning.is_letter) else {
            return graded_sign(profile);
        };
        let stands_alone = self.set.letters[0] == "s" && profile.kind == Kind::Numbers;
        match Axis::ALL.into_iter().find(|axis| *letter == self.set.letters[*axis as usize]) {
            Some(axis) if self.found >= 2 || stands_alone => Some((Field::rating(axis), true)),
            _ if Some(letter) == self.set.product.as_ref() => Some((Field::Rpn, true)),
            _ if letter == "r" => Some((Field::Rpn, false)),
            _ => graded_sign(profile),
        }
    }
}

fn graded_sign(profile: &Profile) -> Option<(Field, bool)> {
    let sign = profile.meaning.best(true)?;
    // An empty "Detection" may be a rating, but an empty "Detection method" is none.
    let is_prose =
        profile.meaning.best(false).is_some_and(|prose| prose.is_sure() && prose.length > sign.length);
    match sign.concept {
        Concept::Role(field) if !(is_prose && profile.kind == Kind::Empty) => Some((field, sign.is_sure())),
        _ => None,
    }
}

pub(super) fn gather(profiles: &[Profile], letters: &Letters, products: &[Product]) -> Vec<Candidate> {
    let titles: Vec<Option<(Field, bool)>> = profiles.iter().map(|profile| letters.role(profile)).collect();
    // Small numbers multiply to each other by chance, but hardly so that the titles agree as well.
    let is_coherent = |product: &Product| {
        let is_revised = |at: &usize| profiles[*at].meaning.is_revised;
        let has = |axis: &&Axis| {
            product
                .factors
                .iter()
                .any(|at| titles[*at].is_some_and(|(field, _)| field == Field::rating(**axis)))
        };
        titles[product.result].is_none_or(|(field, _)| field == Field::Rpn)
            && Axis::ALL.iter().filter(has).count() == product.factors.len()
            && product.factors.iter().all(|at| is_revised(at) == is_revised(&product.factors[0]))
    };
    let candidate = |(at, profile): (usize, &Profile)| {
        let (field, is_sure) = titles[at]?;
        let products = || products.iter().filter(|product| product.factors.contains(&at));
        let has_own_words = is_sure && profile.mean_length() <= 20.0 && profile.meaning.best(false).is_none();
        let by_values = match (field, profile.kind) {
            (Field::Priority, _) => is_priority(profile).then_some(0.0)?,
            (_, Kind::Numbers) if products().any(is_coherent) => 70.0,
            (_, Kind::Numbers) if field != Field::Rpn && products().next().is_some() => 10.0,
            (_, Kind::Numbers) => 0.0,
            (_, Kind::Empty) if is_sure => -70.0,
            (Field::Rpn, _) | (_, Kind::Empty) => return None,
            (_, Kind::Grades) => -40.0,
            (_, Kind::Prose) => has_own_words.then_some(-60.0)?,
        };
        let by_title = if is_sure { Sign::SURE } else { Sign::SURE / 2.0 }
            - if profile.meaning.coverage >= 0.5 { 0.0 } else { 5.0 };
        Some(Candidate {
            at,
            field,
            score: by_title + by_values,
            is_sure,
            is_revised: profile.meaning.is_revised,
        })
    };
    let mut candidates: Vec<Candidate> = profiles.iter().enumerate().filter_map(candidate).collect();
    unmark_lone_titles(&mut candidates);
    mark_set_after_actions(&mut candidates, profiles, products);
    candidates
}

fn is_priority(profile: &Profile) -> bool {
    let priorities = profile.texts().filter(|text| Values::get().priority(text).is_some());
    profile.kind != Kind::Numbers && priorities.count() * 2 >= profile.texts().count()
}

/// "Final severity" is the first severity where there is no other.
fn unmark_lone_titles(candidates: &mut [Candidate]) {
    let has_first_set =
        candidates.iter().any(|c| !c.is_revised && !matches!(c.field, Field::Rpn | Field::Priority));
    let has_second_set =
        has_first_set && candidates.iter().filter(|candidate| candidate.is_revised).count() > 2;
    let fields = [Field::Severity, Field::Occurrence, Field::Detection, Field::Rpn, Field::Priority];
    for field in &fields[..if has_first_set { 2 } else { fields.len() }] {
        if candidates.iter().all(|c| c.field != *field || c.is_revised) && !has_second_set {
            candidates.iter_mut().filter(|c| c.field == *field).take(1).for_each(|c| c.is_revised = false);
        }
    }
}

/// Ratings after the actions are the second set if there is a set before them, whatever its titles.
fn mark_set_after_actions(candidates: &mut [Candidate], profiles: &[Profile], products: &[Product]) {
    let is_action = |profile: &Profile| {
        let sign = profile.meaning.best(false).filter(|_| profile.kind != Kind::Numbers);
        sign.is_some_and(|sign| matches!(sign.concept, Concept::Role(Field::Action | Field::Taken)))
    };
    let Some(actions) = profiles.iter().position(is_action) else { return };
    let has_set = |is_after: bool| {
        let has = |field| candidates.iter().any(|c| c.field == field && (c.at > actions) == is_after);
        has(Field::Severity) && has(Field::Occurrence)
    };
    let has_product_before =
        products.iter().any(|product| product.rows >= 3 && product.factors.iter().all(|at| *at < actions));
    let is_second_set = has_set(true) && (has_set(false) || has_product_before);
    let before = candidates.iter().filter(|c| c.at < actions && profiles[c.at].kind == Kind::Numbers);
    let before: Vec<Field> = before.filter(|c| c.is_sure || is_second_set).map(|c| c.field).collect();
    for candidate in candidates.iter_mut().filter(|candidate| candidate.at > actions) {
        candidate.is_revised |=
            before.contains(&candidate.field) || is_second_set && candidate.field != Field::Rpn;
    }
}
