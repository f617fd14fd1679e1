//! A risk matrix: a class for each combination of ratings.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Fault, Scale};
use crate::syntax::shapes::{OneOrMore, write_flow, write_flow_list};
use crate::{Axis, PerAxis, Rating, Text, Translated, Uid, is_default};

/// A class of risk in a matrix or a plot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Class {
    /// The short name that the cells use.
    pub id: Text,
    #[serde(default, skip_serializing_if = "is_default", serialize_with = "write_flow")]
    pub name: Translated,
    #[serde(default, skip_serializing_if = "is_default")]
    pub needs_action: bool,
    /// The lasting id, which a study gives it.
    #[serde(default, skip_serializing_if = "Uid::is_none")]
    uid: Uid,
}

impl Class {
    pub fn title(&self) -> Argument {
        if self.name.is_empty() { (&self.id).into() } else { (&self.name).into() }
    }
}

/// A class for every combination of severity and occurrence, and of detection if its rows name one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Matrix {
    /// From the least serious to the most.
    pub classes: Vec<Class>,
    /// The severity, or the severities, of each column.
    #[serde(serialize_with = "write_flow_list")]
    severity: Vec<OneOrMore<Rating>>,
    #[serde(serialize_with = "write_rows")]
    rows: Vec<MatrixRow>,
    /// The index of a class for each combination of steps, filled in by `compile`.
    #[serde(skip)]
    cells: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct MatrixRow {
    occurrence: OneOrMore<Rating>,
    #[serde(default, skip_serializing_if = "is_default")]
    detection: OneOrMore<Rating>,
    /// The class in each column.
    cells: Vec<Text>,
    /// The lasting id, which a study gives it.
    #[serde(default, skip_serializing_if = "Uid::is_none")]
    uid: Uid,
}

fn write_rows<S: serde::Serializer>(rows: &[MatrixRow], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(rows.iter().map(serde_saphyr::FlowMap))
}

/// The axes of a matrix, and the numbering of its cells.
struct Grid<'a>(Vec<(Axis, &'a Scale)>);

impl Grid<'_> {
    fn steps(scale: &Scale) -> usize {
        (scale.max - scale.min) as usize + 1
    }

    fn len(&self) -> usize {
        self.0.iter().map(|(_, scale)| Self::steps(scale)).product()
    }

    fn index(&self, values: PerAxis<Option<f64>>) -> Option<usize> {
        self.0.iter().try_fold(0, |index, (axis, scale)| {
            let value = values[*axis].filter(|value| scale.admits(*value) && value.fract() == 0.0)?;
            Some(index * Self::steps(scale) + (scale.weight(value) - scale.min) as usize)
        })
    }

    fn values(&self, mut index: usize) -> PerAxis<Option<f64>> {
        let mut values = PerAxis::default();
        for (axis, scale) in self.0.iter().rev() {
            values[*axis] = Some(scale.weight(scale.min + (index % Self::steps(scale)) as f64));
            index /= Self::steps(scale);
        }
        values
    }

    fn describe(&self, index: usize) -> Argument {
        let values = self.values(index);
        Argument::list(self.0.iter().map(|(axis, scale)| {
            let value = scale.show(values[*axis].unwrap_or_default());
            Message::new("rating-is").with("axis", *axis).with("value", value)
        }))
    }
}

impl Matrix {
    pub fn has_detection(&self) -> bool {
        self.rows.iter().any(|row| !row.detection.0.is_empty())
    }

