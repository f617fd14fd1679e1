//! Links a cause to the failure mode of a lower item that has the same text.

use fmea_locale::Message;
use fmea_model::method::SeverityRule;
use fmea_model::{Cause, ItemId, LinkId, ModeId, Net, Outcome, RootCause, Study, words};
use foldhash::{HashMap, HashSet};

pub(super) fn link(study: &mut Study) -> Option<Message> {
    let found = candidates(study);
    let originals: Vec<Cause> = found
        .iter()
        .map(|(link, lower)| std::mem::replace(&mut study.links[*link].cause, Cause::Mode(*lower)))
        .collect();
    // Two texts that name each other say nothing about which is the lower, so such links are undone.
    let settled: HashSet<ModeId> = Net::of(study).top_down(study).into_iter().collect();
    let mut linked = Vec::new();
    for ((link, lower), original) in found.into_iter().zip(originals) {
        if settled.contains(&lower) { linked.push(lower) } else { study.links[link].cause = original }
    }
    keep_own_severities(study, &linked);
    (!linked.is_empty()).then(|| Message::new("assume-linked").with("count", linked.len()))
}

fn candidates(study: &Study) -> Vec<(LinkId, ModeId)> {
    /// A text that more items than this have as a mode, such as "open", names none of them.
    const MOST_NAMESAKES: usize = 50;
    let key = |text: &str| words::identity(words::unnumbered(text));
    let mut modes = HashMap::<String, Vec<ModeId>>::default();
    for (id, mode) in study.modes.iter().filter(|(_, mode)| mode.item != Study::ROOT && !mode.name.is_empty())
    {
        modes.entry(key(&mode.name)).or_default().push(id);
    }
    let is_within = |inner: ItemId, outer: ItemId| {
        outer == Study::ROOT || study.ancestry(inner).any(|item| item == outer)
    };
    let lower_mode = |link: &fmea_model::Link| {
        let Cause::Root(cause) = link.cause else { return None };
        let (cause, item) = (&study.causes[cause], study.modes[link.mode].item);
        let namesakes = modes.get(&key(&cause.name)).filter(|namesakes| namesakes.len() <= MOST_NAMESAKES)?;
        // A link has no place for a mechanism or an element, which would be lost.
        let is_bare = *cause == RootCause { name: cause.name.clone(), ..RootCause::default() };
        let elsewhere =
            namesakes.iter().copied().filter(|mode| is_bare && !is_within(item, study.modes[*mode].item));
        let (below, beside): (Vec<ModeId>, Vec<ModeId>) =
            elsewhere.partition(|mode| is_within(study.modes[*mode].item, item));
        // A flat sheet does not show which item is the lower, so there the text has to be unique.
        match (&below[..], &beside[..]) {
            ([only], _) | ([], [only]) => Some(*only),
            _ => None,
        }
    };
    study.links.iter().filter_map(|(id, link)| Some((id, lower_mode(link)?))).collect()
}

/// Severity would now flow down to the lower modes. Where their author rated them, those numbers stay.
fn keep_own_severities(study: &mut Study, linked: &[ModeId]) {
    for mode in linked.iter().copied().collect::<HashSet<_>>() {
        let effects = &study.modes[mode].effects;
        if effects.iter().all(|effect| study.effects[*effect].severity.is_none()) {
            continue;
        }
        let (all, rule): (Vec<Outcome>, _) =
            (effects.iter().copied().map(Outcome::Effect).collect(), study.method.severity_rule);
        for id in study.modes[mode].links.clone() {
            let link = &mut study.links[id];
            if link.tied.is_empty() || link.severity_rule.unwrap_or(rule) == SeverityRule::Worst {
                link.tied.clone_from(&all);
            }
            link.severity_rule = (rule != SeverityRule::Row).then_some(SeverityRule::Row);
        }
    }
}
