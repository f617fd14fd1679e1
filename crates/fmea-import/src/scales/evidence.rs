//! What the columns of one rating show of its scale.

use fmea_model::method::Worst;
use fmea_model::{Axis, Field, Rating, Text};
use foldhash::HashSet;

use crate::cell;
use crate::grid::{Value, Workbook};
use crate::layout::{Column, Layout, RowKind};
use crate::vocabulary::{Level, Meaning, Values};

#[derive(Default)]
pub(super) struct Evidence {
    /// The first column that holds the rating.
    pub(super) column: Option<Column>,
    pub(super) numbers: Vec<f64>,
    /// The different words, and how many cells hold one.
    pub(super) words: Vec<Text>,
    pub(super) word_count: usize,
    /// Numbers with the words that the author put beside them.
    pub(super) described: Vec<(f64, Text)>,
    pub(super) statements: Vec<String>,
}

impl Evidence {
    pub(super) fn gather(workbook: &Workbook, layout: &Layout, axis: Axis) -> Self {
        const MOST_KEPT: usize = 200;
        let (mut evidence, mut seen) = (Self::default(), HashSet::default());
        for table in &layout.tables {
            let field = Field::rating(axis);
            evidence.column = evidence.column.take().or(table.column(field).cloned());
            for column in table.columns_of(field).chain(table.columns_of(field.revised())) {
                let is_twin = |other: &&Column| {
                    let shares_title = other.title.text == column.title.text
                        || !other.title.group.is_empty() && other.title.group == column.title.group;
                    other.role.is_none() && other.index.abs_diff(column.index) == 1 && shares_title
                };
                let twin = table.columns.iter().find(is_twin);
                for row in table.data_rows(workbook) {
                    let Some(cell) = row.get(column.index).filter(|cell| cell.anchor == row.number) else {
                        continue;
                    };
                    let lines = cell::rating_lines(&cell.value);
                    for value in lines.as_deref().unwrap_or(std::slice::from_ref(&cell.value)) {
                        match (cell::rating(value), value) {
                            (Some(Rating::Number(number)), _) => {
                                evidence.numbers.push(number);
                                let beside = value.prose().or_else(|| row.get(twin?.index)?.value.prose());
                                let beside = beside.filter(|_| evidence.described.len() < MOST_KEPT);
                                evidence.described.extend(beside.map(|text| {
                                    (number, text.trim_matches(|c: char| !c.is_alphabetic()).into())
                                }));
                            }
                            (Some(Rating::Word(word)), Value::Text(_)) if !Values::get().is_ditto(&word) => {
                                evidence.word_count += 1;
                                if seen.len() < MOST_KEPT && seen.insert(word.clone()) {
                                    evidence.words.push(word);
                                }
                            }
                            _ => {}
                        }
                    }
                }
            }
        }
        evidence.statements = statements(workbook, layout, axis);
        evidence
    }

    pub(super) fn is_worded(&self) -> bool {
        self.word_count > self.numbers.len()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.numbers.is_empty() && self.word_count == 0
    }

    pub(super) fn highest(&self) -> f64 {
        self.numbers.iter().copied().fold(0.0, f64::max)
    }

    /// Whether so many of the numbers are like this that they cannot be slips.
    pub(super) fn is_common(&self, test: impl Fn(f64) -> bool) -> bool {
        let count = self.numbers.iter().filter(|number| test(**number)).count();
        count * 5 > self.numbers.len() && (count >= 3 || count == self.numbers.len() && count > 1)
    }
}

