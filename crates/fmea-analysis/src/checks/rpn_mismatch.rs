//! Finds stated RPNs that are not the product of the ratings.

use fmea_locale::Message;
use fmea_model::Field;

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "rpn-mismatch",
    level: Level::Error,
    example: Some(Example(include_str!("examples/rpn_mismatch.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    check_set(context, findings, Field::Rpn);
}

/// Checks the claims that stand in `field`: the RPN of the first set, or the new RPN.
pub(super) fn check_set(context: &Context<'_>, findings: &mut Findings, field: Field) {
    let other_formulas = super::rpn_formula::find(context);
    for claim in context.claims().filter(|claim| (claim.of_set)(Field::Rpn) == field) {
        let (Some(stated), Some(computed)) = (claim.stated.rpn, claim.score.rpn(context.method())) else {
            continue;
        };
        let worksheet = || context.study.worksheet_of(context.study.links[claim.row.link].mode);
        if agrees(stated, computed) || other_formulas.iter().any(|other| other.worksheet == worksheet()) {
            continue;
        }
        let factors =
            claim.score.ratings.0.iter().flatten().map(|rating| fmea_locale::format_number(*rating));
        let message = Message::new(format!("finding-{}", findings.rule.name)).with("stated", stated);
        let message =
            message.with("computed", computed).with("factors", factors.collect::<Vec<_>>().join(" × "));
        findings.add_on_row(claim.row, claim.origin.place_of(&[field]), message);
    }
}

/// A product that is not whole may have been rounded, to as many places as the stated one has.
pub(super) fn agrees(stated: f64, computed: f64) -> bool {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-9;
    let places = (0..10).find(|places| is_whole(stated * 10f64.powi(*places))).unwrap_or(10);
    let rounding = if is_whole(computed) { 0.0 } else { 0.5 / 10f64.powi(places) };
    (stated - computed).abs() <= rounding + 1e-9 * computed.abs()
}
