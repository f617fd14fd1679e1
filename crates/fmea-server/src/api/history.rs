//! What has changed: edit by edit, and between two revisions.

use fmea_analysis::Analysis;
use fmea_analysis::diff::{self, Side};
use fmea_model::draft::Draft;
use fmea_model::{Kind, NodeId};
use fmea_report::{Ratings, Summary};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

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

#[derive(Serialize, JsonSchema)]
struct Difference {
    node: NodeId,
    kind: Kind,
    /// `added`, `removed` or `changed`.
    how: &'static str,
    /// The names on the way to the node, and its own.
    trail: Vec<fmea_model::Text>,
    /// It has another parent.
    moved: bool,
    /// Its children stand in another order.
    reordered: bool,
    fields: Vec<FieldChange>,
}

#[derive(Serialize, JsonSchema)]
struct FieldChange {
    field: String,
    old: Value,
    new: Value,
}

fn compare(old: &Draft, new: &Draft) -> Diff {
    let [old_study, new_study] = [old, new].map(|draft| draft.build().study);
    let [before, after] = [&old_study, &new_study].map(|study| Analysis::in_turn(study, stamps::today()));
    let compared = diff::Diff::of(
        Side { study: &old_study, analysis: &before },
        Side { study: &new_study, analysis: &after },
    );
    let difference = |found: &diff::Difference| {
        let field = |it: &diff::FieldChange| FieldChange {
            field: it.field.clone(),
            old: it.old.clone(),
            new: it.new.clone(),
        };
        Difference {
            node: compared.id(found).cloned().unwrap_or_else(NodeId::root),
            kind: found.kind,
            how: found.how.into(),
            trail: compared.trail(found).into_iter().map(Into::into).collect(),
            moved: found.moved,
            reordered: found.reordered,
            fields: found.fields.iter().map(field).collect(),
        }
    };
    let rescored = |pair: &diff::Pair<'_>| {
        let was = Ratings::of(&old_study.method, &pair.old.score);
        let is = Ratings::of(&new_study.method, &pair.new.score);
        let node = new_study.row_node(pair.new.link);
        (was != is).then(|| Rescored { trail: new.trail(&node), node, old: was, new: is })
    };
    Diff {
        before: Summary::of(&before),
        after: Summary::of(&after),
        differences: compared.differences.iter().map(difference).collect(),
        rescored: compared.kept.iter().filter_map(rescored).collect(),
    }
}

pub(super) async fn diff(caller: Viewer, Query(ends): Query<Ends>) -> Result<Json<Diff>> {
    let old = revisions::draft(&mut caller.read().await?, &caller.study.id, ends.from.into(), "from").await?;
    let new = match ends.to {
        Some(number) => {
            revisions::draft(&mut caller.read().await?, &caller.study.id, number.into(), "to").await?
        }
        None => caller.state().await?.draft,
    };
    Ok(Json(tokio::task::spawn_blocking(move || compare(&old, &new)).await?))
}
