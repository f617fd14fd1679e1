//! From a worksheet to a study. The file waits in the database, where every instance finds it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use fmea_model::draft::Tree;
use fmea_report::Preview;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::studies::{keep, method_named};
use crate::error::{Error, Result};
use crate::http::{Bytes, Created, Json, User, checked};
use crate::stamps;
use crate::store::studies::Listing;
use crate::worker::{self, Complaint, Done, Job};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct About {
    /// The name of the file. Its content decides the format.
    name: String,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Upload {
    id: String,
}

/// A user's last ten are kept, for a day.
pub(super) async fn upload(call: User, Bytes(about, bytes): Bytes<About>) -> Result<Created<Upload>> {
    let (id, name, content) = (stamps::new_id(), checked("name", &about.name, 250)?, STANDARD.encode(bytes));
    let mut db = call.write().await?;
    let older = "DELETE FROM uploads WHERE user_id = $1
                 AND id NOT IN (SELECT id FROM uploads WHERE user_id = $1 ORDER BY created DESC LIMIT 9)";
    db.run(older, &[&call.user.id]).await?;
    db.run(
        "INSERT INTO uploads VALUES ($1, $2, $3, $4, $5)",
        &[&id, &call.user.id, &name, &content, &stamps::now()],
    )
    .await?;
    db.commit().await?;
    Ok(Created(Upload { id }))
}

/// What to take in place of what the reader would assume. Each is as the flag of its name.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Mapping {
    sheets: Vec<String>,
    /// Such as `5` or `5-6`.
    header_row: Option<String>,
    last_row: Option<u32>,
    /// Such as `severity=H` or `detection=none`.
    columns: Vec<String>,
    /// A built-in method.
    method: Option<String>,
    rank_by: Option<String>,
    limit: Option<String>,
    severity: Option<String>,
    scales: Vec<String>,
    ratings: Option<String>,
    encoding: Option<String>,
    delimiter: Option<String>,
    rate_unit: Option<String>,
    time_unit: Option<String>,
    decimal_mark: Option<String>,
    shares: Option<String>,
    mission_time: Option<String>,
    lifetime: Option<String>,
}

/// Returns the file's name too.
async fn read(call: &User, mapping: Mapping) -> Result<(Done, String)> {
    #[derive(Deserialize)]
    struct Stored {
        name: String,
        content: String,
    }
    let sql = "SELECT name, content FROM uploads WHERE id = $1 AND user_id = $2";
    let stored: Option<Stored> =
        call.read().await?.first(sql, &[&call.in_path("upload"), &call.user.id]).await?;
    let stored = stored.ok_or_else(|| Error::not_found("upload"))?;
    // The command would take any other method for a path.
    mapping.method.as_deref().map(method_named).transpose()?;
    let mut job = Job::new(&["import", "upload"]);
    job.files.push(("upload", STANDARD.decode(stored.content).map_err(Error::internal)?));
    for (flag, values) in [("sheet", mapping.sheets), ("column", mapping.columns), ("scale", mapping.scales)]
    {
        job.flag(flag, values);
    }
    let single = [
        ("header-row", mapping.header_row),
        ("last-row", mapping.last_row.map(|row| row.to_string())),
        ("method", mapping.method),
        ("rank-by", mapping.rank_by),
        ("limit", mapping.limit),
        ("severity", mapping.severity),
        ("ratings", mapping.ratings),
        ("encoding", mapping.encoding),
        ("delimiter", mapping.delimiter),
        ("rate-unit", mapping.rate_unit),
        ("time-unit", mapping.time_unit),
        ("decimal-mark", mapping.decimal_mark),
        ("shares", mapping.shares),
        ("mission-time", mapping.mission_time),
        ("lifetime", mapping.lifetime),
    ];
    single.into_iter().for_each(|(flag, value)| job.flag(flag, value));
    Ok((call.app.workers.run(job, call.words).await?, stored.name))
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Reading {
    #[serde(flatten)]
    preview: Preview,
    /// Why it cannot be imported with this mapping.
    problem: Option<Complaint>,
}

pub(super) async fn preview(call: User, Json(mapping): Json<Mapping>) -> Result<Json<Reading>> {
    let (done, _) = read(&call, mapping).await?;
    let preview = done.file(worker::PREVIEW).await?.map(|json| serde_json::from_slice(&json)).transpose()?;
    let problem =
        done.file(worker::COMPLAINT).await?.map(|json| serde_json::from_slice(&json)).transpose()?;
    Ok(Json(Reading { preview: preview.unwrap_or_default(), problem }))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Import {
    /// By default, the title in the file, or else its name.
    title: Option<String>,
    #[serde(default)]
    mapping: Mapping,
}

pub(super) async fn import(call: User, Json(given): Json<Import>) -> Result<Created<Listing>> {
    let (done, name) = read(&call, given.mapping).await?;
    let json = done.result(worker::TREE, "mapping").await?;
    let tree = move || {
        let mut tree: Tree = serde_json::from_slice(&json)?;
        if tree.fields.get("plan").is_none_or(|plan| plan["object"].is_null()) {
            let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
            tree.fields.entry("title").or_insert_with(|| stem.trim_end_matches(".fmea").into());
        }
        Ok(tree)
    };
    keep(&call, &call.user, given.title.as_deref(), tree).await
}
