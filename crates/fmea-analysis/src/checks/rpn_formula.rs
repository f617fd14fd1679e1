//! Finds worksheets whose whole RPN column follows another formula.

use fmea_locale::Message;
use fmea_model::{Field, ItemId, Place, Subject};
use foldhash::HashMap;

use super::rpn_mismatch::agrees;
use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rpn-formula",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/rpn_formula.diff"))),
    check,
};

type Formula = fn(f64, f64, f64) -> f64;

/// Formulas that authors use in place of S × O × D.
const KNOWN: [(&str, Formula); 5] = [
    ("S × O", |s, o, _| s * o),
    ("S + O + D", |s, o, d| s + o + d),
    ("S + O", |s, o, _| s + o),
    ("S × O / D", |s, o, d| s * o / d),
    ("S × O + D", |s, o, d| s * o + d),
];

/// A worksheet whose stated scores follow a formula of their own.
pub(super) struct OtherFormula {
    pub(super) worksheet: ItemId,
    formula: Option<&'static str>,
    place: Place,
    rows: usize,
}

#[derive(Default)]
struct Tally {
    first: Option<Place>,
    rows: usize,
    /// Rows that tell the formulas apart: with D = 1, S × O is S × O × D.
    differing: usize,
    explained: [usize; KNOWN.len()],
}

pub(super) fn find(context: &Context<'_>) -> Vec<OtherFormula> {
    let mut tallies = HashMap::<ItemId, Tally>::default();
    for (row, link) in context.links() {
        let computed = row.first.rpn(context.method()).filter(|rpn| *rpn != 0.0);
        let (Some(stated), Some(computed), [Some(s), Some(o), d]) =
            (link.stated_rpn, computed, row.first.ratings.0)
        else {
            continue;
        };
        let tally = tallies.entry(context.study.worksheet_of(link.mode)).or_default();
        tally.rows += 1;
        if !agrees(stated, computed) {
            tally.differing += 1;
            tally.first.get_or_insert(link.origin.place_of(&[Field::Rpn]));
        }
        for (count, (_, formula)) in tally.explained.iter_mut().zip(KNOWN) {
            *count += usize::from(agrees(stated, formula(s, o, d.unwrap_or(f64::NAN))));
        }
    }
    let judge = |(worksheet, tally): (ItemId, Tally)| {
        let is_throughout = |count: usize| count * 5 >= tally.rows * 4;
        let known = KNOWN
            .iter()
            .zip(tally.explained)
            .find(|(_, count)| is_throughout(*count) && *count > tally.rows - tally.differing);
        let is_other =
            known.is_some() && tally.differing >= 2 || is_throughout(tally.differing) && tally.differing >= 5;
        is_other.then_some(OtherFormula {
            worksheet,
            formula: known.map(|((name, _), _)| *name),
            place: tally.first?,
            rows: tally.differing,
        })
    };
    tallies.into_iter().filter_map(judge).collect()
}

fn check(context: &Context<'_>, findings: &mut Findings) {
    for other in find(context) {
        let message = Message::new("finding-rpn-formula").with("formula", other.formula.unwrap_or("unknown"));
        findings.add(Subject::Study, other.place, message.with("count", other.rows));
    }
}
