//! The name of a field, such as `occurrence` or `plan.leader`.

use serde_json::Value;

use super::Fields;
use crate::declare::{Declaration, Shape};

/// No entry is deeper.
const LONGEST: usize = 6;

pub(super) fn steps<'a>(record: &Declaration, field: &'a str) -> Vec<&'a str> {
    // Users choose the keys of pairs, so a point there is part of the key.
    let ends_in_pairs = |steps: &Vec<&str>| {
        let around = record.field_at(&steps[..steps.len() - 1]);
        around.is_some_and(|around| matches!(around.shape, Shape::Pairs))
    };
    let split = |count: usize| field.splitn(count, '.').collect::<Vec<&str>>();
    (2..LONGEST).map(split).find(ends_in_pairs).unwrap_or_else(|| split(LONGEST))
}

/// `null` where there is nothing.
pub(super) fn get(fields: &Fields, steps: &[&str]) -> Value {
    let found = steps[1..].iter().fold(fields.get(steps[0]), |value, step| value?.get(step));
    found.cloned().unwrap_or_default()
}

/// `null` removes the key, and each object around it that has no other. False if the way leads into
/// something that has no keys.
pub(super) fn set(fields: &mut Fields, steps: &[&str], value: Value) -> bool {
    let (key, rest) = (steps[0], &steps[1..]);
    let value = match fields.get_mut(key).map(Value::take).unwrap_or(Fields::new().into()) {
        _ if rest.is_empty() => value,
        Value::Object(mut inner) => {
            if !set(&mut inner, rest, value) {
                return false;
            }
            if inner.is_empty() { Value::Null } else { inner.into() }
        }
        _ => return false,
    };
    if value.is_null() {
        fields.shift_remove(key);
    } else {
        fields.insert(key.to_owned(), value);
    }
    true
}
