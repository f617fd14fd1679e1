//! Builds the tree from the lowest failures up.

use fmea_locale::Message;
use fmea_model::quantity::Quantity;
use fmea_model::{Cause, CauseId, Gate, LinkId, Metric, ModeId, Net, Outcome, Reliability, Study};
use fmea_tree::{BasicEvent, CommonCauseGroup, Law, Node, Operator};
use foldhash::{HashMap, HashSet};

use super::{Derived, Failure, Known};
use crate::rates::{FailureModel, Gap, Rates, splits, stated_probability};

/// Without a metric the tree has only its logic: the lowest failures, and no β of either kind.
pub(crate) fn derive(
    study: &Study,
    net: &Net,
    rates: &Rates,
    metric: Option<Metric>,
) -> Result<Derived, Message> {
    let mut rows_of = HashMap::<CauseId, Vec<LinkId>>::default();
    let mut first_rows = vec![None; study.causes.len()];
    for (id, link) in study.links.iter() {
        if let Cause::Root(cause) = link.cause {
            let first = *first_rows[cause.index()].get_or_insert(id);
            if first != id {
                rows_of.entry(cause).or_insert_with(|| vec![first]).push(id);
            }
        }
    }
    let derived = Derived { of_mode: vec![None; study.modes.len()], ..Derived::default() };
    let (shared, grouped) = Default::default();
    let mut builder = Builder {
        study,
        net,
        rates,
        has_gates: crate::has_gates(study),
        metric,
        derived,
        rows_of,
        shared,
        grouped,
    };
    for mode in net.top_down(study).into_iter().rev() {
        let node =
            if study.modes[mode].gate == Gate::Or { builder.any_cause(mode) } else { builder.vote(mode)? };
        builder.derived.of_mode[mode.index()] = Some(node);
    }
    Ok(builder.derived)
}

struct Builder<'a> {
    study: &'a Study,
    net: &'a Net,
    rates: &'a Rates,
    has_gates: bool,
    metric: Option<Metric>,
    derived: Derived,
    /// The rows of each cause that has several.
    rows_of: HashMap<CauseId, Vec<LinkId>>,
    /// The events that more than one gate may have.
    shared: HashMap<Failure, Node>,
    /// The events that are in a common-cause group.
    grouped: HashSet<usize>,
}

/// A β, with the event that stands for it. It has no value if it cannot be read.
type Condition = (Failure, Option<f64>);

