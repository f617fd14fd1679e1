//! A study as files. All but the study file itself are made by a worker, with the program's own commands.

use fmea_locale::{Argument, Message};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::error::{Error, Result};
use crate::http::{Download, Json, Query, StudyMember, Viewer, Written};
use crate::store::revisions::{self, Revision, Signature};
use crate::worker::Job;

const STUDY: &str = "study.fmea.yaml";
const OLD: &str = "old.fmea.yaml";

/// A study file, with the revision that it is, if any.
struct Source {
    file: String,
    revision: Option<Revision>,
    version: i64,
}

impl Source {
    /// Without a number it is the study as it is now, which may be at an approved revision.
    async fn of(caller: &StudyMember, number: Option<u32>, field: &str) -> Result<Self> {
        let Some(number) = number.map(i64::from).or(caller.study.approved) else {
            let state = caller.state().await?;
            let file =
                tokio::task::spawn_blocking(move || fmea_model::file::write(&state.draft.build().study))
                    .await?;
            return Ok(Self { file, revision: None, version: state.version });
        };
        let mut db = caller.read().await?;
        let revision = revisions::find(&mut db, &caller.study.id, number, field).await?;
        let file = revisions::file(&mut db, &caller.study.id, &revision).await?;
        Ok(Self { file, version: revision.version, revision: Some(revision) })
    }

    /// The study as this release writes it. An older revision's own file has no lasting ids, and may have ids
    /// that were made up for its references, so it would differ where nothing has changed.
    async fn for_comparing(mut self, caller: &StudyMember, field: &str) -> Result<Self> {
        if let Some(revision) = &self.revision {
            let draft =
                revisions::draft(&mut caller.read().await?, &caller.study.id, revision.number, field).await?;
            self.file =
                tokio::task::spawn_blocking(move || fmea_model::file::write(&draft.build().study)).await?;
        }
        Ok(self)
    }

    fn stamp(&self, caller: &StudyMember) -> (String, String) {
        let Some(revision) = &self.revision else {
            let draft = Message::new("stamp-draft").with("version", self.version.to_string());
            return (caller.words.text(&draft), caller.words.attribute(&draft, "short").unwrap_or_default());
        };
        let signed = |id: &'static str, signature: &Option<Signature>| {
            let Signature { name, made, .. } = signature.as_ref()?;
            Some(Message::new(id).with("name", &**name).with("date", made.split('T').next()?))
        };
        let approval =
            signed("stamp-approved", &revision.approved).unwrap_or(Message::new("stamp-not-approved"));
        let stamp = Message::new("stamp-revision")
            .with("name", &*revision.name)
            .with(
                "signed",
                Argument::list(signed("stamp-confirmed", &revision.confirmed).into_iter().chain([approval])),
            )
            .with(
                "state",
                Message::new(if revision.approved.is_some() {
                    "stamp-is-approved"
                } else {
                    "stamp-not-approved"
                }),
            )
            .with("hash", &*revision.hash)
            .with("start", &revision.hash[..16]);
        (caller.words.text(&stamp), caller.words.attribute(&stamp, "short").unwrap_or_default())
    }

    /// The title and the revision, in signs that every system takes in a file's name.
    fn name(&self, caller: &StudyMember, ending: &str) -> String {
        let title: String = caller.study.title.chars().take(80).collect();
        let whole = format!("{title} {}", self.revision.as_ref().map_or("", |revision| &revision.name));
        let words: Vec<&str> =
            whole.split(|c: char| !c.is_alphanumeric() && c != '-').filter(|it| !it.is_empty()).collect();
        format!("{}{ending}", if words.is_empty() { "FMEA".to_owned() } else { words.join(" ") })
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Which {
    /// The number of a revision. By default, the study as it is now.
    revision: Option<u32>,
}

pub(super) async fn file(caller: Viewer, Query(which): Query<Which>) -> Result<Download> {
    let source = Source::of(&caller, which.revision, "revision").await?;
    Ok(Download {
        name: source.name(&caller, ".fmea.yaml"),
        media_type: "application/yaml",
        bytes: source.file.into(),
    })
}

pub(super) async fn analysis(
    caller: Viewer,
    Query(which): Query<Which>,
) -> Result<Written<serde_json::Value>> {
    let mut job = Job::new(&["analyze", STUDY, "--output=out.json"]);
    job.files.push((STUDY, Source::of(&caller, which.revision, "revision").await?.file.into()));
    Ok(Written::new(caller.app.workers.run(job, caller.words).await?.result("out.json", "revision").await?))
}

#[derive(Clone, Copy, Default, Deserialize, JsonSchema, strum::IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
enum Format {
    #[default]
    Pdf,
    Xlsx,
    Docx,
    Html,
    Md,
    Csv,
    Svg,
    Png,
}

impl Format {
    fn media_type(self) -> &'static str {
        match self {
            Self::Pdf => "application/pdf",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Self::Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            Self::Html => "text/html; charset=utf-8",
            Self::Md => "text/markdown; charset=utf-8",
            Self::Csv => "text/csv; charset=utf-8",
            Self::Svg => "image/svg+xml",
            Self::Png => "image/png",
        }
    }
}

