//! Tells the differences row by row, as a worksheet shows them.

use fmea_locale::{Argument, Message};
use fmea_model::column::{Column, RowPart};
use fmea_model::declare::{Record, Shape, View};
use fmea_model::outline::Outline;
use fmea_model::{Axis, EffectId, Entry, Kind, Outcome, Text, words};
use foldhash::{HashMap, HashSet};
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

/// The entries whose differences the kept rows show, by their nodes.
#[derive(Default)]
pub(super) struct Shown {
    /// New modes, functions and items.
    holders: HashSet<usize>,
    /// Effects, each after the mode that has it.
    old_effects: HashSet<(usize, usize)>,
    new_effects: HashSet<(usize, usize)>,
    kept_effects: HashSet<(usize, usize)>,
}

/// A record of the old row with its counterpart in the new one. Either may be missing.
type Counterparts<'a> = [Option<&'a dyn Record>; 2];

impl<'a> Side<'a> {
    /// Without the modes above, which have rows of their own, unless the row is tied to them.
    fn outcomes(self, row: &Row) -> Vec<Outcome> {
        let link = &self.study.links[row.link];
        if !link.tied.is_empty() {
            return self.analysis.outcomes(self.study, row);
        }
        self.study.modes[link.mode].effects.iter().take(MOST_OUTCOMES).copied().map(Outcome::Effect).collect()
    }

    fn effects(self, row: &Row) -> Vec<EffectId> {
        let as_effect = |outcome| if let Outcome::Effect(id) = outcome { Some(id) } else { None };
        self.outcomes(row).into_iter().filter_map(as_effect).collect()
    }

