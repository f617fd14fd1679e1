//! The failure net seen from below: what each mode brings about.

use foldhash::HashSet;

use crate::{Cause, LinkId, ModeId, Outcome, Study};

/// The upward direction of the failure net, which a study stores only downward.
#[derive(Debug)]
pub struct Net {
    /// For each mode, the links in which it is the cause.
    upward: Vec<Vec<LinkId>>,
}

impl Net {
    pub fn of(study: &Study) -> Self {
        let mut upward = vec![Vec::new(); study.modes.len()];
        for id in study.outline().flat_map(|mode| &study.modes[mode].links) {
            if let Cause::Mode(lower) = study.links[*id].cause {
                upward[lower.index()].push(*id);
            }
        }
        Self { upward }
    }

    pub fn links_from(&self, mode: ModeId) -> &[LinkId] {
        &self.upward[mode.index()]
    }

    /// What a mode brings about directly: its end effects, then the modes that it causes.
    pub fn outcomes<'a>(&'a self, study: &'a Study, mode: ModeId) -> impl Iterator<Item = Outcome> + 'a {
        let mut seen = HashSet::default();
        let higher = self.links_from(mode).iter().map(|link| study.links[*link].mode);
        let effects = study.modes[mode].effects.iter().copied().map(Outcome::Effect);
        effects.chain(higher.filter(move |mode| seen.insert(*mode)).map(Outcome::Mode))
    }

    /// The modes, each after all that it causes. Those on or below a loop are left out.
    pub fn top_down(&self, study: &Study) -> Vec<ModeId> {
        let mut waiting: Vec<usize> = self.upward.iter().map(Vec::len).collect();
        let mut order: Vec<ModeId> =
            study.modes.iter().map(|(id, _)| id).filter(|id| waiting[id.index()] == 0).collect();
        let mut next = 0;
        while let Some(&mode) = order.get(next) {
            next += 1;
            for link in &study.modes[mode].links {
                if let Cause::Mode(lower) = study.links[*link].cause {
                    waiting[lower.index()] -= 1;
                    order.extend((waiting[lower.index()] == 0).then_some(lower));
                }
            }
        }
        order
    }

    /// The links of one loop, each leading into the cause of the next.
    pub fn find_loop(&self, study: &Study) -> Option<Vec<LinkId>> {
        let mut is_stuck = vec![true; study.modes.len()];
        self.top_down(study).into_iter().for_each(|mode| is_stuck[mode.index()] = false);
        // Every stuck mode causes another stuck one, so a walk upward must come round.
        let mut mode = study.modes.iter().map(|(id, _)| id).find(|id| is_stuck[id.index()])?;
        let (mut path, mut visited_at) = (Vec::new(), vec![None; study.modes.len()]);
        while visited_at[mode.index()].is_none() {
            visited_at[mode.index()] = Some(path.len());
            let link =
                *self.links_from(mode).iter().find(|link| is_stuck[study.links[**link].mode.index()])?;
            path.push(link);
            mode = study.links[link].mode;
        }
        Some(path.split_off(visited_at[mode.index()]?))
    }
}
