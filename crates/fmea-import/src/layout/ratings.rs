//! Picks the columns of the first and the second set of ratings, from titles and values together.

use fmea_model::{Axis, Field, PerAxis};

use super::products::{self, Product};
use super::profile::{Kind, Profile};
use crate::vocabulary::{Concept, Sign, Values};

/// A column that its title and values allow for a role.
#[derive(Clone, Copy)]
struct Candidate {
    at: usize,
    field: Field,
    score: f32,
    is_revised: bool,
}

pub(super) struct Ratings<'a> {
    profiles: &'a [Profile],
    fields: &'a mut [Option<Field>],
    /// Roles that the user has settled.
    settled: &'a [Field],
    candidates: Vec<Candidate>,
    products: Vec<Product>,
    pub(super) method: Option<&'static str>,
    pub(super) guessed: Vec<Field>,
}

impl<'a> Ratings<'a> {
    pub(super) fn assign(
        profiles: &'a [Profile],
        fields: &'a mut [Option<Field>],
        settled: &'a [Field],
    ) -> Self {
        let products = products::find(profiles);
        let mut ratings = Self {
            profiles,
            fields,
            settled,
            candidates: Vec::new(),
            products,
            method: None,
            guessed: Vec::new(),
        };
        ratings.gather();
        ratings.pick_set(false);
        ratings.pick_set(true);
        ratings
    }

    fn gather(&mut self) {
        let profiles = self.profiles;
        let can_grade = |profile: &&Profile| profile.kind != Kind::Prose && profile.meaning.is_letter;
        let has_letter = |letter: &String| {
            profiles.iter().filter(can_grade).any(|profile| profile.meaning.letter.as_ref() == Some(letter))
        };
        let sets = Values::get().letter_sets.iter().rev();
        let set = sets
            .max_by_key(|set| set.letters.iter().filter(|letter| has_letter(letter)).count())
            .expect("there are letter sets");
        let letters_found = set.letters.iter().filter(|letter| has_letter(letter)).count();
        self.method = set.method.as_deref().filter(|_| letters_found >= 2);
        let titled = |profile: &Profile| {
            let letter = profile.meaning.letter.as_ref().filter(|_| profile.meaning.is_letter);
            let axis = Axis::ALL.into_iter().find(|axis| letter == Some(&set.letters[*axis as usize]));
            let stands_alone = set.letters[0] == "s" && profile.kind == Kind::Numbers;
            match axis {
                Some(axis) if letters_found >= 2 || stands_alone => Some((Field::rating(axis), Sign::SURE)),
                _ if letter.is_some() && letter == set.product.as_ref() => Some((Field::Rpn, Sign::SURE)),
                _ if letter.is_some_and(|letter| letter == "r") => Some((Field::Rpn, Sign::SURE / 2.0)),
                _ => graded_sign(profile),
            }
        };
        let titles: Vec<Option<(Field, f32)>> = profiles.iter().map(titled).collect();
        // Small numbers multiply to each other by chance, but hardly so that the titles agree as well.
        let is_coherent = |product: &Product| {
            let set_of = |at: &usize| profiles[*at].meaning.is_revised;
            let has = |axis: &Axis| {
                product
                    .factors
                    .iter()
                    .any(|at| titles[*at].is_some_and(|(field, _)| field == Field::rating(*axis)))
            };
            titles[product.result].is_none_or(|(field, _)| field == Field::Rpn)
                && Axis::ALL.iter().filter(|axis| has(axis)).count() == product.factors.len()
                && product.factors.iter().all(|at| set_of(at) == set_of(&product.factors[0]))
        };
        for (at, profile) in profiles.iter().enumerate() {
            let Some((field, score)) = titles[at] else { continue };
            let products = || self.products.iter().filter(|product| product.factors.contains(&at));
            let is_factor = products().next().is_some();
            let by_values = match (field, profile.kind) {
                (Field::Priority, Kind::Numbers) => continue,
                (Field::Priority, _) => 0.0,

                (_, Kind::Numbers) if products().any(is_coherent) => 70.0,
                (_, Kind::Numbers) if field != Field::Rpn && is_factor => 10.0,
                (_, Kind::Numbers) => 0.0,
                (_, Kind::Empty) if score >= Sign::SURE => -70.0,
                (Field::Rpn, _) | (_, Kind::Empty) => continue,
                (_, Kind::Grades) => -40.0,
                // Words of the author's own, under a title that can mean nothing but a rating.
                (_, Kind::Prose)
                    if score >= Sign::SURE
                        && profile.mean_length() <= 20.0
                        && profile.meaning.best(false).is_none() =>
                {
                    -60.0
                }
                (_, Kind::Prose) => continue,
            };
            // Precedence tells the roles of one title apart, not the columns of one role.
            let sureness = if score >= Sign::SURE { Sign::SURE } else { Sign::SURE / 2.0 };
            let plainness = if profile.meaning.coverage >= 0.5 { 0.0 } else { -5.0 };
            self.candidates.push(Candidate {
                at,
                field,
                score: sureness + by_values + plainness,
                is_revised: profile.meaning.is_revised,
            });
        }
        let is_first_rating = |candidate: &Candidate| {
            !candidate.is_revised && !matches!(candidate.field, Field::Rpn | Field::Priority)
        };
        if !self.candidates.iter().any(is_first_rating) {
            self.candidates.iter_mut().for_each(|candidate| candidate.is_revised = false);
        }
        self.mark_set_after_actions();
    }

