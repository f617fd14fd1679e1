//! A form: the head, the columns and the signatures of a printed worksheet. It is a data file.

mod content;
mod fact;
mod file;

use fmea_document::Paper;
use fmea_locale::{Argument, Message};
use fmea_model::method::Measure;
use fmea_model::{Axis, Rating, Study, StudyKind, Text, Translated};
use serde::Deserialize;

pub(crate) use content::{Content, Span};
pub(crate) use fact::Fact;

const SOURCES: [(&str, &str); 11] = [
    ("gost-51814", include_str!("../../forms/gost-51814.yaml")),
    ("iec-60812", include_str!("../../forms/iec-60812.yaml")),
    ("maintenance", include_str!("../../forms/maintenance.yaml")),
    ("aiag-4", include_str!("../../forms/aiag-4.yaml")),
    ("aiag-vda-process", include_str!("../../forms/aiag-vda-process.yaml")),
    ("aiag-vda-design", include_str!("../../forms/aiag-vda-design.yaml")),
    ("mil-1629", include_str!("../../forms/mil-1629.yaml")),
    ("criticality", include_str!("../../forms/criticality.yaml")),
    ("fmeda", include_str!("../../forms/fmeda.yaml")),
    ("software", include_str!("../../forms/software.yaml")),
    ("needs-action", include_str!("../../forms/needs-action.yaml")),
];

/// It stands for the form of a process or of a design, whichever the study is.
const AIAG_VDA: &str = "aiag-vda";

#[derive(Clone)]
pub struct Form {
    pub title: Translated,
    pub paper: Paper,
    /// A file, from the folder of the form's own.
    pub logo: Text,
    /// The measure that the form is made for.
    pub rank_by: Option<Measure>,
    pub(crate) is_numbered: bool,
    pub(crate) has_fixed_widths: bool,
    pub(crate) rows: Rows,
    pub(crate) order: Order,
    pub(crate) filter: Filter,
    pub(crate) head: Vec<HeadField>,
    pub(crate) columns: Vec<FormColumn>,
    pub(crate) signatures: Vec<Signer>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Rows {
    #[default]
    Causes,
    /// Causes get rows only where they have figures of their own.
    Modes,
    /// A table for each safety function, with a row for each mode.
    Safety,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Order {
    #[default]
    Study,
    Rank,
    Severity,
}

/// A row is shown if it meets all that is set.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Filter {
    pub(crate) needs_action: Option<bool>,
    pub(crate) has_actions: Option<bool>,
    pub(crate) severity_from: Option<Rating>,
    pub(crate) score_above: Option<f64>,
    /// One of the study's own columns, which must not be empty.
    pub(crate) has_own: Text,
}

#[derive(Clone)]
pub(crate) struct HeadField {
    pub(crate) label: Translated,
    pub(crate) facts: Vec<Fact>,
    /// A label under the plan's `fields`.
    pub(crate) field: Text,
    pub(crate) text: Translated,
}

#[derive(Clone, Default)]
pub(crate) struct FormColumn {
    /// Several stand under each other in one cell.
    pub(crate) contents: Vec<Content>,
    /// In their place, the title of one of the study's own columns.
    pub(crate) own: Text,
    pub(crate) title: Translated,
    pub(crate) group: Translated,
    pub(crate) width: Option<f64>,
    /// It is left out where it would be empty, or where what it `needs` would be.
    pub(crate) is_optional: bool,
    pub(crate) needs: Option<Content>,
    pub(crate) has_total: bool,
}

#[derive(Clone)]
pub(crate) struct Signer {
    pub(crate) role: Translated,
    pub(crate) name: Option<Fact>,
}

impl Form {
    pub fn names() -> impl Iterator<Item = &'static str> {
        SOURCES.iter().flat_map(|(name, _)| {
            (*name == "aiag-vda-process").then_some(AIAG_VDA).into_iter().chain([*name])
        })
    }

    /// The file of a built-in form.
    pub fn source(name: &str) -> Option<&'static str> {
        let name = if name.eq_ignore_ascii_case(AIAG_VDA) { "aiag-vda-process" } else { name };
        SOURCES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, source)| *source)
    }

    pub fn built_in(name: &str) -> Option<Self> {
        Some(Self::read(Self::source(name)?).unwrap_or_else(|problem| panic!("form {name}: {problem}")))
    }

    /// Like `built_in`, but with the design form of AIAG & VDA for a study of a design.
    pub fn built_in_for(name: &str, study: &Study) -> Option<Self> {
        Self::built_in(Self::exact_name(name, study))
    }

    pub fn exact_name<'a>(name: &'a str, study: &Study) -> &'a str {
        let title = study.title.to_lowercase();
        let is_design = match study.plan.kind {
            Some(kind) => matches!(kind, StudyKind::Design | StudyKind::System | StudyKind::Software),
            None => ["dfmea", "design", "конструкц"].iter().any(|word| title.contains(word)),
        };
        match name.eq_ignore_ascii_case(AIAG_VDA) {
            true if is_design => "aiag-vda-design",
            true => "aiag-vda-process",
            false => name,
        }
    }

    /// The name of the form that goes with a study's method.
    pub fn usual_for(study: &Study) -> &'static str {
        let (method, is_rated) =
            (&study.method, study.effects.values().any(|effect| effect.rating().is_some()));
        let by_name = ["gost-51814", "maintenance", "aiag-4", AIAG_VDA, "mil-1629", "iec-60812"];
        match by_name.into_iter().find(|name| method.name.starts_with(name)) {
            _ if !is_rated && !study.safety_functions.is_empty() => "fmeda",
            _ if !is_rated && study.plan.kind == Some(StudyKind::Software) => "software",
            Some(name) => name,
            None if method.rank_by == Measure::Ap => AIAG_VDA,
            None if method.scale(Axis::Detection).is_some() => "aiag-4",
            None => "iec-60812",
        }
    }

    pub fn unknown(name: &str, others: impl IntoIterator<Item = &'static str>) -> Message {
        Message::new("form-unknown")
            .with("name", name)
            .with("known", Argument::list(Self::names().chain(others)))
    }

    pub(crate) fn shows(&self, content: Content) -> bool {
        self.position(content).is_some()
    }

    pub(crate) fn position(&self, content: Content) -> Option<usize> {
        self.columns.iter().position(|column| column.contents.contains(&content))
    }
}
