//! The JSON of rows and findings. Programs rely on it: fields are added, never changed.

use std::io::{self, Write};

use fmea_analysis::{Chains, Cycle, Finding, Row, Score};
use fmea_model::column::RowPart;
use fmea_model::declare::{Record, View};
use fmea_model::entries::FurtherEntry;
use fmea_model::{Action, Axis, Cause, NodeId, Place, TableReading, column_letters};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use crate::stored::JsonRecord;
use crate::{Ratings, Report, Summary};

/// A number that is written without a fraction where it has none.
#[derive(Clone, Copy, PartialEq, schemars::JsonSchema)]
#[schemars(inline)]
pub(crate) struct Number(pub(crate) f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.fract() == 0.0 && self.0.abs() < 1e15 {
            serializer.serialize_i64(self.0 as i64)
        } else {
            serializer.serialize_f64(self.0)
        }
    }
}

/// A list that is written as it is made, so that a large study is never held twice.
pub(crate) struct Stream<F>(pub(crate) F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Stream<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

pub(crate) fn text(text: &str) -> Option<&str> {
    (!text.is_empty()).then_some(text)
}

#[derive(Serialize)]
pub(crate) struct Source<'a> {
    sheet: Option<&'a str>,
    row: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<String>,
    /// In a study file, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<u32>,
}

#[derive(Serialize)]
struct Revised {
    #[serde(flatten)]
    ratings: Ratings,
    stated_rpn: Option<Number>,
    achieved: bool,
}

#[derive(Serialize)]
pub(crate) struct ActionEntry<'a> {
    uid: Option<&'a NodeId>,
    #[serde(flatten)]
    stored: JsonRecord<'a>,
    /// The row's ratings once this action is done.
    after: Option<Ratings>,
    /// Whether that lowers the ranking measure.
    improves: Option<bool>,
}

#[derive(Serialize)]
struct RowEntry<'a> {
    source: Source<'a>,
    uid: Option<&'a NodeId>,
    #[serde(flatten)]
    stored: JsonRecord<'a>,
    effects: Vec<&'a str>,
    local_effects: Vec<&'a str>,
    next_effects: Vec<&'a str>,
    end_effects: Vec<&'a str>,
    effect_details: Vec<JsonRecord<'a>>,
    cause: Option<&'a str>,
    hidden: Option<bool>,
    task: Option<&'a str>,
    interval: Option<&'a str>,
    /// That of the cause, or else of the mode.
    human_error: Option<JsonRecord<'a>>,
    #[serde(flatten)]
    ratings: Ratings,
    zone: Option<String>,
    rank: Option<u32>,
    needs_action: Option<bool>,
    why: Option<String>,
    criteria: Vec<String>,
    borderline: Option<bool>,
    /// The ratings before any action, where the ranked ones differ.
    first: Option<Ratings>,
    revised: Option<Revised>,
    actions: Vec<ActionEntry<'a>>,
    review: bool,
    own: Pairs<'a>,
    failure_rate: Option<Number>,
    criticality: Option<Number>,
    probability: Option<Number>,
    likelihood_class: Option<&'a str>,
}

struct Pairs<'a>(Vec<(&'a str, &'a str)>);

impl Serialize for Pairs<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().copied())
    }
}

#[derive(Serialize)]
struct FindingEntry<'a> {
    rule: &'static str,
    level: &'static str,
    message: String,
    hint: Option<String>,
    source: Source<'a>,
}