    /// Ratings after the actions are the second set if there is a set before them, whatever its titles.
    fn mark_set_after_actions(&mut self) {
        let is_action = |profile: &Profile| {
            let sign = profile.meaning.best(false).filter(|_| profile.kind != Kind::Numbers);
            sign.is_some_and(|sign| matches!(sign.concept, Concept::Role(Field::Action | Field::Taken)))
        };
        let Some(actions) = self.profiles.iter().position(is_action) else { return };
        let has_set = |is_after: bool| {
            let has = |field| {
                self.candidates
                    .iter()
                    .any(|c| c.field == field && (c.at > actions) == is_after && c.score > 0.0)
            };
            has(Field::Severity) && has(Field::Occurrence)
        };
        let has_product_before = self
            .products
            .iter()
            .any(|product| product.rows >= 3 && product.factors.iter().all(|at| *at < actions));
        let is_second_set = has_set(true) && (has_set(false) || has_product_before);
        let before =
            self.candidates.iter().filter(|c| c.at < actions && self.profiles[c.at].kind == Kind::Numbers);
        let before: Vec<Field> =
            before.filter(|c| c.score > 0.9 * Sign::SURE || is_second_set).map(|c| c.field).collect();
        for candidate in self.candidates.iter_mut().filter(|candidate| candidate.at > actions) {
            candidate.is_revised |=
                before.contains(&candidate.field) || is_second_set && candidate.field != Field::Rpn;
        }
    }

