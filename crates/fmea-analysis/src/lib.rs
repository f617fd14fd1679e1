//! Pure functions of a study: scores, verdicts, ranks, findings, the action plan, and comparisons.

mod action_plan;
mod budgets;
mod capability;
mod chain;
pub mod checks;
mod dependent_failures;
pub mod diff;
mod drill_down;
mod effects;
mod fault_tree;
mod finding;
pub mod fmeda;
mod narrow;
mod rank;
mod rates;
mod records;
mod reuse;
mod row;
mod score;
mod severity;
mod verdict;

use std::sync::OnceLock;

use fmea_locale::Message;
use fmea_model::{Gate, ItemId, Metric, ModeId, Net, Outcome, Study};
use foldhash::{HashMap, HashSet};
use jiff::civil::Date;

pub use action_plan::{ActionPlan, PlannedAction, Totals, due_date, is_overdue, kind_of};
pub use budgets::Allocation;
pub use capability::Capability;
pub use chain::{Chain, Chains};
pub use dependent_failures::{
    AmbiguityGroup, CommonCause, CommonCauseKind, HiddenFailure, SinglePoint, ambiguity_groups, common_causes,
};
pub use drill_down::{Critical, drill_down};
pub use effects::{EffectSummary, Way};
pub use fault_tree::{Estimate, Failure, fault_tree, gated_trees, mission_time};
pub use finding::{Finding, Level};
pub use rates::{FailureModel, ItemCriticality, Life, Rates, default_time, item_criticalities};
pub use reuse::reuse;
pub use row::{Cycle, Row};
pub use score::Score;
pub use verdict::{Reason, Verdict, is_over_limit, needs_action};

use crate::dependent_failures::SingleAndHidden;

/// Every row lists the effects of its mode, so without a bound the output could grow as the square of a study.
const MOST_OUTCOMES: usize = 200;
const ROWS_WORTH_THREADS: usize = 5000;

/// Whether some mode needs more than one of its causes, which is how a study describes a redundancy.
fn has_gates(study: &Study) -> bool {
    study.modes.values().any(|mode| mode.gate != Gate::Or)
}

pub struct Analysis {
    /// In the order of the study's outline.
    pub rows: Vec<Row>,
    /// Positions in `rows`: the ranked rows, the worst first, and then the others by severity.
    pub order: Vec<usize>,
    /// Errors first, then by rule, then by place.
    pub findings: Vec<Finding>,
    /// Findings that the study lets stand.
    pub waived: Vec<Finding>,
    /// The item that the results are limited to.
    pub scope: ItemId,
    pub net: Net,
    pub rates: Rates,
    pub budgets: Vec<Allocation>,
    pub safety: Vec<fmeda::Fmeda>,
    /// Worked out at once where there are probabilities, and otherwise only for an output that shows it.
    effects: OnceLock<Vec<EffectSummary>>,
    /// Worked out at once where there are gates, and otherwise only for an output that shows them.
    single_and_hidden: OnceLock<SingleAndHidden>,
    /// Why the fault tree gave no answer, if it did not.
    tree_fault: Option<Message>,
    /// For each mode that has ties, the outcomes that none of its rows is tied to.
    untied: HashMap<ModeId, Vec<Outcome>>,
}

impl Analysis {
    /// `today` decides what is overdue.
    pub fn of(study: &Study, today: Date) -> Self {
        Self::new(study, today, study.links.len() >= ROWS_WORTH_THREADS)
    }

    /// On the caller's thread alone, for a server that has other things to do.
    pub fn in_turn(study: &Study, today: Date) -> Self {
        Self::new(study, today, false)
    }

    fn new(study: &Study, today: Date, uses_threads: bool) -> Self {
        let net = Net::of(study);
        let rates = Rates::of(study);
        let mut analysis = Self {
            rows: Vec::new(),
            order: Vec::new(),
            findings: Vec::new(),
            waived: Vec::new(),
            effects: OnceLock::new(),
            budgets: budgets::allocations(study),
            safety: fmeda::analyse(study, &rates, Study::ROOT),
            scope: Study::ROOT,
            single_and_hidden: OnceLock::new(),
            tree_fault: None,
            untied: Self::untied(study, &net),
            net,
            rates,
        };
        analysis.score_and_estimate(study);
        if has_gates(study) {
            let found = dependent_failures::single_and_hidden(study, &analysis.net);
            analysis.single_and_hidden = analysis.keep(found).unwrap_or_default().into();
        }
        analysis.order = rank::rank(&study.method, &mut analysis.rows);
        (analysis.findings, analysis.waived) = checks::run(study, &analysis, today, uses_threads);
        analysis
    }

