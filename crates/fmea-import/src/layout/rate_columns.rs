//! Tells an item's rate from the rates that follow from it, by the arithmetic between the columns.

use fmea_locale::Message;
use fmea_model::{Field, Problem, column_letters};

use super::profile::{Kind, Profile};
use super::rate_claims::has_rate_unit;
use super::rate_sheet::Arithmetic;
use super::roles::titled;
use crate::vocabulary::{RateConcept, RateTitle};

pub(super) struct Columns<'a> {
    pub(super) profiles: &'a [Profile],
    pub(super) fields: &'a mut [Option<Field>],
    pub(super) settled: &'a [Field],
    pub(super) assumed: Vec<Message>,
}

impl Columns<'_> {
    pub(super) fn settle(mut self, rates: Vec<usize>) -> Result<Arithmetic, Problem> {
        self.name_items();
        if let Some(at) =
            self.position(Field::Probability).filter(|at| !rates.is_empty() && self.adds_up(*at, 1.0))
        {
            self.turn(at, Field::Share);
        }
        if !rates.is_empty() {
            self.find_untitled_shares();
        }
        if !self.settled.contains(&Field::Rate) {
            self.choose_rate(rates)?;
        }
        self.spare_effect_probability();
        let is_in_percent = self.position(Field::Share).is_some_and(|at| self.adds_up(at, 100.0));
        Ok(Arithmetic { is_in_percent, assumed: self.assumed })
    }

    pub(super) fn position(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|known| *known == Some(field))
    }

    /// Gives a column another role, unless that is taken or the user has chosen.
    fn turn(&mut self, at: usize, field: Field) -> bool {
        let is_settled =
            self.fields[at].into_iter().chain([field]).any(|field| self.settled.contains(&field));
        let is_free = !is_settled && self.position(field).is_none();
        if is_free {
            self.fields[at] = Some(field);
        }
        is_free
    }

    /// An ID that stays the same over several modes is the component's, and may be all the name it has.
    fn name_items(&mut self) {
        // An "item number" may count the rows, which shows where the shares add up only without it.
        if let (Some(at), Some(share)) = (self.position(Field::Designator), self.position(Field::Share))
            && self.position(Field::Item).is_some()
            && !self.settled.contains(&Field::Designator)
            && !self.all_whole(share)
        {
            self.fields[at] = None;
            let role = if self.all_whole(share) { Field::Id } else { Field::Designator };
            self.turn(at, role);
        }
        if let (Some(id), Some(mode)) = (self.position(Field::Id), self.position(Field::Mode)) {
            let (ids, modes) = (&self.profiles[id].sample, &self.profiles[mode].sample);
            let rows: Vec<usize> =
                (0..ids.len()).filter(|row| modes[*row].is_some() && !self.is_total(*row)).collect();
            let new_modes = || rows.windows(2).filter(|pair| modes[pair[0]] != modes[pair[1]]);
            let kept = new_modes().filter(|pair| ids[pair[1]].is_none() || ids[pair[0]] == ids[pair[1]]);
            if !self.profiles[id].is_empty && kept.count() * 4 > new_modes().count() {
                self.turn(id, Field::Designator);
            }
        }
        for field in [Field::Designator, Field::PartType] {
            self.position(field).map(|at| self.turn(at, Field::Item));
        }
    }

    /// Fractions that make up 1 in each item are its α, whatever their title.
    fn find_untitled_shares(&mut self) {
        let holds_fractions = |at: &usize| {
            let mut numbers = self.profiles[*at].numbers.iter().flatten();
            numbers.clone().all(|number| *number <= 1.0) && numbers.any(|number| number.fract() != 0.0)
        };
        let free = (0..self.profiles.len())
            .filter(|at| self.fields[*at].is_none() && self.profiles[*at].kind == Kind::Numbers);
        let found = free.filter(holds_fractions).take(8).find(|at| self.share_of_whole(*at, 1.0) >= 0.8);
        if let Some(at) = found.filter(|at| self.turn(*at, Field::Share)) {
            self.assumed
                .push(Message::new("assume-shares").with("column", column_letters(self.profiles[at].index)));
        }
    }

    /// A column of λ·α·β that stands in for λ and α has β in it already.
    fn spare_effect_probability(&mut self) {
        let (Some(rate), Some(at)) =
            (self.position(Field::ModeRate), self.position(Field::EffectProbability))
        else {
            return;
        };
        let title = self.profiles[rate].title.text.to_lowercase();
        let is_in_use = self.position(Field::Rate).and(self.position(Field::Share)).is_none();
        if is_in_use
            && ["β", "beta", "effect"].iter().any(|word| title.contains(word))
            && !self.settled.contains(&Field::EffectProbability)
        {
            self.fields[at] = None;
            let [rate, at] = [rate, at].map(|at| column_letters(self.profiles[at].index));
            self.assumed.push(Message::new("assume-effect-rates").with("column", rate).with("beta", at));
        }
    }

    fn choose_rate(&mut self, mut rates: Vec<usize>) -> Result<(), Problem> {
        use Field::{EffectProbability, ModeRate, Quantity, Rate, Share};
        let profiles = self.profiles;
        let title = |at: usize| RateTitle::of(&profiles[at].title.text);
        rates.retain(|at| !title(*at).names(ModeRate) && self.fields[*at] != Some(ModeRate));
        rates.iter().for_each(|at| self.fields[*at] = None);
        rates.retain(|at| !profiles[*at].is_empty);
        rates.truncate(8);
        let is_product = |at: usize, all: &[&[Field]]| {
            let of = |rate: &usize| {
                !self.follows(at, *rate, &[]) && all.iter().any(|factors| self.follows(at, *rate, factors))
            };
            rates.iter().any(of)
        };
        let of_modes: [&[Field]; 4] = [
            &[Share],
            &[Share, Quantity],
            &[Share, EffectProbability],
            &[Share, Quantity, EffectProbability],
        ];
        let (of_modes, mut rest): (Vec<usize>, Vec<usize>) = rates.iter().partition(|at| {
            is_product(**at, &of_modes)
                || self.is_shared_out(**at)
                || rates.iter().any(|whole| self.is_part_of(**at, *whole))
        });
        rest.retain(|at| !is_product(*at, &[&[Quantity]]));
        // The rate in use comes before one of all pieces, and that before a handbook's base rate.
        let rank = |at: &usize| (title(*at).says(RateConcept::Base), title(*at).says(RateConcept::Total));
        rest.sort_by_key(|at| (rank(at), !has_rate_unit(&profiles[*at])));
        let letters = |at: usize| column_letters(profiles[at].index);
        if let Some(at) = of_modes.first().filter(|at| self.turn(**at, ModeRate) && rest.is_empty()) {
            self.assumed.push(Message::new("assume-mode-rates").with("column", letters(*at)));
        }
        let Some(&best) = rest.first() else { return Ok(()) };
        if let Some(rival) =
            rest[1..].iter().find(|at| rank(at) == rank(&best) && !self.follows(**at, best, &[]))
        {
            let message = Message::new("read-two-columns").with("axis", Rate).with("name", Rate.name());
            let message =
                message.with("one", titled(&profiles[best])).with("other", titled(&profiles[*rival]));
            return Err(message.with("column", letters(best)).into());
        }
        self.fields[best] = Some(Rate);
        if let Some(at) =
            self.position(Quantity).filter(|_| rank(&best).1 && !self.settled.contains(&Quantity))
        {
            self.fields[at] = None;
            let message = Message::new("assume-total-rate").with("column", letters(best));
            self.assumed.push(message.with("quantity", letters(at)));
        }
        Ok(())
    }
}
