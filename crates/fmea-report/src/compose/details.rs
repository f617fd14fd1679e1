//! What a study records beside the columns of its form, such as maintenance tasks and human errors.

use fmea_document::Align::Left;
use fmea_document::Block;
use fmea_model::column::{Column, RowPart};
use fmea_model::declare::{Record, Shape};
use fmea_model::words::capitalised;
use foldhash::HashSet;

use super::{Composer, plain};
use crate::form::Form;

impl Composer<'_> {
    /// Every text and flag of the rows that the form leaves out. Numbers and actions have chapters of their own.
    pub(super) fn details_beside(&self, form: &Form) -> Vec<Block> {
        let report = &self.report;
        let mut columns = Column::used_in(report.study);
        columns.retain(|column| {
            let is_name = *column == &Column::of_part(column.part)[0];
            let is_shown = form.columns.iter().flat_map(|it| &it.contents).any(|it| it.name() == column.name);
            matches!(column.field.shape, Shape::Text | Shape::Flag)
                && column.part != RowPart::Action
                && !(is_name || is_shown || column.field.key == "id")
        });
        let mut seen = HashSet::default();
        let mut lines = Vec::new();
        for row in &report.analysis.rows {
            for column in &columns {
                for record in report.analysis.records(report.study, row, column.part) {
                    let text = report.in_words(column.field, &column.view(record));
                    if !text.is_empty() && seen.insert((std::ptr::from_ref(record).addr(), &column.name)) {
                        let label = capitalised(&report.say(column.label()));
                        lines.push(vec![
                            plain(self.holder_name(row, column.part, record)),
                            plain(label),
                            plain(text),
                        ]);
                    }
                }
            }
        }
        if lines.is_empty() {
            return Vec::new();
        }
        let titles =
            [("column-entry", 45.0, Left), ("column-field", 30.0, Left), ("column-value", 55.0, Left)];
        vec![Block::Heading(2, self.label("full-details")), self.list(titles, lines)]
    }

    fn holder_name(&self, row: &fmea_analysis::Row, part: RowPart, record: &dyn Record) -> String {
        let report = &self.report;
        match part {
            RowPart::Mode => report.mode_name(report.study.links[row.link].mode),
            RowPart::RootCause | RowPart::Link => report.name(row),
            _ => {
                let name = &Column::of_part(part)[0];
                report.in_words(name.field, &name.view(record)).to_string()
            }
        }
    }
}
