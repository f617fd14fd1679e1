//! A graph of Boolean formulas in which equal formulas are stored once.

use std::ops::{BitXor, Not};

use foldhash::fast::RandomState;
use indexmap::IndexSet;

/// A formula of a graph, or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Literal(u32);

impl Literal {
    pub(crate) const TRUE: Self = Self(0);
    pub(crate) const FALSE: Self = Self(1);

    pub(crate) fn of(index: usize) -> Self {
        Self(u32::try_from(index * 2).expect("a tree in memory has fewer than 2^31 nodes"))
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize / 2
    }

    pub(crate) fn is_negated(self) -> bool {
        self.0 % 2 == 1
    }

    /// The same literal in a graph where each formula has become `images[index]`.
    pub(crate) fn image(self, images: &[Self]) -> Self {
        images[self.index()] ^ self.is_negated()
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        self ^ true
    }
}

impl BitXor<bool> for Literal {
    type Output = Self;

    fn bitxor(self, negate: bool) -> Self {
        Self(self.0 ^ u32::from(negate))
    }
}

/// OR is a negated AND of negations, so that each rewriting rule is needed once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Variable(usize),
    And,
    AtLeast(usize),
    /// True where an odd number of the inputs are.
    Xor,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Formula {
    pub(crate) kind: Kind,
    /// Sorted, and without constants.
    pub(crate) inputs: Vec<Literal>,
}

impl Formula {
    /// The value, given how many of the inputs are true.
    pub(crate) fn holds(&self, count: usize) -> bool {
        match self.kind {
            Kind::Variable(_) => false,
            Kind::And => count == self.inputs.len(),
            Kind::AtLeast(least) => count >= least,
            Kind::Xor => count % 2 == 1,
        }
    }
}

/// Formulas, each stored once and after its inputs. The first is the empty AND, which is true.
pub(crate) struct Graph {
    formulas: IndexSet<Formula, RandomState>,
}

impl std::ops::Index<usize> for Graph {
    type Output = Formula;

    fn index(&self, index: usize) -> &Formula {
        &self.formulas[index]
    }
}

impl Graph {
    pub(crate) fn new() -> Self {
        Self { formulas: IndexSet::from_iter([Formula { kind: Kind::And, inputs: Vec::new() }]) }
    }

    pub(crate) fn len(&self) -> usize {
        self.formulas.len()
    }

    pub(crate) fn variable(&mut self, number: usize) -> Literal {
        self.store(Kind::Variable(number), Vec::new())
    }

    pub(crate) fn add(&mut self, kind: Kind, inputs: Vec<Literal>) -> Literal {
        match kind {
            Kind::Variable(number) => self.variable(number),
            Kind::And => self.and(inputs),
            Kind::AtLeast(least) => self.at_least(least, inputs),
            Kind::Xor => self.xor(inputs),
        }
    }

    pub(crate) fn and(&mut self, mut inputs: Vec<Literal>) -> Literal {
        inputs.sort_unstable();
        inputs.dedup();
        inputs.retain(|input| *input != Literal::TRUE);
        match inputs[..] {
            [only] => only,
            [Literal::FALSE, ..] => Literal::FALSE,
            _ if inputs.windows(2).any(|pair| pair[0] == !pair[1]) => Literal::FALSE,
            _ => self.store(Kind::And, inputs),
        }
    }

    pub(crate) fn or(&mut self, inputs: Vec<Literal>) -> Literal {
        !self.and(inputs.into_iter().map(Not::not).collect())
    }

    fn at_least(&mut self, least: usize, mut inputs: Vec<Literal>) -> Literal {
        let least = least.saturating_sub(inputs.iter().filter(|input| **input == Literal::TRUE).count());
        inputs.retain(|input| input.index() != 0);
        inputs.sort_unstable();
        match least {
            0 => Literal::TRUE,
            1 => self.or(inputs),
            _ if least == inputs.len() => self.and(inputs),
            _ if least > inputs.len() => Literal::FALSE,
            _ => self.store(Kind::AtLeast(least), inputs),
        }
    }

    fn xor(&mut self, mut inputs: Vec<Literal>) -> Literal {
        let is_flipped = inputs.iter().filter(|input| input.is_negated() != (input.index() == 0)).count() % 2;
        inputs.sort_unstable();
        let unpaired = inputs.chunk_by(|a, b| a.index() == b.index()).filter(|same| same.len() % 2 == 1);
        let inputs: Vec<_> =
            unpaired.map(|same| same[0].index()).filter(|index| *index != 0).map(Literal::of).collect();
        let parity = match inputs[..] {
            [] => Literal::FALSE,
            [only] => only,
            _ => self.store(Kind::Xor, inputs),
        };
        parity ^ (is_flipped == 1)
    }

    fn store(&mut self, kind: Kind, inputs: Vec<Literal>) -> Literal {
        Literal::of(self.formulas.insert_full(Formula { kind, inputs }).0)
    }

    /// How often each formula is a top or an input below the tops.
    pub(crate) fn uses(&self, tops: &[Literal]) -> Vec<u32> {
        let mut uses = vec![0; self.len()];
        tops.iter().for_each(|top| uses[top.index()] += 1);
        for index in (0..self.len()).rev() {
            if uses[index] > 0 {
                self[index].inputs.iter().for_each(|input| uses[input.index()] += 1);
            }
        }
        uses
    }

    /// The value of each formula while no event has happened.
    pub(crate) fn at_rest(&self) -> Vec<bool> {
        let mut values: Vec<bool> = Vec::with_capacity(self.len());
        for formula in &self.formulas {
            let count = formula.inputs.iter().filter(|input| values[input.index()] != input.is_negated());
            values.push(formula.holds(count.count()));
        }
        values
    }

    /// A new graph with what `image` makes of each formula in use, from the images of those before it.
    pub(super) fn rewrite(
        &self,
        tops: &mut [Literal],
        uses: &[u32],
        mut image: impl FnMut(&mut Self, usize, &[Literal]) -> Literal,
    ) -> Self {
        let (mut graph, mut images) = (Self::new(), vec![Literal::TRUE; self.len()]);
        graph.formulas.reserve(self.len());
        for index in (1..self.len()).filter(|index| uses[*index] > 0) {
            images[index] = image(&mut graph, index, &images);
        }
        tops.iter_mut().for_each(|top| *top = top.image(&images));
        graph
    }

    pub(super) fn copy(&mut self, formula: &Formula, images: &[Literal]) -> Literal {
        self.add(formula.kind, formula.inputs.iter().map(|input| input.image(images)).collect())
    }
}