    fn grid<'a>(&self, scales: &'a PerAxis<Option<Scale>>, has_detection: bool) -> Grid<'a> {
        let axes = Axis::ALL.into_iter().filter(|axis| has_detection || *axis != Axis::Detection);
        Grid(axes.filter_map(|axis| Some((axis, scales[axis].as_ref()?))).collect())
    }

    /// The index in `classes` of the cell that the ratings fall in.
    pub fn class(&self, scales: &PerAxis<Option<Scale>>, ratings: PerAxis<Option<f64>>) -> Option<usize> {
        self.cells.get(self.grid(scales, self.has_detection()).index(ratings)?).copied()
    }

    /// A cell whose class is milder than that of a neighbour with a better rating, if there is one.
    pub(super) fn dip(&self, scales: &PerAxis<Option<Scale>>) -> Option<Message> {
        let grid = self.grid(scales, self.has_detection());
        (0..self.cells.len()).find_map(|index| {
            grid.0.iter().find_map(|(axis, scale)| {
                let mut worse = grid.values(index);
                worse[*axis] = worse[*axis].map(|value| scale.weight(scale.weight(value) + 1.0));
                let worse = grid.index(worse).filter(|worse| self.cells[*worse] < self.cells[index])?;
                let class = |cell: usize| &self.classes[self.cells[cell]].id;
                let message = Message::new("matrix-not-monotone");
                let message = message.with("better", grid.describe(index)).with("better-class", class(index));
                Some(message.with("worse", grid.describe(worse)).with("worse-class", class(worse)))
            })
        })
    }

    pub(super) fn compile(&mut self, scales: &PerAxis<Option<Scale>>) -> Result<(), Fault> {
        const MOST_CELLS: usize = 1_000_000;
        let has_detection = self.has_detection();
        let grid = self.grid(scales, has_detection);
        let is_stepped = grid.0.iter().all(|(_, scale)| !scale.continuous);
        if grid.0.len() != 2 + usize::from(has_detection) || !is_stepped || grid.len() > MOST_CELLS {
            return Err(Fault::new(Message::new("matrix-needs-steps")));
        }
        check_classes(self.classes.iter()).map_err(|fault| fault.within("classes"))?;
        let resolve = |axis: Axis, ratings: &OneOrMore<Rating>| -> Result<Vec<Option<f64>>, Fault> {
            let Some((_, scale)) = grid.0.iter().find(|(known, _)| *known == axis) else {
                return Ok(vec![None]);
            };
            // A row that names no detection holds for every detection.
            if ratings.0.is_empty() {
                return Ok(scale.values().map(Some).collect());
            }
            let value = |rating: &Rating| {
                let unknown = || Message::new("matrix-unknown-step").with("axis", axis).with("value", rating);
                let value = scale.value(rating).filter(|value| scale.admits(*value));
                value.map(Some).ok_or_else(|| Fault::new(unknown().with("scale", scale.describe())))
            };
            ratings.0.iter().map(value).collect()
        };
        let mut columns = Vec::new();
        for (index, column) in self.severity.iter().enumerate() {
            columns.push(
                resolve(Axis::Severity, column).map_err(|fault| fault.within(index).within("severity"))?,
            );
        }
        let mut cells = vec![None; grid.len()];
        for (number, row) in self.rows.iter().enumerate() {
            let in_row = |fault: Fault| fault.within(number).within("rows");
            if row.cells.len() != columns.len() {
                let message = Message::new("matrix-row-length").with("cells", row.cells.len());
                return Err(in_row(Fault::new(message.with("columns", columns.len()))));
            }
            let occurrences = resolve(Axis::Occurrence, &row.occurrence).map_err(in_row)?;
            let detections = resolve(Axis::Detection, &row.detection).map_err(in_row)?;
            for (column, (severities, id)) in columns.iter().zip(&row.cells).enumerate() {
                let in_cell = |message| in_row(Fault::new(message).within(column).within("cells"));
                let known = Argument::list(self.classes.iter().map(|class| &class.id));
                let class = self.classes.iter().position(|class| class.id == *id).ok_or_else(|| {
                    in_cell(Message::new("matrix-unknown-class").with("class", id).with("classes", known))
                })?;
                for (s, o) in severities.iter().flat_map(|s| occurrences.iter().map(move |o| (*s, *o))) {
                    for index in detections.iter().filter_map(|d| grid.index(PerAxis([s, o, *d]))) {
                        if cells[index].replace(class).is_some() {
                            return Err(in_cell(
                                Message::new("matrix-cell-twice").with("cell", grid.describe(index)),
                            ));
                        }
                    }
                }
            }
        }
        if let Some(hole) = cells.iter().position(Option::is_none) {
            return Err(
                Fault::new(Message::new("matrix-hole").with("cell", grid.describe(hole))).within("rows")
            );
        }
        self.cells = cells.into_iter().flatten().collect();
        Ok(())
    }
}

pub(super) fn check_classes<'a>(classes: impl Iterator<Item = &'a Class>) -> Result<(), Fault> {
    let mut seen = foldhash::HashSet::default();
    for (index, class) in classes.enumerate() {
        if class.id.is_empty() || !seen.insert(&class.id) {
            return Err(Fault::new(Message::new("class-twice").with("class", &class.id)).within(index));
        }
    }
    Ok(())
}
