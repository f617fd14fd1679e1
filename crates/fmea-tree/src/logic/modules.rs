//! Finds the modules of a graph: the branches that can be solved alone.

use super::{Graph, Literal};

impl Graph {
    /// Which formulas are modules: nothing below them is used elsewhere, so they can be solved alone.
    ///
    /// Dutuit and Rauzy's test: in a depth-first walk, all visits to what lies below a module fall
    /// between entering and leaving it.
    pub(crate) fn modules(&self, tops: &[Literal]) -> Vec<bool> {
        #[derive(Clone, Copy, Default)]
        struct Dates {
            entered: usize,
            left: usize,
            last: usize,
        }
        let mut dates = vec![Dates::default(); self.len()];
        let mut roots: Vec<usize> = tops.iter().map(|top| top.index()).collect();
        // Highest first, so that a top inside another is entered from there and does not split it.
        roots.sort_unstable_by(|a, b| b.cmp(a));
        let mut clock = 0;
        let mut stack = Vec::new();
        for root in roots {
            stack.extend((dates[root].entered == 0).then_some((root, false)));
            while let Some((index, is_leaving)) = stack.pop() {
                clock += 1;
                let dates = &mut dates[index];
                dates.last = clock;
                if is_leaving {
                    dates.left = clock;
                } else if dates.entered == 0 {
                    dates.entered = clock;
                    stack.push((index, true));
                    stack.extend(self[index].inputs.iter().map(|input| (input.index(), false)));
                }
            }
        }
        let mut spans: Vec<(usize, usize)> = Vec::with_capacity(self.len());
        let mut modules = Vec::with_capacity(self.len());
        for (index, own) in dates.iter().enumerate() {
            let below = self[index].inputs.iter().map(|input| spans[input.index()]);
            let (first, last) = below.fold((usize::MAX, 0), |a, b| (a.0.min(b.0), a.1.max(b.1)));
            modules.push(own.entered < first && last < own.left);
            spans.push((first.min(own.entered), last.max(own.last)));
        }
        modules
    }
}
