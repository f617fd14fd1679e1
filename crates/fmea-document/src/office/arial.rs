//! How much room a text takes in Arial, in ems. The reader's program sets the text, so this is an estimate.

use unicode_width::UnicodeWidthChar;

// In hundredths of an em, regular and bold: from the space to the tilde, and from А to я.
const ASCII: [[u8; 95]; 2] = [
    [
        28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56,
        56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78,
        72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22,
        50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
    ],
    [
        28, 33, 47, 56, 56, 89, 72, 24, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56,
        56, 33, 33, 58, 58, 58, 61, 98, 72, 72, 72, 72, 67, 61, 78, 72, 28, 56, 72, 61, 83, 72, 78, 67, 78,
        72, 67, 61, 72, 67, 94, 67, 67, 61, 33, 28, 33, 58, 56, 33, 56, 61, 56, 61, 56, 33, 61, 61, 28, 28,
        56, 28, 89, 61, 61, 61, 61, 39, 56, 33, 61, 56, 78, 56, 56, 50, 39, 28, 39, 58,
    ],
];
const CYRILLIC: [[u8; 64]; 2] = [
    [
        67, 66, 67, 54, 68, 67, 92, 60, 72, 72, 58, 66, 83, 72, 78, 72, 67, 72, 61, 64, 76, 67, 74, 67, 92,
        94, 79, 89, 66, 72, 101, 72, 56, 57, 53, 36, 58, 56, 67, 46, 56, 56, 44, 58, 69, 55, 56, 54, 56, 50,
        46, 50, 82, 50, 57, 52, 80, 82, 62, 72, 52, 51, 75, 54,
    ],
    [
        72, 72, 72, 57, 71, 67, 90, 63, 72, 72, 61, 70, 83, 72, 78, 72, 67, 72, 61, 62, 85, 67, 73, 70, 100,
        102, 87, 98, 72, 71, 103, 72, 56, 62, 61, 42, 63, 56, 71, 50, 61, 61, 50, 64, 74, 60, 61, 60, 61, 56,
        49, 56, 88, 56, 61, 58, 83, 84, 73, 85, 61, 55, 85, 58,
    ],
];

fn advance(c: char, is_bold: bool) -> f64 {
    let hundredths = match c {
        ' '..='~' => ASCII[usize::from(is_bold)][c as usize - ' ' as usize],
        'А'..='я' => CYRILLIC[usize::from(is_bold)][c as usize - 'А' as usize],
        'і' | 'ї' | 'І' | 'Ї' | '\u{a0}' => 28,
        '—' | '№' | '…' | '←' | '→' => 107,
        _ => match c.width() {
            Some(0) => 0,
            Some(2) => 100,
            _ if c.is_uppercase() => 76,
            _ => 60,
        },
    };
    f64::from(hundredths) / 100.0
}

pub(crate) fn width(text: &str, is_bold: bool) -> f64 {
    text.chars().map(|c| advance(c, is_bold)).sum()
}

pub(crate) fn longest_word(text: &str, is_bold: bool) -> f64 {
    text.split([' ', '\n']).map(|word| width(word, is_bold)).fold(0.0, f64::max)
}

pub(crate) fn longest_line(text: &str, is_bold: bool) -> f64 {
    text.lines().map(|line| width(line, is_bold)).fold(0.0, f64::max)
}

/// Where each line after the first begins. A word is broken only if it is longer than a line.
pub(crate) fn breaks(text: &str, room: f64, is_bold: bool) -> impl Iterator<Item = usize> {
    let (mut line, mut word, mut word_start) = (0.0, 0.0, 0);
    text.char_indices().filter_map(move |(at, c)| {
        let step = advance(c, is_bold);
        if c == '\n' || c == ' ' {
            (line, word, word_start) = (if c == ' ' { line + step } else { 0.0 }, 0.0, at + 1);
            return (c == '\n').then_some(at + 1);
        }
        let is_full = line > 0.0 && line + step > room + 1e-6;
        if is_full {
            if word >= line {
                (word, word_start) = (0.0, at);
            }
            line = word;
        }
        (line, word) = (line + step, word + step);
        is_full.then_some(word_start)
    })
}

pub(crate) fn lines(text: &str, room: f64, is_bold: bool) -> f64 {
    (1 + breaks(text, room, is_bold).count()) as f64
}

#[cfg(test)]
mod tests {
    use super::breaks;

    #[test]
    fn lines_end_between_words_unless_a_word_is_too_long() {
        // A digit is 0.56 em wide and a space 0.28, so five digits fit.
        let starts = |text| breaks(text, 3.0, false).collect::<Vec<_>>();
        assert_eq!(starts("12 34 567\n8"), [6, 10]);
        assert_eq!(starts("1 234567890123"), [2, 7, 12]);
    }
}
