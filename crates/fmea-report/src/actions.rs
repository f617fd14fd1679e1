//! The action plan: on the screen, as JSON, and as a table.

use std::io::{self, Write};

use anstyle::Style;
use fmea_analysis::{ActionPlan, PlannedAction, Row, Totals};
use fmea_document::{Block, Document};
use fmea_locale::Message;
use fmea_model::words::capitalised;
use fmea_model::{Field, Status};
use serde_json::{Value, json};

use crate::Report;
use crate::json::{self, Number};
use crate::listing::Listing;
use crate::terminal::{ALARM, CALM, Column, Fit, QUIET, Screen, one_line, styled};

#[derive(Clone, Copy)]
pub struct ActionsReport<'a> {
    pub report: Report<'a>,
    pub plan: &'a ActionPlan<'a>,
}

impl ActionsReport<'_> {
    pub fn screen(&self, width: usize) -> String {
        let (report, totals, mut screen) = (&self.report, self.plan.totals(), Screen::new(width));
        let summary = Message::new("actions-summary")
            .with("file", report.file_name)
            .with("today", self.plan.today.to_string());
        screen.heading(&report.say(
            summary.with("pending", totals.pending).with("overdue", totals.overdue).with("done", totals.done),
        ));
        for group in self.plan.actions.chunk_by(|a, b| a.kind == b.kind) {
            screen.blank();
            screen.heading(&capitalised(&self.kind(&group[0])));
            group.iter().for_each(|planned| self.show(&mut screen, planned));
        }
        if !self.plan.actions.is_empty() {
            screen.blank();
            self.show_owners(&mut screen, &totals);
        }
        let decided =
            report.analysis.ranked().filter(|row| !report.study.links[row.link].no_action.is_empty());
        for (index, row) in decided.enumerate() {
            if index == 0 {
                screen.blank();
                screen.heading(&report.words.label("actions-decided"));
            }
            screen.plain(2, &format!("{}: {}", report.name(row), report.study.links[row.link].no_action));
        }
        if report.unanswered() > 0 {
            screen.blank();
            screen.paragraph(
                0,
                &styled(
                    ALARM,
                    &report.say(Message::new("actions-unanswered").with("count", report.unanswered())),
                ),
            );
        }
        screen.finish()
    }

    fn kind(&self, planned: &PlannedAction<'_>) -> String {
        self.report.say(planned.kind.map_or(Message::new("action-kind-none"), |kind| kind.label()))
    }

    /// "Seal leaks ← Rubber swells: RPN 200 → 60 (forecast)".
    pub(crate) fn effect_on(&self, row: &Row, index: usize) -> String {
        let (report, measure) = (&self.report, self.report.study.method.rank_by);
        let scores = match row.step_of(index) {
            Some((before, cycle)) => {
                let stage = report.words.label(if cycle.is_achieved { "achieved" } else { "forecast" });
                format!(
                    "{} → {} ({stage})",
                    report.measure(before, measure),
                    report.measure(&cycle.after, measure)
                )
            }
            None => report.measure(&row.score, measure),
        };
        if scores.is_empty() {
            report.name(row)
        } else {
            format!("{}: {} {scores}", report.name(row), report.say(measure.label()))
        }
    }

    fn show(&self, screen: &mut Screen, planned: &PlannedAction<'_>) {
        const MOST_ROWS: usize = 3;
        let (report, action) = (&self.report, planned.action);
        let status = match action.status {
            _ if planned.is_overdue => styled(ALARM, &report.words.label("status-overdue")),
            Status::Done => styled(CALM, &report.say(action.status.label())),
            other => report.say(other.label()),
        };
        let details = [
            action.owner.to_string(),
            action.due.to_string(),
            action.cost.map(|cost| report.money(cost)).unwrap_or_default(),
        ];
        let details: Vec<String> = details
            .iter()
            .map(|detail| one_line(detail))
            .filter(|detail| !detail.is_empty())
            .chain([status])
            .collect();
        screen.paragraph(2, &format!("{} [{}]", one_line(action.name()), details.join(", ")));
        for (row, index) in planned.rows.iter().take(MOST_ROWS) {
            screen.paragraph(6, &styled(QUIET, &one_line(&self.effect_on(row, *index))));
        }
        if planned.rows.len() > MOST_ROWS {
            screen.paragraph(
                6,
                &styled(
                    QUIET,
                    &report
                        .say(Message::new("actions-more-rows").with("count", planned.rows.len() - MOST_ROWS)),
                ),
            );
        }
    }

    fn show_owners(&self, screen: &mut Screen, totals: &Totals) {
        let report = &self.report;
        let number = |id: &str| Column { title: capitalised(&report.words.label(id)), fit: Fit::Number };
        let mut columns =
            vec![Column { title: capitalised(&report.say(Field::Owner.label())), fit: Fit::Text }];
        columns.extend(
            ["column-pending", "status-overdue", "status-done", "column-pending-cost", "column-done-cost"]
                .map(number),
        );
        let has_costs = totals.without_cost < totals.pending + totals.done;
        let line = |name: String, totals: &Totals| {
            let cost =
                |amount: f64| (if has_costs { report.money(amount) } else { String::new() }, Style::new());
            let count = |count: usize, style: Style| {
                (count.to_string(), if count > 0 { style } else { Style::new() })
            };
            let counts = [
                count(totals.pending, Style::new()),
                count(totals.overdue, ALARM),
                count(totals.done, Style::new()),
            ];
            [(name, Style::new())]
                .into_iter()
                .chain(counts)
                .chain([cost(totals.pending_cost), cost(totals.done_cost)])
                .collect()
        };
        let name = |owner: &str| {
            if owner.is_empty() { report.words.label("actions-nobody") } else { owner.to_owned() }
        };
        let mut lines: Vec<Vec<_>> =
            self.plan.by_owner().iter().map(|(owner, totals)| line(name(owner), totals)).collect();
        lines.push(line(report.words.label("actions-total"), totals));
        screen.table(&columns, &lines);
        if has_costs && totals.without_cost > 0 {
            screen.plain(
                0,
                &report.say(Message::new("actions-without-cost").with("count", totals.without_cost)),
            );
        }
    }

    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let report = &self.report;
        let entry = |planned: &PlannedAction<'_>| {
            let (row, index) = planned.rows[0];
            let mut entry = json!(report.json_action(row, index));
            entry["kind"] = json!(planned.kind);
            entry["overdue"] = json!(planned.is_overdue);
            entry["rows"] = planned.rows.iter().map(|(row, _)| report.json_brief(row)).collect();
            entry
        };
        let totals = |totals: &Totals| {
            json!({
                "pending": totals.pending,
                "overdue": totals.overdue,
                "done": totals.done,
                "pending_cost": Number(totals.pending_cost),
                "done_cost": Number(totals.done_cost),
                "cost": Number(totals.pending_cost + totals.done_cost),
                "without_cost": totals.without_cost,
            })
        };
        let owners: Value = self
            .plan
            .by_owner()
            .iter()
            .map(|(owner, of_owner)| json!({ "owner": json::text(owner), "totals": totals(of_owner) }))
            .collect();
        let whole = json!({
            "today": self.plan.today.to_string(),
            "currency": json::text(&report.study.plan.currency),
            "actions": self.plan.actions.iter().map(entry).collect::<Value>(),
            "owners": owners,
            "totals": totals(&self.plan.totals()),
            "unanswered": report.unanswered(),
        });
        json::write(&whole, out)
    }

    /// A row for each action, for spreadsheets and for other programs.
    pub fn table(&self) -> Document {
        let report = &self.report;
        let (title, label) = (|field: Field| report.say(field.label()), |id: &str| report.words.label(id));
        let mut table = Listing::with_all_columns(self.plan.actions.iter().collect());
        table.add(&label("column-kind"), 20, |planned: &PlannedAction<'_>| self.kind(planned));
        table.add(&title(Field::Action), 40, |planned| planned.action.name());
        table.add(&title(Field::Owner), 20, |planned| planned.action.owner.as_str());
        table.add(&title(Field::Due), 12, |planned| {
            planned.due.map_or(planned.action.due.to_string(), |due| due.to_string())
        });
        table.add(&title(Field::Status), 12, |planned| report.say(planned.action.status.label()));
        table.add(&label("status-overdue"), 12, |planned| {
            label(if planned.is_overdue { "yes" } else { "no" })
        });
        table.add(&label("column-cost"), 12, |planned| fmea_document::Value::of_number(planned.action.cost));
        table.add(&title(Field::Taken), 30, |planned| planned.action.taken.as_str());
        table.add(&title(Field::Completed), 12, |planned| planned.action.completed.as_str());
        table.add(&label("column-evidence"), 30, |planned| planned.action.evidence.as_str());
        table.add(&label("sheet-risks"), 60, |planned| {
            planned.rows.iter().map(|(row, index)| self.effect_on(row, *index)).collect::<Vec<_>>().join("\n")
        });
        report.lists(vec![Block::Part(label("form-action-plan")), Block::Table(table.into_table())])
    }
}
