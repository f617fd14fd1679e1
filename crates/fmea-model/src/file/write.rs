//! Writes a study file.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::names;
use crate::declare::{Layout, write_field};
use crate::outline::Outline;
use crate::{Study, Uid, syntax};

pub fn write(study: &Study) -> String {
    let mut outline = Outline::of(study);
    outline.make_ids_lasting();
    names::spell(&mut outline);
    syntax::write(&Branch { outline: &outline, children: &outline.children(), node: Outline::ROOT })
}

/// A node with all that it holds.
#[derive(Clone, Copy)]
struct Branch<'a> {
    outline: &'a Outline,
    children: &'a [Vec<usize>],
    node: usize,
}

impl Serialize for Branch<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let node = &self.outline.nodes[self.node];
        let (last, first): (Vec<_>, Vec<_>) =
            node.entry.record.filled().into_iter().partition(|(field, _)| field.layout == Layout::Last);
        let mut map = serializer.serialize_map(None)?;
        first.iter().try_for_each(|(field, view)| write_field(&mut map, field, view))?;
        if self.node != Outline::ROOT {
            map.serialize_entry(Uid::KEY, node.id())?;
        }
        for kind in node.entry.kind.held() {
            let held =
                self.children[self.node].iter().filter(|it| self.outline.nodes[**it].entry.kind == kind);
            let held = held.filter(|node| self.outline.is_written(**node, self.children));
            let branches: Vec<Self> = held.map(|node| Self { node: *node, ..*self }).collect();
            if !branches.is_empty() {
                map.serialize_entry(kind.declaration().list, &branches)?;
            }
        }
        last.iter().try_for_each(|(field, view)| write_field(&mut map, field, view))?;
        map.end()
    }
}
