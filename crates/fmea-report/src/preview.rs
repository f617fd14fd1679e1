//! How a worksheet is read, for someone who sees it beside its cells and may correct that.

use fmea_model::{SheetSample, column_letters};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Report, Summary};

#[derive(Default, Serialize, Deserialize, JsonSchema)]
pub struct Preview {
    /// The first rows of each. A study file has none.
    pub sheets: Vec<SheetSample>,
    tables: Vec<ReadTable>,
    assumptions: Vec<Assumption>,
    title: Option<String>,
    method: Option<String>,
    summary: Option<Summary>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
struct ReadTable {
    /// A position among the sheets, from 0.
    sheet: u16,
    header_rows: Option<[u32; 2]>,
    columns: Vec<ReadColumn>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
struct ReadColumn {
    /// Its letters.
    column: String,
    title: String,
    /// Without one, it becomes one of the study's own columns.
    role: Option<String>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
struct Assumption {
    message: String,
    /// The flag, and so the part of the mapping, that overrides it.
    flag: Option<String>,
}

impl Preview {
    pub fn of(report: &Report<'_>) -> Self {
        let tables = report.reading.iter().flat_map(|reading| &reading.tables).map(|table| {
            let columns = table.columns.iter().map(|column| ReadColumn {
                column: column_letters(column.index),
                title: column.title.to_string(),
                role: column.role.map(|role| role.name().to_owned()),
            });
            ReadTable {
                sheet: table.sheet,
                header_rows: table.header.map(Into::into),
                columns: columns.collect(),
            }
        });
        let assumptions =
            report.assumptions().into_iter().map(|it| Assumption { message: it.text, flag: it.flag });
        let study = report.study;
        Self {
            sheets: Vec::new(),
            tables: tables.collect(),
            assumptions: assumptions.collect(),
            title: study.title.non_empty().or(study.plan.object.non_empty()).map(str::to_owned),
            method: Some(study.method.name.to_string()),
            summary: Some(Summary::of(report.analysis)),
        }
    }
}
