//! Writes the net as an outline. Whatever is shared is written once and then referred to.

use foldhash::{HashMap, HashSet};

use super::entries::{
    ActionEntry, CauseEntry, EffectEntry, FunctionEntry, ItemEntry, ModeEntry, Reasons, StudyFile,
};
use super::shapes::{At, OneOrMore, WordOr};
use super::{VERSION, figures};
use crate::method::Figure;
use crate::{
    Action, Axis, Cause, CauseId, EffectId, ItemId, LinkId, ModeId, Net, Outcome, RootCause, Study, Subject,
    Text, is_default, words,
};

pub(crate) fn save(study: &Study) -> StudyFile {
    let mut saver = Saver::new(study);
    let root = saver.item(Study::ROOT);
    // The one function without a name or a target needs no declaration.
    let is_implied = matches!(&study.safety_functions[..], [only] if is_default(only));
    StudyFile {
        fmea: f64::from(VERSION).into(),
        title: study.title.clone(),
        plan: study.plan.clone(),
        ratings: study.stage,
        columns: study.columns.clone(),
        rules_off: study.rules_off.clone(),
        safety_functions: study
            .safety_functions
            .iter()
            .filter(|_| !is_implied)
            .cloned()
            .map(At::from)
            .collect(),
        budgets: root.budgets,
        modes: root.modes,
        functions: root.functions,
        items: root.items,
        method: WordOr::Full((&study.method).into()),
    }
}

/// Something that a reference can point at.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    Outcome(Outcome),
    Cause(CauseId),
}

struct Saver<'a> {
    study: &'a Study,
    /// The ids of whatever is referred to by id: its own where that is unique, or else a new one.
    keys: HashMap<Target, Text>,
    written: HashSet<Target>,
    waivers: HashMap<Subject, Reasons>,
}

fn text(text: &Text) -> Option<At<Text>> {
    text.non_empty().map(|_| text.clone().into())
}

fn figure(number: Option<f64>) -> Option<At<Figure>> {
    number.map(|number| Figure::from(number).into())
}

/// What needs an id, with the id that it has: the shared, the linked, and ties whose text will not do.
fn referred_to(study: &Study) -> Vec<(Target, &Text)> {
    const LONGEST_TIE: usize = 60;
    let net = Net::of(study);
    let with_key = |outcome| match outcome {
        Outcome::Effect(id) => (Target::Outcome(outcome), &study.effects[id].key),
        Outcome::Mode(id) => (Target::Outcome(outcome), &study.modes[id].key),
    };
    let (mut targets, mut effects_seen, mut first_keys) =
        (Vec::new(), HashSet::default(), HashMap::default());
    for id in study.outline() {
        let mode = &study.modes[id];
        let shared = mode.effects.iter().filter(|effect| !effects_seen.insert(**effect));
        targets.extend(shared.map(|effect| with_key(Outcome::Effect(*effect))));
        let mut uses = HashMap::<String, usize>::default();
        for link in mode.links.iter().map(|link| &study.links[*link]) {
            match link.cause {
                Cause::Mode(lower) => targets.push(with_key(Outcome::Mode(lower))),
                Cause::Root(cause) => match first_keys.get(&cause) {
                    Some(key) => targets.push((Target::Cause(cause), *key)),
                    None => drop(first_keys.insert(cause, &link.key)),
                },
                Cause::Unnamed => {}
            }
            if !link.tied.is_empty() && uses.is_empty() {
                for outcome in net.outcomes(study, id) {
                    *uses.entry(words::identity(study.outcome_name(outcome))).or_default() += 1;
                    *uses.entry(words::identity(with_key(outcome).1)).or_default() += 1;
                }
            }
            let needs_id = |outcome: &&Outcome| {
                let name = study.outcome_name(**outcome);
                let is_plain = name.chars().count() <= LONGEST_TIE && !name.contains('\n');
                // A text that looks like a number would not come back letter for letter.
                let is_wordy = name.split_whitespace().count() > 1 || name.starts_with(char::is_alphabetic);
                !(is_plain && is_wordy && uses.get(&words::identity(name)) == Some(&1))
            };
            targets.extend(link.tied.iter().filter(needs_id).map(|outcome| with_key(*outcome)));
        }
    }
    targets
}

