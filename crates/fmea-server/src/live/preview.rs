//! A preview of what a change does to the scores and findings around it. That takes a millisecond in a
//! study of any size, so it goes out with the change, ahead of the results of the whole.

use std::sync::{Arc, OnceLock};

use fmea_analysis::{Analysis, Finding, Row};
use fmea_locale::{Catalogue, Language};
use fmea_model::NodeId;
use fmea_model::draft::{AffectedPart, Built, Draft, Edit};
use fmea_report::{ActionState, NodeReport, Report};
use foldhash::HashMap;
use serde::Serialize;

use super::results::content;
use crate::http::event;
use crate::store::changes::Change;

/// More would hold up the changes behind it.
const MOST_MODES: usize = 100;

/// A change as the stream has it.
pub(crate) struct Step {
    pub(crate) version: i64,
    pub(crate) event: String,
    /// Before it and after it.
    drafts: [Draft; 2],
    edited: Vec<NodeId>,
    previews: [OnceLock<String>; Language::ALL.len()],
}

#[derive(Serialize)]
struct Preview {
    version: i64,
    nodes: Vec<Entry>,
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    results: NodeReport,
    /// The rules whose findings these are. A part of a study cannot speak for the others.
    rules: Vec<&'static str>,
}

type ByNode<'a> = HashMap<NodeId, (Option<&'a Row>, Vec<&'a Finding>)>;

fn by_node<'a>((built, analysis): &'a (Built, Analysis)) -> ByNode<'a> {
    let mut nodes = ByNode::default();
    for row in &analysis.rows {
        nodes.entry(built.study.row_node(row.link)).or_default().0 = Some(row);
    }
    for finding in &analysis.findings {
        nodes.entry(built.node_of(finding.place, finding.subject)).or_default().1.push(finding);
    }
    // What is found of a part says nothing of the study as a whole.
    nodes.remove(&NodeId::root());
    nodes
}

impl Step {
    pub(super) fn new(change: &Change, drafts: [Draft; 2]) -> Arc<Self> {
        let edited = change.edits.iter().map(Edit::node).cloned().collect();
        Arc::new(Self {
            version: change.version,
            event: event("change", change),
            drafts,
            edited,
            previews: Default::default(),
        })
    }

    /// The event, which the API calls `outlook`, or nothing if the change reaches far.
    pub(crate) fn preview(&self, words: &Catalogue) -> &str {
        self.previews[words.language() as usize].get_or_init(|| {
            let part = AffectedPart::of(self.drafts.each_ref(), self.edited.iter(), MOST_MODES);
            part.map(|part| {
                event("outlook", &Preview { version: self.version, nodes: self.compare(&part, words) })
            })
            .unwrap_or_default()
        })
    }

    fn compare(&self, part: &AffectedPart, words: &Catalogue) -> Vec<Entry> {
        let today = crate::stamps::today();
        let parts = self.drafts.each_ref().map(|draft| {
            let built = draft.build_part(part);
            let analysis = Analysis::in_turn(&built.study, today);
            (built, analysis)
        });
        let ([before, mut after], (built, analysis)) = (parts.each_ref().map(by_node), &parts[1]);
        before.keys().for_each(|node| _ = after.entry(node.clone()).or_default());
        let report = Report { study: &built.study, analysis, reading: None, file_name: "", words };
        let (old_built, _) = &parts[0];
        let actions_in = |built: &Built, row: Option<&Row>| {
            row.map(|row| ActionState::of_row(built, row, today)).unwrap_or_default()
        };
        let entry = |(node, (row, findings)): (NodeId, (Option<&Row>, Vec<&Finding>))| {
            let (old_row, old_findings) = before.get(&node).cloned().unwrap_or_default();
            let differs = |rule: &&str| {
                let [old, new] = [&old_findings, &findings]
                    .map(|all| all.iter().filter(|it| it.rule == *rule).map(|it| content(it)));
                old.ne(new)
            };
            let mut rules: Vec<&str> =
                findings.iter().chain(&old_findings).map(|finding| finding.rule).filter(differs).collect();
            rules.sort_unstable();
            rules.dedup();
            let has_same_scores = row.is_none_or(|row| old_row.is_some_and(|old| old.has_the_scores_of(row)));
            let actions = actions_in(built, row);
            let has_same_actions = row.is_none() || actions == actions_in(old_built, old_row);
            if rules.is_empty() && has_same_scores && has_same_actions {
                return None;
            }
            let findings: Vec<Finding> =
                findings.into_iter().filter(|it| rules.contains(&it.rule)).cloned().collect();
            Some(Entry { results: report.of_node(&node, row, &actions, &findings), rules })
        };
        after.into_iter().filter_map(entry).collect()
    }
}
