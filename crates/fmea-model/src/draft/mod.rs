//! A study in the shape in which a team edits it: an outline whose nodes are found by id. Fields have the
//! keys of the study file, and references hold ids. A clone costs nothing.

mod affected;
mod apply;
mod build;
mod edit;
mod merge;
mod path;
mod repair;
mod set;
mod tree;

use std::sync::Arc;

use fmea_locale::Message;
use rpds::HashTrieMapSync;
use serde_json::value::RawValue;

use crate::entries::StudyEntry;
use crate::method::Method;
use crate::syntax::Parsed;
use crate::{Entry, Kind, NodeId, Study, Text};
pub use affected::AffectedPart;
pub use build::Built;
pub use edit::{Edit, Position, Reason, Refusal, Strictness};
pub use tree::Tree;

type ById<T> = HashTrieMapSync<NodeId, T, foldhash::fast::RandomState>;

pub type Fields = serde_json::Map<String, serde_json::Value>;

#[derive(Clone)]
struct Node {
    parent: Option<NodeId>,
    children: Arc<Vec<NodeId>>,
    entry: Arc<Entry>,
    /// The entry as it is sent, so that opening a study costs no writing.
    written: Arc<RawValue>,
}

impl Node {
    fn kind(&self) -> Kind {
        self.entry.kind
    }

    /// Findings have places, and a draft has no lines. So each node has a number, which stands as the row
    /// of its places and leads back to it. It is never stored or sent.
    fn handle(&self) -> u32 {
        self.entry.origin.row
    }
}

fn read_entry(kind: Kind, fields: &Fields, handle: u32) -> Result<Entry, Message> {
    let mut lists = Kind::ALL.iter().map(|kind| kind.declaration().list);
    if let Some(key) = lists.find(|key| fields.contains_key(*key)) {
        return Err(Message::new("edit-list").with("key", key));
    }
    Entry::read(kind, &Parsed::of_fields(fields, handle), &[]).map_err(|problem| {
        // The hints of these speak of indenting a file.
        if problem.message.id().starts_with("yaml-expected") {
            Message::new("edit-shape").with("expected", problem.message)
        } else {
            problem.message
        }
    })
}

fn written(entry: &Entry) -> Arc<RawValue> {
    serde_json::value::to_raw_value(entry).expect("an entry is plain data").into()
}

/// Every draft can be built into a study: an edit that would spoil that is refused.
#[derive(Clone)]
pub struct Draft {
    nodes: ById<Node>,
    /// The nodes whose references name a node.
    referrers: ById<Vec<NodeId>>,
    /// The highest handle that was ever given.
    last_handle: u32,
}

impl Draft {
    pub const MOST_NODES: usize = 1_000_000;

    fn node(&self, id: &NodeId) -> &Node {
        &self.nodes[id]
    }

    fn node_mut(&mut self, id: &NodeId) -> &mut Node {
        self.nodes.get_mut(id).expect("the node was looked up")
    }

    fn replace_entry(&mut self, id: &NodeId, entry: Entry) {
        let replaced = self.node(id).entry.clone();
        self.relink(id, Some(&replaced), Some(&entry));
        let node = self.node_mut(id);
        node.written = written(&entry);
        node.entry = Arc::new(entry);
    }

    /// Keeps `referrers` true while a node's entry is replaced.
    fn relink(&mut self, id: &NodeId, old: Option<&Entry>, new: Option<&Entry>) {
        for target in old.into_iter().flat_map(Entry::targets) {
            if let Some(referrers) = self.referrers.get_mut(&NodeId::from(target.as_str())) {
                referrers.retain(|known| known != id);
            }
        }
        for target in new.into_iter().flat_map(Entry::targets).map(|target| NodeId::from(target.as_str())) {
            match self.referrers.get_mut(&target) {
                Some(referrers) => referrers.push(id.clone()),
                None => self.referrers.insert_mut(target, vec![id.clone()]),
            }
        }
    }

    fn referrers(&self, id: &NodeId) -> &[NodeId] {
        self.referrers.get(id).map_or(&[], Vec::as_slice)
    }

    /// What the study stores at its top.
    fn head(&self) -> &Study {
        &self.node(&NodeId::root()).entry.typed::<StudyEntry>().study
    }

    pub fn title(&self) -> &Text {
        let head = self.head();
        if head.title.is_empty() { &head.plan.object } else { &head.title }
    }

    pub fn method(&self) -> &Method {
        &self.head().method
    }

    /// A study that was stored before studies had a uid gets this one.
    pub fn supply_uid(&mut self, uid: &NodeId) {
        if self.head().uid.is_none() && uid.is_well_formed() {
            let mut root = Entry::clone(&self.node(&NodeId::root()).entry);
            root.set(crate::Uid::KEY, &uid.as_str().into());
            self.replace_entry(&NodeId::root(), root);
        }
    }

    pub fn kind(&self, id: &NodeId) -> Option<Kind> {
        self.nodes.get(id).map(Node::kind)
    }

    /// A node and those around it, from the inside out.
    pub fn ancestry<'a>(&'a self, id: &'a NodeId) -> impl Iterator<Item = &'a NodeId> {
        std::iter::successors(self.nodes.contains_key(id).then_some(id), |id| self.node(id).parent.as_ref())
    }

    pub fn children(&self, id: &NodeId) -> &[NodeId] {
        self.nodes.get(id).map_or(&[], |node| &node.children)
    }

    /// What a reference points at, or else the node's own text.
    pub fn name(&self, id: &NodeId) -> Text {
        let Some(node) = self.nodes.get(id) else { return Text::default() };
        let target = node.entry.reference().and_then(|id| self.nodes.get(&NodeId::from(id.as_str())));
        target.unwrap_or(node).entry.name().into()
    }

    /// The names on the way to a node, and its own.
    pub fn trail(&self, id: &NodeId) -> Vec<Text> {
        let inner = self.ancestry(id).filter(|id| self.node(id).parent.is_some());
        let mut names: Vec<Text> = inner.map(|id| self.name(id)).filter(|name| !name.is_empty()).collect();
        names.reverse();
        names
    }
}
