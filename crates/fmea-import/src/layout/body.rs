//! Tells the rows of data from the headings, spare rows, legends and signatures among them.

use fmea_model::{Axis, Field};

use super::Table;
use super::header::{Repeats, is_numbering};
use crate::cell;
use crate::grid::{Cell, Row, Value};
use crate::vocabulary::{Concept, Meaning, Values};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RowKind {
    Data,
    /// A heading over the rows that follow.
    Section,
    /// Says nothing: a repeated header, column numbers, or a spare row with only an id or a formula.
    Blank,
    /// Text that is not part of the table: guidance, a legend, totals, signatures.
    Outside,
}

/// "Severity scale", or "Rating | Severity | Description".
pub(super) fn is_legend_heading(row: &Row) -> bool {
    let names_rating = |cell: &Cell| {
        let meaning = Meaning::of(cell.value.as_str().filter(|text| text.len() <= 60).unwrap_or_default());
        let is_rating = |concept| {
            matches!(
                concept,
                Concept::Role(Field::Severity | Field::Occurrence | Field::Detection | Field::Rpn)
            )
        };
        meaning.coverage >= 0.6
            && meaning.best(true).is_some_and(|sign| sign.is_sure() && is_rating(sign.concept))
    };
    row.own_cells().count() <= 8
        && row.own_cells().all(|cell| cell.value.number().is_none())
        && row.own_cells().take(3).any(names_rating)
}

/// What a row has in the columns that matter.
#[derive(Default)]
struct Contents {
    /// Words in the columns of modes, effects and causes, and numbers that do not belong there.
    failures: usize,
    stray_numbers: usize,
    has_mode: bool,
    structure: usize,
    ratings: usize,
    /// Sentences or ranges in the columns of ratings.
    explanations: usize,
    details: usize,
}

struct Columns(Vec<Option<Field>>);

impl Columns {
    fn of(table: &Table) -> Self {
        let mut roles = vec![None; table.columns.last().map_or(0, |last| usize::from(last.index) + 1)];
        table.columns.iter().for_each(|column| roles[usize::from(column.index)] = column.role);
        Self(roles)
    }

    fn role(&self, cell: &Cell) -> Option<Field> {
        self.0.get(usize::from(cell.column)).copied().flatten()
    }

    fn contents(&self, row: &Row) -> Contents {
        let mut contents = Contents::default();
        for cell in row.own_cells().filter(|cell| !matches!(cell.value, Value::Error(_))) {
            let is_text = cell
                .value
                .as_str()
                .is_some_and(|text| !text.starts_with("#") || text.ends_with(char::is_lowercase));
            match self.role(cell) {
                Some(
                    field @ (Field::Mode
                    | Field::Effect
                    | Field::LocalEffect
                    | Field::NextEffect
                    | Field::Cause),
                ) => {
                    let is_words = is_text && cell.value.number().is_none();
                    contents.failures += usize::from(is_words);
                    contents.stray_numbers +=
                        usize::from(cell.value.number().is_some_and(|number| number != 0.0));
                    contents.has_mode |= is_words && field == Field::Mode;
                }
                Some(Field::Item | Field::Function) => contents.structure += usize::from(is_text),
                Some(Field::Severity | Field::Occurrence | Field::Detection) => match cell.value.as_str() {
                    Some(text)
                        if cell.value.number().is_none()
                            && cell::annotated_number(text).is_none()
                            && cell::rating_lines(&cell.value).is_none() =>
                    {
                        let is_explanation = text.split_whitespace().count() >= 4
                            || text.contains("1-")
                            || text.contains("1–");
                        contents.explanations += usize::from(is_explanation && !cell::is_grade(text));
                        contents.ratings += usize::from(cell::is_grade(text));
                    }
                    _ => contents.ratings += usize::from(cell.value.number() != Some(0.0)),
                },
                Some(Field::Id | Field::Rpn | Field::NewRpn | Field::Priority | Field::NewPriority) => {}
                Some(_) => contents.details += usize::from(cell.value.number() != Some(0.0)),
                None => {}
            }
        }
        contents
    }
}

fn rating_columns(table: &Table) -> usize {
    Axis::ALL
        .into_iter()
        .filter_map(|axis| table.column(Field::rating(axis)))
        .filter(|column| !column.is_empty)
        .count()
}

