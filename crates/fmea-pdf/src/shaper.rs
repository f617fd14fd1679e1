//! Turns a word into glyphs. A worksheet repeats its words, so each is shaped once.

use std::rc::Rc;

use foldhash::HashMap;
use rustybuzz::{BufferFlags, Direction, Feature, GlyphBuffer, Script, ShapePlan, UnicodeBuffer};
use ttf_parser::Tag;

use crate::fonts::Fonts;
use crate::frame::{Glyph, Run};

/// The memory of words is emptied when it holds so many.
const MOST_WORDS: usize = 50_000;

type Words = HashMap<Box<str>, Rc<[Run]>>;

/// It serves the fonts of one document.
#[derive(Default)]
pub(crate) struct Shaper {
    plans: HashMap<(usize, Direction, Script), ShapePlan>,
    /// By the wanted face and the direction, then by the text.
    known: HashMap<(usize, Direction), Words>,
}

impl Shaper {
    /// A run for each font that the word needs, in the order of reading.
    pub(crate) fn shape(
        &mut self,
        fonts: &Fonts<'_>,
        word: &str,
        wanted: usize,
        direction: Direction,
    ) -> Rc<[Run]> {
        if let Some(runs) = self.known.get(&(wanted, direction)).and_then(|words| words.get(word)) {
            return runs.clone();
        }
        let parts = fonts.divide(word, wanted).into_iter();
        let runs: Rc<[Run]> =
            parts.map(|(range, font)| self.run(fonts, &word[range], font, direction)).collect();
        let words = self.known.entry((wanted, direction)).or_default();
        if words.len() == MOST_WORDS {
            words.clear();
        }
        words.insert(word.into(), runs.clone());
        runs
    }

    fn run(&mut self, fonts: &Fonts<'_>, text: &str, font: usize, direction: Direction) -> Run {
        let face = &fonts.faces[font];
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(text);
        buffer.set_direction(direction);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        buffer.guess_segment_properties();
        let script = buffer.script();
        let plan = self.plans.entry((font, direction, script)).or_insert_with(|| {
            // Some viewers do not find a word that has a ligature.
            let features = [b"liga", b"clig"].map(|tag| Feature::new(Tag::from_bytes(tag), 0, ..));
            ShapePlan::new(face, direction, Some(script), None, &features)
        });
        let shaped = rustybuzz::shape_with_plan(face, plan, buffer);
        let glyphs = glyphs(&shaped, text, face.units_per_em() as f32);
        let width = glyphs.iter().map(|glyph| f64::from(glyph.advance)).sum();
        Run { font, is_right_to_left: direction == Direction::RightToLeft, text: text.into(), glyphs, width }
    }
}

fn glyphs(shaped: &GlyphBuffer, text: &str, em: f32) -> Vec<Glyph> {
    // A cluster of glyphs shows the text from its own start to that of the next.
    let mut starts: Vec<u32> = shaped.glyph_infos().iter().map(|info| info.cluster).collect();
    starts.sort_unstable();
    let end = |start: u32| {
        let next = starts.partition_point(|other| *other <= start);
        starts.get(next).copied().unwrap_or(text.len() as u32)
    };
    (shaped.glyph_infos().iter().zip(shaped.glyph_positions()))
        // In a showable text, only an invisible sign can lack a glyph.
        .filter(|(info, _)| info.glyph_id != 0)
        .map(|(info, position)| Glyph {
            id: info.glyph_id as u16,
            text: info.cluster..end(info.cluster),
            advance: position.x_advance as f32 / em,
            right: position.x_offset as f32 / em,
            up: position.y_offset as f32 / em,
        })
        .collect()
}
