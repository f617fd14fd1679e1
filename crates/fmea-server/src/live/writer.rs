//! Applies the batches of one study. Those that wait together share a transaction, and so one write to
//! the disk. The state in memory moves on only after the commit.

use std::sync::Arc;

use fmea_model::draft::{Draft, Edit, Strictness};
use fmea_model::{Kind, NodeId};
use serde_json::{Value, json};
use tokio::sync::{mpsc, oneshot, watch};

use super::preview::Step;
use super::relay::Envelope;
use super::{Recent, closed, locked};
use crate::error::{Error, Result};
use crate::stamps;
use crate::store::accounts::Account;
use crate::store::changes::{self, Change, State};
use crate::store::studies::{self, Head};
use crate::store::{Db, Store};

const BATCHES_AT_ONCE: usize = 100;
const RECENT_CHANGES: usize = 256;
/// How far the log may run ahead of the snapshot.
const UNSAVED_CHANGES: i64 = 1000;
const UNSAVED_BYTES: usize = 4 << 20;

pub(crate) struct Submission {
    pub(crate) user: Account,
    pub(crate) batch: String,
    pub(crate) digest: String,
    pub(crate) edits: Vec<Edit>,
    pub(crate) undoes: Option<i64>,
}

pub(super) enum Job {
    Apply(Box<Submission>, oneshot::Sender<Result<Change>>),
    Look,
}

pub(super) struct Writer {
    pub(super) store: Store,
    pub(super) instance: String,
    pub(super) study: String,
    /// Empty once the study has been replaced.
    pub(super) lineage: String,
    pub(super) state: watch::Sender<State>,
    pub(super) recent: Recent,
    /// The version of the snapshot.
    pub(super) saved: i64,
    pub(super) unsaved_bytes: usize,
}

/// The work of one transaction.
struct Turn {
    study: String,
    state: State,
    is_archived: bool,
    /// Changes with the ids of these batches: from earlier turns, and then the new ones.
    changes: Vec<Change>,
    touches: Vec<Value>,
    steps: Vec<Arc<Step>>,
}

impl Writer {
    pub(super) async fn run(mut self, mut queue: mpsc::Receiver<Job>) {
        let mut jobs = Vec::new();
        while !self.lineage.is_empty() && queue.recv_many(&mut jobs, BATCHES_AT_ONCE).await > 0 {
            let work = jobs.drain(..).filter_map(|job| match job {
                Job::Apply(submission, answer) => Some((*submission, answer)),
                Job::Look => None,
            });
            let (submissions, answers): (Vec<_>, Vec<_>) = work.unzip();
            if submissions.is_empty() {
                // A failure is logged, and the next look makes up for it.
                let _ = self.look().await;
                continue;
            }
            let outcomes =
                self.write(submissions).await.unwrap_or_else(|error| vec![Err(error); answers.len()]);
            answers.into_iter().zip(outcomes).for_each(|(answer, outcome)| _ = answer.send(outcome));
            self.save_if_due();
        }
    }

    async fn look(&mut self) -> Result {
        let mut db = self.store.read().await?;
        let head = studies::head(&mut db, &self.study).await?;
        self.catch_up(&mut db, head).await.map(drop)
    }

    async fn catch_up(&mut self, db: &mut Db, head: Option<Head>) -> Result<Head> {
        let mut state = self.state.borrow().clone();
        let Some(head) = head.filter(|head| head.lineage == self.lineage && head.version >= state.version)
        else {
            self.lineage.clear();
            return Err(closed(()));
        };
        if head.version > state.version {
            let mut steps = Vec::new();
            for change in changes::after(db, &self.study, state.version).await? {
                let draft = changes::replay(&state.draft, &change)?;
                steps.push(Step::new(&change, [state.draft, draft.clone()]));
                state = State { version: change.version, draft };
            }
            self.publish(state, steps);
        }
        Ok(head)
    }

    fn publish(&mut self, state: State, steps: Vec<Arc<Step>>) {
        self.unsaved_bytes += steps.iter().map(|step| step.event.len()).sum::<usize>();
        let mut recent = locked(&self.recent);
        recent.extend(steps);
        let excess = recent.len().saturating_sub(RECENT_CHANGES);
        recent.drain(..excess);
        self.state.send_replace(state);
    }

