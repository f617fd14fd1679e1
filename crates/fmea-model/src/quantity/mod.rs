//! Rates, times and shares, the way people write them.

mod number;
mod unit;

use std::borrow::Cow;

use fmea_locale::{Argument, Message};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::{Place, Text};
use number::Number;
pub use unit::{Basis, Unit};
use unit::{Token, Word};

/// A rate, a time or a share as its author wrote it, with its unit. One that means nothing is kept, and reported.
#[derive(Clone, Debug, Default)]
pub struct Quantity {
    pub written: Text,
    pub place: Place,
}

/// A rate per unit of its basis, or a number of those units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub value: f64,
    pub basis: Basis,
}

/// Why a text is not the quantity that it should be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Flaw {
    Unreadable,
    NoUnit,
    Negative,
    Zero,
    AboveOne,
    /// `1,500`.
    AmbiguousComma,
    /// `год`.
    AmbiguousUnit,
}

impl Flaw {
    /// `kind` is `rate`, `time`, `share` or `number`.
    pub fn describe(self, kind: &'static str, text: &str) -> Message {
        let message = Message::new(format!("quantity-{}", <&str>::from(self)));
        message.with("kind", kind).with("text", Argument::excerpt(text))
    }
}

fn value_of(number: &Number) -> Result<f64, Flaw> {
    match number.value {
        _ if number.is_ambiguous => Err(Flaw::AmbiguousComma),
        value if value < 0.0 => Err(Flaw::Negative),
        value => Ok(value.abs()),
    }
}

fn finite(value: f64) -> Result<f64, Flaw> {
    if value.is_finite() { Ok(value) } else { Err(Flaw::Unreadable) }
}

/// `h`, `5 years`, `million h`, `2 × 1000 cycles`.
fn length(tokens: &[Token]) -> Result<Amount, Flaw> {
    let (mut value, mut rest) = (1.0, tokens);
    if let [Token::Number(number), more @ ..] = rest {
        (value, rest) = (value_of(number)?, more);
    }
    if let [Token::Times, Token::Number(factor), more @ ..] = rest
        && factor.value.log10().fract() == 0.0
    {
        (value, rest) = (value * value_of(factor)?, more);
    }
    if let [Token::Word(word), more @ ..] = rest
        && let Some(multiple) = word.multiple()
    {
        (value, rest) = (value * multiple, more);
    }
    match rest {
        [] if !tokens.is_empty() => Err(Flaw::NoUnit),
        // Only "1 год" and "21 год" are Russian, and even they can be Ukrainian.
        [Token::Word(Word::YearOrHour)] => Err(Flaw::AmbiguousUnit),
        [Token::Word(word)] => {
            let (size, basis) = word.length().ok_or(Flaw::Unreadable)?;
            Ok(Amount { value: finite(value * size)?, basis })
        }
        _ => Err(Flaw::Unreadable),
    }
}

fn per(failures: f64, length: Amount) -> Result<Amount, Flaw> {
    if length.value == 0.0 {
        return Err(Flaw::Zero);
    }
    Ok(Amount { value: finite(failures / length.value)?, ..length })
}

fn rate(text: &str) -> Result<Amount, Flaw> {
    let mut tokens = unit::tokens(text, false);
    // "в год" is Russian: Ukrainians say "на годину".
    if text.to_lowercase().trim_end_matches('.').ends_with(" в год") {
        tokens.pop();
        tokens.push(Token::Word(Word::Year));
    }
    let hours = |value| Amount { value, basis: Basis::Hours };
    let (failures, unit) = match &tokens[..] {
        [Token::Word(Word::Mtbf), time @ ..] | [time @ .., Token::Word(Word::Mtbf)] => {
            return per(1.0, time_of(time)?);
        }
        [Token::Number(number), Token::Percent, unit @ ..] => (value_of(number)? / 100.0, unit),
        [Token::Number(number), Token::Word(Word::Ppm), unit @ ..] => (value_of(number)? / 1e6, unit),
        [Token::Number(number), unit @ ..] => (value_of(number)?, unit),
        _ => return Err(Flaw::Unreadable),
    };
    let unit = match unit {
        [Token::Number(Number { value: 1.0, .. }), per @ ..] if per.len() > 1 => per,
        unit => unit,
    };
    match unit {
        [] => Err(Flaw::NoUnit),
        [Token::Word(Word::Fit)] => per(failures, hours(1e9)),
        [Token::Word(Word::Fpmh)] => per(failures, hours(1e6)),
        [Token::Word(Word::Per), Token::Number(number), unit @ ..] => {
            let number = Token::Number(Number { value: unit::lost_exponent(number.value), ..*number });
            per(failures, length(&[&[number], unit].concat())?)
        }
        [Token::Word(Word::Per), unit @ ..] => per(failures, length(unit)?),
        [unit @ Token::Word(_), Token::Inverse] => per(failures, length(&[*unit])?),
        _ => Err(Flaw::Unreadable),
    }
}

