//! Merges two people's changes to one list, element by element and field by field.

use foldhash::{HashMap, HashSet};
use serde_json::{Map, Value};

use crate::outline::elements::{as_list, id_of};

/// An element's id, or a text with the number of its equals before it.
type Key = (String, usize);

struct Keyed<'a> {
    order: Vec<Key>,
    elements: HashMap<Key, &'a Value>,
}

impl<'a> Keyed<'a> {
    fn of(list: &'a Value) -> Option<Self> {
        let mut keyed = Self { order: Vec::new(), elements: HashMap::default() };
        let mut counts = HashMap::<String, usize>::default();
        for element in as_list(list)? {
            let name = id_of(element).map_or_else(|| element.to_string(), str::to_owned);
            let count = counts.entry(name.clone()).or_default();
            keyed.order.push((name.clone(), *count));
            keyed.elements.insert((name, *count), element);
            *count += 1;
        }
        Some(keyed)
    }

    fn has(&self, key: &Key) -> bool {
        self.elements.contains_key(key)
    }

    fn get(&self, key: &Key) -> &'a Value {
        self.elements.get(key).copied().unwrap_or(&Value::Null)
    }

    fn order_among(&self, keys: &HashSet<&Key>) -> Vec<&Key> {
        self.order.iter().filter(|key| keys.contains(key)).collect()
    }
}

/// The list with both my changes to `seen` and theirs. `None` where we have changed the same thing.
pub(super) fn lists(seen: &Value, mine: &Value, theirs: &Value) -> Option<Value> {
    let [seen, mine, theirs] = [Keyed::of(seen)?, Keyed::of(mine)?, Keyed::of(theirs)?];
    if have_rewritten_one_text(&seen, &mine, &theirs) {
        return None;
    }
    let mut merged = Vec::new();
    for key in order(&seen, &mine, &theirs)? {
        merged.push(values(seen.get(key), mine.get(key), theirs.get(key))?);
    }
    merged.retain(|element| !element.is_null());
    Some(merged.into())
}

/// A text has no id, so a change to it shows as one that has gone and another that has come.
fn have_rewritten_one_text(seen: &Keyed<'_>, mine: &Keyed<'_>, theirs: &Keyed<'_>) -> bool {
    let is_gone_from_both = |key: &Key| !seen.get(key).is_object() && !mine.has(key) && !theirs.has(key);
    let is_new_in_one = |key: &Key| !seen.has(key) && mine.has(key) != theirs.has(key);
    seen.order.iter().any(is_gone_from_both) && mine.order.iter().chain(&theirs.order).any(is_new_in_one)
}

/// The order of whoever has sorted the list, with the other's elements put before their old successors.
fn order<'a>(seen: &'a Keyed<'_>, mine: &'a Keyed<'_>, theirs: &'a Keyed<'_>) -> Option<Vec<&'a Key>> {
    let common: HashSet<&Key> = seen.order.iter().filter(|key| mine.has(key) && theirs.has(key)).collect();
    let [was, my_order, their_order] = [seen, mine, theirs].map(|list| list.order_among(&common));
    let (leading, other) = match (my_order == was, their_order == was || their_order == my_order) {
        (true, _) => (theirs, mine),
        (false, true) => (mine, theirs),
        (false, false) => return None,
    };
    let mut order: Vec<&Key> = leading.order.iter().collect();
    // What the leading list has lost keeps its place, since the other may have put something beside it.
    let mut next = 0;
    for key in &seen.order {
        let position = order.iter().position(|known| *known == key).unwrap_or_else(|| {
            order.insert(next, key);
            next
        });
        next = position + 1;
    }
    let mut successor = order.len();
    for key in other.order.iter().rev() {
        match order.iter().position(|known| *known == key) {
            Some(position) => successor = position,
            None => order.insert(successor, key),
        }
    }
    Some(order)
}

fn values(seen: &Value, mine: &Value, theirs: &Value) -> Option<Value> {
    match (seen, mine, theirs) {
        _ if mine == seen => Some(theirs.clone()),
        _ if theirs == seen || theirs == mine => Some(mine.clone()),
        (Value::Object(_) | Value::Null, Value::Object(my_fields), Value::Object(their_fields)) => {
            let mut merged = Map::new();
            for key in my_fields.keys().chain(their_fields.keys()) {
                let value = values(&seen[key], &mine[key], &theirs[key])?;
                merged.extend((!value.is_null()).then(|| (key.clone(), value)));
            }
            Some(merged.into())
        }
        _ => None,
    }
}
