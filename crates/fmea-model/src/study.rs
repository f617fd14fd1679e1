//! How a study is put together, and the typed indices of its parts.

use crate::entries::Reasons;
use crate::method::{Method, SeverityRule};
use crate::quantity::Unit;
use crate::{Cause, Effect, Function, Id, Item, Link, Mode, Origin, Reliability, RootCause, Study, Text};

pub type ItemId = Id<Item>;
pub type FunctionId = Id<Function>;
pub type ModeId = Id<Mode>;
pub type EffectId = Id<Effect>;
pub type CauseId = Id<RootCause>;
pub type LinkId = Id<Link>;

/// What a mode brings about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    Effect(EffectId),
    Mode(ModeId),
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
#[derive(Clone, Copy, Debug)]
pub struct Waiver<'a> {
    pub subject: Subject,
    pub rule: &'a str,
    pub reason: &'a Text,
}

impl Study {
    /// The unnamed item that holds all others.
    pub const ROOT: ItemId = Id::at(0);

    pub fn new(method: Method) -> Self {
        let mut study = Self { method, ..Self::default() };
        study.items.add(Item::default());
        study
    }

    pub fn add_item(&mut self, parent: ItemId, name: Text, origin: Origin) -> ItemId {
        self.insert_item(parent, Item { name, origin, ..Item::default() })
    }

    /// Adds an item without what it holds.
    pub fn insert_item(&mut self, parent: ItemId, mut item: Item) -> ItemId {
        item.parent = Some(parent);
        item.children.clear();
        item.functions.clear();
        item.modes.clear();
        let id = self.items.add(item);
        self.items[parent].children.push(id);
        id
    }

    pub fn add_function(&mut self, item: ItemId, name: Text, origin: Origin) -> FunctionId {
        self.insert_function(Function { item, name, origin, ..Function::default() })
    }

    /// Adds a function to its item, without its modes.
    pub fn insert_function(&mut self, function: Function) -> FunctionId {
        let item = function.item;
        let id = self.functions.add(Function { modes: Vec::new(), ..function });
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
        self.insert_mode(Mode { name, item, function, origin, ..Mode::default() })
    }

    /// Adds a mode to its function or its item, without its effects and causes.
    pub fn insert_mode(&mut self, mode: Mode) -> ModeId {
        let siblings = match mode.function {
            Some(function) => &mut self.functions[function].modes,
            None => &mut self.items[mode.item].modes,
        };
        let id = self.modes.add(Mode { effects: Vec::new(), links: Vec::new(), ..mode });
        siblings.push(id);
        id
    }

    pub fn add_effect(&mut self, mode: ModeId, effect: Effect) -> EffectId {
        let id = self.effects.add(effect);
        self.modes[mode].effects.push(id);
        id
    }

    pub fn add_link(&mut self, mode: ModeId, cause: Cause, origin: Origin) -> LinkId {
        self.insert_link(Link { mode, cause, origin, ..Link::default() })
    }

    pub fn insert_link(&mut self, link: Link) -> LinkId {
        let mode = link.mode;
        let id = self.links.add(link);
        self.modes[mode].links.push(id);
        id
    }

    pub fn waivers(&self) -> impl Iterator<Item = Waiver<'_>> {
        fn of((subject, reasons): (Subject, &Reasons)) -> impl Iterator<Item = Waiver<'_>> {
            reasons.iter().map(move |(rule, reason)| Waiver { subject, rule, reason })
        }
        let items = self.items.iter().map(|(id, item)| (Subject::Item(id), &item.waive));
        let functions = self.functions.iter().map(|(id, function)| (Subject::Function(id), &function.waive));
        let modes = self.modes.iter().map(|(id, mode)| (Subject::Mode(id), &mode.waive));
        let effects = self.effects.iter().map(|(id, effect)| (Subject::Effect(id), &effect.waive));
        let links = self.links.iter().map(|(id, link)| (Subject::Link(id), &link.waive));
        items.chain(functions).chain(modes).chain(effects).chain(links).flat_map(of)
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
