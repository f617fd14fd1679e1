//! Finds the terms of a list in the words of a title.

use std::collections::BTreeMap;

use fmea_model::words;
use foldhash::HashMap;

use super::tokens::is_chinese;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strength {
    Sure,
    Weak,
    Whole,
}

pub(super) struct Term<C> {
    pub(super) language: String,
    pub(super) concept: C,
    pub(super) strength: Strength,
    words: Vec<usize>,
}

/// The words of all terms, numbered, by how they match.
pub(super) struct Dictionary<C> {
    exact: HashMap<String, usize>,
    stems: HashMap<String, usize>,
    /// With whether the word must end with it.
    inner: Vec<(String, bool, usize)>,
    terms: Vec<Term<C>>,
    /// The terms that begin with each word.
    by_word: Vec<Vec<usize>>,
    /// How many other words may stand between those of a term.
    reach: usize,
}

/// A term found in a title, with the characters that it covers as a set of bits.
pub(super) struct Hit<'a, C> {
    pub(super) term: &'a Term<C>,
    pub(super) covered: u128,
}

impl<C> Hit<'_, C> {
    pub(super) fn is_within(&self, other: &Self) -> bool {
        other.covered != self.covered && other.covered & self.covered == self.covered
    }
}

impl<C: Copy> Dictionary<C> {
    /// Takes the lists of terms by language, under keys that `concept` knows.
    pub(super) fn load(source: &str, reach: usize, concept: fn(&str) -> C) -> Self {
        let languages: BTreeMap<String, BTreeMap<String, String>> =
            fmea_model::syntax::read(source).expect("the lists of titles are valid");
        let (exact, stems, inner, terms, by_word) = Default::default();
        let mut dictionary = Self { exact, stems, inner, terms, by_word, reach };
        let entries =
            languages.iter().flat_map(|(language, roles)| roles.iter().map(move |role| (language, role)));
        for (language, (key, terms)) in entries {
            let (concept, strength) = match key.split_once('.') {
                Some((name, "weak")) => (concept(name), Strength::Weak),
                Some((name, "whole")) => (concept(name), Strength::Whole),
                _ => (concept(key), Strength::Sure),
            };
            for term in terms.split(',') {
                let words: Vec<usize> = term.split_whitespace().map(|word| dictionary.number(word)).collect();
                dictionary.by_word[words[0]].push(dictionary.terms.len());
                dictionary.terms.push(Term { language: language.clone(), concept, strength, words });
            }
        }
        dictionary
    }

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
    pub(super) fn words_in(&self, token: &str) -> Vec<(usize, std::ops::Range<usize>)> {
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

    pub(super) fn knows(&self, token: &str) -> bool {
        !self.words_in(token).is_empty()
    }

    /// The known word of which `token` is a misspelling, or a shortening such as "Liklhd".
    pub(super) fn respell(&self, token: &str) -> Option<&str> {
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
    pub(super) fn mend(&self, tokens: Vec<String>) -> Vec<String> {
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

    pub(super) fn hits(&self, tokens: &[String]) -> (Vec<Hit<'_, C>>, u128) {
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
                            && at.abs_diff(*position) <= term.words.len() + self.reach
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
