//! The ranked rows and the findings as tables, for the writers of files.

use std::borrow::Cow;

use fmea_analysis::{Finding, Level, Row, Score};
pub(crate) use fmea_document::Tone;
use fmea_locale::Catalogue;
use fmea_model::method::{Measure, Priority};
use fmea_model::words::capitalised;
use fmea_model::{Action, Axis, Cause, Effect, Field, Link, Outcome, RootCause, Text};

use crate::Report;

#[derive(Clone, Default)]
pub(crate) enum Value<'a> {
    #[default]
    Empty,
    Number(f64),
    /// A rate or a probability, which is shown with three digits and stored with all.
    Figure(f64),
    Text(Cow<'a, str>),
}

impl Value<'_> {
    pub(crate) fn show(&self, words: &Catalogue) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Number(number) => words.number(*number),
            Self::Figure(figure) => words.figure(*figure),
            Self::Text(text) => text.to_string(),
        }
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.into()) }
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.into()) }
    }
}

impl From<Option<f64>> for Value<'_> {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Empty, Self::Number)
    }
}

type Getter<'a, T> = Box<dyn Fn(T) -> (Value<'a>, Tone) + Sync + 'a>;

pub(crate) struct Column<'a, T> {
    pub(crate) title: String,
    /// In characters.
    pub(crate) width: u8,
    pub(crate) is_centred: bool,
    pub(crate) cell: Getter<'a, T>,
}

pub(crate) struct Table<'a, T> {
    pub(crate) columns: Vec<Column<'a, T>>,
    pub(crate) rows: Vec<T>,
    /// For a file that programs read, whose columns must not come and go.
    pub(crate) keeps_empty_columns: bool,
    /// The same rows in the order in which they lie in memory, which is far quicker to search.
    unsorted: Vec<T>,
}

impl<'a, T: Copy> Table<'a, T> {
    pub(crate) fn new(rows: Vec<T>) -> Self {
        Self { columns: Vec::new(), keeps_empty_columns: false, unsorted: rows.clone(), rows }
    }

    /// Adds a column unless it would be empty in a table that has rows.
    pub(crate) fn toned(
        &mut self,
        title: &str,
        width: u8,
        cell: impl Fn(T) -> (Value<'a>, Tone) + Sync + 'a,
    ) {
        if self.keeps_empty_columns
            || self.rows.is_empty()
            || self.unsorted.iter().any(|row| !matches!(cell(*row).0, Value::Empty))
        {
            self.columns.push(Column {
                title: capitalised(title),
                width,
                is_centred: width <= 12,
                cell: Box::new(cell),
            });
        }
    }

    pub(crate) fn add<V: Into<Value<'a>>>(
        &mut self,
        title: &str,
        width: u8,
        cell: impl Fn(T) -> V + Sync + 'a,
    ) {
        self.toned(title, width, move |row| (cell(row).into(), Tone::Plain));
    }
}

/// Several texts, a line each.
fn lines<'a>(texts: impl IntoIterator<Item = &'a str>) -> Value<'a> {
    let mut texts: Vec<&str> = texts.into_iter().filter(|text| !text.is_empty()).collect();
    texts.dedup();
    if let [only] = texts[..] { only.into() } else { texts.join("\n").into() }
}

pub(crate) fn tone_of(row: &Row) -> Tone {
    match row.verdict.needs_action {
        Some(true) => Tone::Alarm,
        Some(false) => Tone::Plain,
        None => Tone::Caution,
    }
}

