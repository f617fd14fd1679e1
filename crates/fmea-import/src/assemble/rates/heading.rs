//! What the text around a table of rates says: the mission time, the lifetime and the safety function.

use fmea_model::quantity::{Quantity, Unit};
use fmea_model::{Asil, ElementType, Field, Place, SafetyFunction, Text, words};

use crate::cell::all_digits;
use crate::grid::{Row, Value, Workbook};
use crate::layout::{Layout, Skip, Table};
use crate::vocabulary::{Label, RateTitle, RateWords, latin_lookalike};

#[derive(Default)]
pub(super) struct Heading {
    /// Each with its label, which may hold the unit.
    pub(super) period: Option<(Text, Quantity)>,
    pub(super) lifetime: Option<(Text, Quantity)>,
    pub(super) rate_unit: Option<Unit>,
    pub(super) function: SafetyFunction,
}

pub(super) fn cells_of(sheet: usize, row: &Row) -> Vec<Quantity> {
    let cells = row.own_cells().take(40).map(|cell| Quantity {
        written: if let Value::Number(number) = cell.value {
            all_digits(number).into()
        } else {
            cell.value.text()
        },
        place: Place { sheet: Some(sheet as u16), row: row.number, column: Some(cell.column), field: None },
    });
    cells.collect()
}

/// The lines of a cover sheet or of the document's text, and then those above the table.
pub(super) fn lines_above(workbook: &Workbook, layout: &Layout, table: &Table) -> Vec<Vec<Quantity>> {
    const MOST_LINES: usize = 60;
    let (sheet, text) = (&workbook.sheets[table.sheet], |text: &Text| vec![Quantity::from(text.as_str())]);
    let before = layout
        .tables
        .iter()
        .filter(|other| other.sheet == table.sheet && other.body.end <= table.header.start);
    let start = before.map(|other| other.body.end).max().unwrap_or(0);
    let covers = layout.skipped.iter().filter(|(_, skip)| *skip == Skip::NoTable).take(3);
    let covers =
        covers.flat_map(|(at, _)| workbook.sheets[*at].rows.iter().take(30).map(|row| cells_of(*at, row)));
    let mut general: Vec<_> = covers.chain(workbook.paragraphs.iter().take(MOST_LINES).map(text)).collect();
    // A list of several functions or levels does not say which of them this table is about.
    let tests: [fn(&[Quantity]) -> bool; 2] =
        [names_function, |cells| cells.iter().any(|cell| names_level(&cell.written))];
    for test in tests {
        if general.iter().filter(|cells| test(cells)).count() > 1 {
            general.retain(|cells| !test(cells));
        }
    }
    general.retain(|cells| cells.len() <= 4);
    // The last rows of the table before may be the heading of this one.
    let is_sparse = |row: &&Row| row.cells.len() <= 4;
    let adjoining = sheet.rows[..start].iter().rev().take(4).take_while(is_sparse).count();
    let above = sheet.rows[start - adjoining..table.header.start.max(start)].iter().take(MOST_LINES);
    general.extend(sheet.caption.iter().map(text));
    general.extend(above.map(|row| cells_of(table.sheet, row)));
    general
}

pub(super) fn names_function(cells: &[Quantity]) -> bool {
    !read(cells).function.function.is_empty()
}

pub(super) fn names_level(text: &str) -> bool {
    words::fold(text)
        .split(' ')
        .any(|word| matches!(RateWords::get().label(word), Some(Label::Sil | Label::Asil)))
}

pub(super) fn read(cells: &[Quantity]) -> Heading {
    let (mut heading, words) = (Heading::default(), RateWords::get());
    let is_label = |cell: &Quantity| {
        cell.written.ends_with(':')
            || words.label(cell.written.split([':', '=']).next().unwrap_or_default()).is_some()
    };
    for (at, cell) in cells.iter().enumerate() {
        for part in cell.written.split(['\n', ';']).take(20) {
            let (label, value) = part.split_once([':', '：', '=']).unwrap_or((part, ""));
            let next = cells.get(at + 1).filter(|next| {
                value.trim().is_empty() && !is_label(next)
                    || names_level(&next.written) && value.trim().is_empty() && !next.written.contains(':')
            });
            let value = next.cloned().unwrap_or(Quantity { place: cell.place, ..value.into() });
            let unit = cells.get(at + 2).filter(|unit| next.is_some() && unit.written.chars().count() <= 10);
            heading.take(label.trim(), value, unit.map_or("", |unit| &unit.written));
            heading.find_levels(part);
        }
    }
    heading
}

