//! Gives each column its role, and decides whether the table is an FMEA at all.

use fmea_locale::{Argument, Message};
use fmea_model::{Axis, Field, Problem, column_letters, words};
use foldhash::HashSet;

use super::profile::{Kind, Profile};
use super::rate_sheet::{Arithmetic, RateSheet};
use super::ratings::Ratings;
use crate::options::ColumnChoice;
use crate::vocabulary::{Concept, Sign, Values};

pub(super) struct Roles {
    /// Parallel to the profiles.
    pub(super) fields: Vec<Option<Field>>,
    pub(super) method: Option<&'static str>,
    pub(super) guessed: Vec<Field>,
    pub(super) arithmetic: Arithmetic,
}

/// Roles that several columns may have: levels of items, kinds of effect, kinds of action.
const REPEATABLE: [Field; 3] = [Field::Item, Field::Effect, Field::Action];

pub(super) fn assign(profiles: &mut [Profile], choices: &[ColumnChoice]) -> Result<Option<Roles>, Problem> {
    let mut fields = vec![None; profiles.len()];
    for choice in choices {
        if let Some(name) = &choice.column {
            fields[chosen(profiles, name)?] = Some(choice.field);
        }
    }
    let settled: Vec<Field> = choices.iter().map(|choice| choice.field).collect();
    let rate_sheet = RateSheet::claim(profiles, &mut fields, &settled);
    let profiles = &*profiles;
    let ratings = Ratings::assign(profiles, &mut fields, &settled);
    let (doubt, Ratings { method, guessed, .. }) = (ratings.doubt(), ratings);
    let mut prose = Prose { profiles, fields, settled: &settled, guessed };
    prose.assign();
    if let Some((axis, rivals)) = doubt.filter(|_| prose.is_fmea()) {
        let [one, other] = rivals.map(|at| titled(&profiles[at]));
        let message =
            Message::new("read-two-columns").with("axis", axis).with("one", one).with("other", other);
        return Err(message
            .with("name", axis.name())
            .with("column", column_letters(profiles[rivals[0]].index))
            .into());
    }
    let named = || profiles.iter().find_map(|profile| Values::get().method_named_by(&profile.title.text));
    let has_priority = prose.has(Field::Priority);
    let method = if has_priority { Some("aiag-vda") } else { method.or_else(named) };
    if !prose.is_fmea() {
        return Ok(None);
    }
    let Prose { mut fields, guessed, .. } = prose;
    let arithmetic = rate_sheet.settle(profiles, &mut fields)?;
    Ok(Some(Roles { fields, method, guessed, arithmetic }))
}

pub(super) fn titled(profile: &Profile) -> Message {
    Message::new("column-titled")
        .with("column", column_letters(profile.index))
        .with("title", &profile.title.text)
}

/// Letters name a column before titles do, since "D" and "O" are both.
fn chosen(profiles: &[Profile], name: &str) -> Result<usize, Problem> {
    let by_letters =
        profiles.iter().position(|profile| column_letters(profile.index).eq_ignore_ascii_case(name));
    let by_title =
        || profiles.iter().position(|profile| words::fold(&profile.title.text) == words::fold(name));
    let by_number = || profiles.iter().position(|profile| name.parse() == Ok(profile.index + 1));
    by_letters.or_else(by_title).or_else(by_number).ok_or_else(|| {
        let known = profiles.iter().filter(|profile| !profile.title.text.is_empty()).take(40).map(titled);
        Message::new(super::NO_SUCH_COLUMN).with("name", name).with("known", Argument::list(known)).into()
    })
}

struct Prose<'a> {
    profiles: &'a [Profile],
    fields: Vec<Option<Field>>,
    settled: &'a [Field],
    guessed: Vec<Field>,
}

