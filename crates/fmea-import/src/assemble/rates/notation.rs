//! Writes each figure so that it reads by itself: with its unit, its percent sign and a plain decimal mark.

use fmea_model::quantity::{Flaw, Quantity, Unit};
use fmea_model::{Field, Text};
use foldhash::HashMap;

use super::super::line::Line;
use super::Assumed;
use super::marks::{doubtful_mark, is_ukrainian, numeral, shown_mark};
use crate::cell::all_digits;
use crate::grid::{Value, Workbook};
use crate::layout::{Column, Table};
use crate::vocabulary::{self, RateWords};
use crate::{DecimalMark, Shares, Writing};

/// What a column's title and values say of its bare numbers.
#[derive(Clone, Copy, Default)]
struct Style {
    unit: Option<Unit>,
    /// The exponent in a title that has no unit of time.
    factor: Option<i32>,
    /// The title of a time has a factor, so its numbers are not plain hours.
    is_unclear: bool,
    has_percent_sign: bool,
    is_in_percent: bool,
}

pub(super) struct Notation {
    writing: Writing,
    styles: HashMap<u16, Style>,
    /// The unit of the rates that a note above the table gives.
    stated_unit: Option<Unit>,
    has_hourly_rates: bool,
    decimal_mark: Option<char>,
    /// The titles are in a language that sets thousands apart with a point.
    may_group_with_points: bool,
    is_ukrainian: Option<bool>,
}

fn is_time(field: Field) -> bool {
    matches!(field, Field::Mtbf | Field::WeibullScale | Field::Age | Field::Time | Field::Mttr)
}

fn is_rate(field: Field) -> bool {
    matches!(field, Field::Rate | Field::ModeRate | Field::FailureClass)
}

fn is_share(field: Field) -> bool {
    use Field::{Coverage, EffectProbability, LatentCoverage, Probability, SafeShare, Share};
    matches!(field, Share | EffectProbability | Probability | SafeShare | Coverage | LatentCoverage)
}

fn style<'a>(table: &Table, column: &Column, field: Field, values: impl Iterator<Item = &'a Value>) -> Style {
    let title = &column.title;
    if !is_share(field) {
        let unit = title.unit(if is_time(field) { Unit::of_time } else { Unit::of_rate });
        let factor = Unit::factor_in(&title.text).or_else(|| Unit::factor_in(&title.group));
        return Style {
            unit,
            factor: factor.filter(|_| is_rate(field)),
            is_unclear: factor.is_some(),
            has_percent_sign: title.text.contains('%'),
            ..Style::default()
        };
    }
    let bare = values.filter(|value| !matches!(value, Value::Percent(_)) && !value.text().ends_with('%'));
    let numbers: Vec<f64> = bare.filter_map(Value::number).filter(|number| *number > 0.0).collect();
    let has_percent_sign = [&title.text, &title.group].iter().any(|text| {
        text.contains(['%', '％'])
            || ["percent", "процент", "відсот", "prozent"]
                .iter()
                .any(|stem| text.to_lowercase().contains(stem))
    });
    let is_in_percent = match field {
        // Small probabilities are usual, whether in percent or not.
        Field::Probability => has_percent_sign,
        _ if has_percent_sign => numbers.iter().any(|number| *number > 1.0),
        Field::Share => table.arithmetic.is_in_percent,
        Field::EffectProbability => false,
        _ => numbers.iter().all(|number| (10.0..=100.0).contains(number)),
    };
    let factor = Unit::factor_in(&title.text).filter(|_| field == Field::Probability);
    Style { has_percent_sign, is_in_percent, factor, ..Style::default() }
}

