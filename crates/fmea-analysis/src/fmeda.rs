//! FMEDA: the rates by class and the hardware metrics of IEC 61508 and ISO 26262, per safety function.

use fmea_model::quantity::{Basis, Quantity};
use fmea_model::{Asil, ElementType, FailureClass, ItemId, ModeId, SafetyEffect, Study, Violation};

use crate::rates::Rates;

/// Rates per hour, in the classes of IEC 61508.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct IecRates {
    pub safe: f64,
    pub detected: f64,
    pub undetected: f64,
    pub no_effect: f64,
}

/// Rates per hour of the safety-related parts, in the classes of ISO 26262.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct IsoRates {
    pub total: f64,
    /// With the single-point faults.
    pub residual: f64,
    pub latent: f64,
    /// Multiple-point faults that are found.
    pub detected: f64,
}

/// What one mode adds to a function's rates.
pub struct Contribution {
    pub mode: ModeId,
    /// λ·α.
    pub rate: Option<f64>,
    pub iec: Option<IecRates>,
    pub iso: Option<IsoRates>,
}

pub struct Fmeda {
    /// An index into the study's safety functions.
    pub function: usize,
    /// Every mode of the items that take part, in the order of the study.
    pub modes: Vec<Contribution>,
    /// The sums. Each is `None` unless every mode has its part, since a missing one could be the worst.
    pub iec: Option<IecRates>,
    pub iso: Option<IsoRates>,
    /// The modes that lack a rate or a class.
    pub open: Vec<ModeId>,
    /// Items with rates, none of whose modes is classified for this function.
    pub left_out: Vec<ItemId>,
    /// In hours.
    pub lifetime: Option<f64>,
}

/// The least SPFM and LFM of an ASIL, and the PMHF to stay below.
#[derive(Clone, Copy)]
pub struct AsilTarget {
    pub asil: Asil,
    pub spfm: f64,
    pub lfm: f64,
    pub pmhf: f64,
}

pub const ASIL_TARGETS: [AsilTarget; 3] = [
    AsilTarget { asil: Asil::B, spfm: 0.90, lfm: 0.60, pmhf: 1e-7 },
    AsilTarget { asil: Asil::C, spfm: 0.97, lfm: 0.80, pmhf: 1e-7 },
    AsilTarget { asil: Asil::D, spfm: 0.99, lfm: 0.90, pmhf: 1e-8 },
];

/// Rounding must not move a metric that equals a bound to either side of it.
const SLACK: f64 = 1e-12;

fn ratio(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| part / whole)
}

impl IecRates {
    pub fn sff(&self) -> Option<f64> {
        ratio(self.safe + self.detected, self.safe + self.detected + self.undetected)
    }

    pub fn dc(&self) -> Option<f64> {
        ratio(self.detected, self.detected + self.undetected)
    }

    /// The highest SIL that the architecture allows; 0 where it allows none.
    pub fn sil(&self, element: ElementType, fault_tolerance: u8) -> Option<u8> {
        let sff = self.sff()?;
        let band = [0.60, 0.90, 0.99].iter().filter(|from| sff >= **from - SLACK).count() as u8;
        let alone = if element == ElementType::A { band + 1 } else { band };
        Some((alone.min(3) + fault_tolerance).min(4))
    }
}

impl IsoRates {
    pub fn spfm(&self) -> Option<f64> {
        ratio(self.total - self.residual, self.total)
    }

    pub fn lfm(&self) -> Option<f64> {
        ratio(self.total - self.residual - self.latent, self.total - self.residual).map(|lfm| lfm.max(0.0))
    }

    /// An estimate. Without the lifetime it is known only where no two faults can meet.
    pub fn pmhf(&self, lifetime: Option<f64>) -> Option<f64> {
        let pairs = self.detected * self.latent;
        Some(self.residual + if pairs == 0.0 { 0.0 } else { pairs * lifetime? })
    }
}

impl Fmeda {
    pub fn sil(&self, study: &Study) -> Option<u8> {
        let function = &study.safety_functions[self.function];
        self.iec?.sil(function.element?, function.fault_tolerance?)
    }

    pub fn pmhf(&self) -> Option<f64> {
        self.iso?.pmhf(self.lifetime)
    }

    /// Whether SPFM, LFM and PMHF each meet a target.
    pub fn meets(&self, target: AsilTarget) -> [Option<bool>; 3] {
        let Some(rates) = self.iso else { return [None; 3] };
        let is_low = |pmhf: f64| pmhf < target.pmhf * (1.0 - SLACK);
        [
            rates.spfm().map(|spfm| spfm >= target.spfm - SLACK),
            rates.lfm().map(|lfm| lfm >= target.lfm - SLACK),
            self.pmhf().map(is_low).or((!is_low(rates.residual)).then_some(false)),
        ]
    }

    pub fn meets_all(&self, target: AsilTarget) -> Option<bool> {
        let verdicts = self.meets(target);
        if verdicts.contains(&Some(false)) {
            Some(false)
        } else {
            verdicts.into_iter().all(|verdict| verdict.is_some()).then_some(true)
        }
    }

