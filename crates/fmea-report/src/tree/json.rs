//! A solved tree as JSON.

use std::io::{self, Write};

use fmea_tree::{Cause, Count, CutSet, Importance};
use serde::Serialize;
use serde_json::value::RawValue;

use super::TreeReport;
use crate::json::text;

#[derive(Serialize)]
struct Results<'a> {
    probability: f64,
    cut_sets: Option<Box<RawValue>>,
    top: Named<'a>,
    mission_time: Option<f64>,
    gates: usize,
    basic_events: usize,
    single_points: Option<Vec<SinglePoint<'a>>>,
    cut_sets_by_order: Option<Vec<Order>>,
    likeliest_cut_sets: Option<Vec<Set<'a>>>,
    importance: Option<Vec<Measures<'a>>>,
    omitted: Vec<String>,
}

#[derive(Serialize)]
struct Named<'a> {
    name: Option<&'a str>,
    label: Option<&'a str>,
}

#[derive(Serialize)]
struct Event<'a> {
    #[serde(flatten)]
    names: Named<'a>,
    common_cause: bool,
}

#[derive(Serialize)]
struct SinglePoint<'a> {
    #[serde(flatten)]
    event: Event<'a>,
    probability: f64,
}

#[derive(Serialize)]
struct Order {
    order: usize,
    and_above: bool,
    count: Box<RawValue>,
}

#[derive(Serialize)]
struct Set<'a> {
    probability: f64,
    events: Vec<Event<'a>>,
}

#[derive(Serialize)]
struct Measures<'a> {
    #[serde(flatten)]
    event: Event<'a>,
    probability: f64,
    birnbaum: f64,
    fussell_vesely: Option<f64>,
    risk_achievement_worth: Option<f64>,
    risk_reduction_worth: Option<f64>,
}

impl<'a> TreeReport<'a> {
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let event = |cause: Cause| Event {
            names: named(self.tree.cause_names(cause)),
            common_cause: matches!(cause, Cause::Common(_)),
        };
        let point = |&(cause, probability): &(Cause, f64)| SinglePoint { event: event(cause), probability };
        let set = |set: &CutSet| Set {
            probability: set.probability,
            events: set.causes.iter().copied().map(event).collect(),
        };
        let measures = |of: &Importance| Measures {
            event: event(of.cause),
            probability: of.probability,
            birnbaum: of.birnbaum,
            fussell_vesely: of.fussell_vesely,
            risk_achievement_worth: of.risk_achievement,
            risk_reduction_worth: of.risk_reduction,
        };
        let (gates, basic_events) = self.size();
        let results = Results {
            probability: self.solution.probability,
            cut_sets: self.cut_sets().map(|sets| whole_number(&sets.count)),
            top: named(self.tree.names(self.top)),
            mission_time: self.mission_time,
            gates,
            basic_events,
            single_points: self.single_points().map(|points| points.iter().map(point).collect()),
            cut_sets_by_order: self.cut_sets().map(|sets| orders(&sets.by_order)),
            likeliest_cut_sets: self.cut_sets().map(|sets| sets.likeliest.iter().map(set).collect()),
            importance: self.importance().map(|events| events.iter().map(measures).collect()),
            omitted: self.omissions().map(|reason| self.words.text(reason)).collect(),
        };
        serde_json::to_writer_pretty(&mut *out, &results)?;
        writeln!(out)
    }
}

fn named<'a>((name, label): (&'a str, &'a str)) -> Named<'a> {
    Named { name: text(name), label: text(label) }
}

fn orders(counts: &[Count]) -> Vec<Order> {
    let occurring = counts.iter().enumerate().filter(|(_, count)| count.to_usize() != Some(0));
    occurring
        .map(|(order, count)| Order {
            order,
            and_above: order + 1 == counts.len(),
            count: whole_number(count),
        })
        .collect()
}

/// With all its digits, however many.
fn whole_number(count: &Count) -> Box<RawValue> {
    RawValue::from_string(count.to_string()).expect("digits are a JSON number")
}
