//! The columns of the forms and the tables of the arithmetic, as data for the page.

use fmea_document::Tone;
use fmea_locale::Catalogue;
use fmea_model::words::capitalised;
use schemars::JsonSchema;
use serde::Serialize;

use crate::form::{Content, FormColumn};
use crate::terminal::Fit;
use crate::{Form, Report};

/// A column with one content, so that each cell is one field.
#[derive(Serialize, JsonSchema)]
pub struct ViewColumn {
    content: &'static str,
    title: String,
    group: String,
    /// In characters.
    width: f64,
    /// A printed form leaves it out where it is empty.
    is_optional: bool,
    /// The starts of the titles of own columns that fill it.
    own_titles: &'static [&'static str],
}

impl ViewColumn {
    fn of(content: Content, words: &Catalogue) -> Self {
        Self {
            content: content.name(),
            title: capitalised(&words.text(&content.label())),
            group: String::new(),
            width: content.usual_width(),
            is_optional: false,
            own_titles: content.own_titles(),
        }
    }

    pub fn all(words: &Catalogue) -> Vec<Self> {
        Content::all().map(|content| Self::of(content, words)).collect()
    }

    pub fn of_form(form: &Form, words: &Catalogue) -> Vec<Self> {
        let split = |column: &FormColumn| -> Vec<Self> {
            let [title, group] = [&column.title, &column.group].map(|text| words.argument(&text.into()));
            // A title in lower case means nothing without its group, which a list of columns does not show.
            let stands_alone =
                column.contents.len() == 1 && title.starts_with(|first: char| !first.is_lowercase());
            let number =
                title.split_inclusive(". ").next().filter(|start| start.starts_with(char::is_numeric));
            let own = |content: &Content| {
                let usual = Self::of(*content, words);
                let title = if stands_alone {
                    title.clone()
                } else {
                    format!("{}{}", number.unwrap_or_default(), usual.title)
                };
                Self { title, group: group.clone(), is_optional: column.is_optional, ..usual }
            };
            column.contents.iter().map(own).collect()
        };
        form.columns.iter().flat_map(split).collect()
    }
}

#[derive(Serialize, JsonSchema)]
pub struct ViewTable {
    /// Empty where it belongs to the table before it.
    title: String,
    notes: Vec<String>,
    /// Each with whether it holds numbers.
    columns: Vec<(String, bool)>,
    /// Each cell is a text and `calm`, `caution`, `alarm` or nothing.
    rows: Vec<Vec<(String, &'static str)>>,
    /// How many rows are left out.
    more: usize,
}

impl Report<'_> {
    pub fn tables(&self) -> Vec<ViewTable> {
        const MOST_ROWS: usize = 200;
        let cell = |(value, tone): &crate::numbers::Cell| {
            let tone = match tone {
                Tone::Plain => "",
                Tone::Calm => "calm",
                Tone::Caution => "caution",
                Tone::Alarm => "alarm",
            };
            (value.show(self.words).into_owned(), tone)
        };
        let tables = self.sections().into_iter().map(|section| ViewTable {
            columns: section
                .columns
                .into_iter()
                .map(|it| (it.title, matches!(it.fit, Fit::Number | Fit::Extra)))
                .collect(),
            rows: section.rows.iter().take(MOST_ROWS).map(|row| row.iter().map(cell).collect()).collect(),
            more: section.rows.len().saturating_sub(MOST_ROWS),
            title: section.title,
            notes: section.notes,
        });
        tables.collect()
    }

    /// The plot as SVG. In a served study, its marks and names have `data-lines` with those of their rows.
    pub fn plot(&self) -> Result<String, fmea_locale::Message> {
        Ok(crate::pictures::whole(self, crate::pictures::Chart::Plot, None, "")?.svg)
    }
}
