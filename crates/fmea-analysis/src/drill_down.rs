//! The critical subprocess, operation and violation of a maintenance study.

use fmea_model::{ItemId, Study, StudyKind};

use crate::{Analysis, Row};

/// An item with the worst row in it or below it. Ratings are ranks, so nothing is added up.
pub struct Critical<'a> {
    pub item: ItemId,
    pub row: &'a Row,
    /// Its parts that have a ranked row, the critical one first.
    pub parts: Vec<Critical<'a>>,
}

/// The top items, the critical one first. Empty unless the study is of maintenance.
pub fn drill_down<'a>(study: &Study, analysis: &'a Analysis) -> Vec<Critical<'a>> {
    if study.plan.kind != Some(StudyKind::Maintenance)
        && &*study.method.name != StudyKind::Maintenance.usual_method()
    {
        return Vec::new();
    }
    let mut worst: Vec<Option<&Row>> = vec![None; study.items.len()];
    for row in analysis.ranked().filter(|row| row.rank.is_some()) {
        for item in study.ancestry(study.modes[study.links[row.link].mode].item) {
            worst[item.index()].get_or_insert(row);
        }
    }
    parts_of(study, Study::ROOT, &worst)
}

fn parts_of<'a>(study: &Study, item: ItemId, worst: &[Option<&'a Row>]) -> Vec<Critical<'a>> {
    let critical = |item: &ItemId| {
        Some(Critical { item: *item, row: worst[item.index()]?, parts: parts_of(study, *item, worst) })
    };
    let mut parts: Vec<Critical<'a>> = study.items[item].children.iter().filter_map(critical).collect();
    parts.sort_by_key(|part| part.row.rank);
    parts
}
