//! The analysis for people to read: the counts, the charts, the worst risks and the findings.

use fmea_analysis::checks::Rule;
use fmea_analysis::{Finding, Level, Row, is_over_limit};
use fmea_document::Align::{Centre, Left};
use fmea_document::{Block, Cell, Document, Paper, Table, Tone, Value};
use fmea_locale::Message;
use fmea_model::method::Measure;
use fmea_model::words::capitalised;
use fmea_model::{Action, Axis, Field, Text};

use super::{Composer, column, plain, section_blocks, widths};
use crate::Report;
use crate::listing::Listing;
use crate::pictures::Chart;
use crate::table::{lines, tone_of};
use crate::workbook::tone_of_level;

/// A browser crawls on longer tables, and nobody reads them on paper. The workbook has every row.
const MOST_RISKS: usize = 3000;
/// Of any other list.
const MOST_ENTRIES: usize = 200;

impl Composer<'_> {
    pub fn overview(&self) -> Document {
        let report = &self.report;
        let map = if report.study.method.rank_by == Measure::Plot { Chart::Plot } else { Chart::Matrix };
        let mut blocks = vec![Block::Note(format!("{} · {}", self.label("heading-fmea"), report.file_name))];
        blocks.extend(self.stated_fields());
        blocks.extend([self.counts(), Block::Note(report.criteria())]);
        blocks.extend(self.charts([Chart::Pareto, map]));
        blocks.extend(self.drill_down());
        for mut section in report.sections() {
            let left_out = self.left_out(section.rows.len(), MOST_ENTRIES);
            section.rows.truncate(MOST_ENTRIES);
            blocks.extend(section_blocks(section).into_iter().chain(left_out));
        }
        blocks.extend([Block::Heading(1, self.label("heading-risks")), Block::Table(risks(*report))]);
        blocks.extend(self.left_out(report.analysis.rows.len(), MOST_RISKS));
        blocks.extend([
            Block::Heading(1, self.label("sheet-findings")),
            Block::Paragraph(report.findings_summary()),
        ]);
        blocks.extend(self.all_findings());
        blocks.extend(self.reading());
        self.document(report.title().to_owned(), Paper::A4, blocks)
    }

    fn more(&self, count: usize, shown: usize) -> Option<String> {
        (count > shown).then(|| self.report.say(Message::new("page-more").with("count", count - shown)))
    }

    fn left_out(&self, count: usize, shown: usize) -> Option<Block> {
        self.more(count, shown).map(Block::Note)
    }

    /// Those that the study fills in.
    fn stated_fields(&self) -> Option<Block> {
        const MOST_OWN: usize = 8;
        let plan = &self.report.study.plan;
        let team: Vec<&str> =
            plan.team.iter().map(|member| member.name.non_empty().unwrap_or(&member.role)).collect();
        let team = Text::from(team.join(", "));
        let known = [
            ("plan-object", &plan.object),
            ("plan-number", &plan.number),
            ("plan-revision", &plan.revision),
            ("plan-date", &plan.date),
            ("plan-responsible", &plan.responsible),
            ("plan-leader", &plan.leader),
            ("plan-author", &plan.author),
            ("plan-team", &team),
        ];
        let stated = known.into_iter().filter(|(_, value)| !value.is_empty());
        let stated = stated.map(|(id, value)| (capitalised(&self.label(id)), value.to_string()));
        let own =
            plan.fields.iter().take(MOST_OWN).map(|(label, value)| (label.to_string(), value.to_string()));
        let fields: Vec<(String, String)> = stated.chain(own).collect();
        (!fields.is_empty()).then_some(Block::Fields(fields))
    }

    fn counts(&self) -> Block {
        let (report, analysis) = (&self.report, self.report.analysis);
        let counts = [
            ("total-rows", analysis.rows.len(), Tone::Plain),
            ("total-needs-action", report.needing_action(), Tone::Alarm),
            ("total-unanswered", report.unanswered(), Tone::Alarm),
            ("total-unranked", report.unranked(), Tone::Caution),
            ("total-errors", analysis.count(Level::Error), Tone::Alarm),
            ("total-warnings", analysis.count(Level::Warning), Tone::Caution),
        ];
        let cells = counts.map(|(_, count, tone)| {
            Cell::toned(Value::Number(count as f64), if count > 0 { tone } else { Tone::Plain })
        });
        Block::Table(Table {
            columns: counts.map(|(id, ..)| column(self.label(id), 22.0, Centre, String::new())).into(),
            rows: vec![cells.to_vec()].into(),
            is_summary: true,
            ..Table::default()
        })
    }

    fn drill_down(&self) -> Vec<Block> {
        let lines = self.report.drill_down_lines();
        let [(_, conclusion), levels @ ..] = &lines[..] else { return Vec::new() };
        // Ordinary spaces at the start of a line would be dropped.
        let indented = |(depth, line): &(usize, String)| "\u{a0}".repeat(6 * (depth - 1)) + line;
        let shown = levels.iter().take(MOST_ENTRIES).map(indented).map(Block::Paragraph);
        [Block::Heading(2, conclusion.clone())].into_iter().chain(shown).collect()
    }

    /// The findings of a rule stand beside one cell with the rule and its cure.
    fn all_findings(&self) -> Option<Block> {
        let report = &self.report;
        let mut rows = Vec::new();
        for group in report.finding_groups() {
            let level = group[0].level;
            let level = Cell::toned(self.label(&format!("level-{}", level.name())), tone_of_level(level));
            let rule = plain(self.rule_of(group));
            let found = group
                .iter()
                .take(MOST_ENTRIES)
                .map(|finding| (report.place(finding.place), report.words.text(&finding.message)));
            let more = self.more(group.len(), MOST_ENTRIES).map(|more| (String::new(), more));
            for (index, (place, finding)) in found.chain(more).enumerate() {
                let shared = |cell: &Cell| Cell { continues: index > 0, ..cell.clone() };
                rows.push(vec![shared(&level), shared(&rule), plain(place), plain(finding)]);
            }
        }
        let columns = [
            ("column-level", 15.0, Centre),
            ("column-rule", 60.0, Left),
            ("column-place", 16.0, Left),
            ("column-finding", 80.0, Left),
        ];
        (!rows.is_empty()).then(|| self.list(columns, rows))
    }

    fn rule_of(&self, group: &[Finding]) -> Value {
        let first = &group[0];
        let description = Rule::named(first.rule).map(|rule| self.report.say(rule.description()));
        let count = if group.len() > 1 { format!(" ×{}", group.len()) } else { String::new() };
        let name = format!("{} ({}{count})", description.unwrap_or_default(), first.rule);
        lines([name.trim_start(), &self.report.words.hint(&first.message).unwrap_or_default()])
    }

    /// What was assumed about a worksheet, with the flags that override it.
    fn reading(&self) -> Vec<Block> {
        let assumptions = self.report.assumptions().into_iter().map(|assumption| match assumption.flag {
            Some(flag) => format!("{} [{flag}]", assumption.text),
            None => assumption.text,
        });
        let assumptions: Vec<String> = assumptions.collect();
        if assumptions.is_empty() {
            return Vec::new();
        }
        vec![Block::Heading(1, self.label("heading-reading")), Block::List(assumptions)]
    }
}

