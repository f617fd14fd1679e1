//! Each row's first score against those after its actions.

use fmea_analysis::{Row, Score};
use fmea_document::canvas::{NAVY, Paint, WHITE};
use fmea_locale::Message;
use fmea_model::Axis;

use super::bars::{Bar, Bars, Entry};
use super::failures::full_cause;
use super::footer::{Footer, Sign};
use super::{Drawing, Fit};
use crate::Report;

const MOST_ROWS: usize = 100;

const FIRST: (&str, Paint) = ("chart-first", Paint::fill("#c3cad6"));
const ACHIEVED: (&str, Paint) = ("chart-achieved", Paint::fill(NAVY));
const FORECAST: (&str, Paint) = ("chart-forecast", Paint::fill(WHITE).edged(NAVY, 0.8).dashed());

pub(super) fn draw(report: &Report<'_>, fit: Fit) -> Result<Drawing, Message> {
    let study = report.study;
    let mut rows: Vec<&Row> = report.analysis.ranked().filter(|row| !row.cycles.is_empty()).collect();
    if rows.is_empty() {
        return Err(Message::new("chart-no-actions"));
    }
    let (bars, mut footer) = (Bars::of(report)?, Footer::default());
    let length = |score: &Score| bars.value(score).unwrap_or_default();
    rows.sort_by(|a, b| length(&b.first).total_cmp(&length(&a.first)));
    let bar = |score: &Score, (_, paint): (&str, Paint)| {
        let ratings = Axis::ALL.map(|axis| (axis.letter(), report.rating(score, axis)));
        let known = ratings.iter().filter(|(_, rating)| !rating.is_empty() && !bars.measure.is_amount());
        let known: Vec<String> = known.map(|(letter, rating)| format!("{letter} {rating}")).collect();
        let ratings = if known.is_empty() { String::new() } else { format!(" ({})", known.join(", ")) };
        Bar { value: length(score), text: bars.show(score) + &ratings, paint }
    };
    let entry = |row: &&Row| {
        let last = |is_achieved: bool| row.cycles.iter().rfind(|cycle| cycle.is_achieved == is_achieved);
        let later = [(last(true), ACHIEVED), (last(false), FORECAST)];
        let later = later.into_iter().filter_map(|(cycle, stage)| Some(bar(&cycle?.after, stage)));
        let link = &study.links[row.link];
        Entry::new(
            report,
            link.mode,
            &full_cause(study, link.cause),
            [bar(&row.first, FIRST)].into_iter().chain(later).collect(),
        )
    };
    let entries: Vec<Entry> = rows.iter().take(MOST_ROWS).map(entry).collect();
    for (name, paint) in [FIRST, ACHIEVED, FORECAST] {
        if entries.iter().flat_map(|entry| &entry.bars).any(|bar| bar.paint == paint) {
            footer.explain(Sign::Area(paint), report.words.label(name));
        }
    }
    let is_waiting = |row: &&Row| row.cycles.is_empty() && row.verdict.needs_action == Some(true);
    let waiting = report.analysis.rows.iter().filter(is_waiting).count();
    if waiting > 0 {
        footer.note(report.say(Message::new("chart-not-rerated").with("count", waiting)));
    }
    let (blocks, shown) = bars.draw(&entries, &mut footer, fit, entries.len());
    if shown < rows.len() {
        footer.note(
            report.say(Message::new("chart-highest-first").with("shown", shown).with("count", rows.len())),
        );
    }
    let title = report.say(Message::new("chart-before-after").with("measure", bars.measure.label()));
    Ok(Drawing { title, blocks, footer })
}
