//! Builds the study of a draft, with the loader of the study file.

use fmea_locale::Message;

use super::apply::invalid;
use super::entry::Entry;
use super::{Draft, NodeId, Reach, Refusal};
use crate::file::load::{Loader, action};
use crate::file::references::{References, failed};
use crate::file::shapes::At;
use crate::{
    Cause, EffectId, FunctionId, ItemId, LinkId, ModeId, Net, Outcome, Place, Problem, Study, Subject, Text,
};

pub struct Built {
    pub study: Study,
    /// The node of each line. A node keeps its line from one build to the next, and no other gets it.
    pub ids: Vec<Option<NodeId>>,
}

impl Built {
    /// The root for a line that no node has.
    pub fn id(&self, line: u32) -> NodeId {
        self.ids.get(line as usize).cloned().flatten().unwrap_or_else(NodeId::root)
    }

    /// The line of the node that a finding belongs on.
    pub fn line_of(&self, place: Place, subject: Subject) -> usize {
        const ROOT: u32 = 1;
        let line = if subject == Subject::Study { ROOT } else { place.row };
        (if line > 0 { line } else { self.study.origin(subject).row }).max(ROOT) as usize
    }
}

/// What a node has become.
#[derive(Clone, Copy)]
enum Part {
    Item(ItemId),
    Function(ItemId, FunctionId),
    Mode(ModeId),
    Effect(EffectId),
    Link(LinkId),
    Nothing,
}

struct Builder<'a> {
    draft: &'a Draft,
    reach: Option<&'a Reach>,
    loader: Loader,
    /// These three are by line.
    parts: Vec<Part>,
    ids: Vec<Option<NodeId>>,
    names: Vec<Text>,
}

impl Draft {
    pub fn build(&self) -> Built {
        self.try_build(None).expect("every draft can be built")
    }

    /// Its rows have the scores that they have in the whole.
    pub fn build_part(&self, reach: &Reach) -> Built {
        self.try_build(Some(reach)).expect("a reach holds all that it refers to")
    }

    pub(super) fn try_build(&self, reach: Option<&Reach>) -> Result<Built, Refusal> {
        self.load(reach).map_err(|problem| {
            let line = problem.position.map(|(line, _)| line);
            let id = self.nodes.iter().find(|(_, node)| Some(node.line) == line).map(|(id, _)| id.clone());
            invalid(&id.unwrap_or_else(NodeId::root), problem.message)
        })
    }

    fn load(&self, reach: Option<&Reach>) -> Result<Built, Problem> {
        let (head, lines) = (self.head(), self.lines as usize + 1);
        let mut builder = Builder {
            draft: self,
            reach,
            loader: Loader::new(head.file.clone(), head.method.clone())?,
            parts: vec![Part::Nothing; lines],
            ids: vec![None; lines],
            names: vec![Text::default(); lines],
        };
        builder.visit(&NodeId::root(), Part::Nothing, 0, &Text::default())?;
        builder.finish()
    }
}

fn at<T: Clone>(entry: &T, line: u32) -> At<T> {
    At { value: entry.clone(), line, column: 1 }
}

impl Builder<'_> {
    /// `position` counts the effects before it, and `around` names the mode or the item that it is in.
    fn visit(&mut self, id: &NodeId, parent: Part, position: usize, around: &Text) -> Result<bool, Problem> {
        let (node, loader) = (self.draft.node(id), &mut self.loader);
        let line = node.line;
        let part = match (&*node.entry, parent) {
            (Entry::Study(_), _) => Part::Item(Study::ROOT),
            (Entry::Item(entry), Part::Item(item)) => Part::Item(loader.item(item, at(&**entry, line))?),
            (Entry::Function(entry), Part::Item(item)) => {
                Part::Function(item, loader.function(item, at(&**entry, line))?)
            }
            (Entry::Mode(entry), Part::Item(item)) => {
                Part::Mode(loader.mode(item, None, at(&**entry, line))?)
            }
            (Entry::Mode(entry), Part::Function(item, function)) => {
                Part::Mode(loader.mode(item, Some(function), at(&**entry, line))?)
            }
            (Entry::Effect(entry), Part::Mode(mode)) => {
                loader.effect(mode, position, at(&**entry, line))?.map_or(Part::Nothing, Part::Effect)
            }
            (Entry::Cause(entry), Part::Mode(mode)) => Part::Link(loader.cause(mode, at(&**entry, line))?),
            (Entry::Action(entry), Part::Link(link)) => {
                loader.study.links[link].actions.push(action(at(&**entry, line))?);
                Part::Nothing
            }
            _ => unreachable!("a node is checked against its parent"),
        };
        let name = if matches!(parent, Part::Mode(_) | Part::Link(_)) { around } else { node.entry.name() };
        let line = line as usize;
        (self.parts[line], self.ids[line], self.names[line]) = (part, Some(id.clone()), name.clone());
        let (mut effects, reach) = (0, self.reach);
        for child in
            node.children.iter().filter(|child| reach.is_none_or(|reach| reach.nodes.contains(child)))
        {
            effects += usize::from(self.visit(child, part, effects, name)?);
        }
        Ok(matches!(*node.entry, Entry::Effect(_)))
    }

    fn finish(self) -> Result<Built, Problem> {
        let Self { draft, mut loader, parts, ids, names, .. } = self;
        let part =
            |id: &Text| draft.nodes.get(&NodeId::from(id.as_str())).map(|node| parts[node.line as usize]);
        let References { effects, causes, ties } = std::mem::take(&mut loader.references);
        let study = &mut loader.study;
        let broken = || Message::new("edit-reference");
        let resolved = causes.iter().map(|(link, id)| match part(&id.value) {
            Some(Part::Mode(lower)) => Ok((*link, Cause::Mode(lower))),
            Some(Part::Link(first)) if study.links[first].cause != Cause::Unnamed => {
                Ok((*link, study.links[first].cause))
            }
            _ => Err(failed(study, study.links[*link].mode, id, broken())),
        });
        for (link, cause) in resolved.collect::<Result<Vec<_>, _>>()? {
            study.links[link].cause = cause;
        }
        for (mode, position, id) in &effects {
            match part(&id.value) {
                Some(Part::Effect(effect)) if !study.modes[*mode].effects.contains(&effect) => {
                    study.modes[*mode].effects.insert(*position, effect);
                }
                _ => return Err(failed(study, *mode, id, broken())),
            }
        }
        let mut study = loader.finish()?;
        let net = (!ties.is_empty()).then(|| Net::of(&study));
        for ((link, ids), net) in ties.iter().zip(net.iter().cycle()) {
            let mode = study.links[*link].mode;
            let outcome = |id: &Text| {
                let outcome = match part(id)? {
                    Part::Effect(effect) => Outcome::Effect(effect),
                    Part::Mode(higher) => Outcome::Mode(higher),
                    _ => return None,
                };
                net.outcomes(&study, mode).find(|known| *known == outcome)
            };
            let tied: Option<Vec<Outcome>> = ids.value.0.iter().map(outcome).collect();
            study.links[*link].tied =
                tied.ok_or_else(|| failed(&study, mode, ids, Message::new("edit-tie")))?;
        }
        study.line_names = names;
        Ok(Built { study, ids })
    }
}
