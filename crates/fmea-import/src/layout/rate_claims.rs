//! Finds the columns of an FMECA or an FMEDA by their titles and values, before any is taken for a rating.

use fmea_model::Field;
use fmea_model::quantity::{Quantity, Unit};

use super::profile::{Kind, Profile};
use crate::grid::Value;
use crate::vocabulary::{Class, Concept, Meaning, RateConcept, RateTitle, RateWords, Sign, Values};

/// What a column is, short of the arithmetic between the columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Claim {
    Role(Field),
    /// Only the unit says that it is a rate: "Frequency per year".
    Frequency,
    /// The rate or the share of one class of failures, such as λDU.
    OfClass,
    /// Of pieces or of failures.
    Count,
    /// A figure without a role.
    Other,
}

/// The values of a column.
struct Contents<'a>(Vec<&'a Value>);

fn is_number(value: &Value) -> bool {
    let begins_so = |text: &str| {
        let quantity = Quantity::from(text);
        let digits = text.trim_start_matches(['-', '−', '+', '.', ',', '<', '>', '~', '≈', ' ']);
        digits.starts_with(|c: char| c.is_ascii_digit()) && text.split_whitespace().count() <= 2
            || quantity.rate().is_ok()
            || quantity.time().is_ok()
            || quantity.is_bare()
            || quantity.share().is_ok()
    };
    value.as_str().is_none_or(begins_so)
}

/// R12 or PT-101, and not a name.
fn is_code(value: &Value) -> bool {
    let text = value.text();
    text.contains(|c: char| c.is_ascii_digit()) || !text.contains(char::is_lowercase) && text.len() <= 6
}

impl<'a> Contents<'a> {
    fn of(profile: &'a Profile) -> Self {
        let words = RateWords::get();
        let says_something = |value: &&Value| {
            !matches!(value, Value::Error(_))
                && (!words.is_blank(value) || words.mark(value).is_some())
                && !value.as_str().is_some_and(|text| Values::get().is_ditto(text))
        };
        Self(profile.sample.iter().flatten().filter(says_something).collect())
    }

    /// True of an empty column.
    fn are_mostly(&self, test: impl Fn(&Value) -> bool) -> bool {
        self.0.iter().filter(|value| test(value)).count() * 2 >= self.0.len()
    }

    fn are_marks(&self) -> bool {
        let is_mark = |value: &Value| RateWords::get().mark(value).is_some();
        self.are_mostly(is_mark) && self.0.iter().all(|value| is_mark(value) || !is_number(value))
    }

    fn have_rate_units(&self) -> bool {
        self.0.iter().filter_map(|value| value.as_str()).any(|text| Quantity::from(text).rate().is_ok())
    }

    fn are_percentages(&self) -> bool {
        let is_percentage = |value: &Value| {
            matches!(value, Value::Percent(_)) || value.as_str().is_some_and(|t| t.ends_with('%'))
        };
        !self.0.is_empty() && self.are_mostly(is_percentage)
    }

    /// As no rating has.
    fn have_fractions(&self) -> bool {
        let is_whole = |value: &&Value| value.number().is_some_and(|number| number.fract() == 0.0);
        let is_fraction = |value: &&Value| !is_whole(value) && Quantity::from(&*value.text()).share().is_ok();
        self.are_percentages() || self.0.iter().any(is_fraction)
    }

    /// A lone D may as well be a class of likelihood, and "no effect" an effect.
    fn are_classes(&self) -> bool {
        let class = |value: &Value| RateWords::get().class(value.as_str()?);
        let has = |wanted: Class| self.0.iter().any(|value| class(value) == Some(wanted));
        let is_spelled = |value: &&Value| {
            class(value).is_some_and(|class| class != Class::NoEffect) && value.text().chars().count() > 1
        };
        self.0.iter().filter(|value| class(value).is_some()).count() * 3 >= self.0.len() * 2
            && (self.0.iter().any(is_spelled) || has(Class::Safe) && has(Class::Dangerous))
    }
}

pub(super) fn has_rate_unit(profile: &Profile) -> bool {
    profile.title.unit(Unit::of_rate).is_some() || Contents::of(profile).have_rate_units()
}

