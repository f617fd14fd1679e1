//! Solves a formula module by module, each with a decision diagram of its own.

use crate::Budget;
use crate::bdd::{Diagram, Region};
use crate::budget::Exhausted;
use crate::chance::Chance;
use crate::logic::{Graph, Kind, Literal};

/// A formula solved as a tree of independent modules, each after those inside it. The last is the top.
pub(crate) struct Modular {
    pub(crate) modules: Vec<Module>,
}

/// Apart from the top, a module is false while no event has happened.
pub(crate) struct Module {
    pub(crate) diagram: Diagram,
    /// What each level of the diagram tests, and how likely that is.
    pub(crate) parts: Vec<Part>,
    pub(crate) chances: Vec<Chance>,
    pub(crate) chance: Chance,
    pub(crate) is_coherent: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Part {
    Variable(usize),
    Module(usize),
}

impl Modular {
    pub(crate) fn solve(
        graph: &Graph,
        mut top: Literal,
        variables: &[Chance],
        budget: &Budget<'_>,
    ) -> Result<Self, Exhausted> {
        let graph = graph.simplified(&mut top);
        let (is_module, at_rest) = (graph.modules(&[top]), graph.at_rest());
        let mut modules: Vec<Module> = Vec::new();
        let mut solved = vec![(Part::Module(0), Chance::NEVER); graph.len()];
        let mut left = *budget;
        for index in (0..=top.index()).filter(|index| is_module[*index]) {
            if let Kind::Variable(number) = graph[index].kind {
                solved[index] = (Part::Variable(number), variables[number]);
                if index != top.index() {
                    continue;
                }
            }
            let literal = if index == top.index() { top } else { Literal::of(index) ^ at_rest[index] };
            let region = Region::new(&graph, &is_module, &at_rest, literal);
            let (diagram, leaves) = region.solve(&left)?;
            left.nodes = left.nodes.saturating_sub(diagram.nodes.len() - 2);
            let (parts, chances): (_, Vec<_>) = leaves.iter().map(|leaf| solved[*leaf]).unzip();
            let chance = diagram.chances(&chances)[diagram.root as usize];
            solved[index] = (Part::Module(modules.len()), chance);
            modules.push(Module { diagram, parts, chances, chance, is_coherent: region.is_coherent() });
        }
        Ok(Self { modules })
    }

    pub(crate) fn chance(&self) -> Chance {
        self.modules[self.modules.len() - 1].chance
    }
}
