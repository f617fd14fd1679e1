//! Pictures, as vectors for a page or as PNG. Their text has the same fonts as that of the pages.

use std::rc::Rc;
use std::sync::Arc;

use fmea_document::Picture;
use resvg::tiny_skia;
use resvg::usvg::{self, FontFamily, FontResolver, fontdb, roxmltree};

use crate::failure::{Result, failed};
use crate::fonts::Fonts;
use crate::frame::{Frame, Item, Run};
use crate::shaper::Shaper;
use crate::{font_files, paragraph, signs};

/// With an index after it, the name of a family that stands for one of the document's fonts.
const FONT: &str = "font-";
const DEFAULT_SIZE: f32 = 12.0;

/// At its own size, or less if it would not fit.
pub(crate) fn frame(picture: &Picture, fonts: &Fonts<'_>, width: f64, height: f64) -> Result<Frame> {
    let scale = (width / picture.width).min(height / picture.height).min(1.0);
    let (width, height) = (picture.width * scale, picture.height * scale);
    let mut frame = Frame::new(width, height);
    frame.push((0.0, 0.0), Item::Picture { tree: Rc::new(load(picture, fonts)?), width, height });
    Ok(frame)
}

pub(crate) fn png(picture: &Picture, fonts: &Fonts<'_>) -> Result<Vec<u8>> {
    const DOTS_PER_POINT: f64 = 200.0 / 72.0;
    let tree = load(picture, fonts)?;
    let [width, height] =
        [picture.width, picture.height].map(|points| (points * DOTS_PER_POINT).round() as f32);
    let mut pixels =
        tiny_skia::Pixmap::new(width as u32, height as u32).ok_or_else(|| failed(&(width, height)))?;
    pixels.fill(tiny_skia::Color::WHITE);
    let scale = tiny_skia::Transform::from_scale(width / tree.size().width(), height / tree.size().height());
    resvg::render(&tree, scale, &mut pixels.as_mut());
    pixels.encode_png().map_err(|error| failed(&error))
}

fn load(picture: &Picture, fonts: &Fonts<'_>) -> Result<usvg::Tree> {
    let mut database = fontdb::Database::new();
    let mut ids = Vec::new();
    for file in fonts.files {
        let faces = database.load_font_source(fontdb::Source::Binary(file.data.clone()));
        let is_chosen = |id: &fontdb::ID| database.face(*id).is_some_and(|face| face.index == file.index);
        ids.push(faces.into_iter().find(is_chosen));
    }
    let select_font = move |font: &usvg::Font, _: &mut Arc<fontdb::Database>| {
        let named = match font.families().first() {
            Some(FontFamily::Named(name)) => name.strip_prefix(FONT).and_then(|index| index.parse().ok()),
            _ => None,
        };
        let is_italic = font.style() != usvg::FontStyle::Normal;
        *ids.get(named.unwrap_or(font_files::embedded(font.weight() >= 600, is_italic)))?
    };
    let options = usvg::Options {
        font_size: DEFAULT_SIZE,
        fontdb: Arc::new(database),
        font_resolver: FontResolver {
            select_font: Box::new(select_font),
            select_fallback: Box::new(|_, _, _| None),
        },
        ..usvg::Options::default()
    };
    usvg::Tree::from_str(&with_fonts_named(&picture.svg, fonts)?, &options).map_err(|error| failed(&error))
}

/// Leaves only signs that can be shown, each in a font that has it.
fn with_fonts_named(svg: &str, fonts: &Fonts<'_>) -> Result<String> {
    // XML has no place for these.
    let is_unfit = |sign: char| (sign < ' ' && !"\t\n\r".contains(sign)) || "\u{fffe}\u{ffff}".contains(sign);
    let mut svg = svg.to_owned();
    while let Some(sign) = svg.matches(is_unfit).next().map(str::to_owned) {
        svg = svg.replace(&sign, &fonts.showable(&sign, font_files::REGULAR));
    }

    let xml = roxmltree::Document::parse(&svg).map_err(|error| failed(&error))?;
    let is_drawn = |node: &roxmltree::Node<'_, '_>| {
        node.is_text()
            && node.parent().is_some_and(|parent| matches!(parent.tag_name().name(), "text" | "tspan"))
    };
    let mut shaper = Shaper::default();
    let mut named = String::new();
    let mut copied = 0;
    for node in xml.descendants().filter(is_drawn) {
        named += &svg[copied..node.range().start];
        named += &label(node, fonts, &mut shaper);
        copied = node.range().end;
    }
    Ok(named + &svg[copied..])
}

/// The markup for a line of text. usvg garbles a line that mixes fonts, so each run of such a line
/// is given its own place.
fn label(node: roxmltree::Node<'_, '_>, fonts: &Fonts<'_>, shaper: &mut Shaper) -> String {
    let inherited = |name: &str| node.ancestors().find_map(|outer| outer.attribute(name));
    let face = font_files::embedded(inherited("font-weight") == Some("bold"), false);
    let mut text = fonts.showable(node.text().unwrap_or_default(), face).into_owned();
    // Of the invisible signs, only the joiners bear on a single line.
    text.retain(|sign| !signs::is_invisible(sign) || "\u{200c}\u{200d}".contains(sign));
    if fonts.divide(&text, face).iter().all(|(_, font)| *font == face) {
        return escaped(&text);
    }

    let number = |name: &str| inherited(name).and_then(|value| value.parse::<f64>().ok());
    let size = number("font-size").unwrap_or(DEFAULT_SIZE.into());
    let mut shape = |word: &str, direction| shaper.shape(fonts, word, face, direction);
    let runs: Vec<Run> = paragraph::lines(&text, f64::INFINITY, &mut shape).into_iter().flatten().collect();
    let width: f64 = runs.iter().map(|run| run.width * size).sum();
    let before_anchor = match inherited("text-anchor") {
        Some("middle") => width / 2.0,
        Some("end") => width,
        _ => 0.0,
    };
    let mut x = number("x").unwrap_or(0.0) - before_anchor;
    let mut markup = String::new();
    for run in runs {
        // These marks keep the spaces and the brackets at the ends of a run on their proper side.
        let mark = if run.is_right_to_left { "\u{200f}" } else { "" };
        markup += &format!(
            r#"<tspan x="{x}" text-anchor="start" xml:space="preserve" font-family="{FONT}{}">{mark}{}{mark}</tspan>"#,
            run.font,
            escaped(&run.text),
        );
        x += run.width * size;
    }
    markup
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
