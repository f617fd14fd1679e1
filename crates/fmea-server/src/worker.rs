//! Files are read, and documents set, by another run of this program, which may fail alone. It works in
//! an empty folder, finds its task there, and ends itself when it passes a limit.

use std::process::Stdio;
use std::time::Duration;

use axum::http::StatusCode;
use fmea_locale::{Catalogue, Message};
use serde::{Deserialize, Serialize};
use tokio::sync::Semaphore;

use crate::error::{Error, Result};

pub const TASK: &str = "task.json";
/// What a command that fails leaves: a `Complaint`.
pub const COMPLAINT: &str = "complaint.json";
/// What an import leaves: a `Preview`, and the tree of the study if it could be read.
pub const PREVIEW: &str = "preview.json";
pub const TREE: &str = "tree.json";
pub const OUT_OF_MEMORY: u8 = 71;
pub const OUT_OF_TIME: u8 = 72;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Limits {
    pub seconds: u32,
    pub megabytes: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Task {
    /// A command of the program, with its arguments.
    pub arguments: Vec<String>,
    pub limits: Limits,
    /// What a document says of its revision: in full under the title, and in short on every page.
    pub stamp: Option<(String, String)>,
}

#[derive(Serialize, Deserialize, schemars::JsonSchema)]
pub struct Complaint {
    pub message: String,
    pub hint: Option<String>,
}

impl Complaint {
    pub(crate) fn error(self, field: &str) -> Error {
        let message = Message::new("api-worded").with("message", self.message);
        Error::invalid(field, message.with("hint", self.hint.unwrap_or_default()))
    }
}

pub(crate) struct Job {
    pub(crate) arguments: Vec<String>,
    pub(crate) files: Vec<(&'static str, Vec<u8>)>,
    pub(crate) stamp: Option<(String, String)>,
}

impl Job {
    pub(crate) fn new(arguments: &[&str]) -> Self {
        Self {
            arguments: arguments.iter().map(|it| (*it).to_owned()).collect(),
            files: Vec::new(),
            stamp: None,
        }
    }

    /// A value that is joined to its flag cannot be taken for another flag.
    pub(crate) fn flag(&mut self, name: &str, values: impl IntoIterator<Item = impl std::fmt::Display>) {
        self.arguments.extend(values.into_iter().map(|value| format!("--{name}={value}")));
    }
}

/// The folder of a job that is done.
pub(crate) struct Done(tempfile::TempDir);

impl Done {
    pub(crate) async fn file(&self, name: &str) -> Result<Option<Vec<u8>>> {
        match tokio::fs::read(self.0.path().join(name)).await {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(None),
            bytes => Ok(Some(bytes?)),
        }
    }

    /// The file, or else why there is none. `field` is what the request has to change then.
    pub(crate) async fn result(&self, name: &str, field: &str) -> Result<Vec<u8>> {
        match self.file(COMPLAINT).await? {
            Some(complaint) => Err(serde_json::from_slice::<Complaint>(&complaint)?.error(field)),
            None => {
                self.file(name).await?.ok_or_else(|| Error::internal(format!("the worker left no {name}")))
            }
        }
    }
}

pub(crate) struct Pool {
    limits: Limits,
    turns: Semaphore,
}

impl Pool {
    pub(crate) fn new(limits: Limits) -> Self {
        Self { limits, turns: Semaphore::new(2) }
    }

    pub(crate) async fn run(&self, job: Job, words: &Catalogue) -> Result<Done> {
        let (limits, time) = (self.limits, Duration::from_secs(self.limits.seconds.into()));
        let _turn = tokio::time::timeout(2 * time, self.turns.acquire()).await;
        let _turn = _turn.map_err(|_| Error::new(StatusCode::SERVICE_UNAVAILABLE, "busy"))?;
        let folder = tempfile::Builder::new().prefix("fmea-").tempdir()?;
        let task = serde_json::to_vec(&Task { arguments: job.arguments, limits, stamp: job.stamp })?;
        for (name, bytes) in job.files.into_iter().chain([(TASK, task)]) {
            tokio::fs::write(folder.path().join(name), bytes).await?;
        }
        // On Linux, this is the running program even after an upgrade has replaced its file.
        let program =
            if cfg!(target_os = "linux") { "/proc/self/exe".into() } else { std::env::current_exe()? };
        let mut command = tokio::process::Command::new(program);
        command
            .args(["worker", "--lang", words.language().code()])
            .current_dir(folder.path())
            .kill_on_drop(true);
        command.env_remove("FMEA_DATABASE").stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        let mut child = command.spawn()?;
        let status =
            tokio::time::timeout(time + Duration::from_secs(2), child.wait()).await.ok().transpose()?;
        let code = match status.map_or(Some(OUT_OF_TIME.into()), |status| status.code()) {
            Some(0) => return Ok(Done(folder)),
            Some(code) if code == i32::from(OUT_OF_TIME) => "too-slow",
            Some(code) if code == i32::from(OUT_OF_MEMORY) => "too-heavy",
            _ => "worker-failed",
        };
        tracing::warn!(code, ?status, "a worker did not finish");
        let error = Error::new(StatusCode::UNPROCESSABLE_ENTITY, code);
        Err(error.with("seconds", limits.seconds).with("megabytes", limits.megabytes))
    }
}
