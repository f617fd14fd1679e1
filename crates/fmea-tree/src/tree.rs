//! The fault tree itself: gates, events and common-cause groups.

use foldhash::HashMap;
use indexmap::IndexSet;

use crate::Law;

/// Gates over events, without loops. Whatever several gates share is stored once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FaultTree {
    pub name: String,
    pub gates: Vec<Gate>,
    pub events: Vec<BasicEvent>,
    pub houses: Vec<HouseEvent>,
    pub groups: Vec<CommonCauseGroup>,
}

/// An index into one of a tree's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Node {
    Gate(usize),
    Event(usize),
    House(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Gate {
    /// Any text, or none. An export makes valid and unique names of these.
    pub name: String,
    /// What the reader is shown; the name where this is empty.
    pub label: String,
    pub operator: Operator,
    pub inputs: Vec<Node>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    And,
    Or,
    /// An input that is listed twice counts twice.
    AtLeast(usize),
    /// None of the inputs.
    Not,
    /// An odd number of the inputs.
    Xor,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BasicEvent {
    pub name: String,
    pub label: String,
    pub law: Law,
}

/// A switch that is known to be on or off.
#[derive(Clone, Debug, PartialEq)]
pub struct HouseEvent {
    pub name: String,
    pub label: String,
    pub state: bool,
}

/// The β-factor model: one cause fails all members with β times the probability of the least likely of
/// them, and each member keeps the rest of its probability as its own.
#[derive(Clone, Debug, PartialEq)]
pub struct CommonCauseGroup {
    pub name: String,
    pub label: String,
    /// Indices of basic events, each of which is in no other group.
    pub members: Vec<usize>,
    pub beta: f64,
}

/// One of the independent events that a tree comes down to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Cause {
    /// A basic event; of a group's member, its own failure.
    Event(usize),
    /// The common cause of a group.
    Common(usize),
}

impl FaultTree {
    /// The name and the label of a node.
    pub fn names(&self, node: Node) -> (&str, &str) {
        match node {
            Node::Gate(index) => (&self.gates[index].name, &self.gates[index].label),
            Node::Event(index) => (&self.events[index].name, &self.events[index].label),
            Node::House(index) => (&self.houses[index].name, &self.houses[index].label),
        }
    }

    pub fn cause_names(&self, cause: Cause) -> (&str, &str) {
        match cause {
            Cause::Event(index) => self.names(Node::Event(index)),
            Cause::Common(index) => (&self.groups[index].name, &self.groups[index].label),
        }
    }

    /// The label, or else the name.
    pub fn title(&self, node: Node) -> &str {
        title(self.names(node))
    }

    pub fn cause_title(&self, cause: Cause) -> &str {
        title(self.cause_names(cause))
    }

    /// `top` and all that is below it, each once, level by level.
    pub fn below(&self, top: Node) -> Vec<Node> {
        let mut nodes = IndexSet::<_, foldhash::fast::RandomState>::from_iter([top]);
        let mut next = 0;
        while let Some(&node) = nodes.get_index(next) {
            nodes.extend(self.inputs(node));
            next += 1;
        }
        nodes.into_iter().collect()
    }

    pub fn inputs(&self, node: Node) -> &[Node] {
        if let Node::Gate(gate) = node { &self.gates[gate].inputs } else { &[] }
    }

    /// The group of each event that is in one.
    pub fn group_of_events(&self) -> HashMap<usize, usize> {
        let groups = self.groups.iter().enumerate();
        groups.flat_map(|(index, group)| group.members.iter().map(move |member| (*member, index))).collect()
    }

    /// The probability of the cause that fails all members of a group.
    pub fn common_probability(&self, group: &CommonCauseGroup) -> f64 {
        group.beta
            * group.members.iter().map(|member| self.events[*member].law.probability()).fold(1.0, f64::min)
    }

    pub fn add_gate(&mut self, gate: Gate) -> Node {
        self.gates.push(gate);
        Node::Gate(self.gates.len() - 1)
    }

    pub fn add_event(&mut self, event: BasicEvent) -> Node {
        self.events.push(event);
        Node::Event(self.events.len() - 1)
    }
}

fn title<'a>((name, label): (&'a str, &'a str)) -> &'a str {
    if label.is_empty() { name } else { label }
}
