//! The comparison of two studies, on the screen and as JSON.

use std::io::{self, Write};

use anstyle::Style;
use fmea_analysis::Row;
use fmea_analysis::diff::{Detail, Diff, Difference, How, Pair, RowChange, Side, Standing};
use fmea_locale::{Argument, Message};
use fmea_model::Kind;
use fmea_model::declare::Shape;
use fmea_model::words::capitalised;
use serde_json::{Value, json};

use crate::terminal::{ALARM, CALM, CAUTION, QUIET, Screen, one_line, styled};
use crate::{Extent, Report, json};

pub struct DiffReport<'a> {
    old: Report<'a>,
    new: Report<'a>,
    diff: Diff<'a>,
}

impl<'a> DiffReport<'a> {
    pub fn of(old: Report<'a>, new: Report<'a>) -> Self {
        let [old_side, new_side] =
            [old, new].map(|report| Side { study: report.study, analysis: report.analysis });
        Self { old, new, diff: Diff::of(old_side, new_side) }
    }

    fn rerated(&self) -> impl Iterator<Item = &Pair<'a>> {
        self.diff.changed().filter(|pair| pair.is_rerated)
    }

    fn reworded(&self) -> impl Iterator<Item = &Pair<'a>> {
        self.diff.changed().filter(|pair| !pair.changes.is_empty())
    }

    pub(crate) fn diff(&self) -> &Diff<'a> {
        &self.diff
    }

    pub(crate) fn summary(&self) -> String {
        let summary =
            Message::new("diff-summary").with("old", self.old.file_name).with("new", self.new.file_name);
        let summary = summary
            .with("added", self.diff.added.len())
            .with("gone", self.diff.gone.len())
            .with("unchanged", self.diff.unchanged())
            .with("others", self.diff.beside_the_rows().count());
        self.new
            .say(summary.with("rerated", self.rerated().count()).with("reworded", self.reworded().count()))
    }

    /// A row's values in one column, as one text.
    fn values(&self, shape: Shape, values: &[Value]) -> String {
        let texts = values.iter().map(|value| self.new.words.argument(&shape.describe(value)));
        let texts: Vec<String> = texts.collect();
        if texts.iter().all(String::is_empty) {
            return String::new();
        }
        // A dash keeps the place of an action or an effect that has no value here.
        texts.iter().map(|text| if text.is_empty() { "–" } else { text }).collect::<Vec<_>>().join("; ")
    }

    fn change_in_words(&self, label: &Argument, old: String, new: String) -> String {
        let id = match (old.is_empty(), new.is_empty()) {
            (true, false) => "diff-filled-in",
            (false, true) => "diff-emptied",
            _ => "diff-words",
        };
        self.new.say(Message::new(id).with("field", label.clone()).with("old", old).with("new", new))
    }

    /// `shows_names` leaves out the fields that name the row, for a table that has both names.
    pub(crate) fn row_changes(&self, pair: &Pair<'_>, shows_names: bool) -> Vec<String> {
        let is_shown =
            |change: &&RowChange| shows_names && matches!(&*change.name, "item" | "mode" | "cause");
        let line = |change: &RowChange| {
            let [old, new] = [&change.old, &change.new].map(|values| self.values(change.shape, values));
            self.change_in_words(&change.label, old, new)
        };
        pair.changes.iter().filter(|change| !is_shown(change)).map(line).collect()
    }

    /// The name of each entry whose difference no row shows, with what has happened to it.
    pub(crate) fn other_changes(&self) -> impl Iterator<Item = (String, Vec<String>)> {
        self.diff.beside_the_rows().map(|difference| {
            let kind = capitalised(&self.new.say(difference.kind.label()));
            let name = match self.diff.trail(difference).join(" › ") {
                trail if trail.is_empty() => kind,
                trail => format!("{kind}: {trail}"),
            };
            let events = [
                ("diff-entry-added", difference.how == How::Added),
                ("diff-entry-removed", difference.how == How::Removed),
                ("diff-entry-moved", difference.moved),
                ("diff-entry-reordered", difference.reordered),
            ];
            let events =
                events.into_iter().filter(|(_, is_so)| *is_so).map(|(id, _)| self.new.words.label(id));
            (name, events.chain(self.details_in_words(difference)).collect())
        })
    }

    fn details_in_words(&self, difference: &Difference) -> Vec<String> {
        const METHOD_NAME: &str = "method.name";
        let mut details = self.diff.details(difference);
        // Another method differs in every step of its scales, which tells the reader nothing more.
        if difference.kind == Kind::Study && details.iter().any(|detail| detail.field == METHOD_NAME) {
            details.retain(|detail| detail.field == METHOD_NAME || !detail.field.starts_with("method."));
        }
        let line = |detail: &Detail| {
            let [old, new] =
                [&detail.old, &detail.new].map(|it| self.new.words.argument(&detail.shape.describe(it)));
            self.change_in_words(&detail.label, old, new)
        };
        details.iter().map(line).collect()
    }

    /// One for each field, and one without a field where an entry has only come, gone or moved.
    fn json_changes(&self, difference: &Difference) -> Vec<Value> {
        let trail = self.diff.trail(difference).join(" › ");
        let change = |field: Option<&str>, element: Option<String>, old: &Value, new: &Value| {
            json!({
                "entry": if trail.is_empty() { difference.kind.name() } else { &trail },
                "kind": difference.kind,
                "uid": self.diff.id(difference),
                "how": <&str>::from(difference.how),
                "moved": difference.moved,
                "reordered": difference.reordered,
                "field": field,
                "element": element,
                "old": old,
                "new": new,
            })
        };
        let of_detail = |detail: &Detail| {
            let element = detail.element.as_ref().map(|name| self.new.words.argument(name));
            change(Some(&detail.field), element, &detail.old, &detail.new)
        };
        let changes: Vec<Value> = self.diff.details(difference).iter().map(of_detail).collect();
        if changes.is_empty() { vec![change(None, None, &Value::Null, &Value::Null)] } else { changes }
    }

    pub(crate) fn standings(&self) -> [String; 2] {
        [("diff-before", &self.old, self.diff.old), ("diff-after", &self.new, self.diff.new)]
            .map(|(id, report, side)| report.say(standing(id, report, side.standing())))
    }

    pub(crate) fn verdict(&self) -> (String, Style) {
        let standing = self.diff.new.standing();
        let (id, style) = match standing.meets_criteria() {
            Some(true) => ("diff-met", CALM),
            Some(false) => ("diff-not-met", ALARM),
            None => ("diff-unsettled", CAUTION),
        };
        (
            self.new.say(
                Message::new(id).with("severe", standing.severe_unanswered).with("count", standing.unsettled),
            ),
            style,
        )
    }

    pub fn screen(&self, extent: Extent) -> String {
        let (diff, report, mut screen) = (&self.diff, &self.new, Screen::new(extent.width));
        screen.heading(&self.summary());
        let alone = |report: &Report<'_>, row: &Row| (report.name(row), vec![report.scores(row)]);
        let rerating = |pair: &Pair<'_>| {
            (
                report.name(pair.new),
                vec![format!("{}  →  {}", self.old.scores(pair.old), self.new.scores(pair.new))],
            )
        };
        let rewording = |pair: &Pair<'_>| (report.name(pair.new), self.row_changes(pair, false));
        self.section(&mut screen, extent, "diff-added", diff.added.iter().map(|row| alone(&self.new, row)));
        self.section(&mut screen, extent, "diff-gone", diff.gone.iter().map(|row| alone(&self.old, row)));
        self.section(&mut screen, extent, "diff-rerated", self.rerated().map(rerating));
        self.section(&mut screen, extent, "diff-reworded", self.reworded().map(rewording));
        self.section(&mut screen, extent, "diff-others", self.other_changes());
        screen.blank();
        self.standings().iter().for_each(|standing| screen.plain(0, standing));
        if diff.has_other_criteria() {
            screen.paragraph(0, &styled(CAUTION, &report.words.label("diff-other-criteria")));
        }
        let (verdict, style) = self.verdict();
        screen.paragraph(0, &styled(style, &verdict));
        screen.finish()
    }

    fn section(
        &self,
        screen: &mut Screen,
        extent: Extent,
        id: &str,
        mut entries: impl Iterator<Item = (String, Vec<String>)>,
    ) {
        for (index, (name, details)) in entries.by_ref().take(extent.rows).enumerate() {
            if index == 0 {
                screen.blank();
                screen.heading(&self.new.words.label(id));
            }
            screen.plain(2, &name);
            details
                .iter()
                .filter(|detail| !detail.is_empty())
                .for_each(|detail| screen.paragraph(6, &styled(QUIET, &one_line(detail))));
        }
        if let more @ 1.. = entries.count() {
            screen.plain(2, &self.new.say(Message::new("diff-more").with("count", more)));
        }
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let diff = &self.diff;
        let pair = |pair: &Pair<'_>| {
            let change = |change: &RowChange| {
                let [old, new] = [&change.old, &change.new].map(|values| self.values(change.shape, values));
                json!({ "field": change.name, "old": old, "new": new })
            };
            json!({
                "old": self.old.json_brief(pair.old),
                "new": self.new.json_brief(pair.new),
                "changes": pair.changes.iter().map(change).collect::<Value>(),
            })
        };
        let standing = |report: &Report<'_>, side: Side<'_>| {
            let standing = side.standing();
            json!({
                "rows": side.analysis.rows.len(),
                "highest": standing.highest.map(|row| report.json_brief(row)),
                "over_limit": standing.over_limit,
                "unsettled": standing.unsettled,
                "severe_unanswered": standing.severe_unanswered,
                "criteria_met": standing.meets_criteria(),
            })
        };
        let whole = json!({
            "added": diff.added.iter().map(|row| self.new.json_brief(row)).collect::<Value>(),
            "gone": diff.gone.iter().map(|row| self.old.json_brief(row)).collect::<Value>(),
            "rerated": self.rerated().map(pair).collect::<Value>(),
            "reworded": self.reworded().map(pair).collect::<Value>(),
            "unchanged": diff.unchanged(),
            "changed": diff.differences.iter().flat_map(|it| self.json_changes(it)).collect::<Value>(),
            "old": standing(&self.old, diff.old),
            "new": standing(&self.new, diff.new),
            "same_criteria": !diff.has_other_criteria(),
            "criteria_met": diff.new.standing().meets_criteria(),
        });
        json::write(&whole, out)
    }
}

fn standing(id: &'static str, report: &Report<'_>, standing: Standing<'_>) -> Message {
    let measure = report.study.method.rank_by;
    let highest: Argument =
        standing.highest.map_or("–".into(), |row| report.measure(&row.score, measure).into());
    let message = Message::new("diff-standing")
        .with("when", Message::new(id))
        .with("measure", measure.label())
        .with("highest", highest);
    message.with("over", standing.over_limit).with("rows", report.analysis.rows.len())
}
