//! Splits a column title into words.

use fmea_model::words;

pub(super) fn is_chinese(c: char) -> bool {
    ('\u{3400}'..='\u{9fff}').contains(&c)
}

pub(super) fn is_cyrillic(c: char) -> bool {
    ('\u{400}'..='\u{4ff}').contains(&c)
}

const CYRILLIC: &str = "авекмнорстухі";
const LATIN: &str = "abekmhopctyxi";

fn swap(word: &str, from: &str, to: &str) -> String {
    word.chars()
        .map(|c| from.chars().zip(to.chars()).find(|(known, _)| *known == c).map_or(c, |(_, twin)| twin))
        .collect()
}

/// A lower-case word with its Cyrillic letters replaced by the Latin ones that look the same.
pub(crate) fn latin_lookalike(word: &str) -> String {
    swap(word, CYRILLIC, LATIN)
}

/// The folded words of a title. CamelCase, numbers and a change of script all end a word.
pub(super) fn tokens(title: &str) -> Vec<String> {
    let title = ["(s)", "(es)", "(ы)", "(и)", "(n)", "(en)"]
        .iter()
        .fold(title.to_owned(), |title, ending| title.replace(ending, ""));
    let title = title.replace(['№', '#'], " no ").replace("-\n", "");
    let mut spaced = String::with_capacity(title.len());
    let mut chars = title.chars().filter(|c| !words::is_invisible(*c)).peekable();
    let mut previous = ' ';
    let mut capitals = 0;
    while let Some(c) = chars.next() {
        let starts_word = c.is_uppercase()
            && (previous.is_lowercase()
                || capitals > 1 && chars.clone().take(2).filter(|c| c.is_lowercase()).count() == 2);
        if starts_word || is_chinese(c) != is_chinese(previous) {
            spaced.push(' ');
        }
        spaced.push(if c.is_numeric() { ' ' } else { c });
        capitals = if c.is_uppercase() { capitals + 1 } else { 0 };
        previous = c;
    }
    words::fold(&spaced).split_whitespace().map(in_one_script).collect()
}

/// Mends a word that was typed partly on the other keyboard layout.
fn in_one_script(word: &str) -> String {
    let (cyrillic, latin) =
        (word.chars().filter(|c| is_cyrillic(*c)).count(), word.chars().filter(char::is_ascii).count());
    match (cyrillic, latin) {
        (0, _) | (_, 0) => word.to_owned(),
        _ if cyrillic > latin => swap(word, LATIN, CYRILLIC),
        _ => latin_lookalike(word),
    }
}
