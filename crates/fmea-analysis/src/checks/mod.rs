//! The checks, one per file. A rule's words are in the catalogues, under `rule-…` and `finding-…`.
//! Its example is in `examples/`, beside a snapshot of what `fmea check` prints for it.

mod action_overdue;
mod action_without_date;
mod action_without_evidence;
mod action_without_owner;
mod action_without_ratings;
mod budget_exceeded;
mod budget_open;
mod common_cause_ignored;
mod criticality_mismatch;
mod detection_only;
mod detection_without_control;
mod duplicate_id;
mod duplicate_row;
mod example;
mod function_without_mode;
mod hidden_row;
mod hidden_without_task;
mod high_risk_without_action;
mod improved_without_action;
mod inconsistent_severity;
mod invalid_waiver;
mod matrix_not_monotone;
mod missing_figure;
mod missing_rating;
mod mode_ratios_sum;
mod mode_without_cause;
mod mode_without_effect;
mod plan_incomplete;
mod priority_mismatch;
mod rate_without_source;
mod rate_without_unit;
mod rating_contradicts_probability;
mod rating_needs_review;
mod rating_out_of_range;
mod revised_rpn_mismatch;
mod rpn_formula;
mod rpn_mismatch;
mod safety_target_missed;
mod severity_below_worst_effect;
mod severity_lowered;
mod single_point_of_failure;
mod still_over_limit;
mod team_outside_advice;
mod tree_too_large;
mod unclassified_mode;
mod unreadable_figure;
mod unreadable_rating;

use fmea_locale::{Argument, Message};
use fmea_model::method::{Method, Scale};
use fmea_model::{Action, Axis, Field, ItemId, Link, Net, Origin, Place, Rating, Stated, Study, Subject};
use foldhash::HashSet;
use jiff::civil::Date;

pub use self::example::Example;
use crate::{Analysis, Cycle, Finding, Level, Row, Score};

pub struct Rule {
    pub name: &'static str,
    pub level: Level,
    /// `None` only where no short text can raise the rule.
    pub example: Option<Example>,
    check: fn(&Context<'_>, &mut Findings),
}

pub const RULES: &[Rule] = &[
    rpn_mismatch::RULE,
    revised_rpn_mismatch::RULE,
    priority_mismatch::RULE,
    unreadable_rating::RULE,
    rating_out_of_range::RULE,
    high_risk_without_action::RULE,
    unreadable_figure::RULE,
    rate_without_unit::RULE,
    mode_ratios_sum::RULE,
    criticality_mismatch::RULE,
    budget_exceeded::RULE,
    safety_target_missed::RULE,
    tree_too_large::RULE,
    single_point_of_failure::RULE,
    common_cause_ignored::RULE,
    rating_contradicts_probability::RULE,
    missing_figure::RULE,
    budget_open::RULE,
    unclassified_mode::RULE,
    rate_without_source::RULE,
    rpn_formula::RULE,
    missing_rating::RULE,
    hidden_row::RULE,
    severity_below_worst_effect::RULE,
    inconsistent_severity::RULE,
    detection_without_control::RULE,
    improved_without_action::RULE,
    severity_lowered::RULE,
    duplicate_row::RULE,
    duplicate_id::RULE,
    still_over_limit::RULE,
    detection_only::RULE,
    action_overdue::RULE,
    action_without_owner::RULE,
    action_without_date::RULE,
    action_without_evidence::RULE,
    action_without_ratings::RULE,
    function_without_mode::RULE,
    mode_without_effect::RULE,
    mode_without_cause::RULE,
    hidden_without_task::RULE,
    rating_needs_review::RULE,
    team_outside_advice::RULE,
    plan_incomplete::RULE,
    matrix_not_monotone::RULE,
    invalid_waiver::RULE,
];

impl Rule {
    pub fn named(name: &str) -> Option<&'static Self> {
        RULES.iter().find(|rule| rule.name == name)
    }

    /// Its summary. The attributes `reason` and `clause` say why the rule exists.
    pub fn description(&self) -> Message {
        Message::new(format!("rule-{}", self.name))
    }
}

pub(crate) struct Context<'a> {
    pub(crate) study: &'a Study,
    pub(crate) analysis: &'a Analysis,
    pub(crate) rows: &'a [Row],
    pub(crate) net: &'a Net,
    pub(crate) today: Date,
}

/// What one rule has found.
struct Findings {
    rule: &'static Rule,
    found: Vec<Finding>,
}

impl Findings {
    fn add(&mut self, subject: Subject, place: Place, message: Message) {
        self.found.push(Finding { rule: self.rule.name, level: self.rule.level, place, subject, message });
    }

    fn add_on_row(&mut self, row: &Row, place: Place, message: Message) {
        self.add(Subject::Link(row.link), place, message);
    }
}

