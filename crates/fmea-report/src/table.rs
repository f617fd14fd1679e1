//! The columns of the ranked table, which `fmea analyze` writes as xlsx and as CSV.

use fmea_analysis::{Row, Score};
use fmea_document::{Cell, Tone, Value, plain_number};
use fmea_model::method::{Measure, Priority};
use fmea_model::{Action, Axis, Cause, Effect, Field, Link, Outcome, RootCause, Text};

use crate::Report;
use crate::listing::Listing;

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
    add_failures(report, &mut table);
    add_scores(report, &mut table, "", |row| Some(&row.score));
    for (title, figure) in report.figures().filter(|_| !report.analysis.rows.is_empty()) {
        table.add(&title, 11, move |row| figure(&row.score).map_or(Value::Empty, Value::Figure));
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
        table.always(title.to_string(), 18, move |row| Cell::plain(own_value(value(row))));
    }
    table
}

fn own_value(text: &str) -> Value {
    plain_number(text).map_or_else(|| text.into(), Value::Number)
}

fn add_failures<'a>(report: Report<'a>, table: &mut Listing<'a, &'a Row>) {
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

fn add_controls<'a>(report: Report<'a>, table: &mut Listing<'a, &'a Row>) {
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
            Cell::toned(value, tone)
        });
    }
}
