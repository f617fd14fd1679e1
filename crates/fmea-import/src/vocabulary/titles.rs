//! What a column title may mean.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use fmea_model::{Field, words};
use foldhash::HashMap;

use super::Values;
use super::tokens::{is_chinese, is_cyrillic, latin_lookalike, tokens};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Concept {
    Role(Field),
    /// A control, of prevention or of detection.
    Control,
    Other,
    Revised,
    Filler,
}

impl Concept {
    /// Whether its column holds ratings or scores, as opposed to prose.
    pub(crate) fn is_graded(self) -> bool {
        use Field::{Detection, Occurrence, Priority, Rpn, Severity};
        matches!(self, Self::Role(Severity | Occurrence | Detection | Rpn | Priority))
    }

    /// Which concept a title is about when it names several: "effect of the failure mode" is an effect.
    fn precedence(self) -> f32 {
        let Self::Role(field) = self else { return if self == Self::Control { 28.0 } else { 44.0 } };
        match field {
            Field::Id => 42.0,
            Field::Taken | Field::Owner | Field::Status => 40.0,
            Field::Completed | Field::Due => 37.0,
            Field::Action | Field::Priority => 35.0,
            Field::Prevention | Field::DetectionControl | Field::Compensation | Field::Rpn => 32.0,
            Field::LocalEffect | Field::NextEffect | Field::Detection => 24.0,
            Field::Cause | Field::Effect | Field::Occurrence => 20.0,
            Field::Mode | Field::Severity => 16.0,
            Field::Mechanism | Field::HigherFunction | Field::ElementFunction | Field::Element => 12.0,
            Field::Function => 8.0,
            Field::Item => 4.0,
            _ => 0.0,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Strength {
    Sure,
    Weak,
    Whole,
}

struct Term {
    language: String,
    concept: Concept,
    strength: Strength,
    words: Vec<usize>,
}

/// The words of all terms, numbered, by how they match.
#[derive(Default)]
struct Titles {
    exact: HashMap<String, usize>,
    stems: HashMap<String, usize>,
    /// With whether the word must end with it.
    inner: Vec<(String, bool, usize)>,
    terms: Vec<Term>,
    /// The terms that begin with each word.
    by_word: Vec<Vec<usize>>,
}

static TITLES: LazyLock<Titles> = LazyLock::new(|| {
    let languages: BTreeMap<String, BTreeMap<String, String>> =
        serde_saphyr::from_str(include_str!("../../data/titles.yaml")).expect("titles.yaml is valid");
    let mut titles = Titles::default();
    let entries =
        languages.iter().flat_map(|(language, roles)| roles.iter().map(move |role| (language, role)));
    for (language, (key, terms)) in entries {
        let (name, strength) = match key.split_once('.') {
            Some((name, "weak")) => (name, Strength::Weak),
            Some((name, "whole")) => (name, Strength::Whole),
            _ => (key.as_str(), Strength::Sure),
        };
        let concept = match name {
            "control" => Concept::Control,
            "other" => Concept::Other,
            "revised" => Concept::Revised,
            "filler" => Concept::Filler,
            role => Concept::Role(role.parse().expect("titles.yaml names known roles")),
        };
        for term in terms.split(',') {
            let words: Vec<usize> = term.split_whitespace().map(|word| titles.number(word)).collect();
            titles.by_word[words[0]].push(titles.terms.len());
            titles.terms.push(Term { language: language.clone(), concept, strength, words });
        }
    }
    titles
});

/// A term found in a title, with the characters that it covers as a set of bits.
struct Hit<'a> {
    term: &'a Term,
    covered: u128,
}

impl Titles {
    fn number(&mut self, pattern: &str) -> usize {
        let (word, next) = (words::fold(pattern), self.by_word.len());
        let number = if pattern.starts_with('*') || word.starts_with(is_chinese) {
            let at_end = pattern.starts_with('*') && !pattern.ends_with('*');
            let known = self
                .inner
                .iter()
                .find(|(known, end, _)| *known == word && *end == at_end)
                .map(|entry| entry.2);
            known.unwrap_or_else(|| {
                self.inner.push((word, at_end, next));
                next
            })
        } else {
            *(if pattern.ends_with('*') { &mut self.stems } else { &mut self.exact })
                .entry(word)
                .or_insert(next)
        };
        self.by_word.resize(next.max(number + 1), Vec::new());
        number
    }

    /// The words that a token matches, each with the range of its characters that it covers.
    fn words_in(&self, token: &str) -> Vec<(usize, std::ops::Range<usize>)> {
        let length = token.chars().count();
        let ends = token.char_indices().skip(2).map(|(at, _)| at).chain([token.len()]);
        let whole =
            self.exact.get(token).into_iter().chain(ends.filter_map(|end| self.stems.get(&token[..end])));
        let mut found: Vec<_> = whole.map(|word| (*word, 0..length)).collect();
        let is_run = token.starts_with(is_chinese);
        for (part, at_end, word) in self.inner.iter().filter(|(part, ..)| part.is_ascii() != is_run) {
            let at = if *at_end { token.strip_suffix(part).map(str::len) } else { token.find(part) };
            let start = at.map(|at| token[..at].chars().count());
            found.extend(
                start.map(|start| {
                    (*word, if is_run { start..start + part.chars().count() } else { 0..length })
                }),
            );
        }
        found
    }

    fn knows(&self, token: &str) -> bool {
        !self.words_in(token).is_empty()
    }

    /// The known word of which `token` is a misspelling, or a shortening such as "Liklhd".
    fn respell(&self, token: &str) -> Option<&str> {
        let (first, length) = (token.chars().next()?, token.chars().count());
        let distance = |word: &str, is_stem: bool| {
            let word_length = word.chars().count();
            let compared: String =
                token.chars().take(if is_stem { word_length + 1 } else { length }).collect();
            let shorter: String = compared.chars().take(word_length).collect();
            let mut distance = strsim::osa_distance(&compared, word);
            if is_stem {
                distance = distance.min(strsim::osa_distance(&shorter, word));
            }
            let mut letters = word.chars();
            let is_shortening = length * 2 > word_length
                && token.chars().take(3).eq(word.chars().take(3))
                && token.chars().all(|c| letters.any(|letter| letter == c));
            let allowed = match word_length {
                0..6 => 0,
                6..9 => 1,
                _ => 2,
            };
            (distance <= allowed || is_shortening && !is_stem && word_length >= 8).then_some(distance)
        };
        let all =
            self.exact.keys().map(|word| (word, false)).chain(self.stems.keys().map(|word| (word, true)));
        let near = all.filter(|(word, _)| length >= 5 && word.starts_with(first));
        near.filter_map(|(word, is_stem)| Some((distance(word, is_stem)?, word.as_str())))
            .min()
            .map(|(_, word)| word)
    }

    /// Joins words that a narrow column has broken up, and mends misspelt ones.
    fn mend(&self, tokens: Vec<String>) -> Vec<String> {
        let (mut mended, mut at) = (Vec::new(), 0);
        while at < tokens.len() {
            let is_piece = |token: &String| {
                token.chars().count() <= 2 || token.starts_with(is_chinese) || !self.knows(token)
            };
            let joined = (at + 2..=tokens.len().min(at + 16)).rev().find_map(|end| {
                let (pieces, word) = (&tokens[at..end], tokens[at..end].concat());
                let is_spelled_out =
                    pieces.iter().all(|piece| piece.chars().count() == 1) && pieces.len() >= 3;
                let is_word = self.exact.contains_key(&word) && word.chars().count() >= 3
                    || pieces.iter().all(|piece| piece.starts_with(is_chinese))
                    || (is_spelled_out || pieces.len() == 2 && !self.knows(&pieces[0])) && self.knows(&word);
                let is_whole_run = is_spelled_out
                    && pieces.len() >= 4
                    && tokens.get(end).is_none_or(|next| next.chars().count() > 1);
                let completed = || {
                    self.stems.keys().filter(|stem| is_whole_run && stem.starts_with(&word)).min().cloned()
                };
                Some((completed().or((is_word && pieces.iter().any(is_piece)).then_some(word))?, end))
            });
            let (word, end) = joined.unwrap_or_else(|| (tokens[at].clone(), at + 1));
            mended.push(if self.knows(&word) {
                word
            } else {
                self.respell(&word).map_or(word.clone(), str::to_owned)
            });
            at = end;
        }
        mended
    }

    fn hits(&self, tokens: &[String]) -> (Vec<Hit<'_>>, u128) {
        let bits = |range: std::ops::Range<usize>| {
            range.filter(|bit| *bit < 128).fold(0u128, |set, bit| set | 1 << bit)
        };
        let (mut found, mut offset) = (Vec::new(), 0);
        for (position, token) in tokens.iter().enumerate() {
            let words = self.words_in(token).into_iter();
            found.extend(
                words.map(|(word, range)| (word, position, bits(offset + range.start..offset + range.end))),
            );
            offset += token.chars().count();
        }
        let mut hits = Vec::new();
        for (first, position, covered) in &found {
            for term in self.by_word[*first].iter().map(|term| &self.terms[*term]) {
                let covered = term.words[1..].iter().try_fold(*covered, |covered, wanted| {
                    let near = found.iter().filter(|(word, at, bits)| {
                        word == wanted
                            && at.abs_diff(*position) <= term.words.len() + 2
                            && bits & covered == 0
                    });
                    near.min_by_key(|(_, at, _)| at.abs_diff(*position)).map(|(.., bits)| covered | bits)
                });
                hits.extend(covered.filter(|covered| *covered != 0).map(|covered| Hit { term, covered }));
            }
        }
        (hits, bits(0..offset))
    }
}

/// A concept that a title names, and how surely.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sign {
    pub(crate) concept: Concept,
    pub(crate) score: f32,
    /// The number of letters that name it.
    pub(crate) length: u32,
}

impl Sign {
    pub(crate) const SURE: f32 = 100.0;

