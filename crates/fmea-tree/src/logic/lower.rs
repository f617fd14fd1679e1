//! Turns the gates and events of a fault tree into formulas over independent variables.

use fmea_locale::{Argument, Message};
use foldhash::{HashMap, HashMapExt};

use super::{Graph, Kind, Literal};
use crate::chance::Chance;
use crate::{Cause, FaultTree, Node, Operator};

/// What lies below some nodes of a tree, as formulas over independent variables.
pub(crate) struct Logic {
    pub(crate) graph: Graph,
    pub(crate) tops: Vec<Literal>,
    /// By the number of the variable, as are the chances.
    pub(crate) causes: Vec<Cause>,
    pub(crate) chances: Vec<Chance>,
}

struct Lowering<'a> {
    tree: &'a FaultTree,
    logic: Logic,
    group_of: HashMap<usize, usize>,
    /// A group's common cause, and the probability of its least likely member.
    commons: HashMap<usize, (Literal, f64)>,
}

impl Logic {
    pub(crate) fn of(tree: &FaultTree, tops: &[Node]) -> Result<Self, Message> {
        let mut lowering = Lowering {
            tree,
            logic: Self { graph: Graph::new(), tops: Vec::new(), causes: Vec::new(), chances: Vec::new() },
            group_of: tree.group_of_events(),
            commons: HashMap::new(),
        };
        // A map, so that a small branch of a large tree costs little. A gate is `None` while it is open.
        let mut literals: HashMap<Node, Option<Literal>> = HashMap::new();
        let mut stack: Vec<(Node, bool)> = tops.iter().rev().map(|top| (*top, false)).collect();
        while let Some((node, is_ready)) = stack.pop() {
            let literal = match (node, literals.get(&node)) {
                (_, Some(Some(_))) => continue,
                (Node::Event(event), _) => Some(lowering.event(event)?),
                (Node::House(house), _) => Some(Literal::FALSE ^ tree.houses[house].state),
                (Node::Gate(gate), _) if is_ready => {
                    let inputs = tree.gates[gate].inputs.iter().filter_map(|input| literals[input]);
                    Some(lowering.gate(tree.gates[gate].operator, inputs.collect()))
                }
                (Node::Gate(_), Some(None)) => {
                    return Err(Message::new("tree-loop").with("name", Argument::excerpt(tree.title(node))));
                }
                (Node::Gate(gate), None) => {
                    stack.push((node, true));
                    stack.extend(tree.gates[gate].inputs.iter().rev().map(|input| (*input, false)));
                    None
                }
            };
            literals.insert(node, literal);
        }
        lowering.logic.tops = tops.iter().filter_map(|top| literals[top]).collect();
        Ok(lowering.logic)
    }
}

impl Lowering<'_> {
    fn gate(&mut self, operator: Operator, inputs: Vec<Literal>) -> Literal {
        let graph = &mut self.logic.graph;
        match operator {
            Operator::And => graph.and(inputs),
            Operator::Or => graph.or(inputs),
            Operator::Not => !graph.or(inputs),
            Operator::AtLeast(least) => graph.add(Kind::AtLeast(least), inputs),
            Operator::Xor => graph.add(Kind::Xor, inputs),
        }
    }

    fn event(&mut self, event: usize) -> Result<Literal, Message> {
        let whole = self.chance(event)?;
        let Some(&group) = self.group_of.get(&event) else {
            return Ok(self.variable(Cause::Event(event), whole));
        };
        let (common, least) = self.common(group)?;
        let beta = self.tree.groups[group].beta;
        let own = Chance { yes: (whole.yes - least) + (1.0 - beta) * least, no: whole.no + beta * least };
        let own = self.variable(Cause::Event(event), own);
        Ok(self.logic.graph.or(vec![common, own]))
    }

    fn common(&mut self, index: usize) -> Result<(Literal, f64), Message> {
        if let Some(known) = self.commons.get(&index) {
            return Ok(*known);
        }
        let group = &self.tree.groups[index];
        let beta = checked(group.beta, self.tree.cause_title(Cause::Common(index)))?;
        let mut least = Chance::ALWAYS;
        for member in &group.members {
            least = Some(self.chance(*member)?).filter(|member| member.yes <= least.yes).unwrap_or(least);
        }
        let chance = Chance { yes: beta * least.yes, no: least.no + (1.0 - beta) * least.yes };
        let common = (self.variable(Cause::Common(index), chance), least.yes);
        self.commons.insert(index, common);
        Ok(common)
    }

    fn chance(&self, event: usize) -> Result<Chance, Message> {
        let chance = Chance::of(self.tree.events[event].law);
        checked(chance.yes, self.tree.title(Node::Event(event))).map(|_| chance)
    }

    fn variable(&mut self, cause: Cause, chance: Chance) -> Literal {
        self.logic.causes.push(cause);
        self.logic.chances.push(chance);
        self.logic.graph.variable(self.logic.causes.len() - 1)
    }
}

fn checked(probability: f64, name: &str) -> Result<f64, Message> {
    if (0.0..=1.0).contains(&probability) {
        return Ok(probability);
    }
    Err(Message::new("tree-not-probability").with("name", Argument::excerpt(name)).with("value", probability))
}
