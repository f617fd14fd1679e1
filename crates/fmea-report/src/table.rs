//! The columns of the ranked table, which `fmea analyze` writes as xlsx and as CSV.

use fmea_analysis::{Row, Score};
use fmea_document::{Cell, Tone, Value, plain_number};
use fmea_model::column::Column;
use fmea_model::declare::{Shape, View};
use fmea_model::method::{Measure, Priority};
use fmea_model::{Axis, ItemId, Link, Status, Study, Text};

use crate::Report;
use crate::listing::Listing;

/// These two give only an order. Any other stored field that has a value follows the study's own columns.
const BEFORE_THE_SCORES: [&str; 13] = [
    "id",
    "item",
    "function",
    "requirement",
    "mode",
    "local-effect",
    "next-effect",
    "higher-function",
    "effect",
    "cause",
    "mechanism",
    "element",
    "element-function",
];
const AFTER_THE_SCORES: [&str; 13] = [
    "prevention",
    "detection-control",
    "compensation",
    "hidden",
    "task",
    "interval",
    "action",
    "owner",
    "due",
    "taken",
    "completed",
    "status",
    "no-action",
];

/// Several texts, a line each.
pub(crate) fn lines<'a>(texts: impl IntoIterator<Item = &'a str>) -> Value {
    let mut texts = texts.into_iter().filter(|text| !text.is_empty()).peekable();
    let first = texts.next().unwrap_or_default();
    if texts.peek().is_none() {
        return first.into();
    }
    let mut all: Vec<&str> = [first].into_iter().chain(texts).collect();
    all.dedup();
    all.join("\n").into()
}

pub(crate) fn tone_of(row: &Row) -> Tone {
    match row.verdict.needs_action {
        Some(true) => Tone::Alarm,
        Some(false) => Tone::Plain,
        None => Tone::Caution,
    }
}

pub(crate) fn ranked<'a>(report: Report<'a>) -> Listing<'a, &'a Row> {
    let mut table =
        Listing::reordered(report.analysis.ranked().collect(), report.analysis.rows.iter().collect());
    let (study, label) = (report.study, |id: &str| report.words.label(id));
    let link = move |row: &Row| -> &'a Link { &study.links[row.link] };
    table.add(&label("column-rank"), 7, |row: &Row| Value::of_number(row.rank.map(f64::from)));
    if report.has_several_sheets() {
        table.add(&label("column-sheet"), 14, move |row| {
            report.sheet_name(link(row).origin.place()).unwrap_or_default()
        });
    }
    let source = label(if report.reading.is_some() { "column-row" } else { "column-line" });
    table.add(&source, 8, move |row| Value::Number(link(row).origin.row.into()));
    let mut stored = StoredColumns { report, left: Column::used_in(study) };
    stored.add_named(&mut table, &BEFORE_THE_SCORES);
    add_scores(report, &mut table, "", |row| Some(&row.score));
    for (title, figure) in report.reliability_results().filter(|_| !report.analysis.rows.is_empty()) {
        table.add(&title, 11, move |row| figure(&row.score).map_or(Value::Empty, Value::Rounded));
    }
    let yes = Value::from(label("yes"));
    let no = Value::from(label("no"));
    table.toned(&label("column-needs-action"), 11, move |row| {
        let answer = row.verdict.needs_action.map(|needs| if needs { yes.clone() } else { no.clone() });
        Cell::toned(answer.unwrap_or_default(), tone_of(row))
    });
    table.add(&label("column-why"), 22, move |row| {
        if row.verdict.needs_action == Some(true) { report.why(row) } else { String::new() }
    });
    if !study.method.zones.is_empty() {
        table.add(&label("column-zone"), 12, move |row| report.zone(row).unwrap_or_default());
    }
    stored.add_named(&mut table, &AFTER_THE_SCORES);
    add_scores(report, &mut table, &label("column-new"), move |row| {
        row.revised(study.stage).map(|cycle| &cycle.after)
    });
    for (index, title) in study.columns.iter().enumerate() {
        let value = move |row: &Row| {
            link(row).own.iter().find(|(column, _)| *column == index).map_or("", |(_, value)| value.as_str())
        };
        table.always(title.to_string(), 18, move |row| Cell::plain(own_value(value(row))));
    }
    stored.add_the_rest(&mut table);
    table
}

fn own_value(text: &str) -> Value {
    plain_number(text).map_or_else(|| text.into(), Value::Number)
}

/// The stored fields that have not got their place in the table yet.
struct StoredColumns<'a> {
    report: Report<'a>,
    left: Vec<&'static Column>,
}

impl<'a> StoredColumns<'a> {
    fn add_named(&mut self, table: &mut Listing<'a, &'a Row>, names: &[&str]) {
        for column in names.iter().filter_map(|name| Column::named(name)) {
            let position = self.left.iter().position(|left| *left == column);
            position.inspect(|position| _ = self.left.remove(*position));
            self.add(table, column, position.is_some());
        }
    }

    /// The scores show the ratings.
    fn add_the_rest(self, table: &mut Listing<'a, &'a Row>) {
        let rest = self.left.iter().filter(|column| !matches!(column.field.shape, Shape::Rating));
        rest.for_each(|column| self.add(table, column, true));
    }

