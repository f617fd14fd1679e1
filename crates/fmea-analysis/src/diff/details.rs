//! A difference as a reader wants it: references by name, and lists element by element.

use fmea_locale::Argument;
use fmea_model::Uid;
use fmea_model::declare::Shape;
use fmea_model::outline::elements::{self, Evidence};
use serde_json::Value;

use super::fields::labelled;
use super::{Diff, Difference, FieldChange, Outlined};

/// One value that has changed.
pub struct Detail {
    /// Its key, after those around it: `owner`, `plan.team.role`.
    pub field: String,
    /// The name of the element of a list that it belongs to.
    pub element: Option<Argument>,
    pub label: Argument,
    pub shape: Shape,
    pub old: Value,
    pub new: Value,
}

impl Detail {
    fn of(change: FieldChange, element: Option<Argument>) -> Self {
        let FieldChange { field, old, new, shape, label, .. } = change;
        Self { field, element, label, shape, old, new }
    }
}

impl Diff<'_> {
    pub fn details(&self, difference: &Difference) -> Vec<Detail> {
        let mut details = Vec::new();
        for change in &difference.fields {
            if change.is_reference {
                let old = names(&self.pairing.old, &change.old);
                let new = names(&self.pairing.new, &change.new);
                details.push(Detail::of(FieldChange { old, new, ..change.clone() }, None));
            } else {
                let of_elements = self.of_elements(change).filter(|found| !found.is_empty());
                details.extend(of_elements.unwrap_or_else(|| vec![Detail::of(change.clone(), None)]));
            }
        }
        details
    }

    /// `None` for what is no list of elements, and nothing for one that is only in another order.
    fn of_elements(&self, change: &FieldChange) -> Option<Vec<Detail>> {
        let [old, new] = [elements::as_list(&change.old)?, elements::as_list(&change.new)?];
        if !old.iter().chain(new).all(Value::is_object) {
            return None;
        }
        let shape = if let Shape::List(element) = change.shape { *element } else { change.shape };
        let [old, new] = [old, new].map(|list| self.comparable(list));
        let counterparts = elements::pair_up(&old, &new, Evidence::Name);
        let kept = new.iter().zip(&counterparts).map(|(new, at)| (at.map(|at| &old[at]), Some(new)));
        let gone = old.iter().zip(0..).filter(|(_, at)| !counterparts.contains(&Some(*at)));
        let mut details = Vec::new();
        for (before, after) in kept.chain(gone.map(|(old, _)| (Some(old), None))) {
            let [old, new] = [before, after].map(|element| element.map(without_id).unwrap_or_default());
            let element = FieldChange { old, new, shape, ..change.clone() };
            if before.is_none() || after.is_none() {
                details.push(Detail::of(element, None));
                continue;
            }
            let name = name_of(&element);
            let mut changes = Vec::new();
            FieldChange { label: labelled(element.label.clone(), name.clone()), ..element }
                .split(&mut changes);
            details.extend(changes.into_iter().map(|change| Detail::of(change, Some(name.clone()))));
        }
        Some(details)
    }

    fn comparable(&self, list: &[Value]) -> Vec<Value> {
        if self.pairing.have_common_origin { list.to_vec() } else { list.iter().map(without_id).collect() }
    }
}

fn without_id(element: &Value) -> Value {
    let mut element = element.clone();
    element.as_object_mut().map(|fields| fields.shift_remove(Uid::KEY));
    element
}

/// An element goes by its first field.
fn name_of(element: &FieldChange) -> Argument {
    let key = element.new.as_object().and_then(|fields| fields.keys().next());
    key.map(|key| element.within(key)).map_or("".into(), |first| first.shape.describe(&first.new))
}

pub(super) fn names(study: &Outlined<'_>, ids: &Value) -> Value {
    match ids {
        Value::String(id) => study.by_id.get(id).map_or(ids.clone(), |node| study.name(*node).into()),
        Value::Array(ids) => ids.iter().map(|id| names(study, id)).collect(),
        _ => Value::Null,
    }
}
