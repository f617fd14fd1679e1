//! The tree of one effect or mode, on its own and with names.

use fmea_locale::{Argument, Catalogue, Message};
use fmea_model::quantity::Basis;
use fmea_model::{Cause, LinkId, Metric, ModeId, Place, Study, words};
use fmea_tree::{BasicEvent, CommonCauseGroup, FaultTree, Gate, Law, Node};
use foldhash::HashMap;

use super::{Derived, Failure, derive};
use crate::{Analysis, EffectSummary};

/// The fault tree of the end effect or the mode with this id or text. Without a name, the study must
/// have only one end effect. An error comes with its place in the study.
pub fn fault_tree(
    study: &Study,
    analysis: &Analysis,
    name: Option<&str>,
    metric: Metric,
    words: &Catalogue,
) -> Result<(FaultTree, Node), (Place, Message)> {
    let anywhere = |message| (Place::default(), message);
    let mut derived = derive(study, &analysis.net, &analysis.rates, Some(metric)).map_err(anywhere)?;
    let top = choose(study, analysis.effects(study), name).map_err(anywhere)?;
    tree_of(study, &mut derived, top, metric, words)
}

/// The trees of the effects that have a gate below them and a figure for every failure, the worst first.
pub fn gated_trees(
    study: &Study,
    analysis: &Analysis,
    most: usize,
    words: &Catalogue,
) -> Vec<(FaultTree, Node)> {
    let mut is_gated = vec![false; study.modes.len()];
    for id in analysis.net.top_down(study).into_iter().rev() {
        let is_lower_gated =
            |link: &LinkId| matches!(study.links[*link].cause, Cause::Mode(lower) if is_gated[lower.index()]);
        is_gated[id.index()] =
            study.modes[id].gate != fmea_model::Gate::Or || study.modes[id].links.iter().any(is_lower_gated);
    }
    let is_wanted = |summary: &&EffectSummary| {
        summary.probability.is_some_and(|estimate| estimate.is_complete)
            && summary.ways.iter().any(|way| is_gated[way.mode.index()])
    };
    let effects: Vec<&EffectSummary> = analysis.effects(study).iter().filter(is_wanted).take(most).collect();
    let derived = effects
        .first()
        .and_then(|_| derive(study, &analysis.net, &analysis.rates, Some(Metric::Probability)).ok());
    let Some(mut derived) = derived else { return Vec::new() };
    effects
        .into_iter()
        .filter_map(|summary| {
            tree_of(study, &mut derived, Top::Effect(summary), Metric::Probability, words).ok()
        })
        .collect()
}

/// The study's operating time in hours, if the tree has events with times and that is the time of them all.
pub fn mission_time(study: &Study, tree: &FaultTree) -> Option<f64> {
    let hours = crate::default_time(study).filter(|time| time.basis == Basis::Hours)?.value;
    let mut times = tree
        .events
        .iter()
        .filter_map(|event| match event.law {
            Law::Constant(_) => None,
            Law::Exponential { time, .. } | Law::Weibull { time, .. } => Some(time),
        })
        .peekable();
    (times.peek().is_some() && times.all(|time| time == hours)).then_some(hours)
}

fn tree_of(
    study: &Study,
    derived: &mut Derived,
    top: Top<'_>,
    metric: Metric,
    words: &Catalogue,
) -> Result<(FaultTree, Node), (Place, Message)> {
    let (top, title) = match top {
        Top::Effect(summary) => {
            (summary.add_to(derived), study.effects[summary.effect].shown_name().to_owned())
        }
        Top::Mode(mode) => {
            (derived.any_of(derived.of_mode[mode.index()], None), named(study, mode, &study.modes[mode].name))
        }
    };
    if let [first, more @ ..] = &derived.gaps(top)[..] {
        let message = Message::new("tree-study-gap").with("name", Argument::excerpt(first.name(study)));
        return Err((
            first.place(study),
            message.with("more", more.len()).with("metric", <&str>::from(metric)),
        ));
    }
    let (mut tree, top) = extract(study, derived, top, words);
    if let Node::Gate(gate) = top {
        (tree.gates[gate].name, tree.gates[gate].label) = (title.clone(), title.clone());
    }
    tree.name = title;
    Ok((tree, top))
}

enum Top<'a> {
    Effect(&'a EffectSummary),
    Mode(ModeId),
}

