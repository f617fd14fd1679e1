//! Finds stated new RPNs that are not the product of the new ratings.

use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "revised-rpn-mismatch",
    level: Level::Error,
    example: Some(Example(include_str!("examples/revised_rpn_mismatch.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    super::rpn_mismatch::check_set(context, findings, Field::NewRpn);
}
