use fmea_locale::Message;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantNames};

use crate::file::shapes::{read_number, write_number};
use crate::method::{Method, SeverityRule};
use crate::quantity::{Quantity, Unit};
use crate::{
    Action, Arena, Budget, Gate, Id, Origin, Plan, Rating, Reliability, SafetyEffect, SafetyFunction, Stated,
    Text, is_default, words,
};

pub type ItemId = Id<Item>;
pub type FunctionId = Id<Function>;
pub type ModeId = Id<Mode>;
pub type EffectId = Id<Effect>;
pub type CauseId = Id<RootCause>;
pub type LinkId = Id<Link>;

/// A tree of items and a net of their failures. A worksheet is a view of it, with a row per link.
#[derive(Clone, Debug)]
pub struct Study {
    pub title: Text,
    pub plan: Plan,
    pub method: Method,
    pub stage: Stage,
    /// The titles of the study's own columns.
    pub columns: Vec<Text>,
    pub items: Arena<Item>,
    pub functions: Arena<Function>,
    pub modes: Arena<Mode>,
    pub effects: Arena<Effect>,
    pub causes: Arena<RootCause>,
    pub links: Arena<Link>,
    pub safety_functions: Vec<SafetyFunction>,
    /// Checks that are switched off, each with its reason.
    pub rules_off: IndexMap<String, Text>,
    pub waivers: Vec<Waiver>,
    /// The sheets that origins point into. A CSV file is one sheet without a name.
    pub sheets: Vec<Text>,
    /// For a study that is built from a draft, whose lines nobody sees: a name for each.
    pub line_names: Vec<Text>,
}

/// Which of a row's sets of ratings is scored.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    JsonSchema,
    EnumString,
    IntoStaticStr,
    VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Stage {
    /// The ratings before any action, as in a worksheet's first set.
    First,
    /// The ratings after the actions that are done.
    #[default]
    Current,
}

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub key: Text,
    pub name: Text,
    pub kind: Option<ItemKind>,
    pub description: Text,
    /// Items of one type may fail from one cause.
    pub part_type: Text,
    pub reliability: Option<Box<Reliability>>,
    pub budgets: Vec<Budget>,
    pub parent: Option<ItemId>,
    pub children: Vec<ItemId>,
    pub functions: Vec<FunctionId>,
    /// The modes that belong to none of its functions.
    pub modes: Vec<ModeId>,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ItemKind {
    System,
    Assembly,
    Part,
    Process,
    Subprocess,
    Operation,
    Step,
    Program,
    Module,
    Routine,
    Person,
    Interface,
    /// One of several imported tables. Row ids need to be unique only within it.
    Worksheet,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub item: ItemId,
    pub name: Text,
    pub requirement: Text,
    pub modes: Vec<ModeId>,
    pub origin: Origin,
}

/// One way in which an item misses a requirement.
#[derive(Clone, Debug)]
pub struct Mode {
    pub key: Text,
    pub name: Text,
    pub item: ItemId,
    pub function: Option<FunctionId>,
    /// Its end effects. The modes that it causes in turn are found through their links.
    pub effects: Vec<EffectId>,
    pub links: Vec<LinkId>,
    pub gate: Gate,
    /// The β-factor: the share of the causes' failures that strike all of them at once.
    pub common_cause: Option<f64>,
    pub compensation: Text,
    /// What the failure shows to whoever looks for it.
    pub symptom: Text,
    pub reliability: Option<Box<Reliability>>,
    /// At most one for each safety function, under the name that the function has.
    pub safety: Vec<SafetyEffect>,
    pub upkeep: Option<Box<Upkeep>>,
    pub software: Option<Box<Software>>,
    pub human: Option<Box<HumanError>>,
    pub origin: Origin,
}

/// What reliability-centred maintenance records of a mode.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Upkeep {
    /// The operators would not notice the failure by itself.
    pub hidden: bool,
    pub task: Text,
    pub interval: Text,
}

#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct HumanError {
    pub user_group: Text,
    /// The phase of attention in which the error is made.
    pub phase: Text,
    pub psychological_cause: Text,
}

