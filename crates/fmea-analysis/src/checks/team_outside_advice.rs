//! Finds a team whose size, leader or skills are not as GOST R 51814.2 advises.

use fmea_locale::{Argument, Message};
use fmea_model::{Place, StudyKind, Subject};

use super::{Context, Example, Findings, Rule};
use crate::Level;

pub(super) const RULE: Rule = Rule {
    name: "team-outside-advice",
    level: Level::Warning,
    example: Some(Example(include_str!("examples/team_outside_advice.diff"))),
    check,
};

fn check(context: &Context<'_>, findings: &mut Findings) {
    const ADVISED: std::ops::RangeInclusive<usize> = 4..=8;
    let (study, plan) = (context.study, &context.study.plan);
    // A worksheet's head names the team loosely, and matters only where it follows GOST.
    let is_worksheet = !study.sheets.is_empty();
    if plan.team.is_empty() || is_worksheet && !study.method.name.starts_with("gost") {
        return;
    }
    let mut add = |message| findings.add(Subject::Study, Place::default(), message);
    let is_leader_apart = !plan.leader.is_empty()
        && !plan.team.iter().any(|member| member.name == plan.leader || member.role == plan.leader);
    let size = plan.team.len() + usize::from(is_leader_apart);
    if !ADVISED.contains(&size) {
        add(Message::new("finding-team-size").with("count", size));
    }
    if plan.leader.is_empty() && !is_worksheet {
        add(Message::new("finding-team-leader"));
    }
    let advised = plan
        .kind
        .filter(|kind| matches!(kind, StudyKind::Design | StudyKind::Process | StudyKind::DesignAndProcess));
    let lacking = advised
        .map_or(&[][..], StudyKind::skills)
        .iter()
        .filter(|skill| !plan.team.iter().any(|member| member.skills.contains(skill)));
    let lacking: Vec<&str> = lacking.map(|skill| skill.name()).collect();
    if !lacking.is_empty() {
        add(Message::new("finding-team-skills").with("skills", Argument::list(lacking)));
    }
}
