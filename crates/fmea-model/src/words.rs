//! Reading short texts the way people write them.

use std::sync::LazyLock;

pub use fmea_locale::is_invisible;
use foldhash::HashSet;
use jiff::civil::Date;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The words of a text in lower case, without accents or punctuation, one space apart.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut push = |c: char| {
        if c.is_ascii_alphanumeric() {
            folded.push(c.to_ascii_lowercase());
        } else if c.is_alphanumeric() {
            folded.extend(c.to_lowercase());
        } else if !folded.is_empty() && !folded.ends_with(' ') {
            folded.push(' ');
        }
    };
    for c in text.chars() {
        match c {
            'ł' | 'Ł' => push('l'),
            'ß' => "ss".chars().for_each(&mut push),
            'ё' | 'Ё' => push('е'),
            // Й and Ї are letters of their own, not accented ones.
            '\0'..='\x7f' | '\u{400}'..='\u{4ff}' => push(c),
            _ if is_invisible(c) => {}
            _ => c.nfkd().filter(|c| !is_combining_mark(*c)).for_each(&mut push),
        }
    }
    folded.truncate(folded.trim_end().len());
    folded
}

/// What two texts share if they differ only in letter case, spacing and a closing full stop. Other
/// signs stay, since "+5 V" and "-5 V" are different things.
pub fn identity(text: &str) -> String {
    let mut key = String::with_capacity(text.len());
    for word in text.trim_end().trim_end_matches(['.', ';', '。']).split_whitespace() {
        if !key.is_empty() {
            key.push(' ');
        }
        key.push_str(word);
    }
    key.to_lowercase()
}

