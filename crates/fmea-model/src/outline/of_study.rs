//! Turns the net back into an outline. Whatever is shared is written once and then referred to.

use std::sync::Arc;

use foldhash::HashMap;

use super::Outline;
use crate::entries::{CauseEntry, EffectEntry, FurtherEntry, StudyEntry, VERSION};
use crate::{
    Cause, CauseId, EffectId, Entry, Gate, ItemId, Kind, LinkId, ModeId, NodeId, Origin, Outcome, Study, Uid,
    is_default,
};

/// Something that a reference can point at.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    Outcome(Outcome),
    Cause(CauseId),
}

struct Writer<'a> {
    study: &'a Study,
    outline: Outline,
    /// The mode that holds each effect, and the row that holds each cause, by their indices.
    effect_holders: Vec<Option<ModeId>>,
    cause_holders: Vec<Option<LinkId>>,
    further: HashMap<&'a NodeId, Vec<&'a FurtherEntry>>,
    nodes: HashMap<Target, usize>,
    /// Filled in once every node has an id.
    references: Vec<(usize, &'static str, Vec<Target>)>,
    positions: Positions,
}

/// Where the items, the effects and the links of a study are in its outline, by their indices.
pub struct Positions {
    pub items: Vec<usize>,
    pub effects: Vec<usize>,
    pub links: Vec<usize>,
}

impl Outline {
    pub fn of(study: &Study) -> Self {
        Self::with_positions(study).0
    }

    pub fn with_positions(study: &Study) -> (Self, Positions) {
        let mut writer = Writer::new(study);
        writer.root();
        let Writer { mut outline, nodes, references, positions, .. } = writer;
        outline.identify();
        for (node, key, targets) in references {
            let known = targets.iter().filter_map(|target| nodes.get(target));
            let ids: Vec<&str> = known.map(|target| outline.nodes[*target].id()).collect();
            let field = outline.nodes[node].entry.kind.declaration().record.field(key);
            let value = field.map(|field| field.naming(&ids)).unwrap_or_default();
            Arc::make_mut(&mut outline.nodes[node].entry).set(key, &value);
        }
        (outline, positions)
    }
}

impl<'a> Writer<'a> {
    fn new(study: &'a Study) -> Self {
        let mut writer = Self {
            study,
            outline: Outline::default(),
            effect_holders: vec![None; study.effects.len()],
            cause_holders: vec![None; study.causes.len()],
            further: HashMap::default(),
            nodes: HashMap::default(),
            references: Vec::new(),
            positions: Positions {
                items: vec![Outline::ROOT; study.items.len()],
                effects: vec![Outline::ROOT; study.effects.len()],
                links: vec![Outline::ROOT; study.links.len()],
            },
        };
        writer.choose_holders();
        for entry in &study.further {
            writer.further.entry(&entry.holder).or_default().push(entry);
        }
        writer
    }

    /// What is shared stays where it was written, if that is known and still there, or else goes to its
    /// first user.
    fn choose_holders(&mut self) {
        let study = self.study;
        for mode in study.outline() {
            let only_refers = |mode, effect| study.sharing.effect_references.contains_key(&(mode, effect));
            for effect in &study.modes[mode].effects {
                let holder = &mut self.effect_holders[effect.index()];
                if holder.is_none_or(|holder| only_refers(holder, *effect) && !only_refers(mode, *effect)) {
                    *holder = Some(mode);
                }
            }
            for link in &study.modes[mode].links {
                let Cause::Root(cause) = study.links[*link].cause else { continue };
                let holder = &mut self.cause_holders[cause.index()];
                if holder.is_none() || study.sharing.cause_holders.get(&cause) == Some(link) {
                    *holder = Some(*link);
                }
            }
        }
    }

    fn push(&mut self, parent: usize, uid: &Uid, entry: Entry) -> usize {
        let node = self.outline.push(parent, uid.clone(), entry);
        let held = uid.id().filter(|_| !self.further.is_empty()).and_then(|id| self.further.remove(id));
        for further in held.into_iter().flatten() {
            self.push(node, &further.uid, further.entry.clone());
        }
        node
    }

