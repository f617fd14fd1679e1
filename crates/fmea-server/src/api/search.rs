//! Questions across all the studies that a user may see.

use std::sync::Arc;

use fmea_model::words;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::http::{Json, Query, User, checked};
use crate::knowledge::{Digest, OpenAction, Phrase, Question, Topic};
use crate::store::studies::{self, Listing};

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Found{T}")]
pub(super) struct Found<T> {
    study: String,
    title: String,
    #[serde(flatten)]
    entry: T,
}

impl<T: Clone> Found<T> {
    fn new(study: &Listing, entry: &T) -> Self {
        Self { study: study.id.clone(), title: study.title.clone(), entry: entry.clone() }
    }
}

async fn digests(
    call: &User,
    is_archived: bool,
    except: Option<&str>,
) -> Result<Vec<(Listing, Arc<Digest>)>> {
    let (studies, mut digests) =
        (studies::list(&mut call.read().await?, &call.user, is_archived).await?, Vec::new());
    for study in studies.into_iter().filter(|study| Some(&*study.id) != except) {
        let digest = call.app.knowledge.digest(&call.app.hub, &study).await?;
        digests.push((study, digest));
    }
    Ok(digests)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Whose {
    /// Only those whose owner is, or lists, the caller's name or login.
    #[serde(default)]
    mine: bool,
}

/// The earliest first. Archived studies have none.
pub(super) async fn actions(call: User, Query(whose): Query<Whose>) -> Result<Json<Vec<Found<OpenAction>>>> {
    // "Petrova Anna" is "Anna Petrova".
    let key = |name: &str| {
        let mut words: Vec<String> = words::fold(name).split(' ').map(str::to_owned).collect();
        words.sort();
        words
    };
    let names = [key(&call.user.name), key(&call.user.login)];
    let is_wanted = |action: &&OpenAction| {
        let mut owners = action.owner.split([',', ';', '/', '&', '\n']).chain([&*action.owner]);
        !whose.mine || owners.any(|owner| !owner.trim().is_empty() && names.contains(&key(owner)))
    };
    let mut found = Vec::new();
    for (study, digest) in digests(&call, false, None).await? {
        found.extend(digest.actions.iter().filter(is_wanted).map(|action| Found::new(&study, action)));
    }
    found.sort_by(|a, b| {
        (a.entry.date.is_none(), &a.entry.date).cmp(&(b.entry.date.is_none(), &b.entry.date))
    });
    Ok(Json(found))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Search {
    /// Words that all have to be there, in any case and with any ending. The start of a word will do.
    q: String,
    topic: Option<Topic>,
    /// The id of a study to leave out.
    except: Option<String>,
    /// 50 if left out.
    limit: Option<std::num::NonZeroU8>,
}

/// The closest first. Archived studies are searched too, since that is where old knowledge is.
pub(super) async fn search(call: User, Query(search): Query<Search>) -> Result<Json<Vec<Found<Phrase>>>> {
    let question = Question::new(checked("q", &search.q, 200)?);
    let mut all = digests(&call, false, search.except.as_deref()).await?;
    all.extend(digests(&call, true, search.except.as_deref()).await?);
    let find = move || {
        let mut hits = Vec::new();
        for (study, digest) in &all {
            let of_topic =
                digest.phrases.iter().filter(|phrase| search.topic.is_none_or(|topic| topic == phrase.topic));
            hits.extend(of_topic.filter_map(|phrase| Some((question.distance(phrase)?, study, phrase))));
        }
        hits.sort_by_key(|(distance, _, phrase)| {
            (*distance, std::cmp::Reverse(phrase.count), phrase.text.len())
        });
        let first = hits.into_iter().take(search.limit.map_or(50, u8::from).into());
        first.map(|(_, study, phrase)| Found::new(study, phrase)).collect()
    };
    Ok(Json(tokio::task::spawn_blocking(find).await?))
}