    async fn write(&mut self, submissions: Vec<Submission>) -> Result<Vec<Result<Change>>> {
        let mut db = self.store.write().await?;
        let head = studies::lock(&mut db, &self.study).await?;
        let is_archived = self.catch_up(&mut db, head).await?.is_archived;
        let ids: Vec<&str> = submissions.iter().map(|submission| &*submission.batch).collect();
        let changes = changes::of_batches(&mut db, &self.study, &ids).await?;
        let (known, state) = (changes.len(), self.state.borrow().clone());
        let mut turn = Turn {
            study: self.study.clone(),
            state,
            is_archived,
            changes,
            touches: Vec::new(),
            steps: Vec::new(),
        };
        let outcomes =
            tokio::task::block_in_place(|| submissions.into_iter().map(|next| turn.take(next)).collect());
        let new = &turn.changes[known..];
        let Some(last) = new.last() else { return Ok(outcomes) };
        let row = |change: &Change| {
            let Change { version, batch, digest, user_id, made, undoes, edits, .. } = change;
            Ok(json!([
                self.study,
                version,
                batch,
                digest,
                user_id,
                made,
                undoes,
                serde_json::to_string(edits)?
            ]))
        };
        let rows = new.iter().map(row).collect::<Result<_>>()?;
        db.insert("changes (study, version, batch, digest, user_id, made, undoes, edits)", rows).await?;
        db.insert("touches (study, node, version, edit)", turn.touches).await?;
        let sql = "UPDATE studies SET version = $2, title = $3, changed = $4 WHERE id = $1";
        db.run(sql, &[&self.study, &last.version, &studies::title_of(&turn.state.draft), &last.made]).await?;
        let envelope =
            Envelope { instance: self.instance.clone(), study: Some(self.study.clone()), notice: None };
        self.store.notify(&mut db, &serde_json::to_string(&envelope)?).await?;
        db.commit().await?;
        self.publish(turn.state, turn.steps);
        Ok(outcomes)
    }

    /// A snapshot that fails costs nothing but time at the next load.
    fn save_if_due(&mut self) {
        let state = self.state.borrow().clone();
        if state.version - self.saved >= UNSAVED_CHANGES || self.unsaved_bytes >= UNSAVED_BYTES {
            (self.saved, self.unsaved_bytes) = (state.version, 0);
            let (store, study, lineage) = (self.store.clone(), self.study.clone(), self.lineage.clone());
            tokio::spawn(async move { changes::save_snapshot(&store, &study, &lineage, state).await });
        }
    }
}

impl Turn {
    fn take(&mut self, Submission { user, batch, digest, edits, undoes }: Submission) -> Result<Change> {
        if let Some(known) = self.changes.iter().find(|known| known.batch == batch) {
            let is_retry = (&known.user_id, &known.digest) == (&user.id, &digest);
            return if is_retry { Ok(known.clone()) } else { Err(Error::conflict("batch-reused").on("id")) };
        } else if self.is_archived {
            return Err(Error::conflict("archived"));
        }
        let strictness = if undoes.is_some() { Strictness::Restored } else { Strictness::Entered };
        let (draft, edits) = self.state.draft.apply(edits, strictness)?;
        let version = self.state.version + i64::from(!edits.is_empty());
        let change = Change {
            version,
            batch,
            user_id: user.id,
            user_name: user.name,
            made: stamps::now(),
            undoes,
            edits,
            digest,
        };
        if !change.edits.is_empty() {
            for (index, edit) in change.edits.iter().enumerate() {
                let nodes = concerned(edit, [&draft, &self.state.draft]);
                self.touches.extend(nodes.into_iter().map(|node| json!([self.study, node, version, index])));
            }
            self.steps.push(Step::new(&change, [self.state.draft.clone(), draft.clone()]));
            self.state = State { version, draft };
            self.changes.push(change.clone());
        }
        Ok(change)
    }
}

/// The nodes in whose history an edit stands. What happens to an effect happens to its mode, and what
/// happens to an action, to its row.
fn concerned<'a>(edit: &'a Edit, drafts: [&'a Draft; 2]) -> Vec<&'a NodeId> {
    let mut nodes = edit.nodes();
    let is_part = |draft: &&Draft| matches!(draft.kind(edit.node()), Some(Kind::Effect | Kind::Action));
    nodes.extend(drafts.into_iter().filter(is_part).filter_map(|draft| draft.ancestry(edit.node()).nth(1)));
    nodes.dedup();
    nodes
}