impl Prose<'_> {
    fn has(&self, field: Field) -> bool {
        self.fields.contains(&Some(field))
    }

    fn is_open(&self, field: Field) -> bool {
        !self.has(field) && !self.settled.contains(&field)
    }

    /// The likeliest concept that a free column's values allow.
    fn sign(&self, at: usize) -> Option<Sign> {
        let profile = &self.profiles[at];
        let allows = |sign: &Sign| match (sign.concept, profile.kind) {
            (concept, _) if concept.is_graded() => false,
            (Concept::Role(Field::Id), _) => is_id(profile),
            (Concept::Role(Field::Due | Field::Completed | Field::Status) | Concept::Other, _) => true,
            (Concept::Role(Field::Item), Kind::Numbers) => {
                sign.is_sure() && !profile.is_sequence() || profile.texts().count() > 0
            }
            // "2. Loose bolt" may have passed for a rating with its words.
            (_, Kind::Numbers) => profile.mean_length() > 8.0,
            _ => true,
        };
        profile.meaning.signs.iter().copied().find(allows).filter(|_| self.fields[at].is_none())
    }

    fn assign(&mut self) {
        let mut signs: Vec<(usize, Sign)> =
            (0..self.profiles.len()).filter_map(|at| Some((at, self.sign(at)?))).collect();
        // Sure titles first, then columns that hold something, then the plainer title, then the leftmost.
        signs.sort_by_key(|(at, sign)| {
            let profile = &self.profiles[*at];
            (
                profile.is_apart,
                !sign.is_sure(),
                profile.is_empty,
                profile.meaning.is_revised,
                profile.meaning.coverage < 0.6,
            )
        });
        self.assign_mode(&signs);
        for (at, sign) in &signs {
            let Concept::Role(field) = sign.concept else { continue };
            let profile = &self.profiles[*at];
            let before_mode = || self.fields[*at..].contains(&Some(Field::Mode));
            let may_repeat = match field {
                Field::Item => before_mode() && profile.meaning.coverage >= 0.6,
                _ => REPEATABLE.contains(&field) && sign.is_sure() && profile.kind == Kind::Prose,
            };
            let is_wanted = self.is_open(field)
                || may_repeat && !self.settled.contains(&field) && !profile.is_apart && !profile.is_empty;
            // A word such as "plan" or "result" is too little where the rest of the title is unknown.
            let is_plain = sign.is_sure() || profile.meaning.coverage >= 0.6;
            if self.fields[*at].is_none() && is_wanted && is_plain {
                self.fields[*at] = Some(field);
            }
        }
        for (at, _) in signs.iter().filter(|(_, sign)| sign.concept == Concept::Control) {
            let open =
                [Field::DetectionControl, Field::Prevention].into_iter().find(|field| self.is_open(*field));
            self.fields[*at] = self.fields[*at].or(open);
        }
        self.promote(Field::Mechanism, Field::Cause);
        if !self.has(Field::Item) {
            self.promote(Field::Element, Field::Item);
        }
        if self.is_open(Field::Item) {
            self.split_item_and_function();
        }
    }

    fn assign_mode(&mut self, signs: &[(usize, Sign)]) {
        if !self.is_open(Field::Mode) {
            return;
        }
        let with_text = |at: &usize| self.fields[*at].is_none() && self.profiles[*at].kind == Kind::Prose;
        let titled = |is_sure: bool| {
            let mut modes = signs
                .iter()
                .filter(|(_, sign)| sign.concept == Concept::Role(Field::Mode) && sign.is_sure() == is_sure);
            modes.find(|(at, _)| is_sure || self.profiles[*at].kind != Kind::Grades).map(|(at, _)| *at)
        };
        // "Failure modes and causes", where no other column is the mode.
        let shared = || {
            (0..self.profiles.len()).filter(with_text).find(|at| {
                self.profiles[*at].meaning.sign(Field::Mode).is_some_and(Sign::is_sure)
                    && self.sign(*at).is_some_and(|sign| {
                        matches!(sign.concept, Concept::Role(Field::Cause | Field::Effect))
                    })
            })
        };
        let untitled = || {
            let is_rated = self.rating_count() >= 2;
            (0..self.profiles.len())
                .filter(with_text)
                .find(|at| is_rated && self.sign(*at).is_none() && !self.profiles[*at].is_apart)
        };
        // "Component / failure".
        let hinted = || {
            let is_item =
                |at: usize| self.sign(at).is_some_and(|sign| sign.concept == Concept::Role(Field::Item));
            (0..self.profiles.len())
                .filter(with_text)
                .find(|at| is_item(*at) && self.profiles[*at].meaning.sign(Field::Mode).is_some())
        };
        // Codes such as M1 pass for ratings, but under the plain title they are all the names that there are.
        let coded = || {
            self.profiles.iter().zip(&self.fields).position(|(profile, field)| {
                let is_titled = profile.meaning.coverage >= 0.8
                    && profile.meaning.sign(Field::Mode).is_some_and(Sign::is_sure);
                field.is_none()
                    && is_titled
                    && profile.texts().any(|text| text.starts_with(char::is_alphabetic))
            })
        };
        if let Some(at) = titled(true)
            .or_else(|| titled(false))
            .or_else(shared)
            .or_else(untitled)
            .or_else(hinted)
            .or_else(coded)
        {
            self.fields[at] = Some(Field::Mode);
        }
    }

    /// Gives a column a wider role, if no other column has that.
    fn promote(&mut self, narrow: Field, wide: Field) {
        if self.is_open(wide) && !self.settled.contains(&narrow) {
            self.fields
                .iter_mut()
                .filter(|field| **field == Some(narrow))
                .for_each(|field| *field = Some(wide));
        }
    }

    /// "Item / function" names the item, since every failure needs one and few need a function.
    fn split_item_and_function(&mut self) {
        let Some(at) = self.fields.iter().position(|field| *field == Some(Field::Function)) else { return };
        if self.profiles[at].meaning.sign(Field::Item).is_some_and(Sign::is_sure)
            && !self.settled.contains(&Field::Function)
        {
            self.fields[at] = Some(Field::Item);
        }
    }

    /// Only those that a title names: price times quantity is a product too.
    fn rating_count(&self) -> usize {
        let is_rating =
            |field: Field| Axis::ALL.map(Field::rating).contains(&field) && !self.guessed.contains(&field);
        let rated = self.fields.iter().zip(self.profiles).filter(|(field, _)| field.is_some_and(is_rating));
        rated.filter(|(_, profile)| matches!(profile.kind, Kind::Numbers | Kind::Grades)).count()
    }

    fn is_fmea(&self) -> bool {
        let any = |fields: &[Field]| fields.iter().any(|field| self.has(*field));
        let has_chain = any(&[Field::Effect, Field::LocalEffect, Field::NextEffect, Field::Cause]);
        let others =
            self.fields.iter().flatten().count().saturating_sub(1 + usize::from(self.has(Field::Id)));
        let is_legend = || {
            self.fields
                .iter()
                .zip(self.profiles)
                .filter(|(field, profile)| field.is_some() && profile.kind == Kind::Numbers)
                .all(|(_, profile)| profile.is_sequence())
        };
        let is_classed = any(&[Field::FailureClass, Field::Violates, Field::SafeShare]);
        let has_law = self.fields.iter().flatten().any(|field| field.is_law());
        let Some(mode) = self.fields.iter().position(|field| *field == Some(Field::Mode)) else {
            return has_law && is_classed && any(&[Field::Item, Field::Designator])
                || self.rating_count() >= 2
                    && (has_chain || any(&[Field::Item, Field::Function]) && self.has(Field::Rpn))
                    && !is_legend();
        };
        match self.profiles[mode].meaning.sign(Field::Mode) {
            _ if self.settled.contains(&Field::Mode) => true,
            Some(sign) if sign.is_sure() => {
                others >= if self.profiles[mode].meaning.coverage >= 0.8 { 1 } else { 2 }
            }
            Some(_) => {
                others >= 2
                    && (has_chain
                        || has_law && (is_classed || self.has(Field::Share))
                        || self.rating_count() >= 2)
            }
            None => (has_chain || self.rating_count() == 3 || self.has(Field::Rpn)) && !is_legend(),
        }
    }
}

/// Short marks that seldom repeat. The number of an operation does, and is an own column.
fn is_id(profile: &Profile) -> bool {
    let values: Vec<_> = profile.sample.iter().flatten().map(|value| value.text()).collect();
    let with_digits =
        values.iter().filter(|text| text.len() <= 24 && text.contains(|c: char| c.is_ascii_digit())).count();
    let mut runs = values.clone();
    runs.dedup();
    let repeats = runs.len() - runs.iter().collect::<HashSet<_>>().len();
    with_digits * 2 >= values.len() && (repeats < 3 || repeats * 4 < values.len())
}
