//! What follows an engineer's edits: formulas, colours, and the checks of ratings.

use fmea_locale::{Argument, Catalogue, Message};
use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{ConditionalFormatFormula, DataValidation, DataValidationRule, Format, XlsxError};

use super::grid::Placing;
use super::lookup;
use super::sheet::Sheet;
use super::style::toned;
use crate::office::start_of;
use crate::{Alarm, Cell, Formula, Steps, Table, Tone, Value};

/// The formula of a cell, with its result. There is none if it would give another value than the cell has,
/// as with a rating outside its scale: opening the workbook must not change a value.
pub(super) fn formula(
    formula: &Formula,
    row: &[Cell],
    column: usize,
    anchors: &[(u32, u16)],
) -> Option<rust_xlsxwriter::Formula> {
    let address = |operand: &usize| row_col_to_cell(anchors[*operand].0, anchors[*operand].1);
    let numbers = |operands: &[usize]| -> Option<Vec<f64>> {
        operands.iter().map(|operand| row[*operand].value.number()).collect()
    };
    let value = &row[column].value;
    let arithmetic = |operands: &[usize], sign: &str, compute: fn(Vec<f64>) -> f64| {
        let result = match (numbers(operands).map(compute), value.number()) {
            (Some(computed), Some(own)) if (computed - own).abs() <= 1e-12 * own.abs() => own.to_string(),
            (None, _) if *value == Value::Empty => String::new(),
            _ => return None,
        };
        let cells: Vec<String> = operands.iter().map(address).collect();
        Some((format!("IF(COUNT({})={},{},\"\")", cells.join(","), cells.len(), cells.join(sign)), result))
    };
    let (text, result) = match formula {
        Formula::Product(operands) | Formula::Sum(operands) if operands.is_empty() => return None,
        Formula::Product(operands) => arithmetic(operands, "*", |numbers| numbers.iter().product())?,
        Formula::Sum(operands) => arithmetic(operands, "+", |numbers| numbers.iter().sum())?,
        Formula::Lookup(operands, table) => {
            let computed = numbers(operands).and_then(|numbers| (table.word)(numbers.try_into().ok()?));
            let word = computed.unwrap_or_default();
            if *value != Value::from(word) {
                return None;
            }
            (lookup::formula(table, operands.each_ref().map(address)), word.to_owned())
        }
    };
    Some(rust_xlsxwriter::Formula::new(text).set_result(result))
}

/// The tone that the rules of `add_rules` give a value.
pub(super) fn tone(alarm: Alarm, value: &Value) -> Tone {
    match (alarm, value.number(), value) {
        (Alarm::Above(limit), Some(number), _) if number > limit => Tone::Alarm,
        (Alarm::AtLeast(limit), Some(number), _) if number >= limit => Tone::Alarm,
        (Alarm::AtMost(limit), Some(number), _) if number <= limit => Tone::Alarm,
        (Alarm::Words(words), _, Value::Text(text)) => {
            words.iter().find(|(word, _)| **word == **text).map_or(Tone::Plain, |(_, tone)| *tone)
        }
        _ => Tone::Plain,
    }
}

/// For the body of a table, which begins in the current row.
pub(super) fn add_rules(sheet: &mut Sheet<'_>, table: &Table, placing: &Placing) -> Result<(), XlsxError> {
    if table.rows.is_empty() {
        return Ok(());
    }
    let (first, last) = (sheet.row, sheet.row + table.rows.len() as u32 - 1);
    for (column, span) in table.columns.iter().zip(&placing.spans) {
        let (at, cell) = (span.start as u16, row_col_to_cell(first, span.start as u16));
        // To a spreadsheet, an empty text is greater than any number.
        let compared = |sign: &str, limit: f64| {
            vec![(format!("AND(ISNUMBER({cell}),{cell}{sign}{limit})"), Tone::Alarm)]
        };
        let rules = match column.alarm {
            None => Vec::new(),
            Some(Alarm::Above(limit)) => compared(">", limit),
            Some(Alarm::AtLeast(limit)) => compared(">=", limit),
            Some(Alarm::AtMost(limit)) => compared("<=", limit),
            Some(Alarm::Words(words)) => {
                words.iter().map(|(word, tone)| (format!("{cell}=\"{word}\""), *tone)).collect()
            }
        };
        for (rule, tone) in rules {
            let rule =
                ConditionalFormatFormula::new().set_rule(&*rule).set_format(toned(Format::new(), tone));
            sheet.cells.add_conditional_format(first, at, last, at, &rule)?;
        }
        if let Some(steps) = &column.steps {
            sheet.cells.add_data_validation(
                first,
                at,
                last,
                at,
                &validation(steps, sheet.document.words)?,
            )?;
        }
    }
    Ok(())
}

fn validation(steps: &Steps, words: &Catalogue) -> Result<DataValidation, XlsxError> {
    let between = |id: &'static str, min: f64, max: f64| Message::new(id).with("min", min).with("max", max);
    let (rule, message) = match *steps {
        Steps::Range { min, max, is_whole: true } => (
            DataValidation::new().allow_whole_number(DataValidationRule::Between(min as i32, max as i32)),
            between("enter-whole-number", min, max),
        ),
        Steps::Range { min, max, .. } => (
            DataValidation::new().allow_decimal_number(DataValidationRule::Between(min, max)),
            between("enter-number", min, max),
        ),
        Steps::Words(ref names) => {
            // Excel's list is a short text with commas between its entries. Where that will not do, the
            // message alone has to.
            let list = DataValidation::new().allow_list_strings(names).ok();
            let list =
                list.filter(|_| !names.is_empty() && names.iter().all(|name| !name.contains([',', '\n'])));
            let message = Message::new("enter-one-of").with("steps", Argument::list(names.iter().cloned()));
            (list.unwrap_or_else(|| DataValidation::new().allow_any_value()), message)
        }
    };
    let message = words.text(&message);
    rule.set_input_message(start_of(&message, 255))?
        .set_error_title(words.label("enter-refused"))?
        .set_error_message(start_of(&message, 255))
}
