//! Compares two revisions of a study, or two alternative designs, over every declared field.
//!
//! First each entry is paired with its counterpart: by its lasting id where the two studies have a common
//! origin, and otherwise by its words. The pairs are then compared field by field, which gives the
//! [`Difference`]s. The same result is also told row by row, as [`Pair`]s. The terminal, the documents and
//! the server all use this.

mod details;
mod fields;
mod matching;
mod pairing;
mod rows;
mod similarity;
mod standing;

use fmea_model::outline::{Outline, Positions};
use fmea_model::{Entry, Kind, Study};

use crate::{Analysis, Row};
pub use details::Detail;
pub use fields::FieldChange;
use pairing::Pairing;
pub use rows::{Pair, RowChange};
pub use standing::Standing;

/// One of the two studies.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub study: &'a Study,
    pub analysis: &'a Analysis,
}

pub struct Diff<'a> {
    pub old: Side<'a>,
    pub new: Side<'a>,
    /// Each list of rows has the worst first.
    pub added: Vec<&'a Row>,
    pub gone: Vec<&'a Row>,
    /// The rows that both studies have.
    pub kept: Vec<Pair<'a>>,
    /// In the order of the new study, and then what it no longer has.
    pub differences: Vec<Difference>,
    pairing: Pairing<'a>,
    shown: rows::Shown,
}

/// What has happened to one entry.
pub struct Difference {
    pub kind: Kind,
    pub how: How,
    /// It has another parent.
    pub moved: bool,
    /// What it holds stands in another order.
    pub reordered: bool,
    pub fields: Vec<FieldChange>,
    /// Its position in the old outline if it is removed, and otherwise in the new one.
    node: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum How {
    Added,
    Removed,
    Changed,
}

/// Does the same work twice, at the same time where a study has many rows.
fn for_both<A: Send, T: Send>([first, second]: [A; 2], rows: usize, work: impl Fn(A) -> T + Sync) -> [T; 2] {
    if rows < crate::ROWS_WORTH_THREADS {
        return [first, second].map(work);
    }
    std::thread::scope(|scope| {
        let of_first = scope.spawn(|| work(first));
        let of_second = work(second);
        [of_first.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), of_second]
    })
}

/// A study with its entries laid out for comparing.
struct Outlined<'a> {
    side: Side<'a>,
    outline: Outline,
    positions: Positions,
    children: Vec<Vec<usize>>,
    /// The nodes by id, if there are any references.
    by_id: foldhash::HashMap<String, usize>,
}

impl<'a> Outlined<'a> {
    fn of(side: Side<'a>) -> Self {
        let (outline, positions) = Outline::with_positions(side.study);
        let targets: foldhash::HashSet<&str> =
            outline.nodes.iter().flat_map(|node| node.entry.targets()).map(|id| id.as_str()).collect();
        let named = outline.nodes.iter().zip(0..).filter(|(node, _)| targets.contains(node.id()));
        let by_id = named.map(|(node, position)| (node.id().to_owned(), position)).collect();
        Self { side, children: outline.children(), outline, positions, by_id }
    }

    fn entry(&self, node: usize) -> &Entry {
        &self.outline.nodes[node].entry
    }

    fn parent(&self, node: usize) -> usize {
        self.outline.nodes[node].parent
    }

    fn node_of(&self, row: &Row) -> usize {
        self.positions.links[row.link.index()]
    }

    /// The node that a node is one with.
    fn target(&self, node: usize) -> Option<usize> {
        self.by_id.get(self.entry(node).reference()?.as_str()).copied()
    }

    fn name(&self, node: usize) -> &str {
        self.entry(self.target(node).unwrap_or(node)).name()
    }

    /// False outside the item that the results are limited to.
    fn is_in_scope(&self, node: usize) -> bool {
        let scope = self.positions.items[self.side.analysis.scope.index()];
        scope == Outline::ROOT || node == Outline::ROOT || self.outline.ancestry(node).any(|it| it == scope)
    }

    fn is_written(&self, node: usize) -> bool {
        self.outline.is_written(node, &self.children)
    }

    /// The names on the way to a node, and its own.
    fn trail(&self, node: usize) -> Vec<&str> {
        let names = self.outline.ancestry(node).map(|node| self.name(node));
        let mut names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
        names.reverse();
        names
    }
}

impl<'a> Diff<'a> {
    pub fn of(old: Side<'a>, new: Side<'a>) -> Self {
        let [old_outline, new_outline] = for_both([old, new], new.study.links.len(), Outlined::of);
        let pairing = Pairing::of(old_outline, new_outline);
        let differences = pairing.differences();
        let mut diff = Self {
            old,
            new,
            added: Vec::new(),
            gone: Vec::new(),
            kept: Vec::new(),
            differences,
            pairing,
            shown: Default::default(),
        };
        diff.compare_rows();
        diff
    }

    pub fn changed(&self) -> impl Iterator<Item = &Pair<'a>> {
        self.kept.iter().filter(|pair| pair.is_rerated || !pair.changes.is_empty())
    }

    pub fn unchanged(&self) -> usize {
        self.kept.len() - self.changed().count()
    }

    fn study_of(&self, difference: &Difference) -> &Outlined<'a> {
        if difference.how == How::Removed { &self.pairing.old } else { &self.pairing.new }
    }

    /// The lasting id of the entry, if it has one.
    pub fn id(&self, difference: &Difference) -> Option<&fmea_model::NodeId> {
        self.study_of(difference).outline.nodes[difference.node].uid.lasting()
    }

    /// The names on the way to the entry, and its own.
    pub fn trail(&self, difference: &Difference) -> Vec<&str> {
        self.study_of(difference).trail(difference.node)
    }

    /// The differences that the rows do not show, such as those in the plan, or in an item without modes.
    pub fn beside_the_rows(&self) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(|difference| !self.is_told_by_rows(difference))
    }
}
