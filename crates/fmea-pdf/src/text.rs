//! Sets a text as lines of a given width, whatever it takes to make them fit.

use std::cell::RefCell;
use std::rc::Rc;

use fmea_locale::Catalogue;

use crate::draw::{self, INK};
use crate::font_files;
use crate::fonts::Fonts;
use crate::frame::{Frame, Item};
use crate::paragraph::{self, Line};
use crate::shaper::Shaper;
use crate::words::{self, Remedy};

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) size: f64,
    /// From one line to the next, in em.
    pub(crate) leading: f64,
    pub(crate) colour: u32,
    pub(crate) is_bold: bool,
    pub(crate) is_italic: bool,
}

impl Style {
    pub(crate) const fn plain(size: f64) -> Self {
        Self { size, leading: 1.2, colour: INK, is_bold: false, is_italic: false }
    }

    pub(crate) const fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub(crate) const fn coloured(self, colour: u32) -> Self {
        Self { colour, ..self }
    }

    pub(crate) fn pitch(self) -> f64 {
        self.size * self.leading
    }

    fn baseline(self) -> f64 {
        self.pitch() / 2.0 + 0.33 * self.size
    }

    fn face(self) -> usize {
        font_files::embedded(self.is_bold, self.is_italic)
    }

    fn apply(self, line: Line) -> Frame {
        let mut frame = Frame::new(0.0, self.pitch());
        frame.items.reserve_exact(line.len());
        for run in line {
            let x = frame.width;
            frame.width += run.width * self.size;
            let item = Item::Text { run: Rc::new(run), size: self.size, colour: self.colour };
            frame.push((x, self.baseline()), item);
        }
        frame
    }
}

/// Each line is as wide as its text, and as high as the pitch of its style.
pub(crate) type Lines = Vec<Frame>;

pub(crate) struct Setter<'a> {
    pub(crate) fonts: &'a Fonts<'a>,
    pub(crate) words: &'a Catalogue,
    shaper: RefCell<Shaper>,
}

impl<'a> Setter<'a> {
    pub(crate) fn new(fonts: &'a Fonts<'a>, words: &'a Catalogue) -> Self {
        Self { fonts, words, shaper: RefCell::default() }
    }

    /// No line is wider than `width`. An empty text has no lines.
    pub(crate) fn wrap(&self, text: &str, style: Style, width: f64) -> Lines {
        let fits = |lines: &Lines| lines.iter().all(|line| line.width <= width + 0.01);
        let is_long = |piece: &str| words::width(piece, style.is_bold) * style.size > width * 0.98;
        let mut all = Lines::new();
        for paragraph in text.trim().lines() {
            let paragraph = words::tie_numbers(paragraph.trim_end());
            let mut lines = self.set(&paragraph, style, width);
            for remedy in Remedy::ALL {
                if !fits(&lines) {
                    lines = self.set(&remedy.apply(&paragraph, self.words.language(), is_long), style, width);
                }
            }
            if lines.is_empty() && all.last().is_some_and(|line| !line.items.is_empty()) {
                lines.push(Frame::new(0.0, style.pitch()));
            }
            all.extend(lines.into_iter().map(|line| draw::narrowed(line, width)));
        }
        all
    }

    /// A text that must not break, such as a number. Its type shrinks if it has to.
    pub(crate) fn line(&self, text: &str, style: Style, width: f64) -> Frame {
        let line = self.set(text, style, f64::INFINITY).into_iter().next();
        draw::narrowed(line.unwrap_or_else(|| Frame::new(0.0, style.pitch())), width)
    }

    fn set(&self, text: &str, style: Style, width: f64) -> Lines {
        let text = self.fonts.showable(text.trim_start_matches([' ', '\t']), style.face());
        let shaper = &mut self.shaper.borrow_mut();
        let mut shape = |word: &str, direction| shaper.shape(self.fonts, word, style.face(), direction);
        let lines = paragraph::lines(&text, (width + 0.001) / style.size, &mut shape);
        lines.into_iter().map(|line| style.apply(line)).collect()
    }
}
