//! A document for Word. Word offers to repair a file whose elements are not in the order of the schema
//! (ECMA-376), so the order within each `pPr`, `rPr`, `tblPr`, `trPr` and `tcPr` matters.

mod body;
mod drawing;
mod package;
mod styles;
mod table;
mod xml;

use std::io::{self, BufWriter, Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::Document;
use body::Body;

pub fn write(document: &Document, out: &mut (dyn Write + Send)) -> io::Result<()> {
    // In memory the sizes can go before each part, where every reader looks for them.
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_level(Some(3));
    for (name, content) in package::fixed_parts(document) {
        zip.start_file(name, options)?;
        zip.write_all(content.as_bytes())?;
    }
    zip.start_file("word/document.xml", options)?;
    let mut buffer = BufWriter::with_capacity(1 << 16, &mut zip);
    let mut body = Body::new(document, &mut buffer);
    body.write()?;
    let Body { media, sizes, .. } = body;
    buffer.into_inner()?;
    zip.start_file("word/styles.xml", options)?;
    zip.write_all(styles::part(document, &sizes).as_bytes())?;
    zip.start_file("word/_rels/document.xml.rels", options)?;
    zip.write_all(package::links_of_document(&media).as_bytes())?;
    for file in &media.files {
        zip.start_file(format!("word/media/{}", file.name), options)?;
        zip.write_all(file.bytes)?;
    }
    out.write_all(zip.finish()?.get_ref())
}
