//! Follows the safety functions down an FMEDA, and gives each mode its entry for each.

use fmea_model::quantity::Quantity;
use fmea_model::{Field, ItemId, ModeId, SafetyEffect, SafetyFunction, Study, Text, Violation, words};
use foldhash::HashMap;

use super::super::line::Line;
use super::classes::{Reader, Weights};
use super::entry::Slot;
use super::functions::{self, Group};
use super::notation::{Notation, plain};
use super::{Assumed, heading};
use crate::grid::{Value, Workbook};
use crate::layout::{Table, magnitude};
use crate::vocabulary::{Class, RateWords};

/// An item, with its mark in each group, its λ and its quantity.
type Part = (ItemId, Vec<Option<Value>>, [Option<f64>; 2]);

pub(super) struct Safety {
    groups: Vec<Group>,
    is_iso: bool,
    /// What the title block or the last heading says, and whether it has had rows yet.
    current: SafetyFunction,
    is_in_use: bool,
    /// The functions in the column for them, and those of the line above where a blank repeats them.
    listed: Vec<Text>,
    above: Option<Vec<Text>>,
    /// The column "safety-related" has marks and blanks only.
    is_blank_unrelated: bool,
    /// That of the last line.
    part: Option<Part>,
    unused: Vec<u16>,
}

/// "SG1, SG2" are two functions.
fn function_names(value: &Value) -> Vec<Text> {
    let text = value.text();
    let parts: Vec<&str> = text.split([',', ';', '\n', '/']).map(str::trim).collect();
    let is_code = |part: &&str| part.len() <= 12 && part.ends_with(|c: char| c.is_ascii_digit());
    match parts.iter().all(is_code) {
        _ if RateWords::get().is_blank(value) => Vec::new(),
        true => parts.into_iter().map(Text::from).collect(),
        false => vec![text],
    }
}

impl Safety {
    pub(super) fn of(workbook: &Workbook, parts: &[Table], function: Text) -> Self {
        const MOST_FUNCTIONS: usize = 64;
        let (table, words) = (&parts[0], RateWords::get());
        let values = |field: Field| {
            let rows = parts.iter().flat_map(|part| part.data_rows(workbook));
            rows.flat_map(move |row| {
                table.columns_of(field).filter_map(|column| Some(&row.get(column.index)?.value))
            })
        };
        let mut classes = values(Field::FailureClass).filter_map(|value| words.class(value.as_str()?));
        let is_iso = classes.any(|class| matches!(class, Class::SinglePoint | Class::MultiplePoint))
            || table
                .has(|field| matches!(field, Field::Violates | Field::SecondFault | Field::LatentCoverage))
            || table.column(Field::SafetyRelated).is_some() && table.column(Field::FailureClass).is_none();
        let mut listed: Vec<Text> = Vec::new();
        for name in values(Field::SafetyFunction).flat_map(function_names) {
            if listed.len() < MOST_FUNCTIONS && !listed.contains(&name) {
                listed.push(name);
            }
        }
        let index = |field| table.column(field).map(|column| column.index);
        Self {
            groups: functions::groups(table),
            is_iso,
            current: SafetyFunction { function, ..SafetyFunction::default() },
            is_in_use: false,
            listed,
            above: (index(Field::SafetyFunction) < index(Field::Mode)).then(Vec::new),
            is_blank_unrelated: values(Field::SafetyRelated).all(|value| words.mark(value) != Some(false)),
            part: None,
            unused: Vec::new(),
        }
    }

    pub(super) fn function(&self) -> &Text {
        &self.current.function
    }

    pub(super) fn take_unused(&mut self) -> Vec<u16> {
        std::mem::take(&mut self.unused)
    }