fn time_of(tokens: &[Token]) -> Result<Amount, Flaw> {
    if matches!(tokens.first(), Some(Token::Number(_))) { length(tokens) } else { Err(Flaw::Unreadable) }
}

/// The hours in `100000h` or `15 years`.
pub fn parse_time(text: &str) -> Result<f64, Message> {
    let time = Quantity::from(text).time();
    let hours =
        time.and_then(|time| (time.basis == Basis::Hours).then_some(time.value).ok_or(Flaw::Unreadable));
    hours.map_err(|flaw| flaw.describe("time", text))
}

impl Quantity {
    /// `200 FIT`, `7.2 per 10^6 h`, `1,5·10⁻⁶ 1/ч`, `0.3/year`, `1 in 10 years`, `MTBF 5000 h`.
    pub fn rate(&self) -> Result<Amount, Flaw> {
        rate(&self.written)
    }

    /// `8 760 h`, `5 years`, `2000 cycles`.
    pub fn time(&self) -> Result<Amount, Flaw> {
        time_of(&unit::tokens(&self.written, false))
    }

    /// The rate of a mean time between failures.
    pub fn inverse_time(&self) -> Result<Amount, Flaw> {
        per(1.0, self.time()?)
    }

    /// `0.4`, `40%`, `2/5` or `120 ppm`, from 0 to 1.
    pub fn share(&self) -> Result<f64, Flaw> {
        let share = match &unit::tokens(&self.written, false)[..] {
            // As thousands these would be far above 1.
            [Token::Number(number)] => value_of(&Number { is_ambiguous: false, ..*number })?,
            [Token::Number(number), Token::Percent] => {
                value_of(&Number { is_ambiguous: false, ..*number })? / 100.0
            }
            [Token::Number(number), Token::Word(Word::Ppm)] => value_of(number)? / 1e6,
            [Token::Number(part), Token::Word(Word::Per), Token::Number(whole)] if whole.is_ambiguous => {
                value_of(part)? / (whole.value * 1000.0).round()
            }
            [Token::Number(part), Token::Word(Word::Per), Token::Number(whole)] => {
                value_of(part)? / value_of(whole)?
            }
            _ => return Err(Flaw::Unreadable),
        };
        match finite(share)? {
            ..0.0 => Err(Flaw::Negative),
            // A formula's rounding may leave a whole a hair above 1.
            ..=1.000_000_000_001 => Ok(share.min(1.0)),
            _ => Err(Flaw::AboveOne),
        }
    }

    /// A number with no unit, from 0.
    pub fn number(&self) -> Result<f64, Flaw> {
        match &unit::tokens(&self.written, false)[..] {
            [Token::Number(number)] => value_of(number),
            _ => Err(Flaw::Unreadable),
        }
    }

    /// What one step of the last written digit is worth, which tells how far the figure may be rounded.
    pub fn resolution(&self) -> Option<f64> {
        match &unit::tokens(&self.written, false)[..] {
            [Token::Number(number)] => Some(number.resolution),
            [Token::Number(number), Token::Percent] => Some(number.resolution / 100.0),
            _ => None,
        }
    }

    /// Whether it is a number and nothing else.
    pub fn is_bare(&self) -> bool {
        matches!(unit::tokens(&self.written, false)[..], [Token::Number(_)])
    }

    /// Gives a bare number the unit that its column or a flag states.
    pub fn supply(&mut self, unit: Unit) {
        if self.is_bare() {
            self.written = format!("{} {unit}", self.written).into();
        }
    }
}

impl From<&str> for Quantity {
    fn from(text: &str) -> Self {
        Self { written: text.trim().into(), place: Place::default() }
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.written == other.written
    }
}

impl JsonSchema for Quantity {
    fn schema_name() -> Cow<'static, str> {
        "Quantity".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "description": "A number with its unit: 200 FIT, 8760 h, 40%.", "type": ["number", "string"] })
    }
}
