//! Gives the gates and events of an export names that Open-PSA allows.

use foldhash::HashMap;

/// Makes identifiers of the format out of any text, each different from those before.
#[derive(Default)]
pub(super) struct Names {
    /// In lower case, as some tools ignore case; with the last suffix that was tried after each.
    taken: HashMap<String, usize>,
}

impl Names {
    pub(super) fn unique(&mut self, text: &str, fallback: &str) -> String {
        const LONGEST: usize = 80;
        // Validators differ in the letters that they allow, but all know these.
        let is_letter =
            |c: char| c.is_ascii_alphabetic() || matches!(c, '_' | 'А'..='я') || "ЁёЄєІіЇїЎўҐґ".contains(c);
        let words =
            text.split(|c: char| !is_letter(c) && !c.is_ascii_digit()).filter(|word| !word.is_empty());
        let joined: String = words.collect::<Vec<_>>().join("-").chars().take(LONGEST).collect();
        let stem = match joined.trim_end_matches('-') {
            "" => fallback.to_owned(),
            joined if joined.starts_with(is_letter) => joined.to_owned(),
            joined => format!("{fallback}-{joined}"),
        };
        let mut name = stem.clone();
        while self.taken.contains_key(&name.to_lowercase()) {
            let suffix = self.taken.entry(stem.to_lowercase()).or_insert(1);
            *suffix += 1;
            name = format!("{stem}-{suffix}");
        }
        self.taken.insert(name.to_lowercase(), 1);
        name
    }
}