    fn add(&self, table: &mut Listing<'a, &'a Row>, column: &'static Column, is_used: bool) {
        let report = self.report;
        let study = report.study;
        let link = move |row: &Row| -> &'a Link { &study.links[row.link] };
        let title = report.say(column.label());
        let width = column.field.width;
        match column.name.as_str() {
            "item" => table.add(&title, width, move |row| item_path(study, study.modes[link(row).mode].item)),
            // A cause or an effect may be another mode.
            "effect" => table.add(&title, width, move |row| lines(report.effects(row))),
            "cause" => table.add(&title, width, move |row| study.cause_name(link(row).cause)),
            "status" => {
                let statuses = Status::ALL.map(|status| report.say(status.label()));
                table.add(&title, width + 2, move |row| {
                    let real = link(row).actions.iter().filter(|action| action.is_real());
                    real.map(|action| statuses[action.status as usize].as_str())
                        .collect::<Vec<_>>()
                        .join("\n")
                });
            }
            "hidden" => {
                let [yes, no] = ["yes", "no"].map(|id| Value::from(report.words.label(id)));
                table.add(&title, width, move |row| match &study.modes[link(row).mode].maintenance {
                    Some(maintenance) => if maintenance.hidden { &yes } else { &no }.clone(),
                    None => Value::Empty,
                });
            }
            _ if !is_used && !report.analysis.rows.is_empty() => {}
            "id" => table.add(&title, width, move |row| own_value(&link(row).key)),
            // A workbook's narrow columns need room for the button of their filter.
            _ => table.add(&title, width.max(12), move |row| stored_value(&report, column, row)),
        }
    }
}

fn stored_value(report: &Report<'_>, column: &Column, row: &Row) -> Value {
    let records = report.analysis.records(report.study, row, column.part);
    if let [only] = records[..] {
        return match column.view(only) {
            View::Number { value, .. } => Value::Number(value),
            other => report.in_words(column.field, &other).into(),
        };
    }
    // Programs read the usual columns, and the importer does, so those hold bare values.
    if BEFORE_THE_SCORES.contains(&&*column.name) || AFTER_THE_SCORES.contains(&&*column.name) {
        let texts: Vec<Text> =
            records.iter().map(|it| report.in_words(column.field, &column.view(*it))).collect();
        return lines(texts.iter().map(Text::as_str));
    }
    report.attributed(column, &records).into()
}

fn item_path(study: &Study, item: ItemId) -> Value {
    if study.items[item].parent.is_none_or(|parent| parent == Study::ROOT) {
        return study.items[item].name.clone().into();
    }
    let mut path: Vec<&str> = study.ancestry(item).map(|item| study.items[item].name.as_str()).collect();
    path.reverse();
    path.join(" › ").into()
}

fn add_scores<'a>(
    report: Report<'a>,
    table: &mut Listing<'a, &'a Row>,
    prefix: &str,
    score: impl Fn(&'a Row) -> Option<&'a Score> + Copy + Send + Sync + 'a,
) {
    let method = &report.study.method;
    let title = |name: &str| format!("{prefix} {name}").trim().to_owned();
    for (axis, scale) in method.axes() {
        let has_words = scale.steps.iter().any(|step| step.label().is_some());
        table.add(&title(Axis::letter(axis)), if has_words { 12 } else { 6 }, move |row| match score(row) {
            Some(score) if has_words => report.rating(score, axis).into(),
            score => Value::of_number(score.and_then(|score| score.ratings[axis])),
        });
    }
    let is_first_set = prefix.is_empty();
    let usual = [Measure::Rpn, Measure::Ap]
        .into_iter()
        .filter(|_| matches!(method.rank_by, Measure::Rpn | Measure::Ap | Measure::Arpn));
    for measure in
        usual.chain(Some(method.rank_by).filter(|measure| !matches!(measure, Measure::Rpn | Measure::Ap)))
    {
        let is_class = matches!(measure, Measure::Matrix | Measure::Plot);
        table.toned(&title(&report.say(measure.label())), if is_class { 16 } else { 8 }, move |row| {
            let Some(score) = score(row) else { return Default::default() };
            let value = match measure {
                Measure::Rpn => Value::of_number(score.rpn(method)),
                Measure::Arpn => Value::of_number(score.arpn(method)),
                Measure::Criticality | Measure::Risk => Value::of_number(score.value(method, measure)),
                Measure::ModeCriticality => score.criticality.map_or(Value::Empty, Value::Rounded),
                _ => report.measure(score, measure).into(),
            };
            let tone = match (measure, score.priority(method)) {
                (Measure::Ap, Some(Priority::H)) => Tone::Alarm,
                (Measure::Ap, Some(Priority::M)) => Tone::Caution,
                _ if measure != method.rank_by || measure == Measure::Ap || matches!(value, Value::Empty) => {
                    Tone::Plain
                }
                _ if is_first_set => tone_of(row),
                _ if fmea_analysis::is_over_limit(method, score) == Some(true) => Tone::Alarm,
                _ => Tone::Calm,
            };
            Cell::toned(value, tone)
        });
    }
}
