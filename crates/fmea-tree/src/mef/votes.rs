//! Finds the k-of-n gates that an export has to spell out with AND and OR.

use foldhash::{HashMap, HashSet};

use crate::{Budget, FaultTree, Law, Node, Operator, probabilities_within};

/// The k-of-n gates among `nodes` with an input that is constant or that means the same as another, which
/// SCRAM miscounts.
///
/// Such inputs show by their probabilities once all events have different ones. A gate that is taken for
/// one by mistake is only written at greater length.
pub(super) fn degenerate_votes(tree: &FaultTree, nodes: &[Node]) -> HashSet<Node> {
    let is_vote = |node: &Node| matches!(node, Node::Gate(gate) if matches!(tree.gates[*gate].operator, Operator::AtLeast(_)));
    let votes = nodes.iter().copied().filter(is_vote);
    let inputs: Vec<Node> = votes.clone().flat_map(|vote| tree.inputs(vote)).copied().collect();
    let mut probe = FaultTree { groups: Vec::new(), ..tree.clone() };
    for (event, number) in probe.events.iter_mut().zip(1..) {
        event.law = Law::Constant(0.015 + 0.005 * f64::from(number).sqrt().sin());
    }
    let found = probabilities_within(&probe, &inputs, &Budget { nodes: 50_000, ..Budget::default() });
    let known: HashMap<Node, Option<f64>> = inputs.into_iter().zip(found.unwrap_or_default()).collect();
    let is_degenerate = |vote: &Node| {
        let mut values: Vec<f64> = tree.inputs(*vote).iter().filter_map(|input| *known.get(input)?).collect();
        values.extend([0.0, 1.0]);
        values.sort_by(f64::total_cmp);
        values.windows(2).any(|pair| pair[1] - pair[0] <= 1e-14 * pair[1])
    };
    votes.filter(is_degenerate).collect()
}
