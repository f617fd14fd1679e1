//! The choices with which a user corrects the reading of a worksheet.

use fmea_locale::{Argument, Message};
use fmea_model::method::{Method, Scale, Step, Worst};
use fmea_model::quantity::Unit;
use fmea_model::{Axis, Field, PerAxis, Rating, Text, words};
use strum::{EnumString, IntoEnumIterator, VariantNames};

/// What the user says in place of what the reader would assume.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Names or numbers. All sheets are searched if there are none.
    pub sheets: Vec<String>,
    /// The first and the last row of the header.
    pub header_rows: Option<(u32, u32)>,
    pub last_row: Option<u32>,
    pub columns: Vec<ColumnChoice>,
    pub encoding: Option<String>,
    pub delimiter: Option<u8>,
    pub method: Option<Method>,
    pub scales: PerAxis<Option<Scale>>,
    pub writing: Writing,
}

/// How the figures of a worksheet are written, where it does not say so itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Writing {
    pub rate_unit: Option<Unit>,
    pub time_unit: Option<Unit>,
    pub decimal_mark: Option<DecimalMark>,
    pub shares: Option<Shares>,
}

#[derive(Clone, Copy, Debug, PartialEq, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum DecimalMark {
    Point,
    Comma,
}

/// What a share with no percent sign is.
#[derive(Clone, Copy, Debug, PartialEq, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Shares {
    Fraction,
    Percent,
}

/// `severity=H`, `severity=Impact` or `detection=none`.
#[derive(Clone, Debug)]
pub struct ColumnChoice {
    pub(crate) field: Field,
    /// Letters or a title; `None` takes the role away.
    pub(crate) column: Option<String>,
}

impl ColumnChoice {
    pub fn parse(text: &str) -> Result<Self, Message> {
        let wrong = || {
            Message::new("option-column")
                .with("text", text)
                .with("roles", Argument::list(Field::iter().map(Field::name)))
        };
        let (role, column) = text.split_once('=').ok_or_else(wrong)?;
        let role = role.trim().to_lowercase().replace(['_', '.'], "-").replace("revised-", "new-");
        let field = role.parse().or(role.parse().map(Field::rating)).map_err(|_| wrong())?;
        let column = Some(column.trim()).filter(|column| !column.is_empty()).ok_or_else(wrong)?;
        Ok(Self { field, column: (!column.eq_ignore_ascii_case("none")).then(|| column.to_owned()) })
    }
}

impl Options {
    /// Puts the scales that the user gave in the place of a method's own.
    pub fn apply_scales(&self, method: &mut Method) {
        method.rescale(PerAxis::from_fn(|axis| self.scales[axis].clone().or(method.scales[axis].clone())));
    }

    /// Whether a word is a step of a scale that the user gave.
    pub(crate) fn has_step(&self, word: &Text) -> bool {
        let of_method = self.method.iter().flat_map(|method| method.scales.0.iter());
        self.scales
            .0
            .iter()
            .chain(of_method)
            .flatten()
            .any(|scale| scale.value(&Rating::Word(word.clone())).is_some())
    }

    /// Takes `1-5`, `severity=4-1` or `occurrence=rare,likely,frequent`, each from the best to the worst.
    pub fn set_scale(&mut self, text: &str) -> Result<(), Message> {
        let wrong = || Message::new("option-scale").with("text", text);
        let (axes, steps) = match text.split_once('=') {
            Some((axis, steps)) => (vec![axis.trim().parse::<Axis>().map_err(|_| wrong())?], steps),
            None => (Axis::ALL.to_vec(), text),
        };
        let scale = parse_range(steps).or_else(|| parse_words(steps)).ok_or_else(wrong)?;
        for axis in axes {
            self.scales[axis] = Some(scale.clone());
        }
        Ok(())
    }
}

fn parse_range(text: &str) -> Option<Scale> {
    let (best, worst) = text.split_once("..").or(text.split_once(['-', '–']))?;
    let ends = (words::parse_number(best)?, words::parse_number(worst)?);
    let mut scale = Scale::new(ends.0.min(ends.1), ends.0.max(ends.1));
    scale.continuous =
        best.contains(['.', ',']) || worst.contains(['.', ',']) || scale.max - scale.min > 1000.0;
    scale.worst = if ends.0 > ends.1 { Worst::Min } else { Worst::Max };
    (scale.min >= 0.0 && scale.min < scale.max).then_some(scale)
}

fn parse_words(text: &str) -> Option<Scale> {
    let names: Vec<&str> = text.split(',').map(str::trim).collect();
    let is_new = |index: usize| {
        !names[..index].iter().any(|earlier| words::identity(earlier) == words::identity(names[index]))
    };
    let is_word = |index: usize| {
        !names[index].is_empty() && words::parse_number(names[index]).is_none() && is_new(index)
    };
    let mut scale = Scale::new(1.0, names.len() as f64);
    scale.steps = (1..)
        .zip(&names)
        .map(|(value, name)| Step { value: f64::from(value), words: vec![(*name).into()], ..Step::default() })
        .collect();
    (names.len() > 1 && (0..names.len()).all(is_word)).then_some(scale)
}
