//! Excel 97–2003. calamine gives the values and merges, and `biff` what calamine leaves out.

use std::io::{Cursor, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, SheetVisible, Xls, XlsError};
use fmea_locale::Message;
use fmea_model::Problem;

use super::biff::{self, Marks};
use super::number_format::NumberFormat;
use super::{damaged, protected, unsupported};
use crate::grid::{Merge, Runs, SheetBuilder, Value, Workbook};
use crate::limits;

pub(super) fn read(bytes: &[u8], workbook: &mut Workbook) -> Result<(), Problem> {
    // Both libraries index without checks in places, so a damaged file can make them panic.
    catch_unwind(AssertUnwindSafe(|| read_unguarded(bytes, workbook))).unwrap_or_else(|_| Err(damaged("xls")))
}

fn read_unguarded(bytes: &[u8], workbook: &mut Workbook) -> Result<(), Problem> {
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if container.is_stream("EncryptedPackage") {
        return Err(protected());
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| container.is_stream(name)) else {
        return Err(unsupported(if container.is_stream("WordDocument") { "doc" } else { "OLE" }));
    };
    let mut stream = Vec::new();
    container
        .open_stream(name)
        .map_err(damaged)?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    let marks = biff::scan(&stream).ok_or_else(protected)?;
    // calamine fills the whole rectangle around a sheet's cells.
    limits::check(marks.iter().map(Marks::area).sum(), 2 * limits::MOST_CELLS, "limit-cells")?;
    let mut book = Xls::new(Cursor::new(bytes)).map_err(|error| match error {
        XlsError::Password => protected(),
        other => damaged(other),
    })?;
    let counts_from_1904 = book.has_1904_epoch();
    for (sheet, marks) in book.sheets_metadata().to_vec().into_iter().zip(marks) {
        let mut builder = SheetBuilder::default();
        let range = book.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let (row, column) = (top + row as u32 + 1, left as usize + column);
            let value = match data {
                Data::Int(number) => Some(marks.format(row, column).apply(*number as f64, counts_from_1904)),
                Data::Float(number) => Some(marks.format(row, column).apply(*number, counts_from_1904)),
                Data::DateTime(moment) => Some(NumberFormat::Date.apply(moment.as_f64(), counts_from_1904)),
                Data::Error(error) => Some(Value::Error(error.to_string().into())),
                other => Value::from_text(&other.to_string()),
            };
            if let Some(strikes) = marks.struck.get(&(row, column)) {
                workbook.put_runs(&mut builder, row, column, &unstruck(&data.to_string(), strikes)?)?;
            } else if let Some(value) = value {
                workbook.put(&mut builder, row, column, value)?;
            }
        }
        for merge in book.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            let (rows, columns) =
                ((merge.start.0 + 1, merge.end.0 + 1), (merge.start.1 as usize, merge.end.1 as usize));
            workbook.add_merge(&mut builder, Merge { rows, columns })?;
        }
        builder.hidden_rows = marks.hidden_rows.iter().map(|row| (*row, *row)).collect();
        (builder.sheet.name, builder.sheet.hidden) =
            (sheet.name.into(), sheet.visible != SheetVisible::Visible);
        workbook.finish(builder)?;
    }
    workbook.format = Some(Message::new("format-named").with("name", "xls"));
    Ok(())
}

fn unstruck(text: &str, strikes: &[biff::Run]) -> Result<Runs, Problem> {
    let (mut runs, mut offset) = (Runs::default(), 0);
    for c in text.chars() {
        let started = strikes.partition_point(|run| run.start <= offset);
        runs.push(c.encode_utf8(&mut [0; 4]), strikes[..started].last().is_some_and(|run| run.is_struck))?;
        offset += c.len_utf16();
    }
    Ok(runs)
}
