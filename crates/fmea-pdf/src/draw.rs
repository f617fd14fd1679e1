//! Colours, rules and the placing of lines. All lengths are in points.

use fmea_document::Align;
use typst::layout::{Abs, Frame, FrameItem, Point, Ratio, Size, Transform};
use typst::syntax::Span;
use typst::visualize::{Color, FixedStroke, Geometry, LineCap, Paint};

pub(crate) const INK: u32 = 0x1A1D21;
pub(crate) const MUTED: u32 = 0x5A626C;
pub(crate) const NAVY: u32 = 0x23395B;
pub(crate) const HEADER_FILL: u32 = 0xE9EDF3;

/// A thickness and a colour.
#[derive(Clone, Copy)]
pub(crate) struct Pen(f64, u32);

pub(crate) const THIN: Pen = Pen(0.35, 0xA3AAB3);
pub(crate) const FIRM: Pen = Pen(0.6, 0x66707C);

pub(crate) fn point(x: f64, y: f64) -> Point {
    Point::new(Abs::pt(x), Abs::pt(y))
}

pub(crate) fn size(width: f64, height: f64) -> Size {
    point(width, height).to_size()
}

pub(crate) fn frame(width: f64, height: f64) -> Frame {
    Frame::soft(size(width, height))
}

pub(crate) fn paint(rgb: u32) -> Paint {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Color::from_u8(red, green, blue, 255).into()
}

pub(crate) fn rule(frame: &mut Frame, from: (f64, f64), to: (f64, f64), Pen(thickness, colour): Pen) {
    let stroke =
        FixedStroke { cap: LineCap::Square, ..FixedStroke::from_pair(paint(colour), Abs::pt(thickness)) };
    let shape = Geometry::Line(point(to.0 - from.0, to.1 - from.1)).stroked(stroke);
    frame.push(point(from.0, from.1), FrameItem::Shape(shape, Span::detached()));
}

pub(crate) fn fill(frame: &mut Frame, from: (f64, f64), to: (f64, f64), colour: u32) {
    let shape = Geometry::Rect(size(to.0 - from.0, to.1 - from.1)).filled(paint(colour));
    frame.push(point(from.0, from.1), FrameItem::Shape(shape, Span::detached()));
}

pub(crate) fn height(lines: &[Frame]) -> f64 {
    lines.iter().map(|line| line.height().to_pt()).sum()
}

/// Puts lines one below another, in a column of the given width.
pub(crate) fn lines(frame: &mut Frame, lines: Vec<Frame>, (x, mut y): (f64, f64), width: f64, align: Align) {
    for line in lines {
        let spare = width - line.width().to_pt();
        let indent = match align {
            Align::Left => 0.0,
            Align::Centre => spare / 2.0,
            Align::Right => spare,
        };
        let at = point(x + indent, y);
        y += line.height().to_pt();
        frame.push_frame(at, line);
    }
}

/// A line scaled down to `width`, if it is wider.
pub(crate) fn narrowed(mut line: Frame, width: f64) -> Frame {
    let (natural, height) = (line.width().to_pt(), line.height().to_pt());
    if natural > width + 0.01 {
        let scale = width / natural;
        line.transform(Transform::scale(Ratio::new(scale), Ratio::new(scale)));
        line.translate(point(0.0, height * (1.0 - scale) * 0.75));
        line.set_size(size(width, height));
    }
    line
}