/// A text without the number or bullet that a list gave it: "2) Seal worn" is "Seal worn".
pub fn unnumbered(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = text.len() - rest.len();
    let marked = match digits {
        0 => rest.strip_prefix(['•', '-', '–', '*']).filter(|rest| rest.starts_with(' ')),
        // "5 V rail lost" keeps its number; "5 Seal worn" does not.
        1 | 2 => rest.strip_prefix(['.', ')', '、']).or_else(|| {
            let mut word = rest.strip_prefix(' ')?.chars();
            let is_capitalised = word.next()?.is_uppercase() && word.take(2).all(char::is_lowercase);
            is_capitalised.then_some(rest)
        }),
        _ => None,
    };
    marked.filter(|rest| !rest.starts_with(|c: char| c.is_ascii_digit())).map_or(text, str::trim_start)
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

/// A plain number, with a decimal point or a decimal comma.
pub fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim();
    if text.len() > 40 || !text.starts_with(|c: char| c.is_numeric() || "+-−.,".contains(c)) {
        return None;
    }
    let plain = |c: char| match c {
        ',' | '．' => '.',
        '−' => '-',
        '０'..='９' => char::from(b'0' + (c as u32 - '０' as u32) as u8),
        other => other,
    };
    let number = text.parse().or_else(|_| text.chars().map(plain).collect::<String>().parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

/// A number, a percentage, or a fraction such as `1/400` or `1 in 2,000`.
pub fn parse_share(text: &str) -> Option<f64> {
    if let Some(percent) = text.trim().strip_suffix('%') {
        return Some(parse_number(percent)? / 100.0);
    }
    let Some((part, whole)) =
        ["/", " in ", " из ", " з ", " на "].iter().find_map(|bar| text.split_once(bar))
    else {
        return parse_number(text);
    };
    let whole = parse_grouped(whole).or_else(|| parse_number(whole))?;
    Some(parse_number(part)? / whole).filter(|share| share.is_finite())
}

/// A whole number whose thousands are set apart: `1 000`, `1,000` or `1.000`.
pub fn parse_grouped(text: &str) -> Option<f64> {
    let mut groups = text.trim().split([' ', '\u{a0}', '\u{202f}', ',', '.', '\'']);
    let first = groups.next().filter(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))?;
    let mut digits = first.to_owned();
    for group in groups {
        digits += Some(group).filter(|group| group.len() == 3)?;
    }
    digits.parse::<u64>().ok().map(|number| number as f64)
}

/// The first date in a text whose order of day and month is certain: `2027-03-15`, `15.03.2027`,
/// or one with slashes that can be read only one way.
pub fn find_date(text: &str) -> Option<(Date, &str)> {
    text.split(|c: char| !c.is_ascii_digit() && !"-./".contains(c)).find_map(|run| {
        let run = run.trim_matches(['-', '.', '/']);
        let parts: Vec<&str> = run.split(['-', '.', '/']).collect();
        let [a, b, c] = parts[..] else { return None };
        let date =
            |y: &str, m: &str, d: &str| Date::new(y.parse().ok()?, m.parse().ok()?, d.parse().ok()?).ok();
        let found = match (a.len(), c.len()) {
            (4, 1 | 2) => date(a, b, c),
            (1 | 2, 4) if run.contains('.') => date(c, b, a),
            (1 | 2, 4) => match (date(c, b, a), date(c, a, b)) {
                (Some(one), Some(other)) if one != other => None,
                (one, other) => one.or(other),
            },
            _ => None,
        };
        found.map(|date| (date, run))
    })
}

struct Nothing {
    phrases: HashSet<String>,
    fillers: HashSet<String>,
    /// The words with which such a text can begin.
    openings: HashSet<String>,
}

static NOTHING: LazyLock<Nothing> = LazyLock::new(|| {
    let list = |source: &str| -> HashSet<String> {
        let lines = source.lines().filter(|line| !line.starts_with('#'));
        lines.flat_map(|line| line.split(',')).map(fold).filter(|entry| !entry.is_empty()).collect()
    };
    let (phrases, fillers) =
        (list(include_str!("../data/nothing.txt")), list(include_str!("../data/nothing-fillers.txt")));
    let openings = phrases
        .iter()
        .chain(&fillers)
        .filter_map(|phrase| phrase.split(' ').next())
        .map(str::to_owned)
        .collect();
    Nothing { phrases, fillers, openings }
});

/// Whether a text only says that there is nothing: "", "-", "n/a", "None at present", "не требуется".
pub fn says_nothing(text: &str) -> bool {
    // Nearly every text says something, and shows it in its first word.
    let Some(first) = text.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty()) else {
        return true;
    };
    if text.len() > 120 || !NOTHING.openings.contains(&fold(first)) {
        return false;
    }
    let folded = fold(text);
    let is_filler = |word: &str| NOTHING.fillers.contains(word);
    let spaces = || folded.match_indices(' ').map(|(at, _)| at);
    let is_phrase =
        |phrase: &str, rest: &str| NOTHING.phrases.contains(phrase) && rest.split(' ').all(is_filler);
    NOTHING.phrases.contains(&folded)
        || spaces().any(|at| {
            is_phrase(&folded[..at], &folded[at + 1..]) || is_phrase(&folded[at + 1..], &folded[..at])
        })
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn nothing_is_told_from_something() {
        let nothing =
            ["", " - ", "N/A", "None at present", "No action required.", "нет", "Мер не требуется", "无"];
        for text in nothing {
            assert!(says_nothing(text), "{text}");
        }
        for text in ["No-go gauge", "Notify the supplier", "None: the risk is accepted", "Нетто-контроль"]
        {
            assert!(!says_nothing(text), "{text}");
        }
    }

    #[test]
    fn numbers_and_shares() {
        assert_eq!(parse_number(" 7,5 "), Some(7.5));
        assert_eq!(parse_number("８"), Some(8.0));
        assert_eq!([parse_number("3-5"), parse_number("-inf"), parse_number("1e999")], [None; 3]);
        assert_eq!(parse_share("1 in 2,000"), Some(0.0005));
        assert_eq!(parse_share("40%"), Some(0.4));
        assert_eq!(parse_share("1/0"), None);
    }

    #[test]
    fn a_date_is_read_only_where_its_order_is_certain() {
        let found = |text| find_date(text).map(|(date, _)| date);
        assert_eq!(found("КБ, 01.04.2027."), Some(date(2027, 4, 1)));
        assert_eq!(found("by 3/15/2027"), Some(date(2027, 3, 15)));
        assert_eq!(found("01/04/2027"), None);
        assert_eq!(found("2027-02-30"), None);
    }

    #[test]
    fn list_numbers_go_and_quantities_stay() {
        assert_eq!(unnumbered("2) Seal worn"), "Seal worn");
        assert_eq!(unnumbered("1 Седло треснуло"), "Седло треснуло");
        assert_eq!(unnumbered("5 V rail lost"), "5 V rail lost");
        assert_eq!(unnumbered("3.3 V rail lost"), "3.3 V rail lost");
    }
}
