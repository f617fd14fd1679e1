//! Ways to look things up in a study.

use fmea_locale::{Argument, Message};

use crate::{
    Cause, Item, ItemId, ItemKind, LinkId, ModeId, NodeId, Outcome, Place, Reliability, Study, Subject, Text,
    words,
};

impl Study {
    /// `top` and all below it, each item before its parts.
    pub fn subtree(&self, top: ItemId) -> Vec<ItemId> {
        let (mut order, mut pending) = (Vec::new(), vec![top]);
        while let Some(item) = pending.pop() {
            order.push(item);
            pending.extend(self.items[item].children.iter().rev());
        }
        order
    }

    /// The one item with this id, or else with this name.
    pub fn item_named(&self, name: &str) -> Result<ItemId, Message> {
        let all = self.subtree(Self::ROOT).split_off(1);
        let with = |text: fn(&Item) -> &Text| {
            all.iter()
                .copied()
                .filter(move |id| words::identity(text(&self.items[*id])) == words::identity(name))
        };
        let by_key: Vec<ItemId> = with(|item| &item.key).collect();
        match (if by_key.is_empty() { with(|item| &item.name).collect() } else { by_key })[..] {
            [only] => Ok(only),
            [] => {
                let known = Argument::list(all.iter().take(40).map(|id| &self.items[*id].name));
                Err(Message::new("study-no-item").with("name", name).with("known", known))
            }
            _ => Err(Message::new("study-several-items").with("name", name)),
        }
    }

    pub fn modes_of(&self, item: ItemId) -> impl Iterator<Item = ModeId> + '_ {
        let item = &self.items[item];
        let of_functions = item.functions.iter().flat_map(|function| &self.functions[*function].modes);
        item.modes.iter().chain(of_functions).copied()
    }

    /// Every mode, in the order of the study file and of the forms.
    pub fn outline(&self) -> impl Iterator<Item = ModeId> + '_ {
        self.subtree(Self::ROOT).into_iter().flat_map(|item| self.modes_of(item))
    }

    /// `item` and the items around it, from the inside out, without the root.
    pub fn ancestry(&self, item: ItemId) -> impl Iterator<Item = ItemId> + '_ {
        std::iter::successors(Some(item), |item| self.items[*item].parent).filter(|item| *item != Self::ROOT)
    }

    /// The imported table that a mode came from, or the root where the study is one table.
    pub fn worksheet_of(&self, mode: ModeId) -> ItemId {
        let top = self.ancestry(self.modes[mode].item).last();
        top.filter(|top| self.items[*top].kind == Some(ItemKind::Worksheet)).unwrap_or(Self::ROOT)
    }

    pub fn cause_name(&self, cause: Cause) -> &str {
        match cause {
            Cause::Unnamed => "",
            Cause::Root(cause) => &self.causes[cause].name,
            Cause::Mode(mode) => &self.modes[mode].name,
        }
    }

    pub fn outcome_name(&self, outcome: Outcome) -> &str {
        match outcome {
            Outcome::Effect(effect) => self.effects[effect].shown_name(),
            Outcome::Mode(mode) => &self.modes[mode].name,
        }
    }

    pub fn function_name(&self, mode: ModeId) -> &str {
        self.modes[mode].function.map_or("", |function| &self.functions[function].name)
    }

    pub fn item_name(&self, mode: ModeId) -> &str {
        &self.items[self.modes[mode].item].name
    }

    /// The reliability data of every item, mode and cause that has any.
    pub fn reliabilities(&self) -> impl Iterator<Item = (Subject, &Reliability)> {
        let items = self.items.iter().map(|(id, item)| (Subject::Item(id), &item.reliability));
        let modes = self.modes.iter().map(|(id, mode)| (Subject::Mode(id), &mode.reliability));
        let links = self.links.iter().map(|(id, link)| (Subject::Link(id), &link.reliability));
        items.chain(modes).chain(links).filter_map(|(subject, data)| Some((subject, data.as_deref()?)))
    }

    pub fn origin(&self, subject: Subject) -> &crate::Origin {
        match subject {
            Subject::Study => &self.items[Self::ROOT].origin,
            Subject::Item(id) => &self.items[id].origin,
            Subject::Function(id) => &self.functions[id].origin,
            Subject::Mode(id) => &self.modes[id].origin,
            Subject::Effect(id) => &self.effects[id].origin,
            Subject::Link(id) => &self.links[id].origin,
        }
    }

    /// The node of a row in a served study. The one row of a mode without causes goes by its mode's.
    pub fn row_node(&self, link: LinkId) -> NodeId {
        let link = &self.links[link];
        link.uid.id().cloned().unwrap_or_else(|| self.modes[link.mode].uid.node())
    }

    /// A place in words, without its sheet.
    pub fn describe(&self, place: Place) -> Argument {
        match self.place_names.get(place.row as usize) {
            Some(name) if place.row > 0 => Message::new("quoted").with("text", name).into(),
            _ => place.describe(),
        }
    }
}
