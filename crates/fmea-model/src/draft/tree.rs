//! A draft, or a part of one, as it is sent and stored.

use fmea_locale::Message;
use foldhash::HashMap;
use schemars::JsonSchema;
use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;

use super::apply::invalid;
use super::entry::Entry;
use super::{Draft, Fields, Kind, NodeId, Refusal};
use crate::file::entries::{FunctionEntry, ItemEntry, ModeEntry};
use crate::file::save::save;
use crate::file::shapes::{At, OneOrMore};
use crate::{Cause, CauseId, EffectId, Id, ItemId, LinkId, ModeId, Outcome, Study, Text};

/// A node with all that it holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Node")]
pub struct Tree {
    pub id: NodeId,
    pub kind: Kind,
    /// The keys that this kind of entry has in the study file, but for the lists that are nodes here.
    #[serde(default)]
    pub fields: Fields,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Tree>,
}

impl Tree {
    pub fn of(study: &Study) -> Self {
        let mut file = save(study);
        let mut splitter =
            Splitter { study, effects: Default::default(), causes: Default::default(), serial: 0 };
        let children = splitter.contents(Study::ROOT, &mut file.modes, &mut file.functions, &mut file.items);
        node("study".into(), Kind::Study, &file, children)
    }

    /// Each node before those that it holds.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|tree| pending.extend(tree.children.iter().rev())))
    }

    /// Whether it equals a tree from a draft, however its values are spelled.
    pub(super) fn says_the_same_as(&self, kept: &Self) -> bool {
        let as_kept = |entry: Entry| serde_json::to_value(entry).ok();
        let has_same_fields = self.fields == kept.fields
            || Entry::read(self.kind, &self.fields, 0).ok().and_then(as_kept)
                == Some(kept.fields.clone().into());
        (&self.id, self.children.len()) == (&kept.id, kept.children.len())
            && has_same_fields
            && self.children.iter().zip(&kept.children).all(|(own, kept)| own.says_the_same_as(kept))
    }
}

impl Draft {
    /// A tree from outside has to be built once to show that it is sound.
    pub fn from_tree(tree: &Tree) -> Result<Self, Refusal> {
        let draft = Self::from_stored(tree)?;
        draft.try_build(None)?;
        Ok(draft)
    }

    /// For a tree that a draft has written.
    pub fn from_stored(tree: &Tree) -> Result<Self, Refusal> {
        if (&tree.id, tree.kind) != (&NodeId::root(), Kind::Study) {
            return Err(invalid(&tree.id, Message::new("edit-root")));
        }
        let mut draft = Self { nodes: Default::default(), referrers: Default::default(), lines: 0 };
        draft.add(tree, None)?;
        Ok(draft)
    }

    pub fn tree(&self) -> Tree {
        self.subtree(&NodeId::root())
    }

    pub(super) fn subtree(&self, id: &NodeId) -> Tree {
        let node = self.node(id);
        let children = node.children.iter().map(|child| self.subtree(child)).collect();
        Tree { id: id.clone(), kind: node.kind(), fields: node.fields(), children }
    }
}

/// Writes what `Tree` would, without reading the fields.
impl Serialize for Draft {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Branch(self, &NodeId::root()).serialize(serializer)
    }
}

struct Branch<'a>(&'a Draft, &'a NodeId);

impl Serialize for Branch<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (node, mut map) = (self.0.node(self.1), serializer.serialize_map(None)?);
        map.serialize_entry("id", self.1.as_str())?;
        map.serialize_entry("kind", &node.kind())?;
        map.serialize_entry("fields", &*node.fields)?;
        if !node.children.is_empty() {
            map.serialize_entry(
                "children",
                &node.children.iter().map(|id| Branch(self.0, id)).collect::<Vec<_>>(),
            )?;
        }
        map.end()
    }
}