/// The bad end of a scale, by the words that describe its numbers.
pub(super) fn worst_end<'a>(axis: Axis, described: impl Iterator<Item = (f64, &'a Text)>) -> Option<Worst> {
    let level = |(number, text): (f64, &Text)| match Values::get().opening_level(axis, text)? {
        // "High" may be the chance to detect or the risk not to.
        Level::Amount(_) if axis == Axis::Detection => None,
        Level::Amount(level) | Level::Named(level) => Some((number, f64::from(level))),
    };
    let levels: Vec<(f64, f64)> = described.filter_map(level).collect();
    let trends = levels.iter().flat_map(|a| levels.iter().map(move |b| (a.0 - b.0) * (a.1 - b.1)));
    let (rising, falling) = trends
        .fold((0, 0), |(up, down), trend| (up + usize::from(trend > 0.0), down + usize::from(trend < 0.0)));
    // With nothing to compare, an extreme word at the wrong end still tells: "1 = worst", "10 = easy".
    let is_turned =
        |(number, level): &(f64, f64)| *number == 1.0 && *level >= 5.0 || *number >= 5.0 && *level <= 2.0;
    match (rising, falling) {
        (0, 0) => (!levels.is_empty() && levels.iter().all(is_turned)).then_some(Worst::Min),
        _ if falling > 3 * rising => Some(Worst::Min),
        _ if rising > 3 * falling => Some(Worst::Max),
        _ => None,
    }
}

/// The sentences around the tables that state a rating's scale: "Severity: 1 = minor … 4 = fatal".
fn statements(workbook: &Workbook, layout: &Layout, axis: Axis) -> Vec<String> {
    const MOST_LINES: usize = 300;
    let around = layout.tables.iter().take(20).flat_map(|table| {
        let above = workbook.sheets[table.sheet].rows[..table.header.start].iter().take(40);
        above.chain(
            table.rows(workbook).filter(|(_, kind)| *kind == RowKind::Outside).map(|(row, _)| row).take(40),
        )
    });
    let texts = workbook
        .paragraphs
        .iter()
        .map(Text::as_str)
        .chain(around.flat_map(|row| row.own_cells().filter_map(|cell| cell.value.as_str())));
    let is_about_it = |line: &&str| {
        let meaning = Meaning::of(&line.replace([':', '('], " "));
        let names = |axis: Axis| meaning.sign(Field::rating(axis)).is_some_and(|sign| sign.is_sure());
        names(axis) || !Axis::ALL.into_iter().any(names) && Values::get().names_a_scale(line)
    };
    let lines = texts.take(MOST_LINES).flat_map(|text| text.split(['\n', ';']));
    lines
        .filter(|line| line.len() <= 400 && range_in(line).is_some_and(|(_, max)| max <= 10.0))
        .filter(is_about_it)
        .map(str::to_owned)
        .collect()
}

/// The numbers of a title, each with the text after it: "(1 = low, 5 = high)".
pub(super) fn numbers_in(title: &str) -> Vec<(f64, Text)> {
    let (mut found, mut rest) = (Vec::new(), title);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let number = rest[start..].split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
        rest = &rest[start + number.len()..];
        let after = rest.split(|c: char| c.is_ascii_digit()).next().unwrap_or_default();
        found.extend(number.parse().ok().map(|number| (number, after.trim().into())));
    }
    found
}

/// The range that a title states: "(1-5)", "1 to 10", "1 = low … 5 = high".
pub(super) fn range_in(title: &str) -> Option<(f64, f64)> {
    const BETWEEN: [&str; 12] = ["-", "–", "—", "..", "...", "…", "~", "to", "до", "bis", "à", "a"];
    let numbers = numbers_in(title);
    let spanned =
        numbers.windows(2).find(|pair| BETWEEN.contains(&&*pair[0].1)).map(|pair| vec![pair[0].0, pair[1].0]);
    let explained =
        || numbers.iter().filter(|(_, after)| after.starts_with('=')).map(|(number, _)| *number).collect();
    let ends: Vec<f64> = spanned.unwrap_or_else(explained);
    let (low, high) = (ends.iter().copied().reduce(f64::min)?, ends.iter().copied().reduce(f64::max)?);
    (low <= 1.0 && (3.0..=100.0).contains(&high)).then_some((low, high))
}
