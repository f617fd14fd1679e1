//! Limits an analysis to one item, for a report on that alone.

use fmea_model::{ItemId, LinkId, ModeId, Study, Subject};
use foldhash::HashSet;

use crate::{Analysis, Finding, fmeda};

impl Analysis {
    /// Scores stay what they are in the whole study. Ranks, and the metrics of an FMEDA, become the item's own.
    pub fn narrow(&mut self, study: &Study, scope: ItemId) {
        let inside: HashSet<ItemId> = study.subtree(scope).into_iter().collect();
        // A mode that a scenario has left without rows is outside too.
        let has_mode =
            |mode: ModeId| inside.contains(&study.modes[mode].item) && !study.modes[mode].links.is_empty();
        self.scope = scope;
        self.rows.retain(|row| has_mode(study.links[row.link].mode));
        self.order = crate::rank::rank(&study.method, &mut self.rows);
        let links: HashSet<LinkId> = self.rows.iter().map(|row| row.link).collect();
        let effects: HashSet<_> = inside
            .iter()
            .flat_map(|item| study.modes_of(*item))
            .flat_map(|mode| &study.modes[mode].effects)
            .collect();
        let concerns = |finding: &Finding| match finding.subject {
            Subject::Study => true,
            Subject::Item(item) => inside.contains(&item),
            Subject::Function(function) => inside.contains(&study.functions[function].item),
            Subject::Mode(mode) => has_mode(mode),
            Subject::Effect(effect) => effects.contains(&effect),
            Subject::Link(link) => links.contains(&link),
        };
        self.findings.retain(concerns);
        self.waived.retain(concerns);
        self.budgets.retain(|allocation| inside.contains(&allocation.item));
        // Left for later, these lists would be those of the whole study.
        self.effects(study);
        self.single_and_hidden(study);
        if let Some(summaries) = self.effects.get_mut() {
            summaries.retain(|summary| summary.ways.iter().any(|way| has_mode(way.mode)));
        }
        if let Some(found) = self.single_and_hidden.get_mut() {
            found.single_points.retain(|point| has_mode(point.failure.mode(study)));
            found.hidden_failures.retain(|hidden| has_mode(hidden.failure.mode(study)));
        }
        self.safety = fmeda::analyse(study, &self.rates, scope);
        self.safety.retain(|fmeda| scope == Study::ROOT || !fmeda.modes.is_empty());
    }
}