impl<'a> Saver<'a> {
    fn new(study: &'a Study) -> Self {
        let mut uses = HashMap::<&str, usize>::default();
        let own_keys = study
            .modes
            .values()
            .map(|mode| &mode.key)
            .chain(study.effects.values().map(|effect| &effect.key));
        let own_keys = own_keys.chain(study.links.values().map(|link| &link.key));
        own_keys.filter_map(Text::non_empty).for_each(|key| *uses.entry(key).or_default() += 1);
        let names: HashSet<&str> = study.effects.values().map(|effect| effect.shown_name()).collect();
        let (mut keys, mut serial) = (HashMap::default(), 0);
        for (target, own) in referred_to(study) {
            keys.entry(target).or_insert_with(|| {
                let letter = match target {
                    Target::Outcome(Outcome::Effect(_)) => 'E',
                    Target::Outcome(Outcome::Mode(_)) => 'M',
                    Target::Cause(_) => 'C',
                };
                if uses.get(own.as_str()) == Some(&1) {
                    return own.clone();
                }
                loop {
                    serial += 1;
                    let key = format!("{letter}{serial}");
                    if !uses.contains_key(key.as_str()) && !names.contains(key.as_str()) {
                        break key.into();
                    }
                }
            });
        }
        let mut waivers = HashMap::<_, Reasons>::default();
        for waiver in &study.waivers {
            waivers.entry(waiver.subject).or_default().insert(waiver.rule.clone(), waiver.reason.clone());
        }
        Self { study, keys, written: HashSet::default(), waivers }
    }

    fn key(&self, target: Target, own: &Text) -> Text {
        self.keys.get(&target).unwrap_or(own).clone()
    }

    fn reference(&self, target: Target) -> Option<At<Text>> {
        self.keys.get(&target).and_then(text)
    }

    fn waived(&mut self, subject: Subject) -> Reasons {
        self.waivers.remove(&subject).unwrap_or_default()
    }

    fn item(&mut self, id: ItemId) -> ItemEntry {
        let study = self.study;
        let item = &study.items[id];
        let modes = self.modes(&item.modes);
        let mut functions = Vec::new();
        for id in &item.functions {
            let function = &study.functions[*id];
            functions.push(At::from(FunctionEntry {
                function: function.name.clone(),
                requirement: function.requirement.clone(),
                waive: self.waived(Subject::Function(*id)),
                modes: self.modes(&function.modes),
            }));
        }
        ItemEntry {
            item: item.name.clone(),
            id: item.key.clone(),
            kind: item.kind,
            description: item.description.clone(),
            part_type: item.part_type.clone(),
            reliability: item.reliability.clone(),
            budgets: figures::write_budgets(&item.budgets),
            waive: self.waived(Subject::Item(id)),
            modes,
            functions,
            items: item.children.iter().map(|part| self.item(*part).into()).collect(),
        }
    }

    fn modes(&mut self, modes: &[ModeId]) -> Vec<At<ModeEntry>> {
        modes.iter().map(|id| self.mode(*id).into()).collect()
    }

    fn mode(&mut self, id: ModeId) -> ModeEntry {
        let mode = &self.study.modes[id];
        let effects = mode.effects.iter().map(|effect| self.effect(*effect).into()).collect();
        let mut causes: Vec<At<CauseEntry>> =
            mode.links.iter().map(|link| self.cause(*link).into()).collect();
        if matches!(&causes[..], [only] if is_default(only)) {
            causes.clear();
        }
        ModeEntry {
            mode: mode.name.clone(),
            id: self.key(Target::Outcome(Outcome::Mode(id)), &mode.key),
            compensation: mode.compensation.clone(),
            symptom: mode.symptom.clone(),
            reliability: mode.reliability.clone(),
            safety: mode.safety.iter().cloned().map(At::from).collect(),
            gate: figures::write_gate(mode.gate, mode.links.len()),
            common_cause: figure(mode.common_cause),
            maintenance: mode.upkeep.clone(),
            software: mode.software.clone(),
            human_error: mode.human.clone(),
            waive: self.waived(Subject::Mode(id)),
            effects,
            causes,
        }
    }

