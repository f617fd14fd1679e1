//! Solves one top event: its probability, single points, cut sets and importance.

use fmea_locale::Message;

use crate::budget::Exhausted;
use crate::logic::Logic;
use crate::modular::Modular;
use crate::single_points::single_variables;
use crate::{Budget, Cause, CutSets, FaultTree, Importance, Node};

pub struct Solution {
    pub probability: f64,
    pub details: Option<Details>,
}

/// What is past the budget holds the reason instead, so that the rest is not lost with it.
pub struct Details {
    /// The causes that alone bring the top about, each with its probability, the most probable first.
    pub single_points: Vec<(Cause, f64)>,
    pub cut_sets: Result<CutSets, Message>,
    /// Of every cause below the top, by falling Fussell-Vesely.
    pub importance: Result<Vec<Importance>, Message>,
}

/// Gives the details too, unless `listed_cut_sets` is `None`.
pub fn solve(
    tree: &FaultTree,
    top: Node,
    listed_cut_sets: Option<usize>,
    budget: &Budget<'_>,
) -> Result<Solution, Message> {
    let logic = Logic::of(tree, &[top])?;
    let modular = Modular::solve(&logic.graph, logic.tops[0], &logic.chances, budget)
        .map_err(|Exhausted| budget.exceeded("tree-too-large"))?;
    let details = listed_cut_sets.map(|listed| {
        let levels = modular.modules.iter().map(|module| module.parts.len()).max().unwrap_or(0);
        with_stack_for(levels, || Details::of(&logic, &modular, listed, budget))
    });
    Ok(Solution { probability: modular.chance().probability(), details })
}

impl Details {
    fn of(logic: &Logic, modular: &Modular, listed: usize, budget: &Budget<'_>) -> Self {
        let described = |variable: usize| (logic.causes[variable], logic.chances[variable].yes);
        let mut single_points: Vec<_> = single_variables(logic).into_iter().map(described).collect();
        single_points.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
        Self {
            single_points,
            cut_sets: CutSets::of(logic, modular, listed, budget)
                .map_err(|Exhausted| budget.exceeded("tree-cut-sets-too-large")),
            importance: Importance::of_all(logic, modular, budget)
                .map_err(|Exhausted| budget.exceeded("tree-importance-too-large")),
        }
    }
}

fn with_stack_for<T: Send>(levels: usize, work: impl FnOnce() -> T + Send) -> T {
    const BYTES_PER_LEVEL: usize = 1024;
    let thread = std::thread::Builder::new().stack_size((1 << 20) + levels * BYTES_PER_LEVEL);
    std::thread::scope(|scope| {
        let worker = thread.spawn_scoped(scope, work).expect("the system can start a thread");
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
