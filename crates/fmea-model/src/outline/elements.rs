//! The elements of lists within fields, such as team members and the steps of a scale. Each mapping in a
//! list has a `uid`, which counts within that list. A plain text in a list is its own id.

use foldhash::HashSet;
use serde_json::Value;

use crate::Uid;
use crate::uid::ContentIds;

pub fn id_of(element: &Value) -> Option<&str> {
    element.get(Uid::KEY)?.as_str()
}

/// An empty list is left out of a file, so nothing is a list too.
pub fn as_list(value: &Value) -> Option<&[Value]> {
    if value.is_null() { Some(&[]) } else { value.as_array().map(Vec::as_slice) }
}

/// Gives an id to each element, at any depth, that has none or repeats that of an earlier one.
pub(crate) fn identify(value: &mut Value) {
    match value {
        Value::Object(fields) => fields.values_mut().for_each(identify),
        Value::Array(elements) => {
            let mut taken = HashSet::<String>::default();
            let mut ids = ContentIds::default();
            let has_own_id: Vec<bool> =
                elements.iter().map(|it| id_of(it).is_some_and(|id| taken.insert(id.to_owned()))).collect();
            for (element, has_own_id) in elements.iter_mut().zip(has_own_id) {
                if element.is_object() && !has_own_id {
                    let id = String::from(ids.next("n", &element.to_string(), |id| taken.contains(id)));
                    element[Uid::KEY] = id.as_str().into();
                    taken.insert(id);
                }
                identify(element);
            }
        }
        _ => {}
    }
}

/// Whether two values are equal but for the ids of their elements.
pub fn say_the_same(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Object(one), Value::Object(other)) => {
            one.len() == other.len()
                && one.iter().all(|(key, value)| other.get(key).is_some_and(|it| say_the_same(value, it)))
        }
        (Value::Array(one), Value::Array(other)) => {
            one.len() == other.len() && one.iter().zip(other).all(|(one, other)| are_twins(one, other))
        }
        _ => one == other,
    }
}

fn are_twins(one: &Value, other: &Value) -> bool {
    let (Some(one), Some(other)) = (one.as_object(), other.as_object()) else { return one == other };
    let mut keys = one.keys().chain(other.keys()).filter(|key| *key != Uid::KEY);
    keys.all(|key| one.get(key).zip(other.get(key)).is_some_and(|(one, other)| say_the_same(one, other)))
}

/// An element's first field is its name, or a step's value.
fn are_namesakes(one: &Value, other: &Value) -> bool {
    let [one, other] =
        [one, other].map(|element| element.as_object().and_then(|fields| fields.iter().next()));
    one.is_some() && one == other
}

/// What shows, in turn, that two elements are one. Their position never does: whoever has taken someone's
/// place in a team must not get that one's role.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Id,
    Content,
    Name,
}

/// For each of the new elements, the position of the old one that it is, by evidence down to `weakest`.
pub fn pair_up(old: &[Value], new: &[Value], weakest: Evidence) -> Vec<Option<usize>> {
    type Test = fn(&Value, &Value) -> bool;
    let tests: [(Evidence, Test); 3] = [
        (Evidence::Id, |old, new| id_of(old).is_some() && id_of(old) == id_of(new)),
        (Evidence::Content, are_twins),
        (Evidence::Name, are_namesakes),
    ];
    let mut counterparts = vec![None; new.len()];
    let mut free: Vec<usize> = (0..old.len()).collect();
    for (_, are_one) in tests.into_iter().filter(|(evidence, _)| *evidence <= weakest) {
        for (element, counterpart) in new.iter().zip(&mut counterparts).filter(|(_, it)| it.is_none()) {
            let found = free.iter().position(|known| are_one(&old[*known], element));
            *counterpart = found.map(|at| free.remove(at));
        }
    }
    counterparts
}

/// Gives the elements that lack an id that of their counterparts in `known`, at any depth. A program
/// that knows nothing of ids sends lists without them, and its elements should stay what they were.
pub(crate) fn inherit_ids(value: &mut Value, known: &Value) {
    match (value, known) {
        (Value::Object(fields), Value::Object(known)) => {
            for (key, value) in fields {
                known.get(key).inspect(|known| inherit_ids(value, known));
            }
        }
        (Value::Array(elements), Value::Array(known)) if elements.iter().all(Value::is_object) => {
            // Among elements that have ids, one without is new, unless it is the very same.
            let has_ids = elements.iter().any(|element| id_of(element).is_some());
            let counterparts =
                pair_up(known, elements, if has_ids { Evidence::Content } else { Evidence::Name });
            for (element, counterpart) in elements.iter_mut().zip(counterparts) {
                let id = counterpart.and_then(|position| id_of(&known[position]));
                if let Some(id) = id.filter(|_| id_of(element).is_none()) {
                    element[Uid::KEY] = id.into();
                }
            }
        }
        _ => {}
    }
}
