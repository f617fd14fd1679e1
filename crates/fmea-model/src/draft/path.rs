//! The name of a field, such as `occurrence` or `plan.leader`.

use serde_json::Value;

use super::Fields;

/// Users choose the keys within these, so a point there is part of the key.
const FREE_KEYS: [&str; 4] = ["own", "waive", "rules-off", "plan.fields"];
/// No entry is deeper.
const LONGEST: usize = 6;

pub(super) fn is_free(field: &str) -> bool {
    FREE_KEYS.contains(&field)
}

pub(super) fn steps(field: &str) -> Vec<&str> {
    let within =
        FREE_KEYS.into_iter().find_map(|map| Some((map, field.strip_prefix(map)?.strip_prefix('.')?)));
    match within {
        Some((map, key)) => map.split('.').chain([key]).collect(),
        None => field.splitn(LONGEST, '.').collect(),
    }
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
