//! Builds the net from the file's outline.

use fmea_locale::{Argument, Message};

use super::entries::{
    ActionEntry, CauseEntry, EffectEntry, FunctionEntry, ItemEntry, ModeEntry, Reasons, StudyFile,
};
use super::figures;
use super::references::References;
use super::shapes::At;
use crate::method::{Definition, Figure, Method};
use crate::{
    Action, Cause, Effect, EffectId, Field, FunctionId, ItemId, LinkId, Mode, ModeId, Origin, PerAxis,
    Problem, RootCause, Spot, Stated, Study, Subject, Text, Waiver, is_default, words,
};

pub(super) fn load(mut file: StudyFile, source: &str) -> Result<Study, Problem> {
    let method = Definition::of(std::mem::take(&mut file.method));
    let method = method.map_err(|fault| super::place(fault.within("method"), source))?;
    Loader::new(file, method)?.finish()
}

/// Takes the entries of a file, or those of a draft, which come one by one and without their parts.
pub(crate) struct Loader {
    pub(crate) study: Study,
    pub(crate) references: References,
    gates: Vec<(ModeId, At<Text>)>,
}

fn origin_of<T>(entry: &At<T>) -> Origin {
    Origin { row: entry.line, ..Origin::default() }
}

/// Takes a value out of its entry and notes where it stood.
fn take<T>(value: Option<At<T>>, field: Field, origin: &mut Origin) -> Option<T> {
    let at = value?;
    origin.spots.push(Spot { field, row: at.line, column: at.place().column? });
    Some(at.value)
}

fn bounded(figure: Option<At<Figure>>, most: f64, id: &'static str) -> Result<Option<f64>, Problem> {
    match figure {
        Some(at) if !(0.0..=most).contains(&at.value.value) => {
            Err(Problem::at(at.line, at.column, Message::new(id).with("value", &at.value)))
        }
        figure => Ok(figure.map(|at| at.value.value)),
    }
}

pub(super) fn probability(figure: Option<At<Figure>>) -> Result<Option<f64>, Problem> {
    bounded(figure, 1.0, "study-not-a-probability")
}

fn amount(figure: Option<At<Figure>>) -> Result<Option<f64>, Problem> {
    bounded(figure, f64::MAX, "study-negative")
}

impl Loader {
    pub(crate) fn new(file: StudyFile, method: Method) -> Result<Self, Problem> {
        let mut study = Study::new(method);
        study.title = file.title;
        study.plan = file.plan;
        study.stage = file.ratings;
        study.rules_off = file.rules_off;
        study.safety_functions = figures::safety_functions(file.safety_functions)?;
        study.items[Study::ROOT].budgets = figures::budgets(file.budgets)?;
        for title in &file.columns {
            study.column(title);
        }
        let mut loader = Self { study, references: References::default(), gates: Vec::new() };
        loader.contents(Study::ROOT, file.modes, file.functions, file.items)?;
        Ok(loader)
    }

    pub(crate) fn finish(self) -> Result<Study, Problem> {
        let Self { mut study, references, gates } = self;
        references.resolve(&mut study)?;
        for (id, word) in gates {
            study.modes[id].gate = figures::gate(&word, study.modes[id].links.len())?;
        }
        let lacks_gate =
            |mode: &&Mode| mode.common_cause.is_some() && mode.gate.threshold(mode.links.len()) < 2;
        if let Some(mode) = study.modes.values().find(lacks_gate) {
            return Err(Problem::at(
                mode.origin.row,
                1,
                Message::new("study-common-cause-alone").with("mode", &mode.name),
            ));
        }
        Ok(study)
    }

    fn contents(
        &mut self,
        item: ItemId,
        modes: Vec<At<ModeEntry>>,
        functions: Vec<At<FunctionEntry>>,
        parts: Vec<At<ItemEntry>>,
    ) -> Result<(), Problem> {
        modes.into_iter().try_for_each(|mode| self.mode(item, None, mode).map(drop))?;
        functions.into_iter().try_for_each(|function| self.function(item, function).map(drop))?;
        parts.into_iter().try_for_each(|part| self.item(item, part).map(drop))
    }

