//! What has changed: edit by edit, and between two revisions.

use fmea_analysis::Analysis;
use fmea_model::draft::{Difference, Draft, Kind, NodeId};
use fmea_report::{Ratings, Summary};
use foldhash::HashMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::http::{Json, Query, Viewer};
use crate::stamps;
use crate::store::changes::{self, Change};
use crate::store::revisions;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Page {
    /// Only the edits that concern this node. For a row, those of its actions, its mode and the effects too.
    node: Option<String>,
    /// Only the changes before this version.
    before: Option<u32>,
    /// 50 if left out.
    limit: Option<std::num::NonZeroU8>,
}

/// The newest first.
pub(super) async fn changes(caller: Viewer, Query(page): Query<Page>) -> Result<Json<Vec<Change>>> {
    #[derive(Deserialize)]
    struct Touch {
        version: i64,
        edit: usize,
    }
    let (study, before, limit) =
        (&caller.study.id, page.before.unwrap_or(u32::MAX), page.limit.map_or(50, u8::from));
    let Some(node) = page.node.map(NodeId::from) else {
        let rest = "version < $2 ORDER BY version DESC LIMIT $3";
        return changes::select(&mut caller.read().await?, rest, &[study, &before, &limit]).await.map(Json);
    };
    let draft = caller.state().await?.draft;
    let mode =
        draft.ancestry(&node).nth(1).filter(|_| draft.kind(&node) == Some(Kind::Cause)).unwrap_or(&node);
    let (mut db, touching) =
        (caller.read().await?, "FROM touches WHERE study = $1 AND node IN ($2, $3) AND version < $4");
    let rest = format!(
        "version IN (SELECT DISTINCT version {touching} ORDER BY version DESC LIMIT $5) ORDER BY version DESC"
    );
    let mut found = changes::select(&mut db, &rest, &[study, &node, mode, &before, &limit]).await?;
    let oldest = found.last().map_or(i64::MAX, |change| change.version);
    let sql = format!("SELECT version, edit {touching} AND version >= $5");
    let touches: Vec<Touch> = db.all(sql, &[study, &node, mode, &before, &oldest]).await?;
    let touches: foldhash::HashSet<_> =
        touches.into_iter().map(|touch| (touch.version, touch.edit)).collect();
    for Change { version, edits, .. } in &mut found {
        let mut is_concerned = (0..).map(|edit| touches.contains(&(*version, edit)));
        edits.retain(|_| is_concerned.next() == Some(true));
    }
    Ok(Json(found))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Ends {
    /// The number of a revision.
    from: u32,
    /// Another. By default, the study as it is now.
    to: Option<u32>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Diff {
    before: Summary,
    after: Summary,
    differences: Vec<Difference>,
    /// The rows of both whose ranked ratings differ, the worst first.
    rescored: Vec<Rescored>,
}

#[derive(Serialize, JsonSchema)]
struct Rescored {
    node: NodeId,
    trail: Vec<fmea_model::Text>,
    old: Ratings,
    new: Ratings,
}

fn scores(draft: &Draft) -> (Summary, Vec<(NodeId, Ratings)>) {
    let built = draft.build();
    let (study, analysis) = (&built.study, Analysis::in_turn(&built.study, stamps::today()));
    let of_row = |row: &fmea_analysis::Row| {
        (built.id(study.links[row.link].origin.row), Ratings::of(&study.method, &row.score))
    };
    (Summary::of(&analysis), analysis.ranked().map(of_row).collect())
}

pub(super) async fn diff(caller: Viewer, Query(ends): Query<Ends>) -> Result<Json<Diff>> {
    let old = revisions::draft(&mut caller.read().await?, &caller.study.id, ends.from.into(), "from").await?;
    let new = match ends.to {
        Some(number) => {
            revisions::draft(&mut caller.read().await?, &caller.study.id, number.into(), "to").await?
        }
        None => caller.state().await?.draft,
    };
    let compare = move || {
        let [(before, old_rows), (after, new_rows)] = [&old, &new].map(scores);
        let mut old_rows: HashMap<NodeId, Ratings> = old_rows.into_iter().collect();
        let rescored = new_rows.into_iter().filter_map(|(node, ratings)| {
            let old = old_rows.remove(&node).filter(|old| *old != ratings)?;
            Some(Rescored { trail: new.trail(&node), node, old, new: ratings })
        });
        Diff { before, after, differences: new.since(&old), rescored: rescored.collect() }
    };
    Ok(Json(tokio::task::spawn_blocking(compare).await?))
}
