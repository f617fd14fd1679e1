//! The ratings and scores of one row of a form, and what keeps them live in a workbook.

use std::sync::Arc;

use fmea_analysis::{Score, is_over_limit};
use fmea_document::{Alarm, Cell, Column, Formula, Lookup, Steps, Tone, Value};
use fmea_locale::Catalogue;
use fmea_model::Axis;
use fmea_model::method::{Measure, Method, Priority, Scale, Worst};

use super::worksheet::{Filler, Line};
use crate::form::Content;

const RATINGS: [[Content; 3]; 2] = [
    [Content::Severity, Content::Occurrence, Content::Detection],
    [Content::NewSeverity, Content::NewOccurrence, Content::NewDetection],
];

const PRIORITY_TONES: Alarm = Alarm::Words(&[("H", Tone::Alarm), ("M", Tone::Caution)]);

enum Scored {
    Rating(Axis),
    Measure(Measure),
}

fn scored(content: Content, method: &Method) -> Option<Scored> {
    Some(match content {
        Content::Severity | Content::NewSeverity => Scored::Rating(Axis::Severity),
        Content::Occurrence | Content::NewOccurrence | Content::Likelihood => {
            Scored::Rating(Axis::Occurrence)
        }
        Content::Detection | Content::NewDetection => Scored::Rating(Axis::Detection),
        Content::Rpn | Content::NewRpn => Scored::Measure(Measure::Rpn),
        Content::Priority | Content::NewPriority => Scored::Measure(Measure::Ap),
        Content::Score | Content::NewScore => Scored::Measure(method.rank_by),
        _ => return None,
    })
}

pub(super) fn has_words(scale: &Scale) -> bool {
    !scale.continuous
        && scale.values().all(|value| scale.step(value).is_some_and(|step| step.label().is_some()))
}

fn alarm(scored: &Scored, method: &Method) -> Option<Alarm> {
    let is_plain = |(_, scale): (Axis, &Scale)| scale.worst == Worst::Max;
    match scored {
        Scored::Rating(Axis::Severity) => {
            let (from, scale) = method.limits.severity_from.zip(method.scale(Axis::Severity))?;
            (!has_words(scale)).then_some(if scale.worst == Worst::Max {
                Alarm::AtLeast(from)
            } else {
                Alarm::AtMost(from)
            })
        }
        Scored::Rating(_) => None,
        Scored::Measure(Measure::Ap) => Some(PRIORITY_TONES),
        // On a reversed scale the limit is not on the product as it is written.
        Scored::Measure(measure) => {
            method.limits.on(*measure).filter(|_| method.axes().all(is_plain)).map(Alarm::Above)
        }
    }
}

fn priority_table(words: &Catalogue) -> Arc<Lookup> {
    Arc::new(Lookup {
        name: "AP",
        title: words.label("sheet-priority"),
        note: words.label("priority-sheet-note"),
        titles: Axis::ALL.map(Axis::letter),
        steps: 10,
        word: |[s, o, d]| Priority::of(s, o, d).map(Priority::letter),
        alarm: Some(PRIORITY_TONES),
    })
}

