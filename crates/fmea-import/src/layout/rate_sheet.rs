//! Decides whether a table is an FMECA or an FMEDA, and which of its figures get a role.

use fmea_locale::Message;
use fmea_model::{Field, Problem};

use super::profile::{Kind, Profile};
use super::rate_claims::{self, Claim};
use super::rate_columns::Columns;
use crate::vocabulary::{Class, RateTitle};

pub(super) struct RateSheet<'a> {
    claims: Vec<Option<Claim>>,
    /// Roles that the user has settled.
    settled: &'a [Field],
    has_figures: bool,
}

/// What the arithmetic between the columns has shown.
#[derive(Clone, Default)]
pub(crate) struct Arithmetic {
    /// The shares of an item add up to 100.
    pub(crate) is_in_percent: bool,
    pub(crate) assumed: Vec<Message>,
}

impl<'a> RateSheet<'a> {
    /// Gives the roles that a title and its values settle. An ordinary FMEA is left as it is.
    pub(super) fn claim(
        profiles: &mut [Profile],
        fields: &mut [Option<Field>],
        settled: &'a [Field],
    ) -> Self {
        let claim = |(profile, field): (&Profile, &Option<Field>)| match field {
            Some(field) => (*field >= Field::Rate).then_some(Claim::Role(*field)),
            None => rate_claims::claim(profile).map(|claim| match claim {
                Claim::Role(field) if settled.contains(&field) => Claim::Other,
                claim => claim,
            }),
        };
        let claims = profiles.iter().zip(&*fields).map(claim).collect();
        let mut sheet = Self { claims, settled, has_figures: false };
        sheet.has_figures =
            fields.iter().flatten().any(|field| field.is_law()) || sheet.shows_figures(profiles);
        if sheet.has_figures {
            sheet.refine(profiles, fields);
            sheet.assign(profiles, fields);
        }
        sheet
    }

