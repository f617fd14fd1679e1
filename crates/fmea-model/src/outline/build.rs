//! Builds the net from an outline. This is the one place where references become links.

use fmea_locale::{Argument, Message};
use foldhash::HashMap;

use super::{Node, NodeFault, Outline};
use crate::entries::{CauseEntry, EffectEntry, FurtherEntry, StudyEntry};
use crate::syntax::Fault;
use crate::{
    Action, Cause, Effect, EffectId, Entry, Function, FunctionId, Gate, Item, ItemId, Kind, Link, LinkId,
    Mode, ModeId, Net, Outcome, RootCause, SafetyFunction, Study, Text, is_default, words,
};

/// What a node has become.
#[derive(Clone, Copy)]
enum Part {
    Item(ItemId),
    Function(FunctionId),
    Mode(ModeId),
    Effect(EffectId),
    Link(LinkId),
    /// Nothing that has an index.
    Other,
}

struct Builder<'a> {
    outline: &'a Outline,
    study: Study,
    /// By position in the outline.
    parts: Vec<Part>,
    /// The positions of the nodes that others refer to, by id.
    targets: HashMap<&'a str, usize>,
}

impl Outline {
    /// Each entry has to have passed its own check.
    pub(crate) fn build(&self) -> Result<Study, NodeFault> {
        let root = self.nodes[Self::ROOT].entry.typed::<StudyEntry>();
        let mut study = root.study.clone();
        study.items.add(Item { budgets: root.budgets.clone(), ..Item::default() });
        for title in std::mem::take(&mut study.columns) {
            study.column(&title);
        }
        let mut builder =
            Builder { outline: self, study, parts: vec![Part::Item(Study::ROOT)], targets: self.targets()? };
        for (position, node) in self.nodes.iter().enumerate().skip(1) {
            let part = builder.add(node).map_err(|fault| NodeFault { node: position, fault })?;
            builder.parts.push(part);
        }
        builder.link_causes()?;
        builder.link_effects()?;
        builder.give_each_mode_a_row();
        let net = Net::of(&builder.study);
        builder.refuse_loops(&net)?;
        builder.tie_causes(&net)?;
        builder.set_gates()?;
        Ok(builder.study)
    }

    /// Finds all that is referred to, and checks that it is of a kind that its reference may name.
    fn targets(&self) -> Result<HashMap<&str, usize>, NodeFault> {
        let mut references = Vec::new();
        for (position, node) in self.nodes.iter().enumerate() {
            for field in node.entry.kind.references() {
                let ids = node.entry.record.get(field.key).texts();
                references.extend(ids.into_iter().map(|id| (position, field, id.as_str())));
            }
        }
        if references.is_empty() {
            return Ok(HashMap::default());
        }
        let positions: HashMap<&str, usize> = self.nodes.iter().map(Node::id).zip(0..).collect();
        for (node, field, id) in references {
            let kind = positions.get(id).map(|target| self.nodes[*target].entry.kind);
            if !field.reference.zip(kind).is_some_and(|(it, kind)| it.targets.contains(&kind.name())) {
                let id = if field.key == "leads-to" { "edit-tie" } else { "edit-reference" };
                return Err(self.fault_of_reference(node, field.key, Message::new(id)));
            }
        }
        Ok(positions)
    }
}