/// As few columns as fit a page, with the worst row first.
fn risks<'a>(report: Report<'a>) -> Table {
    let study = report.study;
    let link = |row: &Row| &study.links[row.link];
    let title = |field: Field| report.say(field.label());
    let label = |id: &str| report.words.label(id);
    let mut table = Listing::new(report.analysis.ranked().take(MOST_RISKS).collect());
    table.add("#", 4, |row: &'a Row| Value::of_number(row.rank.map(f64::from)));
    table.add(&label("column-place"), 8, |row| report.place(link(row).origin.place()));
    table.add(&title(Field::Item), 18, |row| study.item_name(link(row).mode));
    table.add(&title(Field::Mode), 24, |row| study.modes[link(row).mode].name.clone());
    table.add(&title(Field::Effect), 26, |row| lines(report.effects(row)));
    table.add(&title(Field::Cause), 26, |row| study.cause_name(link(row).cause));
    add_scores(report, &mut table);
    table.add(&label("column-needs-action"), 22, |row| {
        if row.verdict.needs_action == Some(true) { report.why(row) } else { String::new() }
    });
    table.add(&title(Field::Action), 34, |row| {
        let actions: Vec<String> = link(row).actions.iter().map(|entry| action(&report, entry)).collect();
        lines(actions.iter().map(String::as_str))
    });
    table.add(&label("field-no-action"), 22, |row| link(row).no_action.clone());
    table.toned(&label("column-after"), 10, |row| after(&report, row).unwrap_or_default());
    let mut table = Table { is_worksheet: true, is_listing: false, ..table.into_table() };
    widths::balance(&mut table);
    table
}

fn add_scores<'a: 't, 't>(report: Report<'a>, table: &mut Listing<'t, &'a Row>) {
    let rank_by = report.study.method.rank_by;
    for axis in Axis::ALL {
        table.add(axis.letter(), 4, move |row| report.rating(&row.score, axis));
    }
    if report.unranked() < report.analysis.rows.len() {
        table.toned(&report.say(rank_by.label()), 7, move |row| {
            let shown = report.measure(&row.score, rank_by);
            Cell::toned(if shown.is_empty() { "?" } else { &shown }, tone_of(row))
        });
    }
    if rank_by == Measure::Ap {
        table.add(&report.say(Measure::Rpn.label()), 7, move |row| report.measure(&row.score, Measure::Rpn));
    }
    table.add(&report.words.label("column-zone"), 12, move |row| report.zone(row).unwrap_or_default());
    for (title, figure) in report.reliability_results() {
        table.add(&title, 9, move |row| figure(&row.score).map_or(Value::Empty, Value::Rounded));
    }
}

/// Its text, and under that "(Design, 2027-03-15, open)".
fn action(report: &Report<'_>, action: &Action) -> String {
    let status = action.is_real().then(|| report.say(action.status.label()));
    let details: Vec<&str> =
        [action.owner.non_empty(), action.due.non_empty(), status.as_deref()].into_iter().flatten().collect();
    let text = action.text.non_empty().unwrap_or(&action.taken);
    if details.is_empty() { text.to_owned() } else { format!("{text}\n({})", details.join(", ")) }
}

/// The score that the actions have brought, or are expected to bring.
fn after(report: &Report<'_>, row: &Row) -> Option<Cell> {
    let method = &report.study.method;
    let cycle = row.revised(report.study.stage)?;
    let stage = report.words.label(if cycle.is_achieved { "achieved" } else { "forecast" });
    let tone = if is_over_limit(method, &cycle.after) == Some(false) { Tone::Calm } else { Tone::Alarm };
    let cell = Cell::toned(lines([&*report.measure(&cycle.after, method.rank_by), &stage]), tone);
    Some(Cell { is_forecast: !cycle.is_achieved, ..cell })
}
