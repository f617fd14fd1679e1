//! Tells the differences row by row, as a worksheet shows them.

use fmea_locale::Argument;
use fmea_model::column::{Column, RowPart};
use fmea_model::declare::{Record, Shape, View};
use fmea_model::outline::Outline;
use fmea_model::{Axis, Effect, Entry, Kind, Outcome, Text, words};
use foldhash::HashMap;
use serde_json::Value;

use super::details::names;
use super::{Diff, Difference, How, Outlined, Side};
use crate::{MOST_OUTCOMES, Row};

/// A row of the old study and its counterpart in the new one.
pub struct Pair<'a> {
    pub old: &'a Row,
    pub new: &'a Row,
    pub is_rerated: bool,
    /// All that differs in its columns, but for what its ranked ratings show anyway.
    pub changes: Vec<RowChange>,
}

pub struct RowChange {
    /// The name of the column. That of an own column is `own.` and its title.
    pub name: String,
    pub label: Argument,
    pub shape: Shape,
    /// A value for each of the row's effects or actions, and otherwise one.
    pub old: Vec<Value>,
    pub new: Vec<Value>,
}

impl<'a> Side<'a> {
    /// The order of the effects is no change, and neither are the modes above, which have rows of their own.
    fn outcomes(self, row: &Row) -> Vec<Outcome> {
        let link = &self.study.links[row.link];
        let mut outcomes = if link.tied.is_empty() {
            self.study.modes[link.mode]
                .effects
                .iter()
                .take(MOST_OUTCOMES)
                .copied()
                .map(Outcome::Effect)
                .collect()
        } else {
            self.analysis.outcomes(self.study, row)
        };
        outcomes.sort_by_key(|outcome| words::unnumbered(self.study.outcome_name(*outcome)));
        outcomes
    }

    pub(super) fn effect_names(self, row: &Row) -> Vec<&'a str> {
        let name = |outcome| words::unnumbered(self.study.outcome_name(outcome));
        let mut names: Vec<&str> = self.outcomes(row).into_iter().map(name).collect();
        names.dedup();
        names
    }

    fn records(self, row: &Row, part: RowPart) -> Vec<&'a dyn Record> {
        if part != RowPart::Effect {
            return self.analysis.records(self.study, row, part);
        }
        let effect =
            |outcome| if let Outcome::Effect(id) = outcome { Some(&self.study.effects[id]) } else { None };
        self.outcomes(row).into_iter().filter_map(effect).map(|effect: &Effect| effect as _).collect()
    }

    /// The name of a row's cause or of its effects, which may be other modes.
    fn linked_name(self, row: &Row, part: RowPart) -> Text {
        match part {
            RowPart::Effect => self.effect_names(row).join("; ").into(),
            _ => self.study.cause_name(self.study.links[row.link].cause).into(),
        }
    }

    /// Whether a column holds just the rating by which the row is ranked.
    fn is_ranked_rating(self, row: &Row, column: &Column, views: &[View<'_>]) -> bool {
        let Ok(axis) = column.name.parse::<Axis>() else { return false };
        match (views, row.score.ratings[axis]) {
            ([View::Number { value, .. }], ranked) => ranked == Some(*value),
            ([View::Text(word)], Some(ranked)) => {
                self.study.method.scale(axis).and_then(|scale| scale.value(&word.as_str().into()))
                    == Some(ranked)
            }
            ([] | [View::Empty], ranked) => ranked.is_none(),
            _ => false,
        }
    }
}

impl Outlined<'_> {
    /// Whether the columns of some row show the fields of a node.
    pub(super) fn is_part_of_a_row(&self, node: usize) -> bool {
        let holds =
            |node: usize, kind: Kind| self.children[node].iter().any(|child| self.entry(*child).kind == kind);
        let has_rows = |node: &usize| match self.entry(*node).kind {
            Kind::Mode => holds(*node, Kind::Cause),
            Kind::Function => holds(*node, Kind::Mode),
            _ => false,
        };
        match self.entry(node).kind {
            Kind::Cause | Kind::Action => true,
            Kind::Effect => self.children[self.parent(node)].iter().take(MOST_OUTCOMES).any(|it| *it == node),
            Kind::Item => self.children[node].iter().any(has_rows),
            _ => has_rows(&node),
        }
    }

    /// A row's cause, mode, function and item.
    fn chain(&self, row: &Row) -> impl Iterator<Item = usize> {
        let mut has_passed_an_item = false;
        self.outline.ancestry(self.node_of(row)).take_while(move |node| {
            !std::mem::replace(&mut has_passed_an_item, self.entry(*node).kind == Kind::Item)
        })
    }
}