impl<'a> Report<'a> {
    pub(crate) fn json_source(&self, place: Place) -> Source<'a> {
        let column = place.column.filter(|_| place.sheet.is_none()).map(|column| u32::from(column) + 1);
        Source {
            sheet: self.sheet_name(place),
            row: Some(place.row).filter(|row| *row > 0),
            cell: place.cell(),
            column,
        }
    }

    pub(crate) fn json_ratings(&self, score: &Score) -> Ratings {
        Ratings::of(&self.study.method, score)
    }

    pub(crate) fn json_action(&self, row: &Row, index: usize) -> ActionEntry<'a> {
        let action: &'a Action = &self.study.links[row.link].actions[index];
        let (method, step) = (&self.study.method, row.step_of(index));
        ActionEntry {
            uid: action.uid.lasting(),
            stored: JsonRecord::of(action),
            after: step.map(|(_, cycle)| self.json_ratings(&cycle.after)),
            improves: step
                .and_then(|(before, cycle)| Some(cycle.after.measure(method)? < before.measure(method)?)),
        }
    }

    fn json_row(&self, row: &Row, chains: &Chains<'a>) -> RowEntry<'a> {
        let (study, link) = (self.study, &self.study.links[row.link]);
        let revised = |cycle: &Cycle| Revised {
            ratings: self.json_ratings(&cycle.after),
            stated_rpn: link.actions[cycle.action].stated_rpn.map(Number),
            achieved: cycle.is_achieved,
        };
        let (mode, chain) = (&study.modes[link.mode], chains.of_row(self.analysis, row));
        let of_cause =
            if let Cause::Root(cause) = link.cause { study.causes[cause].human.as_ref() } else { None };
        RowEntry {
            local_effects: chain.local,
            next_effects: chain.next,
            end_effects: chain.end,
            effect_details: self
                .analysis
                .effects_of(study, row)
                .into_iter()
                .map(|it| JsonRecord::of(it))
                .collect(),
            hidden: mode.maintenance.as_ref().map(|maintenance| maintenance.hidden),
            task: mode.maintenance.as_ref().and_then(|maintenance| text(&maintenance.task)),
            interval: mode.maintenance.as_ref().and_then(|maintenance| text(&maintenance.interval)),
            human_error: of_cause.or(mode.human.as_ref()).map(|error| JsonRecord::of(&**error)),
            review: link.review || row.decisive_effect.is_some_and(|effect| study.effects[effect].review),
            source: self.json_source(link.origin.place()),
            uid: link.uid.lasting(),
            stored: self.json_stored(row),
            effects: self.effects(row),
            cause: text(study.cause_name(link.cause)),
            ratings: self.json_ratings(&row.score),
            zone: self.zone(row),
            rank: row.rank,
            needs_action: row.verdict.needs_action,
            why: row.verdict.needs_action.map(|_| self.why(row)),
            criteria: row.verdict.reasons.iter().map(|reason| reason.rule()).collect(),
            borderline: row.verdict.is_borderline(&study.method, &row.score),
            first: (row.first != row.score).then(|| self.json_ratings(&row.first)),
            revised: row.revised(study.stage).map(revised),
            actions: (0..link.actions.len()).map(|index| self.json_action(row, index)).collect(),
            own: Pairs(link.own.iter().map(|(column, value)| (&*study.columns[*column], &**value)).collect()),
            failure_rate: row.score.failure_rate.map(Number),
            criticality: row.score.criticality.map(Number),
            probability: row.score.probability.map(Number),
            likelihood_class: row.score.likelihood_class(&study.method),
        }
    }

    /// The fields of a row's item, function, mode and cause, under the names of their columns.
    fn json_stored(&self, row: &Row) -> JsonRecord<'a> {
        const WORKED_OUT: [&str; 5] = ["cause", "human-error", "occurrence", "detection", "review"];
        let mut fields = JsonRecord::default();
        for part in RowPart::ALL.into_iter().filter(|part| !matches!(part, RowPart::Effect | RowPart::Action))
        {
            match self.analysis.records(self.study, row, part).first() {
                Some(record) => record.for_each_field(&mut |field, view| fields.add(field.name, field, view)),
                None => part
                    .declaration()
                    .fields()
                    .iter()
                    .for_each(|field| fields.add(field.name, field, View::Empty)),
            }
        }
        fields.without(&WORKED_OUT)
    }

    /// The entries that are no part of a row.
    fn json_further(&self) -> Vec<Value> {
        let entry = |further: &FurtherEntry| {
            let fields = JsonRecord::of(&*further.entry.record);
            json!({ "kind": further.entry.kind, "uid": further.uid, "holder": further.holder, "fields": fields })
        };
        self.study.further.iter().map(entry).collect()
    }

    /// Enough of a row to know it, for the results of other commands.
    pub(crate) fn json_brief(&self, row: &Row) -> Value {
        let (study, link) = (self.study, &self.study.links[row.link]);
        let mut brief = json!(self.json_ratings(&row.score));
        brief["source"] = json!(self.json_source(link.origin.place()));
        brief["needs_action"] = json!(row.verdict.needs_action);
        let names = [
            ("id", &*link.key),
            ("item", study.item_name(link.mode)),
            ("mode", &study.modes[link.mode].name),
            ("cause", study.cause_name(link.cause)),
        ];
        for (key, name) in names {
            brief[key] = json!(text(name));
        }
        brief
    }

    fn json_findings(&self, findings: &'a [Finding]) -> impl Serialize {
        Stream(move || {
            findings.iter().map(|finding| FindingEntry {
                rule: finding.rule,
                level: finding.level.name(),
                message: self.words.text(&finding.message),
                hint: self.words.hint(&finding.message),
                source: self.json_source(finding.place),
            })
        })
    }

    fn json_reading(&self) -> Option<Value> {
        let table = |table: &TableReading| {
            let columns = table.columns.iter().map(|column| {
                json!({ "column": column_letters(column.index), "title": text(&column.title), "role": column.role.map(|role| role.name()) })
            });
            let sheet = self.sheet_name(Place { sheet: Some(table.sheet), ..Place::default() });
            json!({ "sheet": sheet, "header_rows": table.header, "columns": columns.collect::<Vec<_>>() })
        };
        let assumptions = self
            .assumptions()
            .into_iter()
            .map(|assumption| json!({ "message": assumption.text, "flag": assumption.flag }));
        let tables: Vec<Value> = self.reading?.tables.iter().map(table).collect();
        Some(json!({ "tables": tables, "assumptions": assumptions.collect::<Vec<_>>() }))
    }

    fn json_method(&self) -> Value {
        let method = &self.study.method;
        let scale = |axis: Axis| {
            method.scale(axis).map(|scale| json!({ "min": Number(scale.min), "max": Number(scale.max), "worst": Number(scale.worst_value()) }))
        };
        json!({
            "name": method.name,
            "rank_by": method.rank_by.name(),
            "limit": method.limits.on(method.rank_by).map(Number),
            "scales": { "severity": scale(Axis::Severity), "occurrence": scale(Axis::Occurrence), "detection": scale(Axis::Detection) },
        })
    }
}

