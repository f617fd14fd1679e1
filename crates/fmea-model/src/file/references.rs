//! Turns the file's `ref` and `leads-to` into links of the net.

use fmea_locale::{Argument, Message};
use foldhash::{HashMap, HashSet};

use super::shapes::{At, OneOrMore};
use crate::{Cause, LinkId, ModeId, Net, Origin, Outcome, Problem, Study, Text, words};

/// References that wait until everything they may point at is loaded.
#[derive(Default)]
pub(crate) struct References {
    /// With the position among the mode's effects.
    pub(crate) effects: Vec<(ModeId, usize, At<Text>)>,
    pub(crate) causes: Vec<(LinkId, At<Text>)>,
    pub(crate) ties: Vec<(LinkId, At<OneOrMore<Text>>)>,
}

/// Things by id and by text. An id wins over a text.
struct Names<T> {
    by_key: HashMap<Text, Vec<(T, u32)>>,
    by_text: HashMap<String, Vec<(T, u32)>>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { by_key: HashMap::default(), by_text: HashMap::default() }
    }
}

impl<T: Copy> Names<T> {
    fn add(&mut self, key: &Text, text: &str, line: u32, target: T) {
        if !key.is_empty() {
            self.by_key.entry(key.clone()).or_default().push((target, line));
        }
        if !text.is_empty() {
            self.by_text.entry(words::identity(text)).or_default().push((target, line));
        }
    }

    fn find(&self, name: &Text, unknown: &'static str) -> Result<T, Message> {
        match self.by_key.get(name).or_else(|| self.by_text.get(&words::identity(name))).map(Vec::as_slice) {
            Some([(only, _)]) => Ok(*only),
            Some(several) => {
                let lines = Argument::list(several.iter().take(5).map(|(_, line)| *line));
                Err(Message::new("study-ref-ambiguous").with("name", name).with("lines", lines))
            }
            None => Err(Message::new(unknown).with("name", name)),
        }
    }
}

impl Names<Outcome> {
    fn of(study: &Study, outcomes: impl Iterator<Item = Outcome>) -> Self {
        let mut names = Self::default();
        for outcome in outcomes {
            let (key, origin) = match outcome {
                Outcome::Effect(id) => (&study.effects[id].key, &study.effects[id].origin),
                Outcome::Mode(id) => (&study.modes[id].key, &study.modes[id].origin),
            };
            names.add(key, study.outcome_name(outcome), origin.row, outcome);
        }
        names
    }
}

/// Says in which mode a reference stands, since the line alone is hard to place in a long file.
pub(crate) fn failed<T>(study: &Study, mode: ModeId, at: &At<T>, message: Message) -> Problem {
    let mut path: Vec<&str> =
        study.ancestry(study.modes[mode].item).map(|item| &*study.items[item].name).collect();
    path.reverse();
    path.push(&study.modes[mode].name);
    Problem::at(at.line, at.column, message.with("path", path.join(" › ")))
}

impl References {
    pub(super) fn resolve(self, study: &mut Study) -> Result<(), Problem> {
        self.resolve_causes(study)?;
        self.resolve_effects(study)?;
        // A mode with no cause is still a row.
        let bare = study.modes.iter().filter(|(_, mode)| mode.links.is_empty());
        for (mode, origin) in bare.map(|(id, mode)| (id, mode.origin.clone())).collect::<Vec<_>>() {
            study.add_link(mode, Cause::Unnamed, origin);
        }
        let net = Net::of(study);
        if let Some(cycle) = net.find_loop(study) {
            const SHOWN: usize = 12;
            let name = |link: &LinkId| study.modes[study.links[*link].mode].name.as_str();
            let mut path: Vec<&str> = cycle.iter().take(SHOWN).map(name).collect();
            path.extend((cycle.len() > SHOWN).then_some("…"));
            path.push(name(&cycle[0]));
            let message = Message::new("study-loop").with("path", path.join(" → "));
            return Err(Problem::at(study.links[cycle[0]].origin.row, 1, message));
        }
        self.resolve_ties(study, &net)
    }

    fn resolve_causes(&self, study: &mut Study) -> Result<(), Problem> {
        if self.causes.is_empty() {
            return Ok(());
        }
        let mut names = Names::default();
        for (id, mode) in study.modes.iter() {
            names.add(&mode.key, &mode.name, mode.origin.row, Cause::Mode(id));
        }
        for link in study.links.values().filter(|link| matches!(link.cause, Cause::Root(_))) {
            names.add(&link.key, "", link.origin.row, link.cause);
        }
        for (link, name) in &self.causes {
            let cause = names.find(&name.value, "study-ref-unknown");
            study.links[*link].cause =
                cause.map_err(|message| failed(study, study.links[*link].mode, name, message))?;
        }
        Ok(())
    }

    fn resolve_effects(&self, study: &mut Study) -> Result<(), Problem> {
        if self.effects.is_empty() {
            return Ok(());
        }
        let effects = study.effects.iter().map(|(id, _)| Outcome::Effect(id));
        let names = Names::of(study, effects.chain(study.modes.iter().map(|(id, _)| Outcome::Mode(id))));
        let mut linked: HashSet<(Cause, ModeId)> =
            study.links.values().map(|link| (link.cause, link.mode)).collect();
        for (mode, position, name) in &self.effects {
            let outcome = names.find(&name.value, "study-ref-unknown");
            match outcome.map_err(|message| failed(study, *mode, name, message))? {
                Outcome::Effect(effect) => {
                    let effects = &mut study.modes[*mode].effects;
                    if !effects.contains(&effect) {
                        effects.insert((*position).min(effects.len()), effect);
                    }
                }
                Outcome::Mode(higher) => {
                    if linked.insert((Cause::Mode(*mode), higher)) {
                        study.add_link(
                            higher,
                            Cause::Mode(*mode),
                            Origin { row: name.line, ..Origin::default() },
                        );
                    }
                }
            }
        }
        Ok(())
    }

    fn resolve_ties(&self, study: &mut Study, net: &Net) -> Result<(), Problem> {
        // The ties of one mode follow each other, so its names are gathered once.
        let mut names: Option<(ModeId, Names<Outcome>)> = None;
        for (link, tie) in &self.ties {
            let mode = study.links[*link].mode;
            names.take_if(|(known, _)| *known != mode);
            let (_, names) = names.get_or_insert_with(|| (mode, Names::of(study, net.outcomes(study, mode))));
            let tied: Result<_, _> =
                tie.value.0.iter().map(|name| names.find(name, "study-tie-unknown")).collect();
            study.links[*link].tied = tied.map_err(|message| failed(study, mode, tie, message))?;
        }
        Ok(())
    }
}
