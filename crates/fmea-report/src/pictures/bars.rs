//! Rows of a study as named bars on one scale, with the limit.

use fmea_analysis::{Row, Score};
use fmea_document::canvas::{Anchor, BODY, Canvas, NAVY, NOTE, Paint, RULE, Rect, SMALL, WASH, WHITE};
use fmea_document::label::Label;
use fmea_document::text::QUIET;
use fmea_locale::Message;
use fmea_model::ModeId;
use fmea_model::method::{Measure, Worst};
use fmea_model::words::capitalised;

use super::failures::full_name;
use super::footer::{Footer, LIMIT};
use super::ruler::Ruler;
use super::{Fit, WIDTH, runs};
use crate::Report;

pub(super) const CUMULATIVE: Paint = Paint::line(NAVY, 1.0);

const MOST_SHEETS: usize = 4;
const HEAD: f64 = 13.0;
const FOOT: f64 = 24.0;
const WIDEST_LABEL: f64 = 390.0;
const SHARES_WIDTH: f64 = 120.0;

pub(super) struct Bar {
    pub(super) value: f64,
    pub(super) text: String,
    pub(super) paint: Paint,
}

pub(super) struct Entry {
    pub(super) label: Label,
    pub(super) bars: Vec<Bar>,
    /// The share of the total that this entry and those above it make up.
    pub(super) cumulative: Option<f64>,
}

impl Entry {
    pub(super) fn new(report: &Report<'_>, mode: ModeId, cause: &str, bars: Vec<Bar>) -> Self {
        let label =
            Label::new(WIDEST_LABEL).with(&full_name(report.study, mode), BODY, 3).with(cause, NOTE, 3);
        Self { label, bars, cumulative: None }
    }

    fn pitch(&self) -> f64 {
        if self.bars.len() == 1 { 14.0 } else { 10.0 }
    }

    fn height(&self) -> f64 {
        self.label.height().max(self.pitch() * self.bars.len() as f64) + 5.0
    }
}

pub(super) struct Bars<'a> {
    report: &'a Report<'a>,
    pub(super) measure: Measure,
}

impl<'a> Bars<'a> {
    /// A class has no length, so bars then show the criticality, or else the product of the ratings.
    pub(super) fn of(report: &'a Report<'a>) -> Result<Self, Message> {
        let (rows, rank_by) = (&report.analysis.rows, report.study.method.rank_by);
        let has_rates = rows.iter().all(|row| row.rank.is_none() || row.score.criticality.is_some());
        let measures = [
            Measure::NUMERIC.contains(&rank_by).then_some(rank_by),
            (rank_by == Measure::Plot).then_some(Measure::Risk),
            has_rates.then_some(Measure::ModeCriticality),
            Some(Measure::Rpn),
        ];
        let mut all = measures.into_iter().flatten().map(|measure| Self { report, measure });
        let has_values = |bars: &Self| rows.iter().any(|row: &Row| bars.value(&row.score).is_some());
        all.find(has_values).ok_or(Message::new("chart-no-scores"))
    }

    pub(super) fn value(&self, score: &Score) -> Option<f64> {
        score.value(&self.report.study.method, self.measure).filter(|value| value.is_finite())
    }

    /// The value, and the class where the study ranks by one.
    pub(super) fn show(&self, score: &Score) -> String {
        let (report, rank_by) = (self.report, self.report.study.method.rank_by);
        let value =
            self.value(score).map_or("?".into(), |value| report.words.argument(&self.measure.show(value)));
        match report.measure(score, rank_by) {
            class if rank_by == self.measure || class.is_empty() => value,
            letter if rank_by == Measure::Ap => format!("{value} · {} {letter}", report.say(rank_by.label())),
            class => format!("{value} · {class}"),
        }
    }

    /// The sheets that the first `needed` entries take, and the number of entries on them. `entries` is not empty.
    pub(super) fn draw(
        &self,
        entries: &[Entry],
        footer: &mut Footer,
        fit: Fit,
        needed: usize,
    ) -> (Vec<Canvas>, usize) {
        let (report, method) = (self.report, &self.report.study.method);
        if self.measure != method.rank_by {
            let note = Message::new("chart-stand-in").with("rank", method.rank_by.label());
            footer.note(report.say(note.with("measure", self.measure.label())));
        }
        if self.measure != Measure::ModeCriticality
            && method.axes().any(|(_, scale)| scale.worst == Worst::Min)
        {
            footer.note(report.words.label("chart-reversed"));
        }
        let bars = || entries.iter().flat_map(|entry| &entry.bars);
        let start = entries.iter().map(|entry| entry.label.used_width()).fold(120.0, f64::max) + 8.0;
        let texts = bars().map(|bar| BODY.bold(true).width(&bar.text)).fold(20.0, f64::max).min(190.0);
        let end = WIDTH - if entries[0].cumulative.is_some() { SHARES_WIDTH } else { 0.0 };
        let values = bars().map(|bar| bar.value).chain(method.limits.on(self.measure));
        let ruler = Ruler::holding(values, false).between(start, end - texts - 6.0);
        let mut sheets = runs(entries, fit.safe_room(footer) - HEAD - FOOT, |entry| entry.height());
        let (mut count, mut covered) = (1, sheets[0].len());
        while covered < needed && count < sheets.len().min(MOST_SHEETS) {
            (count, covered) = (count + 1, covered + sheets[count].len());
        }
        sheets.truncate(count);
        (sheets.iter().map(|entries| self.sheet(entries, ruler, end)).collect(), covered)
    }