impl Contents {
    /// Whether a row is data beyond doubt, in a table with so many columns of ratings.
    fn is_complete(&self, rating_columns: usize) -> bool {
        let is_rated = self.ratings >= rating_columns.clamp(1, 2) && self.failures + self.structure >= 1;
        let is_described = self.failures >= 2 && self.has_mode && self.explanations == 0;
        self.stray_numbers == 0
            && (is_rated || is_described && (rating_columns == 0 || self.failures + self.structure >= 3))
    }
}

/// Whether most rows of a table that has no header of its own are plainly data.
pub(super) fn is_filled_in(table: &Table, rows: &[Row]) -> bool {
    let (columns, ratings) = (Columns::of(table), rating_columns(table));
    let is_complete = |row: &&Row| {
        let contents = columns.contents(row);
        contents.is_complete(ratings) && contents.ratings >= ratings.min(1)
    };
    rows.iter().filter(is_complete).count() * 2 >= rows.len()
}

pub(super) fn classify(table: &Table, rows: &[Row]) -> Vec<RowKind> {
    let (columns, ratings) = (Columns::of(table), rating_columns(table));
    let repeats = Repeats::of(&rows[table.header.clone()]);
    let first_role =
        table.columns.iter().find(|column| column.role.is_some()).map_or(0, |column| column.index);
    let last_title = table
        .columns
        .iter()
        .rfind(|column| column.role.is_some() || !column.title.text.is_empty())
        .map_or(0, |column| column.index);
    let (mut kinds, mut is_outside, mut has_data) = (Vec::new(), false, false);
    for row in &rows[table.body.clone()] {
        let contents = columns.contents(row);
        let mut labels = row.own_cells().filter(|cell| cell.value.prose().is_some());
        let (label, has_more_labels) = (labels.next(), labels.next().is_some());
        // Under a legend's heading, words alone do not bring the table back.
        let is_complete =
            contents.is_complete(ratings) && (!is_outside || contents.ratings >= ratings.min(2));
        let is_footer = label.is_some_and(|label| {
            let text = label.value.as_str().unwrap_or_default();
            let is_plainly_label = !has_more_labels
                || text.contains([':', '：']) && contents.ratings == 0
                || !contents.has_mode && !is_complete;
            is_plainly_label && Values::get().is_footer(text)
        });
        let is_heading = label.is_some_and(|label| {
            let is_free = matches!(columns.role(label), None | Some(Field::Id)) && label.column <= first_role;
            !has_more_labels && contents.ratings == 0 && (is_free || label.width >= 3 && row.cells.len() <= 2)
        });
        let said = contents.failures
            + contents.structure
            + contents.ratings
            + contents.details
            + contents.explanations;
        let kind = if repeats.is_exact(row) || label.is_none() && is_numbering(row) {
            is_outside = false;
            RowKind::Blank
        } else if is_footer
            || (row.after_gap || is_outside) && has_data && !is_complete && is_legend_heading(row)
        {
            is_outside = true;
            RowKind::Outside
        } else if is_heading {
            RowKind::Section
        } else if is_complete {
            RowKind::Data
        } else if said == 0 {
            // Words in the study's own columns go on from the row above, unless they lie beside the table.
            match label {
                None => RowKind::Blank,
                Some(label) if has_data && !is_outside && !row.after_gap && label.column <= last_title => {
                    RowKind::Data
                }
                Some(_) => RowKind::Outside,
            }
        } else {
            let is_guidance =
                !has_data && contents.ratings == 0 && contents.explanations >= ratings.clamp(1, 2);
            let is_adrift =
                row.after_gap && contents.failures + contents.structure == 0 && contents.ratings < 2;
            let is_misplaced = row.after_gap && contents.stray_numbers > 0 && contents.ratings == 0;
            is_outside |= is_misplaced;
            if is_outside || is_guidance || is_adrift { RowKind::Outside } else { RowKind::Data }
        };
        if kind == RowKind::Data {
            (is_outside, has_data) = (false, true);
        }
        kinds.push(kind);
    }
    demote_idle_headings(&mut kinds);
    kinds
}

/// A heading with no rows under it is a note.
fn demote_idle_headings(kinds: &mut [RowKind]) {
    let mut has_data_below = false;
    for kind in kinds.iter_mut().rev() {
        match kind {
            RowKind::Section if !has_data_below => *kind = RowKind::Outside,
            RowKind::Section | RowKind::Outside => has_data_below = false,
            RowKind::Data => has_data_below = true,
            RowKind::Blank => {}
        }
    }
}