/// What an analysis of software records of a mode, besides its controls and its compensation.
#[serde_with::apply(_ => #[serde(skip_serializing_if = "is_default")])]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Software {
    /// How the question was closed, such as the review or the test that did it.
    pub closure: Text,
    /// What stays unavailable in spite of the mitigation.
    pub remaining_unavailability: Text,
}

/// An end effect. Severity sits here and flows down the net.
#[derive(Clone, Debug, Default)]
pub struct Effect {
    pub key: Text,
    pub name: Text,
    pub severity: Option<Rating>,
    pub harm: Option<Harm>,
    pub loss: Option<f64>,
    pub scenario: Text,
    /// The steps on the way here, in a study that does not give them as modes of higher items.
    pub local: Text,
    pub next: Text,
    /// The function of the higher level that the effect impairs.
    pub function: Text,
    pub review: bool,
    pub origin: Origin,
}

/// Harm rated in two parts, whose sum is the severity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Harm {
    #[serde(serialize_with = "write_number", deserialize_with = "read_number")]
    pub people: f64,
    #[serde(serialize_with = "write_number", deserialize_with = "read_number")]
    pub equipment: f64,
}

/// A cause that the study does not analyse further.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RootCause {
    pub name: Text,
    pub mechanism: Text,
    /// The work element or lower-level part in which it arises, and that element's function.
    pub element: Text,
    pub element_function: Text,
    pub human: Option<Box<HumanError>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Cause {
    Unnamed,
    Root(CauseId),
    /// The failure mode of a lower item.
    Mode(ModeId),
}

/// What a mode brings about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    Effect(EffectId),
    Mode(ModeId),
}

/// Joins a cause to the mode that it brings about: one row of a worksheet.
#[derive(Clone, Debug)]
pub struct Link {
    pub key: Text,
    pub mode: ModeId,
    pub cause: Cause,
    /// The outcomes that this cause is tied to; all of the mode's where it is empty.
    pub tied: Vec<Outcome>,
    /// Overrides the method's rule for this row.
    pub severity_rule: Option<SeverityRule>,
    pub prevention: Text,
    pub occurrence: Option<Rating>,
    pub detection_control: Text,
    pub detection: Option<Rating>,
    /// The probability that the cause occurs in the plan's period, and that it then escapes the controls.
    pub probability: Option<f64>,
    pub undetected: Option<f64>,
    pub reliability: Option<Box<Reliability>>,
    pub stated: Stated,
    /// The mode criticality in the imported worksheet.
    pub stated_criticality: Option<Box<Quantity>>,
    pub actions: Vec<Action>,
    /// The recorded reason for not acting.
    pub no_action: Text,
    pub review: bool,
    /// Values of the study's own columns, by their index.
    pub own: Vec<(usize, Text)>,
    pub origin: Origin,
}

/// The part of a study that a finding is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    Study,
    Item(ItemId),
    Function(FunctionId),
    Mode(ModeId),
    Effect(EffectId),
    Link(LinkId),
}

/// The team's decision that one finding may stand.
#[derive(Clone, Debug)]
pub struct Waiver {
    pub subject: Subject,
    pub rule: String,
    pub reason: Text,
}

impl Study {
    /// The unnamed item that holds all others.
    pub const ROOT: ItemId = Id::at(0);

    pub fn new(method: Method) -> Self {
        let mut items = Arena::default();
        items.add(Item::default());
        Self {
            title: Text::default(),
            plan: Plan::default(),
            method,
            stage: Stage::default(),
            columns: Vec::new(),
            items,
            functions: Arena::default(),
            modes: Arena::default(),
            effects: Arena::default(),
            causes: Arena::default(),
            links: Arena::default(),
            safety_functions: Vec::new(),
            rules_off: IndexMap::new(),
            waivers: Vec::new(),
            sheets: Vec::new(),
            line_names: Vec::new(),
        }
    }

    pub fn add_item(&mut self, parent: ItemId, name: Text, origin: Origin) -> ItemId {
        let id = self.items.add(Item { name, parent: Some(parent), origin, ..Item::default() });
        self.items[parent].children.push(id);
        id
    }

    pub fn add_function(&mut self, item: ItemId, name: Text, origin: Origin) -> FunctionId {
        let function = Function { item, name, requirement: Text::default(), modes: Vec::new(), origin };
        let id = self.functions.add(function);
        self.items[item].functions.push(id);
        id
    }