fn of_numbers(title: &RateTitle, profile: &Profile, contents: &Contents<'_>) -> Option<Claim> {
    use Field::*;
    let has_unit = Unit::of_rate(&profile.title.text).is_some() || contents.have_rate_units();
    let is_share = !has_unit && (contents.are_percentages() || profile.title.text.contains('%'));
    let is_rating = profile.title.text.chars().count() == 1
        && !has_unit
        && !contents.have_fractions()
        && !contents.are_marks();
    let first = |fields: &[Field]| fields.iter().copied().find(|field| title.names(*field)).map(Claim::Role);
    let given = |is_so: bool, claim: Claim| is_so.then_some(claim);
    let is_rate = title.names(Rate) || title.names(ModeRate) || has_unit;
    let has_decimals = contents.0.iter().any(|value| value.number().is_none_or(|n| n.fract() != 0.0));
    given(
        title.says(RateConcept::Other) && !profile.meaning.best(true).is_some_and(is_rating_sign),
        Claim::Other,
    )
    .or_else(|| first(&[WeibullShape, WeibullScale, Age, Mttr, Mtbf, Criticality]))
    .or_else(|| first(&[LatentCoverage, Coverage, SafeShare]).filter(|_| !has_unit))
    .or_else(|| given(title.class().is_some() && !is_rating, Claim::OfClass))
    .or_else(|| given(is_share && title.names(LatentMechanism), Claim::Role(LatentCoverage)))
    .or_else(|| {
        let is_titled = title.hints_at(Coverage) && !is_rate;
        given(is_titled && (is_share || contents.have_fractions()), Claim::Role(Coverage))
    })
    .or_else(|| given(title.says(RateConcept::Derived) && (is_rate || has_decimals), Claim::Other))
    .or_else(|| {
        // A % alone is a share only where the title names nothing else.
        let is_other =
            first(&[EffectProbability, Probability]).is_some() && !profile.title.text.contains('α');
        given(title.names(Share) && !is_other || title.hints_at(Share) && is_share, Claim::Role(Share))
            .filter(|_| !has_unit)
    })
    .or_else(|| first(&[EffectProbability]).filter(|_| !has_unit))
    .or_else(|| first(&[ModeRate, Rate]))
    .or_else(|| given(title.hints_at(Rate) && has_unit, Claim::Frequency))
    .or_else(|| first(&[Probability]).filter(|_| contents.have_fractions()))
    .or_else(|| first(&[Time, Quantity]).filter(|_| !title.names(Probability)))
    .or_else(|| given(title.hints_at(Quantity), Claim::Count))
    .or_else(|| given(title.hints_at(Criticality) && has_decimals, Claim::Role(Criticality)))
}

fn is_rating_sign(sign: Sign) -> bool {
    sign.is_sure() && matches!(sign.concept, Concept::Role(Field::Severity | Field::Detection | Field::Rpn))
}

fn of_marks(title: &RateTitle, has_words: bool) -> Option<Claim> {
    use Field::*;
    let named =
        [SafetyRelated, SecondFault, Violates, Detected].into_iter().find(|field| title.names(*field));
    named
        .map(Claim::Role)
        .or(title.class().map(|_| if has_words { Claim::Role(FailureClass) } else { Claim::OfClass }))
}

fn of_words(title: &RateTitle, profile: &Profile, contents: &Contents<'_>) -> Option<Claim> {
    use Field::*;
    let are_units = |of: fn(&str) -> Option<Unit>| contents.are_mostly(|value| of(&value.text()).is_some());
    let is_unit = title.says(RateConcept::Unit) || title.coverage == 0.0 && profile.title.text.is_empty();
    let has_class = contents.0.iter().any(|value| RateWords::get().class(&value.text()).is_some());
    // "Failure mode or symptom" and "Effect on the safety function" keep their usual roles.
    let is_chain = profile.meaning.best(false).is_some_and(|sign| {
        sign.is_sure()
            && matches!(sign.concept, Concept::Role(Mode | Effect | LocalEffect | NextEffect | Cause))
    });
    let is_mechanism = title.names(SafetyMechanism) || profile.meaning.sign(DetectionControl).is_some();
    let field = match () {
        _ if contents.are_classes() => FailureClass,
        _ if is_unit && are_units(Unit::of_rate) => RateUnit,
        _ if is_unit && are_units(Unit::of_time) => TimeUnit,
        _ if title.names(FailureClass) && has_class && profile.meaning.sign(Severity).is_none() => {
            FailureClass
        }
        _ if title.names(LatentCoverage) => LatentCoverage,
        _ if title.names(Coverage) => Coverage,
        _ if is_mechanism && title.names(LatentMechanism) => LatentMechanism,
        _ if title.names(SafetyMechanism) && (!is_chain || title.names(Violates)) => SafetyMechanism,
        _ if is_chain => return None,
        _ if title.names(Source) && profile.kind != Kind::Grades => Source,
        _ => [SafetyRelated, SafetyFunction, Designator, PartType, Symptom, Phase]
            .into_iter()
            .find(|field| title.names(*field) && (*field != Designator || contents.are_mostly(is_code)))?,
    };
    Some(Claim::Role(field))
}

