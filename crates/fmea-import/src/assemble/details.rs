//! The rest of a row: its ratings, controls, actions and own columns.

use fmea_model::{
    Action, Axis, Field, LinkId, PerAxis, Rating, Stated, Status, Study, Text, column_letters, words,
};
use foldhash::{HashMap, HashSet};

use super::line::Line;
use crate::cell;
use crate::grid::Cell;
use crate::layout::Table;
use crate::vocabulary::Values;

/// The fields whose cells a finding may name.
pub(super) const ROW_FIELDS: &[Field] = &[
    Field::Id,
    Field::Severity,
    Field::Cause,
    Field::Occurrence,
    Field::DetectionControl,
    Field::Detection,
    Field::Rpn,
    Field::Priority,
    Field::Action,
];

const ACTION_FIELDS: &[Field] = &[
    Field::Action,
    Field::Owner,
    Field::Due,
    Field::Taken,
    Field::NewSeverity,
    Field::NewOccurrence,
    Field::NewDetection,
    Field::NewRpn,
    Field::NewPriority,
];

/// The titles under which a table's cells are kept where no role takes them.
pub(super) struct OwnColumns {
    /// The study's column for each of the table's that has no role.
    roleless: HashMap<u16, usize>,
    titles: HashMap<u16, Text>,
}

impl OwnColumns {
    pub(super) fn of(table: &Table, study: &mut Study) -> Self {
        let (mut own, mut taken) =
            (Self { roleless: HashMap::default(), titles: HashMap::default() }, HashSet::default());
        for (position, column) in table.columns.iter().enumerate() {
            let (shown, letters) = (column.title.shown(), column_letters(column.index));
            let shares_title = |other: Option<usize>| {
                other
                    .and_then(|other| table.columns.get(other))
                    .is_some_and(|other| other.title.text == column.title.text)
            };
            // The empty part of a merged title is no column.
            if column.is_empty
                && (shown.is_empty()
                    || shares_title(position.checked_sub(1))
                    || shares_title(Some(position + 1)))
            {
                continue;
            }
            let title: Text = if shown.is_empty() || !taken.insert(shown.clone()) {
                format!("{shown} ({letters})").trim().into()
            } else {
                shown
            };
            // These roles steer the reading, and the study has no other place for them.
            if column.role.is_none_or(|role| matches!(role, Field::Phase | Field::Designator)) {
                own.roleless.insert(column.index, study.column(&title));
            }
            own.titles.insert(column.index, title);
        }
        own
    }

    pub(super) fn title(&self, column: u16) -> Text {
        self.titles.get(&column).cloned().unwrap_or_else(|| column_letters(column).into())
    }

    /// A line's cells that have no role, by the study's columns.
    pub(super) fn of_line<'a>(&'a self, line: &'a Line<'_>) -> impl Iterator<Item = (usize, Text)> + 'a {
        line.cells().iter().filter_map(|cell| Some((*self.roleless.get(&cell.column)?, cell.value.text())))
    }

    /// Keeps a cell whose role could make nothing of it.
    pub(super) fn keep(&self, study: &mut Study, link: LinkId, cell: &Cell) {
        if let Some(title) = self.titles.get(&cell.column) {
            let column = study.column(title);
            put(&mut study.links[link].own, column, cell.value.text());
        }
    }
}

pub(super) fn put(own: &mut Vec<(usize, Text)>, column: usize, value: Text) {
    match own.binary_search_by_key(&column, |(known, _)| *known) {
        _ if value.is_empty() => {}
        Ok(at) => own[at].1.push_line(&value),
        Err(at) => own.insert(at, (column, value)),
    }
}

fn rating(line: &Line<'_>, field: Field) -> Option<Rating> {
    cell::rating(&line.get(field)?.value)
}

fn stated(line: &Line<'_>, of_set: fn(Field) -> Field) -> Stated {
    let product = || {
        let numbers =
            Axis::ALL.iter().filter_map(|axis| line.get(of_set(Field::rating(*axis)))?.value.number());
        Some(numbers.product())
    };
    let rpn = line.get(of_set(Field::Rpn)).and_then(|cell| cell::stated_score(&cell.value, product()));
    Stated {
        rpn,
        priority: line
            .get(of_set(Field::Priority))
            .and_then(|cell| Values::get().priority(cell.value.as_str()?)),
    }
}

pub(super) fn rate(study: &mut Study, id: LinkId, line: &Line<'_>) {
    let link = &mut study.links[id];
    link.occurrence = rating(line, Field::Occurrence);
    link.detection = rating(line, Field::Detection);
    Stated { rpn: link.stated_rpn, priority: link.stated_priority } = stated(line, |field| field);
    // A score merged over several rows is that of only one of them.
    let is_shared = |field: Field| {
        !line.has_own(field) && [Field::Occurrence, Field::Detection].iter().any(|own| line.has_own(*own))
    };
    let is_idle =
        link.stated_rpn == Some(0.0) && (link.occurrence.is_none() || line.get(Field::Severity).is_none());
    link.stated_rpn.take_if(|_| {
        is_idle
            || is_shared(Field::Rpn)
                && line.get(Field::Rpn).is_some_and(|cell| cell.anchor != link.origin.row)
    });
    link.stated_priority.take_if(|_| is_shared(Field::Priority));
}