    /// Sorted, since their order is no change. `plain` leaves out of a name what does not count.
    pub(super) fn effect_names(self, row: &Row, plain: fn(&str) -> &str) -> Vec<&'a str> {
        let name = |outcome| plain(self.study.outcome_name(outcome));
        let mut names: Vec<&str> = self.outcomes(row).into_iter().map(name).collect();
        names.sort_unstable();
        names.dedup();
        names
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
    /// Whether a mode, a function or an item is one that rows name.
    fn has_rows(&self, node: usize) -> bool {
        let mut children = self.children[node].iter();
        match self.entry(node).kind {
            Kind::Mode => children.any(|child| self.entry(*child).kind == Kind::Cause),
            Kind::Function | Kind::Item => {
                children.any(|child| self.entry(*child).kind != Kind::Item && self.has_rows(*child))
            }
            _ => false,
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
        let mut added = Vec::new();
        let mut kept = Vec::new();
        let mut shown = Shown::default();
        for row in self.new.analysis.ranked() {
            let node = new.node_of(row);
            let Some(before) = self.pairing.to_old[node].and_then(|old| old_rows.remove(&old)) else {
                added.push(row);
                continue;
            };
            let mut pair =
                Pair { old: before, new: row, is_rerated: before.score != row.score, changes: Vec::new() };
            if new.chain(row).any(|node| is_touched[node]) {
                self.compare_row(&mut pair, &mut shown);
                of_causes.get(&node).inspect(|cause| self.add_changes_without_column(&mut pair, cause));
            }
            kept.push(pair);
        }
        let gone = self.old.analysis.ranked().filter(|row| old_rows.contains_key(&old.node_of(row)));
        self.gone = gone.collect();
        self.added = added;
        self.kept = kept;
        self.shown = shown;
    }

    /// Whether a reader learns of a difference from the new, the gone and the changed rows.
    pub(super) fn is_told_by_rows(&self, difference: &Difference) -> bool {
        let Difference { kind, how, node, .. } = *difference;
        let study = self.study_of(difference);
        let mode = study.parent(node);
        let effect = (mode, study.target(node).unwrap_or(node));
        match (kind, how) {
            (Kind::Cause | Kind::Action, _) => true,
            _ if difference.moved || difference.reordered => false,
            (Kind::Effect, How::Changed) => self.shown.kept_effects.contains(&effect),
            (Kind::Effect, How::Added) => {
                self.pairing.to_old[mode].is_none() || self.shown.new_effects.contains(&effect)
            }
            (Kind::Effect, How::Removed) => {
                self.pairing.to_new[mode].is_none() || self.shown.old_effects.contains(&effect)
            }
            (_, How::Changed) => self.shown.holders.contains(&node),
            (_, How::Added | How::Removed) => study.has_rows(node),
        }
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

    fn compare_row(&self, pair: &mut Pair<'a>, shown: &mut Shown) {
        let (old, new) = (&self.pairing.old, &self.pairing.new);
        let is_in_old_row =
            |node: &usize| old.chain(pair.old).any(|it| Some(it) == self.pairing.to_old[*node]);
        shown.holders.extend(new.chain(pair.new).skip(1).filter(is_in_old_row));
        for part in RowPart::ALL {
            let records = match part {
                RowPart::Effect => self.pair_effects(pair, shown),
                _ => {
                    let old = self.old.analysis.records(self.old.study, pair.old, part);
                    let new = self.new.analysis.records(self.new.study, pair.new, part);
                    (0..old.len().max(new.len()))
                        .map(|at| [old.get(at).copied(), new.get(at).copied()])
                        .collect()
                }
            };
            self.compare_part(pair, part, &records);
        }
    }

    /// Each effect is set beside its counterpart, or else beside one of its name, or else in its turn.
    fn pair_effects(&self, pair: &Pair<'a>, shown: &mut Shown) -> Vec<Counterparts<'a>> {
        let (old, new) = (&self.pairing.old, &self.pairing.new);
        let old_key = |id: &EffectId| (old.parent(old.node_of(pair.old)), old.positions.effects[id.index()]);
        let new_key = |id: &EffectId| (new.parent(new.node_of(pair.new)), new.positions.effects[id.index()]);
        let are_one =
            |was: &EffectId, is: &EffectId| self.pairing.to_old[new_key(is).1] == Some(old_key(was).1);
        let are_namesakes = |was: &EffectId, is: &EffectId| {
            self.old.study.effects[*was].shown_name() == self.new.study.effects[*is].shown_name()
        };
        let mut free = self.old.effects(pair.old);
        shown.old_effects.extend(free.iter().map(old_key));
        let mut pairs: Vec<_> = self.new.effects(pair.new).into_iter().map(|is| (None, is)).collect();
        for belong_together in
            [&are_one as &dyn Fn(&EffectId, &EffectId) -> bool, &are_namesakes, &|_, _| true]
        {
            for (was, is) in pairs.iter_mut().filter(|(was, _)| was.is_none()) {
                *was = free.iter().position(|was| belong_together(was, is)).map(|at| free.remove(at));
            }
        }
        for (was, is) in &pairs {
            shown.new_effects.insert(new_key(is));
            shown.kept_effects.extend(was.filter(|was| are_one(was, is)).map(|_| new_key(is)));
        }
        let record =
            |side: Side<'a>, id: Option<EffectId>| id.map(|id| &side.study.effects[id] as &dyn Record);
        let all = pairs
            .into_iter()
            .map(|(was, is)| (was, Some(is)))
            .chain(free.into_iter().map(|was| (Some(was), None)));
        all.map(|(was, is)| [record(self.old, was), record(self.new, is)]).collect()
    }

    /// The name of a row's cause or of its effects, which may be other modes.
    fn linked_name(&self, side: Side<'a>, row: &Row, part: RowPart) -> Text {
        match part {
            RowPart::Effect if self.pairing.have_common_origin => {
                side.effect_names(row, str::trim).join("; ").into()
            }
            RowPart::Effect => side.effect_names(row, words::unnumbered).join("; ").into(),
            _ => side.study.cause_name(side.study.links[row.link].cause).into(),
        }
    }

    fn compare_part(&self, pair: &mut Pair<'a>, part: RowPart, records: &[Counterparts<'a>]) {
        let is_equal =
            |[old, new]: &Counterparts<'_>| old.zip(*new).is_some_and(|(old, new)| old.says_the_same_as(new));
        let are_equal = records.iter().all(is_equal);
        let may_be_linked = matches!(part, RowPart::Effect | RowPart::RootCause);
        for column in Column::of_part(part) {
            if may_be_linked && column.name == part.kind().name() {
                let old = self.linked_name(self.old, pair.old, part);
                let new = self.linked_name(self.new, pair.new, part);
                self.compare_column(pair, column, &[View::Text(&old)], &[View::Text(&new)]);
            } else if are_equal {
                break;
            } else {
                let view = |record: Option<&'a dyn Record>| record.map_or(View::Empty, |it| column.view(it));
                let (old, new): (Vec<_>, Vec<_>) =
                    records.iter().map(|[old, new]| (view(*old), view(*new))).unzip();
                self.compare_column(pair, column, &old, &new);
            }
        }
    }

    fn compare_column(&self, pair: &mut Pair<'a>, column: &Column, old: &[View<'_>], new: &[View<'_>]) {
        let kind = column.part.kind();
        if old.iter().zip(new).all(|(old, new)| self.pairing.is_as_before(kind, column.field, old, new)) {
            return;
        }
        // What a worksheet stated follows from its ratings.
        let is_stated = matches!(&*column.name, "stated-rpn" | "stated-priority");
        let is_ranked = self.old.is_ranked_rating(pair.old, column, old)
            && self.new.is_ranked_rating(pair.new, column, new);
        if pair.is_rerated && (is_stated || is_ranked) {
            return;
        }
        let old = old.iter().map(View::to_json).collect();
        let new = new.iter().map(View::to_json).collect();
        let label = column.label().into();
        pair.changes.push(RowChange {
            name: column.name.clone(),
            label,
            shape: column.field.shape,
            old,
            new,
        });
    }

    /// The study's own columns, and a move or a link that has changed although the names have not.
    fn add_changes_without_column(&self, pair: &mut Pair<'a>, cause: &Difference) {
        let shows_move =
            pair.changes.iter().any(|change| matches!(&*change.name, "item" | "function" | "mode"));
        if cause.moved && !shows_move {
            let place = |study: &Outlined<'_>, row| {
                vec![study.trail(study.parent(study.node_of(row))).join(" › ").into()]
            };
            let old = place(&self.pairing.old, pair.old);
            let new = place(&self.pairing.new, pair.new);
            let label = Message::new("diff-place").into();
            if old != new || self.pairing.have_common_origin {
                pair.changes.push(RowChange { name: "place".into(), label, shape: Shape::Text, old, new });
            }
        }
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
