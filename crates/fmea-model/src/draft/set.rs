//! Changes one field of a node.

use fmea_locale::Message;
use serde_json::Value;

use super::apply::Batch;
use super::edit::{conflict, invalid};
use super::{Edit, Fields, Node, Refusal, Strictness, merge, path, read_entry};
use crate::declare::{Declaration, DeclaredField, Shape};
use crate::outline::elements;
use crate::{Axis, Entry, NodeId, Rating, Uid};

/// One field of one node.
struct Slot<'a> {
    node: &'a Node,
    steps: Vec<&'a str>,
}

impl Slot<'_> {
    fn value_in(&self, entry: &Entry) -> Value {
        path::get(&entry.to_json(), &self.steps)
    }

    fn fields_with(&self, value: Value) -> Result<Fields, Message> {
        let mut fields = self.node.entry.to_json();
        if !path::set(&mut fields, &self.steps, value) {
            return Err(Message::new("edit-path").with("field", self.steps.join(".")));
        }
        Ok(fields)
    }

    fn entry_with(&self, value: Value) -> Result<Entry, Message> {
        let mut entry = read_entry(self.node.kind(), &self.fields_with(value)?, self.node.handle())?;
        entry.identify_elements();
        Ok(entry)
    }

    /// A value in the form in which it would be kept, such as `3` for `" 3"`. Elements get no ids here.
    fn normalise(&self, value: Value) -> Result<Value, Message> {
        Ok(self.value_in(&read_entry(self.node.kind(), &self.fields_with(value)?, self.node.handle())?))
    }

    fn declaration(&self) -> &'static Declaration {
        self.node.kind().declaration().record
    }

    /// Lists of elements merge, and so do declared lists of texts. In others, such as the cells of a
    /// matrix, the position is the meaning.
    fn is_mergeable(&self, values: [&Value; 3]) -> bool {
        match self.declaration().field_at(&self.steps) {
            Some(field) => matches!(field.shape, Shape::List(_)),
            None => values.iter().filter_map(|value| value.as_array()).flatten().all(Value::is_object),
        }
    }

    /// What the field is to hold, given what its editor saw, or `None` if someone else has changed that.
    fn reconcile(&self, old: Value, mut value: Value, held: &Value) -> Option<Value> {
        // A client that has not yet heard back knows the old value only as it was typed.
        let mut seen = if old == *held { old } else { self.normalise(old).ok()? };
        elements::inherit_ids(&mut seen, held);
        elements::identify(&mut seen);
        elements::inherit_ids(&mut value, &seen);
        if seen == *held {
            return Some(value);
        }
        self.is_mergeable([&seen, &value, held]).then(|| merge::lists(&seen, &value, held))?
    }

    /// Whether the new value may not fit other entries. Typing is mostly of fields for which that cannot
    /// be, and so costs the same in a net of any size.
    fn concerns_others(&self) -> bool {
        fn any_within(group: &Declaration) -> bool {
            let is_so = |field: &&DeclaredField| {
                field.concerns_others || matches!(field.shape, Shape::Group(inner) if any_within(inner))
            };
            group.fields().iter().any(is_so)
        }
        let mut on_the_way =
            (1..=self.steps.len()).filter_map(|depth| self.declaration().field_at(&self.steps[..depth]));
        let own_shape = self.declaration().field_at(&self.steps).map(|field| field.shape);
        on_the_way.any(|field| field.concerns_others)
            || matches!(own_shape, Some(Shape::Group(group)) if any_within(group))
    }
}

impl Batch {
    pub(super) fn set(&mut self, id: &NodeId, field: &str, old: Value, given: Value) -> Result<(), Refusal> {
        let node = self.draft.existing(id)?;
        let slot = Slot { node, steps: path::steps(node.kind().declaration().record, field) };
        let held = slot.value_in(&slot.node.entry);
        let value = slot.normalise(given).map_err(|message| invalid(id, message))?;
        let mut as_if_held = value.clone();
        elements::inherit_ids(&mut as_if_held, &held);
        if as_if_held == held {
            return Ok(());
        } else if field == Uid::KEY {
            return Err(invalid(id, Message::new("edit-uid")));
        }
        let value = match self.strictness {
            Strictness::Replay => as_if_held,
            _ => {
                slot.reconcile(old, value.clone(), &held).ok_or_else(|| conflict(id, held.clone(), value))?
            }
        };
        let entry = slot.entry_with(value).map_err(|message| invalid(id, message))?;
        let value = slot.value_in(&entry);
        if value == held {
            return Ok(());
        }
        let leaves_sharers_nothing = !self.draft.referrers(id).is_empty()
            && slot.node.entry.holds_shared_fields()
            && !entry.holds_shared_fields();
        self.needs_build |= slot.concerns_others() || leaves_sharers_nothing;
        self.draft.replace_entry(id, entry);
        if let Some(axis) = Axis::ALL.into_iter().find(|axis| axis.name() == field) {
            self.check_rating(id, axis)?;
            self.rerated.push(id.clone());
        }
        self.done.push(Edit::Set { node: id.clone(), field: field.to_owned(), old: held, value });
        Ok(())
    }

    /// Sets a field on the batch's own account, whatever it holds.
    pub(super) fn overwrite(&mut self, id: &NodeId, field: &str, value: Value) -> Result<(), Refusal> {
        let held = self.draft.existing(id)?.entry.record.get(field).to_json();
        if held == value { Ok(()) } else { self.set(id, field, held, value) }
    }

    /// What someone enters has to be on the method's scale.
    pub(super) fn check_rating(&self, id: &NodeId, axis: Axis) -> Result<(), Refusal> {
        let written = self.draft.node(id).entry.record.get(axis.name()).to_json();
        if written.is_null() || self.strictness != Strictness::Entered {
            return Ok(());
        }
        let rating =
            written.as_f64().map_or_else(|| written.as_str().unwrap_or_default().into(), Rating::Number);
        let message = match self.draft.method().scale(axis) {
            Some(scale) if scale.value(&rating).is_some_and(|value| scale.admits(value)) => return Ok(()),
            Some(scale) => Message::new("edit-rating").with("value", &rating).with("scale", scale.describe()),
            None => Message::new("edit-no-scale").with("axis", axis),
        };
        Err(Refusal { field: Some(axis.name().to_owned()), ..invalid(id, message) })
    }
}
