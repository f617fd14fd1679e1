//! The analysis as plain lists, for spreadsheets and for other programs.

use fmea_analysis::{Finding, Level};
use fmea_document::{Block, Cell, Document, Paper, Table, Tone, Value};
use fmea_locale::Catalogue;
use fmea_model::declare::Record;
use fmea_model::words::capitalised;

use crate::compose::section_blocks;
use crate::listing::Listing;
use crate::{Report, table};

pub(crate) fn tone_of_level(level: Level) -> Tone {
    match level {
        Level::Error => Tone::Alarm,
        Level::Warning => Tone::Caution,
    }
}

impl Report<'_> {
    /// A document with no title above its tables.
    pub(crate) fn lists(&self, blocks: Vec<Block>) -> Document {
        Document {
            title: self.title().to_owned(),
            running: self.title().to_owned(),
            words: Catalogue::of(self.words.language()),
            paper: Paper::A3,
            logo: None,
            blocks,
        }
    }

    /// What was ranked by which rules, how the file was read, and what the study stores beside its rows.
    fn about(&self) -> Table {
        let mut lines = vec![self.title().to_owned(), self.criteria(), self.findings_summary()];
        lines.extend(self.assumptions().into_iter().map(|assumption| assumption.text));
        let records = [self.study as &dyn Record]
            .into_iter()
            .chain(self.study.further.iter().map(|it| &*it.entry.record));
        let fields = records.flat_map(|record| self.labelled_fields(record));
        lines.extend(fields.map(|(label, text)| format!("{}: {text}", capitalised(&label))));
        let mut table = Listing::new(lines.iter().map(String::as_str).collect());
        table.add(self.file_name, 140, |line| line);
        table.into_table()
    }
}

/// The long tables read the study while they are written, so it has to outlive any document.
impl Report<'static> {
    /// The ranked rows alone.
    pub fn ranked_table(&self) -> Document {
        self.lists(vec![Block::Table(table::ranked(*self).into_long_table())])
    }

    /// A sheet each for the ranked rows, the findings, the arithmetic, and how the study was read.
    pub fn workbook(&self) -> Document {
        let sheet = |id: &str| Block::Part(self.words.label(id));
        let mut blocks = vec![
            sheet("sheet-risks"),
            Block::Table(table::ranked(*self).into_long_table()),
            sheet("sheet-findings"),
            Block::Table(findings(*self).into_long_table()),
        ];
        let sections = self.sections();
        if !sections.is_empty() {
            blocks.push(sheet("sheet-numbers"));
        }
        for mut block in sections.into_iter().flat_map(section_blocks) {
            if let Block::Table(table) = &mut block {
                table.is_listing = true;
            }
            blocks.push(block);
        }
        blocks.extend([sheet("sheet-about"), Block::Table(self.about())]);
        self.lists(blocks)
    }
}

fn findings<'a>(report: Report<'a>) -> Listing<'a, &'a Finding> {
    let mut table = Listing::new(report.analysis.findings.iter().collect());
    let label = |id: &str| report.words.label(id);
    let error = Value::from(label("level-error"));
    let warning = Value::from(label("level-warning"));
    table.toned(&label("column-level"), 16, move |finding: &Finding| {
        let name = if finding.level == Level::Error { &error } else { &warning };
        Cell::toned(name.clone(), tone_of_level(finding.level))
    });
    table.add(&label("column-rule"), 28, |finding| finding.rule);
    table.add(&label("column-place"), 16, move |finding| report.place(finding.place));
    table.add(&label("column-finding"), 70, move |finding| report.words.text(&finding.message));
    table.add(&label("column-hint"), 70, move |finding| {
        report.words.hint(&finding.message).unwrap_or_default()
    });
    table
}
