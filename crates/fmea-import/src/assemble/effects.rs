//! The effects of a line, with their severities.

use fmea_model::{Effect, EffectId, Field, ModeId, Outcome, Rating, Study, Text};
use foldhash::HashMap;

use super::line::{self, Line};
use crate::cell;
use crate::layout::Table;

/// An effect's name, and its local effect, next effect and higher function.
type Texts = [Text; 4];

pub(super) struct Effects {
    /// An effect to the left of the modes is a group above them, so a blank repeats it for a new mode too.
    spans_modes: bool,
    known: HashMap<(ModeId, Texts), Vec<EffectId>>,
    /// The effects of the last line that had any, and its mode.
    above: Option<(ModeId, Vec<EffectId>)>,
    last_rated: Option<EffectId>,
}

fn texts_of(effect: &Effect) -> Texts {
    [&effect.name, &effect.local, &effect.next, &effect.function].map(Text::clone)
}

impl Effects {
    pub(super) fn new(table: &Table) -> Self {
        let index = |field| table.column(field).map(|column| column.index);
        let spans_modes =
            index(Field::Effect).zip(index(Field::Mode)).is_some_and(|(effect, mode)| effect < mode);
        Self { spans_modes, known: HashMap::default(), above: None, last_rated: None }
    }

    pub(super) fn last_rated(&self) -> Option<EffectId> {
        self.last_rated
    }

    pub(super) fn read(&mut self, study: &mut Study, mode: ModeId, line: &Line<'_>) -> Vec<Outcome> {
        let mut found = written(line);
        let is_unnamed = found.iter().all(|(texts, _)| texts[..3].iter().all(|text| text.is_empty()));
        if let Some((above_mode, above)) =
            self.above.as_ref().filter(|_| is_unnamed && line.get(Field::Effect).is_none())
        {
            let is_same_mode = *above_mode == mode;
            let is_same_group =
                is_same_mode || self.spans_modes && study.modes[*above_mode].item == study.modes[mode].item;
            let own_rating = found.first().and_then(|(_, rating)| rating.clone());
            if is_same_group && found.len() <= 1 && (own_rating.is_some() || !is_same_mode) {
                let repeat = |id: &EffectId| {
                    (
                        texts_of(&study.effects[*id]),
                        own_rating.clone().or(study.effects[*id].severity.clone()),
                    )
                };
                found = above.iter().map(repeat).collect();
            }
        }
        let effects: Vec<EffectId> =
            found.into_iter().map(|(texts, rating)| self.effect(study, mode, texts, rating, line)).collect();
        self.last_rated = effects
            .iter()
            .copied()
            .rfind(|effect| study.effects[*effect].severity.is_some())
            .or(self.last_rated);
        let tied = effects.iter().copied().map(Outcome::Effect).collect();
        if !effects.is_empty() {
            self.above = Some((mode, effects));
        }
        tied
    }

    fn effect(
        &mut self,
        study: &mut Study,
        mode: ModeId,
        texts: Texts,
        severity: Option<Rating>,
        line: &Line<'_>,
    ) -> EffectId {
        /// More ratings than any scale has are unreadable ones, which need not be shared.
        const MOST_COMPARED: usize = 100;
        let same_text = self.known.entry((mode, texts.clone())).or_default();
        let is_same = |id: &&EffectId| study.effects[**id].severity == severity;
        if let Some(id) = same_text.iter().rev().take(MOST_COMPARED).find(is_same) {
            return *id;
        }
        let [name, local, next, function] = texts;
        let origin = line.origin(&[Field::Severity, Field::Effect]);
        let id = study
            .add_effect(mode, Effect { name, local, next, function, severity, origin, ..Effect::default() });
        same_text.push(id);
        id
    }
}

/// One effect per column of effects, or per line where the severity cell has several.
fn written(line: &Line<'_>) -> Vec<(Texts, Option<Rating>)> {
    let severity = line.get(Field::Severity).map(|cell| &cell.value);
    let mut names: Vec<Text> =
        line.all(Field::Effect).map(|cell| cell.value.text()).filter(|name| !name.is_empty()).collect();
    let mut ratings = vec![severity.and_then(cell::rating); names.len().max(1)];
    if let Some(lines) = severity.and_then(cell::rating_lines).filter(|lines| lines.len() <= 100) {
        let split = line
            .get(Field::Effect)
            .filter(|_| names.len() == 1)
            .and_then(|cell| line::entries(&cell.value, lines.len()));
        ratings = lines.iter().map(cell::rating).collect();
        if let Some(parts) = split {
            names = parts.iter().map(|part| part.text()).collect();
        } else if names.len() != ratings.len() {
            // With no way to pair them, the text stays whole and the other ratings stand unnamed.
            names = vec![names.iter().map(Text::as_str).collect::<Vec<_>>().join("\n").into()];
        }
    }
    names.resize(ratings.len(), Text::default());
    let mut levels =
        Some([Field::LocalEffect, Field::NextEffect, Field::HigherFunction].map(|field| line.text(field)));
    let effects = names.into_iter().zip(ratings).map(|(name, rating)| {
        let [local, next, function] = levels.take().unwrap_or_default();
        ([name, local, next, function], rating)
    });
    effects.filter(|(texts, rating)| rating.is_some() || texts.iter().any(|text| !text.is_empty())).collect()
}
