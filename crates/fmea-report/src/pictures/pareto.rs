//! The largest scores as bars, with the limit.

use fmea_analysis::Row;
use fmea_document::canvas::{Paint, WHITE};
use fmea_document::text::{ALARM, QUIET};
use fmea_locale::Message;
use fmea_model::method::Measure;
use fmea_model::{Cause, Gate};
use foldhash::HashSet;

use super::bars::{Bar, Bars, CUMULATIVE, Entry};
use super::failures::{criteria, full_cause, verdict_name};
use super::footer::{Footer, Sign};
use super::{Drawing, Fit};
use crate::Report;

const USUAL_BARS: usize = 20;
const MOST_BARS: usize = 60;

pub(super) fn draw(report: &Report<'_>, fit: Fit) -> Result<Drawing, Message> {
    let (study, analysis, bars) = (report.study, report.analysis, Bars::of(report)?);
    let mut rows: Vec<(&Row, f64)> =
        analysis.ranked().filter_map(|row| Some((row, bars.value(&row.score)?))).collect();
    let unscored = analysis.rows.len() - rows.len();
    rows.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mode = |row: &Row| study.links[row.link].mode;
    let repeats_mode = |row: &Row| {
        let is_own = bars.measure == Measure::Risk && study.links[row.link].probability.is_some();
        !is_own && analysis.rates.repeats_mode(study, row.link)
    };
    let is_whole_mode = |row: &Row| bars.measure == Measure::ModeCriticality && repeats_mode(row);
    let mut seen = HashSet::default();
    rows.retain(|(row, value)| !is_whole_mode(row) || seen.insert((mode(row), value.to_bits())));
    // Ratings are ranks, which have no sum. Nor have failures that are counted on two levels or must coincide.
    let mut seen = HashSet::default();
    let adds_up = bars.measure.is_amount()
        && rows.iter().all(|(row, _)| {
            study.modes[mode(row)].gate == Gate::Or
                && !matches!(study.links[row.link].cause, Cause::Mode(_))
                && (!repeats_mode(row) || seen.insert(mode(row)))
        });
    let total =
        Some(rows.iter().map(|(_, value)| value).sum::<f64>()).filter(|total| adds_up && total.is_normal());

    let needs_action = |(row, _): &(&Row, f64)| row.verdict.needs_action == Some(true);
    let needed = rows.iter().rposition(needs_action).map_or(0, |last| last + 1);
    let (mut footer, mut entries, mut sum) = (Footer::default(), Vec::new(), 0.0);
    for (row, value) in rows.iter().take(needed.clamp(USUAL_BARS, MOST_BARS)) {
        let paint = match row.verdict.needs_action {
            Some(true) => Paint::fill(ALARM),
            Some(false) => Paint::fill("#b4c1d5"),
            None => Paint::fill(WHITE).edged(QUIET, 0.7),
        };
        footer.explain(Sign::Area(paint), verdict_name(report, row.verdict.needs_action));
        let cause = if is_whole_mode(row) { Cause::Unnamed } else { study.links[row.link].cause };
        let bar = Bar { value: *value, text: bars.show(&row.score), paint };
        sum += value;
        entries.push(Entry {
            cumulative: total.map(|total| sum / total),
            ..Entry::new(report, mode(row), &full_cause(study, cause), vec![bar])
        });
    }
    footer.note(criteria(report));
    if total.is_some() {
        footer.explain(Sign::Line(CUMULATIVE), report.words.label("chart-cumulative"));
    } else if bars.measure.is_amount() && !adds_up {
        footer.note(report.words.label("chart-no-sum"));
    }
    if unscored > 0 {
        footer.note(report.say(Message::new("chart-unscored").with("count", unscored)));
    }
    let (blocks, shown) = bars.draw(&entries, &mut footer, fit, needed);
    if shown < rows.len() {
        let note = Message::new("chart-highest").with("shown", shown).with("count", rows.len());
        footer.note(
            report.say(note.with("needing", rows[shown..].iter().filter(|row| needs_action(row)).count())),
        );
    }
    let title = report.say(Message::new("chart-pareto").with("measure", bars.measure.label()));
    Ok(Drawing { title, blocks, footer })
}