fn asil(letter: &str) -> Option<Asil> {
    let at = ["a", "b", "c", "d"].iter().position(|known| *known == latin_lookalike(letter))?;
    Some([Asil::A, Asil::B, Asil::C, Asil::D][at])
}

impl Heading {
    fn take(&mut self, label: &str, value: Quantity, unit: &str) {
        let folded = words::fold(&value.written);
        let last = folded.rsplit(' ').next().unwrap_or_default();
        let last = if folded.split(' ').count() <= 2 { last } else { "" };
        let digit = last.trim_start_matches(char::is_alphabetic).parse::<u8>().ok();
        let is_time = value.written.starts_with(|c: char| c.is_ascii_digit());
        let function = &mut self.function;
        match RateWords::get().label(label) {
            Some(Label::Period) if is_time => self.period = Some((format!("{label}, {unit}").into(), value)),
            Some(Label::Lifetime) if is_time => {
                self.lifetime = Some((format!("{label}, {unit}").into(), value))
            }
            Some(Label::Function) if value.written.is_empty() => {
                // "Safety goal 2".
                if label.ends_with(|c: char| c.is_ascii_digit()) {
                    function.function = label.into();
                }
            }
            Some(Label::Function) => (function.function, function.place) = (value.written, value.place),
            Some(Label::Asil) => function.asil = asil(last),
            Some(Label::Sil) => function.sil = digit.filter(|sil| (1..=4).contains(sil)),
            Some(Label::Tolerance) => function.fault_tolerance = digit.filter(|faults| *faults <= 2),
            Some(Label::Type) => {
                function.element = match &*latin_lookalike(last) {
                    "a" => Some(ElementType::A),
                    "b" | "б" => Some(ElementType::B),
                    _ => None,
                }
            }
            _ => {
                // "All failure rates in FIT", and not "Total failure rate: 340 FIT".
                let note = format!("{label} {}", value.written);
                let has_figure = Quantity::from(&*format!("{} {unit}", value.written)).rate().is_ok()
                    && Unit::of_rate(&value.written)
                        .is_none_or(|_| value.rate().is_ok() && !value.written.starts_with('1'));
                let is_note = RateTitle::of(label).names(Field::Rate) && !has_figure && !value.is_bare();
                self.rate_unit = self.rate_unit.or(Unit::of_rate(&note).filter(|_| is_note));
            }
        }
    }

    /// "FMEDA of the brake, ASIL C", or "SIL2, HFT 0".
    fn find_levels(&mut self, text: &str) {
        let folded = words::fold(&text.chars().take(300).collect::<String>());
        let all: Vec<&str> = folded.split(' ').collect();
        for (at, word) in all.iter().enumerate() {
            let joined = word.trim_start_matches(char::is_alphabetic);
            let value = if joined.is_empty() { all.get(at + 1).copied().unwrap_or_default() } else { joined };
            let is_level =
                matches!(RateWords::get().label(word), Some(Label::Asil | Label::Sil | Label::Tolerance));
            let mut found = Self::default();
            if is_level {
                found.take(word, value.into(), "");
            }
            complete(&mut self.function, &found.function);
        }
    }
}

/// Adds what `more` says of a function and the function does not.
pub(super) fn complete(function: &mut SafetyFunction, more: &SafetyFunction) {
    function.element = function.element.or(more.element);
    function.fault_tolerance = function.fault_tolerance.or(more.fault_tolerance);
    function.sil = function.sil.or(more.sil);
    function.asil = function.asil.or(more.asil);
}
