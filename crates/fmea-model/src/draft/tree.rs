//! A draft, or a part of one, as it is sent and stored.

use fmea_locale::Message;
use schemars::JsonSchema;
use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;

use super::edit::invalid;
use super::{Draft, Fields, Refusal, read_entry};
use crate::outline::{Outline, elements};
use crate::{Entry, Kind, NodeId, Study};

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
        let mut outline = Outline::of(study);
        outline.make_ids_lasting();
        Self::of_node(&outline, &outline.children(), Outline::ROOT)
    }

    fn of_node(outline: &Outline, children: &[Vec<usize>], position: usize) -> Self {
        let node = &outline.nodes[position];
        Self {
            id: node.id().into(),
            kind: node.entry.kind,
            fields: node.entry.to_json(),
            children: children[position]
                .iter()
                .map(|child| Self::of_node(outline, children, *child))
                .collect(),
        }
    }

    /// Its own fields as an entry. The elements of its lists get ids where they have none.
    pub(super) fn entry(&self, handle: u32) -> Result<Entry, Message> {
        let mut entry = read_entry(self.kind, &self.fields, handle)?;
        if self.fields.values().any(|value| value.is_array() || value.is_object()) || self.kind == Kind::Study
        {
            entry.identify_elements();
        }
        Ok(entry)
    }

    /// Each node before those that it holds.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|tree| pending.extend(tree.children.iter().rev())))
    }

    /// Whether it equals a tree from a draft, however its values are spelled.
    pub(super) fn says_the_same_as(&self, kept: &Self) -> bool {
        let is_as_kept =
            |entry: Entry| elements::say_the_same(&Value::from(entry.to_json()), &kept.fields.clone().into());
        (&self.id, self.children.len()) == (&kept.id, kept.children.len())
            && (self.fields == kept.fields || self.entry(0).is_ok_and(is_as_kept))
            && self.children.iter().zip(&kept.children).all(|(own, kept)| own.says_the_same_as(kept))
    }
}

impl Draft {
    /// A tree from outside has to be checked and built once to show that it is sound.
    pub fn from_tree(tree: &Tree) -> Result<Self, Refusal> {
        let draft = Self::from_stored(tree)?;
        tree.walk().try_for_each(|node| draft.check_node(&node.id))?;
        draft.try_build(None)?;
        Ok(draft)
    }

    /// For a tree that a draft has written.
    pub fn from_stored(tree: &Tree) -> Result<Self, Refusal> {
        if (&tree.id, tree.kind) != (&NodeId::root(), Kind::Study) {
            return Err(invalid(&tree.id, Message::new("edit-root")));
        }
        let mut draft = Self { nodes: Default::default(), referrers: Default::default(), last_handle: 0 };
        draft.add(tree, None)?;
        Ok(draft)
    }

    pub fn tree(&self) -> Tree {
        self.subtree(&NodeId::root())
    }

    pub(super) fn subtree(&self, id: &NodeId) -> Tree {
        let node = self.node(id);
        let children = node.children.iter().map(|child| self.subtree(child)).collect();
        Tree { id: id.clone(), kind: node.kind(), fields: node.entry.to_json(), children }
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
        map.serialize_entry("fields", &*node.written)?;
        if !node.children.is_empty() {
            map.serialize_entry(
                "children",
                &node.children.iter().map(|id| Branch(self.0, id)).collect::<Vec<_>>(),
            )?;
        }
        map.end()
    }
}