    fn all(&self, field: Field) -> impl Iterator<Item = usize> + '_ {
        (0..self.claims.len()).filter(move |at| self.claims[*at] == Some(Claim::Role(field)))
    }

    fn has(&self, fields: &[Field]) -> bool {
        fields.iter().any(|field| self.all(*field).next().is_some())
    }

    /// In an FMEA of a process, "Failure rate" may be a rating or a share of scrap.
    fn shows_figures(&self, profiles: &[Profile]) -> bool {
        use Field::*;
        let filled =
            |field: Field| self.all(field).map(|at| &profiles[at]).filter(|profile| !profile.is_empty);
        let any = |fields: &[Field]| fields.iter().any(|field| filled(*field).next().is_some());
        let has_factors = any(&[Share, EffectProbability, FailureClass, Violates]);
        let unclaimed = || profiles.iter().zip(&self.claims).filter(|(_, claim)| claim.is_none());
        let has_occurrence = unclaimed().any(|(profile, _)| {
            profile.kind == Kind::Numbers
                && (profile.meaning.is_letter
                    || [Occurrence, Detection, Rpn]
                        .iter()
                        .any(|field| profile.meaning.sign(*field).is_some_and(|sign| sign.is_sure())))
        });
        let is_rate = |profile: &Profile| rate_claims::has_rate_unit(profile) || !has_occurrence;
        let claimed = |wanted: Claim| {
            profiles.iter().zip(&self.claims).filter(move |(_, claim)| **claim == Some(wanted))
        };
        any(&[Mtbf, WeibullScale])
            || filled(Rate).chain(filled(ModeRate)).any(|profile| has_factors || is_rate(profile))
            || claimed(Claim::Frequency).next().is_some() && (has_factors || any(&[Time]))
            || any(&[Probability]) && (has_factors || unclaimed().any(|(profile, _)| is_occurrence(profile)))
            || any(&[Share]) && any(&[EffectProbability, FailureClass, Violates])
            || claimed(Claim::OfClass).filter(|(profile, _)| rate_claims::has_rate_unit(profile)).count() >= 2
    }

    /// What a column means beside the others.
    fn refine(&mut self, profiles: &[Profile], chosen: &[Option<Field>]) {
        use Field::*;
        let is_classed = self.has(&[FailureClass, Violates]) || self.settled.contains(&FailureClass);
        let of_classes =
            || profiles.iter().zip(&self.claims).filter(|(_, claim)| **claim == Some(Claim::OfClass));
        let classes = of_classes().count();
        let is_marked = of_classes().any(|(profile, _)| {
            !profile.is_empty && profile.numbers.iter().flatten().all(|number| [0.0, 1.0].contains(number))
        });
        let (has_coverage, has_shares) = (self.has(&[Coverage, Detected, Violates]), self.has(&[Share]));
        let has_safe_share = self.has(&[SafeShare]);
        let is_fmeda = is_classed
            || is_marked
            || classes >= 2
            || self.has(&[Coverage])
                && (classes > 0 || self.has(&[SafeShare, SafetyRelated, LatentCoverage]));
        let (has_rate, mut lacks_shape) =
            (self.has(&[Rate, ModeRate, Mtbf]), self.has(&[WeibullScale]) && !self.has(&[WeibullShape]));
        let mut is_after_second_fault = false;
        for (at, profile) in profiles.iter().enumerate().filter(|(at, _)| chosen[*at].is_none()) {
            let is_symbol =
                profile.meaning.sign(Effect).is_none() && profile.meaning.sign(Occurrence).is_none();
            let is_second = |field: Field| is_after_second_fault && self.all(field).any(|first| first < at);
            let refined = match self.claims[at] {
                Some(Claim::Frequency) if !has_rate => Some(Claim::Role(Rate)),
                Some(Claim::Count) if has_shares || is_fmeda => Some(Claim::Role(Quantity)),
                // λDD and λDU may be all that a sheet says of the coverage.
                Some(Claim::OfClass)
                    if is_classed
                        && !has_coverage
                        && matches!(
                            RateTitle::of(&profile.title.text).class(),
                            Some(Class::Detected | Class::Undetected)
                        ) =>
                {
                    Some(Claim::Role(FailureClass))
                }
                Some(Claim::OfClass) if is_fmeda && !is_classed && !has_safe_share => {
                    Some(Claim::Role(FailureClass))
                }
                Some(Claim::Role(EffectProbability)) if is_symbol && lacks_shape => {
                    lacks_shape = false;
                    Some(Claim::Role(WeibullShape))
                }
                // In an FMEDA, β is the share of common causes.
                Some(Claim::Role(EffectProbability)) if is_symbol && is_fmeda => Some(Claim::Other),
                Some(Claim::Role(field)) if !is_fmeda && (field.is_safety() || field == SafetyFunction) => {
                    field.is_figure().then_some(Claim::Other)
                }
                Some(Claim::Role(Coverage)) if is_second(Coverage) => Some(Claim::Role(LatentCoverage)),
                Some(Claim::Role(SafetyMechanism)) if is_second(SafetyMechanism) => {
                    Some(Claim::Role(LatentMechanism))
                }
                other => other,
            };
            self.claims[at] = refined;
            if let Some(Claim::Role(field @ (Violates | SecondFault))) = refined {
                is_after_second_fault = field == SecondFault;
            }
        }
    }

    fn assign(&self, profiles: &mut [Profile], fields: &mut [Option<Field>]) {
        let mut order: Vec<usize> = (0..profiles.len()).filter(|at| self.claims[*at].is_some()).collect();
        order.sort_by_key(|at| profiles[*at].is_empty);
        for at in order {
            if let Some(Claim::Role(field)) = self.claims[at]
                && (field.is_safety() || !fields.contains(&Some(field)))
            {
                fields[at] = Some(field);
            }
            rate_claims::set_aside(&mut profiles[at]);
        }
    }

    /// Settles what takes the items and the modes to tell.
    pub(super) fn settle(
        &self,
        profiles: &[Profile],
        fields: &mut [Option<Field>],
    ) -> Result<Arithmetic, Problem> {
        if !self.has_figures {
            for field in
                [Field::PartType, Field::Symptom].into_iter().filter(|field| !self.settled.contains(field))
            {
                let is_named = |at: &usize| RateTitle::of(&profiles[*at].title.text).coverage >= 0.6;
                let free = self.all(field).filter(is_named).find(|at| fields[*at].is_none());
                // "Type" alone may be any type.
                let free =
                    free.filter(|at| field == Field::Symptom || profiles[*at].title.text.contains(' '));
                free.into_iter().for_each(|at| fields[at] = Some(field));
            }
            return Ok(Arithmetic::default());
        }
        let rates = self.all(Field::Rate).chain(self.all(Field::ModeRate)).collect();
        Columns { profiles, fields, settled: self.settled, assumed: Vec::new() }.settle(rates)
    }
}

fn is_occurrence(profile: &Profile) -> bool {
    let is_titled = profile.meaning.sign(Field::Occurrence).is_some_and(|sign| sign.is_sure());
    profile.kind == Kind::Numbers
        && (is_titled || profile.meaning.is_letter && profile.meaning.letter.as_deref() == Some("o"))
}
