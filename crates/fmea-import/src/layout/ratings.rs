//! Picks the columns of the first and the second set of ratings, from titles and values together.

use fmea_model::{Axis, Field, PerAxis};

use super::candidates::{self, Candidate, Letters};
use super::products::{self, Product};
use super::profile::{Kind, Profile};
use crate::vocabulary::Concept;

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
        let (products, letters) = (products::find(profiles), Letters::of(profiles));
        let candidates = candidates::gather(profiles, &letters, &products);
        let mut ratings = Self {
            profiles,
            fields,
            settled,
            candidates,
            products,
            method: letters.method(),
            guessed: Vec::new(),
        };
        ratings.pick_set(false);
        ratings.pick_set(true);
        ratings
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
    fn best(&self, field: Field, is_second: bool) -> Option<Candidate> {
        let free = self.candidates.iter().filter(|c| c.field == field && self.fields[c.at].is_none());
        let all: Vec<&Candidate> =
            free.filter(|c| if is_second { self.follows_first_set(c) } else { !c.is_revised }).collect();
        let best = all
            .iter()
            .rev()
            .max_by(|a, b| a.is_revised.cmp(&b.is_revised).then(a.score.total_cmp(&b.score)))?;
        // Where the same titles stand twice, the first set is the left one, even if it is the less filled in.
        let has_values = |c: &Candidate| self.profiles[c.at].kind != Kind::Empty;
        let is_twin = |left: &Candidate| {
            self.profiles[left.at].title.text == self.profiles[best.at].title.text && left.at + 1 < best.at
        };
        let left =
            all.iter().find(|left| !is_second && is_twin(left) && (has_values(left) || !has_values(best)));
        Some(**left.unwrap_or(best))
    }

    /// A rating with two columns that are equally likely and differ in their numbers.
    pub(super) fn doubt(&self) -> Option<(Axis, [usize; 2])> {
        Axis::ALL.into_iter().filter(|axis| !self.settled.contains(&Field::rating(*axis))).find_map(|axis| {
            let chosen = self
                .candidates
                .iter()
                .find(|c| self.fields[c.at] == Some(Field::rating(axis)) && c.is_sure)?;
            let numbers = |c: &Candidate| &self.profiles[c.at].numbers;
            let differs = |c: &Candidate| {
                numbers(c).iter().zip(numbers(chosen)).any(|(a, b)| a.is_some() && b.is_some() && a != b)
            };
            let is_rival = |c: &&Candidate| {
                c.field == chosen.field
                    && c.score == chosen.score
                    && !c.is_revised
                    && self.fields[c.at].is_none()
                    && differs(c)
            };
            let is_confirmed = self.position(Field::Rpn).is_some_and(|rpn| {
                self.products
                    .iter()
                    .any(|product| product.result == rpn && product.factors.contains(&chosen.at))
            });
            self.candidates
                .iter()
                .find(is_rival)
                .filter(|_| !is_confirmed)
                .map(|rival| (axis, [chosen.at, rival.at]))
        })
    }

    fn pick_set(&mut self, is_second: bool) {
        let of_set = |field: Field| if is_second { field.revised() } else { field };
        for axis in Axis::ALL {
            let field = Field::rating(axis);
            if let Some(best) = self.best(field, is_second).filter(|_| self.is_open(of_set(field))) {
                self.fields[best.at] = Some(of_set(field));
            }
        }
        let factors = PerAxis::from_fn(|axis| of_set(Field::rating(axis)));
        let product = self.fitting_product(factors, is_second);
        if let Some(product) = &product {
            self.complete(product, factors);
        }
        let is_rated = factors.0.iter().any(|field| self.position(*field).is_some());
        // A title such as "Risk" or "Criticality" is the RPN only where the arithmetic says so.
        let titled = || self.best(Field::Rpn, is_second).filter(|best| best.is_sure).map(|best| best.at);
        let result = product.map(|product| product.result).or_else(titled);
        let priority = self.best(Field::Priority, is_second).map(|best| best.at);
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
                    || self.candidates.iter().any(|c| c.at == **at && c.is_sure);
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
