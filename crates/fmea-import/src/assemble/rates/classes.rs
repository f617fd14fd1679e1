//! What the marks and classes of a line say that its mode does to one safety function.

use fmea_model::quantity::Quantity;
use fmea_model::{FailureClass, Field, SafetyEffect, Text, Violation};

use super::super::line::Line;
use super::Assumed;
use super::functions::Group;
use super::notation::{Notation, plain};
use crate::grid::Value;
use crate::layout::magnitude;
use crate::vocabulary::{Class, RateWords};

/// A cell whose word is not known, or cells that contradict each other.
struct Unclear;

pub(super) struct Reader<'a> {
    pub(super) group: &'a Group,
    pub(super) line: &'a Line<'a>,
    pub(super) notation: &'a Notation,
    pub(super) assumed: &'a mut Assumed,
    /// The table speaks of violations, as ISO 26262 does.
    pub(super) is_iso: bool,
    /// Whether the part is safety-related; `None` where the column leaves that open.
    pub(super) is_related: Option<bool>,
    /// λ·α as written, of one piece and of all.
    pub(super) rates: Vec<f64>,
    /// The columns whose cells have to be kept as they are.
    pub(super) unused: &'a mut Vec<u16>,
}

/// How much of a mode falls into each class. A mark counts as 1.
#[derive(Default)]
pub(super) struct Weights {
    of: Vec<(Class, f64)>,
    /// They are numbers, and not marks.
    pub(super) column: Option<u16>,
    /// λDD over λD, where those stand beside a class in words.
    coverage: Option<f64>,
}

impl Weights {
    fn of(&self, class: Class) -> f64 {
        self.of.iter().filter(|(known, _)| *known == class).map(|(_, weight)| weight).sum()
    }

    fn safe(&self) -> f64 {
        self.of(Class::Safe).max(self.of(Class::SafePart))
    }

    fn dangerous(&self) -> f64 {
        self.of(Class::Dangerous).max(self.of(Class::Detected) + self.of(Class::Undetected))
    }

    pub(super) fn total(&self) -> f64 {
        self.safe() + self.dangerous() + self.of(Class::NoEffect)
    }

    pub(super) fn read(group: &Group, line: &Line<'_>) -> Option<Self> {
        let (mut weights, mut numbers, words) = (Self::default(), Self::default(), RateWords::get());
        for (column, titled) in group.all(Field::FailureClass) {
            let Some(value) = line.at(column).map(|cell| &cell.value) else { continue };
            let mark = words.mark(value).filter(|_| value.number().is_none());
            match (value.as_str().and_then(|text| words.class(text)), titled, mark) {
                (Some(class), ..) => weights.of.push((class, 1.0)),
                (_, Some(class), Some(is_so)) => weights.of.push((class, f64::from(is_so))),
                _ if words.is_blank(value) => {}
                (_, class, _) => {
                    numbers.of.push((class?, magnitude(value).filter(|weight| *weight >= 0.0)?));
                    numbers.column = numbers.column.or(Some(column));
                }
            }
        }
        weights.coverage =
            Some(numbers.of(Class::Detected) / numbers.dangerous()).filter(|coverage| *coverage > 0.0);
        Some(if weights.of.is_empty() { numbers } else { weights })
    }
}