fn choose<'a>(study: &Study, effects: &'a [EffectSummary], name: Option<&str>) -> Result<Top<'a>, Message> {
    let effect_name = |summary: &EffectSummary| study.effects[summary.effect].shown_name();
    let known =
        Argument::list(effects.iter().take(20).map(|summary| Argument::excerpt(effect_name(summary))));
    let fail = |id| {
        Message::new(id)
            .with("name", name.unwrap_or_default())
            .with("count", effects.len())
            .with("known", known.clone())
    };
    let Some(wanted) = name.map(words::identity) else {
        return if let [only] = effects { Ok(Top::Effect(only)) } else { Err(fail("tree-study-choose")) };
    };
    let is_id = |summary: &&EffectSummary| {
        summary.ways.iter().any(|way| words::identity(&study.effects[way.effect].key) == wanted)
    };
    let of_effects =
        |test: &dyn Fn(&&EffectSummary) -> bool| effects.iter().filter(test).map(Top::Effect).collect();
    let of_modes = |text: &dyn Fn(ModeId) -> String| {
        study.outline().filter(|mode| words::identity(&text(*mode)) == wanted).map(Top::Mode).collect()
    };
    let searches: [&dyn Fn() -> Vec<Top<'a>>; 6] = [
        &|| of_effects(&is_id),
        &|| of_modes(&|mode| study.modes[mode].key.to_string()),
        &|| of_effects(&|summary| words::identity(effect_name(summary)) == wanted),
        &|| of_modes(&|mode| study.modes[mode].name.to_string()),
        &|| of_modes(&|mode| named(study, mode, &study.modes[mode].name)),
        &|| of_effects(&|summary| words::identity(effect_name(summary)).contains(&wanted)),
    ];
    let mut found =
        searches.iter().map(|search| search()).find(|found| !found.is_empty() && !wanted.is_empty());
    match found.as_mut().map(|found| (found.pop(), found.len())) {
        Some((Some(only), 0)) => Ok(only),
        Some(_) => Err(fail("tree-study-several")),
        None => Err(fail("tree-study-unknown")),
    }
}

/// "Pump A: Bearing seizes".
fn named(study: &Study, mode: ModeId, failure: &str) -> String {
    let item = study.item_name(mode);
    if item.is_empty() { failure.to_owned() } else { format!("{item}: {failure}") }
}

fn extract(study: &Study, derived: &Derived, top: Node, words: &Catalogue) -> (FaultTree, Node) {
    let about = |id: &'static str, mode: ModeId| {
        words.text(&Message::new(id).with("mode", named(study, mode, &study.modes[mode].name)))
    };
    let mut nodes = derived.below(top);
    let mut copies: HashMap<Node, Node> = nodes.iter().map(|node| (*node, *node)).collect();
    // The share of a common cause depends on all of its members, so a group comes whole.
    let is_touched = |group: &CommonCauseGroup| {
        group.members.iter().any(|member| copies.contains_key(&Node::Event(*member)))
    };
    let groups: Vec<_> =
        derived.tree.groups.iter().zip(&derived.group_modes).filter(|(group, _)| is_touched(group)).collect();
    let members = groups.iter().flat_map(|(group, _)| &group.members).map(|member| Node::Event(*member));
    nodes.extend(members.filter(|member| !copies.contains_key(member)));
    let mut tree = FaultTree::default();
    for node in nodes {
        let copy = match node {
            Node::Gate(index) => {
                let (gate, mode) = (&derived.tree.gates[index], derived.gate_modes[index]);
                let is_inner = |mode: &ModeId| {
                    derived.of_mode[mode.index()] != Some(node)
                        && study.modes[*mode].gate != fmea_model::Gate::Or
                };
                let label = mode.map(|mode| match mode {
                    mode if is_inner(&mode) => about("tree-study-inner", mode),
                    mode => named(study, mode, &study.modes[mode].name),
                });
                let key =
                    mode.filter(|mode| !is_inner(mode)).and_then(|mode| study.modes[mode].key.non_empty());
                let label = label.unwrap_or_default();
                tree.add_gate(Gate { name: key.map_or(label.clone(), str::to_owned), label, ..gate.clone() })
            }
            Node::Event(index) => {
                let failure = derived.failures[index];
                let mode = failure.mode(study);
                let label = match failure {
                    Failure::Condition(..) => about("tree-study-condition", mode),
                    Failure::Common(_) => about("tree-study-common", mode),
                    _ => named(study, mode, failure.name(study)),
                };
                let is_mode = derived.of_mode[mode.index()] == Some(node);
                let key =
                    if let Failure::Cause(link) = failure { study.links[link].key.non_empty() } else { None };
                let key = study.modes[mode].key.non_empty().filter(|_| is_mode).or(key);
                let name = key.map_or(label.clone(), str::to_owned);
                tree.add_event(BasicEvent { name, label, law: derived.tree.events[index].law })
            }
            Node::House(_) => node,
        };
        copies.insert(node, copy);
    }
    tree.gates.iter_mut().flat_map(|gate| &mut gate.inputs).for_each(|input| *input = copies[input]);
    for (group, mode) in groups {
        let member = |member: &usize| {
            if let Node::Event(event) = copies[&Node::Event(*member)] { Some(event) } else { None }
        };
        let label = named(study, *mode, &study.modes[*mode].name);
        let members = group.members.iter().filter_map(member).collect();
        tree.groups.push(CommonCauseGroup { name: label.clone(), label, members, beta: group.beta });
    }
    (tree, copies[&top])
}