impl<'a> Builder<'a> {
    fn add(&mut self, node: &Node) -> Result<Part, Fault> {
        let entry = &*node.entry;
        let uid = node.uid.clone();
        let origin = entry.origin.clone();
        let study = &mut self.study;
        Ok(match (entry.kind, self.parts[node.parent]) {
            (Kind::Item, Part::Item(parent)) => {
                Part::Item(study.insert_item(parent, Item { uid, origin, ..entry.typed::<Item>().clone() }))
            }
            (Kind::Function, Part::Item(item)) => {
                let function = Function { uid, origin, item, ..entry.typed::<Function>().clone() };
                Part::Function(study.insert_function(function))
            }
            (Kind::Mode, Part::Item(item)) => {
                self.add_mode(Mode { uid, origin, item, ..entry.typed::<Mode>().clone() })?
            }
            (Kind::Mode, Part::Function(function)) => {
                let item = study.functions[function].item;
                let mode = entry.typed::<Mode>().clone();
                self.add_mode(Mode { uid, origin, item, function: Some(function), ..mode })?
            }
            (Kind::Effect, _) if entry.reference().is_some() => Part::Other,
            (Kind::Effect, Part::Mode(_)) => {
                let mut effect = Effect { uid, origin, ..entry.typed::<EffectEntry>().effect.clone() };
                effect.scenario = self.scenario(&effect.scenario)?;
                Part::Effect(self.study.effects.add(effect))
            }
            (Kind::Cause, Part::Mode(mode)) => {
                let CauseEntry { root, link, own, .. } = entry.typed();
                let own =
                    own.iter().map(|(title, text)| (study.column(&title.as_str().into()), text.clone()));
                let link = Link { uid, origin, mode, own: own.collect(), ..link.clone() };
                Part::Link(self.add_row(link, root))
            }
            (Kind::Action, Part::Link(link)) => {
                study.links[link].actions.push(Action { uid, origin, ..entry.typed::<Action>().clone() });
                Part::Other
            }
            _ => {
                let holder = self.outline.nodes[node.parent].id().into();
                study.further.push(FurtherEntry { uid, holder, entry: entry.clone() });
                Part::Other
            }
        })
    }

    fn add_mode(&mut self, mut mode: Mode) -> Result<Part, Fault> {
        for index in 0..mode.safety.len() {
            let at_element = |message| Fault::new(message).within(index).within("safety");
            let name = self.safety_function(&mode.safety[index].function).map_err(at_element)?;
            if mode.safety[..index].iter().any(|earlier| earlier.function == name) {
                return Err(at_element(Message::new("study-safety-twice").with("name", &name)));
            }
            mode.safety[index].function = name;
        }
        Ok(Part::Mode(self.study.insert_mode(mode)))
    }

    fn add_row(&mut self, link: Link, root: &RootCause) -> LinkId {
        let id = self.study.insert_link(link);
        if !is_default(root) {
            self.study.links[id].cause = Cause::Root(self.study.causes.add(root.clone()));
        }
        id
    }

    /// The name of a safety function as that is declared. A study that declares none has one without a name.
    fn safety_function(&mut self, name: &Text) -> Result<Text, Message> {
        let functions = &mut self.study.safety_functions;
        if functions.is_empty() && name.is_empty() {
            functions.push(SafetyFunction::default());
        }
        let known = || functions.iter().map(|known| &known.function);
        let is_implied = name.is_empty() && functions.len() == 1;
        let found = known().find(|known| is_implied || words::identity(known) == words::identity(name));
        found.cloned().ok_or_else(|| {
            let message = Message::new("study-safety-unknown").with("name", name);
            message.with("count", functions.len()).with("known", Argument::list(known()))
        })
    }

    /// The name of a scenario as the plan has it.
    fn scenario(&self, name: &Text) -> Result<Text, Fault> {
        if name.is_empty() {
            return Ok(Text::default());
        }
        let known = || self.study.plan.scenarios.iter().map(|scenario| &scenario.name);
        let found = known().find(|known| words::identity(known) == words::identity(name));
        found.cloned().ok_or_else(|| {
            let message = Message::new("study-unknown-scenario").with("name", name);
            let message = message.with("count", known().count()).with("known", Argument::list(known()));
            Fault::new(message).within("scenario")
        })
    }

