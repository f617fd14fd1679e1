//! In a file, a reference is a name: the user's own `id`, a text, or `uid:` and a lasting id. This
//! translates names into the ids that an outline has, and back. Both directions use one look-up, so what is
//! written is sure to be found again.

use std::sync::Arc;

use fmea_locale::{Argument, Message};
use foldhash::{HashMap, HashSet};

use crate::declare::{DeclaredField, Reference, Scope};
use crate::entries::CauseEntry;
use crate::outline::{Node, NodeFault, Outline};
use crate::{Entry, Kind, Text, Uid, words};

const BY_UID: &str = "uid:";

/// The nodes that a reference may name. A lasting id wins over the user's id, and that over a text.
#[derive(Default)]
struct Names<'a> {
    by_uid: HashMap<&'a str, Vec<usize>>,
    by_key: HashMap<&'a str, Vec<usize>>,
    by_text: HashMap<String, Vec<usize>>,
}

impl<'a> Names<'a> {
    fn of(outline: &'a Outline, uids: &'a [Uid], nodes: impl Iterator<Item = usize>) -> Self {
        let mut names = Self::default();
        for node in nodes {
            let entry = &outline.nodes[node].entry;
            if let Some(uid) = uids[node].id() {
                names.by_uid.entry(uid.as_str()).or_default().push(node);
            }
            if !entry.key().is_empty() {
                names.by_key.entry(entry.key()).or_default().push(node);
            }
            // A cause often has the words of the lower mode that it stands for, so a row goes by its ids alone.
            if !entry.name().is_empty() && entry.kind != Kind::Cause {
                names.by_text.entry(words::identity(entry.name())).or_default().push(node);
            }
        }
        names
    }

    fn find(&self, name: &str) -> &[usize] {
        let by_uid = name.strip_prefix(BY_UID).and_then(|uid| self.by_uid.get(uid.trim()));
        let found =
            by_uid.or_else(|| self.by_key.get(name)).or_else(|| self.by_text.get(&words::identity(name)));
        found.map_or(&[], Vec::as_slice)
    }
}

fn may_be_named(entry: &Entry, reference: Reference) -> bool {
    reference.targets.contains(&entry.kind.name())
        && entry.reference().is_none()
        && (entry.kind != Kind::Cause || entry.holds_shared_fields())
}

/// One reference field of one node, translated.
struct Translated {
    node: usize,
    field: &'static DeclaredField,
    /// The position of each target, with its new name.
    targets: Vec<(usize, Text)>,
}