    pub(crate) fn item(&mut self, parent: ItemId, entry: At<ItemEntry>) -> Result<ItemId, Problem> {
        let (origin, entry) = (origin_of(&entry), entry.value);
        let id = self.study.add_item(parent, entry.item, origin);
        let part = &mut self.study.items[id];
        (part.key, part.kind, part.description) = (entry.id, entry.kind, entry.description);
        part.part_type = entry.part_type;
        part.reliability = figures::reliability(entry.reliability, true)?;
        part.budgets = figures::budgets(entry.budgets)?;
        self.waive(Subject::Item(id), entry.waive);
        self.contents(id, entry.modes, entry.functions, entry.items)?;
        Ok(id)
    }

    pub(crate) fn function(&mut self, item: ItemId, entry: At<FunctionEntry>) -> Result<FunctionId, Problem> {
        let (origin, entry) = (origin_of(&entry), entry.value);
        let id = self.study.add_function(item, entry.function, origin);
        self.study.functions[id].requirement = entry.requirement;
        self.waive(Subject::Function(id), entry.waive);
        entry.modes.into_iter().try_for_each(|mode| self.mode(item, Some(id), mode).map(drop))?;
        Ok(id)
    }

    pub(crate) fn mode(
        &mut self,
        item: ItemId,
        function: Option<FunctionId>,
        entry: At<ModeEntry>,
    ) -> Result<ModeId, Problem> {
        let (origin, entry) = (origin_of(&entry), entry.value);
        let id = self.study.add_mode(item, function, entry.mode, origin);
        let safety = figures::safety_effects(entry.safety, &mut self.study.safety_functions)?;
        let mode = &mut self.study.modes[id];
        (mode.key, mode.compensation, mode.symptom) = (entry.id, entry.compensation, entry.symptom);
        (mode.reliability, mode.safety) = (figures::reliability(entry.reliability, false)?, safety);
        mode.common_cause = probability(entry.common_cause)?;
        self.gates.extend(entry.gate.map(|word| (id, word)));
        (mode.upkeep, mode.software, mode.human) = (entry.maintenance, entry.software, entry.human_error);
        self.waive(Subject::Mode(id), entry.waive);
        for (position, effect) in entry.effects.into_iter().enumerate() {
            self.effect(id, position, effect)?;
        }
        entry.causes.into_iter().try_for_each(|cause| self.cause(id, cause).map(drop))?;
        Ok(id)
    }

    /// `None` for a reference.
    pub(crate) fn effect(
        &mut self,
        mode: ModeId,
        position: usize,
        entry: At<EffectEntry>,
    ) -> Result<Option<EffectId>, Problem> {
        let (mut origin, mut entry) = (origin_of(&entry), entry.value);
        if let Some(reference) = entry.reference.take() {
            if !is_default(&entry) {
                return Err(Problem::at(
                    reference.line,
                    reference.column,
                    Message::new("study-effect-ref-alone"),
                ));
            }
            self.references.effects.push((mode, position, reference));
            return Ok(None);
        }
        if let (Some(at), Some(_)) = (&entry.severity, entry.harm) {
            return Err(Problem::at(at.line, at.column, Message::new("study-harm-and-severity")));
        }
        let effect = Effect {
            key: entry.id,
            name: entry.effect,
            severity: take(entry.severity, Field::Severity, &mut origin),
            harm: entry.harm,
            loss: amount(entry.loss)?,
            scenario: entry.scenario.map(|name| self.scenario(name)).transpose()?.unwrap_or_default(),
            local: entry.local,
            next: entry.next,
            function: entry.function,
            review: entry.review,
            origin,
        };
        let id = self.study.add_effect(mode, effect);
        self.waive(Subject::Effect(id), entry.waive);
        Ok(Some(id))
    }

