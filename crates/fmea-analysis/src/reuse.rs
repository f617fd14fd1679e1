//! A new study that starts from an earlier one.

use fmea_locale::Message;
use fmea_model::{
    Axis, Cause, Effect, EffectId, Function, FunctionId, Item, ItemId, Link, Mode, ModeId, Outcome, Plan,
    Rating, RootCause, Source, Study,
};
use foldhash::{HashMap, HashSet};

use crate::{Analysis, Row};

/// Copies the structure, the failures and the ranked ratings, which are marked for review. People,
/// dates, actions and decisions belong to the old study and stay there.
pub fn reuse(old: &Study, analysis: &Analysis, items: &[String], source: &str) -> Result<Study, Message> {
    let mut tops: Vec<ItemId> = items.iter().map(|name| old.item_named(name)).collect::<Result<_, _>>()?;
    let chosen: HashSet<ItemId> = tops.iter().copied().collect();
    tops.retain(|top| !old.ancestry(*top).skip(1).any(|outer| chosen.contains(&outer)));
    let mut new = Study::new(old.method.clone());
    // The entries keep their ids, so that the new study can be compared with the old.
    new.uid.clone_from(&old.uid);
    new.further.clone_from(&old.further);
    new.columns.clone_from(&old.columns);
    new.safety_functions.clone_from(&old.safety_functions);
    let sources = vec![Source {
        name: old.title.non_empty().map_or(source.to_owned(), |title| format!("{title} ({source})")).into(),
        revision: old.plan.revision.clone(),
        ..Source::default()
    }];
    new.plan = Plan {
        kind: old.plan.kind,
        scenarios: old.plan.scenarios.clone(),
        currency: old.plan.currency.clone(),
        period: old.plan.period.clone(),
        lifetime: old.plan.lifetime.clone(),
        sources,
        ..Plan::default()
    };
    let mut copy = Copier {
        old,
        new,
        modes: HashMap::default(),
        effects: HashMap::default(),
        causes: HashMap::default(),
        outside: HashMap::default(),
    };
    let mut copied = HashMap::<ItemId, ItemId>::default();
    for item in
        if tops.is_empty() { vec![Study::ROOT] } else { tops }.into_iter().flat_map(|top| old.subtree(top))
    {
        if !copied.contains_key(&item) {
            let parent =
                old.items[item].parent.map(|parent| copied.get(&parent).copied().unwrap_or(Study::ROOT));
            copied.insert(item, copy.item(item, parent));
        }
    }
    analysis.rows.iter().for_each(|row| copy.leave_the_copy(row));
    analysis.rows.iter().for_each(|row| copy.row(row));
    Ok(copy.new)
}

struct Copier<'a> {
    old: &'a Study,
    new: Study,
    modes: HashMap<ModeId, ModeId>,
    effects: HashMap<EffectId, EffectId>,
    causes: HashMap<Cause, Cause>,
    /// The end effect that stands in for each higher mode that is not copied, by lower and higher mode.
    outside: HashMap<(ModeId, ModeId), EffectId>,
}

