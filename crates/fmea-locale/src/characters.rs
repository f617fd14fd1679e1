//! Kinds of character that matter both to reading and to writing.

/// Characters with no width that copying and pasting leaves behind.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}