impl<'a> Diff<'a> {
    pub(super) fn compare_rows(&mut self) {
        let (old, new) = (&self.pairing.old, &self.pairing.new);
        let mut old_rows: HashMap<usize, &Row> =
            self.old.analysis.rows.iter().map(|it| (old.node_of(it), it)).collect();
        let is_touched = self.touched_nodes();
        let kept = self.differences.iter().filter(|it| it.kind == Kind::Cause && it.how == How::Changed);
        let of_causes: HashMap<usize, &Difference> =
            kept.map(|difference| (difference.node, difference)).collect();
        let (mut added, mut kept) = (Vec::new(), Vec::new());
        for row in self.new.analysis.ranked() {
            let node = new.node_of(row);
            let Some(before) = self.pairing.to_old[node].and_then(|old| old_rows.remove(&old)) else {
                added.push(row);
                continue;
            };
            let mut pair =
                Pair { old: before, new: row, is_rerated: before.score != row.score, changes: Vec::new() };
            if new.chain(row).any(|node| is_touched[node]) {
                RowPart::ALL.into_iter().for_each(|part| self.compare_part(&mut pair, part));
                of_causes.get(&node).inspect(|cause| self.add_changes_without_column(&mut pair, cause));
            }
            kept.push(pair);
        }
        let gone = self.old.analysis.ranked().filter(|row| old_rows.contains_key(&old.node_of(row)));
        self.gone = gone.collect();
        self.added = added;
        self.kept = kept;
    }

    /// The new nodes that differ, or whose effects, actions or targets do. Only their rows need comparing.
    fn touched_nodes(&self) -> Vec<bool> {
        let (old, new) = (&self.pairing.old, &self.pairing.new);
        let mut is_touched = vec![false; new.outline.nodes.len()];
        for difference in &self.differences {
            let old_node = if difference.how == How::Removed {
                Some(difference.node)
            } else {
                self.pairing.to_old[difference.node]
            };
            if difference.how != How::Removed {
                is_touched[difference.node] = true;
            }
            let left = old_node
                .filter(|_| matches!(difference.kind, Kind::Effect | Kind::Action))
                .map(|it| old.parent(it));
            // A row whose only cause has gone is still there, and says nothing.
            for node in left.into_iter().chain(old_node).filter_map(|old| self.pairing.to_new[old]) {
                is_touched[node] = true;
            }
        }
        let refers_to_touched = |node: &usize| {
            new.entry(*node).targets().any(|id| new.by_id.get(id.as_str()).is_some_and(|it| is_touched[*it]))
        };
        let referrers: Vec<usize> = (0..is_touched.len()).filter(refers_to_touched).collect();
        referrers.into_iter().for_each(|node| is_touched[node] = true);
        for node in Outline::ROOT..is_touched.len() {
            if is_touched[node] && matches!(new.entry(node).kind, Kind::Effect | Kind::Action) {
                is_touched[new.parent(node)] = true;
            }
        }
        is_touched
    }

    fn compare_part(&self, pair: &mut Pair<'a>, part: RowPart) {
        let old = self.old.records(pair.old, part);
        let new = self.new.records(pair.new, part);
        let are_equal =
            old.len() == new.len() && old.iter().zip(&new).all(|(old, new)| old.says_the_same_as(*new));
        let may_be_linked = matches!(part, RowPart::Effect | RowPart::RootCause);
        for column in Column::of_part(part) {
            if may_be_linked && column.name == part.kind().name() {
                let [old, new] = [self.old.linked_name(pair.old, part), self.new.linked_name(pair.new, part)];
                self.compare_column(pair, column, vec![View::Text(&old)], vec![View::Text(&new)]);
            } else if are_equal {
                break;
            } else {
                let [old, new] =
                    [&old, &new].map(|records| records.iter().map(|it| column.view(*it)).collect());
                self.compare_column(pair, column, old, new);
            }
        }
    }

    fn compare_column(&self, pair: &mut Pair<'a>, column: &Column, old: Vec<View<'_>>, new: Vec<View<'_>>) {
        let is_as_before = |position: usize| {
            let [old, new] = [&old, &new].map(|views| views.get(position).unwrap_or(&View::Empty));
            self.pairing.is_as_before(column.part.kind(), column.field, old, new)
        };
        if (0..old.len().max(new.len())).all(is_as_before) {
            return;
        }
        // What a worksheet stated follows from its ratings.
        let is_stated = matches!(&*column.name, "stated-rpn" | "stated-priority");
        let is_ranked = self.old.is_ranked_rating(pair.old, column, &old)
            && self.new.is_ranked_rating(pair.new, column, &new);
        if pair.is_rerated && (is_stated || is_ranked) {
            return;
        }
        let [old, new] = [old, new].map(|views| views.iter().map(View::to_json).collect());
        let label = column.label().into();
        pair.changes.push(RowChange {
            name: column.name.clone(),
            label,
            shape: column.field.shape,
            old,
            new,
        });
    }

    /// The study's own columns, and links that have changed although the names have not.
    fn add_changes_without_column(&self, pair: &mut Pair<'a>, cause: &Difference) {
        for change in &cause.fields {
            let shown_as = if change.field == Entry::REFERENCE { Kind::Cause } else { Kind::Effect };
            let (label, old, new) = match change.field.strip_prefix("own.") {
                Some(title) => (title.into(), change.old.clone(), change.new.clone()),
                None if change.is_reference && pair.changes.iter().all(|it| it.name != shown_as.name()) => {
                    let old = names(&self.pairing.old, &change.old);
                    (change.label.clone(), old, names(&self.pairing.new, &change.new))
                }
                None => continue,
            };
            let name = change.field.clone();
            pair.changes.push(RowChange { name, label, shape: change.shape, old: vec![old], new: vec![new] });
        }
    }
}