impl Copier<'_> {
    fn item(&mut self, id: ItemId, parent: Option<ItemId>) -> ItemId {
        let old = self.old;
        let item = &old.items[id];
        let copy = Item { budgets: Vec::new(), waive: Default::default(), ..item.clone() };
        let new = parent.map_or(Study::ROOT, |parent| self.new.insert_item(parent, copy));
        item.modes.iter().for_each(|mode| self.mode(*mode, new, None));
        for function in item.functions.iter().map(|function| &old.functions[*function]) {
            let copy = Function { item: new, waive: Default::default(), ..function.clone() };
            let copy = self.new.insert_function(copy);
            function.modes.iter().for_each(|mode| self.mode(*mode, new, Some(copy)));
        }
        new
    }

    fn mode(&mut self, id: ModeId, item: ItemId, function: Option<FunctionId>) {
        let mode = &self.old.modes[id];
        let new = self.new.insert_mode(Mode { item, function, waive: Default::default(), ..mode.clone() });
        let copy_effect = |id: &EffectId| {
            let effect = &self.old.effects[*id];
            *self.effects.entry(*id).or_insert_with(|| {
                let review = effect.rating().is_some();
                self.new.effects.add(Effect { review, waive: Default::default(), ..effect.clone() })
            })
        };
        let effects = mode.effects.iter().map(copy_effect).collect();
        self.new.modes[new].effects = effects;
        self.modes.insert(id, new);
    }

    /// Where a copied mode causes one that is not copied, that one becomes its end effect.
    fn leave_the_copy(&mut self, row: &Row) {
        let link = &self.old.links[row.link];
        let Cause::Mode(lower) = link.cause else { return };
        let Some(copy) = self.modes.get(&lower).filter(|_| !self.modes.contains_key(&link.mode)) else {
            return;
        };
        let severity = row.score.ratings[Axis::Severity].map(Rating::Number);
        let effect = Effect {
            name: self.old.modes[link.mode].name.clone(),
            review: severity.is_some(),
            severity,
            loss: row.score.loss,
            ..Effect::default()
        };
        self.outside.insert((lower, link.mode), self.new.add_effect(*copy, effect));
    }

    fn row(&mut self, row: &Row) {
        let (old, link) = (self.old, &self.old.links[row.link]);
        let Some(mode) = self.modes.get(&link.mode).copied() else { return };
        let cause = *self.causes.entry(link.cause).or_insert_with(|| match link.cause {
            Cause::Unnamed => Cause::Unnamed,
            Cause::Root(cause) => Cause::Root(self.new.causes.add(old.causes[cause].clone())),
            Cause::Mode(lower) => self.modes.get(&lower).copied().map_or_else(
                || {
                    Cause::Root(self.new.causes.add(RootCause {
                        name: old.modes[lower].name.clone(),
                        element: old.item_name(lower).into(),
                        ..RootCause::default()
                    }))
                },
                Cause::Mode,
            ),
        });
        let tied = link.tied.iter().filter_map(|outcome| match outcome {
            Outcome::Effect(effect) => self.effects.get(effect).copied().map(Outcome::Effect),
            Outcome::Mode(higher) => {
                let stand_in = || self.outside.get(&(link.mode, *higher)).copied().map(Outcome::Effect);
                self.modes.get(higher).copied().map(Outcome::Mode).or_else(stand_in)
            }
        });
        let current = |axis: Axis, written: &Option<Rating>| {
            if row.score.ratings[axis] == row.first.ratings[axis] {
                written.clone()
            } else {
                row.score.ratings[axis].map(Rating::Number)
            }
        };
        let mut copy = Link {
            mode,
            cause,
            tied: tied.collect(),
            occurrence: current(Axis::Occurrence, &link.occurrence),
            detection: current(Axis::Detection, &link.detection),
            probability: crate::rates::stated_probability(old, link).map(Into::into),
            stated_criticality: None,
            undetected: row.score.undetected.map(Into::into),
            stated_rpn: None,
            stated_priority: None,
            waive: Default::default(),
            actions: Vec::new(),
            no_action: Default::default(),
            ..link.clone()
        };
        copy.review = copy.occurrence.is_some() || copy.detection.is_some() || copy.probability.is_some();
        // The ratings that an action achieved hold only with that action, so it joins the controls.
        for (before, cycle) in row.steps().filter(|(_, cycle)| cycle.is_achieved && row.score != row.first) {
            let is_detection = before.ratings[Axis::Occurrence] == cycle.after.ratings[Axis::Occurrence]
                && before.ratings[Axis::Detection] != cycle.after.ratings[Axis::Detection];
            let control = if is_detection { &mut copy.detection_control } else { &mut copy.prevention };
            control.push_line(&link.actions[cycle.action].name().into());
        }
        self.new.insert_link(copy);
    }
}
