//! Passes news to the streams of this instance, and through LISTEN and NOTIFY to those of the others.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use sqlx::postgres::PgListener;

use super::Hub;
use crate::App;
use crate::store::CHANNEL;

/// News of a study other than its changes. It is not stored.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Notice {
    /// The comments, the revisions, the members or the accounts have to be read again.
    Refresh,
    Presence(Value),
}

/// With no notice, it tells of a change. With no study, it is for them all.
#[derive(Serialize, Deserialize)]
pub(super) struct Envelope {
    pub(super) instance: String,
    pub(super) study: Option<String>,
    pub(super) notice: Option<Notice>,
}

impl Hub {
    fn deliver(&self, envelope: &Envelope) {
        let lives =
            envelope.study.as_ref().map_or_else(|| self.all(), |id| self.running(id).into_iter().collect());
        for live in lives {
            match &envelope.notice {
                Some(notice) => _ = live.notices.send(notice.clone()),
                None => live.wake(),
            }
        }
    }

    /// What it tells of is already stored, so a failure here is not the request's.
    pub(crate) async fn announce(&self, study: Option<&str>, notice: Notice) {
        let envelope = Envelope {
            instance: self.instance.clone(),
            study: study.map(str::to_owned),
            notice: Some(notice),
        };
        self.deliver(&envelope);
        if self.store.is_shared()
            && let (Ok(mut db), Ok(payload)) = (self.store.read().await, serde_json::to_string(&envelope))
        {
            let _ = self.store.notify(&mut db, &payload).await;
        }
    }

    async fn receive(&self, url: &str) -> sqlx::Result<()> {
        let mut listener = PgListener::connect(url).await?;
        listener.listen(CHANNEL).await?;
        // Anything may have happened while nobody listened.
        for notice in [None, Some(Notice::Refresh)] {
            self.deliver(&Envelope { instance: String::new(), study: None, notice });
        }
        while let Some(notification) = listener.try_recv().await? {
            let envelope = serde_json::from_str::<Envelope>(notification.payload()).ok();
            envelope
                .filter(|envelope| envelope.instance != self.instance)
                .inspect(|envelope| self.deliver(envelope));
        }
        Ok(())
    }
}

pub(crate) async fn listen(app: Arc<App>, url: String) {
    loop {
        if let Err(error) = app.hub.receive(&url).await {
            tracing::warn!(%error, "no notifications from PostgreSQL");
        }
        tokio::time::sleep(Duration::from_millis(500)).await;
    }
}