fn by_title(text: &str, profile: &Profile, contents: &Contents<'_>) -> Option<Claim> {
    let title = RateTitle::of(text);
    let is_empty = contents.0.is_empty();
    let is_figure = |claim: &Claim| !is_empty || matches!(claim, Claim::Role(field) if field.is_figure());
    let as_number = || {
        of_numbers(&title, profile, contents)
            .filter(|claim| contents.are_mostly(is_number) && is_figure(claim))
    };
    let has_words = contents.0.iter().any(|value| !is_number(value));
    let is_rate = title.names(Field::Rate) && !has_words;
    // Ones and zeros may be figures as well as marks, and an empty column anything.
    let is_said = has_words && contents.are_marks();
    let as_mark = || of_marks(&title, has_words).filter(|_| contents.are_marks() && !is_rate);
    let is_ambiguous = |claim: &Claim| matches!(claim, Claim::OfClass | Claim::Other);
    // The titles of ISO 26262 name a mechanism and a violation both, and are about the first of them.
    let opening = text.split_whitespace().take(4).collect::<Vec<_>>().join(" ");
    let is_mechanism = RateTitle::of(&opening).names(Field::SafetyMechanism) && !title.names(Field::Detected);
    as_number()
        .filter(|claim| !is_said && (!is_ambiguous(claim) || as_mark().is_none()))
        .or_else(|| as_mark().filter(|_| !is_mechanism))
        .or_else(|| of_words(&title, profile, contents).filter(|_| !is_empty))
}

pub(super) fn claim(profile: &Profile) -> Option<Claim> {
    use Field::*;
    let (title, contents) = (&profile.title, Contents::of(profile));
    let own = by_title(&title.text, profile, &contents);
    if title.group.is_empty() {
        return own;
    }
    let joined = by_title(&format!("{} {}", title.group, title.text), profile, &contents);
    let is_vague = title.text.is_empty()
        || profile.meaning.best(true).is_none_or(|sign| !sign.is_sure() || sign.concept == Concept::Other)
            && !(profile.meaning.is_letter && !contents.have_fractions() && !contents.are_marks())
            && contents.are_mostly(|value| is_number(value) || RateWords::get().mark(value).is_some());
    match (own, joined) {
        (Some(Claim::Role(narrow)), Some(Claim::Role(field)))
            if matches!(
                (narrow, field),
                (Coverage, LatentCoverage)
                    | (SafetyMechanism, LatentMechanism)
                    | (Violates, SecondFault)
                    | (EffectProbability, WeibullShape)
                    | (Share, WeibullScale)
            ) =>
        {
            joined
        }
        (Some(Claim::Role(Rate)), Some(Claim::Other | Claim::OfClass)) if !title.is_loosely_grouped => joined,
        (None, _) if is_vague && (!title.is_loosely_grouped || title.text.chars().count() < 16) => joined,
        _ => own,
    }
}

/// Takes a column out of the search for ratings and for the usual texts.
pub(super) fn set_aside(profile: &mut Profile) {
    let other = Sign { concept: Concept::Other, score: Sign::SURE, length: 0 };
    profile.meaning = Meaning { signs: vec![other], ..Meaning::default() };
    profile.kind = Kind::Empty;
}

/// A cell's number, whatever its unit.
pub(crate) fn magnitude(value: &Value) -> Option<f64> {
    value.number().or_else(|| {
        let quantity = Quantity::from(value.as_str()?);
        quantity.number().ok().or(quantity.rate().ok().map(|rate| rate.value))
    })
}
