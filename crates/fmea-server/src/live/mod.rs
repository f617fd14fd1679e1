//! The studies that are in use, in memory. Each has one task that writes and one that scores, so an
//! edit is acknowledged without waiting for the scores.

mod preview;
mod relay;
pub(crate) mod results;
mod writer;

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

use foldhash::HashMap;
use tokio::sync::{Notify, OnceCell, broadcast, mpsc, oneshot, watch};

use crate::error::{Error, Result};
use crate::store::Store;
use crate::store::changes::{self, Change, Loaded, State};
use crate::store::studies::Listing;
use preview::Step;
pub(crate) use relay::{Notice, listen};
use results::Scored;
pub(crate) use writer::Submission;
use writer::{Job, Writer};

/// Nothing that is guarded here can be left half changed.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

/// The last changes.
type Recent = Arc<Mutex<VecDeque<Arc<Step>>>>;

pub(crate) struct Live {
    lineage: String,
    jobs: mpsc::Sender<Job>,
    pub(crate) state: watch::Receiver<State>,
    pub(crate) scored: watch::Receiver<Option<Arc<Scored>>>,
    pub(crate) notices: broadcast::Sender<Notice>,
    recent: Recent,
    /// A request is waiting for the results.
    hurry: Arc<Notify>,
}

fn closed<T>(_: T) -> Error {
    Error::unavailable("the study is being loaded again")
}

impl Live {
    fn start(hub: &Hub, study: &str, Loaded { state, lineage, saved }: Loaded) -> Self {
        let (jobs, queue) = mpsc::channel(1024);
        let (publish, state) = watch::channel(state);
        let (publish_scored, scored) = watch::channel(None);
        let (recent, hurry) = (Recent::default(), Arc::<Notify>::default());
        let writer = Writer {
            store: hub.store.clone(),
            instance: hub.instance.clone(),
            study: study.to_owned(),
            lineage: lineage.clone(),
            state: publish,
            recent: recent.clone(),
            saved,
            unsaved_bytes: 0,
        };
        tokio::spawn(writer.run(queue));
        tokio::spawn(results::keep_scoring(state.clone(), publish_scored, hurry.clone()));
        Self { lineage, jobs, state, scored, notices: broadcast::channel(256).0, recent, hurry }
    }

    fn is_running(&self) -> bool {
        !self.jobs.is_closed() && self.scored.has_changed().is_ok()
    }

    /// Looks for changes that another instance has made.
    fn wake(&self) {
        // If the queue is full, its next turn looks anyway.
        let _ = self.jobs.try_send(Job::Look);
    }

    /// Returns once the change is on the disk.
    pub(crate) async fn submit(&self, submission: Submission) -> Result<Change> {
        let (answer, answered) = oneshot::channel();
        self.jobs.send(Job::Apply(Box::new(submission), answer)).await.map_err(closed)?;
        answered.await.map_err(closed)?
    }

    /// At this version or a later one.
    pub(crate) async fn state_from(&self, version: i64) -> Result<State> {
        if self.state.borrow().version < version {
            self.wake();
        }
        let mut state = self.state.clone();
        let reached =
            tokio::time::timeout(Duration::from_secs(10), state.wait_for(|state| state.version >= version));
        Ok(reached.await.map_err(closed)?.map_err(closed)?.clone())
    }

    pub(crate) async fn scored_from(&self, version: i64) -> Result<Arc<Scored>> {
        self.state_from(version).await?;
        let mut scored = self.scored.clone();
        let is_reached =
            |scored: &Option<Arc<Scored>>| scored.as_ref().is_some_and(|it| it.state.version >= version);
        if !is_reached(&scored.borrow()) {
            self.hurry.notify_one();
        }
        let reached = scored.wait_for(is_reached).await.map_err(closed)?.clone();
        reached.ok_or_else(|| closed(()))
    }

    /// The changes after a version, if they are all still here.
    pub(crate) fn steps_after(&self, version: i64) -> Option<Vec<Arc<Step>>> {
        let recent = locked(&self.recent);
        let known = usize::try_from(version + 1 - recent.front()?.version).ok()?;
        Some(recent.iter().skip(known).cloned().collect())
    }
}

#[derive(Default)]
struct Slot {
    live: Arc<OnceCell<Arc<Live>>>,
    used: Option<Instant>,
}

pub(crate) struct Hub {
    store: Store,
    /// Tells this instance's own notifications from those of the others.
    instance: String,
    slots: Mutex<HashMap<String, Slot>>,
}

impl Hub {
    pub(crate) fn new(store: Store) -> Self {
        Self { store, instance: crate::stamps::new_id(), slots: Mutex::default() }
    }

    pub(crate) async fn open(&self, study: &Listing) -> Result<Arc<Live>> {
        let cell = {
            let mut slots = locked(&self.slots);
            let slot = slots.entry(study.id.clone()).or_default();
            if slot.live.get().is_some_and(|live| live.lineage != study.lineage || !live.is_running()) {
                slot.live = Arc::default();
            }
            slot.used = Some(Instant::now());
            slot.live.clone()
        };
        let start = || async {
            let loaded = changes::load(&self.store, &study.id).await?;
            Ok::<_, Error>(Arc::new(Live::start(self, &study.id, loaded)))
        };
        cell.get_or_try_init(start).await.cloned()
    }

    fn running(&self, study: &str) -> Option<Arc<Live>> {
        locked(&self.slots).get(study)?.live.get().cloned()
    }

    fn all(&self) -> Vec<Arc<Live>> {
        locked(&self.slots).values().filter_map(|slot| slot.live.get().cloned()).collect()
    }

    /// The results of a study, which does not stay in memory for them.
    pub(crate) async fn glance(&self, study: &Listing) -> Result<Arc<Scored>> {
        if self.running(&study.id).is_some() {
            return self.open(study).await?.scored_from(study.version).await;
        }
        let state = changes::load(&self.store, &study.id).await?.state;
        Ok(Arc::new(tokio::task::spawn_blocking(|| Scored::of(state, None)).await?))
    }

    /// Lets go of the studies that nobody has open, and looks after the others, whose notifications may
    /// have been lost.
    pub(crate) fn tend(&self) {
        const KEPT: Duration = Duration::from_secs(120);
        locked(&self.slots).retain(|_, slot| {
            slot.used.is_some_and(|used| used.elapsed() < KEPT)
                || slot.live.get().is_some_and(|live| Arc::strong_count(live) > 1)
        });
        self.all().iter().for_each(|live| live.wake());
    }
}
