//! The widths of words, and where one that is too long for its line may break.

use std::borrow::Cow;
use std::sync::LazyLock;

use fmea_locale::Language;
use hypher::Lang;
use icu_segmenter::GraphemeClusterSegmenter;
use ttf_parser::Face;

pub(crate) const SOFT_HYPHEN: char = '\u{ad}';
const MAY_BREAK: char = '\u{200b}';
pub(crate) const MARKS: [char; 2] = [SOFT_HYPHEN, MAY_BREAK];

/// The advances of the alphabets up to Cyrillic, in the regular and the bold face.
static ADVANCES: LazyLock<[Vec<f64>; 2]> = LazyLock::new(|| {
    [dejavu::sans_condensed::regular(), dejavu::sans_condensed::bold()].map(|data| {
        let face = Face::parse(data, 0).expect("a sound font");
        let advance = |sign| face.glyph_hor_advance(face.glyph_index(sign)?);
        let em = f64::from(face.units_per_em());
        ('\0'..'\u{530}').map(|sign| advance(sign).map_or(1.0, |units| f64::from(units) / em)).collect()
    })
});

/// An estimate in em, for planning. It knows nothing of kerning or of other fonts.
pub(crate) fn width(text: &str, is_bold: bool) -> f64 {
    let advances = &ADVANCES[usize::from(is_bold)];
    text.chars().map(|sign| advances.get(sign as usize).unwrap_or(&1.0)).sum()
}

/// The pieces of a text between which a line may end, each with the space that follows it.
pub(crate) fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let ends = |(at, sign): &(usize, char)| match sign {
            ' ' | '\n' => true,
            '-' | '/' => text[at + 1..].starts_with(char::is_alphabetic),
            _ => false,
        };
        let piece;
        (piece, text) = text.split_at(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at + 1));
        (!piece.is_empty()).then_some(piece)
    })
}

pub(crate) fn widest_piece(text: &str, is_bold: bool) -> f64 {
    pieces(text).map(|piece| width(piece.trim_end(), is_bold)).fold(0.0, f64::max)
}

/// Keeps "10 000", "9 ± 1" and "12 %" each on one line.
pub(crate) fn tie_numbers(text: &str) -> Cow<'_, str> {
    let is_inside_number = |at: usize| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        (before.ends_with(|sign: char| sign.is_ascii_digit())
            && (digits == 3 || after.starts_with(['±', '%'])))
            || (before.ends_with('±') && digits > 0)
    };
    if !text.match_indices(' ').any(|(at, _)| is_inside_number(at)) {
        return text.into();
    }
    text.char_indices()
        .map(|(at, sign)| if sign == ' ' && is_inside_number(at) { '\u{a0}' } else { sign })
        .collect()
}

/// The ways to make a text fit, from the least harmful.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Remedy {
    Hyphenate,
    BreakWords,
    BreakAnywhere,
}

impl Remedy {
    pub(crate) const ALL: [Self; 3] = [Self::Hyphenate, Self::BreakWords, Self::BreakAnywhere];

    /// Marks further places for a break in the pieces that `is_long` picks.
    pub(crate) fn apply(self, text: &str, language: Language, is_long: impl Fn(&str) -> bool) -> String {
        let treat = |piece: &str| match self {
            Self::BreakAnywhere => loosen(piece, |_, _| true),
            _ if !is_long(piece.trim_end()) => piece.into(),
            Self::Hyphenate => hyphenate(piece, language),
            Self::BreakWords => {
                let hyphenated = hyphenate(piece, language);
                if !hyphenated.split_inclusive(SOFT_HYPHEN).any(&is_long) {
                    return hyphenated;
                }
                let is_numeric = |sign: char| sign.is_ascii_digit() || ".,-+e\u{a0}".contains(sign);
                let is_outside_number = |before, after| !(is_numeric(before) && is_numeric(after));
                // An address or a code is best broken after one of its separators.
                let separated = loosen(piece, |before, after| {
                    "_.?&=@\\".contains(before) && is_outside_number(before, after)
                });
                if !separated.split(MAY_BREAK).any(&is_long) {
                    return separated;
                }
                loosen(piece, is_outside_number)
            }
        };
        pieces(text).map(treat).collect()
    }
}

fn hyphenate(piece: &str, language: Language) -> String {
    const LONGEST_WORD: usize = 40;
    // A hyphen would pass for a part of a code or an address.
    if piece.contains(|sign: char| sign.is_ascii_digit() || "_@\\".contains(sign))
        || piece.chars().count() > LONGEST_WORD
    {
        return piece.into();
    }
    // A study need not be in the language of its form.
    let patterns = match piece.to_lowercase() {
        word if !word.contains(|sign| ('а'..='я').contains(&sign)) => Lang::English,
        word if word.contains(['ы', 'э', 'ъ', 'ё']) => Lang::Russian,
        word if word.contains(['і', 'ї', 'є', 'ґ']) || language == Language::Ukrainian => Lang::Ukrainian,
        _ => Lang::Russian,
    };
    let mut marked = String::new();
    for run in piece.split_inclusive(|sign: char| !sign.is_alphabetic()) {
        let word = run.trim_end_matches(|sign: char| !sign.is_alphabetic());
        marked += &hypher::hyphenate(word, patterns).join("\u{ad}");
        marked += &run[word.len()..];
    }
    marked
}

fn loosen(piece: &str, may_break: impl Fn(char, char) -> bool) -> String {
    let mut marked = String::new();
    let mut start = 0;
    // A letter keeps its accents and vowel signs.
    for end in GraphemeClusterSegmenter::new().segment_str(piece) {
        let letter = &piece[start..end];
        if let (Some(before), Some(sign)) = (marked.chars().next_back(), letter.chars().next())
            && sign != ' '
            && may_break(before, sign)
        {
            marked.push(MAY_BREAK);
        }
        marked += letter;
        start = end;
    }
    marked
}