fn node(id: Text, kind: Kind, entry: &impl Serialize, children: Vec<Tree>) -> Tree {
    let Ok(Value::Object(fields)) = serde_json::to_value(entry) else {
        unreachable!("an entry is an object")
    };
    Tree { id: id.as_str().into(), kind, fields, children }
}

fn named<T>(letter: char, id: Id<T>) -> Text {
    format!("{letter}{}", id.index() + 1).into()
}

/// Walks the outline of the file beside the study, and puts ids in the place of the file's own references.
struct Splitter<'a> {
    study: &'a Study,
    /// What has been written, so that it is referred to the next time.
    effects: foldhash::HashSet<EffectId>,
    causes: HashMap<CauseId, LinkId>,
    serial: usize,
}

impl Splitter<'_> {
    fn next(&mut self, letter: char) -> Text {
        self.serial += 1;
        format!("{letter}{}", self.serial).into()
    }

    fn contents(
        &mut self,
        item: ItemId,
        modes: &mut Vec<At<ModeEntry>>,
        functions: &mut Vec<At<FunctionEntry>>,
        parts: &mut Vec<At<ItemEntry>>,
    ) -> Vec<Tree> {
        let (study, item) = (self.study, &self.study.items[item]);
        let mut trees = self.modes(&item.modes, modes);
        for (id, At { value: mut entry, .. }) in item.functions.iter().zip(functions.drain(..)) {
            let children = self.modes(&study.functions[*id].modes, &mut entry.modes);
            trees.push(node(named('f', *id), Kind::Function, &entry, children));
        }
        for (id, At { value: mut entry, .. }) in item.children.iter().zip(parts.drain(..)) {
            let children = self.contents(*id, &mut entry.modes, &mut entry.functions, &mut entry.items);
            trees.push(node(named('i', *id), Kind::Item, &entry, children));
        }
        trees
    }

    fn modes(&mut self, ids: &[ModeId], entries: &mut Vec<At<ModeEntry>>) -> Vec<Tree> {
        ids.iter().zip(entries.drain(..)).map(|(id, entry)| self.mode(*id, entry.value)).collect()
    }

    fn mode(&mut self, id: ModeId, mut entry: ModeEntry) -> Tree {
        let (study, mode, mut children) = (self.study, &self.study.modes[id], Vec::new());
        for (effect, At { value: mut entry, .. }) in mode.effects.iter().zip(entry.effects.drain(..)) {
            let name = if self.effects.insert(*effect) {
                entry.id = study.effects[*effect].key.clone();
                named('e', *effect)
            } else {
                entry.reference = Some(named('e', *effect).into());
                self.next('r')
            };
            children.push(node(name, Kind::Effect, &entry, Vec::new()));
        }
        // The file leaves out a row that says nothing, but it needs an id all the same.
        entry.causes.resize(mode.links.len(), At::default());
        for (link_id, At { value: mut entry, .. }) in mode.links.iter().zip(entry.causes.drain(..)) {
            let link = &study.links[*link_id];
            entry.id = link.key.non_empty().map(|_| link.key.clone().into());
            entry.reference = match link.cause {
                Cause::Unnamed => None,
                Cause::Mode(lower) => Some(named('m', lower).into()),
                Cause::Root(cause) => {
                    let first = *self.causes.entry(cause).or_insert(*link_id);
                    (first != *link_id).then(|| named('c', first).into())
                }
            };
            let ties = link.tied.iter().map(|outcome| match *outcome {
                Outcome::Effect(effect) => named('e', effect),
                Outcome::Mode(higher) => named('m', higher),
            });
            entry.leads_to = (!link.tied.is_empty()).then(|| OneOrMore(ties.collect()).into());
            let actions =
                entry.actions.drain(..).map(|action| node(self.next('a'), Kind::Action, &action, Vec::new()));
            let actions = actions.collect();
            children.push(node(named('c', *link_id), Kind::Cause, &entry, actions));
        }
        entry.id = mode.key.clone();
        node(named('m', id), Kind::Mode, &entry, children)
    }
}