    /// The modes with a rate of one class, each with its share of the class, the largest first.
    pub fn largest(&self, rate: impl Fn(&Contribution) -> Option<f64>) -> Vec<(ModeId, f64, f64)> {
        let mut rates: Vec<(ModeId, f64)> = self
            .modes
            .iter()
            .filter_map(|part| Some((part.mode, rate(part).filter(|rate| *rate > 0.0)?)))
            .collect();
        rates.sort_by(|a, b| b.1.total_cmp(&a.1));
        let sum: f64 = rates.iter().map(|(_, rate)| rate).sum();
        rates.into_iter().map(|(mode, rate)| (mode, rate, rate / sum)).collect()
    }
}

/// A share that is left out is 0, which is the worst that it can be.
fn share(written: &Option<Quantity>) -> Option<f64> {
    written.as_ref().map_or(Some(0.0), |share| share.share().ok())
}

fn iec_rates(effect: &SafetyEffect, rate: Option<f64>) -> Option<IecRates> {
    Some(match effect.class? {
        FailureClass::NoEffect => IecRates { no_effect: rate.unwrap_or(0.0), ..IecRates::default() },
        FailureClass::Safe => IecRates { safe: rate?, ..IecRates::default() },
        FailureClass::Dangerous => {
            let (safe, coverage) = (share(&effect.safe_share)?, share(&effect.coverage)?);
            let dangerous = rate? * (1.0 - safe);
            let (detected, undetected) = (dangerous * coverage, dangerous * (1.0 - coverage));
            IecRates { safe: rate? * safe, detected, undetected, no_effect: 0.0 }
        }
    })
}

fn iso_rates(effect: &SafetyEffect, rate: Option<f64>) -> Option<IsoRates> {
    let violation = effect.violates?;
    if violation == Violation::Unrelated {
        return Some(IsoRates::default());
    }
    let (total, unsafe_rate) = (rate?, rate? * (1.0 - share(&effect.safe_share)?));
    let covered = if violation.is_direct() { share(&effect.coverage)? } else { 1.0 };
    let (multiple, found) = if violation.takes_second_fault() {
        (unsafe_rate * covered, share(&effect.latent_coverage)?)
    } else {
        (0.0, 0.0)
    };
    Some(IsoRates {
        total,
        residual: unsafe_rate * (1.0 - covered),
        latent: multiple * (1.0 - found),
        detected: multiple * found,
    })
}

pub(crate) fn analyse(study: &Study, rates: &Rates, scope: ItemId) -> Vec<Fmeda> {
    (0..study.safety_functions.len()).map(|function| of_function(study, rates, scope, function)).collect()
}

fn of_function(study: &Study, rates: &Rates, scope: ItemId, function: usize) -> Fmeda {
    let name = &study.safety_functions[function].function;
    let entry = |mode: ModeId| study.modes[mode].safety.iter().find(|effect| effect.function == *name);
    let (mut modes, mut left_out, mut is_iec, mut is_iso) = (Vec::new(), Vec::new(), false, false);
    for item in study.subtree(scope) {
        if study.modes_of(item).all(|mode| entry(mode).is_none()) {
            left_out.extend(
                study.modes_of(item).any(|mode| rates.mode_rate(study, mode).is_some()).then_some(item),
            );
            continue;
        }
        for mode in study.modes_of(item) {
            let (effect, rate) = (entry(mode), rates.mode_rate(study, mode));
            is_iec |= effect.is_some_and(|effect| effect.class.is_some());
            is_iso |= effect.is_some_and(|effect| {
                effect.violates.is_some_and(|violation| violation != Violation::Unrelated)
            });
            let (iec, iso) = (
                effect.and_then(|effect| iec_rates(effect, rate)),
                effect.and_then(|effect| iso_rates(effect, rate)),
            );
            // A part that has nothing to do with the function is outside it under either standard.
            let is_unrelated = effect.is_some_and(|effect| effect.violates == Some(Violation::Unrelated));
            modes.push(Contribution { mode, rate, iec: iec.or(is_unrelated.then(IecRates::default)), iso });
        }
    }
    let is_open = |part: &&Contribution| {
        is_iec && part.iec.is_none() || is_iso && part.iso.is_none() || !is_iec && !is_iso
    };
    let iec = modes.iter().try_fold(IecRates::default(), |sum, part| {
        part.iec.map(|part| IecRates {
            safe: sum.safe + part.safe,
            detected: sum.detected + part.detected,
            undetected: sum.undetected + part.undetected,
            no_effect: sum.no_effect + part.no_effect,
        })
    });
    let iso = modes.iter().try_fold(IsoRates::default(), |sum, part| {
        part.iso.map(|part| IsoRates {
            total: sum.total + part.total,
            residual: sum.residual + part.residual,
            latent: sum.latent + part.latent,
            detected: sum.detected + part.detected,
        })
    });
    let lifetime = study.plan.lifetime.as_ref().and_then(|lifetime| lifetime.time().ok());
    Fmeda {
        function,
        open: modes.iter().filter(is_open).map(|part| part.mode).collect(),
        iec: iec.filter(|_| is_iec),
        iso: iso.filter(|_| is_iso),
        modes,
        left_out,
        lifetime: lifetime.filter(|lifetime| lifetime.basis == Basis::Hours).map(|lifetime| lifetime.value),
    }
}
