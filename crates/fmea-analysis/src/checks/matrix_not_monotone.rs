use fmea_model::{Place, Subject};

use super::{Context, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule { name: "matrix-not-monotone", level: Level::Warning, check };

fn check(context: &Context<'_>, findings: &mut Findings) {
    if let Some(dip) = context.method().dip() {
        findings.add(Subject::Study, Place::default(), dip);
    }
}
