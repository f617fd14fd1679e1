//! Measures and wraps text by the metrics of the font that documents embed.

use std::sync::LazyLock;

use hypher::Lang;
use ttf_parser::Face;
use unicode_width::UnicodeWidthChar;

use crate::clean::one_line;

/// A browser that lacks the first takes Arial, which is of about the same width.
pub const FAMILY: &str = "'DejaVu Sans Condensed', Arial, Helvetica, 'Liberation Sans', sans-serif";
pub const INK: &str = "#1c2433";
pub const QUIET: &str = "#5b6577";
pub const ALARM: &str = "#b3261e";

const NO_BREAK: &str = "\u{a0}";

#[derive(Clone, Copy)]
pub struct Font {
    pub size: f64,
    pub is_bold: bool,
    pub colour: &'static str,
}

/// On one line, and without what XML cannot hold.
pub fn clean(text: &str) -> String {
    let parts: Vec<String> = text.split(NO_BREAK).map(one_line).collect();
    parts.join(NO_BREAK)
}

/// The same text, which `wrap` then keeps together if it can.
pub fn unbroken(text: &str) -> String {
    text.replace(' ', NO_BREAK)
}

impl Font {
    pub const fn of(size: f64) -> Self {
        Self { size, is_bold: false, colour: INK }
    }

    pub const fn bold(self, is_bold: bool) -> Self {
        Self { is_bold, ..self }
    }

    pub const fn coloured(self, colour: &'static str) -> Self {
        Self { colour, ..self }
    }

    /// From one baseline to the next.
    pub fn leading(self) -> f64 {
        self.size * 1.22
    }

    /// With slack for another font: Arial's capitals are much wider, its small letters hardly.
    pub fn width(self, text: &str) -> f64 {
        static FACES: LazyLock<[Face<'static>; 2]> = LazyLock::new(|| {
            [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()]
                .map(|bytes| Face::parse(bytes, 0).expect("the embedded font is sound"))
        });
        let face = &FACES[usize::from(self.is_bold)];
        let ems = |c: char| match face.glyph_index(c).and_then(|glyph| face.glyph_hor_advance(glyph)) {
            // Emoji.
            _ if c >= '\u{1f000}' => 1.3,
            Some(advance) => {
                f64::from(advance) / f64::from(face.units_per_em())
                    * if c.is_uppercase() { 1.15 } else { 1.03 }
            }
            None => 1.03,
        };
        text.chars().map(ems).sum::<f64>() * self.size
    }

    /// Divides a word only where it is longer than a line. Ends with "…" if there are too many lines.
    pub fn wrap(self, text: &str, width: f64, most_lines: usize) -> Vec<String> {
        let (text, mut lines) = (clean(text), Vec::new());
        let mut rest = text.as_str();
        while !rest.is_empty() && lines.len() < most_lines {
            let fitting = self.fitting(rest, width);
            let (end, mark) = if fitting == rest.len() {
                (fitting, "")
            } else if lines.len() + 1 == most_lines {
                (self.fitting(rest, width - self.width("…")), "…")
            } else {
                last_break(rest, fitting).map(|end| (end, "")).unwrap_or_else(|| self.divide(rest, width))
            };
            lines.push(format!("{}{mark}", rest[..end].trim_end()));
            rest = rest[end..].trim_start();
        }
        lines
    }

    pub fn cut(self, text: &str, width: f64) -> String {
        self.wrap(text, width, 1).pop().unwrap_or_default()
    }

    /// The length of the longest start that fits, which has at least one character.
    fn fitting(self, text: &str, width: f64) -> usize {
        let mut used = 0.0;
        let is_over = |(at, c): &(usize, char)| {
            used += self.width(c.encode_utf8(&mut [0; 4]));
            used > width + 1e-6 && *at > 0
        };
        text.char_indices().find(is_over).map_or(text.len(), |(at, _)| at)
    }

    /// Where to divide the word that `text` starts with, and the mark to put there.
    fn divide(self, text: &str, width: f64) -> (usize, &'static str) {
        const LONGEST_WORD: usize = 60;
        let word: String = text.chars().take_while(|c| c.is_alphabetic()).take(LONGEST_WORD).collect();
        let language = match &word {
            word if word.is_ascii() => Lang::English,
            word if word.contains(['і', 'ї', 'є', 'ґ']) => Lang::Ukrainian,
            _ => Lang::Russian,
        };
        let room = self.fitting(text, width - self.width("-"));
        let ends = hypher::hyphenate(&word, language).scan(0, |end, syllable| {
            *end += syllable.len();
            Some(*end)
        });
        let end = ends.take_while(|end| *end <= room && *end < word.len()).last();
        end.map_or_else(|| (self.fitting(text, width), ""), |end| (end, "-"))
    }
}

/// The last place up to `limit` at which a line may end. Chinese has one between any two characters.
fn last_break(text: &str, limit: usize) -> Option<usize> {
    let is_wide = |c: char| c.width() == Some(2);
    let pairs = text.chars().zip(text.char_indices().skip(1)).take_while(|(_, (at, _))| *at <= limit);
    let may_break = |(before, (_, after)): &(char, (usize, char))| {
        *after == ' '
            || "-/_".contains(*before) && after.is_alphabetic()
            || (is_wide(*before) || is_wide(*after)) && !"，。、；：！？）》」,.;:)".contains(*after)
    };
    pairs.filter(may_break).last().map(|(_, (at, _))| at)
}

#[cfg(test)]
mod tests {
    use super::Font;

    const FONT: Font = Font::of(10.0);

    #[test]
    fn wrapping_loses_nothing_and_keeps_to_the_width() {
        for text in [
            "Течь по уплотнению вала электронасосного агрегата",
            "密封圈老化，导致冷却液泄漏。",
            &"W".repeat(40),
        ] {
            for width in [30.0, 55.0, 140.0] {
                let lines = FONT.wrap(text, width, 99);
                assert!(lines.iter().all(|line| FONT.width(line) <= width), "{lines:?}");
                assert_eq!(lines.concat().replace([' ', '-'], ""), text.replace(' ', ""));
            }
        }
    }

    #[test]
    fn only_a_word_longer_than_the_line_is_divided() {
        assert_eq!(FONT.wrap("нет разгерметизации", 100.0, 3), ["нет", "разгерметизации"]);
        assert_eq!(FONT.wrap("разгерметизация", 66.0, 3), ["разгермети-", "зация"]);
    }

    #[test]
    fn a_cut_shows() {
        let lines = FONT.wrap(&"seal leaks ".repeat(9), 60.0, 2);
        assert!(lines.len() == 2 && lines[1].ends_with('…'), "{lines:?}");
    }
}
