//! A part of a draft scores as the whole does.

use fmea_analysis::{Analysis, Score};
use fmea_model::NodeId;
use fmea_model::draft::{AffectedPart, Built, Draft, Tree};

fn scores(built: &Built) -> Vec<(NodeId, Score, Score)> {
    let rows = Analysis::of(&built.study, jiff::civil::date(2027, 1, 1)).rows.into_iter();
    rows.map(|row| (built.study.row_node(row.link), row.first, row.score)).collect()
}

const RATES: &str = "
fmea: 1
method: mil-1629
plan: {period: 1000 h}
items:
  - item: Board
    reliability: {rate: 900 FIT, time: 500 h}
    modes:
      - {mode: Dead, reliability: {share: 0.4}, effects: [{effect: No output, severity: II}], causes: [{ref: Open}]}
      - {mode: Drifts, effects: [{ref: No output}]}
    items:
      - {item: Fuse, reliability: {rate: 20 FIT}, modes: [{mode: Open}]}
      - {item: Diode, reliability: {rate: 5 FIT}, modes: [{mode: Short}, {mode: Leaky}]}
      - {item: Label, modes: [{mode: Fades, reliability: {rate: 1 FIT}}, {mode: Peels}]}
  - item: Case
    modes:
      - mode: Breaks
        gate: and
        effects: [{effect: Shock, severity: I}]
        causes: [{cause: Drop, id: D, probability: 0.1}, {ref: Loose}]
      - {mode: Loose, causes: [{ref: D}, {cause: Vibration, probability: 0.02}]}
      - {mode: Scratched, effects: [{effect: Looks worn, severity: IV}], causes: [{cause: Keys, occurrence: B}]}
";

#[test]
fn the_rows_that_a_node_reaches_have_their_scores_without_the_others() {
    let tree = Tree::of(&fmea_model::file::read(RATES).unwrap());
    let draft = Draft::from_tree(&tree).unwrap();
    let (whole, mut sizes) = (scores(&draft.build()), Vec::new());
    for node in tree.walk().skip(1) {
        let part =
            scores(&draft.build_part(&AffectedPart::of([&draft; 2], [&node.id].into_iter(), 100).unwrap()));
        assert!(!part.is_empty() && part.iter().all(|row| whole.contains(row)), "{:?}: {part:?}", node.id);
        sizes.push(part.len());
    }
    assert_eq!(sizes.iter().min(), Some(&1));
}
