//! Writes pages as a PDF/A-2b file, with its properties and its bookmarks.

use fmea_document::Document;
use fmea_locale::Message;
use krilla::SerializeSettings;
use krilla::configure::{Archival, Configuration, ConfigurationBuilder};
use krilla::destination::XyzDestination;
use krilla::error::{KrillaError, KrillaResult};
use krilla::geom::Point;
use krilla::metadata::{DateTime, Metadata};
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::text::{Font, Tag};

use crate::failure::{Result, bad_logo, failed};
use crate::font_files::FontFile;
use crate::fonts::{REGULAR_WEIGHT, WEIGHT_AXIS};
use crate::frame::{Frame, Item};
use crate::paint;

/// Returns the file, with a warning if it could not be PDF/A. Some coloured emoji, for one, need
/// gradients that the standard forbids, and a plain PDF serves better than none.
pub(crate) fn write(
    document: &Document,
    pages: &[Frame],
    files: &[FontFile],
) -> Result<(Vec<u8>, Option<Message>)> {
    let fonts = load(files)?;
    let archival = ConfigurationBuilder::new().with_archival_validator(Archival::A2_B).finish();
    let archival = archival.map_err(|error| failed(&error))?;
    let written = match write_as(archival, document, pages, &fonts) {
        Err(KrillaError::Validation(_)) => write_as(Configuration::default(), document, pages, &fonts)
            .map(|bytes| (bytes, Some(Message::new("pdf-not-archival")))),
        result => result.map(|bytes| (bytes, None)),
    };
    written.map_err(|error| match error {
        KrillaError::Image(_, _, detail) => bad_logo(detail),
        error => failed(&error.to_string()),
    })
}

fn load(files: &[FontFile]) -> Result<Vec<Font>> {
    let font = |file: &FontFile| {
        let is_variable =
            ttf_parser::Face::parse(file.bytes(), file.index).is_ok_and(|face| face.is_variable());
        let weight = is_variable.then(|| (Tag::new(WEIGHT_AXIS), REGULAR_WEIGHT));
        Font::new_variable(file.data.clone().into(), file.index, weight.as_slice())
            .ok_or_else(|| failed(&"a font cannot be read"))
    };
    files.iter().map(font).collect()
}

fn write_as(
    configuration: Configuration,
    document: &Document,
    pages: &[Frame],
    fonts: &[Font],
) -> KrillaResult<Vec<u8>> {
    let mut file = krilla::Document::new_with(SerializeSettings {
        configuration,
        enable_tagging: false,
        render_svg_glyph_fn: krilla_svg::render_svg_glyph,
        ..SerializeSettings::default()
    });
    for page in pages {
        let paper = PageSettings::from_wh(page.width as f32, page.height as f32).expect("a size of paper");
        paint::frame(&mut file.start_page_with(paper).surface(), page, fonts);
    }
    file.set_metadata(properties(document));
    file.set_outline(outline(pages));
    file.finish()
}

fn properties(document: &Document) -> Metadata {
    // krilla writes no PDF/A without a date, and today's would make each run's bytes differ.
    let no_date = DateTime::new(1970).month(1).day(1).hour(0).minute(0).second(0).utc_offset_hour(0);
    Metadata::new()
        .title(label(&document.title))
        .language(document.words.language().code().into())
        .creator(concat!("fmea ", env!("CARGO_PKG_VERSION")).into())
        .creation_date(no_date)
}

/// A heading of the second level goes under the last one of the first.
fn outline(pages: &[Frame]) -> Outline {
    let mut tops: Vec<(u8, OutlineNode)> = Vec::new();
    for (index, page) in pages.iter().enumerate() {
        for placed in &page.items {
            let Item::Bookmark { level, title } = &placed.item else { continue };
            let above = Point::from_xy(placed.x as f32, placed.y as f32 - 10.0);
            let node = OutlineNode::new(label(title), XyzDestination::new(index, above));
            match tops.last_mut() {
                Some((top_level, top)) if *top_level < *level => top.push_child(node),
                _ => tops.push((*level, node)),
            }
        }
    }
    let mut outline = Outline::new();
    tops.into_iter().for_each(|(_, node)| outline.push_child(node));
    outline
}

/// A text for the viewer's own window: one line that XML can hold, and short enough for PDF/A.
fn label(text: &str) -> String {
    const MOST_SIGNS: usize = 1000;
    let is_unfit = |sign: char| sign.is_control() || "\u{fffe}\u{ffff}".contains(sign);
    text.chars().take(MOST_SIGNS).map(|sign| if is_unfit(sign) { ' ' } else { sign }).collect()
}
