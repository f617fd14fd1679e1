//! Counts minimal cut sets exactly, without listing them.

use std::fmt;

use dashu_int::UBig;

use crate::bdd::Diagram;
use crate::modular::Part;

/// A number of cut sets, which has no upper bound.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Count(UBig);

impl Count {
    pub fn to_usize(&self) -> Option<usize> {
        usize::try_from(&self.0).ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Sets of up to four among 2^31 events can be counted in 128 bits.
const ORDERS: usize = 5;

/// The sets of a family, in all and by their number of events.
#[derive(Clone, Default)]
pub(super) struct Tally {
    all: UBig,
    by_order: [u128; ORDERS],
}

impl Tally {
    fn one_of_order(order: usize) -> Self {
        Self { all: UBig::ONE, by_order: std::array::from_fn(|other| u128::from(other == order)) }
    }

    /// `modules` holds the tallies of the modules inside this one.
    pub(super) fn of(family: &Diagram, parts: &[Part], modules: &[Self]) -> Self {
        let event = Self::one_of_order(1);
        // A tally is dropped after its last use, since a long chain of large numbers would fill the memory.
        let mut last_use = vec![0; family.nodes.len()];
        for (index, node) in family.nodes.iter().enumerate() {
            (last_use[node.high as usize], last_use[node.low as usize]) = (index, index);
        }
        let mut tallies = vec![Box::<Self>::default().into(), Box::new(Self::one_of_order(0)).into()];
        for (index, node) in family.nodes.iter().enumerate().skip(2) {
            let part = match parts[node.level as usize] {
                Part::Variable(_) => &event,
                Part::Module(module) => &modules[module],
            };
            let children = [node.high as usize, node.low as usize];
            let [high, low] = children.map(|child| Option::as_deref(&tallies[child]).expect("still in use"));
            let tally = Self::product_plus(part, high, low);
            tallies.push(Some(Box::new(tally)));
            children
                .into_iter()
                .filter(|child| last_use[*child] == index)
                .for_each(|child| tallies[child] = None);
        }
        *tallies.swap_remove(family.root as usize).unwrap_or_default()
    }

    fn product_plus(a: &Self, b: &Self, rest: &Self) -> Self {
        let by_order = std::array::from_fn(|order| {
            rest.by_order[order] + (0..=order).map(|i| a.by_order[i] * b.by_order[order - i]).sum::<u128>()
        });
        Self { all: &a.all * &b.all + &rest.all, by_order }
    }

    pub(super) fn all(&self) -> Count {
        Count(self.all.clone())
    }

    /// The last entry counts all the higher orders.
    pub(super) fn by_order(&self) -> Vec<Count> {
        let lower = self.by_order.map(UBig::from);
        let higher = lower.iter().fold(self.all.clone(), |rest, count| rest - count);
        lower.into_iter().chain([higher]).map(Count).collect()
    }
}
