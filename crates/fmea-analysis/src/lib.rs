//! Pure functions of a study: scores, verdicts, ranks, findings, the action plan, and comparisons.

mod action_plan;
mod capability;
mod chain;
pub mod checks;
pub mod diff;
mod drill_down;
mod finding;
mod rank;
mod reuse;
mod row;
mod score;
mod severity;
mod verdict;

use fmea_model::{ModeId, Net, Outcome, Study};
use foldhash::{HashMap, HashSet};
use jiff::civil::Date;

pub use action_plan::{ActionPlan, PlannedAction, Totals};
pub use capability::Capability;
pub use chain::{Chain, Chains};
pub use drill_down::{Critical, drill_down};
pub use finding::{Finding, Level};
pub use reuse::reuse;
pub use row::{Cycle, Row};
pub use score::Score;
pub use verdict::{Reason, Verdict, is_over_limit, needs_action};

/// Every row lists the effects of its mode, so without a bound the output could grow as the square of a study.
const MOST_OUTCOMES: usize = 200;

pub struct Analysis {
    /// In the order of the study's outline.
    pub rows: Vec<Row>,
    /// Positions in `rows`: the ranked rows, the worst first, and then the others by severity.
    pub order: Vec<usize>,
    /// Errors first, then by rule, then by place.
    pub findings: Vec<Finding>,
    /// Findings that the study lets stand.
    pub waived: Vec<Finding>,
    pub net: Net,
    /// For each mode that has ties, the outcomes that none of its rows is tied to.
    untied: HashMap<ModeId, Vec<Outcome>>,
}

impl Analysis {
    /// `today` decides what is overdue.
    pub fn of(study: &Study, today: Date) -> Self {
        let net = Net::of(study);
        let mut rows = row::score_all(study, &net);
        let order = rank::rank(&study.method, &mut rows);
        let (findings, waived) = checks::run(&checks::Context { study, rows: &rows, net: &net, today });
        let mut untied = HashMap::default();
        for (id, mode) in study.modes.iter() {
            let tied: HashSet<&Outcome> =
                mode.links.iter().flat_map(|link| &study.links[*link].tied).collect();
            if !tied.is_empty() {
                untied
                    .insert(id, net.outcomes(study, id).filter(|outcome| !tied.contains(outcome)).collect());
            }
        }
        Self { rows, order, findings, waived, net, untied }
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

    pub fn ranked(&self) -> impl Iterator<Item = &Row> {
        self.order.iter().map(|position| &self.rows[*position])
    }

    pub fn count(&self, level: Level) -> usize {
        self.findings.iter().filter(|finding| finding.level == level).count()
    }
}
