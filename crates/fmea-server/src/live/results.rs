//! The scores and findings of a study, node by node, so that a client is sent only what has changed.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use fmea_analysis::{Analysis, Finding, Level, Row};
use fmea_locale::{Catalogue, Language};
use fmea_model::NodeId;
use fmea_model::draft::Built;
use fmea_report::{ActionState, NodeReport, Report, Summary};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::value::RawValue;
use tokio::sync::{Notify, watch};

use crate::stamps;
use crate::store::changes::State;

type PerLanguage<T> = [OnceLock<T>; Language::ALL.len()];

#[derive(Serialize, JsonSchema)]
pub(crate) struct Results<'a> {
    /// The version of the study that they are of.
    version: i64,
    /// They take the place of all earlier results, not only of those for the same nodes.
    is_whole: bool,
    summary: Summary,
    /// To be taken in their order.
    #[schemars(with = "Vec<NodeReport>")]
    nodes: Vec<&'a RawValue>,
}

/// What has held for one node since a scoring.
struct Standing {
    node: NodeId,
    serial: u64,
    row: Option<Row>,
    actions: Vec<ActionState>,
    findings: Vec<Finding>,
    written: PerLanguage<Box<RawValue>>,
}

pub(crate) struct Scored {
    pub(crate) state: State,
    pub(crate) built: Built,
    pub(crate) analysis: Analysis,
    pub(crate) today: jiff::civil::Date,
    /// Counts the scorings of this instance.
    pub(crate) serial: u64,
    /// The last of those, with their versions.
    earlier: Vec<(i64, u64)>,
    /// By handle. One that has become empty stays, so that clients hear of that.
    standings: Vec<Option<Arc<Standing>>>,
    /// The event for the clients that have the scoring before this one.
    step: PerLanguage<Arc<str>>,
}

pub(super) async fn keep_scoring(
    mut state: watch::Receiver<State>,
    scored: watch::Sender<Option<Arc<Scored>>>,
    hurry: Arc<Notify>,
) {
    loop {
        let (current, last) = (state.borrow_and_update().clone(), scored.borrow().clone());
        if last
            .as_ref()
            .is_none_or(|last| (last.state.version, last.today) != (current.version, stamps::today()))
        {
            let (scored, start) = (scored.clone(), Instant::now());
            // The old results are freed on that thread too.
            let score = move || _ = scored.send_replace(Some(Arc::new(Scored::of(current, last.as_deref()))));
            if let Err(error) = tokio::task::spawn_blocking(score).await {
                return tracing::error!(%error, "the study cannot be scored");
            }
            // Most of the processor is left to the edits. Clients have their previews meanwhile.
            let _ = tokio::time::timeout((3 * start.elapsed()).min(Duration::from_secs(2)), hurry.notified())
                .await;
        }
        // What is overdue changes at midnight, with no edit.
        if let Ok(Err(_)) = tokio::time::timeout(Duration::from_secs(60), state.changed()).await {
            return;
        }
    }
}

impl Scored {
    pub(super) fn of(state: State, last: Option<&Self>) -> Self {
        const EARLIER: usize = 200;
        let (built, today) = (state.draft.build(), stamps::today());
        let analysis = Analysis::in_turn(&built.study, today);
        let serial = last.map_or(1, |last| last.serial + 1);
        let mut earlier = last.map_or(Vec::new(), |last| last.earlier.clone());
        earlier.drain(..earlier.len().saturating_sub(EARLIER));
        earlier.push((state.version, serial));
        let mut scored = Self {
            state,
            built,
            analysis,
            today,
            serial,
            earlier,
            standings: Vec::new(),
            step: Default::default(),
        };
        scored.standings = scored.compare(last);
        scored
    }

