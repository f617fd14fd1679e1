//! Copies the library's workbook, and puts the rows of the listings into their sheets on the way.

use std::io::{self, Cursor, Write};
use std::sync::mpsc::sync_channel;

use rust_xlsxwriter::utility::row_col_to_cell;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::Listing;
use super::rows::{Look, RowWriter};

/// The rows that go to the compressing thread together, and how many such batches may wait for it.
const BATCH: usize = 256;
const WAITING: usize = 8;

/// `workbook` is the file as the library saved it.
pub(in crate::xlsx) fn save(workbook: &[u8], listings: &[Listing<'_>], out: impl Write) -> io::Result<()> {
    let mut parts = ZipArchive::new(Cursor::new(workbook))?;
    let mut zip = ZipWriter::new_stream(out);
    let options = SimpleFileOptions::default().compression_level(Some(1));
    for index in 0..parts.len() {
        let mut part = parts.by_index(index)?;
        let name = part.name()?.into_owned();
        zip.start_file(&name, options)?;
        match listings.iter().find(|listing| name == format!("xl/worksheets/sheet{}.xml", listing.number)) {
            Some(listing) => write_sheet(listing, &io::read_to_string(part)?, &mut zip)?,
            None => drop(io::copy(&mut part, &mut zip)?),
        }
    }
    zip.finish()?;
    Ok(())
}

/// The XML of a sheet, cut at the places that depend on its rows.
struct Frame<'a> {
    /// Up to the range of the cells in use.
    start: &'a str,
    /// From there to the end of the titles.
    head: &'a str,
    /// The number of each look's format.
    formats: Vec<&'a str>,
    /// What follows the rows.
    end: &'a str,
}

impl<'a> Frame<'a> {
    fn of(xml: &'a str) -> Option<Self> {
        let (start, rest) = xml.split_once("<dimension ")?;
        let (_, rest) = rest.split_once("/>")?;
        let (head, rest) = rest.split_once(r#"<row r="2""#)?;
        let (samples, end) = rest.split_once("</sheetData>")?;
        let formats: Vec<&str> =
            samples.split(r#" s=""#).skip(1).filter_map(|rest| rest.split('"').next()).collect();
        (formats.len() == Look::all().count()).then_some(Self { start, head, formats, end })
    }
}

fn write_sheet(listing: &Listing<'_>, xml: &str, out: &mut impl Write) -> io::Result<()> {
    let frame = Frame::of(xml).ok_or_else(|| io::Error::other("a sheet is not laid out as expected"))?;
    let last_cell = row_col_to_cell(listing.rows.len() as u32, listing.widths.len() as u16 - 1);
    write!(out, r#"{}<dimension ref="A1:{last_cell}"/>{}"#, frame.start, frame.head)?;
    let mut writer = RowWriter::new(listing, &frame.formats);
    std::thread::scope(|scope| {
        let (sender, batches) = sync_channel(WAITING);
        scope.spawn(move || {
            let end = listing.rows.end;
            let batches = listing.rows.clone().step_by(BATCH).map(|first| first..end.min(first + BATCH));
            // Sending fails once the file cannot be written, and that error is the one to report.
            batches.map(|rows| writer.xml(rows)).try_for_each(|xml| sender.send(xml).ok())
        });
        batches.into_iter().try_for_each(|xml| out.write_all(xml.as_bytes()))
    })?;
    write!(out, "</sheetData>{}", frame.end)
}