/// Adds a line's texts to a row: the line that starts the row, or one that continues it.
pub(super) fn add(study: &mut Study, id: LinkId, line: &Line<'_>, own: &OwnColumns) {
    const LONGEST_COMPENSATION: usize = 4000;
    let link = &mut study.links[id];
    if link.key.is_empty() {
        link.key = line.text(Field::Id);
    }
    link.prevention.push_line(&line.text(Field::Prevention));
    link.detection_control.push_line(&line.text(Field::DetectionControl));
    own.of_line(line).for_each(|(column, text)| put(&mut link.own, column, text));
    let status = line.get(Field::Status).and_then(|cell| Values::get().status(&cell.value.text()));
    link.actions.extend(actions(line, status));
    link.actions.shrink_to_fit();
    let unused = [
        (Field::Status, status.is_none() || link.actions.is_empty()),
        (Field::Rpn, link.stated_rpn.is_none()),
        (Field::Priority, link.stated_priority.is_none()),
        (Field::Compensation, study.modes[link.mode].compensation.len() > LONGEST_COMPENSATION),
    ];
    if !unused[3].1 {
        study.modes[link.mode].compensation.push_line(&line.text(Field::Compensation));
    }
    let cells = unused.into_iter().filter_map(|(field, is_unused)| line.get(field).filter(|_| is_unused));
    cells.filter(|cell| cell.value.prose().is_some()).for_each(|cell| own.keep(study, id, cell));
    describe(study, id, line, own);
}

/// The symptom of the mode and the type of its item. A second one of either stays with the row.
fn describe(study: &mut Study, id: LinkId, line: &Line<'_>, own: &OwnColumns) {
    let mode = study.links[id].mode;
    let item = study.modes[mode].item;
    for (field, cell) in
        [Field::Symptom, Field::PartType].into_iter().filter_map(|field| Some((field, line.get(field)?)))
    {
        let text = match field {
            Field::Symptom => Some(&mut study.modes[mode].symptom),
            _ => (item != Study::ROOT).then(|| &mut study.items[item].part_type),
        };
        match text.filter(|text| text.is_empty() || **text == cell.value.text()) {
            Some(text) => *text = cell.value.text(),
            None => own.keep(study, id, cell),
        }
    }
}

/// One action per column of actions. The results of the row go with the last.
fn actions(line: &Line<'_>, status: Option<Status>) -> Vec<Action> {
    let mut texts: Vec<Text> =
        line.all(Field::Action).map(|cell| cell.value.text()).filter(|text| !text.is_empty()).collect();
    let ratings = PerAxis::from_fn(|axis| rating(line, Field::rating(axis).revised()));
    // An unfilled form shows zeros where formulas copy blank cells.
    let is_unfilled = ratings.0.iter().flatten().all(|rating| *rating == Rating::Number(0.0));
    let ratings = if is_unfilled { PerAxis::default() } else { ratings };
    let mut stated = stated(line, Field::revised);
    stated.rpn.take_if(|rpn| is_unfilled && *rpn == 0.0);
    let (mut owner, mut due) = (line.text(Field::Owner), line.text(Field::Due));
    let (taken, completed) = (line.text(Field::Taken), line.text(Field::Completed));
    if texts.is_empty()
        && is_unfilled
        && stated == Stated::default()
        && [&owner, &due, &taken, &completed].iter().all(|text| text.is_empty())
    {
        return Vec::new();
    }
    if let Some((_, date)) = words::find_date(&owner).filter(|_| line.columns(Field::Due).is_empty()) {
        let rest = owner.replacen(date, "", 1);
        (due, owner) =
            (date.into(), rest.trim_matches(|c: char| c.is_whitespace() || ",;/-–".contains(c)).into());
    }
    let is_reported = !words::says_nothing(&taken)
        && Values::get().status(&taken).is_none_or(|status| status == Status::Done);
    let is_done = line.get(Field::Status).is_none()
        && (is_reported || words::find_date(&completed).is_some() && !line.columns(Field::Due).is_empty());
    let status = status.unwrap_or(if is_done { Status::Done } else { Status::Open });
    let common = Action { owner, due, status, origin: line.origin(ACTION_FIELDS), ..Action::default() };
    let last = texts.pop().unwrap_or_default();
    let mut actions: Vec<Action> = texts.into_iter().map(|text| Action { text, ..common.clone() }).collect();
    let [severity, occurrence, detection] = ratings.0;
    let Stated { rpn: stated_rpn, priority: stated_priority } = stated;
    let rated = Action { severity, occurrence, detection, stated_rpn, stated_priority, ..common };
    actions.push(Action { text: last, taken, completed, ..rated });
    actions
}