    fn effect(&mut self, id: EffectId) -> EffectEntry {
        let (effect, target) = (&self.study.effects[id], Target::Outcome(Outcome::Effect(id)));
        if self.keys.contains_key(&target) && !self.written.insert(target) {
            return EffectEntry { reference: self.reference(target), ..EffectEntry::default() };
        }
        EffectEntry {
            effect: effect.name.clone(),
            reference: None,
            id: self.key(target, &effect.key),
            local: effect.local.clone(),
            next: effect.next.clone(),
            function: effect.function.clone(),
            scenario: text(&effect.scenario),
            severity: effect.severity.clone().map(At::from),
            harm: effect.harm,
            loss: figure(effect.loss),
            review: effect.review,
            waive: self.waived(Subject::Effect(id)),
        }
    }

    fn cause(&mut self, id: LinkId) -> CauseEntry {
        let study = self.study;
        let link = &study.links[id];
        let (mut root, mut reference, mut key) = (RootCause::default(), None, link.key.clone());
        match link.cause {
            Cause::Unnamed => {}
            Cause::Mode(lower) => reference = self.reference(Target::Outcome(Outcome::Mode(lower))),
            Cause::Root(cause) => {
                let target = Target::Cause(cause);
                if self.keys.contains_key(&target) && !self.written.insert(target) {
                    reference = self.reference(target);
                } else {
                    (root, key) = (study.causes[cause].clone(), self.key(target, &link.key));
                }
            }
        }
        let tie =
            |outcome: &Outcome| self.key(Target::Outcome(*outcome), &study.outcome_name(*outcome).into());
        let ties: Vec<Text> = link.tied.iter().map(tie).collect();
        CauseEntry {
            cause: root.name,
            reference,
            id: text(&key),
            mechanism: root.mechanism,
            element: root.element,
            element_function: root.element_function,
            human_error: root.human,
            leads_to: (!ties.is_empty()).then(|| OneOrMore(ties).into()),
            severity_rule: link.severity_rule,
            prevented_by: link.prevention.clone(),
            occurrence: link.occurrence.clone().map(At::from),
            probability: figure(link.probability),
            reliability: link.reliability.clone(),
            detected_by: text(&link.detection_control),
            detection: link.detection.clone().map(At::from),
            undetected: figure(link.undetected),
            stated_rpn: figure(link.stated.rpn),
            stated_priority: link.stated.priority.map(At::from),
            stated_criticality: link.stated_criticality.clone(),
            review: link.review,
            own: link
                .own
                .iter()
                .map(|(column, value)| (study.columns[*column].to_string(), value.clone()))
                .collect(),
            no_action: link.no_action.clone(),
            waive: self.waived(Subject::Link(id)),
            actions: link.actions.iter().map(|entry| action(entry).into()).collect(),
        }
    }
}

fn action(action: &Action) -> ActionEntry {
    let rating = |axis: Axis| action.ratings[axis].clone().map(At::from);
    ActionEntry {
        action: action.text.clone(),
        kind: action.kind,
        owner: action.owner.clone(),
        due: text(&action.due),
        cost: figure(action.cost),
        status: action.status,
        taken: action.taken.clone(),
        completed: action.completed.clone(),
        evidence: action.evidence.clone(),
        severity: rating(Axis::Severity),
        occurrence: rating(Axis::Occurrence),
        detection: rating(Axis::Detection),
        probability: figure(action.probability),
        undetected: figure(action.undetected),
        stated_rpn: figure(action.stated.rpn),
        stated_priority: action.stated.priority.map(At::from),
    }
}
