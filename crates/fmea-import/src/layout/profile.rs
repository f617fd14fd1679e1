//! What each column's title says and what its values look like.

use fmea_model::words;

use super::header::{Header, Repeats, Title, is_numbering};
use crate::grid::{Row, Value};
use crate::vocabulary::{Concept, Meaning, Sign, Values};
use crate::{Options, cell};

const SAMPLE: usize = 240;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Empty,
    Numbers,
    /// Words, letters or classes of a scale.
    Grades,
    Prose,
}

pub(super) struct Profile {
    pub(super) index: u16,
    pub(super) title: Title,
    pub(super) meaning: Meaning,
    pub(super) kind: Kind,
    pub(super) is_empty: bool,
    /// The values in a sample of the rows.
    pub(super) sample: Vec<Option<Value>>,
    pub(super) numbers: Vec<Option<f64>>,
    /// An empty, untitled column lies between it and the start of the table.
    pub(super) is_apart: bool,
}

impl Profile {
    pub(super) fn texts(&self) -> impl Iterator<Item = &str> {
        self.sample.iter().flatten().filter_map(Value::as_str)
    }

    pub(super) fn mean_length(&self) -> f32 {
        let (count, length) =
            self.texts().fold((0, 0), |(count, length), text| (count + 1, length + text.chars().count()));
        length as f32 / count.max(1) as f32
    }

    /// 1, 2, 3… or the reverse, as in a legend.
    pub(super) fn is_sequence(&self) -> bool {
        let numbers: Vec<f64> = self.numbers.iter().flatten().copied().collect();
        numbers.len() >= 3
            && [1.0, -1.0].iter().any(|step| numbers.windows(2).all(|pair| pair[1] - pair[0] == *step))
    }
}

pub(super) fn of_columns(body: &[Row], header: &Header, rows: &[Row], options: &Options) -> Vec<Profile> {
    let mut titles = header.titles(rows);
    let mut is_used = vec![false; crate::limits::MOST_COLUMNS];
    body.iter().flat_map(|row| &row.cells).for_each(|cell| is_used[usize::from(cell.column)] = true);
    for (index, _) in (0..).zip(&is_used).filter(|(_, is_used)| **is_used) {
        titles.entry(index).or_default();
    }
    let sample = sample(body, &Repeats::of(&rows[header.rows.clone()]));
    let (mut profiles, mut is_apart) = (Vec::<Profile>::new(), false);
    for (index, title) in titles {
        let previous = profiles.last();
        let has_begun = profiles.iter().take(8).filter(|profile| profile.kind != Kind::Empty).count() >= 3;
        is_apart |= has_begun && previous.is_some_and(|previous| previous.index + 1 < index);
        let values: Vec<Option<Value>> =
            sample.iter().map(|row| row.get(index).map(|cell| cell.value.clone())).collect();
        let number = |value: &Value| value.number().or_else(|| cell::annotated_number(value.as_str()?));
        let numbers = values.iter().map(|value| value.as_ref().and_then(number)).collect();
        let (meaning, kind, is_empty) =
            (meaning(&title), kind(&values, options), !is_used[usize::from(index)]);
        profiles.push(Profile { index, title, meaning, kind, is_empty, sample: values, numbers, is_apart });
    }
    // A legend beside the table has titles too, but no roles.
    let counting: Vec<bool> = profiles
        .iter()
        .filter(|profile| profile.is_apart && profile.kind == Kind::Numbers)
        .map(Profile::is_sequence)
        .collect();
    if counting.contains(&true) && !counting.contains(&false) {
        profiles
            .iter_mut()
            .filter(|profile| profile.is_apart)
            .for_each(|profile| profile.meaning = Meaning::default());
    }
    profiles
}

/// Rows from all over the table, without those of a legend or of signatures below it.
fn sample<'a>(body: &'a [Row], repeats: &Repeats) -> Vec<&'a Row> {
    let is_heading = |row: &Row| {
        let first = row.own_cells().next().and_then(|cell| cell.value.as_str()).unwrap_or_default();
        row.after_gap && (Values::get().is_footer(first) || super::body::is_legend_heading(row))
    };
    let end = body.iter().skip(1).position(is_heading).map_or(body.len(), |at| at + 1);
    // Runs of rows, so that a blank cell can be filled from the row above it.
    const RUN: usize = 20;
    let runs = body[..end].chunks(RUN).step_by(end.div_ceil(SAMPLE).max(1));
    runs.flatten().filter(|row| row.cells.len() > 1 && !is_numbering(row) && !repeats.is_exact(row)).collect()
}

fn meaning(title: &Title) -> Meaning {
    let mut meaning = Meaning::of(&title.text);
    if title.group.is_empty() {
        return meaning;
    }
    let joined = Meaning::of(&format!("{} {}", title.group, title.text));
    meaning.is_revised |= joined.is_revised;
    let is_sure = meaning.signs.first().is_some_and(|sign| sign.is_sure());
    let is_vague = meaning.coverage >= 0.7 || title.text.is_empty();
    if !is_sure && !meaning.is_letter && (is_vague || !title.is_loosely_grouped) {
        // A group such as "Risk analysis" does not take a role away from the columns under it.
        let signs = joined.signs.iter().filter(|sign| sign.concept != Concept::Other);
        meaning.signs.extend(signs.map(|sign| Sign { score: sign.score - 1.0, ..*sign }));
        meaning.signs.sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    meaning
}

fn kind(values: &[Option<Value>], options: &Options) -> Kind {
    let (mut numbers, mut grades, mut prose) = (0, 0, 0);
    for value in values.iter().flatten() {
        match value {
            Value::Number(_) | Value::Percent(_) => numbers += 1,
            Value::Text(text) => {
                let first_line = cell::rating_lines(value).map(|lines| lines[0].text());
                let text = first_line.as_ref().unwrap_or(text);
                // "1 Seal worn" and "2. Loose bolt" are entries of a list, not ratings with their words.
                let is_listed =
                    words::unnumbered(text).len() < text.len() && !cell::is_grade(words::unnumbered(text));
                if value.number().is_some() || cell::annotated_number(text).is_some() && !is_listed {
                    numbers += 1;
                } else if cell::is_grade(text) || options.has_step(text) {
                    grades += 1;
                } else if value.prose().is_some()
                    && !words::says_nothing(text)
                    && !Values::get().is_ditto(text)
                {
                    prose += 1;
                }
            }
            Value::Date(_) | Value::Error(_) | Value::Deleted => {}
        }
    }
    match (numbers, grades, prose) {
        (0, 0, 0) => Kind::Empty,
        _ if numbers >= grades && numbers + grades >= prose => Kind::Numbers,
        _ if numbers + grades >= prose => Kind::Grades,
        _ => Kind::Prose,
    }
}
