//! The blocks of a document, one after another.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{self, Write};

use super::drawing::Media;
use super::table::{self, WHOLE_ROW, cell};
use super::xml::{DECLARATION, KEEP_NEXT, RELATIONSHIPS, Run, WORD, fill, ink, paragraph, rule, twips};
use crate::office::{self, GREY, LABEL_FILL, MARGIN, arial, points};
use crate::{Block, Document, Signature};

/// Above and below the text, with the running head and the page number in it. In points.
const TALL_MARGIN: f64 = 42.0;

pub(super) fn text_width(document: &Document) -> f64 {
    points(document.paper.size().0) - 2.0 * MARGIN
}

pub(super) fn text_height(document: &Document) -> f64 {
    points(document.paper.size().1) - 2.0 * TALL_MARGIN
}

pub(super) struct Body<'a, 'o> {
    pub(super) document: &'a Document,
    pub(super) out: &'o mut dyn Write,
    pub(super) media: Media<'a>,
    /// The sizes of type that the tables use, in half points.
    pub(super) sizes: BTreeSet<u32>,
    starts_page: bool,
    /// Two tables with no paragraph between them would be one.
    follows_table: bool,
    /// The block ends just above the signatures, which must not stand alone on a page.
    pub(super) is_signed: bool,
}

impl<'a, 'o> Body<'a, 'o> {
    pub(super) fn new(document: &'a Document, out: &'o mut dyn Write) -> Self {
        let (media, sizes) = Default::default();
        Self { document, out, media, sizes, starts_page: false, follows_table: false, is_signed: false }
    }

