//! The log of a study's changes, and the snapshot that spares reading all of it.

use fmea_model::draft::{Draft, Edit, Strictness, Tree};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::connection::{Parameter, slots};
use super::{Db, Store};
use crate::error::{Error, Result};

/// A batch of edits that was applied.
#[derive(Clone, Serialize, JsonSchema)]
pub(crate) struct Change {
    /// The version of the study after it.
    pub(crate) version: i64,
    /// The id that its sender gave it.
    pub(crate) batch: String,
    pub(crate) user_id: String,
    pub(crate) user_name: String,
    pub(crate) made: String,
    /// The version of the change that it takes back.
    pub(crate) undoes: Option<i64>,
    pub(crate) edits: Vec<Edit>,
    /// Of what was sent, to tell a retry from another batch with the same id.
    #[serde(skip)]
    pub(crate) digest: String,
}

#[derive(Deserialize)]
struct Record {
    version: i64,
    batch: String,
    digest: String,
    user_id: String,
    name: String,
    made: String,
    undoes: Option<i64>,
    edits: String,
}

/// `rest` follows `WHERE study = $1 AND`.
pub(crate) async fn select(db: &mut Db, rest: &str, parameters: &[&dyn Parameter]) -> Result<Vec<Change>> {
    let sql = format!(
        "SELECT version, batch, digest, user_id, name, made, undoes, edits
         FROM changes JOIN users ON users.id = user_id WHERE study = $1 AND {rest}"
    );
    let change = |Record { version, batch, digest, user_id, name, made, undoes, edits }| {
        Ok(Change {
            version,
            batch,
            user_id,
            user_name: name,
            made,
            undoes,
            edits: serde_json::from_str(&edits)?,
            digest,
        })
    };
    db.all(sql, parameters).await?.into_iter().map(change).collect()
}

pub(crate) async fn after(db: &mut Db, study: &str, version: i64) -> Result<Vec<Change>> {
    select(db, "version > $2 ORDER BY version", &[&study, &version]).await
}

pub(crate) async fn of_batches(db: &mut Db, study: &str, batches: &[&str]) -> Result<Vec<Change>> {
    let parameters: Vec<&dyn Parameter> =
        [&study].into_iter().chain(batches).map(|text| text as &dyn Parameter).collect();
    select(db, &format!("batch IN ({})", slots(2, batches.len())), &parameters).await
}

pub(crate) fn replay(draft: &Draft, change: &Change) -> Result<Draft> {
    let replayed = draft.apply(change.edits.clone(), Strictness::Replay);
    Ok(replayed.map_err(|refusal| Error::internal(format!("change {}: {refusal:?}", change.version)))?.0)
}

/// `study` is the id under which the tree is stored.
pub(crate) fn read_tree(text: &str, study: &str) -> Result<Draft> {
    let draft = Draft::from_stored(&serde_json::from_str::<Tree>(text)?);
    let mut draft = draft.map_err(|refusal| Error::internal(format!("{refusal:?}")))?;
    draft.supply_uid(&format!("s{study}").into());
    Ok(draft)
}

/// A study at one version.
#[derive(Clone)]
pub(crate) struct State {
    pub(crate) version: i64,
    pub(crate) draft: Draft,
}

pub(crate) struct Loaded {
    pub(crate) state: State,
    pub(crate) lineage: String,
    /// The version of the snapshot.
    pub(crate) saved: i64,
}

pub(crate) async fn load(store: &Store, study: &str) -> Result<Loaded> {
    #[derive(Deserialize)]
    struct Snapshot {
        lineage: String,
        version: i64,
        tree: String,
    }
    let mut db = store.moment().await?;
    let sql =
        "SELECT lineage, snapshots.version, tree FROM snapshots JOIN studies ON id = study WHERE study = $1";
    let Snapshot { lineage, version, tree } =
        db.first(sql, &[&study]).await?.ok_or_else(|| Error::not_found("study"))?;
    let changes = after(&mut db, study, version).await?;
    db.commit().await?;
    let study = study.to_owned();
    let read = move || {
        let draft =
            changes.iter().try_fold(read_tree(&tree, &study)?, |draft, change| replay(&draft, change))?;
        let state = State { version: version + changes.len() as i64, draft };
        Ok(Loaded { state, lineage, saved: version })
    };
    tokio::task::spawn_blocking(read).await?
}

pub(crate) async fn save_snapshot(
    store: &Store,
    study: &str,
    lineage: &str,
    State { version, draft }: State,
) -> Result {
    let tree = tokio::task::spawn_blocking(move || serde_json::to_string(&draft)).await??;
    let mut db = store.write().await?;
    let sql = "UPDATE snapshots SET version = $2, tree = $3
               WHERE study = $1 AND version < $2 AND $4 = (SELECT lineage FROM studies WHERE id = $1)";
    db.run(sql, &[&study, &version, &tree, &lineage]).await?;
    db.commit().await
}
