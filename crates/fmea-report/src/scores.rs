//! Scores as JSON, for the commands and the server alike.

use fmea_analysis::{Analysis, Finding, Level, Row, Score, due_date, is_overdue, kind_of};
use fmea_model::draft::Built;
use fmea_model::method::{Measure, Method};
use fmea_model::{Action, ActionKind, NodeId, Text};
use jiff::civil::Date;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Report;
use crate::json::Number;

#[derive(PartialEq, Serialize, JsonSchema)]
pub struct Ratings {
    severity: Option<Number>,
    occurrence: Option<Number>,
    detection: Option<Number>,
    rpn: Option<Number>,
    arpn: Option<Number>,
    action_priority: Option<&'static str>,
    /// The value of the ranking measure, where that is a number.
    score: Option<Number>,
    risk: Option<Number>,
    /// The id of the class in the matrix, or of the zone in the plot.
    #[schemars(with = "Option<String>")]
    class: Option<Text>,
    /// In a served study, the value of the ranking measure where that is no number.
    #[serde(skip_serializing_if = "Option::is_none")]
    grade: Option<Grade>,
}

/// An Action Priority, a class of the matrix or a zone of the plot.
#[derive(PartialEq, Serialize, JsonSchema)]
struct Grade {
    name: String,
    /// Its place among those of the method, from 1 for the mildest.
    place: usize,
}

impl Ratings {
    pub fn of(method: &Method, score: &Score) -> Self {
        let [severity, occurrence, detection] = score.ratings.0.map(|rating| rating.map(Number));
        let in_plot = || Some(&method.plot.as_ref()?.zones[score.plot_zone(method)?].class);
        let in_matrix = || Some(&method.matrix.as_ref()?.classes[score.matrix_class(method)?]);
        Self {
            severity,
            occurrence,
            detection,
            rpn: score.rpn(method).map(Number),
            arpn: score.arpn(method).map(Number),
            action_priority: score.priority(method).map(|priority| priority.letter()),
            score: score.measure(method).filter(|_| Measure::NUMERIC.contains(&method.rank_by)).map(Number),
            risk: score.risk(method).map(Number),
            class: if method.rank_by == Measure::Plot { in_plot() } else { in_matrix() }
                .map(|class| class.id.clone()),
            grade: None,
        }
    }
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub struct Summary {
    rows: usize,
    pub(crate) needs_action: usize,
    pub(crate) unranked: usize,
    errors: usize,
    warnings: usize,
}

impl Summary {
    pub fn of(analysis: &Analysis) -> Self {
        Self {
            rows: analysis.rows.len(),
            needs_action: analysis.rows.iter().filter(|row| row.verdict.needs_action == Some(true)).count(),
            unranked: analysis.rows.iter().filter(|row| row.rank.is_none()).count(),
            errors: analysis.count(Level::Error),
            warnings: analysis.count(Level::Warning),
        }
    }
}

/// The results for one node of a served study. One with neither scores nor findings has lost them.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "NodeResults")]
pub struct NodeReport {
    node: NodeId,
    /// For a cause, or for a mode that has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<RowScores>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    findings: Vec<NodeFinding>,
}

#[derive(Serialize, JsonSchema)]
struct RowScores {
    ranked: Ratings,
    /// The ratings before any action, where the ranked ones differ.
    #[serde(skip_serializing_if = "Option::is_none")]
    first: Option<Ratings>,
    /// After each action that gives new ratings: those done, and then the forecasts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    after: Vec<After>,
    /// Every action of the row, in its order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    actions: Vec<ActionState>,
    needs_action: Option<bool>,
    why: Option<String>,
    /// Rows rank by these numbers, the highest first, and then by their order. Without the first, a row has no rank.
    rank_key: [Option<Number>; 5],
    #[serde(skip_serializing_if = "Option::is_none")]
    failure_rate: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    criticality: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    probability: Option<Number>,
}

#[derive(Serialize, JsonSchema)]
struct After {
    action: NodeId,
    ratings: Ratings,
    achieved: bool,
    needs_action: Option<bool>,
}

/// What an action's texts mean.
#[derive(Clone, PartialEq, Serialize, JsonSchema)]
pub struct ActionState {
    action: NodeId,
    /// False for an entry that only says "none", or only holds ratings.
    is_real: bool,
    /// It is real, and neither done nor dropped.
    is_open: bool,
    is_overdue: bool,
    /// The date in its `due`, as `2027-03-15`, if one can be read there.
    date: Option<String>,
    /// As the study gives it, or else as its new ratings show.
    kind: Option<ActionKind>,
}

impl ActionState {
    /// One for each action of the row, in their order.
    pub fn of_row(built: &Built, row: &Row, today: Date) -> Vec<Self> {
        let state = |(index, action): (usize, &Action)| {
            let is_real = action.is_real();
            Self {
                action: action.uid.node(),
                is_real,
                is_open: is_real && action.status.is_pending(),
                is_overdue: is_real && is_overdue(action, today),
                date: due_date(action).map(|date| date.to_string()),
                kind: kind_of(&built.study, row, index),
            }
        };
        built.study.links[row.link].actions.iter().enumerate().map(state).collect()
    }
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Finding")]
struct NodeFinding {
    rule: &'static str,
    level: &'static str,
    message: String,
    hint: Option<String>,
    /// The role of the column that it is about, as `--column` names them.
    role: Option<&'static str>,
}

impl Report<'_> {
    fn grade(&self, score: &Score) -> Option<Grade> {
        let method = &self.study.method;
        if Measure::NUMERIC.contains(&method.rank_by) {
            return None;
        }
        let index = score.measure(method)? as usize;
        let name = match method.rank_by {
            Measure::Ap => score.priority(method)?.letter().to_owned(),
            _ => self.words.argument(&method.classes().get(index)?.title()),
        };
        Some(Grade { name, place: index + 1 })
    }

    /// `actions` are all those of the row.
    pub fn of_node(
        &self,
        node: &NodeId,
        row: Option<&Row>,
        actions: &[ActionState],
        findings: &[Finding],
    ) -> NodeReport {
        let method = &self.study.method;
        let ratings = |score: &Score| Ratings { grade: self.grade(score), ..Ratings::of(method, score) };
        let scores = |row: &Row| RowScores {
            ranked: ratings(&row.score),
            first: (row.first != row.score).then(|| ratings(&row.first)),
            after: (row.cycles.iter())
                .map(|cycle| After {
                    action: actions[cycle.action].action.clone(),
                    ratings: ratings(&cycle.after),
                    achieved: cycle.is_achieved,
                    needs_action: fmea_analysis::needs_action(method, &cycle.after),
                })
                .collect(),
            actions: actions.to_vec(),
            needs_action: row.verdict.needs_action,
            why: row.verdict.needs_action.map(|_| self.why(row)),
            rank_key: row.rank_key(method).map(|key| key.is_finite().then_some(Number(key.into()))),
            failure_rate: row.score.failure_rate.map(Number),
            criticality: row.score.criticality.map(Number),
            probability: row.score.probability.map(Number),
        };
        let finding = |finding: &Finding| NodeFinding {
            rule: finding.rule,
            level: finding.level.name(),
            message: self.words.text(&finding.message),
            hint: self.words.hint(&finding.message),
            role: finding.place.field.map(fmea_model::Field::name),
        };
        NodeReport {
            node: node.clone(),
            row: row.map(scores),
            findings: findings.iter().map(finding).collect(),
        }
    }
}