    /// Takes what a heading says. True if it names a function.
    pub(super) fn begin(&mut self, study: &mut Study, mut heading: SafetyFunction) -> bool {
        let is_new = !heading.function.is_empty() && !self.groups.is_empty();
        if !is_new {
            (heading.function, heading.place) = (self.current.function.clone(), self.current.place);
        }
        if !is_new || !self.is_in_use {
            heading::complete(&mut heading, &self.current);
        }
        let is_current = |known: &&mut SafetyFunction| !is_new && known.function == heading.function;
        study
            .safety_functions
            .iter_mut()
            .filter(is_current)
            .for_each(|known| heading::complete(known, &heading));
        self.current = heading;
        self.is_in_use &= !is_new;
        is_new
    }

    /// The name under which the study has a function, which is added if it is new.
    fn declare(&self, study: &mut Study, name: &Text) -> Text {
        let known = study.safety_functions.iter().find(|known| {
            known.function == *name || words::identity(&known.function) == words::identity(name)
        });
        known.map(|known| known.function.clone()).unwrap_or_else(|| {
            let named = heading::read(&[Quantity::from(name.as_str())]).function;
            let mut function = SafetyFunction { function: name.clone(), place: self.current.place, ..named };
            heading::complete(&mut function, &self.current);
            study.safety_functions.push(function);
            name.clone()
        })
    }

    fn functions(&mut self, line: &Line<'_>) -> Vec<Text> {
        let written = line.get(Field::SafetyFunction).map(|cell| function_names(&cell.value));
        let mut names = written.or(self.above.clone()).unwrap_or_default();
        names.retain(|name| self.listed.contains(name));
        self.above.iter_mut().for_each(|above| above.clone_from(&names));
        // A mode that names no function is the same to all of them.
        let choices = [names, self.listed.clone()];
        choices
            .into_iter()
            .find(|names| !names.is_empty())
            .unwrap_or_else(|| vec![self.current.function.clone()])
    }

    /// Notes what a line says of its part, which holds for the lines below it too.
    pub(super) fn follow(&mut self, item: ItemId, line: &Line<'_>) {
        self.part.take_if(|(known, ..)| *known != item);
        let (_, marks, figures) =
            self.part.get_or_insert_with(|| (item, vec![None; self.groups.len()], [None; 2]));
        for (mark, group) in marks.iter_mut().zip(&self.groups) {
            let written = group.column(Field::SafetyRelated).and_then(|column| line.at(column));
            *mark = written.map(|cell| cell.value.clone()).or(mark.take());
        }
        for (figure, field) in figures.iter_mut().zip([Field::Rate, Field::Quantity]) {
            *figure = number(line, field).or(*figure);
        }
    }

    pub(super) fn read(
        &mut self,
        study: &mut Study,
        item: ItemId,
        line: &Line<'_>,
        notation: &Notation,
        assumed: &mut Assumed,
    ) -> Vec<SafetyEffect> {
        if self.groups.is_empty() {
            return Vec::new();
        }
        self.follow(item, line);
        self.is_in_use = true;
        let (names, words, mut effects) = (self.functions(line), RateWords::get(), Vec::new());
        let Some((_, marks, [rate, pieces])) = &self.part else { return effects };
        let shared = rate.iter().flat_map(|rate| {
            [1.0, 0.01].map(|unit| rate * number(line, Field::Share).map_or(1.0, |share| share * unit))
        });
        let rates =
            shared.chain(number(line, Field::ModeRate)).flat_map(|rate| [rate, rate * pieces.unwrap_or(1.0)]);
        let (rates, mut unused): (Vec<f64>, _) = (rates.collect(), Vec::new());
        for (group, mark) in self.groups.iter().zip(marks) {
            let is_related =
                match mark.as_ref().filter(|mark| words.mark(mark).is_some() || !words.is_blank(mark)) {
                    Some(mark) => words.mark(mark),
                    None if group.column(Field::SafetyRelated).is_none() => Some(true),
                    None => self.is_blank_unrelated.then_some(false),
                };
            let (is_iso, rates) = (self.is_iso, rates.clone());
            let effect =
                Reader { group, line, notation, assumed, is_iso, is_related, rates, unused: &mut unused }
                    .read();
            for name in if group.name.is_empty() { &names[..] } else { std::slice::from_ref(&group.name) } {
                effects.push(SafetyEffect { function: self.declare(study, name), ..effect.clone() });
            }
        }
        self.unused = unused;
        effects
    }

