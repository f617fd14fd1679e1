//! The failure net as one fault tree, in which every mode and effect is a node.

mod derive;
mod export;

use fmea_locale::{Argument, Message};
use fmea_model::{ItemId, LinkId, ModeId, Outcome, Place, Study, Subject};
use fmea_tree::{FaultTree, Gate, Law, Node, Operator};
use foldhash::{HashMap, HashSet};

pub(crate) use derive::derive;
pub use export::{fault_tree, gated_trees, mission_time};

/// What a basic event stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Failure {
    /// A mode by its own figures.
    Mode(ModeId),
    /// The cause of a row; of the first one, where several share it.
    Cause(LinkId),
    /// That the effect follows: the β of a mode, or of one of its rows.
    Condition(ModeId, Option<LinkId>),
    /// One cause that fails all the inputs of a mode's gate.
    Common(ModeId),
}

impl Failure {
    pub fn mode(self, study: &Study) -> ModeId {
        match self {
            Self::Mode(mode) | Self::Condition(mode, _) | Self::Common(mode) => mode,
            Self::Cause(link) => study.links[link].mode,
        }
    }

    pub fn item(self, study: &Study) -> ItemId {
        study.modes[self.mode(study)].item
    }

    /// The name of the cause, or of the mode where the cause has none.
    pub fn name(self, study: &Study) -> &str {
        let cause = if let Self::Cause(link) = self { study.cause_name(study.links[link].cause) } else { "" };
        if cause.is_empty() { &study.modes[self.mode(study)].name } else { cause }
    }

    pub fn place(self, study: &Study) -> Place {
        match self {
            Self::Cause(link) | Self::Condition(_, Some(link)) => study.links[link].origin.place(),
            other => study.modes[other.mode(study)].origin.place(),
        }
    }

    pub(crate) fn subject(self, study: &Study) -> Subject {
        match self {
            // A mode that lists no cause has no entry for its row.
            Self::Cause(link) if !study.cause_name(study.links[link].cause).is_empty() => Subject::Link(link),
            other => Subject::Mode(other.mode(study)),
        }
    }
}

/// A probability, which is too low where some failure below has no figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub at_least: f64,
    pub is_complete: bool,
}

impl Estimate {
    pub fn exact(self) -> Option<f64> {
        self.is_complete.then_some(self.at_least)
    }
}

impl From<Estimate> for Argument {
    fn from(estimate: Estimate) -> Self {
        let value = Self::Rounded(estimate.at_least);
        if estimate.is_complete { value } else { Message::new("at-least").with("value", value).into() }
    }
}

/// How many of the failures below a node have a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Known {
    None,
    Some,
    All,
}

#[derive(Default)]
pub(crate) struct Derived {
    /// Each gate comes after its inputs. An event without a figure has the probability 0.
    pub(crate) tree: FaultTree,
    /// In step with the tree's events.
    pub(crate) failures: Vec<Failure>,
    has_law: Vec<bool>,
    /// In step with its gates: the mode that each stands for, if any.
    pub(crate) gate_modes: Vec<Option<ModeId>>,
    known: Vec<Known>,
    /// In step with its groups.
    group_modes: Vec<ModeId>,
    of_mode: Vec<Option<Node>>,
    /// For an outcome to which only some of a mode's causes are tied.
    tied: HashMap<(ModeId, Outcome), Node>,
    /// For the rows whose cause is a lower mode.
    pub(crate) of_link: Vec<(LinkId, Node)>,
}

impl Derived {
    /// That a mode occurs in a way which brings the outcome about.
    pub(crate) fn toward(&self, mode: ModeId, outcome: Outcome) -> Option<Node> {
        self.tied.get(&(mode, outcome)).copied().or(self.of_mode[mode.index()])
    }

    fn known(&self, node: Node) -> Known {
        match node {
            Node::Gate(gate) => self.known[gate],
            Node::Event(event) if !self.has_law[event] => Known::None,
            _ => Known::All,
        }
    }

    fn add_gate(&mut self, operator: Operator, inputs: Vec<Node>, mode: Option<ModeId>) -> Node {
        // A condition says nothing about the failure that it goes with.
        let is_condition = |node: &&Node| matches!(node, Node::Event(event) if self.has_law[*event] && matches!(self.failures[*event], Failure::Condition(..)));
        let known = inputs.iter().filter(|node| !is_condition(node)).map(|node| self.known(*node));
        self.known.push(known.reduce(|a, b| if a == b { a } else { Known::Some }).unwrap_or(Known::All));
        self.gate_modes.push(mode);
        self.tree.add_gate(Gate { name: String::new(), label: String::new(), operator, inputs })
    }

    pub(crate) fn any_of(&mut self, nodes: impl IntoIterator<Item = Node>, mode: Option<ModeId>) -> Node {
        let mut seen = HashSet::default();
        self.add_gate(Operator::Or, nodes.into_iter().filter(|node| seen.insert(*node)).collect(), mode)
    }

    /// `None` for a node below which nothing has a figure.
    pub(crate) fn estimates(&self, tops: &[Node]) -> Result<Vec<Option<Estimate>>, Message> {
        let asked: Vec<Node> = tops.iter().copied().filter(|top| self.known(*top) != Known::None).collect();
        let mut found = fmea_tree::probabilities(&self.tree, &asked)?.into_iter();
        let estimate = |top: &Node| match self.known(*top) {
            Known::None => None,
            known => Some(Estimate { at_least: found.next()?, is_complete: known == Known::All }),
        };
        Ok(tops.iter().map(estimate).collect())
    }

    /// The probabilities if some events never occurred.
    pub(crate) fn without(&mut self, events: &[usize], tops: &[Node]) -> Result<Vec<f64>, Message> {
        let never = |event: &usize| std::mem::replace(&mut self.tree.events[*event].law, Law::Constant(0.0));
        let laws: Vec<Law> = events.iter().map(never).collect();
        let found = fmea_tree::probabilities(&self.tree, tops);
        events.iter().zip(laws).for_each(|(event, law)| self.tree.events[*event].law = law);
        found
    }

    /// A node and all below it, each once, from the top down and from left to right.
    pub(crate) fn below(&self, top: Node) -> Vec<Node> {
        let (mut found, mut seen, mut pending) = (Vec::new(), HashSet::default(), vec![top]);
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                found.push(node);
                if let Node::Gate(gate) = node {
                    pending.extend(self.tree.gates[gate].inputs.iter().rev());
                }
            }
        }
        found
    }

    pub(crate) fn events_below(&self, top: Node) -> impl Iterator<Item = usize> + use<> {
        self.below(top)
            .into_iter()
            .filter_map(|node| if let Node::Event(event) = node { Some(event) } else { None })
    }

    /// The failures below a node that have no figure.
    pub(crate) fn gaps(&self, top: Node) -> Vec<Failure> {
        self.events_below(top)
            .filter(|event| !self.has_law[*event])
            .map(|event| self.failures[event])
            .collect()
    }
}
