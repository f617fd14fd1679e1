//! Colours, rules and the placing of lines. All lengths are in points.

use fmea_document::Align;

use crate::frame::{Frame, Item, Pen};

pub(crate) const INK: u32 = 0x1A1D21;
pub(crate) const MUTED: u32 = 0x5A626C;
pub(crate) const NAVY: u32 = 0x23395B;
pub(crate) const HEADER_FILL: u32 = 0xE9EDF3;

pub(crate) const THIN: Pen = Pen { thickness: 0.35, colour: 0xA3AAB3 };
pub(crate) const FIRM: Pen = Pen { thickness: 0.6, colour: 0x66707C };

pub(crate) fn rule(frame: &mut Frame, from: (f64, f64), to: (f64, f64), pen: Pen) {
    frame.push(from, Item::Rule { right: to.0 - from.0, down: to.1 - from.1, pen });
}

pub(crate) fn fill(frame: &mut Frame, from: (f64, f64), to: (f64, f64), colour: u32) {
    frame.push(from, Item::Fill { width: to.0 - from.0, height: to.1 - from.1, colour });
}

pub(crate) fn height(lines: &[Frame]) -> f64 {
    lines.iter().map(|line| line.height).sum()
}

/// Puts lines one below another, in a column of the given width.
pub(crate) fn lines(frame: &mut Frame, lines: Vec<Frame>, (x, mut y): (f64, f64), width: f64, align: Align) {
    for line in lines {
        let spare = width - line.width;
        let indent = match align {
            Align::Left => 0.0,
            Align::Centre => spare / 2.0,
            Align::Right => spare,
        };
        let at = (x + indent, y);
        y += line.height;
        frame.push_frame(at, line);
    }
}

/// A line of text, scaled down to `width` if it is wider.
pub(crate) fn narrowed(mut line: Frame, width: f64) -> Frame {
    if line.width > width + 0.01 {
        let scale = width / line.width;
        for placed in &mut line.items {
            placed.x *= scale;
            if let Item::Text { size, .. } = &mut placed.item {
                *size *= scale;
            }
        }
        line.width = width;
    }
    line
}