    fn root(&mut self) {
        let mut study = self.study.stored();
        // The one safety function without a name or a target needs no declaration.
        if matches!(&study.safety_functions[..], [only] if is_default(only)) {
            study.safety_functions.clear();
        }
        let budgets = self.study.items[Study::ROOT].budgets.clone();
        let entry = StudyEntry { version: VERSION.into(), study, budgets };
        let root = self.push(
            Outline::ROOT,
            &Uid::Lasting(NodeId::root()),
            Entry::new(Kind::Study, entry, &Origin::default()),
        );
        self.contents(root, Study::ROOT);
    }

    fn contents(&mut self, node: usize, item: ItemId) {
        let study = self.study;
        self.positions.items[item.index()] = node;
        let item = &study.items[item];
        item.modes.iter().for_each(|mode| self.mode(node, *mode));
        for function in item.functions.iter().map(|function| &study.functions[*function]) {
            let inner = self.push(
                node,
                &function.uid,
                Entry::new(Kind::Function, function.stored(), &function.origin),
            );
            function.modes.iter().for_each(|mode| self.mode(inner, *mode));
        }
        for id in &item.children {
            let part = &study.items[*id];
            let inner = self.push(node, &part.uid, Entry::new(Kind::Item, part.stored(), &part.origin));
            self.contents(inner, *id);
        }
    }

    fn mode(&mut self, parent: usize, id: ModeId) {
        let mode = &self.study.modes[id];
        let mut stored = mode.stored();
        if Gate::read(&mode.written_gate, mode.links.len()) != Ok(mode.gate) {
            stored.written_gate = mode.gate.write(mode.links.len());
        }
        let node = self.push(parent, &mode.uid, Entry::new(Kind::Mode, stored, &mode.origin));
        self.nodes.insert(Target::Outcome(Outcome::Mode(id)), node);
        mode.effects.iter().for_each(|effect| self.effect(node, id, *effect));
        mode.links.iter().for_each(|link| self.cause(node, *link));
    }

    fn effect(&mut self, parent: usize, mode: ModeId, id: EffectId) {
        let effect = &self.study.effects[id];
        let target = Target::Outcome(Outcome::Effect(id));
        if self.effect_holders[id.index()] == Some(mode) {
            let entry = EffectEntry { effect: effect.stored(), ..EffectEntry::default() };
            let node = self.push(parent, &effect.uid, Entry::new(Kind::Effect, entry, &effect.origin));
            self.nodes.insert(target, node);
            self.positions.effects[id.index()] = node;
        } else {
            let uid = self.study.sharing.effect_references.get(&(mode, id)).cloned().unwrap_or_default();
            let entry = EffectEntry { reference: effect.shown_name().into(), ..EffectEntry::default() };
            let node =
                self.push(parent, &uid, Entry::new(Kind::Effect, entry, &self.study.modes[mode].origin));
            self.references.push((node, Entry::REFERENCE, vec![target]));
        }
    }

    fn cause(&mut self, parent: usize, id: LinkId) {
        let study = self.study;
        let link = &study.links[id];
        let node = self.outline.nodes.len();
        let own = link.own.iter().map(|(column, text)| (study.columns[*column].to_string(), text.clone()));
        let mut entry = CauseEntry { link: link.stored(), own: own.collect(), ..CauseEntry::default() };
        match link.cause {
            Cause::Unnamed => {}
            Cause::Root(cause) if self.cause_holders[cause.index()] == Some(id) => {
                entry.root = study.causes[cause].clone();
                self.nodes.insert(Target::Cause(cause), node);
            }
            Cause::Root(cause) => self.references.push((node, Entry::REFERENCE, vec![Target::Cause(cause)])),
            Cause::Mode(lower) => {
                self.references.push((node, Entry::REFERENCE, vec![Target::Outcome(Outcome::Mode(lower))]));
            }
        }
        if !link.tied.is_empty() {
            self.references.push((
                node,
                "leads-to",
                link.tied.iter().copied().map(Target::Outcome).collect(),
            ));
        }
        self.push(parent, &link.uid, Entry::new(Kind::Cause, entry, &link.origin));
        self.positions.links[id.index()] = node;
        for action in &link.actions {
            self.push(node, &action.uid, Entry::new(Kind::Action, action.stored(), &action.origin));
        }
    }
}