impl Builder<'_> {
    fn law(&self, model: FailureModel) -> Option<Law> {
        match self.metric? {
            Metric::Probability => model.law(),
            Metric::Unavailability => model.unavailability().map(Law::Constant),
        }
    }

    fn event(&mut self, failure: Failure, law: Option<Law>) -> Node {
        self.derived.failures.push(failure);
        self.derived.has_law.push(law.is_some());
        let law = law.unwrap_or(Law::Constant(0.0));
        self.derived.tree.add_event(BasicEvent { name: String::new(), label: String::new(), law })
    }

    fn shared_event(&mut self, failure: Failure, law: impl FnOnce(&Self) -> Option<Law>) -> Node {
        self.shared.get(&failure).copied().unwrap_or_else(|| {
            let node = self.event(failure, law(self));
            self.shared.insert(failure, node);
            node
        })
    }

    fn condition(&self, failure: Failure, levels: &[&Option<Box<Reliability>>]) -> Option<Condition> {
        let written = levels.iter().find_map(|level| level.as_ref()?.effect_probability.as_ref());
        written.filter(|_| self.metric.is_some()).map(|beta| (failure, Quantity::share(beta).ok()))
    }

    fn condition_of_mode(&self, id: ModeId) -> Option<Condition> {
        let mode = &self.study.modes[id];
        self.condition(
            Failure::Condition(id, None),
            &[&mode.reliability, &self.study.items[mode.item].reliability],
        )
    }

    fn provided(&mut self, node: Node, condition: Option<Condition>, mode: Option<ModeId>) -> Node {
        let Some((failure, beta)) = condition.filter(|(_, beta)| *beta != Some(1.0)) else { return node };
        let condition = self.shared_event(failure, |_| beta.map(Law::Constant));
        self.derived.add_gate(Operator::And, vec![node, condition], mode)
    }

    /// The law of a cause by what its own row says, given the β that applies.
    fn own_law(&self, id: LinkId, beta: f64) -> Option<Law> {
        let stated = stated_probability(self.study, &self.study.links[id]);
        let stated = stated.filter(|_| self.metric == Some(Metric::Probability));
        // An action's probability takes the place of the row's, and one that follows from a rate has β in it.
        let beta = if stated.is_some() && self.study.links[id].probability.is_none() { 1.0 } else { beta };
        let model = stated.map(FailureModel::of_probability);
        self.law(FailureModel {
            effect_probability: beta,
            ..model.or_else(|| self.rates.of_cause(id)?.ok())?
        })
    }

    /// The event or the gate of one row. `inherited` is the β that applies unless the row has its own.
    fn input(&mut self, id: LinkId, inherited: Option<Condition>) -> Node {
        let link = &self.study.links[id];
        let condition =
            self.condition(Failure::Condition(link.mode, Some(id)), &[&link.reliability]).or(inherited);
        let own = condition.map_or(Some(1.0), |(_, beta)| beta).and_then(|beta| self.own_law(id, beta));
        let node = match link.cause {
            Cause::Mode(lower) => {
                let below = self.derived.toward(lower, Outcome::Mode(link.mode));
                // The row's own figure serves only while the lower mode has none.
                match below.filter(|below| own.is_none() || self.derived.known(*below) != Known::None) {
                    Some(below) => below,
                    None => self.shared_event(Failure::Mode(lower), |this| this.own_law(id, 1.0)),
                }
            }
            Cause::Root(cause) if self.rows_of.contains_key(&cause) => {
                self.shared_event(Failure::Cause(self.rows_of[&cause][0]), |this| {
                    let gives_figure = |row: &&LinkId| {
                        let link = &this.study.links[**row];
                        splits(link) || stated_probability(this.study, link).is_some()
                    };
                    let laws = this.rows_of[&cause]
                        .iter()
                        .filter(gives_figure)
                        .filter_map(|row| this.own_law(*row, 1.0));
                    laws.max_by(|a, b| a.probability().total_cmp(&b.probability()))
                })
            }
            _ => return self.event(Failure::Cause(id), own),
        };
        let node = self.provided(node, condition, None);
        self.derived.of_link.push((id, node));
        node
    }

    fn own_event(&mut self, mode: ModeId, model: Result<FailureModel, Gap>) -> Option<Node> {
        let law = self.law(model.ok()?)?;
        Some(self.event(Failure::Mode(mode), Some(law)))
    }

    fn is_shared(&self, id: LinkId) -> bool {
        match self.study.links[id].cause {
            Cause::Mode(lower) => self.net.links_from(lower).len() > 1,
            Cause::Root(cause) => self.rows_of.contains_key(&cause),
            Cause::Unnamed => false,
        }
    }

    /// Whether a cause arises in another item, so that this item's rate does not take it in.
    fn is_from_outside(&self, id: LinkId) -> bool {
        let (study, link) = (self.study, &self.study.links[id]);
        let item = study.modes[link.mode].item;
        match link.cause {
            Cause::Mode(lower) => !study.ancestry(study.modes[lower].item).any(|around| around == item),
            _ => self.is_shared(id),
        }
    }

    fn any_cause(&mut self, id: ModeId) -> Node {
        let (mode, condition) = (&self.study.modes[id], self.condition_of_mode(id));
        let mut inputs: Vec<(Node, Option<LinkId>)> =
            mode.links.iter().map(|link| (self.input(*link, condition), Some(*link))).collect();
        // The mode's own figure stands for the causes that have none, and adds to those from outside.
        // It cannot stand for a cause that redundant channels share, which would then count as independent.
        let is_unknown = |(node, link): &(Node, Option<LinkId>)| {
            self.derived.known(*node) == Known::None
                && !link.is_some_and(|link| self.has_gates && self.is_shared(link))
        };
        let is_unknown: Vec<bool> = inputs.iter().map(is_unknown).collect();
        let takes_share =
            |link: &LinkId| self.study.links[*link].own_reliability().is_some_and(|own| own.share.is_some());
        if is_unknown.contains(&true) {
            if let Some(own) = self.own_event(id, self.rates.of_mode(id)) {
                inputs
                    .iter_mut()
                    .zip(is_unknown)
                    .filter(|(_, is_unknown)| *is_unknown)
                    .for_each(|((node, _), _)| *node = own);
            }
        } else if mode.links.iter().all(|link| !takes_share(link) && self.is_from_outside(*link)) {
            inputs.extend(self.own_event(id, self.rates.of_whole_mode(id)).map(|own| (own, None)));
        }
        let ties = |link: Option<LinkId>| link.map_or(&[][..], |link| &self.study.links[link].tied);
        let (mut tied, mut outcomes) = (HashMap::<Outcome, Vec<Node>>::default(), Vec::new());
        for (node, link) in &inputs {
            for outcome in ties(*link) {
                tied.entry(*outcome)
                    .or_insert_with(|| {
                        outcomes.push(*outcome);
                        Vec::new()
                    })
                    .push(*node);
            }
        }
        let free: Vec<Node> =
            inputs.iter().filter(|(_, link)| ties(*link).is_empty()).map(|(node, _)| *node).collect();
        outcomes.retain(|outcome| tied[outcome].len() + free.len() < inputs.len());
        let free = (!free.is_empty() && !outcomes.is_empty()).then(|| self.mode_gate(id, free));
        for outcome in outcomes {
            let node = self.mode_gate(id, tied[&outcome].iter().copied().chain(free).collect());
            self.derived.tied.insert((id, outcome), node);
        }
        self.mode_gate(id, inputs.into_iter().map(|(node, _)| node).collect())
    }

    /// A mode that is nothing but one event of its own is that event.
    fn mode_gate(&mut self, mode: ModeId, inputs: Vec<Node>) -> Node {
        if let Some(first @ Node::Event(event)) = inputs.first().copied()
            && self.metric.is_some()
            && inputs.iter().all(|input| *input == first)
            && let failure = self.derived.failures[event]
            && failure.mode(self.study) == mode
            && !self.shared.contains_key(&failure)
        {
            return first;
        }
        self.derived.any_of(inputs, Some(mode))
    }

    fn vote(&mut self, id: ModeId) -> Result<Node, Message> {
        let mode = &self.study.modes[id];
        let inputs: Vec<Node> = mode.links.iter().map(|link| self.input(*link, None)).collect();
        let operator =
            if let Gate::AtLeast(count) = mode.gate { Operator::AtLeast(count) } else { Operator::And };
        let mut node = self.derived.add_gate(operator, inputs.clone(), Some(id));
        if self.derived.known(node) != Known::All
            && let Some(own) = self.own_event(id, self.rates.of_mode(id))
        {
            return Ok(own);
        }
        if let Some(beta) = mode
            .common_cause
            .as_ref()
            .map(|beta| beta.value)
            .filter(|beta| *beta > 0.0 && self.metric.is_some())
            && !self.group(id, &inputs, beta)
        {
            // The inputs keep their whole probability, which errs on the safe side. What they share
            // is in the tree already, and is no part of the common cause.
            let shared = fmea_tree::single_points(&self.derived.tree, node)?;
            let least = self.derived.without(&shared, &inputs)?.into_iter().fold(1.0, f64::min);
            let common = self.event(Failure::Common(id), Some(Law::Constant(beta * least)));
            let is_known = self.derived.known(node);
            node = self.derived.any_of([node, common], Some(id));
            self.derived.known.last_mut().into_iter().for_each(|known| *known = is_known);
        }
        Ok(self.provided(node, self.condition_of_mode(id), Some(id)))
    }

    /// Makes a β-factor group of inputs that are basic events, unless one of them is in a group already.
    fn group(&mut self, mode: ModeId, inputs: &[Node], beta: f64) -> bool {
        let mut seen = HashSet::default();
        let member = |input: &Node| match input {
            Node::Event(event) if !self.grouped.contains(event) && seen.insert(*event) => Some(*event),
            _ => None,
        };
        let Some(members) = inputs.iter().map(member).collect::<Option<Vec<usize>>>() else { return false };
        self.grouped.extend(&members);
        self.derived.group_modes.push(mode);
        self.derived.tree.groups.push(CommonCauseGroup {
            name: String::new(),
            label: String::new(),
            members,
            beta,
        });
        true
    }
}