    fn position(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|known| *known == Some(field))
    }

    fn is_open(&self, field: Field) -> bool {
        !self.settled.contains(&field) && self.position(field).is_none()
    }

    /// Whether a column with the same title as one of the first set can be its second.
    fn follows_first_set(&self, candidate: &Candidate) -> bool {
        let first_set = || Axis::ALL.into_iter().filter_map(|axis| self.position(Field::rating(axis)));
        let Some(first) = self.position(candidate.field) else {
            return candidate.field == Field::Rpn && candidate.is_revised;
        };
        let (this, other) = (&self.profiles[candidate.at], &self.profiles[first]);
        let is_same_kind = this.kind == other.kind || this.kind == Kind::Empty;
        let is_later = first_set().all(|at| at < candidate.at) && first < candidate.at;
        let has_company = self.candidates.iter().any(|near| {
            near.field != candidate.field
                && self.fields[near.at].is_none_or(|field| field.revised() == field)
                && near.at.abs_diff(candidate.at) <= 2
        });
        is_same_kind && (candidate.is_revised || is_later && has_company && candidate.at > first + 1)
    }

    /// The best free column for a role; of equals, the leftmost.
    fn best(&self, field: Field, is_second: bool, least_score: f32) -> Option<usize> {
        let free = self
            .candidates
            .iter()
            .filter(|c| c.field == field && self.fields[c.at].is_none() && c.score >= least_score);
        let fitting = free.filter(|c| if is_second { self.follows_first_set(c) } else { !c.is_revised });
        let has_values = |c: &Candidate| self.profiles[c.at].kind != Kind::Empty;
        let all: Vec<&Candidate> = fitting.collect();
        // Where the same titles stand twice, the first set is the left one, even if it is the less filled in.
        let is_twin = |a: &Candidate, b: &Candidate| {
            self.profiles[a.at].title.text == self.profiles[b.at].title.text && a.at + 1 < b.at
        };
        let best = all.iter().rev().max_by(|a, b| {
            (a.is_revised, a.score).partial_cmp(&(b.is_revised, b.score)).expect("scores are numbers")
        })?;
        Some(
            all.iter()
                .find(|left| !is_second && is_twin(left, best) && (has_values(left) || !has_values(best)))
                .unwrap_or(best)
                .at,
        )
    }

    fn pick_set(&mut self, is_second: bool) {
        let of_set = |field: Field| if is_second { field.revised() } else { field };
        for axis in Axis::ALL {
            let field = Field::rating(axis);
            if let Some(at) = self.best(field, is_second, 0.0).filter(|_| self.is_open(of_set(field))) {
                self.fields[at] = Some(of_set(field));
            }
        }
        let factors = PerAxis::from_fn(|axis| of_set(Field::rating(axis)));
        let product = self.fitting_product(factors, is_second);
        if let Some(product) = &product {
            self.complete(product, factors);
        }
        let is_rated = factors.0.iter().any(|field| self.position(*field).is_some());
        let result = product.map(|product| product.result).or_else(|| {
            self.best(Field::Rpn, is_second, 25.0).filter(|at| {
                graded_sign(&self.profiles[*at]).is_none_or(|(_, score)| score >= Sign::SURE)
                    && self.profiles[*at].meaning.letter.as_deref() != Some("r")
            })
        });
        let priority =
            self.best(Field::Priority, is_second, 0.0).filter(|at| is_priority(&self.profiles[*at]));
        for (field, at) in [(of_set(Field::Rpn), result), (of_set(Field::Priority), priority)] {
            if let Some(at) = at.filter(|at| is_rated && self.is_open(field) && self.fields[*at].is_none()) {
                self.fields[at] = Some(field);
            }
        }
    }

    /// The product that takes in the columns chosen so far, with free columns for the rest.
    fn fitting_product(&self, factors: PerAxis<Field>, is_second: bool) -> Option<Product> {
        let has_values = |at: &usize| self.profiles[*at].kind == Kind::Numbers;
        let chosen: Vec<usize> =
            factors.0.iter().filter_map(|field| self.position(*field)).filter(has_values).collect();
        let open = factors.0.iter().filter(|field| self.is_open(**field)).count();
        let is_titled = |at: usize| self.candidates.iter().any(|c| c.at == at && c.field == Field::Rpn);
        let fitting = self.products.iter().filter(|product| {
            let missing: Vec<&usize> = product.factors.iter().filter(|at| !chosen.contains(at)).collect();
            let is_convincing = match (missing.len(), is_titled(product.result)) {
                (_, false) if self.candidates.iter().any(|c| c.at == product.result) => false,
                (0, titled) => titled || product.rows >= 2 && product.fit >= 0.7,
                (1, true) => true,
                (_, titled) => {
                    product.rows >= 3
                        && product.fit >= 0.7
                        && (titled || product.factors.len() == 3 || !chosen.is_empty())
                }
            };
            let are_ratings = missing.iter().all(|at| {
                let profile = &self.profiles[**at];
                let is_barred = profile.meaning.best(true).is_some_and(|sign| sign.concept == Concept::Other)
                    || self.candidates.iter().any(|c| c.at == **at && c.score >= Sign::SURE);
                self.fields[**at].is_none()
                    && !is_barred
                    && profile.numbers.iter().flatten().all(|number| *number <= 10.0)
            });
            let is_free = self.fields[product.result].is_none_or(|field| {
                matches!(field, Field::Rpn | Field::NewRpn) && self.settled.contains(&field)
            });
            let is_early =
                is_second || !self.profiles[product.result].meaning.is_revised || !is_titled(product.result);
            let is_like_first = !is_second
                || product.factors.len()
                    == Axis::ALL.iter().filter_map(|axis| self.position(Field::rating(*axis))).count();
            chosen.iter().all(|at| product.factors.contains(at))
                && missing.len() <= open
                && is_convincing
                && are_ratings
                && is_free
                && is_early
                && is_like_first
        });
        let merit = |product: &&Product| {
            let spread = product.factors.iter().map(|at| at.abs_diff(product.result)).sum::<usize>() as f32;
            f32::from(is_titled(product.result)) * 30.0 + product.fit * 20.0
                - spread
                - product.result as f32 / 4.0
        };
        fitting.max_by(|a, b| merit(a).total_cmp(&merit(b))).cloned()
    }

    /// Gives the factors that no title explains the roles that are left.
    fn complete(&mut self, product: &Product, factors: PerAxis<Field>) {
        let mut open: Vec<Axis> = Axis::ALL.into_iter().filter(|axis| self.is_open(factors[*axis])).collect();
        // A second set stands in the order of the first.
        open.sort_by_key(|axis| self.position(Field::rating(*axis)).unwrap_or(usize::MAX));
        let mut unexplained: Vec<usize> =
            product.factors.iter().copied().filter(|at| self.fields[*at].is_none()).collect();
        let after_its_subject = |at: usize, axis: Axis| {
            let subject = at
                .checked_sub(1)
                .and_then(|left| self.profiles[left].meaning.best(false))
                .map(|sign| sign.concept);
            match axis {
                Axis::Severity => subject == Some(Concept::Role(Field::Effect)),
                Axis::Occurrence => subject == Some(Concept::Role(Field::Cause)),
                Axis::Detection => {
                    matches!(subject, Some(Concept::Control | Concept::Role(Field::DetectionControl)))
                }
            }
        };
        let is_in_a_block = unexplained.windows(2).any(|pair| pair[0] + 1 == pair[1]);
        let mut pairs = Vec::new();
        unexplained.retain(|at| {
            let found = open.iter().position(|axis| !is_in_a_block && after_its_subject(*at, *axis));
            pairs.extend(found.map(|position| (*at, open.remove(position))));
            found.is_none()
        });
        for (at, axis) in pairs.into_iter().chain(unexplained.into_iter().zip(open)) {
            self.fields[at] = Some(factors[axis]);
            self.guessed.push(factors[axis]);
        }
    }
}

fn graded_sign(profile: &Profile) -> Option<(Field, f32)> {
    let sign = profile.meaning.best(true)?;
    // An empty "Detection" may be a rating, but an empty "Detection method" is none.
    let is_prose =
        profile.meaning.best(false).is_some_and(|prose| prose.is_sure() && prose.length > sign.length);
    match sign.concept {
        Concept::Role(field) if !(is_prose && profile.kind == Kind::Empty) => Some((field, sign.score)),
        _ => None,
    }
}

fn is_priority(profile: &Profile) -> bool {
    let is_sure = profile.meaning.sign(Field::Priority).is_some_and(Sign::is_sure);
    is_sure
        && profile.texts().filter(|text| Values::get().priority(text).is_some()).count() * 2
            >= profile.texts().count()
}
