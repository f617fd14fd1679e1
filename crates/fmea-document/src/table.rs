//! A table with its columns, cells and values.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

use fmea_locale::Catalogue;

use crate::{Alarm, Formula, Rows, Steps};

#[derive(Default)]
pub struct Table {
    pub columns: Vec<Column>,
    /// Each has a cell for every column.
    pub rows: Rows,
    /// The header ends with a row of the columns' numbers.
    pub is_numbered: bool,
    /// The form itself, which fills the width of the page and is ruled all over. Other tables take the
    /// width that they need.
    pub is_worksheet: bool,
    /// A plain list to sort and filter, with no groups, merged cells or formulas. Where it is all that
    /// a sheet of a workbook holds, it gets a filter, and its titles are the first row.
    pub is_listing: bool,
    /// One row with the main numbers of a document, which a web page shows in large type.
    pub is_summary: bool,
}

#[derive(Clone, Default)]
pub struct Column {
    pub title: String,
    /// A title above it, which neighbours with the same one share.
    pub group: String,
    /// About so many characters would suit it. On a page, the columns share the width in this proportion.
    pub width: f64,
    pub align: Align,
    /// The ratings that may be entered.
    pub steps: Option<Steps>,
    /// How a workbook computes the column.
    pub formula: Option<Formula>,
    /// What gives its cells their tone, so that a workbook can keep the colours live.
    pub alarm: Option<Alarm>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Align {
    #[default]
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub value: Value,
    pub tone: Tone,
    /// The cell is one with the cell above it, and holds the same.
    pub continues: bool,
    /// A rating that an open action is expected to bring. It is set in italics.
    pub is_forecast: bool,
}

impl Cell {
    pub fn plain(value: impl Into<Value>) -> Self {
        Self::toned(value, Tone::Plain)
    }

    pub fn toned(value: impl Into<Value>, tone: Tone) -> Self {
        Self { value: value.into(), tone, ..Self::default() }
    }
}

/// An alarm is also bold, for readers who do not see its colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tone {
    #[default]
    Plain,
    Calm,
    Caution,
    Alarm,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value {
    #[default]
    Empty,
    Number(f64),
    /// A rate or a probability, which is shown with three digits and stored with all.
    Rounded(f64),
    /// A fraction, which is shown in per cent.
    Share(f64),
    Text(Arc<str>),
}

impl<T: Deref<Target = str> + Into<Arc<str>>> From<T> for Value {
    fn from(text: T) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.into()) }
    }
}

/// A number stays a number, unless that would change how it is written, as with "007".
pub fn plain_number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite() && fmea_locale::format_number(*number) == text)
}

impl Value {
    /// A user's cell. One with a point stays text, since it may be an ID such as 1.2.
    pub fn of_own(text: &(impl Deref<Target = str> + Clone + Into<Self>)) -> Self {
        plain_number(text)
            .filter(|number| number.fract() == 0.0)
            .map_or_else(|| text.clone().into(), Self::Number)
    }

    pub fn of_number(number: Option<f64>) -> Self {
        number.map_or(Self::Empty, Self::Number)
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Rounded(number) | Self::Share(number) => Some(*number),
            Self::Empty | Self::Text(_) => None,
        }
    }

    pub fn show(&self, words: &Catalogue) -> Cow<'_, str> {
        match self {
            Self::Empty => "".into(),
            Self::Number(number) => words.number(*number).into(),
            Self::Rounded(figure) => words.rounded(*figure).into(),
            Self::Share(share) => words.exact_percent(*share).into(),
            Self::Text(text) => Cow::Borrowed(text),
        }
    }
}

impl Tone {
    /// The fill and the colour of the text, as RGB.
    pub fn colours(self) -> Option<(u32, u32)> {
        match self {
            Self::Plain => None,
            Self::Calm => Some((0xDDF0E3, 0x14532D)),
            Self::Caution => Some((0xFDF0CC, 0x6B4A00)),
            Self::Alarm => Some((0xF6C9C3, 0x7A140A)),
        }
    }
}

impl Table {
    /// The number of rows that a cell covers from here down, itself among them.
    pub fn span(&self, row: usize, column: usize) -> usize {
        1 + self.rows[row + 1..].iter().take_while(|below| below[column].continues).count()
    }

    /// The runs of columns under one group title. A column without a group is a run of its own.
    pub fn groups(&self) -> impl Iterator<Item = &[Column]> {
        self.columns.chunk_by(|a, b| !a.group.is_empty() && a.group == b.group)
    }

    /// For a header of one row: a title that says little by itself gets its group's.
    pub fn flat_titles(&self) -> Vec<String> {
        let title = |column: &Column| {
            let is_vague = column.title.chars().count() <= 8
                || self.columns.iter().filter(|other| other.title == column.title).count() > 1;
            if is_vague && !column.group.is_empty() {
                format!("{}: {}", column.group, column.title)
            } else {
                column.title.clone()
            }
        };
        self.columns.iter().map(title).collect()
    }

    pub fn has_groups(&self) -> bool {
        self.columns.iter().any(|column| !column.group.is_empty())
    }
}