    /// A tree that is too large costs only the results that need it.
    fn keep<T>(&mut self, result: Result<T, Message>) -> Option<T> {
        result.map_err(|message| self.tree_fault = Some(message)).ok()
    }

    fn score_and_estimate(&mut self, study: &Study) {
        let has_probabilities = !self.rates.is_empty()
            || study.links.values().any(|link| rates::stated_probability(study, link).is_some());
        let derive = |this: &mut Self, metric| {
            let is_needed = this.budgets.iter().any(|entry| entry.budget.metric == metric)
                || metric == Metric::Probability && has_probabilities;
            let derived =
                is_needed.then(|| fault_tree::derive(study, &this.net, &this.rates, Some(metric)))?;
            this.keep(derived)
        };
        let mut trees =
            [Metric::Probability, Metric::Unavailability].map(|metric| (metric, derive(self, metric)));
        let mut from_below = HashMap::default();
        if let (_, Some(derived)) = &mut trees[0] {
            let (links, nodes): (Vec<_>, Vec<_>) = derived.of_link.iter().copied().unzip();
            let estimates = self.keep(derived.estimates(&nodes)).unwrap_or_default();
            from_below.extend(
                links
                    .into_iter()
                    .zip(estimates)
                    .filter_map(|(link, estimate)| Some((link, estimate?.exact()?))),
            );
            let mut summaries = effects::summarise(study);
            let done = effects::estimate(study, &mut summaries, derived);
            self.effects = summaries.into();
            self.keep(done);
        }
        self.rows = row::score_all(study, &self.net, |link| {
            let model = self.rates.of_row(study, link);
            Score {
                failure_rate: model.and_then(|model| model.failure_rate()),
                criticality: model.and_then(|model| model.criticality()),
                probability: model.map_or(from_below.get(&link).copied(), |model| model.probability()),
                ..Score::default()
            }
        });
        for (metric, derived) in
            trees.iter_mut().filter_map(|(metric, derived)| Some((*metric, derived.as_mut()?)))
        {
            let done = budgets::estimate(study, &self.net, &self.rows, &mut self.budgets, metric, derived);
            self.keep(done);
        }
    }

    fn untied(study: &Study, net: &Net) -> HashMap<ModeId, Vec<Outcome>> {
        let mut untied = HashMap::default();
        for (id, mode) in study.modes.iter() {
            let tied: HashSet<&Outcome> =
                mode.links.iter().flat_map(|link| &study.links[*link].tied).collect();
            if !tied.is_empty() {
                untied
                    .insert(id, net.outcomes(study, id).filter(|outcome| !tied.contains(outcome)).collect());
            }
        }
        untied
    }

    /// What a row brings about directly: what it is tied to, what no row of its mode is tied to, and
    /// the effect whose severity it takes.
    pub fn outcomes(&self, study: &Study, row: &Row) -> Vec<Outcome> {
        let link = &study.links[row.link];
        let Some(untied) = self.untied.get(&link.mode).filter(|_| !link.tied.is_empty()) else {
            return self.net.outcomes(study, link.mode).take(MOST_OUTCOMES).collect();
        };
        let mut outcomes: Vec<Outcome> =
            link.tied.iter().chain(untied).copied().take(MOST_OUTCOMES).collect();
        let decisive =
            row.decisive_effect.filter(|_| self.net.links_from(link.mode).is_empty()).map(Outcome::Effect);
        outcomes.extend(decisive.filter(|effect| !outcomes.contains(effect)));
        outcomes
    }

    /// The effect summary, the worst effect first.
    pub fn effects(&self, study: &Study) -> &[EffectSummary] {
        self.effects.get_or_init(|| effects::summarise(study))
    }

    pub fn has_effect_probabilities(&self) -> bool {
        self.effects.get().into_iter().flatten().any(|summary| summary.probability.is_some())
    }

    /// Those that defeat a redundancy first, then by severity.
    pub fn single_points(&self, study: &Study) -> &[SinglePoint] {
        &self.single_and_hidden(study).single_points
    }

    pub fn hidden_failures(&self, study: &Study) -> &[HiddenFailure] {
        &self.single_and_hidden(study).hidden_failures
    }

    fn single_and_hidden(&self, study: &Study) -> &SingleAndHidden {
        // Only a gate can make this fail, and a study with gates has its answer already.
        let find = || dependent_failures::single_and_hidden(study, &self.net).unwrap_or_default();
        self.single_and_hidden.get_or_init(find)
    }

    pub fn ranked(&self) -> impl Iterator<Item = &Row> {
        self.order.iter().map(|position| &self.rows[*position])
    }

    pub fn count(&self, level: Level) -> usize {
        self.findings.iter().filter(|finding| finding.level == level).count()
    }
}