    pub(super) fn write(&mut self) -> io::Result<()> {
        write!(self.out, r#"{DECLARATION}<w:document {WORD} xmlns:r="{RELATIONSHIPS}"><w:body>"#)?;
        let blocks = &self.document.blocks;
        for (index, block) in
            blocks.iter().enumerate().skip_while(|(_, block)| matches!(block, Block::Part(_)))
        {
            let next = blocks[index + 1..].iter().find(|block| !matches!(block, Block::Note(_)));
            self.is_signed = matches!(next, Some(Block::Signatures(_)));
            self.block(block)?;
        }
        if self.follows_table || self.document.blocks.is_empty() {
            write!(self.out, "{}", paragraph("Gap", "", ""))?;
        }
        let (width, height) = self.document.paper.size();
        write!(
            self.out,
            concat!(
                r#"<w:sectPr><w:headerReference w:type="default" r:id="header"/>"#,
                r#"<w:footerReference w:type="default" r:id="footer"/>"#,
                r#"<w:pgSz w:w="{}" w:h="{}" w:orient="landscape"/><w:pgMar w:top="{tall}" w:right="{side}" "#,
                r#"w:bottom="{tall}" w:left="{side}" w:header="440" w:footer="440" w:gutter="0"/>"#,
                "</w:sectPr></w:body></w:document>"
            ),
            twips(points(width)),
            twips(points(height)),
            tall = twips(TALL_MARGIN),
            side = twips(MARGIN),
        )
    }

    fn block(&mut self, block: &'a Block) -> io::Result<()> {
        /// Word allows no more in a table.
        const MOST_COLUMNS: usize = 63;
        match block {
            Block::Title(text) => {
                let logo = self.document.logo.as_ref().map(|logo| self.media.logo(logo));
                let logo = logo.map(|logo| format!("<w:r><w:tab/></w:r>{logo}")).unwrap_or_default();
                self.paragraph("Title", format!("{}{logo}", Run("", text)))
            }
            Block::Part(_) => {
                self.starts_page = true;
                Ok(())
            }
            Block::Heading(1, text) => self.paragraph("Heading1", Run("", text)),
            Block::Heading(_, text) => self.paragraph("Heading2", Run("", text)),
            Block::Paragraph(text) => self.paragraph("BodyText", Run("", text)),
            Block::Note(text) => self.paragraph("Note", Run("", text)),
            Block::List(entries) => {
                entries.iter().try_for_each(|text| self.paragraph("ListBullet", Run("", text)))
            }
            Block::Fields(pairs) if pairs.is_empty() => Ok(()),
            Block::Fields(pairs) => self.fields(pairs),
            Block::Table(whole) if whole.columns.is_empty() => Ok(()),
            Block::Table(whole) => match office::recut(whole, u32::MAX as usize, MOST_COLUMNS) {
                Some(parts) => parts.iter().try_for_each(|part| table::write(self, part)),
                None => table::write(self, whole),
            },
            Block::Picture(picture) => {
                // The rest of the page is for the title, and for a heading above it.
                let tallest = text_height(self.document) - 70.0;
                let scale =
                    (tallest / picture.height).min(text_width(self.document) / picture.width).min(1.0);
                let drawing = self.media.picture(picture, scale);
                self.paragraph("Caption", Run("", &picture.title))?;
                self.paragraph("Picture", drawing)
            }
            Block::Signatures(lines) if lines.is_empty() => Ok(()),
            Block::Signatures(lines) => self.signatures(lines),
        }
    }

    fn paragraph(&mut self, style: &str, content: impl Display) -> io::Result<()> {
        let layout = match (std::mem::take(&mut self.starts_page), std::mem::take(&mut self.follows_table)) {
            (true, _) => "<w:pageBreakBefore/>",
            (_, true) if matches!(style, "BodyText" | "Note" | "ListBullet") => {
                r#"<w:spacing w:before="120"/>"#
            }
            _ => "",
        };
        let kept = if self.is_signed { KEEP_NEXT } else { "" };
        write!(self.out, "{}", paragraph(style, &[kept, layout].concat(), content))
    }

    /// Begins a table with columns of these widths, and this room at each side of a text. In points.
    pub(super) fn open_table(&mut self, widths: &[f64], padding: f64, is_ruled: bool) -> io::Result<()> {
        if self.starts_page || self.follows_table {
            self.paragraph("Gap", "")?;
        }
        self.follows_table = true;
        let columns = widths.iter().map(|width| format!(r#"<w:gridCol w:w="{}"/>"#, twips(*width)));
        let margin = |(side, points)| format!(r#"<w:{side} w:w="{}" w:type="dxa"/>"#, twips(points));
        write!(
            self.out,
            concat!(
                r#"<w:tbl><w:tblPr>{}<w:tblW w:w="{}" w:type="dxa"/><w:tblLayout w:type="fixed"/>"#,
                "<w:tblCellMar>{}</w:tblCellMar></w:tblPr><w:tblGrid>{}</w:tblGrid>"
            ),
            if is_ruled { r#"<w:tblStyle w:val="TableGrid"/>"# } else { "" },
            widths.iter().map(|width| twips(*width)).sum::<u32>(),
            [("top", 1.5), ("left", padding), ("bottom", 1.5), ("right", padding)].map(margin).concat(),
            columns.collect::<String>(),
        )
    }

    /// Labels and values side by side, as many to a row as takes the least height.
    fn fields(&mut self, pairs: &[(String, String)]) -> io::Result<()> {
        const SIZE: f64 = 8.5;
        const PADDING: f64 = 3.5;
        let pairs: Vec<[String; 2]> =
            pairs.iter().map(|(label, value)| [office::label(label), value.clone()]).collect();
        let layout = |count: usize| -> Vec<f64> {
            let each = text_width(self.document) / count as f64;
            let widths = |place: usize| {
                let labels =
                    pairs.iter().skip(place).step_by(count).map(|[label, _]| arial::width(label, false));
                let label = (labels.fold(4.0, f64::max) * SIZE + 3.0 * PADDING).min(each * 0.5);
                [label, each - label]
            };
            (0..count).flat_map(widths).collect()
        };
        let lines = |row: &[[String; 2]], widths: &[f64]| {
            let of_cell =
                |(text, width): (&String, &f64)| arial::lines(text, (width - 2.0 * PADDING) / SIZE, false);
            row.iter().flatten().zip(widths).map(of_cell).fold(0.0, f64::max) as usize
        };
        let height =
            |widths: &Vec<f64>| pairs.chunks(widths.len() / 2).map(|row| lines(row, widths)).sum::<usize>();
        let widths = (1..=3).map(layout).min_by_key(height).unwrap_or_default();
        self.open_table(&widths, PADDING, true)?;
        for row in pairs.chunks(widths.len() / 2) {
            let kept = if lines(row, &widths) <= 10 { WHOLE_ROW } else { "" };
            write!(self.out, "<w:tr>{kept}")?;
            for (index, text) in row.iter().flatten().enumerate() {
                let end = if index + 1 == 2 * row.len() { widths.len() } else { index + 1 };
                let (shade, look) =
                    if index.is_multiple_of(2) { (fill(LABEL_FILL), ink(GREY)) } else { Default::default() };
                write!(
                    self.out,
                    "{}",
                    cell(&widths[index..end], &shade, paragraph("Field", "", Run(&look, text)))
                )?;
            }
            write!(self.out, "</w:tr>")?;
        }
        write!(self.out, "</w:tbl>")
    }

    fn signatures(&mut self, lines: &[Signature]) -> io::Result<()> {
        const GAP: f64 = 12.0;
        let longest = |text: fn(&Signature) -> &str| {
            let widths = lines.iter().map(|line| arial::width(text(line), false) * 8.5 + 20.0);
            widths.fold(130.0, f64::max).min(260.0)
        };
        let widths = [longest(|line| &line.role), 130.0, GAP, longest(|line| &line.name), GAP, 80.0];
        let [signature, name, date] = Signature::captions(self.document.words);
        let low = r#"<w:vAlign w:val="bottom"/>"#;
        let underlined = format!("<w:tcBorders>{}</w:tcBorders>{low}", rule("bottom", GREY));
        self.is_signed = true;
        self.open_table(&widths, 1.0, false)?;
        for (number, line) in (1..).zip(lines) {
            write!(self.out, r#"<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="380"/></w:trPr>"#)?;
            let cells = [
                (&*line.role, low),
                ("", &underlined),
                ("", ""),
                (&line.name, &underlined),
                ("", ""),
                ("", &underlined),
            ];
            for ((text, look), width) in cells.into_iter().zip(widths) {
                write!(self.out, "{}", cell(&[width], look, paragraph("Field", KEEP_NEXT, Run("", text))))?;
            }
            write!(self.out, "</w:tr><w:tr>{WHOLE_ROW}")?;
            let layout = if number < lines.len() { KEEP_NEXT } else { "" };
            for (text, width) in ["", &signature, "", &name, "", &date].into_iter().zip(widths) {
                write!(self.out, "{}", cell(&[width], "", paragraph("SignCaption", layout, Run("", text))))?;
            }
            write!(self.out, "</w:tr>")?;
        }
        write!(self.out, "</w:tbl>")
    }
}
