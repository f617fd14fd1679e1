//! Writes one sheet in each of the formats.

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

/// In a cell: it is the lower part of a vertical merge.
pub(crate) const MERGED: &str = "\u{1}";

#[derive(Clone, Debug, Default)]
pub(crate) struct Sheet(pub(crate) Vec<Vec<String>>);

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub(crate) fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

impl Sheet {
    /// The number of rows that a cell is merged over.
    fn height(&self, row: usize, column: usize) -> usize {
        1 + self.0[row + 1..]
            .iter()
            .take_while(|below| below.get(column).is_some_and(|cell| cell == MERGED))
            .count()
    }

    pub(crate) fn csv(&self, delimiter: char, line_break: &str) -> String {
        let field = |text: &String| match text.replace(MERGED, "") {
            text if text.contains([delimiter, '"', '\n']) => format!("\"{}\"", text.replace('"', "\"\"")),
            text => text,
        };
        self.0
            .iter()
            .map(|row| row.iter().map(field).collect::<Vec<_>>().join(&delimiter.to_string()) + line_break)
            .collect()
    }

    /// The first row is the header, so the line of each later row is its number plus one.
    pub(crate) fn markdown(&self) -> String {
        let cell = |text: &String| {
            text.replace(MERGED, "").replace('|', "\\|").replace('<', "\\<").replace('\n', "<br>")
        };
        let mut lines: Vec<String> = self
            .0
            .iter()
            .map(|row| format!("| {} |\n", row.iter().map(cell).collect::<Vec<_>>().join(" | ")))
            .collect();
        lines.insert(1, "|---".repeat(self.0[0].len()) + "|\n");
        lines.concat()
    }

    pub(crate) fn xlsx(&self) -> Vec<u8> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let sheet = workbook.add_worksheet();
        for (r, row) in self.0.iter().enumerate() {
            for (c, text) in row.iter().enumerate().filter(|(_, text)| *text != MERGED && !text.is_empty()) {
                let (first, last, column) = (r as u32, (r + self.height(r, c) - 1) as u32, c as u16);
                if last > first {
                    sheet
                        .merge_range(first, column, last, column, "", &rust_xlsxwriter::Format::new())
                        .unwrap();
                }
                match text.parse::<f64>() {
                    Ok(number) => sheet.write_number(first, column, number).unwrap(),
                    Err(_) => sheet.write_string(first, column, text).unwrap(),
                };
            }
        }
        workbook.save_to_buffer().unwrap()
    }

    pub(crate) fn ods_xml(&self) -> String {
        let mut xml = String::from(
            "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"FMEA\">",
        );
        for (r, row) in self.0.iter().enumerate() {
            xml += "<table:table-row>";
            for (c, text) in row.iter().enumerate() {
                if text == MERGED {
                    xml += "<table:covered-table-cell/>";
                    continue;
                }
                let value = text.parse::<f64>().map_or(String::new(), |number| {
                    format!("office:value-type=\"float\" office:value=\"{number}\"")
                });
                let lines: String =
                    text.lines().map(|line| format!("<text:p>{}</text:p>", escaped(line))).collect();
                write!(
                    xml,
                    "<table:table-cell table:number-rows-spanned=\"{}\" {value}>{lines}</table:table-cell>",
                    self.height(r, c)
                )
                .unwrap();
            }
            xml += "<table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>";
        }
        xml + "<table:table-row table:number-rows-repeated=\"1000000\"><table:table-cell/></table:table-row>\
               </table:table></office:spreadsheet></office:body></office:document-content>"
    }

    pub(crate) fn ods(&self) -> Vec<u8> {
        zipped(&[("content.xml", self.ods_xml().as_bytes())])
    }

    pub(crate) fn docx_table(&self) -> String {
        let mut xml = String::from("<w:tbl>");
        for (r, row) in self.0.iter().enumerate() {
            xml += "<w:tr>";
            for (c, text) in row.iter().enumerate() {
                let merge = match text.as_str() {
                    MERGED => "<w:vMerge/>",
                    _ if self.height(r, c) > 1 => "<w:vMerge w:val=\"restart\"/>",
                    _ => "",
                };
                let text = text.replace(MERGED, "");
                let lines: String = text
                    .split('\n')
                    .map(|line| format!("<w:p><w:r><w:t>{}</w:t></w:r></w:p>", escaped(line)))
                    .collect();
                write!(xml, "<w:tc><w:tcPr>{merge}</w:tcPr>{lines}</w:tc>").unwrap();
            }
            xml += "</w:tr>";
        }
        xml + "</w:tbl>"
    }

    pub(crate) fn docx(&self) -> Vec<u8> {
        docx(&self.docx_table())
    }
}

pub(crate) fn docx(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", format!("<w:document><w:body>{body}</w:body></w:document>").as_bytes())])
}

impl From<&str> for Sheet {
    /// Cells between semicolons, `^` for a merge and `¶` for a line break.
    fn from(text: &str) -> Self {
        let cell = |cell: &str| if cell == "^" { MERGED.into() } else { cell.replace('¶', "\n") };
        Self(text.lines().map(|line| line.trim_start().split(';').map(cell).collect()).collect())
    }
}