    fn compare(&self, last: Option<&Self>) -> Vec<Option<Arc<Standing>>> {
        let (study, handles) = (&self.built.study, self.built.by_handle.len());
        let mut rows: Vec<Option<&Row>> = vec![None; handles];
        self.analysis.rows.iter().for_each(|row| rows[study.links[row.link].origin.row as usize] = Some(row));
        let handle_of = |finding: &Finding| self.built.handle_of(finding.place, finding.subject);
        let mut findings: Vec<(usize, &Finding)> =
            self.analysis.findings.iter().map(|it| (handle_of(it), it)).collect();
        findings.sort_by_key(|(handle, _)| *handle);
        let mut findings = &findings[..];
        let has_same_method = last.is_some_and(|last| {
            (&last.built.study.method, last.built.study.stage) == (&study.method, study.stage)
        });
        let standing = |(handle, row): (usize, Option<&Row>)| {
            let own;
            (own, findings) = findings.split_at(findings.iter().take_while(|(at, _)| *at == handle).count());
            let own = own.iter().map(|(_, finding)| *finding);
            let actions =
                row.map(|row| ActionState::of_row(&self.built, row, self.today)).unwrap_or_default();
            let old = last.and_then(|last| last.standings.get(handle)?.as_ref());
            let holds = |old: &&Arc<Standing>| {
                let is_same_row = match (&old.row, row) {
                    (Some(old), Some(new)) => has_same_method && old.has_the_scores_of(new),
                    (old, new) => old.is_none() && new.is_none(),
                };
                is_same_row
                    && old.actions == actions
                    && old.findings.len() == own.len()
                    && old.findings.iter().zip(own.clone()).all(|(old, new)| content(old) == content(new))
            };
            if let Some(old) = old.filter(holds) {
                return Some(old.clone());
            }
            let is_empty = row.is_none() && own.len() == 0;
            let node = old
                .map(|old| &old.node)
                .or(self.built.by_handle[handle].as_ref().filter(|_| !is_empty))?
                .clone();
            let findings = own.cloned().collect();
            let written = Default::default();
            Some(Arc::new(Standing {
                node,
                serial: self.serial,
                row: row.cloned(),
                actions,
                findings,
                written,
            }))
        };
        rows.into_iter().enumerate().map(standing).collect()
    }

    pub(crate) fn report<'a>(&'a self, words: &'a Catalogue) -> Report<'a> {
        Report { study: &self.built.study, analysis: &self.analysis, reading: None, file_name: "", words }
    }

    /// The scoring that a client has if its results are of this version.
    pub(crate) fn serial_of(&self, version: i64) -> Option<u64> {
        self.earlier.iter().find(|(scored, _)| *scored == version).map(|(_, serial)| *serial)
    }

    /// All of them, or what has changed since a scoring.
    pub(crate) fn results(&self, since: Option<u64>, words: &Catalogue) -> Results<'_> {
        let report = self.report(words);
        let is_news = |standing: &&Arc<Standing>| match since {
            Some(serial) => standing.serial > serial,
            None => standing.row.is_some() || !standing.findings.is_empty(),
        };
        let nodes = self.standings.iter().flatten().filter(is_news).map(|standing| {
            let Standing { node, row, actions, findings, written, .. } = &**standing;
            &**written[words.language() as usize].get_or_init(|| {
                let entry = report.of_node(node, row.as_ref(), actions, findings);
                serde_json::value::to_raw_value(&entry).expect("results are plain data")
            })
        });
        Results {
            version: self.state.version,
            is_whole: since.is_none(),
            summary: Summary::of(&self.analysis),
            nodes: nodes.collect(),
        }
    }

    pub(crate) fn event(&self, since: Option<u64>, words: &Catalogue) -> Arc<str> {
        let write = || crate::http::event("results", &self.results(since, words)).into();
        if since == Some(self.serial - 1) {
            self.step[words.language() as usize].get_or_init(write).clone()
        } else {
            write()
        }
    }
}

/// All that a client is told of a finding.
pub(super) fn content(finding: &Finding) -> (&str, Level, Option<fmea_model::Field>, &fmea_locale::Message) {
    (finding.rule, finding.level, finding.place.field, &finding.message)
}
