//! What all studies hold that is asked across them. It is derived in memory when first needed, and again
//! when a study has changed, so it can never be out of step with the store.

use std::sync::{Arc, LazyLock, Mutex};

use fmea_analysis::ActionPlan;
use fmea_model::{Cause, NodeId, Text, words};
use foldhash::HashMap;
use rust_stemmers::{Algorithm, Stemmer};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::live::results::Scored;
use crate::live::{Hub, locked};
use crate::store::studies::Listing;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Topic {
    Mode,
    Effect,
    Cause,
    Prevention,
    Detection,
}

/// A text of a study, at the first place where it stands.
#[derive(Clone, Serialize, JsonSchema)]
pub(crate) struct Phrase {
    pub(crate) topic: Topic,
    pub(crate) text: Text,
    node: NodeId,
    item: Text,
    mode: Text,
    /// How often the study has it.
    pub(crate) count: usize,
    /// Each word and its stem, each after a space.
    #[serde(skip)]
    index: Arc<str>,
}

#[derive(Clone, Serialize, JsonSchema)]
pub(crate) struct OpenAction {
    /// The action itself, and the worst of the rows that it answers.
    node: NodeId,
    row: NodeId,
    action: String,
    pub(crate) owner: Text,
    due: Text,
    /// The date in `due`, if one can be read there.
    pub(crate) date: Option<String>,
    is_overdue: bool,
    status: &'static str,
    item: String,
    mode: Text,
    cause: String,
}

pub(crate) struct Digest {
    lineage: String,
    version: i64,
    today: jiff::civil::Date,
    pub(crate) phrases: Vec<Phrase>,
    pub(crate) actions: Vec<OpenAction>,
}

#[derive(Default)]
pub(crate) struct Knowledge(Mutex<HashMap<String, Arc<Digest>>>);

impl Knowledge {
    pub(crate) async fn digest(&self, hub: &Hub, study: &Listing) -> Result<Arc<Digest>> {
        let old = locked(&self.0).get(&study.id).cloned();
        let holds = |old: &&Arc<Digest>| {
            old.lineage == study.lineage
                && old.version >= study.version
                && old.today == crate::stamps::today()
        };
        if let Some(old) = old.as_ref().filter(holds) {
            return Ok(old.clone());
        }
        let (scored, lineage) = (hub.glance(study).await?, study.lineage.clone());
        let digest = move || Digest {
            lineage,
            version: scored.state.version,
            today: scored.today,
            phrases: phrases(&scored, old.as_deref()),
            actions: open_actions(&scored),
        };
        let digest = Arc::new(tokio::task::spawn_blocking(digest).await?);
        locked(&self.0).insert(study.id.clone(), digest.clone());
        Ok(digest)
    }
}

fn phrases(scored: &Scored, old: Option<&Digest>) -> Vec<Phrase> {
    let study = &scored.built.study;
    let known: HashMap<&Text, &Arc<str>> =
        old.iter().flat_map(|old| &old.phrases).map(|it| (&it.text, &it.index)).collect();
    let (mut phrases, mut positions) = (Vec::<Phrase>::new(), HashMap::default());
    for mode in study.outline().map(|id| &study.modes[id]) {
        let effects =
            mode.effects.iter().map(|id| &study.effects[*id]).map(|it| (Topic::Effect, &it.name, &it.uid));
        let of_rows = mode.links.iter().map(|id| &study.links[*id]).flat_map(|link| {
            let cause = if let Cause::Root(id) = link.cause {
                Some((Topic::Cause, &study.causes[id].name))
            } else {
                None
            };
            let controls =
                [(Topic::Prevention, &link.prevention), (Topic::Detection, &link.detection_control)];
            cause.into_iter().chain(controls).map(|(topic, text)| (topic, text, &link.uid))
        });
        let all = [(Topic::Mode, &mode.name, &mode.uid)].into_iter().chain(effects).chain(of_rows);
        for (topic, text, uid) in all.filter(|(_, text, _)| !words::says_nothing(text)) {
            let position = *positions.entry((topic, text)).or_insert_with(|| {
                phrases.push(Phrase {
                    topic,
                    text: text.clone(),
                    node: uid.node(),
                    item: study.items[mode.item].name.clone(),
                    mode: mode.name.clone(),
                    count: 0,
                    index: known.get(text).map_or_else(|| index(text).into(), |index| Arc::clone(index)),
                });
                phrases.len() - 1
            });
            phrases[position].count += 1;
        }
    }
    phrases
}

fn open_actions(scored: &Scored) -> Vec<OpenAction> {
    let study = &scored.built.study;
    let plan = ActionPlan::of(study, &scored.analysis, scored.today);
    let pending = plan.actions.iter().filter(|planned| planned.action.status.is_pending());
    let open = pending.map(|planned| {
        let (action, link) = (planned.action, &study.links[planned.rows[0].0.link]);
        OpenAction {
            node: action.uid.node(),
            row: link.uid.node(),
            action: action.name().to_owned(),
            owner: action.owner.clone(),
            due: action.due.clone(),
            date: planned.due.map(|date| date.to_string()),
            is_overdue: planned.is_overdue,
            status: action.status.into(),
            item: study.item_name(link.mode).to_owned(),
            mode: study.modes[link.mode].name.clone(),
            cause: study.cause_name(link.cause).to_owned(),
        }
    });
    open.collect()
}

/// Ukrainian goes by the Russian rules, which take off most of its endings too.
fn stem(word: &str) -> String {
    static STEMMERS: LazyLock<[Stemmer; 2]> =
        LazyLock::new(|| [Algorithm::Russian, Algorithm::English].map(Stemmer::create));
    if word.is_ascii() {
        return STEMMERS[1].stem(word).into_owned();
    }
    let stem = STEMMERS[0].stem(&word.replace(['і', 'ї'], "и")).into_owned();
    // A vowel comes and goes before the last consonant: утечка and утечек, узел and узла.
    let letters: Vec<char> = stem.chars().collect();
    match letters[..] {
        [ref start @ .., 'е' | 'о' | 'ь', last @ ('к' | 'ц' | 'н' | 'л')] if start.len() > 1 => {
            start.iter().chain([&last]).collect()
        }
        _ => stem,
    }
}

fn index(text: &str) -> String {
    words::fold(text).split(' ').map(|word| format!(" {word} {}", stem(word))).collect::<String>() + " "
}

/// The words of a search.
pub(crate) struct Question(Vec<[String; 2]>);

impl Question {
    pub(crate) fn new(text: &str) -> Self {
        const SMALL_WORDS: &str =
            "a an the of in on at to by for and в во на по из от до с со у и к о об при для з із і та";
        let folded = words::fold(text);
        let all: Vec<&str> = folded.split_whitespace().collect();
        let telling: Vec<&str> =
            all.iter().copied().filter(|word| SMALL_WORDS.split(' ').all(|small| small != *word)).collect();
        Self(
            if telling.is_empty() { all } else { telling }
                .into_iter()
                .map(|word| [format!(" {} ", stem(word)), format!(" {word}")])
                .collect(),
        )
    }

    /// Every word has to be there, in any form or as the start of a longer one. Returns how many are
    /// there only as a start.
    pub(crate) fn distance(&self, phrase: &Phrase) -> Option<usize> {
        let of_word = |forms: &[String; 2]| forms.iter().position(|form| phrase.index.contains(form));
        self.0.iter().map(of_word).sum::<Option<usize>>().filter(|_| !self.0.is_empty())
    }
}
