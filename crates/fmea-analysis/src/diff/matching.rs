//! Finds each new row's counterpart among the old: by its words, by its id, then by similar words.

use std::hash::{BuildHasher, Hash};

use fmea_model::words;
use foldhash::HashMap;

use super::similarity::Sketch;
use super::{Side, for_both};

const ITEM: usize = 0;
const FUNCTION: usize = 1;
const MODE: usize = 2;
const CAUSE: usize = 3;
/// These tell rows apart that agree in the four above.
const EFFECTS: usize = 4;
const PREVENTION: usize = 5;
const DETECTION_CONTROL: usize = 6;

fn hash(value: impl Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(value)
}

/// One of the texts that say which row it is, without what does not count in it.
fn plain(side: Side<'_>, position: usize, field: usize) -> String {
    let (study, row) = (side.study, &side.analysis.rows[position]);
    let link = &study.links[row.link];
    let plain = |text: &str| words::identity(words::unnumbered(text));
    match field {
        ITEM => plain(study.item_name(link.mode)),
        FUNCTION => plain(study.function_name(link.mode)),
        MODE => plain(&study.modes[link.mode].name),
        CAUSE => plain(study.cause_name(link.cause)),
        EFFECTS => plain(&side.effect_names(row, words::unnumbered).join("; ")),
        PREVENTION => plain(&link.prevention),
        _ => plain(&link.detection_control),
    }
}

/// Hashes that say which row it is, from the strictest to the loosest.
fn identities(side: Side<'_>, position: usize) -> [u64; 4] {
    let (study, row) = (side.study, &side.analysis.rows[position]);
    let link = &study.links[row.link];
    let texts: [u64; DETECTION_CONTROL + 1] = std::array::from_fn(|field| hash(plain(side, position, field)));
    let path = study
        .ancestry(study.modes[link.mode].item)
        .fold(0, |path, item| hash((path, study.items[item].name.as_str())));
    let ratings = row.score.ratings.0.map(|rating| rating.map(f64::to_bits));
    // Rows with the same words are told apart by their ratings, so that sorting them changes nothing.
    [
        hash((path, texts, ratings)),
        hash((path, texts)),
        hash((path, &texts[..=CAUSE])),
        hash(&texts[..=CAUSE]),
    ]
}

struct Matching {
    /// For each new row, the old one.
    counterparts: Vec<Option<usize>>,
    is_taken: Vec<bool>,
}

impl Matching {
    fn join(&mut self, old: usize, new: usize) {
        (self.counterparts[new], self.is_taken[old]) = (Some(old), true);
    }

    fn free(&self) -> [Vec<usize>; 2] {
        let old = (0..self.is_taken.len()).filter(|old| !self.is_taken[*old]).collect();
        [old, (0..self.counterparts.len()).filter(|new| self.counterparts[*new].is_none()).collect()]
    }

    /// Joins free rows with equal keys, in their order.
    fn join_equal(&mut self, of_old: impl Fn(usize) -> Option<u64>, of_new: impl Fn(usize) -> Option<u64>) {
        let [old, new] = self.free();
        let mut waiting = HashMap::<u64, Vec<usize>>::default();
        for (old, key) in old.into_iter().rev().filter_map(|old| Some((old, of_old(old)?))) {
            waiting.entry(key).or_default().push(old);
        }
        for new in new {
            of_new(new)
                .and_then(|key| waiting.get_mut(&key)?.pop())
                .into_iter()
                .for_each(|old| self.join(old, new));
        }
    }
}

/// `known` has the counterparts that are certain already.
pub(super) fn counterparts(old: Side<'_>, new: Side<'_>, known: Vec<Option<usize>>) -> Vec<Option<usize>> {
    let mut is_taken = vec![false; old.analysis.rows.len()];
    known.iter().flatten().for_each(|old| is_taken[*old] = true);
    let mut matching = Matching { counterparts: known, is_taken };
    let [of_old, of_new] = for_both([old, new], new.study.links.len(), |side| {
        (0..side.analysis.rows.len()).map(|position| identities(side, position)).collect::<Vec<_>>()
    });
    for strictness in 0..4 {
        matching.join_equal(|old| Some(of_old[old][strictness]), |new| Some(of_new[new][strictness]));
    }
    let [old_ids, new_ids] = [old, new].map(ids);
    // Running numbers move when a row is put in, and then say nothing about which row it is.
    let has_moved = |(new, old): (usize, &Option<usize>)| {
        old.is_some_and(|old| old_ids[old].zip(new_ids[new]).is_some_and(|(old, new)| old != new))
    };
    if !matching.counterparts.iter().enumerate().any(has_moved) {
        matching.join_equal(|old| old_ids[old], |new| new_ids[new]);
    }
    join_similar(&mut matching, old, new);
    matching.counterparts
}

