//! Fits the widths of a table's columns to what they hold.

use fmea_document::{Align, Table};
use fmea_locale::Catalogue;
use unicode_width::UnicodeWidthStr;

/// More rows would not change the widths.
const SAMPLE: usize = 2000;

fn longest(text: &str, between: &[char]) -> f64 {
    text.split(between).map(UnicodeWidthStr::width).max().unwrap_or(0) as f64
}

/// The room that a column needs so that no word of its title breaks.
pub(super) fn for_title(title: &str) -> f64 {
    longest(title, &[' ']).min(20.0) + 1.0
}

/// Narrows the columns of a list to their longest lines.
pub(super) fn shrink(table: &mut Table) {
    let english = Catalogue::of(Default::default());
    for (index, column) in table.columns.iter_mut().enumerate() {
        let texts = || table.rows.iter().take(SAMPLE).map(|row| row[index].value.show(english));
        let line = texts().map(|text| longest(&text, &['\n'])).fold(column.title.width() as f64, f64::max);
        let word = texts().map(|text| longest(&text, &['\n', ' '])).fold(0.0, f64::max).min(20.0) + 1.0;
        column.width = column.width.min(line + 2.0).max(word).max(for_title(&column.title));
    }
}

/// Moves room from the emptier columns of a form to the fuller ones, which saves pages. The sum stays,
/// and an empty column keeps enough to be written in.
pub(super) fn balance(table: &mut Table) {
    let english = Catalogue::of(Default::default());
    let rows = || table.rows.iter().step_by(table.rows.len().div_ceil(SAMPLE).max(1));
    let wish = |index: usize| {
        let length: usize = rows()
            .filter(|row| !row[index].continues)
            .map(|row| row[index].value.show(english).width().min(600))
            .sum();
        // The height of a row is least where widths go by the root of the lengths.
        (length as f64 / rows().count() as f64 / 20.0).sqrt().clamp(0.6, 2.2) * table.columns[index].width
    };
    let texts = (0..table.columns.len())
        .filter(|index| table.columns[*index].align == Align::Left && !table.rows.is_empty());
    let wishes: Vec<(usize, f64, f64)> = texts
        .map(|index| {
            let least = for_title(&table.columns[index].title)
                .max(0.6 * table.columns[index].width)
                .min(table.columns[index].width);
            (index, least, (wish(index) - least).max(0.01))
        })
        .collect();
    let spare: f64 = wishes.iter().map(|(index, least, _)| table.columns[*index].width - least).sum();
    let wanted: f64 = wishes.iter().map(|(.., more)| more).sum();
    // Where every column has enough, none is crowded for the sake of another.
    let share = if spare > 0.0 { (wanted / spare).min(1.0) } else { 0.0 };
    for (index, least, more) in wishes {
        let column = &mut table.columns[index];
        column.width = share * (least + spare * more / wanted) + (1.0 - share) * column.width;
    }
}