pub(crate) fn ranked<'a>(report: &'a Report<'a>) -> Table<'a, &'a Row> {
    let mut table = Table::new(report.analysis.rows.iter().collect());
    table.rows = report.analysis.ranked().collect();
    let (study, label) = (report.study, |id: &str| report.words.label(id));
    let link = move |row: &Row| -> &'a Link { &study.links[row.link] };
    table.add(&label("column-rank"), 7, |row: &Row| row.rank.map(f64::from));
    if report.has_several_sheets() {
        table.add(&label("column-sheet"), 14, move |row| {
            report.sheet_name(link(row).origin.place()).unwrap_or_default()
        });
    }
    let source = label(if report.reading.is_some() { "column-row" } else { "column-line" });
    table.add(&source, 8, move |row| Some(f64::from(link(row).origin.row)));
    add_failures(report, &mut table);
    add_scores(report, &mut table, "", |row| Some(&row.score));
    for (title, figure) in report.figures().filter(|_| !report.analysis.rows.is_empty()) {
        table.add(&title, 11, move |row| figure(&row.score).map_or(Value::Empty, Value::Figure));
    }
    let (yes, no) = (label("yes"), label("no"));
    table.toned(&label("column-needs-action"), 11, move |row| {
        (
            row.verdict
                .needs_action
                .map_or(Value::Empty, |needs| if needs { yes.clone() } else { no.clone() }.into()),
            tone_of(row),
        )
    });
    table.add(&label("column-why"), 22, move |row| {
        if row.verdict.needs_action == Some(true) { report.why(row) } else { String::new() }
    });
    if !study.method.zones.is_empty() {
        table.add(&label("column-zone"), 12, move |row| report.zone(row).unwrap_or_default());
    }
    add_controls(report, &mut table);
    let of_actions = [
        (Field::Action, 34, (|action| &action.text) as fn(&Action) -> &Text),
        (Field::Owner, 16, |action| &action.owner),
        (Field::Due, 12, |action| &action.due),
        (Field::Taken, 28, |action| &action.taken),
        (Field::Completed, 12, |action| &action.completed),
    ];
    for (field, width, text) in of_actions {
        table.add(&report.say(field.label()), width, move |row| {
            lines(link(row).actions.iter().map(|action| text(action).as_str()))
        });
    }
    let statuses = fmea_model::Status::ALL.map(|status| report.say(status.label()));
    table.add(&report.say(Field::Status.label()), 12, move |row| {
        let real = link(row).actions.iter().filter(|action| action.is_real());
        real.map(|action| statuses[action.status as usize].as_str()).collect::<Vec<_>>().join("\n")
    });
    table.add(&label("column-no-action"), 28, move |row| link(row).no_action.as_str());
    add_scores(report, &mut table, &label("column-new"), move |row| {
        row.revised(study.stage).map(|cycle| &cycle.after)
    });
    for (index, title) in study.columns.iter().enumerate() {
        let value = move |row: &Row| {
            link(row).own.iter().find(|(column, _)| *column == index).map_or("", |(_, value)| value.as_str())
        };
        table.columns.push(Column {
            title: title.to_string(),
            width: 18,
            is_centred: false,
            cell: Box::new(move |row| (own_value(value(row)), Tone::Plain)),
        });
    }
    table
}

fn own_value(text: &str) -> Value<'_> {
    fmea_document::plain_number(text).map_or(text.into(), Value::Number)
}

fn add_failures<'a>(report: &'a Report<'a>, table: &mut Table<'a, &'a Row>) {
    let (study, title) = (report.study, |field: Field| report.say(field.label()));
    let link = move |row: &Row| -> &'a Link { &study.links[row.link] };
    let mode = move |row: &Row| &study.modes[link(row).mode];
    table.add(&title(Field::Id), 8, move |row| own_value(&link(row).key));
    table.add(&title(Field::Item), 22, move |row| match study.items[mode(row).item].parent {
        Some(parent) if parent != fmea_model::Study::ROOT => {
            let mut path: Vec<&str> =
                study.ancestry(mode(row).item).map(|item| study.items[item].name.as_str()).collect();
            path.reverse();
            path.join(" › ").into()
        }
        _ => Value::from(study.item_name(link(row).mode)),
    });
    table.add(&title(Field::Function), 24, move |row| study.function_name(link(row).mode));
    table.add(&title(Field::Requirement), 20, move |row| {
        mode(row).function.map_or("", |function| &study.functions[function].requirement)
    });
    table.add(&title(Field::Mode), 28, move |row| mode(row).name.as_str());
    let of_effects = [
        (Field::LocalEffect, (|effect| &effect.local) as fn(&Effect) -> &Text),
        (Field::NextEffect, |effect| &effect.next),
        (Field::HigherFunction, |effect| &effect.function),
    ];
    for (field, text) in of_effects
        .into_iter()
        .filter(|(_, text)| study.effects.values().any(|effect| !text(effect).is_empty()))
    {
        table.add(&title(field), 26, move |row| {
            lines(report.analysis.outcomes(study, row).into_iter().filter_map(|outcome| match outcome {
                Outcome::Effect(effect) => Some(text(&study.effects[effect]).as_str()),
                Outcome::Mode(_) => None,
            }))
        });
    }
    table.add(&title(Field::Effect), 30, move |row| lines(report.effects(row)));
    table.add(&title(Field::Cause), 30, move |row| study.cause_name(link(row).cause));
    let of_causes = [
        (Field::Mechanism, (|cause| &cause.mechanism) as fn(&RootCause) -> &Text),
        (Field::Element, |cause| &cause.element),
        (Field::ElementFunction, |cause| &cause.element_function),
    ];
    for (field, text) in of_causes {
        table.add(&title(field), 18, move |row| {
            if let Cause::Root(cause) = link(row).cause { text(&study.causes[cause]) } else { "" }
        });
    }
}

