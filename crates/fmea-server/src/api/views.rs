//! Results in the shapes in which the page shows them, since it does no arithmetic of its own.

use std::collections::BTreeMap;

use fmea_analysis::{Critical, drill_down};
use fmea_locale::Message;
use fmea_model::draft::Built;
use fmea_model::method::{Evidence, Method};
use fmea_model::{Axis, NodeId, PerAxis, words};
use fmea_report::{Report, ViewTable};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::http::{Json, Query, Viewer};

async fn view<T: Send + 'static>(
    caller: &Viewer,
    make: impl FnOnce(Report<'_>, &Built) -> Result<T> + Send + 'static,
) -> Result<Json<T>> {
    let (scored, words) = (caller.scored().await?, caller.words);
    tokio::task::spawn_blocking(move || make(scored.report(words), &scored.built)).await?.map(Json)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Contents {
    /// What a form's columns can show, with commas between.
    contents: String,
    /// A position among the safety functions, from 0.
    #[serde(default)]
    function: u16,
}

pub(super) async fn cells(
    caller: Viewer,
    Query(wanted): Query<Contents>,
) -> Result<Json<BTreeMap<String, Vec<String>>>> {
    view(&caller, move |report, built| {
        let contents: Vec<&str> = wanted.contents.splitn(100, ',').collect();
        let rows = report
            .cells(&contents, wanted.function.into())
            .map_err(|message| Error::invalid("contents", message))?;
        Ok(rows.into_iter().map(|(row, texts)| (built.study.row_node(row.link).into(), texts)).collect())
    })
    .await
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Numbers {
    tables: Vec<ViewTable>,
    /// The worst end effects, each of which may have a fault tree.
    effects: Vec<String>,
}

pub(super) async fn numbers(caller: Viewer, (): ()) -> Result<Json<Numbers>> {
    view(&caller, |report, _| {
        let effects = report
            .analysis
            .effects(report.study)
            .iter()
            .take(200)
            .map(|it| report.study.effects[it.effect].shown_name().to_owned());
        Ok(Numbers { tables: report.tables(), effects: effects.collect() })
    })
    .await
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Risk {
    /// SVG, if the study has what a plot needs. A mark has the attribute `data-lines`.
    plot: Option<String>,
    /// The node of each of those lines.
    lines: Vec<Option<NodeId>>,
    /// For a maintenance study: its subprocesses, the critical one first.
    drill_down: Vec<Level>,
    /// If the method has a matrix of severity and occurrence alone.
    matrix: Option<MatrixClasses>,
}

#[derive(Serialize, JsonSchema)]
struct MatrixClasses {
    /// These two run from the best rating to the worst.
    severities: Vec<f64>,
    occurrences: Vec<f64>,
    /// The id of the class of each cell: a list for each occurrence, with an entry for each severity.
    cells: Vec<Vec<String>>,
}

impl MatrixClasses {
    fn of(method: &Method) -> Option<Self> {
        // With detection as a third axis, a cell of the other two has no one class.
        let matrix = method.matrix.as_ref().filter(|matrix| !matrix.has_detection())?;
        let severities: Vec<f64> = method.scale(Axis::Severity)?.values().collect();
        let occurrences: Vec<f64> = method.scale(Axis::Occurrence)?.values().collect();
        let class = |severity: f64, occurrence: f64| {
            let index = matrix.class(&method.scales, PerAxis([Some(severity), Some(occurrence), None]))?;
            Some(matrix.classes[index].id.to_string())
        };
        let row = |occurrence: &f64| -> Option<Vec<String>> {
            severities.iter().map(|severity| class(*severity, *occurrence)).collect()
        };
        let cells = occurrences.iter().map(row).collect::<Option<_>>()?;
        Some(Self { severities, occurrences, cells })
    }
}

#[derive(Serialize, JsonSchema)]
struct Level {
    item: NodeId,
    /// The critical violation within it.
    row: NodeId,
    parts: Vec<Level>,
}

fn levels(built: &Built, critical: &[Critical<'_>]) -> Vec<Level> {
    let level = |level: &Critical<'_>| Level {
        item: built.study.items[level.item].uid.node(),
        row: built.study.row_node(level.row.link),
        parts: levels(built, &level.parts),
    };
    critical.iter().map(level).collect()
}

pub(super) async fn risk(caller: Viewer, (): ()) -> Result<Json<Risk>> {
    view(&caller, |report, built| {
        let plot = report.plot().ok();
        Ok(Risk {
            lines: if plot.is_some() { built.by_handle.clone() } else { Vec::new() },
            plot,
            drill_down: levels(built, &drill_down(report.study, report.analysis)),
            matrix: MatrixClasses::of(&report.study.method),
        })
    })
    .await
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Basis {
    Frequency,
    Probability,
    Cpk,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Figure {
    of: Basis,
    /// Such as `1/400`, `0.2%`, `50 ppm` or `1.33`.
    value: String,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Occurrence {
    occurrence: f64,
}

/// A share as a study writes it, or in parts per million, or as `1:400`.
fn parse_frequency(text: &str) -> Option<f64> {
    let text = text.trim().to_lowercase();
    match text.strip_suffix("ppm") {
        // `1,000 ppm` is a thousand to one reader and one to another, so only spaces may group the digits.
        Some(parts) if parts.contains([',', '.']) && words::parse_grouped(parts).is_some() => None,
        Some(parts) => Some(words::parse_grouped(parts).or_else(|| words::parse_number(parts))? / 1e6),
        None => words::parse_share(&text.replace(':', "/")),
    }
}

pub(super) async fn occurrence(caller: Viewer, Query(figure): Query<Figure>) -> Result<Json<Occurrence>> {
    let share = || parse_frequency(&figure.value).filter(|share| (0.0..=1.0).contains(share));
    let (evidence, value) = match figure.of {
        Basis::Frequency => (Evidence::Frequency, share()),
        Basis::Probability => (Evidence::Probability, share()),
        Basis::Cpk => (Evidence::Cpk, words::parse_number(&figure.value)),
    };
    let expected = Message::new(format!("flag-{}", <&str>::from(evidence)));
    let value = value.ok_or_else(|| Error::invalid("value", expected))?;
    let draft = caller.state().await?.draft;
    let step = draft.method().scale(Axis::Occurrence).and_then(|scale| scale.step_for(evidence, value));
    let lacking =
        Message::new("rate-no-table").with("method", &draft.method().name).with("figure", evidence.label());
    Ok(Json(Occurrence {
        occurrence: step.ok_or_else(|| Error::invalid("of", lacking.with("value", value)))?.value,
    }))
}