impl<'a> Filler<'a> {
    pub(super) fn score_cell(&self, content: Content, line: &Line<'a>) -> Option<Cell> {
        let (report, method) = (&self.report, &self.report.study.method);
        let scored = scored(content, method)?;
        let cycle = line.row.cycles.last().filter(|_| content.is_forecast());
        let Some(score): Option<&Score> =
            (if content.is_forecast() { cycle.map(|cycle| &cycle.after) } else { Some(line.score) })
        else {
            return Some(Cell::default());
        };
        let (value, tone) = match scored {
            Scored::Rating(axis) => {
                let value = match score.ratings[axis].zip(method.scale(axis)) {
                    Some((_, scale)) if has_words(scale) => report.rating(score, axis).into(),
                    Some((value, _)) => Value::Number(value),
                    None if content.is_forecast() => Value::Empty,
                    None => {
                        let probability =
                            score.probability.filter(|_| content == Content::Likelihood).map(Value::Rounded);
                        self.written(line.row, axis).map(Value::from).or(probability).unwrap_or_default()
                    }
                };
                let from =
                    method.limits.severity_from.zip(method.scale(axis)).filter(|_| axis == Axis::Severity);
                let is_severe =
                    from.is_some_and(|(from, scale)| score.weight(method, axis) >= Some(scale.weight(from)));
                (value, if is_severe { Tone::Alarm } else { Tone::Plain })
            }
            Scored::Measure(Measure::Ap) => {
                let tone = match score.priority(method) {
                    Some(Priority::H) => Tone::Alarm,
                    Some(Priority::M) => Tone::Caution,
                    _ => Tone::Plain,
                };
                (report.measure(score, Measure::Ap).into(), tone)
            }
            Scored::Measure(measure) => {
                let number = |number: Option<f64>| number.map_or(Value::Empty, Value::Number);
                let value = match measure {
                    Measure::Rpn => number(score.rpn(method)),
                    Measure::Arpn => number(score.arpn(method)),
                    Measure::Criticality => number(score.value(method, measure)),
                    Measure::ModeCriticality | Measure::Risk => {
                        score.value(method, measure).map_or(Value::Empty, Value::Rounded)
                    }
                    _ => report.measure(score, measure).into(),
                };
                let is_over = match method.limits.on(measure) {
                    Some(limit) => score.value(method, measure) > Some(limit * (1.0 + 1e-12)),
                    None => measure == method.rank_by && is_over_limit(method, score) == Some(true),
                };
                let tone = if is_over && value != Value::Empty { Tone::Alarm } else { Tone::Plain };
                (value, tone)
            }
        };
        Some(Cell {
            value,
            tone,
            continues: false,
            is_forecast: cycle.is_some_and(|cycle| !cycle.is_achieved),
        })
    }

    /// `contents` has, for each column of the table, what it shows if that is one thing.
    pub(super) fn make_live(&self, column: &mut Column, content: Content, contents: &[Option<Content>]) {
        let method = &self.report.study.method;
        let Some(scored) = scored(content, method) else { return };
        column.alarm = alarm(&scored, method);
        let position = |axis: Axis| {
            let wanted = RATINGS[usize::from(content.is_forecast())][axis as usize];
            let is_it = |shown: &Option<Content>| {
                *shown == Some(wanted) || wanted == Content::Occurrence && *shown == Some(Content::Likelihood)
            };
            contents
                .iter()
                .position(is_it)
                .filter(|_| method.scale(axis).is_some_and(|scale| !has_words(scale)))
        };
        let operands = || {
            method
                .axes()
                .map(|(axis, _)| position(axis))
                .collect::<Option<Vec<usize>>>()
                .filter(|operands| operands.len() > 1)
        };
        match scored {
            Scored::Rating(axis) => {
                column.steps = method.scale(axis).map(|scale| match has_words(scale) {
                    true => Steps::Words(
                        scale.values().map(|value| self.report.words.argument(&scale.show(value))).collect(),
                    ),
                    false => Steps::Range { min: scale.min, max: scale.max, is_whole: !scale.continuous },
                });
                // A word needs more room than a number.
                if let Some(Steps::Words(words)) = &column.steps {
                    let longest =
                        words.iter().flat_map(|word| word.split(' ')).map(|word| word.chars().count()).max();
                    column.width = column.width.max(longest.unwrap_or(0).min(18) as f64);
                }
            }
            Scored::Measure(Measure::Rpn) => column.formula = operands().map(Formula::Product),
            Scored::Measure(Measure::Arpn) => column.formula = operands().map(Formula::Sum),
            Scored::Measure(Measure::Ap) if method.has_action_priority() => {
                let ratings = operands().and_then(|operands| operands.try_into().ok());
                column.formula =
                    ratings.map(|ratings| Formula::Lookup(ratings, priority_table(self.report.words)));
            }
            Scored::Measure(_) => {}
        }
    }
}