fn add_controls<'a>(report: &'a Report<'a>, table: &mut Table<'a, &'a Row>) {
    let (study, title) = (report.study, |field: Field| report.say(field.label()));
    let link = move |row: &Row| -> &'a Link { &study.links[row.link] };
    let mode = move |row: &Row| &study.modes[link(row).mode];
    table.add(&title(Field::Prevention), 24, move |row| link(row).prevention.as_str());
    table.add(&title(Field::DetectionControl), 24, move |row| link(row).detection_control.as_str());
    table.add(&title(Field::Compensation), 24, move |row| mode(row).compensation.as_str());
    let label = |id: &str| report.words.label(id);
    let upkeep = move |row: &Row| mode(row).upkeep.as_deref();
    table.add(&label("column-hidden"), 10, move |row| {
        upkeep(row)
            .map_or(String::new(), |upkeep| report.words.label(if upkeep.hidden { "yes" } else { "no" }))
    });
    table.add(&label("column-task"), 24, move |row| upkeep(row).map_or("", |upkeep| &upkeep.task));
    table.add(&label("column-interval"), 12, move |row| upkeep(row).map_or("", |upkeep| &upkeep.interval));
}

fn add_scores<'a>(
    report: &'a Report<'a>,
    table: &mut Table<'a, &'a Row>,
    prefix: &str,
    score: impl Fn(&'a Row) -> Option<&'a Score> + Copy + Sync + 'a,
) {
    let method = &report.study.method;
    let title = |name: &str| format!("{prefix} {name}").trim().to_owned();
    for (axis, scale) in method.axes() {
        let has_words = scale.steps.iter().any(|step| step.label().is_some());
        table.add(&title(Axis::letter(axis)), if has_words { 12 } else { 6 }, move |row| match score(row) {
            Some(score) if has_words => report.rating(score, axis).into(),
            score => Value::from(score.and_then(|score| score.ratings[axis])),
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
                Measure::Rpn => score.rpn(method).into(),
                Measure::Arpn => score.arpn(method).into(),
                Measure::Criticality | Measure::Risk => score.value(method, measure).into(),
                Measure::ModeCriticality => score.criticality.map_or(Value::Empty, Value::Figure),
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
            (value, tone)
        });
    }
}

pub(crate) fn findings<'a>(report: &'a Report<'a>) -> Table<'a, &'a Finding> {
    let mut table = Table::new(report.analysis.findings.iter().collect());
    let label = |id: &str| report.words.label(id);
    let (error, warning) = (label("level-error"), label("level-warning"));
    table.toned(&label("column-level"), 16, move |finding: &Finding| match finding.level {
        Level::Error => (error.clone().into(), Tone::Alarm),
        Level::Warning => (warning.clone().into(), Tone::Caution),
    });
    table.add(&label("column-rule"), 28, |finding| finding.rule);
    table.add(&label("column-place"), 16, move |finding| report.place(finding.place));
    table.add(&label("column-finding"), 70, move |finding| report.words.text(&finding.message));
    table.add(&label("column-hint"), 70, move |finding| {
        report.words.hint(&finding.message).unwrap_or_default()
    });
    table
}
