//! The analysis on one screen: what was read, the top risks, the findings.

use anstyle::Style;
use fmea_analysis::{Finding, Level, Row};
use fmea_locale::{Argument, Message};
use fmea_model::method::Measure;
use fmea_model::words::capitalised;
use fmea_model::{Axis, Field};

use crate::Report;
use crate::numbers::{Cell, Section};
use crate::terminal::{ALARM, CALM, CAUTION, Column, Fit, QUIET, STRONG, Screen, one_line, styled};

/// How much to show.
#[derive(Clone, Copy)]
pub struct Extent {
    pub width: usize,
    pub rows: usize,
    /// The findings of one rule that are spelled out. The others are only named by their places.
    pub findings: usize,
}

impl Report<'_> {
    pub fn screen(&self, extent: Extent) -> String {
        let mut screen = Screen::new(extent.width);
        self.show_reading(&mut screen);
        screen.blank();
        self.show_risks(&mut screen, extent);
        for (depth, line) in self.drill_down_lines().into_iter().take(extent.rows.saturating_add(1)) {
            if depth == 0 {
                screen.blank();
                screen.heading(&line);
            } else {
                screen.plain(2 * depth, &line);
            }
        }
        self.sections().iter().for_each(|section| self.show_section(&mut screen, section, extent.rows));
        screen.blank();
        self.show_findings(&mut screen, extent);
        screen.finish()
    }

    fn show_section(&self, screen: &mut Screen, section: &Section, most: usize) {
        screen.blank();
        if !section.title.is_empty() {
            screen.heading(&section.title);
        }
        section.notes.iter().for_each(|note| screen.plain(2, note));
        let cell = |(value, tone): &Cell| {
            (value.show(self.words).into_owned(), [Style::new(), CALM, CAUTION, ALARM][*tone as usize])
        };
        let rows: Vec<Vec<_>> =
            section.rows.iter().take(most.max(3)).map(|row| row.iter().map(cell).collect()).collect();
        // A list in a cell takes a line for each entry.
        let lines = rows.iter().flat_map(|row| {
            let count = row.iter().map(|(text, _)| text.split(";\n").count()).max().unwrap_or(1);
            let line = move |index| {
                row.iter()
                    .map(|(text, style)| {
                        (text.split(";\n").nth(index).unwrap_or_default().to_owned(), *style)
                    })
                    .collect()
            };
            (0..count).map(line)
        });
        if !rows.is_empty() {
            screen.table(&section.columns, &lines.collect::<Vec<_>>());
        }
        if section.rows.len() > rows.len() {
            let more = Message::new("diff-more").with("count", section.rows.len() - rows.len());
            screen.paragraph(2, &styled(QUIET, &self.say(more)));
        }
    }

    pub fn reading_screen(&self, width: usize) -> String {
        let mut screen = Screen::new(width);
        self.show_reading(&mut screen);
        screen.finish()
    }

    pub fn findings_screen(&self, extent: Extent) -> String {
        let mut screen = Screen::new(extent.width);
        self.show_findings(&mut screen, extent);
        screen.finish()
    }

    fn show_reading(&self, screen: &mut Screen) {
        let summary = Message::new("summary-size").with("file", self.file_name);
        screen.heading(
            &self.say(summary.with("rows", self.analysis.rows.len()).with("modes", self.study.modes.len())),
        );
        for assumption in self.assumptions() {
            // The no-break space keeps a flag and its value on one line.
            let flag = assumption
                .flag
                .map(|flag| format!(" {}", styled(QUIET, &format!("[{}]", flag.replace(' ', "\u{a0}")))));
            screen.paragraph(2, &(one_line(&assumption.text) + &flag.unwrap_or_default()));
        }
    }

    fn show_risks(&self, screen: &mut Screen, extent: Extent) {
        let (rows, unranked) = (self.analysis.rows.len(), self.unranked());
        if unranked == rows {
            screen.heading(&self.say(Message::new("summary-unrated").with("rows", rows)));
        } else {
            let summary = Message::new("summary-verdicts").with("count", self.needing_action());
            screen.heading(&self.say(summary.with("rows", rows).with("unranked", unranked)));
            screen.plain(2, &self.criteria());
        }
        if rows == 0 || extent.rows == 0 {
            return;
        }
        let method = &self.study.method;
        let second = (method.rank_by == Measure::Ap).then_some(Measure::Rpn);
        let column = |title: String, fit| Column { title, fit };
        let field = |field: Field, fit| column(capitalised(&self.say(field.label())), fit);
        let mut columns = vec![
            column("#".into(), Fit::Number),
            column(
                self.words.label(if self.reading.is_some() { "column-row" } else { "column-line" }),
                Fit::Number,
            ),
            field(Field::Item, Fit::Optional),
            field(Field::Mode, Fit::Text),
            field(Field::Cause, Fit::Text),
        ];
        columns.extend(Axis::ALL.map(|axis| column(axis.letter().into(), Fit::Number)));
        let measures = || [method.rank_by].into_iter().chain(second);
        columns
            .extend(measures().map(|measure| column(capitalised(&self.say(measure.label())), Fit::Number)));
        // Where a row has a probability, the figures that lead to it give way to the texts.
        let has_probability = self.analysis.rows.iter().any(|row| row.score.probability.is_some());
        let last = self.reliability_results().count() - 1;
        let fit = |index| if has_probability && index < last { Fit::Extra } else { Fit::Number };
        columns.extend(
            self.reliability_results().enumerate().map(|(index, (title, _))| column(title, fit(index))),
        );
        columns.push(column(self.words.label("column-zone"), Fit::Word));
        columns.push(column(self.words.label("column-after"), Fit::Number));
        // The mark stays where a narrow screen has no room for the reasons.
        columns.push(column(String::new(), Fit::Word));
        columns.push(column(self.words.label("column-needs-action"), Fit::Optional));
        let is_borderline = |row: &Row| row.verdict.is_borderline(method, &row.score) == Some(true);
        let cells = |row: &Row| {
            let (link, plain) = (&self.study.links[row.link], Style::new());
            let needs_action = row.verdict.needs_action == Some(true);
            let sheet = link
                .origin
                .sheet
                .filter(|_| self.has_several_sheets())
                .and_then(|_| self.sheet_name(link.origin.place()));
            let mut cells = vec![
                (row.rank.map_or(String::new(), |rank| rank.to_string()), plain),
                (
                    sheet.map_or(String::new(), |sheet| crate::terminal::cut(sheet.trim(), 14) + " ")
                        + &link.origin.row.to_string(),
                    QUIET,
                ),
                (self.study.item_name(link.mode).to_owned(), plain),
                (self.study.modes[link.mode].name.to_string(), plain),
                (self.study.cause_name(link.cause).to_owned(), plain),
            ];
            cells.extend(Axis::ALL.map(|axis| (self.rating(&row.score, axis), plain)));
            cells.extend(measures().map(|measure| {
                (self.measure(&row.score, measure), if needs_action { ALARM } else { STRONG })
            }));
            let shown =
                |figure: Option<f64>| figure.map(|figure| self.words.rounded(figure)).unwrap_or_default();
            cells.extend(self.reliability_results().map(|(_, figure)| (shown(figure(&row.score)), plain)));
            cells.push((self.zone(row).unwrap_or_default(), plain));
            cells.push((
                row.revised(self.study.stage)
                    .map(|cycle| self.measure(&cycle.after, method.rank_by))
                    .unwrap_or_default(),
                plain,
            ));
            let marks =
                [("!", needs_action), ("~", is_borderline(row))].into_iter().filter(|(_, applies)| *applies);
            cells.push((marks.map(|(mark, _)| mark).collect(), if needs_action { ALARM } else { CAUTION }));
            cells.push((if needs_action { self.why(row) } else { String::new() }, plain));
            cells
        };
        screen.table(&columns, &self.analysis.ranked().take(extent.rows).map(cells).collect::<Vec<_>>());
        if self.analysis.ranked().take(extent.rows).any(is_borderline) {
            screen.paragraph(2, &styled(QUIET, &self.words.label("summary-marks")));
        }
        if rows > extent.rows {
            let pressing = self
                .analysis
                .ranked()
                .skip(extent.rows)
                .filter(|row| row.verdict.needs_action == Some(true))
                .count();
            let more = Message::new("summary-more-rows")
                .with("count", rows - extent.rows)
                .with("pressing", pressing);
            screen.paragraph(2, &styled(QUIET, &self.say(more)));
        }
    }

    fn show_findings(&self, screen: &mut Screen, extent: Extent) {
        screen.heading(&self.findings_summary());
        for group in self.finding_groups() {
            let first = &group[0];
            let level = self.words.label(&format!("level-{}", first.level.name()));
            let label = styled(
                if first.level == Level::Error { ALARM } else { CAUTION },
                &format!("{level} {}", first.rule),
            );
            let count = if group.len() > 1 { format!(" ×{}", group.len()) } else { String::new() };
            let line = |finding: &Finding| {
                format!(
                    "{}: {}",
                    styled(STRONG, &one_line(&self.place(finding.place))),
                    one_line(&self.words.text(&finding.message))
                )
            };
            let (spelled, rest) = group.split_at(group.len().min(extent.findings));
            let mut hints: Vec<String> = Vec::new();
            for hint in spelled.iter().filter_map(|finding| self.words.hint(&finding.message)) {
                if hints.len() < 3 && !hints.contains(&hint) {
                    hints.push(hint);
                }
            }
            let closing = [
                self.other_places(rest),
                Some(styled(QUIET, &format!("→\u{a0}{}", one_line(&hints.join(" "))))),
            ]
            .into_iter()
            .flatten();
            let closing = closing.collect::<Vec<_>>().join(" ");
            if extent.findings == 1 {
                screen.paragraph(2, &format!("{label}{count} {} {closing}", line(first)));
            } else {
                screen.paragraph(0, &format!("{label}{count}"));
                spelled.iter().for_each(|finding| screen.paragraph(2, &line(finding)));
                screen.paragraph(2, &closing);
            }
        }
    }

    fn other_places(&self, findings: &[Finding]) -> Option<String> {
        const SHOWN: usize = 5;
        let places =
            Argument::list(findings.iter().take(SHOWN).map(|finding| one_line(&self.place(finding.place))));
        let message = Message::new("findings-also")
            .with("places", places)
            .with("more", findings.len().saturating_sub(SHOWN));
        (!findings.is_empty()).then(|| self.say(message))
    }
}