impl Notation {
    pub(super) fn of(workbook: &Workbook, parts: &[Table], writing: Writing) -> Self {
        let (table, rows) = (&parts[0], || parts.iter().flat_map(|part| part.data_rows(workbook)));
        let values = |index: u16| rows().filter_map(move |row| Some(&row.get(index)?.value));
        let figure_columns = || {
            let roles = table.columns.iter().filter_map(|column| Some((column, column.role?)));
            roles.filter(|(_, field)| field.is_figure() || is_rate(*field))
        };
        let styles: HashMap<u16, Style> = figure_columns()
            .map(|(column, field)| (column.index, style(table, column, field, values(column.index))))
            .collect();
        let mut marks = figure_columns()
            .flat_map(|(column, _)| values(column.index))
            .filter_map(|value| shown_mark(value.as_str()?));
        let given = writing.decimal_mark.map(|mark| if mark == DecimalMark::Comma { ',' } else { '.' });
        let decimal_mark = given.or_else(|| marks.next().filter(|first| marks.all(|mark| mark == *first)));
        let titles = table.columns.iter().flat_map(|column| [&*column.title.text, &*column.title.group]);
        let language = vocabulary::language_of(&titles.clone().collect::<Vec<_>>().join("\n"));
        let may_group_with_points = matches!(language, Some("de" | "fr" | "es" | "pt" | "pl"));
        let cells = rows().flat_map(|row| &row.cells).filter_map(|cell| cell.value.as_str());
        let is_ukrainian = is_ukrainian(titles.clone()).or_else(|| is_ukrainian(titles.chain(cells)));
        let is_hourly =
            |unit: Unit| is_ukrainian.map_or(unit, |is_so| unit.in_ukrainian(is_so)).is_in_hours();
        let laws = figure_columns().filter(|(_, field)| field.is_law() && !is_share(*field));
        let units = laws.flat_map(|(column, field)| {
            let of = if is_time(field) { Unit::of_time } else { Unit::of_rate };
            let in_cells = values(column.index).filter_map(move |value| {
                let text = value.prose()?;
                of(text.split_once(' ').map_or(&text[numeral(text).len()..], |(_, unit)| unit))
            });
            styles[&column.index].unit.into_iter().chain(in_cells)
        });
        let in_column = table.columns_of(Field::RateUnit).flat_map(|column| values(column.index));
        let mut units = units.chain(in_column.filter_map(|value| Unit::of_rate(value.as_str()?))).peekable();
        let has_hourly_rates = if units.peek().is_some() {
            units.all(is_hourly)
        } else {
            writing.rate_unit.is_some_and(Unit::is_in_hours)
        };
        drop(units);
        Self {
            writing,
            may_group_with_points,
            styles,
            stated_unit: None,
            has_hourly_rates,
            decimal_mark,
            is_ukrainian,
        }
    }

    pub(super) fn take_stated_unit(&mut self, unit: Option<Unit>) {
        let unit = unit.filter(|_| self.writing.rate_unit.is_none());
        self.stated_unit = self.stated_unit.or(unit);
        self.has_hourly_rates |=
            unit.is_some_and(Unit::is_in_hours) && self.styles.values().all(|style| style.unit.is_none());
    }

    /// `None` for a blank.
    pub(super) fn figure(
        &self,
        line: &Line<'_>,
        field: Field,
        column: u16,
        assumed: &mut Assumed,
    ) -> Option<Quantity> {
        // A β that is left out is 1, which a dash may not mean.
        let is_blank = |value: &Value| {
            RateWords::get().is_blank(value)
                && (field != Field::EffectProbability || *value == Value::Deleted)
        };
        let cell = line.at(column).filter(|cell| !is_blank(&cell.value))?;
        let written: Text = match &cell.value {
            Value::Number(number) if is_share(field) || field == Field::Criticality => plain(*number).into(),
            Value::Number(number) => all_digits(*number).into(),
            Value::Percent(share) => format!("{}%", plain(share * 100.0)).into(),
            other => other.text(),
        };
        let mut figure = Quantity { written, place: line.place(cell) };
        if field == Field::Source {
            return Some(figure);
        }
        let (mut style, at) = (self.styles.get(&column).copied().unwrap_or_default(), Some(column));
        let given = if is_time(field) {
            self.writing.time_unit
        } else {
            self.writing.rate_unit.filter(|_| is_rate(field))
        };
        style.unit = style.unit.map(|unit| given.filter(|_| unit.is_year_or_hour()).unwrap_or(unit));
        // A unit such as FIT says all that the title's power of ten does.
        style.factor.take_if(|_| given.is_some_and(Unit::has_multiple));
        if cell.value.as_str().is_some() && !is_share(field) {
            self.settle_mark(&mut figure, assumed);
        }
        if figure.is_bare() && is_share(field) {
            if let Some(shares) = self.writing.shares.filter(|_| {
                !matches!(field, Field::EffectProbability | Field::Probability) || style.has_percent_sign
            }) {
                if shares == Shares::Percent {
                    figure.written = format!("{}%", figure.written).into();
                }
            } else if style.is_in_percent {
                assumed.note("assume-percent", at, |message| message.with("text", &figure.written));
                figure.written = format!("{}%", figure.written).into();
            } else if style.has_percent_sign && figure.number() != Ok(0.0) {
                assumed.note("assume-fraction", at, |message| message.with("text", &figure.written));
            }
        }
        if is_time(field) {
            let beside = line.get(Field::TimeUnit).and_then(|cell| Unit::of_time(cell.value.as_str()?));
            beside
                .filter(|_| field == Field::Time || style.unit.is_none())
                .or(style.unit)
                .inspect(|unit| figure.supply(*unit));
            if matches!(field, Field::Time | Field::Mttr) && !style.is_unclear {
                self.take_as_hours(&mut figure, at, assumed);
            }
        } else if is_rate(field) {
            let beside = line.get(Field::RateUnit).map(|cell| Unit::of_rate(&cell.value.text()));
            if let Some((number, unit)) = figure.written.strip_suffix('%').zip(style.unit) {
                // The unit of "% per year" has the hundred in it.
                figure.written =
                    format!("{number}{} {unit}", if style.has_percent_sign { "" } else { "%" }).into();
            }
            beside.unwrap_or(style.unit).inspect(|unit| figure.supply(*unit));
            if let Some(unit) =
                self.stated_unit.filter(|_| figure.is_bare() && beside.is_none() && style.factor.is_none())
            {
                assumed.note("assume-stated-unit", at, |message| message.with("unit", unit.to_string()));
                figure.supply(unit);
            }
        }
        if let Some((power, number)) = style.factor.filter(|_| figure.is_bare()).zip(figure.number().ok()) {
            assumed.note("assume-factor", at, |message| message.with("power", power.to_string()));
            figure.written = plain(number / 10f64.powi(power)).into();
        }
        self.settle_year_or_hour(&mut figure, assumed);
        Some(figure)
    }

