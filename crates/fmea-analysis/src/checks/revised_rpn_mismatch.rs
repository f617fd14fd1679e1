use fmea_model::Field;

use super::{Context, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule { name: "revised-rpn-mismatch", level: Level::Error, check };

fn check(context: &Context<'_>, findings: &mut Findings) {
    super::rpn_mismatch::check_set(context, findings, Field::NewRpn);
}
