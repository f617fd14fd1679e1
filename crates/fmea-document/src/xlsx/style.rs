//! The formats of cells.

use fmea_locale::format_number;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder};

use crate::office::{FONT, GREY, HEADER_FILL, LABEL_FILL, NAVY, RULE};
use crate::{Align, Tone, Value};

/// The size of the type in tables, in points.
const SIZE: f64 = 9.0;
/// On a screen, Excel sets text this much wider than on paper.
const SPREAD: f64 = 1.08;
/// The room for one em of a table's text, and for one of its lines, in points.
pub(super) const EM: f64 = SIZE * SPREAD;
pub(super) const LINE: f64 = 12.0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Style {
    Title,
    Heading,
    Subheading,
    Paragraph,
    Note,
    Label,
    Field,
    /// A box for the pen, with its caption in a corner.
    SignBox,
    Header,
    UprightHeader,
    ColumnNumber,
    Cell {
        align: Align,
        tone: Tone,
        is_forecast: bool,
        digits: Digits,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Digits {
    General,
    Decimals(usize),
    Exponent,
    Percent(usize),
}

impl Digits {
    /// As many digits as the other formats show.
    pub(super) fn of(value: &Value) -> Self {
        let decimals = |number: f64| format_number(number).split_once('.').map_or(0, |(_, rest)| rest.len());
        match *value {
            Value::Rounded(0.0) => Self::General,
            Value::Rounded(figure) if (1e-3..1e6).contains(&figure.abs()) => {
                let rounded: f64 = format!("{figure:.2e}").parse().unwrap_or(figure);
                // A probability that is not certain must not look so.
                Self::Decimals(decimals(if rounded == 1.0 && figure < 1.0 { figure } else { rounded }))
            }
            Value::Rounded(_) => Self::Exponent,
            Value::Share(share) if share != 0.0 && share.abs() < 1e-6 => Self::Exponent,
            Value::Share(share) => Self::Percent(decimals(share * 100.0)),
            _ => Self::General,
        }
    }

    fn code(self) -> Option<String> {
        let fixed = |decimals: usize| format!("{:.decimals$}", 0.0);
        match self {
            Self::General => None,
            Self::Decimals(decimals) => Some(fixed(decimals)),
            Self::Exponent => Some("0.00E+00".to_owned()),
            Self::Percent(decimals) => Some(fixed(decimals) + "%"),
        }
    }
}

impl Style {
    fn size(self) -> f64 {
        match self {
            Self::Title => 14.0,
            Self::Heading => 12.0,
            Self::Subheading | Self::Paragraph => 10.0,
            Self::Note | Self::ColumnNumber => 8.0,
            Self::SignBox => 7.0,
            _ => SIZE,
        }
    }

    pub(super) fn is_bold(self) -> bool {
        matches!(self, Self::Title | Self::Heading | Self::Subheading | Self::Header | Self::UprightHeader)
    }

    pub(super) fn em(self) -> f64 {
        self.size() * SPREAD
    }

    pub(super) fn line(self) -> f64 {
        self.size() * LINE / SIZE
    }

    pub(super) fn format(self) -> Format {
        let base = Format::new().set_font_name(FONT).set_font_size(self.size()).set_text_wrap();
        let base = if self.is_bold() { base.set_bold() } else { base };
        let top = base.clone().set_align(FormatAlign::Top).set_align(FormatAlign::Left);
        let ruled = top.clone().set_border(FormatBorder::Thin).set_border_color(RULE);
        let header = ruled.clone().set_background_color(HEADER_FILL).set_font_color(NAVY);
        let header = header.set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter);
        match self {
            Self::Title => base.set_font_color(NAVY).set_align(FormatAlign::VerticalCenter),
            Self::Heading | Self::Subheading => top.set_font_color(NAVY),
            Self::Paragraph => top,
            Self::Note => top.set_font_color(GREY),
            Self::Label => ruled.set_font_color(GREY).set_background_color(LABEL_FILL),
            Self::Field => ruled,
            Self::SignBox => ruled.set_font_color(GREY),
            Self::Header | Self::ColumnNumber => header,
            Self::UprightHeader => header.set_rotation(90),
            Self::Cell { align, tone, is_forecast, digits } => {
                let format = cell(ruled, align, tone, digits);
                if is_forecast { format.set_italic() } else { format }
            }
        }
    }
}

fn cell(base: Format, align: Align, tone: Tone, digits: Digits) -> Format {
    let format = toned(base, tone).set_align(match align {
        Align::Left => FormatAlign::Left,
        Align::Centre => FormatAlign::Center,
        Align::Right => FormatAlign::Right,
    });
    match digits.code() {
        Some(code) => format.set_num_format(code),
        None => format,
    }
}

/// A listing has no rules of its own: the sheet's grid stays right when rows are sorted or added.
pub(super) fn listing_cell(align: Align, tone: Tone, digits: Digits) -> Format {
    cell(Style::Paragraph.format(), align, tone, digits)
}

pub(super) fn listing_header() -> Format {
    Style::Subheading.format().set_background_color(NAVY).set_font_color(0xFFFFFF)
}

pub(super) fn toned(format: Format, tone: Tone) -> Format {
    let Some((fill, ink)) = tone.colours() else { return format };
    let format = format.set_background_color(fill).set_font_color(ink);
    if tone == Tone::Alarm { format.set_bold() } else { format }
}
