//! What was assumed about a worksheet, as sentences.

use fmea_locale::{Argument, Message};
use fmea_model::{TableReading, column_letters};

use crate::Report;

/// A statement and the flag that overrides it.
pub(crate) struct Assumption {
    pub(crate) text: String,
    pub(crate) flag: Option<String>,
}

impl Report<'_> {
    pub(crate) fn assumptions(&self) -> Vec<Assumption> {
        let Some(reading) = self.reading else { return Vec::new() };
        let mut messages: Vec<Message> = reading.format.iter().cloned().collect();
        let same_columns = |a: &TableReading, b: &TableReading| {
            a.columns.iter().map(|c| (c.index, c.role)).eq(b.columns.iter().map(|c| (c.index, c.role)))
        };
        for alike in reading.tables.chunk_by(same_columns) {
            messages.push(
                Message::new("assume-tables")
                    .with("tables", Argument::list(alike.iter().map(|table| self.header(table)))),
            );
            messages.extend(columns(&alike[0]));
        }
        let all = messages.iter().chain(&reading.assumptions);
        all.map(|message| Assumption { text: self.words.text(message), flag: self.words.hint(message) })
            .collect()
    }

    fn header(&self, table: &TableReading) -> Message {
        let rows = match table.header {
            None => Message::new("header-none"),
            Some((first, last)) if first == last => Message::new("header-row").with("row", first),
            Some((first, last)) => Message::new("header-rows").with("first", first).with("last", last),
        };
        match self.study.sheets.get(usize::from(table.sheet)).and_then(|name| name.non_empty()) {
            Some(name) => Message::new("header-on-sheet").with("sheet", name.trim()).with("rows", rows),
            None => rows,
        }
    }
}

fn columns(table: &TableReading) -> Vec<Message> {
    const MOST_OWN: usize = 12;
    let roles = table.columns.iter().filter_map(|column| {
        Some(
            Message::new("column-role")
                .with("column", column_letters(column.index))
                .with("role", column.role?),
        )
    });
    let own: Vec<_> = table.columns.iter().filter(|column| column.role.is_none()).collect();
    let shown = own.iter().take(MOST_OWN).map(|column| match column.title.non_empty() {
        Some(_) => Message::new("column-titled")
            .with("column", column_letters(column.index))
            .with("title", &column.title)
            .into(),
        None => Argument::from(column_letters(column.index)),
    });
    let shown = Argument::list(shown.chain((own.len() > MOST_OWN).then(|| "…".into())));
    let own = (!own.is_empty()).then(|| Message::new("assume-own-columns").with("columns", shown));
    [Message::new("assume-columns").with("columns", Argument::list(roles))].into_iter().chain(own).collect()
}