    pub(crate) fn is_sure(self) -> bool {
        self.score >= Self::SURE
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Meaning {
    /// The likeliest first.
    pub(crate) signs: Vec<Sign>,
    pub(crate) is_revised: bool,
    /// The share of the title that the vocabulary explains.
    pub(crate) coverage: f32,
    /// The one or two letters that are the title's only word of substance, or its last word.
    pub(crate) letter: Option<String>,
    /// The title is nothing but that letter and fillers.
    pub(crate) is_letter: bool,
}

impl Meaning {
    pub(crate) fn of(title: &str) -> Self {
        const LONGEST: usize = 200;
        let title: String = title.chars().take(LONGEST).collect();
        let whole = |title: &str| Self::from_tokens(&TITLES.mend(tokens(title)));
        // An explanation after the title proper names other things: "Failure mode: list it before its causes".
        let explained = title.split_once([':', '(']).filter(|(_, rest)| {
            rest.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count() > 3
        });
        let head = explained
            .map(|(head, _)| whole(head))
            .filter(|head| head.signs.first().is_some_and(|sign| sign.is_sure()));
        head.unwrap_or_else(|| whole(&title))
    }

    fn from_tokens(tokens: &[String]) -> Self {
        let (hits, all) = TITLES.hits(tokens);
        let union = |keep: &dyn Fn(&Hit<'_>) -> bool| {
            hits.iter().filter(|hit| keep(hit)).fold(0, |set, hit| set | hit.covered)
        };
        let padding = union(&|hit| matches!(hit.term.concept, Concept::Filler | Concept::Revised));
        let share = |covered: u128| covered.count_ones() as f32 / all.count_ones().max(1) as f32;
        let mut signs: Vec<Sign> = Vec::new();
        for hit in hits.iter().filter(|hit| !matches!(hit.term.concept, Concept::Filler | Concept::Revised)) {
            let concept = hit.term.concept;
            let is_rival = |other: Concept| {
                other == Concept::Other
                    || concept == Concept::Role(Field::Id)
                    || other.is_graded() == concept.is_graded()
            };
            let is_outdone = hits.iter().any(|other| {
                let is_longer = other.covered != hit.covered && other.covered & hit.covered == hit.covered;
                is_longer && other.term.strength != Strength::Weak && is_rival(other.term.concept)
            });
            if is_outdone || hit.term.strength == Strength::Whole && hit.covered | padding != all {
                continue;
            }
            let base = if hit.term.strength == Strength::Weak { Sign::SURE / 2.0 } else { Sign::SURE };
            let lateness = hit.covered.trailing_zeros() as f32 / 64.0;
            let score = base + concept.precedence() + 2.0 + share(hit.covered | padding) - lateness;
            signs.push(Sign { concept, score, length: hit.covered.count_ones() });
        }
        let is_short = |token: &&String| token.chars().count() <= 2 && !token.starts_with(is_chinese);
        let is_formula = is_formula(tokens);
        if is_formula {
            signs.push(Sign { concept: Concept::Role(Field::Rpn), score: Sign::SURE + 30.0, length: 3 });
        }
        signs.sort_by(|a, b| b.score.total_cmp(&a.score));
        let letter = tokens
            .iter()
            .rfind(is_short)
            .filter(|_| tokens.iter().filter(is_short).count() == 1 || !signs.is_empty());
        let long_tokens: Vec<String> = tokens.iter().filter(|token| !is_short(token)).cloned().collect();
        let is_letter =
            letter.is_some() && !is_formula && (long_tokens.is_empty() || Self::is_padding(&long_tokens));
        Self {
            signs,
            is_revised: hits.iter().any(|hit| hit.term.concept == Concept::Revised),
            coverage: if is_letter || is_formula { 1.0 } else { share(union(&|_| true)) },
            letter: letter.map(|letter| latin_lookalike(letter)),
            is_letter,
        }
    }

    fn is_padding(tokens: &[String]) -> bool {
        let (hits, all) = TITLES.hits(tokens);
        let padding =
            hits.iter().filter(|hit| matches!(hit.term.concept, Concept::Filler | Concept::Revised));
        padding.fold(0, |set, hit| set | hit.covered) == all
    }

    /// The likeliest concept for a column of ratings, or for one of prose.
    pub(crate) fn best(&self, graded: bool) -> Option<Sign> {
        self.signs
            .iter()
            .copied()
            .find(|sign| sign.concept.is_graded() == graded || sign.concept == Concept::Other)
    }

    pub(crate) fn sign(&self, field: Field) -> Option<Sign> {
        self.signs.iter().copied().find(|sign| sign.concept == Concept::Role(field))
    }
}

/// "S*O*D", "S x O" or "GxFxD".
fn is_formula(tokens: &[String]) -> bool {
    let letters: Vec<String> = tokens
        .iter()
        .filter(|token| token.chars().count() <= 2)
        .map(|token| latin_lookalike(token))
        .collect();
    let factors =
        letters.iter().map(|letter| letter.trim_end_matches('x')).filter(|letter| !letter.is_empty());
    let is_spelled = letters.len() == tokens.len() || letters.iter().any(|letter| letter.ends_with('x'));
    let joined: String = factors.collect();
    is_spelled
        && (joined.len() == 3
            || letters.len() > 2
            || letters.len() == 2 && letters[0].ends_with('x')
            || joined == "so")
        && Values::get().is_product_of_letters(&joined)
}

/// A quick test, without respelling, of whether a text reads as a column title.
pub(crate) fn is_title(text: &str) -> bool {
    const LONGEST: usize = 160;
    if text.len() > LONGEST || !text.chars().any(char::is_alphabetic) {
        return false;
    }
    let meaning = Meaning::from_tokens(&tokens(text));
    meaning.is_letter || !meaning.signs.is_empty() && meaning.coverage >= 0.6
}

/// The language in which the most titles of a text are known.
pub(crate) fn language_of(text: &str) -> Option<&'static str> {
    let mut counts = BTreeMap::<&str, usize>::new();
    for title in text.split([',', ';', '\t', '|', '\n']).filter(|title| title.len() <= 60) {
        let (hits, _) = TITLES.hits(&tokens(title));
        let naming = hits.iter().filter(|hit| {
            matches!(hit.term.concept, Concept::Role(_)) && hit.term.strength == Strength::Sure
        });
        let languages: BTreeSet<&str> = naming.map(|hit| hit.term.language.as_str()).collect();
        languages.into_iter().for_each(|language| *counts.entry(language).or_default() += 1);
    }
    counts
        .into_iter()
        .max_by_key(|(language, count)| (*count, *language == "en"))
        .map(|(language, _)| language)
}

/// The number of known words that have letters beyond ASCII, which only the right encoding gives.
pub(crate) fn count_foreign_words(text: &str) -> usize {
    let foreign =
        text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()).filter(|word| !word.is_ascii());
    let is_known = |word: &&str| match &tokens(word)[..] {
        [only] if only.starts_with(is_chinese) => {
            TITLES.words_in(only).iter().any(|(_, range)| range.len() > 1)
        }
        [only] => {
            let is_one_script = !word.contains(is_cyrillic) || word.chars().all(is_cyrillic);
            only.chars().count() >= 3
                && is_one_script
                && word.chars().all(char::is_alphabetic)
                && TITLES.knows(only)
        }
        _ => false,
    };
    foreign.filter(is_known).count()
}
