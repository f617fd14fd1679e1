//! Starting, listing, opening and archiving studies.

use fmea_analysis::Analysis;
use fmea_locale::{Argument, Message};
use fmea_model::draft::{Draft, Tree};
use fmea_model::method::{Method, built_in, built_in_names};
use fmea_model::{Study, StudyKind, Uid};
use fmea_report::Form;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tokio::task::spawn_blocking;

use crate::error::{Error, Result};
use crate::http::{Call, Created, Json, Owner, Query, User, Viewer, Written, checked};
use crate::live::results::Results;
use crate::stamps;
use crate::store::accounts::Account;
use crate::store::revisions;
use crate::store::studies::{self, Listing};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Filter {
    /// Those in the archive, instead of the others.
    #[serde(default)]
    archived: bool,
}

pub(super) async fn list(call: User, Query(filter): Query<Filter>) -> Result<Json<Vec<Listing>>> {
    studies::list(&mut call.read().await?, &call.user, filter.archived).await.map(Json)
}

pub(super) fn method_named(name: &str) -> Result<Method> {
    let unknown =
        Message::new("method-unknown").with("name", name).with("known", Argument::list(built_in_names()));
    built_in(name).ok_or_else(|| Error::invalid("method", unknown))
}

/// Stores a new study, with the caller as its owner.
pub(super) async fn keep(
    call: &Call,
    owner: &Account,
    title: Option<&str>,
    tree: impl FnOnce() -> Result<Tree> + Send + 'static,
) -> Result<Created<Listing>> {
    let title = title.map(|title| checked("title", title, 300).map(str::to_owned)).transpose()?;
    let write = move || {
        let mut tree = tree()?;
        tree.fields.extend(title.map(|title| ("title".to_owned(), title.into())));
        let draft = Draft::from_tree(&tree)?;
        Ok::<_, Error>((studies::title_of(&draft), serde_json::to_string(&draft)?))
    };
    let (title, tree) = spawn_blocking(write).await??;
    let mut db = call.write().await?;
    let id = studies::create(&mut db, owner, &title, tree).await?;
    let listing = studies::find(&mut db, owner, &id).await?.ok_or_else(|| Error::internal("no new study"))?;
    db.commit().await?;
    Ok(Created(listing))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewStudy {
    title: Option<String>,
    kind: Option<StudyKind>,
    /// A built-in method. By default, the usual one for the kind.
    method: Option<String>,
    /// An example to start from, in place of a kind and a method.
    example: Option<String>,
}

pub(super) async fn create(call: User, Json(given): Json<NewStudy>) -> Result<Created<Listing>> {
    let study = match &given.example {
        Some(_) if given.kind.is_some() || given.method.is_some() => {
            return Err(Error::invalid("example", Message::new("api-example-alone")));
        }
        Some(name) => {
            let example = call.app.examples.iter().find(|(known, _)| known == name);
            fmea_model::file::read(example.ok_or_else(|| Error::not_found("example"))?.1)
                .map_err(Error::internal)?
        }
        None => {
            let usual = given.kind.unwrap_or(StudyKind::Design).usual_method();
            let mut study = Study::new(method_named(given.method.as_deref().unwrap_or(usual))?);
            study.plan.kind = given.kind;
            study.title = call.words.label("api-untitled").into();
            // Two empty studies look alike, but have nothing to do with each other.
            study.uid = Uid::Lasting(format!("s{}", stamps::new_id()).into());
            study
        }
    };
    keep(&call, &call.user, given.title.as_deref(), move || Ok(Tree::of(&study))).await
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewCopy {
    title: Option<String>,
    /// A revision to copy, instead of the study as it is now.
    revision: Option<u32>,
    /// Leave the people, the dates and the actions behind, and mark the ratings for review.
    #[serde(default)]
    afresh: bool,
}

pub(super) async fn copy(caller: Viewer, Json(given): Json<NewCopy>) -> Result<Created<Listing>> {
    let draft = match given.revision {
        Some(number) => {
            revisions::draft(&mut caller.read().await?, &caller.study.id, number.into(), "revision").await?
        }
        None => caller.state().await?.draft,
    };
    let old: String = caller.study.title.chars().take(250).collect();
    let title =
        given.title.unwrap_or_else(|| caller.words.text(&Message::new("api-copy-of").with("title", old)));
    let source = format!("v{}", caller.study.version);
    let tree = move || {
        if !given.afresh {
            return Ok(draft.tree());
        }
        let old = draft.build().study;
        let source = given.revision.map_or(source, |number| format!("#{number}"));
        let new = fmea_analysis::reuse(&old, &Analysis::in_turn(&old, stamps::today()), &[], &source);
        Ok(Tree::of(&new.map_err(|message| Error::invalid("afresh", message))?))
    };
    keep(&caller, &caller.user, Some(&title), tree).await
}

#[derive(Serialize, JsonSchema)]
pub(super) struct OpenStudy<'a> {
    #[serde(flatten)]
    study: Listing,
    #[schemars(with = "Tree")]
    tree: &'a Draft,
    /// The form that goes with its method.
    form: &'static str,
    results: Results<'a>,
}

pub(super) async fn open(caller: Viewer, (): ()) -> Result<Written<OpenStudy<'static>>> {
    let (scored, mut study, words) = (caller.scored().await?, caller.study.clone(), caller.words);
    if scored.state.version > study.version {
        (study.version, study.approved) = (scored.state.version, None);
    }
    let write = move || {
        serde_json::to_vec(&OpenStudy {
            study,
            tree: &scored.state.draft,
            form: Form::exact_name(Form::usual_for(&scored.built.study), &scored.built.study),
            results: scored.results(None, words),
        })
    };
    Ok(Written::new(spawn_blocking(write).await??))
}

pub(super) async fn status(caller: Viewer, (): ()) -> Result<Json<Listing>> {
    Ok(Json(caller.study.clone()))
}

pub(super) async fn archive(caller: Owner, (): ()) -> Result<Json<Listing>> {
    set_archived(&caller, true).await
}

pub(super) async fn restore(caller: Owner, (): ()) -> Result<Json<Listing>> {
    set_archived(&caller, false).await
}

async fn set_archived(caller: &Owner, is_archived: bool) -> Result<Json<Listing>> {
    let (mut db, mut study) = (caller.write().await?, caller.study.clone());
    db.run("UPDATE studies SET is_archived = $2 WHERE id = $1", &[&study.id, &is_archived]).await?;
    caller.finish(db).await?;
    study.is_archived = is_archived;
    Ok(Json(study))
}