/// Whether the ids of a worksheet's rows are 1, 2, 3…, which is only a count.
pub(super) fn counts_its_rows(side: Side<'_>) -> bool {
    let links = &side.study.links;
    let is_count =
        |key: &str| key.is_empty() || key.parse::<usize>().is_ok_and(|number| number <= links.len());
    !side.study.sheets.is_empty() && links.values().all(|link| is_count(&link.key))
}

/// The id of each row that has one of its own.
fn ids(side: Side<'_>) -> Vec<Option<u64>> {
    let keys: Vec<&str> =
        side.analysis.rows.iter().map(|row| side.study.links[row.link].key.as_str()).collect();
    let is_count = counts_its_rows(side);
    let mut uses = HashMap::<&str, usize>::default();
    keys.iter().for_each(|key| *uses.entry(key).or_default() += 1);
    keys.iter().map(|key| (!is_count && !key.is_empty() && uses[key] == 1).then(|| hash(key))).collect()
}

type Sketches = [Sketch; CAUSE + 1];

/// What a row shares with its counterpart if one field, or one word, has changed.
fn features(row: &Sketches) -> Vec<u64> {
    let whole = row.each_ref().map(|sketch| hash(sketch.text()));
    let pairs = [(ITEM, MODE), (ITEM, CAUSE), (MODE, CAUSE)].map(|(a, b)| hash((a, whole[a], b, whole[b])));
    let mut features: Vec<u64> =
        pairs.into_iter().chain([ITEM, MODE, CAUSE].map(|field| hash((field, whole[field])))).collect();
    for field in [MODE, CAUSE] {
        features.extend(row[field].text().split(' ').take(20).map(|word| hash((field, word))));
    }
    features.push(0);
    features.sort_unstable();
    features.dedup();
    features
}

/// `None` for rows that are about different things.
fn likeness(old: &Sketches, new: &Sketches) -> Option<f32> {
    const ALIKE: f32 = 0.6;
    let of = |field: usize| old[field].likeness(&new[field]);
    let has_both = |field: usize| !old[field].text().is_empty() && !new[field].text().is_empty();
    let mode = of(MODE);
    let cause = if has_both(CAUSE) || mode < 1.0 { of(CAUSE) } else { of(CAUSE).max(ALIKE) };
    let item = if has_both(ITEM) { of(ITEM) } else { 1.0 };
    // "Open" of R1 is not "open" of R2, but a mode with the same cause stays itself when its item is renamed.
    let is_same_item = item >= ALIKE || has_both(CAUSE) && mode.min(cause) >= 0.9;
    (mode >= ALIKE && cause >= ALIKE && is_same_item)
        .then(|| 3.0 * mode + 3.0 * cause + 2.0 * item + of(FUNCTION))
}

/// Each row is compared with the few that share its rarest features, so the work grows linearly.
fn join_similar(matching: &mut Matching, old: Side<'_>, new: Side<'_>) {
    const MOST_COMPARED: usize = 24;
    let [free_old, free_new] = matching.free();
    let sketch = |side: Side<'_>, position: usize| -> Sketches {
        std::array::from_fn(|field| Sketch::of(plain(side, position, field)))
    };
    let sketches: Vec<Sketches> = free_old.iter().map(|position| sketch(old, *position)).collect();
    let mut index = HashMap::<u64, Vec<u32>>::default();
    for (number, row) in (0..).zip(&sketches) {
        features(row).into_iter().for_each(|feature| index.entry(feature).or_default().push(number));
    }
    let mut offers: Vec<(f32, usize, usize)> = Vec::new();
    for position in free_new {
        let row = sketch(new, position);
        let mut lists: Vec<&Vec<u32>> =
            features(&row).iter().filter_map(|feature| index.get(feature)).collect();
        lists.sort_by_key(|list| list.len());
        let mut candidates: Vec<u32> = Vec::with_capacity(MOST_COMPARED);
        for number in lists.into_iter().flatten().take(4 * MOST_COMPARED) {
            if candidates.len() < MOST_COMPARED && !candidates.contains(number) {
                candidates.push(*number);
            }
        }
        let offer = |number: u32| {
            Some((likeness(&sketches[number as usize], &row)?, free_old[number as usize], position))
        };
        offers.extend(candidates.into_iter().filter_map(offer));
    }
    offers.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then((a.1, a.2).cmp(&(b.1, b.2))));
    for (_, old, new) in offers {
        if !matching.is_taken[old] && matching.counterparts[new].is_none() {
            matching.join(old, new);
        }
    }
}
