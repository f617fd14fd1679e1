//! Cuts texts to the lengths that Office allows.

/// As much of a text as fits a limit of Office, which counts in units of UTF-16.
pub(crate) fn start_of(text: &str, most: usize) -> &str {
    if text.len() <= most {
        return text;
    }
    let mut units = 0;
    let is_over = |c: char| {
        units += c.len_utf16();
        units > most
    };
    text.find(is_over).map_or(text, |end| &text[..end])
}
