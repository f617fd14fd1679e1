//! The live stream of a study.

use std::sync::Arc;
use std::time::Duration;

use fmea_model::NodeId;
use futures_util::StreamExt;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::json;
use tokio::sync::{broadcast, watch};
use tokio::time::{Instant, Interval, interval_at};

use crate::error::{Error, Result};
use crate::http::{Call, Events, Json, Query, StudyMember, Viewer, checked, event};
use crate::live::results::Scored;
use crate::live::{Live, Notice};
use crate::store::changes::{self, State};

/// Keeps proxies from closing the stream, and is how often the access is checked unasked.
const HEARTBEAT: Duration = Duration::from_secs(15);
/// Further behind than this, opening the study again is quicker.
const MOST_MISSED: i64 = 5000;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Since {
    /// The version of the content that the client has. By default, the newest.
    since: Option<u32>,
    /// The version of its results. Without one, it is sent them whole.
    results: Option<u32>,
    /// The lineage that those versions belong to.
    lineage: Option<String>,
}

struct Listener {
    call: Call,
    study: String,
    live: Arc<Live>,
    state: watch::Receiver<State>,
    scored: watch::Receiver<Option<Arc<Scored>>>,
    notices: broadcast::Receiver<Notice>,
    is_stopping: watch::Receiver<bool>,
    heartbeat: Interval,
    /// What the client has.
    version: i64,
    serial: Option<u64>,
}

pub(super) async fn stream(caller: Viewer, Query(given): Query<Since>) -> Result<Events> {
    let live = caller.live().await?;
    let (notices, scored) = (live.notices.subscribe(), live.scored_from(caller.study.version).await?);
    let version = given.since.map_or(scored.state.version, i64::from);
    let is_of_another = given.lineage.is_some_and(|lineage| lineage != caller.study.lineage);
    if is_of_another || !(0..=MOST_MISSED).contains(&(scored.state.version - version)) {
        return Ok(Events(futures_util::stream::iter([event("reset", &json!({}))]).boxed()));
    }
    let mut listener = Listener {
        call: Call::clone(&caller),
        study: caller.study.id.clone(),
        state: live.state.clone(),
        scored: live.scored.clone(),
        live,
        notices,
        is_stopping: caller.app.is_stopping.clone(),
        heartbeat: interval_at(Instant::now() + HEARTBEAT, HEARTBEAT),
        version,
        serial: given.results.and_then(|version| scored.serial_of(version.into())),
    };
    drop(scored);
    let first = listener.news().await? + &event("ready", &json!({ "version": listener.version }));
    let rest = futures_util::stream::unfold(listener, |mut listener| async {
        Some((listener.next().await?, listener))
    });
    Ok(Events(futures_util::stream::iter([first]).chain(rest).boxed()))
}

impl Listener {
    /// The changes that the client lacks, and then the results, which are never ahead of them.
    async fn news(&mut self) -> Result<String> {
        let scored = self.scored.borrow_and_update().clone();
        let (newest, mut text) = (self.state.borrow_and_update().version, String::new());
        if newest > self.version {
            let settled = scored.as_ref().map_or(0, |scored| scored.state.version);
            if let Some(steps) = self.live.steps_after(self.version) {
                for step in steps {
                    self.version = step.version;
                    text.push_str(&step.event);
                    text.push_str(if step.version > settled { step.preview(self.call.words) } else { "" });
                }
            } else {
                for change in changes::after(&mut self.call.read().await?, &self.study, self.version).await? {
                    self.version = change.version;
                    text.push_str(&event("change", &change));
                }
            }
        }
        if let Some(scored) = scored.filter(|scored| Some(scored.serial) != self.serial) {
            let (since, words) = (self.serial.replace(scored.serial), self.call.words);
            text.push_str(&match since {
                Some(_) => scored.event(since, words),
                None => tokio::task::spawn_blocking(move || scored.event(None, words)).await?,
            });
        }
        Ok(text)
    }

    /// Ends the stream on any failure. The client connects again, and is told why if it may not.
    async fn next(&mut self) -> Option<String> {
        loop {
            let word = tokio::select! {
                biased;
                _ = self.is_stopping.wait_for(|is_stopping| *is_stopping) => return None,
                notice = self.notices.recv() => match notice {
                    Ok(Notice::Presence(cursor)) => return Some(event("presence", &cursor)),
                    _ => Some("refresh"),
                },
                _ = self.heartbeat.tick() => Some("heartbeat"),
                changed = self.state.changed() => changed.map(|()| None).ok()?,
                changed = self.scored.changed() => changed.map(|()| None).ok()?,
            };
            let text = match word {
                Some(word) => {
                    StudyMember::of(self.call.clone()).await.map(|_| event(word, &json!({}))).ok()?
                }
                None => self.news().await.ok()?,
            };
            if !text.is_empty() {
                return Some(text);
            }
        }
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Cursor {
    /// Tells one user's windows apart.
    client: String,
    node: Option<NodeId>,
    field: Option<String>,
    /// The window is being closed.
    #[serde(default)]
    is_leaving: bool,
}

pub(super) async fn presence(caller: Viewer, Json(cursor): Json<Cursor>) -> Result {
    if cursor.node.as_ref().is_some_and(|node| !node.is_well_formed()) {
        return Err(Error::not_found("node"));
    }
    let cursor = json!({
        "client": checked("client", &cursor.client, 40)?,
        "user_id": caller.user.id,
        "user_name": caller.user.name,
        "node": cursor.node,
        "field": cursor.field.as_deref().map(|field| checked("field", field, 200)).transpose()?,
        "is_leaving": cursor.is_leaving,
    });
    caller.app.hub.announce(Some(&caller.study.id), Notice::Presence(cursor)).await;
    Ok(())
}
