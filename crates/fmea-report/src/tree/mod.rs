//! A solved fault tree put into words and into a picture.

mod blocks;
mod json;
mod picture;
mod screen;

use fmea_locale::{Argument, Catalogue, Message};
use fmea_tree::{Cause, CutSet, CutSets, Details, FaultTree, Importance, Node, Operator, Solution};

use crate::terminal::one_line;

#[derive(Clone, Copy)]
pub struct TreeReport<'a> {
    pub tree: &'a FaultTree,
    pub top: Node,
    pub solution: &'a Solution,
    /// In hours, if the probabilities depend on it.
    pub mission_time: Option<f64>,
    pub file_name: &'a str,
    pub words: &'a Catalogue,
}

impl<'a> TreeReport<'a> {
    /// Why parts of the results are missing.
    pub fn omissions(&self) -> impl Iterator<Item = &'a Message> + use<'a> {
        let reasons =
            |details: &'a Details| [details.cut_sets.as_ref().err(), details.importance.as_ref().err()];
        self.solution.details.iter().flat_map(reasons).flatten()
    }

    fn say(&self, message: Message) -> String {
        self.words.text(&message)
    }

    fn title(&self) -> String {
        let titles = [self.tree.title(self.top), &self.tree.name];
        one_line(titles.into_iter().find(|title| !title.is_empty()).unwrap_or(self.file_name))
    }

    fn single_points(&self) -> Option<&'a [(Cause, f64)]> {
        Some(&self.solution.details.as_ref()?.single_points)
    }

    fn cut_sets(&self) -> Option<&'a CutSets> {
        self.solution.details.as_ref()?.cut_sets.as_ref().ok()
    }

    fn importance(&self) -> Option<&'a [Importance]> {
        self.solution.details.as_ref()?.importance.as_deref().ok()
    }

    /// The numbers of gates and of basic events below the top.
    fn size(&self) -> (usize, usize) {
        let nodes = self.tree.below(self.top);
        let count = |is_counted: fn(&Node) -> bool| nodes.iter().copied().filter(is_counted).count();
        (count(|node| matches!(node, Node::Gate(_))), count(|node| matches!(node, Node::Event(_))))
    }

    fn summary(&self) -> String {
        let (gates, events) = self.size();
        let size = self.say(Message::new("tree-size").with("gates", gates).with("events", events));
        match self.mission_time {
            Some(hours) => {
                format!("{size} {}", self.say(Message::new("tree-mission-time").with("hours", hours)))
            }
            None => size,
        }
    }

    /// The label with the name after it, since labels need not differ.
    fn cause(&self, cause: Cause) -> String {
        let text = match self.tree.cause_names(cause) {
            (name, label) if name.is_empty() || label.is_empty() || name == label => {
                self.tree.cause_title(cause).to_owned()
            }
            (name, label) => format!("{label} [{name}]"),
        };
        match cause {
            Cause::Event(_) => one_line(&text),
            Cause::Common(_) => self.say(Message::new("tree-common-cause").with("group", one_line(&text))),
        }
    }

    fn causes(&self, set: &CutSet) -> impl Iterator<Item = String> {
        set.causes.iter().map(|cause| self.cause(*cause))
    }

    /// What a reader has to know about the list of cut sets.
    fn cut_set_notes(&self, sets: &CutSets) -> Vec<String> {
        if sets.count.to_usize() == Some(0) {
            return vec![self.words.label("tree-impossible")];
        }
        if self.holds_at_rest() {
            return vec![self.words.label("tree-at-rest")];
        }
        let orders = sets.by_order.iter().enumerate().filter(|(_, count)| count.to_usize() != Some(0));
        let counts = orders.map(|(order, count)| {
            let id = if order + 1 == sets.by_order.len() { "tree-order-and-above" } else { "tree-order" };
            Message::new(id).with("order", order).with("count", count.to_string())
        });
        let mut notes = vec![self.say(Message::new("tree-orders").with("counts", Argument::list(counts)))];
        if sets.count.to_usize() != Some(sets.likeliest.len()) {
            notes.push(self.words.label("tree-likeliest"));
        }
        let negates = |node: &Node| matches!(node, Node::Gate(gate) if matches!(self.tree.gates[*gate].operator, Operator::Not | Operator::Xor));
        if self.tree.below(self.top).iter().any(negates) {
            notes.push(self.words.label("tree-negation"));
        }
        notes
    }

    fn holds_at_rest(&self) -> bool {
        self.cut_sets().is_some_and(|sets| sets.by_order[0].to_usize() == Some(1))
    }

    fn measure_titles(&self) -> [String; 5] {
        let label = |id: &str| self.words.label(id);
        [
            label("tree-column-probability"),
            "FV".into(),
            label("tree-column-birnbaum"),
            "RAW".into(),
            "RRW".into(),
        ]
    }

    fn measures(&self, event: &Importance) -> [String; 5] {
        let measures = [
            Some(event.probability),
            event.fussell_vesely,
            Some(event.birnbaum),
            event.risk_achievement,
            event.risk_reduction,
        ];
        measures.map(|measure| match measure {
            Some(f64::INFINITY) => "∞".to_owned(),
            Some(measure) => self.words.rounded(measure),
            None => String::new(),
        })
    }
}
