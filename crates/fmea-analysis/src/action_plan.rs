//! The actions of a study, in the standards' order of preference.

use fmea_model::{Action, ActionKind, Axis, Status, Study, words};
use foldhash::HashMap;
use jiff::civil::Date;

use crate::{Analysis, Row};

pub struct PlannedAction<'a> {
    pub action: &'a Action,
    /// As the study gives it, or else as its new ratings show.
    pub kind: Option<ActionKind>,
    pub due: Option<Date>,
    pub is_overdue: bool,
    /// The rows that it answers, the worst first, each with the action's position among the row's.
    pub rows: Vec<(&'a Row, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Totals {
    pub pending: usize,
    pub overdue: usize,
    pub done: usize,
    /// Of the actions that are still to do, and of those done. Dropped ones count nowhere.
    pub pending_cost: f64,
    pub done_cost: f64,
    pub without_cost: usize,
}

pub struct ActionPlan<'a> {
    pub actions: Vec<PlannedAction<'a>>,
    pub today: Date,
}

pub fn due_date(action: &Action) -> Option<Date> {
    words::find_date(&action.due).map(|(date, _)| date)
}

pub fn is_overdue(action: &Action, today: Date) -> bool {
    action.status.is_pending() && due_date(action).is_some_and(|due| due < today)
}

/// The kind of a row's action: the one that is written, or the most preferred that its ratings show.
pub fn kind_of(study: &Study, row: &Row, index: usize) -> Option<ActionKind> {
    let (method, action) = (&study.method, &study.links[row.link].actions[index]);
    action.kind.or_else(|| {
        let (before, cycle) = row.step_of(index)?;
        let falls = |axis: Axis| {
            let (old, new) = (before.weight(method, axis), cycle.after.weight(method, axis));
            action.rating(axis).is_some() && old.zip(new).is_some_and(|(old, new)| new < old)
        };
        let is_removed = cycle.after.weight(method, Axis::Occurrence)
            == method.scale(Axis::Occurrence).map(|scale| scale.min);
        let against_cause = if is_removed { ActionKind::Remove } else { ActionKind::Prevent };
        let kinds = [
            (Axis::Occurrence, against_cause),
            (Axis::Severity, ActionKind::Soften),
            (Axis::Detection, ActionKind::Detect),
        ];
        kinds.into_iter().find(|(axis, _)| falls(*axis)).map(|(_, kind)| kind)
    })
}

impl<'a> ActionPlan<'a> {
    pub fn of(study: &'a Study, analysis: &'a Analysis, today: Date) -> Self {
        let (mut actions, mut known) = (Vec::<PlannedAction<'a>>::new(), HashMap::default());
        for row in analysis.ranked() {
            for (index, action) in
                study.links[row.link].actions.iter().enumerate().filter(|(_, action)| action.is_real())
            {
                // One measure written on several rows is done, and paid for, once.
                let key = (
                    words::identity(action.name()),
                    &action.owner,
                    &action.due,
                    action.status as u8,
                    action.cost.map(f64::to_bits),
                );
                let position = *known.entry(key).or_insert_with(|| {
                    actions.push(PlannedAction {
                        action,
                        kind: None,
                        due: due_date(action),
                        is_overdue: is_overdue(action, today),
                        rows: Vec::new(),
                    });
                    actions.len() - 1
                });
                let planned = &mut actions[position];
                planned.kind = planned.kind.into_iter().chain(kind_of(study, row, index)).min();
                planned.rows.push((row, index));
            }
        }
        actions.sort_by_key(|planned| (planned.kind.is_none(), planned.kind));
        Self { actions, today }
    }

    pub fn totals(&self) -> Totals {
        self.actions.iter().fold(Totals::default(), Totals::with)
    }

    /// By name, and the actions with no owner last, under an empty one.
    pub fn by_owner(&self) -> Vec<(&'a str, Totals)> {
        let mut owners = std::collections::BTreeMap::<(bool, String), (&str, Totals)>::new();
        for planned in self.actions.iter().filter(|planned| planned.action.status != Status::Dropped) {
            let name = Some(planned.action.owner.as_str())
                .filter(|name| !words::says_nothing(name))
                .unwrap_or_default();
            let (_, totals) =
                owners.entry((name.is_empty(), words::identity(name))).or_insert((name, Totals::default()));
            *totals = totals.clone().with(planned);
        }
        owners.into_values().collect()
    }
}

impl Totals {
    fn with(mut self, planned: &PlannedAction<'_>) -> Self {
        let (count, cost) = match planned.action.status {
            Status::Dropped => return self,
            Status::Done => (&mut self.done, &mut self.done_cost),
            Status::Open | Status::InProgress => (&mut self.pending, &mut self.pending_cost),
        };
        *count += 1;
        *cost += planned.action.cost.unwrap_or(0.0);
        self.overdue += usize::from(planned.is_overdue);
        self.without_cost += usize::from(planned.action.cost.is_none());
        self
    }
}