/// serde escapes only the control characters below the space. A terminal obeys the others too.
struct EscapingControls<'a>(&'a mut dyn Write);

impl Write for EscapingControls<'_> {
    /// Neither serde nor a buffer cuts a piece within a character.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let is_raw_control = |c: char| ('\u{7f}'..='\u{9f}').contains(&c);
        let may_have_one = bytes.iter().fold(false, |found, byte| found | matches!(byte, 0x7f | 0xc2));
        let mut rest = bytes;
        if may_have_one && let Ok(text) = std::str::from_utf8(bytes) {
            let mut written = 0;
            for (at, control) in text.char_indices().filter(|(_, c)| is_raw_control(*c)) {
                write!(self.0, "{}\\u{:04x}", &text[written..at], u32::from(control))?;
                written = at + control.len_utf8();
            }
            rest = &bytes[written..];
        }
        self.0.write_all(rest)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

pub(crate) fn write(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    // JSON comes in pieces of a few bytes, too small for a dynamic call each.
    let mut out = io::BufWriter::new(EscapingControls(out));
    serde_json::to_writer_pretty(&mut out, value)?;
    writeln!(out)?;
    out.flush()
}

pub(crate) fn write_analysis(report: &Report<'_>, out: &mut dyn Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Whole<'a, Rows, Findings, Numbers> {
        title: Option<&'a str>,
        /// As the study file has it.
        plan: &'a dyn Record,
        /// What else the study stores at its top.
        study: JsonRecord<'a>,
        further_entries: Vec<Value>,
        method: Value,
        reading: Option<Value>,
        summary: Summary,
        rows: Rows,
        findings: Findings,
        waived: Findings,
        drill_down: Value,
        #[serde(flatten)]
        numbers: Numbers,
    }
    let analysis = report.analysis;
    let chains = Chains::of(report.study, &analysis.net);
    let whole = Whole {
        title: text(&report.study.title),
        plan: &report.study.plan,
        study: JsonRecord::of(report.study).without(&["title", "plan", "method"]),
        further_entries: report.json_further(),
        method: report.json_method(),
        reading: report.json_reading(),
        summary: Summary::of(analysis),
        rows: Stream(|| analysis.rows.iter().map(|row| report.json_row(row, &chains))),
        findings: report.json_findings(&analysis.findings),
        waived: report.json_findings(&analysis.waived),
        drill_down: report.json_drill_down(),
        numbers: report.json_numbers(),
    };
    write(&whole, out)
}

pub(crate) fn write_findings(report: &Report<'_>, out: &mut dyn Write) -> io::Result<()> {
    #[derive(Serialize)]
    struct Whole<Findings> {
        findings: Findings,
        waived: Findings,
    }
    let [findings, waived] =
        [&report.analysis.findings, &report.analysis.waived].map(|findings| report.json_findings(findings));
    write(&Whole { findings, waived }, out)
}
