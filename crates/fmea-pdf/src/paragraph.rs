//! Breaks a paragraph into lines and puts each in its visual order, by Unicode's rules for both.

use std::ops::Range;
use std::rc::Rc;
use std::sync::LazyLock;

use icu_segmenter::{LineSegmenter, LineSegmenterBorrowed};
use rustybuzz::Direction;
use unicode_bidi::{Level, ParagraphBidiInfo};

use crate::frame::{Glyph, Run};
use crate::signs;
use crate::words::{MARKS, SOFT_HYPHEN};

/// The model finds the words of Thai and the like, which have no spaces between them.
static SEGMENTER: LazyLock<LineSegmenterBorrowed<'static>> =
    LazyLock::new(|| LineSegmenter::new_lstm(Default::default()));

/// Its runs, from left to right.
pub(crate) type Line = Vec<Run>;

/// Gives the runs of a word, in the order of reading.
type Shape<'a> = &'a mut dyn FnMut(&str, Direction) -> Rc<[Run]>;

/// Shaped text of one direction.
struct Span {
    level: Level,
    runs: Rc<[Run]>,
}

/// Fills each line in turn, up to `width` in em. A word that is wider has a line to itself.
pub(crate) fn lines(text: &str, width: f64, shape: Shape<'_>) -> Vec<Line> {
    let mut paragraph = Paragraph::new(text, shape);
    let mut lines = Vec::new();
    let mut line: Vec<Span> = Vec::new();
    let mut filled = 0.0;
    // What follows the last word: its space if the line goes on, and its hyphen if the line ends.
    let mut space = Vec::new();
    let mut hyphen = None;
    let mut start = 0;
    for end in SEGMENTER.segment_str(text).filter(|end| *end > 0) {
        let piece = &text[start..end];
        let spaced = piece.trim_end_matches(MARKS);
        let word_end = start + spaced.trim_end_matches([' ', '\u{3000}']).len();
        let word = paragraph.spans(start..word_end);
        let own_hyphen = (piece.ends_with(SOFT_HYPHEN) && end < text.len()).then(|| paragraph.hyphen(start));

        let needed = width_of(&space) + width_of(&word) + width_of(own_hyphen.as_slice());
        if !line.is_empty() && filled + needed > width {
            line.extend(hyphen);
            lines.push(in_visual_order(&line));
            line.clear();
            space.clear();
            filled = 0.0;
        }
        filled += width_of(&space) + width_of(&word);
        line.extend(space.into_iter().chain(word));
        space = paragraph.spans(word_end..start + spaced.len());
        hyphen = own_hyphen;
        start = end;
    }
    if !line.is_empty() {
        lines.push(in_visual_order(&line));
    }
    lines
}

struct Paragraph<'a> {
    text: &'a str,
    /// For each byte. Empty if all of the text runs from left to right.
    levels: Vec<Level>,
    shape: Shape<'a>,
}

impl<'a> Paragraph<'a> {
    fn new(text: &'a str, shape: Shape<'a>) -> Self {
        let is_usual = text.chars().all(signs::is_usual);
        let levels = if is_usual { Vec::new() } else { ParagraphBidiInfo::new(text, None).levels };
        Self { text, levels, shape }
    }

    fn level(&self, at: usize) -> Level {
        self.levels.get(at).copied().unwrap_or(Level::ltr())
    }

    fn spans(&mut self, Range { mut start, end }: Range<usize>) -> Vec<Span> {
        let mut spans = Vec::new();
        while start < end {
            let level = self.level(start);
            let turn = (start..end).find(|at| self.level(*at) != level).unwrap_or(end);
            spans.push(self.span(&self.text[start..turn], level));
            start = turn;
        }
        spans
    }

    fn hyphen(&mut self, word_start: usize) -> Span {
        self.span("-", self.level(word_start))
    }

    fn span(&mut self, text: &str, level: Level) -> Span {
        let direction = if level.is_rtl() { Direction::RightToLeft } else { Direction::LeftToRight };
        Span { level, runs: (self.shape)(text, direction) }
    }
}

fn width_of(spans: &[Span]) -> f64 {
    spans.iter().flat_map(|span| span.runs.iter()).map(|run| run.width).sum()
}

fn in_visual_order(spans: &[Span]) -> Line {
    let parts: Vec<(Level, &Run)> =
        spans.iter().flat_map(|span| span.runs.iter().map(|run| (span.level, run))).collect();
    let groups: Vec<_> = parts.chunk_by(|a, b| a.0 == b.0 && a.1.font == b.1.font).collect();
    let levels: Vec<Level> = groups.iter().map(|group| group[0].0).collect();
    ParagraphBidiInfo::reorder_visual(&levels).into_iter().map(|index| joined(groups[index])).collect()
}

/// One run of several that have the same level and font, and come in the order of reading.
fn joined(parts: &[(Level, &Run)]) -> Run {
    let Run { font, is_right_to_left, .. } = *parts[0].1;
    let mut text = String::with_capacity(parts.iter().map(|(_, run)| run.text.len()).sum());
    let mut glyphs = Vec::with_capacity(parts.iter().map(|(_, run)| run.glyphs.len()).sum());
    for (_, run) in parts {
        let before = text.len() as u32;
        let moved =
            |glyph: &Glyph| Glyph { text: before + glyph.text.start..before + glyph.text.end, ..*glyph };
        if is_right_to_left {
            glyphs.extend(run.glyphs.iter().rev().map(moved));
        } else {
            glyphs.extend(run.glyphs.iter().map(moved));
        }
        text += &run.text;
    }
    if is_right_to_left {
        glyphs.reverse();
    }
    Run { font, is_right_to_left, text, glyphs, width: parts.iter().map(|(_, run)| run.width).sum() }
}
