//! Pictures and the logo.

use fmea_document::{Logo, Picture};
use fmea_locale::Message;
use resvg::{tiny_skia, usvg};
use typst::World;
use typst::comemo::Track;
use typst::foundations::Bytes;
use typst::layout::{Frame, FrameItem, Point};
use typst::syntax::Span;
use typst::visualize::{ExchangeFormat, Image, RasterImage, SvgImage};

use crate::fonts::{FAMILY, Fonts};
use crate::{Result, draw, failed};

/// At its own size, or less if it would not fit.
pub(crate) fn frame(picture: &Picture, fonts: &Fonts, width: f64, height: f64) -> Result<Frame> {
    let scale = (width / picture.width).min(height / picture.height).min(1.0);
    Ok(framed(Image::plain(load(picture, fonts)?), picture.width * scale, picture.height * scale))
}

/// As large as the width and the height allow.
pub(crate) fn logo(logo: &Logo, width: f64, height: f64) -> Result<Frame> {
    let format = if logo.is_png { ExchangeFormat::Png } else { ExchangeFormat::Jpg };
    let image = RasterImage::plain(Bytes::new(logo.bytes.clone()), format)
        .map_err(|detail| Message::new("pdf-bad-logo").with("detail", detail.as_str()))?;
    // A photograph may be stored on its side, so the sizes are those of the decoded image.
    let image = Image::plain(image);
    let scale = (width / image.width()).min(height / image.height());
    let (width, height) = (image.width() * scale, image.height() * scale);
    Ok(framed(image, width, height))
}

pub(crate) fn png(picture: &Picture, fonts: &Fonts) -> Result<Vec<u8>> {
    const DOTS_PER_POINT: f64 = 200.0 / 72.0;
    let image = load(picture, fonts)?;
    let [width, height] = [picture.width, picture.height].map(|points| (points * DOTS_PER_POINT).round());
    let mut pixels =
        tiny_skia::Pixmap::new(width as u32, height as u32).ok_or_else(|| failed(&(width, height)))?;
    pixels.fill(tiny_skia::Color::WHITE);
    let scale =
        tiny_skia::Transform::from_scale((width / image.width()) as f32, (height / image.height()) as f32);
    resvg::render(image.tree(), scale, &mut pixels.as_mut());
    pixels.encode_png().map_err(|error| failed(&error))
}

fn load(picture: &Picture, fonts: &Fonts) -> Result<SvgImage> {
    let data = Bytes::from_string(picture.svg.clone());
    let image = SvgImage::with_fonts_images(data, (fonts as &dyn World).track(), &[FAMILY], None)
        .map_err(|error| failed(&error))?;
    note_boxes(image.tree().root(), fonts);
    Ok(image)
}

fn note_boxes(group: &usvg::Group, fonts: &Fonts) {
    for node in group.children() {
        match node {
            usvg::Node::Group(group) => note_boxes(group, fonts),
            usvg::Node::Text(text) => {
                let glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
                glyphs.filter(|glyph| glyph.id.0 == 0).for_each(|glyph| fonts.could_not_show(&glyph.text));
            }
            _ => {}
        }
    }
}

fn framed(image: Image, width: f64, height: f64) -> Frame {
    let mut frame = draw::frame(width, height);
    frame.push(Point::zero(), FrameItem::Image(image, frame.size(), Span::detached()));
    frame
}