/// Returns the findings that stand, and those that the study waives.
pub(crate) fn run(
    study: &Study,
    analysis: &Analysis,
    today: Date,
    uses_threads: bool,
) -> (Vec<Finding>, Vec<Finding>) {
    let context = &Context { study, analysis, rows: &analysis.rows, net: &analysis.net, today };
    let waivers: HashSet<(Subject, &str)> = study
        .waivers()
        .filter(|waiver| !waiver.reason.is_empty())
        .map(|waiver| (waiver.subject, waiver.rule))
        .collect();
    let rules =
        RULES.iter().filter(|rule| study.rules_off.get(rule.name).is_none_or(|reason| reason.is_empty()));
    let apply = |rule: &'static Rule| {
        let mut findings = Findings { rule, found: Vec::new() };
        (rule.check)(context, &mut findings);
        findings.found.sort_by_key(|finding| finding.place);
        findings.found
    };
    let mut all: Vec<Finding> = if !uses_threads {
        rules.flat_map(apply).collect()
    } else {
        std::thread::scope(|scope| {
            let running: Vec<_> = rules.map(|rule| scope.spawn(move || apply(rule))).collect();
            running
                .into_iter()
                .flat_map(|rule| rule.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        })
    };
    all.sort_by_key(|finding| finding.level);
    let waived = all.extract_if(.., |finding| waivers.contains(&(finding.subject, finding.rule))).collect();
    (all, waived)
}

/// A rating as it stands in the file.
struct Written<'a> {
    axis: Axis,
    scale: &'a Scale,
    rating: Rating,
}

/// A set of ratings with the result that the author wrote beside it.
struct Claim<'a> {
    row: &'a Row,
    score: &'a Score,
    stated: Stated,
    origin: &'a Origin,
    /// Gives a field's counterpart in this set.
    of_set: fn(Field) -> Field,
}

impl<'a> Context<'a> {
    fn method(&self) -> &'a Method {
        &self.study.method
    }

    fn links(&self) -> impl Iterator<Item = (&'a Row, &'a Link)> + use<'a> {
        let study = self.study;
        self.rows.iter().map(move |row| (row, &study.links[row.link]))
    }

    /// The entries that name an action, as opposed to saying "none".
    fn actions(&self) -> impl Iterator<Item = (&'a Row, &'a Action)> + use<'a> {
        self.links().flat_map(|(row, link)| {
            link.actions.iter().filter(|action| action.is_real()).map(move |action| (row, action))
        })
    }

    /// Visits every rating on a scale that the method has. A merged cell comes once.
    fn each_rating(&self, mut visit: impl FnMut(Written<'a>) -> Option<Message>, findings: &mut Findings) {
        let mut seen = HashSet::default();
        let mut offer = |subject, origin: &Origin, field: Field, axis, rating: Option<Rating>| {
            let (Some(scale), Some(rating)) = (self.method().scale(axis), rating) else { return };
            let place = origin.place_of(&[field]);
            if let Some(message) = visit(Written { axis, scale, rating })
                && (place.row == 0 || seen.insert((place, axis)))
            {
                findings.add(subject, place, message);
            }
        };
        for (id, effect) in self.study.effects.iter() {
            offer(Subject::Effect(id), &effect.origin, Field::Severity, Axis::Severity, effect.rating());
        }
        for (row, link) in self.links() {
            let subject = Subject::Link(row.link);
            offer(subject, &link.origin, Field::Occurrence, Axis::Occurrence, link.occurrence.clone());
            offer(subject, &link.origin, Field::Detection, Axis::Detection, link.detection.clone());
            for (action, axis) in link.actions.iter().flat_map(|action| Axis::ALL.map(|axis| (action, axis)))
            {
                offer(
                    subject,
                    &action.origin,
                    Field::rating(axis).revised(),
                    axis,
                    action.rating(axis).cloned(),
                );
            }
        }
    }

    fn claims(&self) -> impl Iterator<Item = Claim<'a>> + use<'a> {
        self.links().flat_map(|(row, link)| {
            let first = Claim {
                row,
                score: &row.first,
                stated: link.stated(),
                origin: &link.origin,
                of_set: |field| field,
            };
            let later = row.cycles.iter().map(move |cycle| {
                let action = &link.actions[cycle.action];
                Claim {
                    row,
                    score: &cycle.after,
                    stated: action.stated(),
                    origin: &action.origin,
                    of_set: Field::revised,
                }
            });
            std::iter::once(first).chain(later)
        })
    }

    /// A place in words, with its sheet if that is not the one of `from`.
    fn other_place(&self, place: Place, from: Place) -> Argument {
        let sheet = place
            .sheet
            .filter(|_| place.sheet != from.sheet)
            .and_then(|sheet| self.study.sheets.get(usize::from(sheet)));
        sheet.map_or_else(
            || self.study.describe(place),
            |sheet| {
                Message::new("place-on-sheet").with("sheet", sheet).with("place", place.describe()).into()
            },
        )
    }

    /// The old and the new value of a rating that a cycle's own action makes better.
    fn drop_in(
        &self,
        axis: Axis,
        before: &Score,
        cycle: &Cycle,
        link: &Link,
    ) -> Option<(Axis, Argument, Argument)> {
        link.actions[cycle.action].rating(axis)?;
        let is_better = cycle.after.weight(self.method(), axis)? < before.weight(self.method(), axis)?;
        is_better.then_some((
            axis,
            self.show(axis, before.ratings[axis]?),
            self.show(axis, cycle.after.ratings[axis]?),
        ))
    }

    /// An item by its name, and the root as the whole.
    fn item_name(&self, item: ItemId) -> Argument {
        let name = &self.study.items[item].name;
        if name.is_empty() {
            Message::new("whole-study").into()
        } else {
            Message::new("quoted").with("text", name).into()
        }
    }

    fn show(&self, axis: Axis, value: f64) -> Argument {
        self.method().scale(axis).map_or(value.into(), |scale| scale.show(value))
    }
}
