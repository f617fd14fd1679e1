//! The short lists: the action plan, the findings, and the comparison of two designs.

use fmea_analysis::diff::Pair;
use fmea_analysis::{PlannedAction, Row};
use fmea_document::Align::{Centre, Left, Right};
use fmea_document::{Align, Block, Cell, Tone};
use fmea_locale::Message;
use fmea_model::Status;

use super::texts::lines;
use super::{Composer, plain, table_of};
use crate::workbook::tone_of_level;
use crate::{ActionsReport, DiffReport, Report};

impl Composer<'_> {
    pub(super) fn list<const N: usize>(
        &self,
        columns: [(&str, f64, Align); N],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Block {
        table_of(columns.map(|(id, width, align)| (self.label(id), width, align)), rows)
    }

    pub(super) fn actions_table<'a>(
        &self,
        actions: &ActionsReport<'_>,
        planned: impl Iterator<Item = &'a PlannedAction<'a>>,
    ) -> Block {
        let report = &self.report;
        let row = |(number, planned): (u32, &PlannedAction<'_>)| {
            let action = planned.action;
            let (status, tone) = match action.status {
                _ if planned.is_overdue => (self.label("status-overdue"), Tone::Alarm),
                Status::Done => (report.say(action.status.label()), Tone::Calm),
                other => (report.say(other.label()), Tone::Plain),
            };
            vec![
                plain(number.to_string()),
                plain(action.name().to_owned()),
                plain(planned.kind.map(|kind| report.say(kind.label())).unwrap_or_default()),
                plain(report.some_of(planned.rows.iter().map(|(row, index)| actions.effect_on(row, *index)))),
                plain(action.owner.clone()),
                plain(action.due.clone()),
                plain(action.cost.map(|cost| report.money(cost)).unwrap_or_default()),
                Cell { tone, ..plain(status) },
                plain(lines(
                    [&action.taken, &action.completed, &action.evidence]
                        .map(|text| text.as_str())
                        .into_iter()
                        .filter(|text| *text != action.name()),
                )),
            ]
        };
        let columns = [
            ("column-number", 4.0, Centre),
            ("field-action", 34.0, Left),
            ("column-kind", 14.0, Left),
            ("sheet-risks", 46.0, Left),
            ("field-owner", 16.0, Left),
            ("field-due", 11.0, Centre),
            ("column-cost", 11.0, Right),
            ("field-status", 12.0, Centre),
            ("column-evidence", 22.0, Left),
        ];
        self.list(columns, (1..).zip(planned).map(row))
    }

    /// The rows for which the team has recorded why it does not act.
    pub(super) fn decisions(&self) -> Option<Block> {
        let (report, reason) = (&self.report, |row: &Row| &self.report.study.links[row.link].no_action);
        let decided: Vec<&Row> = report.analysis.ranked().filter(|row| !reason(row).is_empty()).collect();
        let rows = decided
            .iter()
            .map(|row| vec![plain(report.name(row)), plain(report.scores(row)), plain(reason(row).clone())]);
        let columns =
            [("column-risk", 55.0, Left), ("column-ratings", 26.0, Left), ("field-no-action", 55.0, Left)];
        (!decided.is_empty()).then(|| self.list(columns, rows))
    }

    /// The rows that need action and have neither one nor a reason.
    pub(super) fn unanswered(&self) -> Option<Block> {
        let report = &self.report;
        let is_open = |row: &&Row| {
            row.verdict.needs_action == Some(true) && !report.study.links[row.link].is_answered()
        };
        let rows = report
            .analysis
            .ranked()
            .filter(is_open)
            .map(|row| vec![plain(report.name(row)), plain(report.scores(row)), plain(report.why(row))]);
        let columns =
            [("column-risk", 70.0, Left), ("column-ratings", 26.0, Left), ("column-why", 30.0, Left)];
        (report.unanswered() > 0).then(|| self.list(columns, rows))
    }

    pub(super) fn action_plan(&self, actions: &ActionsReport<'_>) -> Vec<Block> {
        let (report, totals) = (&self.report, actions.plan.totals());
        let summary = Message::new("form-actions-summary").with("today", actions.plan.today.to_string());
        let summary =
            summary.with("pending", totals.pending).with("overdue", totals.overdue).with("done", totals.done);
        let mut blocks = vec![Block::Paragraph(report.say(summary))];
        blocks.extend(
            (!actions.plan.actions.is_empty())
                .then(|| self.actions_table(actions, actions.plan.actions.iter())),
        );
        if totals.without_cost < totals.pending + totals.done {
            let costs = Message::new("form-actions-costs")
                .with("pending", report.money(totals.pending_cost))
                .with("done", report.money(totals.done_cost));
            let lacking = (totals.without_cost > 0)
                .then(|| report.say(Message::new("actions-without-cost").with("count", totals.without_cost)));
            blocks.push(Block::Note(format!("{} {}", report.say(costs), lacking.unwrap_or_default())));
        }
        for (id, table) in [("full-unanswered", self.unanswered()), ("actions-decided", self.decisions())] {
            blocks.extend(table.into_iter().flat_map(|table| [Block::Heading(2, self.label(id)), table]));
        }
        blocks
    }

    /// Each rule with its count and its first finding.
    pub(super) fn findings(&self) -> Option<Block> {
        let report = &self.report;
        let rows = report.finding_groups().map(|group| {
            let tone = tone_of_level(group[0].level);
            let found = group.iter().map(|finding| {
                format!("{}: {}", report.place(finding.place), report.words.text(&finding.message))
            });
            vec![
                Cell { tone, ..plain(self.label(&format!("level-{}", group[0].level.name()))) },
                plain(self.label(&format!("rule-{}", group[0].rule))),
                plain(group.len().to_string()),
                plain(lines(found.take(3))),
            ]
        });
        let columns = [
            ("column-level", 15.0, Centre),
            ("column-rule", 38.0, Left),
            ("column-count", 8.0, Centre),
            ("column-first-findings", 85.0, Left),
        ];
        (!report.analysis.findings.is_empty()).then(|| self.list(columns, rows))
    }

    pub(super) fn comparison(&self, old: Report<'_>) -> Vec<Block> {
        let (new, compared) = (self.report, DiffReport::of(old, self.report));
        let diff = compared.diff();
        let mut blocks: Vec<Block> =
            [compared.summary()].into_iter().chain(compared.standings()).map(Block::Paragraph).collect();
        blocks.extend(diff.has_other_criteria().then(|| Block::Note(self.label("diff-other-criteria"))));
        blocks.push(Block::Paragraph(compared.verdict().0));
        let side = |report: &Report<'_>, row: Option<&Row>| -> Vec<Cell> {
            let Some(row) = row else { return vec![Cell::default(); 5] };
            let method = &report.study.method;
            let tone = if fmea_analysis::is_over_limit(method, &row.score) == Some(true) {
                Tone::Alarm
            } else {
                Tone::Plain
            };
            let ratings = fmea_model::Axis::ALL.map(|axis| plain(report.rating(&row.score, axis)));
            [plain(report.name(row))]
                .into_iter()
                .chain(ratings)
                .chain([Cell { tone, ..plain(report.measure(&row.score, method.rank_by)) }])
                .collect()
        };
        let line = |id: &str, details: Vec<String>, before: Option<&Row>, after: Option<&Row>| {
            [
                vec![plain(lines([self.label(id)].into_iter().chain(details)))],
                side(&old, before),
                side(&new, after),
            ]
            .concat()
        };
        let changed = |pair: &Pair<'_>| {
            line(
                if pair.is_rerated { "diff-rerated" } else { "diff-reworded" },
                compared.row_changes(pair, true),
                Some(pair.old),
                Some(pair.new),
            )
        };
        let rows = (diff.changed().map(changed))
            .chain(diff.added.iter().map(|row| line("diff-added", Vec::new(), None, Some(row))))
            .chain(diff.gone.iter().map(|row| line("diff-gone", Vec::new(), Some(row), None)));
        let of_side = |id: &str, report: &Report<'_>| {
            let group = format!("{}: {}", self.label(id), report.title());
            let titles = [
                self.label("column-risk"),
                "S".into(),
                "O".into(),
                "D".into(),
                report.say(report.study.method.rank_by.label()),
            ];
            titles.into_iter().zip([42.0, 4.0, 4.0, 4.0, 8.0]).map(move |(title, width)| {
                super::column(title, width, if width > 8.0 { Left } else { Centre }, group.clone())
            })
        };
        let columns = [super::column(self.label("column-change"), 44.0, Left, String::new())].into_iter();
        let columns = columns.chain(of_side("diff-before", &old)).chain(of_side("diff-after", &new));
        let table = super::without_empty_columns(columns.collect(), rows.collect());
        blocks.extend((!table.rows.is_empty()).then_some(Block::Table(table)));
        let other = |(name, changes): (String, Vec<String>)| vec![plain(name), plain(changes.join("\n"))];
        let others: Vec<Vec<Cell>> = compared.other_changes().map(other).collect();
        if !others.is_empty() {
            blocks.push(Block::Heading(2, self.label("diff-others")));
            blocks.push(self.list([("column-entry", 40.0, Left), ("column-change", 90.0, Left)], others));
        }
        blocks
    }
}
