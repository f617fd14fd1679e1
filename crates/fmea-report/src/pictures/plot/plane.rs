//! The axes of the criticality plot, and the rows' places on them.

use fmea_analysis::{Row, Score};
use fmea_document::canvas::{Anchor, BODY, Canvas, NOTE, Paint, Rect};
use fmea_document::label::Label;
use fmea_document::text::QUIET;
use fmea_locale::Message;
use fmea_model::Axis;
use fmea_model::method::Scale;
use fmea_model::words::capitalised;

use crate::Report;
use crate::pictures::ruler::Ruler;

/// What the axes and their names take at the left and below.
pub(super) const MARGIN: (f64, f64) = (56.0, 34.0);

pub(super) struct Plane<'a> {
    pub(super) x: Ruler,
    pub(super) y: Ruler,
    /// The rows that have a place, the worst first, each with its consequence and likelihood.
    pub(super) points: Vec<(&'a Row, f64, f64)>,
    /// Where the consequence is a rating with steps.
    steps: Option<&'a Scale>,
    names: [Message; 2],
}

impl<'a> Plane<'a> {
    /// The method's plot; without one, the two factors of the risk.
    pub(super) fn of(report: &Report<'a>) -> Self {
        let (method, rows) = (&report.study.method, &report.analysis.rows);
        let any = |has: fn(&Score) -> Option<f64>| rows.iter().any(|row| has(&row.score).is_some());
        let has_loss = any(|score| score.loss);
        let factors = |score: &Score| match method.plot {
            Some(_) => score.plot_point(method),
            // Money and ratings cannot share an axis.
            None => score.risk_factors(method).filter(|_| score.loss.is_some() == has_loss),
        };
        let placed = report.analysis.ranked().filter_map(|row| factors(&row.score).map(|(x, y)| (row, x, y)));
        let mut points: Vec<_> = placed.collect();
        let (xs, ys) = (|| points.iter().map(|point| point.1), || points.iter().map(|point| point.2));
        let steps = method
            .scale(Axis::Severity)
            .filter(|scale| !has_loss && !scale.continuous && scale.max - scale.min < 16.0);
        let (x, y) = match &method.plot {
            Some(plot) => {
                let ruler = |min: f64, max: f64, is_log: bool, values: Vec<f64>| {
                    let own = Ruler { min, max, is_log, ends: (0.0, 1.0) };
                    let beyond = values
                        .into_iter()
                        .filter(|value| own.can_show(*value) && !(min..=max).contains(value));
                    let beyond: Vec<f64> = beyond.collect();
                    if beyond.is_empty() {
                        own
                    } else {
                        Ruler::holding(beyond.into_iter().chain([min, max]), is_log)
                    }
                };
                let (c, l) = (&plot.consequence, &plot.likelihood);
                (
                    ruler(c.min.value, c.max.value, c.log, xs().collect()),
                    ruler(l.min.value, l.max.value, l.log, ys().collect()),
                )
            }
            None => {
                let on_steps = steps.map(|scale| {
                    let (min, max) =
                        (xs().fold(scale.min, f64::min) - 0.5, xs().fold(scale.max, f64::max) + 0.5);
                    Ruler { min, max, is_log: false, ends: (0.0, 1.0) }
                });
                let x = on_steps.unwrap_or(Ruler::holding(xs(), has_loss));
                // The curve of the limit shows even where all rows are far from it.
                let curve_end = method.limits.risk_above.map(|limit| (limit / x.max).min(1.0));
                (x, Ruler::holding(ys().chain(curve_end), true))
            }
        };
        points.retain(|point| x.can_show(point.1) && y.can_show(point.2));
        let likelihood = match method.plot {
            None if any(|score| score.undetected) => "chart-undetected",
            _ if any(|score| score.probability) => "evidence-probability",
            _ => "field-occurrence",
        };
        let currency = report.study.plan.currency.as_str();
        let loss = Message::new("chart-loss")
            .with("currency", currency)
            .with("count", usize::from(!currency.is_empty()));
        let names = [if has_loss { loss } else { Message::new("field-severity") }, Message::new(likelihood)];
        Self { x, y, points, steps: steps.filter(|_| !x.is_log), names }
    }

    pub(super) fn fit(&mut self, frame: Rect) {
        (self.x, self.y) = (self.x.between(frame.x, frame.right()), self.y.between(frame.bottom(), frame.y));
    }

    /// The line through the least likelihood for each consequence, exact at the given consequences.
    pub(super) fn curve(
        &self,
        corners: impl Iterator<Item = f64>,
        likelihood: impl Fn(f64) -> f64,
    ) -> Vec<(f64, f64)> {
        const SAMPLES: u16 = 240;
        let (left, right) = self.x.ends;
        let even =
            (0..=SAMPLES).map(|at| self.x.value(left + (right - left) * f64::from(at) / f64::from(SAMPLES)));
        let corners = corners.filter(|corner| (self.x.min..=self.x.max).contains(corner));
        let mut values: Vec<f64> =
            even.chain(corners.flat_map(|corner| [corner * (1.0 - 1e-9), corner])).collect();
        values.sort_by(f64::total_cmp);
        values.into_iter().map(|value| (self.x.place(value), self.y.place(likelihood(value)))).collect()
    }

    pub(super) fn draw_axes(&self, report: &Report<'_>, canvas: &mut Canvas, frame: Rect) {
        let (words, rule) = (report.words, Paint::line("#b4bbc7", 0.3));
        let ticks: Vec<(f64, String)> = match self.steps {
            Some(scale) => scale
                .values()
                .map(|value| (scale.weight(value), words.argument(&scale.show(value))))
                .collect(),
            None => self.x.ticks().into_iter().map(|tick| (tick, words.number(tick))).collect(),
        };
        let width = (frame.width / ticks.len() as f64).min(2.0 * MARGIN.0);
        for (tick, text) in
            ticks.iter().filter(|(tick, _)| (self.x.min * 0.999..=self.x.max * 1.001).contains(tick))
        {
            let x = self.x.place(*tick);
            canvas.line(&[(x, frame.y), (x, frame.bottom() + 2.0)], rule);
            Label::new(width).with(text, NOTE, 2).draw_lines(
                canvas,
                (x, frame.bottom() + 4.0),
                Anchor::Middle,
            );
        }
        for tick in self.y.ticks() {
            let y = self.y.place(tick);
            canvas.line(&[(frame.x - 2.0, y), (frame.right(), y)], rule);
            canvas.text(
                (frame.x - 5.0, y),
                &NOTE.cut(&words.number(tick), MARGIN.0 - 16.0),
                NOTE,
                Anchor::End,
            );
        }
        canvas.rect(frame, Paint::line(QUIET, 0.6));
        let [across, upward] =
            self.names.each_ref().map(|name| BODY.cut(&capitalised(&words.text(name)), frame.height));
        canvas.text((frame.middle().0, frame.bottom() + MARGIN.1 - 6.0), &across, BODY, Anchor::Middle);
        canvas.upright_text((5.0, frame.middle().1), &upward, BODY);
    }
}