    pub fn add_mode(
        &mut self,
        item: ItemId,
        function: Option<FunctionId>,
        name: Text,
        origin: Origin,
    ) -> ModeId {
        let id = self.modes.add(Mode {
            key: Text::default(),
            name,
            item,
            function,
            effects: Vec::new(),
            links: Vec::new(),
            gate: Gate::Or,
            common_cause: None,
            compensation: Text::default(),
            symptom: Text::default(),
            reliability: None,
            safety: Vec::new(),
            upkeep: None,
            software: None,
            human: None,
            origin,
        });
        match function {
            Some(function) => self.functions[function].modes.push(id),
            None => self.items[item].modes.push(id),
        }
        id
    }

    pub fn add_effect(&mut self, mode: ModeId, effect: Effect) -> EffectId {
        let id = self.effects.add(effect);
        self.modes[mode].effects.push(id);
        id
    }

    pub fn add_link(&mut self, mode: ModeId, cause: Cause, origin: Origin) -> LinkId {
        let id = self.links.add(Link {
            key: Text::default(),
            mode,
            cause,
            tied: Vec::new(),
            severity_rule: None,
            prevention: Text::default(),
            occurrence: None,
            detection_control: Text::default(),
            detection: None,
            probability: None,
            undetected: None,
            reliability: None,
            stated: Stated::default(),
            stated_criticality: None,
            actions: Vec::new(),
            no_action: Text::default(),
            review: false,
            own: Vec::new(),
            origin,
        });
        self.modes[mode].links.push(id);
        id
    }

    /// The index of an own column, which is added if the study lacks it.
    pub fn column(&mut self, title: &Text) -> usize {
        self.columns.iter().position(|known| known == title).unwrap_or_else(|| {
            self.columns.push(title.clone());
            self.columns.len() - 1
        })
    }

    /// Gives the rates and the times that lack a unit the one that the user states.
    pub fn supply_units(&mut self, of_rates: Option<Unit>, of_times: Option<Unit>) {
        let items = self.items.values_mut().map(|item| &mut item.reliability);
        let modes = self.modes.values_mut().map(|mode| &mut mode.reliability);
        let links = self.links.values_mut().map(|link| &mut link.reliability);
        for figures in items.chain(modes).chain(links).flatten() {
            let Reliability { rate, mtbf, weibull, time, mttr, .. } = &mut **figures;
            let of_weibull = weibull.iter_mut().flat_map(|law| law.age.iter_mut().chain([&mut law.scale]));
            let times =
                [mtbf, time, mttr].into_iter().flatten().chain(of_weibull).map(|time| (time, of_times));
            for (quantity, unit) in times.chain(rate.iter_mut().map(|rate| (rate, of_rates))) {
                unit.inspect(|unit| quantity.supply(*unit));
            }
        }
    }

    /// Makes one severity rule hold for every row.
    pub fn set_severity_rule(&mut self, rule: SeverityRule) {
        self.method.severity_rule = rule;
        self.links.values_mut().for_each(|link| link.severity_rule = None);
    }
}

impl ItemKind {
    pub fn label(self) -> Message {
        Message::new(format!("item-kind-{}", <&str>::from(self)))
    }
}

impl Link {
    /// The figures that make this cause a term of its own in a sum. A source or an MTTR alone does not:
    /// each such cause would count its mode's whole rate again.
    pub fn figures(&self) -> Option<&Reliability> {
        self.reliability.as_deref().filter(|own| {
            let factors = [&own.share, &own.effect_probability, &own.time, &own.quantity];
            own.laws().next().is_some() || factors.iter().any(|factor| factor.is_some())
        })
    }

    /// Whether the row has an action that still counts, or a reason for having none.
    pub fn is_answered(&self) -> bool {
        self.actions.iter().any(Action::counts) || !words::says_nothing(&self.no_action)
    }
}

impl Effect {
    /// The name of the highest level that is filled in.
    pub fn shown_name(&self) -> &str {
        self.name.non_empty().or(self.next.non_empty()).unwrap_or(&self.local)
    }

    pub fn rating(&self) -> Option<Rating> {
        self.severity.clone().or(self.harm.map(|harm| Rating::Number(harm.people + harm.equipment)))
    }
}