impl Reader<'_> {
    fn value(&self, field: Field) -> Option<&Value> {
        self.group.all(field).find_map(|(column, _)| self.line.at(column)).map(|cell| &cell.value)
    }

    fn has(&self, field: Field) -> bool {
        self.group.column(field).is_some()
    }

    fn text(&self, field: Field) -> Text {
        let mut text = Text::default();
        let cells = self.group.all(field).filter_map(|(column, _)| self.line.at(column));
        cells.for_each(|cell| text.push_line(&cell.value.text()));
        text
    }

    fn figure(&mut self, field: Field) -> Option<Quantity> {
        let mut columns = self.group.all(field).map(|(column, _)| column);
        let figure = columns.find_map(|column| self.notation.figure(self.line, field, column, self.assumed));
        self.unused.extend(columns);
        // "High (99%)".
        let mut figure = figure?;
        let inner = figure.written.strip_suffix("%)").and_then(|text| text.split_once('('));
        if let Some((_, digits)) = inner.filter(|(word, _)| !word.contains(|c: char| c.is_ascii_digit())) {
            self.unused.extend(figure.place.column);
            figure.written = format!("{digits}%").into();
        }
        Some(figure)
    }

    /// A blank is a no.
    fn mark(&self, field: Field) -> Result<bool, Unclear> {
        let words = RateWords::get();
        let of = |value: &Value| words.mark(value).or(words.is_blank(value).then_some(false)).ok_or(Unclear);
        let mut cells = self.group.all(field).filter_map(|(column, _)| self.line.at(column));
        cells.try_fold(false, |any, cell| Ok(any | of(&cell.value)?))
    }

    fn derived(&self, share: f64, column: Option<u16>) -> Option<Quantity> {
        let cell = self.line.at(column?)?;
        Some(Quantity { written: format!("{}%", plain(share * 100.0)).into(), place: self.line.place(cell) })
    }

    fn keep(&mut self, fields: &[Field]) {
        self.unused.extend(fields.iter().flat_map(|field| self.group.all(*field)).map(|(column, _)| column));
    }

    pub(super) fn read(mut self) -> SafetyEffect {
        let mut effect = SafetyEffect {
            safe_share: self.figure(Field::SafeShare),
            mechanism: self.text(Field::SafetyMechanism),
            coverage: self.figure(Field::Coverage),
            latent_mechanism: self.text(Field::LatentMechanism),
            latent_coverage: self.figure(Field::LatentCoverage),
            ..SafetyEffect::default()
        };
        let weights = Weights::read(self.group, self.line).ok_or(Unclear);
        let verdict = weights.and_then(|weights| {
            let is_number =
                |column: &u16| self.line.at(*column).is_some_and(|cell| magnitude(&cell.value).is_some());
            self.unused
                .extend(self.group.all(Field::FailureClass).map(|(column, _)| column).filter(is_number));
            self.detection(&mut effect)?;
            if self.is_iso {
                self.violation(&weights, &mut effect)
            } else {
                self.class(&weights, &mut effect)
            }
        });
        if verdict.is_err() {
            self.keep(&[
                Field::FailureClass,
                Field::SafetyRelated,
                Field::Violates,
                Field::SecondFault,
                Field::Detected,
            ]);
        }
        effect
    }

    fn detection(&mut self, effect: &mut SafetyEffect) -> Result<(), Unclear> {
        let column = self.group.column(Field::Detected);
        match (self.value(Field::Detected).is_some(), self.mark(Field::Detected)?) {
            (_, true) if !self.has(Field::Coverage) => self.cover_fully(effect, column),
            (true, false) if is_positive(&effect.coverage) => return Err(Unclear),
            _ => self.keep(&[Field::Detected]),
        }
        Ok(())
    }

    fn cover_fully(&mut self, effect: &mut SafetyEffect, column: Option<u16>) {
        self.assumed.note("assume-fully-detected", column, |message| message);
        effect.coverage = self.derived(1.0, column);
    }

    /// Whether numbers in the columns of the classes make up the whole mode.
    fn are_whole(&self, weights: &Weights) -> bool {
        let is_total = |whole: &f64| (weights.total() - whole).abs() <= 0.02 * whole;
        self.rates.is_empty() || [1.0, 100.0].iter().chain(&self.rates).any(is_total)
    }

    fn class(&mut self, weights: &Weights, effect: &mut SafetyEffect) -> Result<(), Unclear> {
        let (safe, dangerous, idle) = (weights.safe(), weights.dangerous(), weights.of(Class::NoEffect));
        let mut titles = self.group.all(Field::FailureClass);
        let only = titles
            .next()
            .filter(|_| titles.next().is_none())
            .and_then(|(column, class)| Some((column, class?)));
        let class = match (safe > 0.0, dangerous > 0.0, idle > 0.0 || weights.of(Class::Unrelated) > 0.0) {
            (_, false, _) if self.is_related == Some(false) => FailureClass::NoEffect,
            _ if self.is_related == Some(false) => return Err(Unclear),
            (false, false, true) => FailureClass::NoEffect,
            (false, false, false) if !self.has(Field::FailureClass) => {
                self.assumed.note("assume-all-dangerous", None, |message| message);
                FailureClass::Dangerous
            }
            (false, false, false) => match only {
                Some((column, Class::Dangerous)) if !weights.of.is_empty() => {
                    self.assumed.note("assume-rest-safe", Some(column), |message| message);
                    FailureClass::Safe
                }
                Some((_, Class::Safe)) => FailureClass::Dangerous,
                _ => return Err(Unclear),
            },
            (.., true) => return Err(Unclear),
            _ if weights.column.is_some() && !self.are_whole(weights) => return Err(Unclear),
            (true, true, _) if weights.column.is_none() => return Err(Unclear),
            (true, false, _) => FailureClass::Safe,
            (_, true, _) => FailureClass::Dangerous,
        };
        let (detected, undetected) = (weights.of(Class::Detected), weights.of(Class::Undetected));
        let column = self
            .group
            .all(Field::FailureClass)
            .map(|(column, _)| column)
            .find(|column| self.line.at(*column).is_some());
        if let Some(coverage) = weights.coverage.filter(|_| effect.coverage.is_none()) {
            self.assumed.note("assume-coverage-from-rates", None, |message| message);
            effect.coverage = self.derived(coverage, column);
        }
        if weights.column.is_some() {
            self.assumed.note("assume-classes-from-rates", None, |message| message);
            if safe > 0.0 && dangerous > 0.0 {
                effect.safe_share = self.derived(safe / (safe + dangerous), column);
            }
            if detected > 0.0 && effect.coverage.is_none() {
                effect.coverage = self.derived(detected / dangerous, column);
            }
        } else if undetected > 0.0
            && (detected > 0.0 && effect.coverage.is_none()
                || detected == 0.0 && is_positive(&effect.coverage))
        {
            return Err(Unclear);
        } else if detected > 0.0 && effect.coverage.is_none() {
            self.cover_fully(effect, column);
        }
        effect.class = Some(class);
        Ok(())
    }

    fn violation(&mut self, weights: &Weights, effect: &mut SafetyEffect) -> Result<(), Unclear> {
        let is_called = |class: Class| weights.of(class) > 0.0 && weights.column.is_none();
        let is_said = self.has(Field::Violates) || self.has(Field::FailureClass);
        if !self.has(Field::Violates) && is_said && weights.of.is_empty() && self.is_related != Some(false) {
            return Err(Unclear);
        }
        let is_direct =
            self.mark(Field::Violates)? || is_called(Class::SinglePoint) || is_called(Class::Dangerous);
        let mut is_second = self.mark(Field::SecondFault)? || is_called(Class::MultiplePoint);
        if self.is_related == Some(false) || is_called(Class::Unrelated) || is_called(Class::NoEffect) {
            effect.violates = Some(Violation::Unrelated).filter(|_| !is_direct && !is_second);
            return effect.violates.map(drop).ok_or(Unclear);
        }
        let is_direct = is_direct
            || !is_said && !is_second && {
                self.assumed.note("assume-all-dangerous", None, |message| message);
                true
            };
        if !self.has(Field::SecondFault)
            && self.has(Field::LatentCoverage)
            && (is_direct || is_positive(&effect.latent_coverage))
        {
            self.assumed.note("assume-second-fault", None, |message| message);
            is_second = true;
        }
        // The only coverage of a multiple-point fault is that against its staying latent.
        if is_second && !is_direct && !self.has(Field::LatentCoverage) {
            effect.latent_coverage = effect.coverage.take();
        }
        effect.violates = Some(match (is_direct, is_second) {
            (true, true) => Violation::Both,
            (true, false) => Violation::Alone,
            (false, true) => Violation::WithSecondFault,
            (false, false) if self.is_related.is_none() => return Err(Unclear),
            (false, false) => Violation::Never,
        });
        Ok(())
    }
}

fn is_positive(share: &Option<Quantity>) -> bool {
    share.as_ref().is_some_and(|share| share.share() != Ok(0.0))
}
