//! Paints a frame on a page of the file.

use std::ops::Range;

use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect, Size, Transform};
use krilla::paint::{Fill, LineCap, Paint, Stroke};
use krilla::surface::{Location, Surface};
use krilla::text::{Font, GlyphId};
use krilla_svg::{SurfaceExt, SvgSettings};

use crate::frame::{Frame, Glyph, Item, Pen, Placed};

pub(crate) fn frame(surface: &mut Surface<'_>, frame: &Frame, fonts: &[Font]) {
    for Placed { x, y, item } in &frame.items {
        let at = Point::from_xy(*x as f32, *y as f32);
        match item {
            Item::Text { run, size, colour } => {
                fill_with(surface, *colour);
                surface.draw_glyphs(at, &run.glyphs, fonts[run.font].clone(), &run.text, *size as f32, false);
            }
            Item::Rule { right, down, pen } => {
                let mut path = PathBuilder::new();
                path.move_to(at.x, at.y);
                path.line_to((x + right) as f32, (y + down) as f32);
                stroke_with(surface, *pen);
                draw(surface, path);
            }
            Item::Fill { width, height, colour } => {
                if let Some(rectangle) = Rect::from_xywh(at.x, at.y, *width as f32, *height as f32) {
                    let mut path = PathBuilder::new();
                    path.push_rect(rectangle);
                    fill_with(surface, *colour);
                    draw(surface, path);
                }
            }
            Item::Upright(turned) => {
                surface.push_transform(&Transform::from_row(0.0, -1.0, 1.0, 0.0, at.x, at.y));
                self::frame(surface, turned, fonts);
                surface.pop();
            }
            Item::Picture { tree, width, height } => {
                if let Some(size) = Size::from_wh(*width as f32, *height as f32) {
                    surface.push_transform(&Transform::from_translate(at.x, at.y));
                    surface.draw_svg(tree, size, SvgSettings::default());
                    surface.pop();
                }
            }
            Item::Image(placed) => {
                let (image, transform) = &**placed;
                surface.push_transform(&Transform::from_translate(at.x, at.y));
                surface.push_transform(transform);
                surface.draw_image(image.clone(), Size::from_wh(1.0, 1.0).expect("a size"));
                surface.pop();
                surface.pop();
            }
            Item::Bookmark { .. } => {}
        }
    }
}

fn draw(surface: &mut Surface<'_>, path: PathBuilder) {
    if let Some(path) = path.finish() {
        surface.draw_path(&path);
    }
}

fn fill_with(surface: &mut Surface<'_>, colour: u32) {
    surface.set_stroke(None);
    surface.set_fill(Some(Fill { paint: paint(colour), ..Fill::default() }));
}

fn stroke_with(surface: &mut Surface<'_>, pen: Pen) {
    surface.set_fill(None);
    surface.set_stroke(Some(Stroke {
        paint: paint(pen.colour),
        width: pen.thickness as f32,
        line_cap: LineCap::Square,
        ..Stroke::default()
    }));
}

fn paint(colour: u32) -> Paint {
    let [_, red, green, blue] = colour.to_be_bytes();
    rgb::Color::new(red, green, blue).into()
}

impl krilla::text::Glyph for Glyph {
    fn glyph_id(&self) -> GlyphId {
        GlyphId::new(self.id.into())
    }

    fn text_range(&self) -> Range<usize> {
        self.text.start as usize..self.text.end as usize
    }

    fn x_advance(&self, size: f32) -> f32 {
        self.advance * size
    }

    fn x_offset(&self, size: f32) -> f32 {
        self.right * size
    }

    fn y_offset(&self, size: f32) -> f32 {
        self.up * size
    }

    fn y_advance(&self, _: f32) -> f32 {
        0.0
    }

    fn location(&self) -> Option<Location> {
        None
    }
}
