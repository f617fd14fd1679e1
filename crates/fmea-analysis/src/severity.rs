//! Severity, as it flows down the net from the end effects.

use fmea_model::method::Scale;
use fmea_model::{EffectId, Study};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Severity {
    #[default]
    Unrated,
    /// With the end effect that gives it.
    Rated(f64, Option<EffectId>),
    /// It could be anything, so nothing that takes it in is known either.
    Unreadable,
}

impl Severity {
    pub(crate) fn of_effect(study: &Study, scale: &Scale, effect: EffectId) -> Self {
        let read =
            |rating| scale.value(&rating).map_or(Self::Unreadable, |value| Self::Rated(value, Some(effect)));
        study.effects[effect].rating().map_or(Self::Unrated, read)
    }

    pub(crate) fn worst(scale: &Scale, severities: impl Iterator<Item = Self>) -> Self {
        severities.fold(Self::Unrated, |worst, next| match (worst, next) {
            (Self::Rated(old, _), Self::Rated(new, _)) if scale.weight(new) > scale.weight(old) => next,
            (Self::Unrated, _) | (_, Self::Unreadable) => next,
            _ => worst,
        })
    }

    pub(crate) fn value(self) -> Option<f64> {
        match self {
            Self::Rated(value, _) => Some(value),
            _ => None,
        }
    }

    pub(crate) fn effect(self) -> Option<EffectId> {
        match self {
            Self::Rated(_, effect) => effect,
            _ => None,
        }
    }
}
