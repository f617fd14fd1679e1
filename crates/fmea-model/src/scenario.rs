//! Limits a study to one of its scenarios.

use fmea_locale::{Argument, Message};

use crate::{Cause, EffectId, Net, Outcome, Study, words};

impl Study {
    /// Leaves out the effects that arise only in other scenarios, and the failures that lead to
    /// nothing else. What remains is scored by its effects in this scenario.
    pub fn keep_scenario(&mut self, name: &str) -> Result<(), Message> {
        let scenarios = &mut self.plan.scenarios;
        let position =
            scenarios.iter().position(|known| words::identity(&known.name) == words::identity(name));
        let kept = scenarios.swap_remove(position.ok_or_else(|| {
            let known = Argument::list(scenarios.iter().map(|scenario| &scenario.name));
            Message::new("study-unknown-scenario")
                .with("name", name)
                .with("count", scenarios.len())
                .with("known", known)
        })?);
        let applies: Vec<bool> = self
            .effects
            .values()
            .map(|effect| effect.scenario.is_empty() || effect.scenario == kept.name)
            .collect();
        self.plan.scenarios = vec![kept];
        let (net, mut is_gone) = (Net::of(self), vec![false; self.links.len()]);
        for id in net.top_down(self) {
            let had_outcomes = net.outcomes(self, id).next().is_some();
            self.modes[id].effects.retain(|effect: &EffectId| applies[effect.index()]);
            let causes = |higher| {
                net.links_from(id)
                    .iter()
                    .any(|link| self.links[*link].mode == higher && !is_gone[link.index()])
            };
            let remains = |outcome: &Outcome| match outcome {
                Outcome::Effect(effect) => applies[effect.index()],
                Outcome::Mode(higher) => causes(*higher),
            };
            let outcomes: Vec<Outcome> = net.outcomes(self, id).filter(remains).collect();
            let links = self.modes[id].links.clone();
            let has_untied = outcomes
                .iter()
                .any(|outcome| links.iter().all(|link| !self.links[*link].tied.contains(outcome)));
            for link in links {
                let was_tied = !self.links[link].tied.is_empty();
                self.links[link].tied.retain(|outcome| outcomes.contains(outcome));
                // A gate needs all of its causes.
                let is_idle = was_tied
                    && self.links[link].tied.is_empty()
                    && !has_untied
                    && self.modes[id].gate == crate::Gate::Or;
                if is_idle || had_outcomes && outcomes.is_empty() {
                    is_gone[link.index()] = true;
                    self.links[link].cause = Cause::Unnamed;
                }
            }
            self.modes[id].links.retain(|link| !is_gone[link.index()]);
        }
        Ok(())
    }
}