    fn scenario(&self, name: At<Text>) -> Result<Text, Problem> {
        let known = || self.study.plan.scenarios.iter().map(|scenario| &scenario.name);
        let found = known().find(|known| words::identity(known) == words::identity(&name.value));
        found.cloned().ok_or_else(|| {
            let message = Message::new("study-unknown-scenario").with("name", &name.value);
            let message = message.with("count", known().count()).with("known", Argument::list(known()));
            Problem::at(name.line, name.column, message)
        })
    }

    pub(crate) fn cause(&mut self, mode: ModeId, entry: At<CauseEntry>) -> Result<LinkId, Problem> {
        let (mut origin, entry) = (origin_of(&entry), entry.value);
        let root = RootCause {
            name: entry.cause,
            mechanism: entry.mechanism,
            element: entry.element,
            element_function: entry.element_function,
            human: entry.human_error,
        };
        if let Some(reference) = entry.reference.as_ref().filter(|_| !is_default(&root)) {
            return Err(Problem::at(reference.line, reference.column, Message::new("study-cause-and-ref")));
        }
        let cause = if is_default(&root) { Cause::Unnamed } else { Cause::Root(self.study.causes.add(root)) };
        let own =
            entry.own.into_iter().map(|(title, value)| (self.study.column(&title.into()), value)).collect();
        let id = self.study.add_link(mode, cause, Origin::default());
        let link = &mut self.study.links[id];
        link.key = take(entry.id, Field::Id, &mut origin).unwrap_or_default();
        link.severity_rule = entry.severity_rule;
        link.prevention = entry.prevented_by;
        link.occurrence = take(entry.occurrence, Field::Occurrence, &mut origin);
        link.detection_control =
            take(entry.detected_by, Field::DetectionControl, &mut origin).unwrap_or_default();
        link.detection = take(entry.detection, Field::Detection, &mut origin);
        link.probability = probability(entry.probability)?;
        link.undetected = probability(entry.undetected)?;
        link.reliability = figures::reliability(entry.reliability, false)?;
        link.stated_criticality = entry.stated_criticality;
        link.stated.rpn = take(entry.stated_rpn, Field::Rpn, &mut origin).map(|rpn| rpn.value);
        link.stated.priority = take(entry.stated_priority, Field::Priority, &mut origin);
        link.actions = entry.actions.into_iter().map(action).collect::<Result<_, _>>()?;
        (link.no_action, link.review, link.own, link.origin) = (entry.no_action, entry.review, own, origin);
        self.references.causes.extend(entry.reference.map(|reference| (id, reference)));
        self.references.ties.extend(entry.leads_to.map(|names| (id, names)));
        self.waive(Subject::Link(id), entry.waive);
        Ok(id)
    }

    fn waive(&mut self, subject: Subject, reasons: Reasons) {
        self.study.waivers.extend(reasons.into_iter().map(|(rule, reason)| Waiver { subject, rule, reason }));
    }
}

pub(crate) fn action(entry: At<ActionEntry>) -> Result<Action, Problem> {
    let (mut origin, entry) = (origin_of(&entry), entry.value);
    Ok(Action {
        text: entry.action,
        kind: entry.kind,
        owner: entry.owner,
        due: take(entry.due, Field::Due, &mut origin).unwrap_or_default(),
        cost: amount(entry.cost)?,
        status: entry.status,
        taken: entry.taken,
        completed: entry.completed,
        evidence: entry.evidence,
        ratings: PerAxis([
            take(entry.severity, Field::NewSeverity, &mut origin),
            take(entry.occurrence, Field::NewOccurrence, &mut origin),
            take(entry.detection, Field::NewDetection, &mut origin),
        ]),
        probability: probability(entry.probability)?,
        undetected: probability(entry.undetected)?,
        stated: Stated {
            rpn: take(entry.stated_rpn, Field::NewRpn, &mut origin).map(|rpn| rpn.value),
            priority: take(entry.stated_priority, Field::NewPriority, &mut origin),
        },
        origin,
    })
}