    fn of_kind(&self, kind: Kind) -> impl Iterator<Item = (usize, &'a Node)> + use<'a> {
        self.outline.nodes.iter().enumerate().filter(move |(_, node)| node.entry.kind == kind)
    }

    fn part_named(&self, id: &Text) -> Part {
        self.parts[self.targets[id.as_str()]]
    }

    fn broken_reference(&self, node: usize) -> NodeFault {
        self.outline.fault_of_reference(node, Entry::REFERENCE, Message::new("edit-reference"))
    }

    fn link_causes(&mut self) -> Result<(), NodeFault> {
        let mut resolved = Vec::new();
        for (position, node) in self.of_kind(Kind::Cause) {
            let (Some(id), Part::Link(link)) = (node.entry.reference(), self.parts[position]) else {
                continue;
            };
            let cause = match self.part_named(id) {
                Part::Mode(lower) => Cause::Mode(lower),
                Part::Link(holder) => {
                    let Cause::Root(cause) = self.study.links[holder].cause else {
                        return Err(self.broken_reference(position));
                    };
                    self.study.sharing.cause_holders.insert(cause, holder);
                    Cause::Root(cause)
                }
                _ => return Err(self.broken_reference(position)),
            };
            resolved.push((link, cause));
        }
        // Only now, so that no row can share a cause at second hand.
        for (link, cause) in resolved {
            self.study.links[link].cause = cause;
        }
        Ok(())
    }

    fn link_effects(&mut self) -> Result<(), NodeFault> {
        for (position, node) in self.of_kind(Kind::Effect) {
            let Part::Mode(mode) = self.parts[node.parent] else { continue };
            let effect = match (self.parts[position], node.entry.reference()) {
                (Part::Effect(own), _) => own,
                (_, Some(id)) => {
                    let Part::Effect(shared) = self.part_named(id) else {
                        return Err(self.broken_reference(position));
                    };
                    let is_own = self.outline.nodes[self.targets[id.as_str()]].parent == node.parent;
                    let references = &mut self.study.sharing.effect_references;
                    if is_own || references.insert((mode, shared), node.uid.clone()).is_some() {
                        return Err(self.broken_reference(position));
                    }
                    shared
                }
                _ => continue,
            };
            self.study.modes[mode].effects.push(effect);
        }
        Ok(())
    }

    fn give_each_mode_a_row(&mut self) {
        let bare = self.study.modes.iter().filter(|(_, mode)| mode.links.is_empty());
        for (mode, origin) in bare.map(|(id, mode)| (id, mode.origin.clone())).collect::<Vec<_>>() {
            self.study.add_link(mode, Cause::Unnamed, origin);
        }
    }

    fn refuse_loops(&self, net: &Net) -> Result<(), NodeFault> {
        const SHOWN: usize = 12;
        let study = &self.study;
        let Some(cycle) = net.find_loop(study) else { return Ok(()) };
        let name = |link: &LinkId| study.modes[study.links[*link].mode].name.as_str();
        let mut path: Vec<&str> = cycle.iter().take(SHOWN).map(name).collect();
        path.extend((cycle.len() > SHOWN).then_some("…"));
        path.push(name(&cycle[0]));
        let node = self.parts.iter().position(|part| matches!(part, Part::Link(link) if *link == cycle[0]));
        let fault = Fault::new(Message::new("study-loop").with("path", path.join(" → ")));
        Err(NodeFault { node: node.unwrap_or(Outline::ROOT), fault })
    }

    fn tie_causes(&mut self, net: &Net) -> Result<(), NodeFault> {
        let mut outcomes = HashMap::<ModeId, foldhash::HashSet<Outcome>>::default();
        for (position, node) in self.of_kind(Kind::Cause) {
            let ids = &node.entry.typed::<CauseEntry>().leads_to.0;
            let (Part::Link(link), [_, ..]) = (self.parts[position], &ids[..]) else { continue };
            let mode = self.study.links[link].mode;
            let known = outcomes.entry(mode).or_insert_with(|| net.outcomes(&self.study, mode).collect());
            let outcome = |id: &Text| match self.part_named(id) {
                Part::Effect(effect) => known.get(&Outcome::Effect(effect)).copied(),
                Part::Mode(higher) => known.get(&Outcome::Mode(higher)).copied(),
                _ => None,
            };
            let tied: Option<Vec<Outcome>> = ids.iter().map(outcome).collect();
            self.study.links[link].tied = tied.ok_or_else(|| {
                self.outline.fault_of_reference(position, "leads-to", Message::new("edit-tie"))
            })?;
        }
        Ok(())
    }

    fn set_gates(&mut self) -> Result<(), NodeFault> {
        for (node, part) in self.parts.iter().enumerate() {
            let Part::Mode(id) = part else { continue };
            let mode = &mut self.study.modes[*id];
            let at = |key: &'static str, message| NodeFault { node, fault: Fault::new(message).within(key) };
            if !mode.written_gate.is_empty() {
                mode.gate = Gate::read(&mode.written_gate, mode.links.len()).map_err(|it| at("gate", it))?;
            }
            if mode.common_cause.is_some() && mode.gate.threshold(mode.links.len()) < 2 {
                return Err(at(
                    "common-cause",
                    Message::new("study-common-cause-alone").with("mode", &mode.name),
                ));
            }
        }
        Ok(())
    }
}