    fn sheet(&self, entries: &[&Entry], ruler: Ruler, end: f64) -> Canvas {
        let bottom = HEAD + entries.iter().map(|entry| entry.height()).sum::<f64>();
        let mut canvas = Canvas::new(WIDTH, bottom + FOOT);
        self.scale(&mut canvas, ruler, bottom);
        let limit = self.report.study.method.limits.on(self.measure).map(|limit| ruler.place(limit));
        let (mut top, mut shares) = (HEAD, Vec::new());
        for entry in entries {
            let middle = top + entry.height() / 2.0;
            canvas.line(&[(0.0, top), (ruler.ends.0, top)], Paint::line(WASH, 0.6));
            canvas.titled(&entry.label.whole_text(), |canvas| {
                entry.label.draw_lines(canvas, (0.0, middle - entry.label.height() / 2.0), Anchor::Start);
                for (index, bar) in entry.bars.iter().enumerate() {
                    let y = middle + (index as f64 - (entry.bars.len() - 1) as f64 / 2.0) * entry.pitch();
                    let (start, tip, thickness) = (ruler.ends.0, ruler.place(bar.value), entry.pitch() - 2.0);
                    canvas.rect(Rect::new(start, y - thickness / 2.0, tip - start, thickness), bar.paint);
                    let font = if entry.bars.len() == 1 { BODY.bold(true) } else { SMALL };
                    let is_crossed = |limit: &f64| (tip..tip + font.width(&bar.text) + 5.0).contains(limit);
                    let x = limit.filter(is_crossed).unwrap_or(tip) + 3.0;
                    let text = font.cut(&bar.text, end - x);
                    // It hides the rules that would run through the text.
                    let backing = Rect::new(x - 1.0, y - 4.5, font.width(&text) + 2.0, 9.0);
                    canvas.polygon(&backing.corners(), Paint::fill(WHITE));
                    canvas.text((x, y), &text, font, Anchor::Start);
                }
            });
            shares.extend(entry.cumulative.map(|share| (share, middle)));
            top += entry.height();
        }
        if let Some(x) = limit {
            // On white, so that it can be followed across dark bars.
            for paint in [Paint::line(WHITE, 0.9), LIMIT] {
                canvas.line(&[(x, HEAD - 2.0), (x, bottom)], paint);
            }
        }
        if !shares.is_empty() {
            self.cumulative(&mut canvas, &shares, bottom);
        }
        canvas
    }

    fn scale(&self, canvas: &mut Canvas, ruler: Ruler, bottom: f64) {
        let (report, mut free_from) = (self.report, 0.0);
        for tick in ruler.ticks() {
            let (x, text) = (ruler.place(tick), report.words.number(tick));
            canvas.line(
                &[(x, HEAD), (x, bottom + 2.0)],
                Paint::line(if tick == 0.0 { QUIET } else { RULE }, 0.4),
            );
            if x - NOTE.width(&text) / 2.0 > free_from {
                canvas.text((x, bottom + 8.0), &text, NOTE, Anchor::Middle);
                free_from = x + NOTE.width(&text) / 2.0 + 3.0;
            }
        }
        let name = capitalised(&report.say(self.measure.label()));
        canvas.text((ruler.ends.0.midpoint(ruler.ends.1), bottom + 19.0), &name, BODY, Anchor::Middle);
        if let Some(limit) = report.study.method.limits.on(self.measure) {
            let (x, text) =
                (ruler.place(limit), report.say(Message::new("chart-limit").with("limit", limit)));
            canvas.text((x.min(WIDTH - BODY.width(&text) / 2.0), 5.0), &text, BODY, Anchor::Middle);
        }
    }

    /// In a panel of its own, where it crosses no bar and no number.
    fn cumulative(&self, canvas: &mut Canvas, shares: &[(f64, f64)], bottom: f64) {
        let words = self.report.words;
        let x = |share: f64| WIDTH - SHARES_WIDTH + 10.0 + share * (SHARES_WIDTH - 52.0);
        for tick in [0.0, 0.5, 1.0] {
            canvas.line(&[(x(tick), HEAD), (x(tick), bottom + 2.0)], Paint::line(RULE, 0.4));
            canvas.text((x(tick), bottom + 8.0), &words.percent(tick), NOTE, Anchor::Middle);
        }
        let points: Vec<(f64, f64)> = shares.iter().map(|(share, y)| (x(*share), *y)).collect();
        canvas.line(&points, CUMULATIVE);
        for (point, (share, y)) in points.iter().zip(shares) {
            canvas.circle(*point, 1.8, Paint::fill(NAVY));
            canvas.text((WIDTH, *y), &words.percent(*share), NOTE, Anchor::End);
        }
    }
}
