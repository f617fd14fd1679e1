//! How many rows fall on each pair of severity and occurrence.

use fmea_model::Axis;
use fmea_model::method::Scale;
use fmea_model::words::capitalised;
use maud::{Markup, html};

use crate::Report;

/// The steps of a scale from the best to the worst, or ten equal parts of a finer one.
struct Bins<'a> {
    scale: &'a Scale,
    count: usize,
    is_exact: bool,
}

impl<'a> Bins<'a> {
    fn of(scale: &'a Scale) -> Self {
        let is_exact = !scale.continuous && scale.max - scale.min <= 12.0;
        Self { scale, count: if is_exact { (scale.max - scale.min) as usize + 1 } else { 10 }, is_exact }
    }

    fn step(&self) -> f64 {
        if self.is_exact { 1.0 } else { (self.scale.max - self.scale.min) / self.count as f64 }
    }

    fn index(&self, value: f64) -> usize {
        let steps = ((self.scale.weight(value) - self.scale.min) / self.step() - 1e-9).ceil();
        (steps.max(0.0) as usize).saturating_sub(usize::from(!self.is_exact)).min(self.count - 1)
    }

    fn label(&self, report: &Report<'_>, index: usize) -> String {
        let value =
            self.scale.weight(self.scale.min + (index + usize::from(!self.is_exact)) as f64 * self.step());
        report.words.argument(&self.scale.show(value))
    }
}

pub(super) fn chart(report: &Report<'_>) -> Markup {
    let method = &report.study.method;
    let (Some(severity), Some(occurrence)) = (method.scale(Axis::Severity), method.scale(Axis::Occurrence))
    else {
        return html! {};
    };
    let (columns, rows) = (Bins::of(severity), Bins::of(occurrence));
    let mut cells = vec![vec![(0usize, false); columns.count]; rows.count];
    for row in &report.analysis.rows {
        if let [Some(s), Some(o), _] = row.score.ratings.0 {
            let (count, needs_action) = &mut cells[rows.index(o)][columns.index(s)];
            *count += 1;
            *needs_action |= row.verdict.needs_action == Some(true);
        }
    }
    let name = |axis: Axis| capitalised(&report.words.argument(&axis.into()));
    html! {
        figure.map {
            h2 { (report.words.label("chart-map")) }
            div.frame {
                span.side { (name(Axis::Occurrence)) " →" }
                table {
                    @for (index, row) in cells.iter().enumerate().rev() { tr {
                        th { (rows.label(report, index)) }
                        @for (count, needs_action) in row {
                            @if *count == 0 { td {} } @else { td class=(if *needs_action { "alarm" } else { "plain" }) { (count) } }
                        }
                    } }
                    tr { th {} @for index in 0..columns.count { th { (columns.label(report, index)) } } }
                }
            }
            p.below { (name(Axis::Severity)) " →" }
            figcaption { (report.words.label("chart-map-key")) }
        }
    }
}
