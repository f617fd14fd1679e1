//! Where things were read: places in a worksheet or a file, and the roles of columns.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumIter, EnumString, IntoStaticStr};

use crate::{Axis, Text};

/// What a worksheet's column, or a key of the study file, holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, EnumString, IntoStaticStr, EnumIter)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Field {
    Id,
    Item,
    Function,
    Requirement,
    Mode,
    Effect,
    LocalEffect,
    NextEffect,
    HigherFunction,
    Severity,
    Cause,
    Mechanism,
    Element,
    ElementFunction,
    Prevention,
    Occurrence,
    DetectionControl,
    Detection,
    Compensation,
    Rpn,
    Priority,
    Action,
    Owner,
    Due,
    Status,
    Taken,
    Completed,
    NewSeverity,
    NewOccurrence,
    NewDetection,
    NewRpn,
    NewPriority,
    Rate,
    /// λ·α, which is used only where the sheet lacks one of the two.
    ModeRate,
    Mtbf,
    WeibullScale,
    WeibullShape,
    Age,
    Probability,
    Quantity,
    Share,
    EffectProbability,
    Time,
    Mttr,
    Criticality,
    RateUnit,
    TimeUnit,
    Source,
    Phase,
    /// What tells a component from others of its name, such as R12.
    Designator,
    PartType,
    Symptom,
    SafetyFunction,
    FailureClass,
    SafetyRelated,
    Violates,
    SecondFault,
    SafeShare,
    Detected,
    SafetyMechanism,
    Coverage,
    LatentMechanism,
    LatentCoverage,
}

impl Field {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn rating(axis: Axis) -> Self {
        match axis {
            Axis::Severity => Self::Severity,
            Axis::Occurrence => Self::Occurrence,
            Axis::Detection => Self::Detection,
        }
    }

    /// Whether its column says how often something fails.
    pub fn is_law(self) -> bool {
        matches!(self, Self::Rate | Self::ModeRate | Self::Mtbf | Self::WeibullScale | Self::Probability)
    }

    /// Whether its column holds numbers for the reliability arithmetic.
    pub fn is_figure(self) -> bool {
        (Self::Rate..=Self::Criticality).contains(&self)
            || matches!(self, Self::SafeShare | Self::Coverage | Self::LatentCoverage)
    }

    /// Whether its column says what a mode does to a safety function.
    pub fn is_safety(self) -> bool {
        (Self::FailureClass..=Self::LatentCoverage).contains(&self)
    }

    /// The same column in the second set of ratings.
    pub fn revised(self) -> Self {
        match self {
            Self::Severity => Self::NewSeverity,
            Self::Occurrence => Self::NewOccurrence,
            Self::Detection => Self::NewDetection,
            Self::Rpn => Self::NewRpn,
            Self::Priority => Self::NewPriority,
            other => other,
        }
    }

    pub fn label(self) -> Message {
        Message::new(format!("field-{}", self.name()))
    }
}

impl From<Field> for Argument {
    fn from(field: Field) -> Self {
        field.label().into()
    }
}

/// Where a part of the study was read. It serves findings and is not saved.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// An index into `Study::sheets`; `None` in a study file, where rows are lines.
    pub sheet: Option<u16>,
    pub row: u32,
    pub hidden: bool,
    pub spots: Vec<Spot>,
}

/// The cell of one field. Rows count from 1, columns from 0.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub field: Field,
    pub row: u32,
    pub column: u16,
}

/// A row or a cell of a worksheet, or a line and column of a text file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place {
    pub sheet: Option<u16>,
    /// 0 where the place is the whole file.
    pub row: u32,
    pub column: Option<u16>,
    /// What stands there, or should.
    pub field: Option<Field>,
}

impl Origin {
    pub fn place(&self) -> Place {
        Place { sheet: self.sheet, row: self.row, column: None, field: None }
    }

    /// The cell of the first of `fields` that the source has, or else the row.
    pub fn place_of(&self, fields: &[Field]) -> Place {
        let spot = fields.iter().find_map(|field| self.spots.iter().find(|spot| spot.field == *field));
        match spot {
            Some(spot) => {
                Place { sheet: self.sheet, row: spot.row, column: Some(spot.column), field: Some(spot.field) }
            }
            None => Place { field: fields.first().copied(), ..self.place() },
        }
    }

    /// False for a worksheet with no such column, which cannot be blamed for leaving it empty.
    pub fn can_hold(&self, field: Field) -> bool {
        self.sheet.is_none() || self.has(field)
    }

    pub fn has(&self, field: Field) -> bool {
        self.spots.iter().any(|spot| spot.field == field)
    }
}

impl Place {
    /// A line and a column of a text, both from 1.
    pub(crate) fn in_text(line: u32, column: u32) -> Self {
        let column = column.saturating_sub(1).min(u16::MAX.into()) as u16;
        Self { sheet: None, row: line, column: Some(column), field: None }
    }

    /// The spreadsheet name of the cell, such as `I9`.
    pub fn cell(self) -> Option<String> {
        self.sheet.and(self.column).map(|column| format!("{}{}", column_letters(column), self.row))
    }

    /// The place in words, without its sheet.
    pub fn describe(self) -> Argument {
        match (self.cell(), self.sheet, self.column) {
            (Some(cell), ..) => cell.into(),
            _ if self.row == 0 => Message::new("place-study").into(),
            (_, Some(_), _) => Message::new("place-row").with("row", self.row).into(),
            (_, None, None) => Message::new("place-line").with("line", self.row).into(),
            (_, None, Some(column)) => {
                let line = Message::new("place-line-column").with("line", self.row);
                line.with("column", u32::from(column) + 1).into()
            }
        }
    }
}

/// `A` for column 0, `AA` for column 26.
pub fn column_letters(column: u16) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

/// How a worksheet was read: everything that was assumed on the way to the study.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub format: Option<Message>,
    pub tables: Vec<TableReading>,
    /// Each with a hint that names the flag which overrides it.
    pub assumptions: Vec<Message>,
}

#[derive(Clone, Debug)]
pub struct TableReading {
    pub sheet: u16,
    /// The first and the last row of the header; `None` where the table continues the one before it.
    pub header: Option<(u32, u32)>,
    pub columns: Vec<ColumnReading>,
}

#[derive(Clone, Debug)]
pub struct ColumnReading {
    pub index: u16,
    pub title: Text,
    pub role: Option<Field>,
}

/// The top of a sheet, as its author sees it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct SheetSample {
    pub name: Text,
    pub rows: Vec<RowSample>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RowSample {
    pub number: u32,
    /// From column A. A merged text stands only in its first cell.
    pub cells: Vec<Text>,
}