    /// The sum of λS, λDD and λDU, in a table that has no other rate.
    pub(super) fn rate_of_classes(
        &self,
        line: &Line<'_>,
        notation: &Notation,
        assumed: &mut Assumed,
    ) -> Option<Slot> {
        let has_rates =
            [Field::Rate, Field::ModeRate, Field::Mtbf].iter().any(|field| !line.columns(*field).is_empty());
        let weights = Weights::read(self.groups.first().filter(|_| !has_rates)?, line)?;
        let column = weights.column?;
        let (one, part) = (
            notation.figure(line, Field::FailureClass, column, assumed)?,
            magnitude(&line.at(column)?.value)?,
        );
        let unit = one.written.split_once(' ').filter(|_| one.rate().is_ok() && part.is_finite())?.1;
        let written = format!("{} {unit}", plain(weights.total())).into();
        Some(vec![(Field::ModeRate, Quantity { written, ..one })])
    }
}

fn number(line: &Line<'_>, field: Field) -> Option<f64> {
    magnitude(&line.get(field)?.value)
}

/// The entries of a part for which the table lists no modes.
pub(super) fn of_unanalysed(study: &Study, is_unrelated: bool) -> Vec<SafetyEffect> {
    let entry = |function: &SafetyFunction| SafetyEffect {
        function: function.function.clone(),
        violates: is_unrelated.then_some(Violation::Unrelated),
        ..SafetyEffect::default()
    };
    study.safety_functions.iter().map(entry).collect()
}

/// The modes that share an item and a name, each with the share or the rate that it has.
#[derive(Default)]
pub(super) struct Twins {
    of: HashMap<ModeId, Vec<(ModeId, Text)>>,
    last: Option<(ModeId, ModeId)>,
}

impl Twins {
    /// Gives the entries to the first mode of this name that has the same figure and no other classes.
    pub(super) fn place(
        &mut self,
        study: &mut Study,
        named: ModeId,
        effects: Vec<SafetyEffect>,
        line: &Line<'_>,
    ) -> ModeId {
        const MOST_COMPARED: usize = 100;
        let says_nothing = !line.has_own(Field::Mode)
            && !super::STARTS_ROW.iter().any(|field| line.has_own(*field))
            && !line.has_own(Field::Coverage);
        match self.last {
            _ if effects.is_empty() => return named,
            Some((last, twin)) if last == named && says_nothing => return twin,
            _ => {}
        }
        let figure = [Field::Share, Field::ModeRate, Field::Rate]
            .into_iter()
            .map(|field| line.text(field))
            .find(|text| !text.is_empty());
        let twins = self.of.entry(named).or_default();
        let fits = |(mode, known): &&(ModeId, Text)| {
            let entries = &study.modes[*mode].safety;
            figure.as_ref().is_none_or(|figure| figure == known)
                && effects.iter().all(|effect| {
                    entries.iter().all(|entry| entry.function != effect.function || entry == effect)
                })
        };
        let mode = twins.iter().take(MOST_COMPARED).find(fits).map(|(mode, _)| *mode).unwrap_or_else(|| {
            let like = &study.modes[named];
            let origin = line.origin(&[Field::Mode, Field::Effect, Field::Cause]);
            let mode = if twins.is_empty() {
                named
            } else {
                study.add_mode(like.item, like.function, like.name.clone(), origin)
            };
            twins.push((mode, figure.clone().unwrap_or_default()));
            mode
        });
        let entries = &mut study.modes[mode].safety;
        for effect in effects {
            if entries.iter().all(|entry| entry.function != effect.function) {
                entries.push(effect);
            }
        }
        self.last = Some((named, mode));
        mode
    }
}