/// The rest are as the flags of `fmea report`.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Order {
    /// The number of a revision. By default, the study as it is now.
    revision: Option<u32>,
    format: Option<Format>,
    /// A built-in form, document or picture. By default, the form of the study's method.
    form: Option<String>,
    annex: Option<String>,
    /// For the comparison: the number of the earlier revision.
    against: Option<u32>,
    item: Option<String>,
    scenario: Option<String>,
    mode: Option<String>,
    paper: Option<String>,
}

pub(super) async fn report(caller: Viewer, Query(order): Query<Order>) -> Result<Download> {
    let format = order.format.unwrap_or_default();
    let output = format!("report.{}", <&str>::from(format));
    let mut job = Job::new(&["report", STUDY]);
    for (flag, name) in [("form", &order.form), ("annex", &order.annex)] {
        // The command would take anything else for the path of a form file.
        let is_plain = |name: &&String| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        if name.iter().any(|name| !is_plain(&name)) {
            return Err(Error::invalid(flag, Message::new("api-form")));
        }
        job.flag(flag, name);
    }
    let others = [
        ("item", &order.item),
        ("scenario", &order.scenario),
        ("mode", &order.mode),
        ("paper", &order.paper),
    ];
    others.into_iter().for_each(|(flag, value)| job.flag(flag, value));
    job.flag("output", [&output]);
    let mut source = Source::of(&caller, order.revision, "revision").await?;
    if order.against.is_some() {
        let old = Source::of(&caller, order.against, "against").await?;
        job.flag("against", [OLD]);
        job.files.push((OLD, old.for_comparing(&caller, "against").await?.file.into()));
        source = source.for_comparing(&caller, "revision").await?;
    }
    let form = order.form.map(|form| format!(" {form}")).unwrap_or_default();
    let name = source.name(&caller, &format!("{form}.{}", <&str>::from(format)));
    job.stamp = Some(source.stamp(&caller));
    job.files.push((STUDY, source.file.into()));
    let bytes = caller.app.workers.run(job, caller.words).await?.result(&output, "query").await?;
    Ok(Download { name, media_type: format.media_type(), bytes })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Top {
    /// The id or the text of an end effect or a mode. It may be left out where there is one end effect.
    effect: Option<String>,
    #[serde(default)]
    unavailability: bool,
    /// The number of a revision. By default, the study as it is now.
    revision: Option<u32>,
}

#[derive(serde::Serialize, JsonSchema)]
pub(super) struct FaultTree {
    /// As `fmea tree --json` gives them, with up to 100 cut sets.
    results: serde_json::Value,
    svg: String,
}

pub(super) async fn tree(caller: Viewer, Query(top): Query<Top>) -> Result<Json<FaultTree>> {
    let mut job = Job::new(&["tree", STUDY, "--output=out.json", "--output=out.svg", "--cut-sets=100"]);
    job.flag("effect", top.effect);
    job.arguments.extend(top.unavailability.then(|| "--unavailability".to_owned()));
    job.files.push((STUDY, Source::of(&caller, top.revision, "revision").await?.file.into()));
    let done = caller.app.workers.run(job, caller.words).await?;
    let (results, svg) = (done.result("out.json", "effect").await?, done.result("out.svg", "effect").await?);
    Ok(Json(FaultTree {
        results: serde_json::from_slice(&results)?,
        svg: String::from_utf8_lossy(&svg).into(),
    }))
}