    /// For a time in the title block.
    pub(super) fn settle_time(&self, time: &mut Quantity, label: &str, assumed: &mut Assumed) {
        self.settle_mark(time, assumed);
        Unit::of_time(label).inspect(|unit| time.supply(*unit));
        self.take_as_hours(time, time.place.column, assumed);
        self.settle_year_or_hour(time, assumed);
    }

    fn take_as_hours(&self, time: &mut Quantity, column: Option<u16>, assumed: &mut Assumed) {
        self.writing.time_unit.inspect(|unit| time.supply(*unit));
        if self.has_hourly_rates && time.is_bare() {
            assumed.note("assume-hours", column.or(Some(0)), |message| message.with("text", &time.written));
            time.written = format!("{} h", time.written).into();
        }
    }

    fn settle_mark(&self, figure: &mut Quantity, assumed: &mut Assumed) {
        let Some(mark) = doubtful_mark(&figure.written) else { return };
        let text = figure.written.clone();
        let is_decimal = match self.decimal_mark {
            None if mark == ',' => return,
            // With a comma it is a question to the user too.
            None if self.may_group_with_points => return figure.written = text.replacen('.', ",", 1).into(),
            None => true,
            Some('.') if mark == '.' => return,
            Some(decimal) => decimal == mark,
        };
        figure.written = text.replacen(mark, if is_decimal { "." } else { "" }, 1).into();
        let id = if is_decimal { "assume-decimal-mark" } else { "assume-thousands-mark" };
        if self.writing.decimal_mark.is_none() {
            assumed.note(id, None, |message| message.with("text", &text));
        }
    }

    fn settle_year_or_hour(&self, figure: &mut Quantity, assumed: &mut Assumed) {
        let Some(is_ukrainian) = self.is_ukrainian.filter(|_| !figure.written.is_ascii()) else { return };
        if [figure.rate(), figure.time()].contains(&Err(Flaw::AmbiguousUnit)) {
            let text = figure.written.to_lowercase().replace("год.", "год");
            figure.written = text.replace("год", if is_ukrainian { "h" } else { "year" }).into();
            assumed.note(
                if is_ukrainian { "assume-ukrainian-hour" } else { "assume-russian-year" },
                None,
                |message| message,
            );
        }
    }
}

/// With the 15 digits that a spreadsheet keeps, and none of the noise beyond them.
pub(super) fn plain(number: f64) -> String {
    let rounded: f64 = format!("{number:.14e}").parse().unwrap_or(number);
    if rounded == 0.0 || rounded.abs() >= 1e-4 { rounded.to_string() } else { format!("{rounded:e}") }
}
