//! What a batch brings with it: references to what was deleted, ties and gates that no longer fit, and
//! the results that a worksheet stated for the old ratings. Each repair is an edit of the same change, so it
//! shows in the history and is undone with it.

use foldhash::HashSet;
use serde_json::Value;

use super::apply::Batch;
use super::{Draft, Edit, Refusal, Strictness, Tree};
use crate::declare::{DeclaredField, OnDelete};
use crate::{Entry, Gate, Kind, Mode, NodeId, Text};

impl Batch {
    /// `before` is the draft as the batch found it. Whatever the batch has set itself is left alone.
    pub(super) fn repair(&mut self, before: &Draft) -> Result<(), Refusal> {
        let given = self.done.clone();
        let written = Written::by(&given);
        self.drop_stated_results(&written)?;
        // What is taken over may be a bad rating from an import.
        self.strictness = Strictness::Restored;
        for edit in &given {
            let Edit::Delete { old: Some(tree), .. } = edit else { continue };
            for gone in tree.walk() {
                if !self.draft.nodes.contains_key(&gone.id) {
                    self.mend_references_to(gone)?;
                }
            }
        }
        for mode in reshaped_modes(&given, [before, &self.draft]) {
            self.fit_ties(&mode, &written)?;
            if !written.has(&mode, "gate") {
                self.fit_gate(&mode)?;
            }
        }
        Ok(())
    }

    /// The reference fields that name a node, with their own nodes.
    fn references_to(&self, id: &NodeId, on_delete: OnDelete) -> Vec<(NodeId, &'static DeclaredField)> {
        let mut found = Vec::new();
        for referrer in self.draft.referrers(id) {
            let fields = self.draft.node(referrer).kind().references();
            let fields = fields.filter(|field| field.reference.is_some_and(|it| it.on_delete == on_delete));
            let naming = fields.filter(|field| self.draft.targets(referrer, field).contains(id));
            found.extend(naming.map(|field| (referrer.clone(), field)));
        }
        found
    }

    fn mend_references_to(&mut self, gone: &Tree) -> Result<(), Refusal> {
        let mut heir: Option<NodeId> = None;
        for (referrer, field) in self.references_to(&gone.id, OnDelete::TakeOver) {
            let kind = self.draft.node(&referrer).kind();
            let said = |key: &str| gone.fields.get(key).cloned().unwrap_or_default();
            match &heir {
                Some(heir) if kind == gone.kind => {
                    self.overwrite(&referrer, field.key, heir.as_str().into())?
                }
                None if kind == gone.kind => {
                    self.overwrite(&referrer, field.key, Value::Null)?;
                    for shared in kind.declaration().record.shared_fields() {
                        self.overwrite(&referrer, shared.key, said(shared.key))?;
                    }
                    heir = Some(referrer);
                }
                _ => {
                    self.overwrite(&referrer, field.key, Value::Null)?;
                    self.overwrite(
                        &referrer,
                        kind.declaration().name_key,
                        said(gone.kind.declaration().name_key),
                    )?;
                }
            }
        }
        for (referrer, field) in self.references_to(&gone.id, OnDelete::Forget) {
            let targets = self.draft.targets(&referrer, field).into_iter();
            let kept: Vec<NodeId> =
                targets.filter_map(|id| if id == gone.id { heir.clone() } else { Some(id) }).collect();
            self.overwrite(&referrer, field.key, field.naming(&kept))?;
        }
        Ok(())
    }

    fn fit_ties(&mut self, mode: &NodeId, written: &Written<'_>) -> Result<(), Refusal> {
        let outcomes = self.draft.outcomes(mode);
        let field = Kind::Cause.declaration().record.field("leads-to").expect("a cause has ties");
        for cause in self.draft.children_of_kind(mode, Kind::Cause) {
            let mut ties = self.draft.targets(&cause, field);
            ties.retain(|tie| outcomes.contains(tie));
            if !written.has(&cause, field.key) {
                self.overwrite(&cause, field.key, field.naming(&ties))?;
            }
        }
        Ok(())
    }