/// `translate` gives the target of one name and its new name, or `None` to drop the name.
fn translate_all(
    outline: &Outline,
    uids: &[Uid],
    translate: impl Fn(&Names<'_>, &Text, Scope) -> Result<Option<(usize, Text)>, Message>,
) -> Result<Vec<Translated>, NodeFault> {
    let mut done: Vec<Translated> = Vec::new();
    // What a mode brings about is known only when the references across the study are.
    for scope in [Scope::Study, Scope::Outcomes] {
        let outcomes = if scope == Scope::Outcomes { outcomes(outline, &done) } else { HashMap::default() };
        let mut known = HashMap::<(&[&str], usize), Names<'_>>::default();
        for (position, node) in outline.nodes.iter().enumerate() {
            for field in node.entry.kind.references() {
                let written = node.entry.record.get(field.key).texts();
                let Some(reference) = field.reference.filter(|it| it.scope == scope && !written.is_empty())
                else {
                    continue;
                };
                let around = if scope == Scope::Study { Outline::ROOT } else { node.parent };
                let names = known.entry((reference.targets, around)).or_insert_with(|| match scope {
                    Scope::Study => {
                        let all = 0..outline.nodes.len();
                        Names::of(
                            outline,
                            uids,
                            all.filter(|it| may_be_named(&outline.nodes[*it].entry, reference)),
                        )
                    }
                    Scope::Outcomes => {
                        Names::of(outline, uids, outcomes.get(&around).into_iter().flatten().copied())
                    }
                });
                let targets =
                    written.into_iter().filter_map(|name| translate(names, name, scope).transpose());
                let targets = targets.collect::<Result<_, _>>();
                let targets =
                    targets.map_err(|message| outline.fault_of_reference(position, field.key, message))?;
                done.push(Translated { node: position, field, targets });
            }
        }
    }
    Ok(done)
}

/// The effects and the higher modes that each mode brings about.
fn outcomes(outline: &Outline, references: &[Translated]) -> HashMap<usize, Vec<usize>> {
    let kind = |node: usize| outline.nodes[node].entry.kind;
    let is_own_effect =
        |(_, node): &(usize, &Node)| node.entry.kind == Kind::Effect && node.entry.reference().is_none();
    let own =
        outline.nodes.iter().enumerate().filter(is_own_effect).map(|(effect, node)| (node.parent, effect));
    let linked = references.iter().filter(|it| it.field.key == Entry::REFERENCE).filter_map(|reference| {
        let mode = outline.nodes[reference.node].parent;
        let (target, _) = *reference.targets.first()?;
        match (kind(reference.node), kind(target)) {
            (Kind::Effect, _) => Some((mode, target)),
            (Kind::Cause, Kind::Mode) => Some((target, mode)),
            _ => None,
        }
    });
    let mut seen = HashSet::default();
    let mut outcomes = HashMap::<usize, Vec<usize>>::default();
    for (mode, outcome) in own.chain(linked).filter(|pair| seen.insert(*pair)) {
        outcomes.entry(mode).or_default().push(outcome);
    }
    outcomes
}

fn rename(outline: &mut Outline, references: &[Translated]) {
    for Translated { node, field, targets } in references {
        let names: Vec<&Text> = targets.iter().map(|(_, name)| name).collect();
        let value = if names.is_empty() { "".into() } else { field.naming(&names) };
        Arc::make_mut(&mut outline.nodes[*node].entry).set(field.key, &value);
    }
}

/// Gives each node an id, and puts ids in the place of names. Returns the position that each node had.
pub(super) fn resolve(outline: &mut Outline) -> Result<Vec<usize>, NodeFault> {
    // As written: a name that fits an entry and its copy must not go silently to the first.
    let uids: Vec<Uid> = outline.nodes.iter().map(|node| node.uid.clone()).collect();
    outline.identify();
    let references = translate_all(outline, &uids, |names, name, scope| match names.find(name) {
        [target] => Ok(Some((*target, outline.nodes[*target].id().into()))),
        [] if scope == Scope::Outcomes => Err(Message::new("study-tie-unknown").with("name", name)),
        [] => Err(Message::new("study-ref-unknown").with("name", name)),
        several => {
            let lines = several.iter().take(5).map(|node| outline.nodes[*node].entry.origin.row);
            Err(Message::new("study-ref-ambiguous").with("name", name).with("lines", Argument::list(lines)))
        }
    })?;
    rename(outline, &references);
    Ok(turn_links_round(outline, &references))
}

/// A file may write a link from below, as an effect that refers to a higher mode, and may say a thing
/// twice. An outline has each link once, as a cause of the higher mode.
fn turn_links_round(outline: &mut Outline, references: &[Translated]) -> Vec<usize> {
    let of_kind = |kind: Kind| {
        let own = references.iter().filter(|it| it.field.key == Entry::REFERENCE);
        let outline = &*outline;
        own.filter(move |it| outline.nodes[it.node].entry.kind == kind)
            .filter_map(move |it| Some((it.node, outline.nodes[it.node].parent, it.targets.first()?.0)))
    };
    let mut links: HashSet<(usize, usize)> =
        of_kind(Kind::Cause).map(|(_, higher, lower)| (lower, higher)).collect();
    let mut dropped = HashSet::default();
    let mut turned = Vec::new();
    for (effect, mode, target) in of_kind(Kind::Effect) {
        let is_new = links.insert((mode, target));
        let is_to_mode = outline.nodes[target].entry.kind == Kind::Mode;
        if is_to_mode || !is_new || outline.nodes[target].parent == mode {
            dropped.insert(effect);
        }
        if is_to_mode && is_new {
            let written = &outline.nodes[effect];
            let cause = CauseEntry { reference: outline.nodes[mode].id().into(), ..CauseEntry::default() };
            let entry = Arc::new(Entry::new(Kind::Cause, cause, &written.entry.origin));
            let uid = written.uid.lasting().cloned().map_or(Uid::None, Uid::Lasting);
            turned.push((effect, Node { uid, parent: target, entry }));
        }
    }
    let nodes = std::mem::take(&mut outline.nodes);
    let mut moved_to = vec![Outline::ROOT; nodes.len()];
    let mut kept = Vec::with_capacity(nodes.len());
    for (position, node) in
        nodes.into_iter().enumerate().filter(|(it, _)| !dropped.contains(it)).chain(turned)
    {
        moved_to[position] = outline.nodes.len();
        outline.nodes.push(Node { parent: moved_to[node.parent], ..node });
        kept.push(position);
    }
    kept
}

/// Puts in the place of each id the first of these that names its target alone: the user's own id, a
/// short text, the lasting id. The user's ids are never changed for it.
pub(super) fn spell(outline: &mut Outline) {
    const LONGEST_TEXT: usize = 60;
    let uids: Vec<Uid> = outline.nodes.iter().map(|node| node.uid.clone()).collect();
    let references = translate_all(outline, &uids, |names, id, _| {
        let by_uid = format!("{BY_UID}{id}");
        // A part of a study may lack a target.
        let Some(&[target]) = names.by_uid.get(id.as_str()).map(Vec::as_slice) else { return Ok(None) };
        let entry = &outline.nodes[target].entry;
        let is_handy =
            |name: &&str| !name.is_empty() && name.chars().count() <= LONGEST_TEXT && !name.contains('\n');
        let mut handy = [entry.key(), entry.name()].into_iter().filter(is_handy);
        Ok(Some((target, handy.find(|name| names.find(name.trim()) == [target]).unwrap_or(&by_uid).into())))
    });
    rename(outline, &references.expect("spelling refuses nothing"));
}
