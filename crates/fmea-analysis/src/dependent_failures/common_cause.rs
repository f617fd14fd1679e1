//! Failures that the study takes as independent although one cause may bring them about together.

use fmea_model::{Cause, Gate, ItemId, LinkId, ModeId, Study, words};
use foldhash::{HashMap, HashSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum CommonCauseKind {
    /// Items of one part type have the same mode.
    PartType,
    /// The channels of a redundancy have causes with the same text, which are not joined by a `ref`.
    SameCause,
    /// A control, the second of the modes, fails from a cause of the mode that it guards.
    Control,
}

pub struct CommonCause<'a> {
    pub kind: CommonCauseKind,
    /// The part type, or the text of the cause.
    pub shared: &'a str,
    pub modes: Vec<ModeId>,
    /// A redundancy that counts on these modes being independent: one with no β-factor.
    pub undermines: Option<ModeId>,
}

/// Those that undermine a redundancy first.
pub fn common_causes(study: &Study) -> Vec<CommonCause<'_>> {
    let mut found = by_part_type(study);
    let mut group_of = HashMap::<ModeId, usize>::default();
    for (index, candidate) in found.iter().enumerate() {
        group_of.extend(candidate.modes.iter().map(|mode| (*mode, index)));
    }
    for id in study.outline().filter(|mode| study.modes[*mode].gate != Gate::Or) {
        let mode = &study.modes[id];
        let undermines =
            (mode.common_cause.is_none() && mode.gate.threshold(mode.links.len()) > 1).then_some(id);
        // By part type or by text: the first channel that has it, and the row in which.
        let (mut types, mut texts) = (HashMap::default(), HashMap::default());
        let mut listed = HashSet::default();
        for (channel, first) in mode.links.iter().enumerate() {
            for row in rows_below(study, [*first]).into_iter().map(|row| &study.links[row]) {
                if let Some(group) = group_of.get(&row.mode) {
                    let (other_channel, other) = *types.entry(*group).or_insert((channel, row.mode));
                    if other_channel != channel && other != row.mode {
                        found[*group].undermines = found[*group].undermines.or(undermines);
                    }
                }
                let Cause::Root(cause) = row.cause else { continue };
                let (shared, key) =
                    (study.causes[cause].name.as_str(), words::identity(&study.causes[cause].name));
                let (other_channel, other) = *texts.entry(key.clone()).or_insert((channel, row));
                let is_by_type =
                    group_of.get(&row.mode).is_some_and(|group| group_of.get(&other.mode) == Some(group));
                if other_channel != channel
                    && other.cause != row.cause
                    && other.mode != row.mode
                    && !is_by_type
                    && !shared.is_empty()
                    && listed.insert(key)
                {
                    found.push(CommonCause {
                        kind: CommonCauseKind::SameCause,
                        shared,
                        modes: vec![other.mode, row.mode],
                        undermines,
                    });
                }
            }
        }
    }
    found.extend(of_controls(study));
    found.sort_by_key(|candidate| candidate.undermines.is_none());
    found
}

/// Some rows, and those of all the modes that cause them.
fn rows_below(study: &Study, rows: impl IntoIterator<Item = LinkId>) -> Vec<LinkId> {
    let (mut rows, mut seen, mut next): (Vec<LinkId>, _, _) =
        (rows.into_iter().collect(), HashSet::default(), 0);
    while let Some(row) = rows.get(next) {
        next += 1;
        if let Cause::Mode(lower) = study.links[*row].cause
            && seen.insert(lower)
        {
            rows.extend(&study.modes[lower].links);
        }
    }
    rows
}

fn by_part_type(study: &Study) -> Vec<CommonCause<'_>> {
    let (mut found, mut positions) = (Vec::<CommonCause<'_>>::new(), HashMap::default());
    for id in study.outline() {
        let mode = &study.modes[id];
        let shared = study.items[mode.item].part_type.as_str();
        if !words::says_nothing(shared) {
            let position = *positions
                .entry((words::identity(shared), words::identity(&mode.name)))
                .or_insert_with(|| {
                    found.push(CommonCause {
                        kind: CommonCauseKind::PartType,
                        shared,
                        modes: Vec::new(),
                        undermines: None,
                    });
                    found.len() - 1
                });
            found[position].modes.push(id);
        }
    }
    found.retain(|candidate| {
        candidate.modes.iter().any(|mode| study.modes[*mode].item != study.modes[candidate.modes[0]].item)
    });
    found
}

/// A control is an item of the study where its text is that item's name or id.
fn of_controls(study: &Study) -> Vec<CommonCause<'_>> {
    let mut items = HashMap::<String, ItemId>::default();
    for (id, item) in study.items.iter() {
        items.extend(
            [&item.name, &item.key]
                .into_iter()
                .filter(|name| !name.is_empty())
                .map(|name| (words::identity(name), id)),
        );
    }
    // A root cause is known by its text too. A mode is not: many items have one called "open".
    let key = |cause: Cause| match cause {
        Cause::Unnamed => None,
        Cause::Root(cause) => study.causes[cause].name.non_empty().map(|name| Ok(words::identity(name))),
        Cause::Mode(mode) => Some(Err(mode)),
    };
    let (mut causes_of, mut listed, mut found) = (HashMap::default(), HashSet::default(), Vec::new());
    for id in study.outline().flat_map(|mode| &study.modes[mode].links) {
        let (link, mode) = (&study.links[*id], &study.modes[study.links[*id].mode]);
        let texts = [&link.prevention, &link.detection_control, &mode.compensation];
        let lines = texts.into_iter().flat_map(|text| text.split(['\n', ';']));
        for control in
            lines.filter_map(|line| items.get(&words::identity(line))).filter(|item| **item != mode.item)
        {
            let causes: &HashMap<_, ModeId> = causes_of.entry(*control).or_insert_with(|| {
                let modes = study.subtree(*control).into_iter().flat_map(|item| study.modes_of(item));
                let of_mode = |mode: ModeId| {
                    let rows = rows_below(study, study.modes[mode].links.iter().copied());
                    rows.into_iter().filter_map(move |row| Some((key(study.links[row].cause)?, mode)))
                };
                modes.flat_map(of_mode).collect()
            });
            let mut own = rows_below(study, [*id]).into_iter().map(|row| study.links[row].cause);
            if let Some((cause, other)) = own.find_map(|cause| Some((cause, *causes.get(&key(cause)?)?)))
                && other != link.mode
                && listed.insert((link.mode, other, cause))
            {
                let (shared, modes) = (study.cause_name(cause), vec![link.mode, other]);
                found.push(CommonCause { kind: CommonCauseKind::Control, shared, modes, undermines: None });
            }
        }
    }
    found
}