    fn fit_gate(&mut self, mode: &NodeId) -> Result<(), Refusal> {
        let causes = self.draft.children_of_kind(mode, Kind::Cause).len();
        match Gate::parse(&self.draft.node(mode).entry.typed::<Mode>().written_gate) {
            None | Some((Gate::Or, _)) => Ok(()),
            Some(_) if causes < 2 => {
                self.overwrite(mode, "gate", Value::Null)?;
                self.overwrite(mode, "common-cause", Value::Null)
            }
            Some((Gate::AtLeast(count), named)) if named != Some(causes) => {
                self.overwrite(mode, "gate", Gate::AtLeast(count.min(causes)).write(causes).as_str().into())
            }
            Some(_) => Ok(()),
        }
    }

    /// What an imported worksheet stated was the result of the old ratings, and is no mistake now.
    fn drop_stated_results(&mut self, written: &Written<'_>) -> Result<(), Refusal> {
        let mut concerned = Vec::new();
        for id in std::mem::take(&mut self.rerated) {
            match self.draft.kind(&id) {
                Some(Kind::Effect) => {
                    let mentions = [&id].into_iter().chain(self.draft.referrers(&id));
                    let modes = mentions.filter_map(|mention| self.draft.node(mention).parent.as_ref());
                    concerned.extend(modes.flat_map(|mode| self.draft.children_of_kind(mode, Kind::Cause)));
                }
                Some(_) => concerned.push(id),
                None => {}
            }
        }
        let actions: Vec<NodeId> = concerned.iter().flat_map(|id| self.draft.children(id)).cloned().collect();
        for id in concerned.iter().chain(&actions) {
            for field in ["stated-rpn", "stated-priority"].into_iter().filter(|field| !written.has(id, field))
            {
                self.overwrite(id, field, Value::Null)?;
            }
        }
        Ok(())
    }
}

/// The fields that a batch has given a value itself.
struct Written<'a>(HashSet<(&'a NodeId, &'a str)>);

impl<'a> Written<'a> {
    fn by(edits: &'a [Edit]) -> Self {
        let mut fields = HashSet::default();
        for edit in edits {
            match edit {
                Edit::Set { node, field, .. } => drop(fields.insert((node, field.as_str()))),
                Edit::Insert { node, .. } => {
                    fields.extend(
                        node.walk().flat_map(|tree| tree.fields.keys().map(|key| (&tree.id, key.as_str()))),
                    );
                }
                Edit::Move { .. } | Edit::Delete { .. } => {}
            }
        }
        Self(fields)
    }

    fn has(&self, node: &NodeId, field: &str) -> bool {
        self.0.contains(&(node, field))
    }
}

/// The modes that have gained or lost a cause or an outcome, and still exist.
fn reshaped_modes(edits: &[Edit], [before, after]: [&Draft; 2]) -> Vec<NodeId> {
    let reshapes = |edit: &&Edit| !matches!(edit, Edit::Set { field, .. } if field != Entry::REFERENCE);
    let mut modes = Vec::new();
    for id in edits.iter().filter(reshapes).flat_map(Edit::nodes) {
        let states = [before, after].into_iter().filter_map(|draft| draft.nodes.get(id));
        for node in states.filter(|node| matches!(node.kind(), Kind::Effect | Kind::Cause)) {
            modes.extend(node.parent.clone());
            modes.extend(node.entry.reference().map(|lower| NodeId::from(lower.as_str())));
        }
    }
    modes.retain(|id| after.kind(id) == Some(Kind::Mode));
    modes.sort_unstable();
    modes.dedup();
    modes
}

impl Draft {
    fn children_of_kind(&self, id: &NodeId, kind: Kind) -> Vec<NodeId> {
        self.children(id).iter().filter(|child| self.kind(child) == Some(kind)).cloned().collect()
    }

    fn targets(&self, id: &NodeId, field: &DeclaredField) -> Vec<NodeId> {
        self.node(id).entry.record.get(field.key).texts().into_iter().map(|id| id.as_str().into()).collect()
    }

    /// The effects and the higher modes that a mode brings about, as ties name them.
    fn outcomes(&self, mode: &NodeId) -> HashSet<NodeId> {
        let reference = |id: &NodeId| self.node(id).entry.reference().map(Text::as_str);
        let effects = self.children_of_kind(mode, Kind::Effect);
        let effects = effects.iter().map(|effect| reference(effect).map_or(effect.clone(), NodeId::from));
        let rows = self.referrers(mode).iter().filter(|row| reference(row) == Some(mode.as_str()));
        effects.chain(rows.filter_map(|row| self.node(row).parent.clone())).collect()
    }
}
