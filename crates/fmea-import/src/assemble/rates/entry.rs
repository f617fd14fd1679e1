//! The figures of one line, before they have a place in the study.

use fmea_model::quantity::Quantity;
use fmea_model::{Field, ItemId, LinkId, ModeId, Place, Reliability, Study, Text, Weibull};

use super::super::line::Line;
use crate::vocabulary::RateWords;

/// Figures that go together, such as the three of a Weibull law. Empty for a blank.
pub(super) type Slot = Vec<(Field, Quantity)>;

/// The places in `Entry::slots`.
pub(super) const LAW: usize = 0;
pub(super) const SHARE: usize = 1;
pub(super) const EFFECT: usize = 2;
pub(super) const TIME: usize = 3;
pub(super) const QUANTITY: usize = 4;
pub(super) const MTTR: usize = 5;
pub(super) const SOURCE: usize = 6;

/// The figures of one line.
pub(super) struct Entry {
    pub(super) item: ItemId,
    /// Its item is a part that the table names, and not a heading or the whole.
    pub(super) is_component: bool,
    pub(super) is_unrelated: bool,
    pub(super) link: Option<LinkId>,
    /// The ways in which it says how often something fails, the most direct first.
    pub(super) laws: Vec<Slot>,
    pub(super) slots: [Slot; 7],
    pub(super) has_share_column: bool,
    pub(super) has_mode_rate_column: bool,
    /// Whether it has a rate besides λ·α, in its own row or above, and that rate.
    pub(super) has_rate: bool,
    pub(super) rate_of_piece: Option<f64>,
    pub(super) phase: Text,
    pub(super) effect: Text,
    /// For a line that has no row: its cells in the study's own columns.
    pub(super) own: Vec<(usize, Text)>,
}

impl Entry {
    pub(super) fn new(
        item: ItemId,
        is_component: bool,
        link: Option<LinkId>,
        line: &Line<'_>,
        slot: &mut dyn FnMut(&[Field]) -> Slot,
    ) -> Self {
        use Field::*;
        let laws: [&[Field]; 5] =
            [&[Rate], &[Mtbf], &[WeibullScale, WeibullShape, Age], &[ModeRate], &[Probability]];
        let others: [&[Field]; 7] =
            [&[], &[Share], &[EffectProbability], &[Time], &[Quantity], &[Mttr], &[Source]];
        let related = line.get(SafetyRelated).and_then(|cell| RateWords::get().mark(&cell.value));
        Self {
            item,
            is_component,
            is_unrelated: related == Some(false),
            link,
            laws: laws.into_iter().map(&mut *slot).filter(|law| !law.is_empty()).collect(),
            slots: others.map(slot),
            has_share_column: !line.columns(Share).is_empty(),
            has_mode_rate_column: !line.columns(ModeRate).is_empty(),
            has_rate: false,
            rate_of_piece: None,
            phase: line.text(Phase),
            effect: format!("{}\n{}", line.text(Effect), line.text(Severity)).into(),
            own: Vec::new(),
        }
    }

    pub(super) fn mode(&self, study: &Study) -> Option<ModeId> {
        self.link.map(|link| study.links[link].mode)
    }

    pub(super) fn cell(&self, slot: usize) -> Option<(Place, &Text)> {
        self.slots[slot].first().map(|(_, figure)| (figure.place, &figure.written))
    }

    pub(super) fn take_law(&mut self, test: impl Fn(Field) -> bool) -> Slot {
        let at = self.laws.iter().position(|law| test(law[0].0));
        at.map(|at| self.laws.remove(at)).unwrap_or_default()
    }
}

pub(super) fn set(reliability: &mut Option<Box<Reliability>>, slot: Slot) {
    for (field, figure) in slot {
        let reliability = reliability.get_or_insert_default();
        let target = match (field, &mut reliability.weibull) {
            (Field::WeibullShape, Some(law)) => {
                law.shape = figure;
                continue;
            }
            (Field::WeibullScale, law) => {
                // A shape that is missing is reported, at the scale.
                let shape = Quantity { written: "?".into(), place: figure.place };
                *law = Some(Weibull { scale: figure, shape, age: None });
                continue;
            }
            (Field::Source, _) => {
                reliability.source.push_line(&figure.written);
                continue;
            }
            (Field::Age, Some(law)) => &mut law.age,
            (Field::Mtbf, _) => &mut reliability.mtbf,
            (Field::Probability, _) => &mut reliability.probability,
            (Field::Share, _) => &mut reliability.share,
            (Field::EffectProbability, _) => &mut reliability.effect_probability,
            (Field::Time, _) => &mut reliability.time,
            (Field::Quantity, _) => &mut reliability.quantity,
            (Field::Mttr, _) => &mut reliability.mttr,
            _ => &mut reliability.rate,
        };
        *target = Some(figure);
    }
}
