//! The key to a picture's signs, and the notes on what it leaves out.

use fmea_document::canvas::{Anchor, Canvas, NOTE, Paint, Rect, SMALL, WHITE};
use fmea_document::label::Label;
use fmea_document::text::{ALARM, INK, QUIET};

pub(super) const LIMIT: Paint = Paint::line(INK, 0.9).dashed();

/// Signs differ in shape or in shade, never in hue alone.
#[derive(Clone, PartialEq)]
pub(super) enum Sign {
    Area(Paint),
    Line(Paint),
    /// A row on a plot, by whether it needs action.
    Point(Option<bool>),
    And,
    /// With the text inside it.
    AtLeast(String),
}

impl Sign {
    pub(super) const GATE_WIDTH: f64 = 22.0;

    pub(super) fn draw(&self, canvas: &mut Canvas, (x, y): (f64, f64)) {
        let outline = Paint::fill(WHITE).edged(INK, 0.8);
        match self {
            Self::Area(paint) => canvas.rect(Rect::around((x, y), 14.0, 8.0), *paint),
            Self::Line(paint) => canvas.line(&[(x - 8.0, y), (x + 8.0, y)], *paint),
            Self::Point(Some(true)) => {
                let corners = [(x - 4.2, y), (x, y - 4.2), (x + 4.2, y), (x, y + 4.2)];
                canvas.polygon(&corners, Paint::fill(ALARM).edged(WHITE, 0.5));
            }
            Self::Point(Some(false)) => canvas.circle((x, y), 2.7, outline),
            Self::Point(None) => {
                canvas.rect(Rect::around((x, y), 5.0, 5.0), Paint::fill("#b9c0cc").edged(QUIET, 0.6))
            }
            Self::And => {
                canvas.shape((x, y), "M-11-8H3a8 8 0 0 1 0 16H-11Z", outline);
                canvas.text((x - 1.0, y), "&", SMALL.bold(true), Anchor::Middle);
            }
            Self::AtLeast(mark) => {
                canvas.shape((x, y), "M-12-8H-2Q7-8 11 0Q7 8-2 8H-12Q-8 0-12-8Z", outline);
                canvas.text((x - 0.5, y), mark, SMALL.bold(true), Anchor::Middle);
            }
        }
    }

    fn size(&self) -> (f64, f64) {
        match self {
            Self::And | Self::AtLeast(_) => (24.0, 18.0),
            Self::Area(_) | Self::Line(_) => (16.0, 11.0),
            Self::Point(_) => (9.0, 11.0),
        }
    }
}

#[derive(Default)]
pub(super) struct Footer {
    signs: Vec<(Sign, String)>,
    notes: Vec<String>,
}

impl Footer {
    pub(super) fn explain(&mut self, sign: Sign, meaning: String) {
        if self.signs.iter().all(|(_, known)| *known != meaning) {
            self.signs.push((sign, meaning));
        }
    }

    pub(super) fn note(&mut self, note: String) {
        self.notes.extend((!note.is_empty()).then_some(note));
    }

    pub(super) fn canvas(&self, width: f64) -> Canvas {
        const LONGEST_MEANING: f64 = 330.0;
        let mut canvas = Canvas::new(width, 0.0);
        let pitch = self.signs.iter().map(|(sign, _)| sign.size().1).fold(0.0, f64::max);
        let (mut x, mut y) = (0.0, 6.0);
        for (sign, meaning) in &self.signs {
            let (meaning, indent) = (NOTE.cut(meaning, LONGEST_MEANING), sign.size().0 + 4.0);
            if x + indent + NOTE.width(&meaning) > width {
                (x, y) = (0.0, y + pitch);
            }
            sign.draw(&mut canvas, (x + sign.size().0 / 2.0, y + pitch / 2.0));
            canvas.text((x + indent, y + pitch / 2.0), &meaning, NOTE, Anchor::Start);
            x += indent + NOTE.width(&meaning) + 12.0;
        }
        let notes = Label::new(width).with(&self.notes.join(" "), NOTE, 8);
        notes.draw_lines(&mut canvas, (0.0, y + pitch + 1.0), Anchor::Start);
        canvas.height = y + pitch + 1.0 + notes.height();
        canvas
    }
}
