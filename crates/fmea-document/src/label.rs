//! Wrapped paragraphs, on their own or in a box.

use crate::canvas::{Anchor, Canvas, Paint, Rect};
use crate::text::{Font, clean};

#[derive(Clone)]
pub struct Label {
    pub width: f64,
    lines: Vec<(String, Font)>,
    /// Uncut.
    pub paragraphs: Vec<String>,
}

impl Label {
    pub fn new(width: f64) -> Self {
        Self { width, lines: Vec::new(), paragraphs: Vec::new() }
    }

    /// Adds a paragraph, unless it is empty.
    #[must_use]
    pub fn with(mut self, text: &str, font: Font, most_lines: usize) -> Self {
        self.lines.extend(font.wrap(text, self.width, most_lines).into_iter().map(|line| (line, font)));
        self.paragraphs.extend(Some(clean(text)).filter(|text| !text.is_empty()));
        self
    }

    pub fn height(&self) -> f64 {
        self.lines.iter().map(|(_, font)| font.leading()).sum()
    }

    pub fn used_width(&self) -> f64 {
        self.lines.iter().map(|(line, font)| font.width(line)).fold(0.0, f64::max)
    }

    pub fn whole_text(&self) -> String {
        self.paragraphs.join(" · ")
    }

    pub fn draw(&self, canvas: &mut Canvas, top: (f64, f64), anchor: Anchor) {
        if !self.lines.is_empty() {
            canvas.titled(&self.whole_text(), |canvas| self.draw_lines(canvas, top, anchor));
        }
    }

    pub fn draw_lines(&self, canvas: &mut Canvas, (x, mut y): (f64, f64), anchor: Anchor) {
        for (line, font) in &self.lines {
            canvas.text((x, y + font.leading() / 2.0), line, *font, anchor);
            y += font.leading();
        }
    }
}

#[derive(Clone)]
pub struct Card {
    pub label: Label,
    pub paint: Paint,
}

impl Card {
    const PADDING: f64 = 4.0;

    /// An empty label for a card of this width.
    pub fn label(width: f64) -> Label {
        Label::new(width - 2.0 * Self::PADDING)
    }

    pub fn width(&self) -> f64 {
        self.label.width + 2.0 * Self::PADDING
    }

    pub fn height(&self) -> f64 {
        self.label.height().max(10.0) + 2.0 * Self::PADDING - 1.0
    }

    pub fn draw(&self, canvas: &mut Canvas, (x, y): (f64, f64)) {
        canvas.titled(&self.label.whole_text(), |canvas| {
            canvas.rect(Rect::new(x, y, self.width(), self.height()), self.paint);
            self.label.draw_lines(canvas, (x + self.width() / 2.0, y + Self::PADDING - 0.5), Anchor::Middle);
        });
    }
}
