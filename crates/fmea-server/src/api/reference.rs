//! What does not depend on any study.

use std::collections::BTreeMap;

use fmea_locale::Language;
use fmea_model::method::{PLAIN, built_in, built_in_names};
use fmea_model::{Field, StudyKind};
use fmea_report::{Form, ViewColumn};
use schemars::JsonSchema;
use serde::Serialize;
use strum::{IntoEnumIterator, VariantNames};

use crate::error::{Error, Result};
use crate::http::{Call, Json, User, Written};

#[derive(Serialize, JsonSchema)]
pub(super) struct Health {
    status: &'static str,
    version: &'static str,
}

pub(super) async fn health(call: Call, (): ()) -> Result<Json<Health>> {
    call.read().await?.number("SELECT MAX(version) AS value FROM migrations", &[]).await?;
    Ok(Json(Health { status: "ok", version: env!("CARGO_PKG_VERSION") }))
}

pub(super) async fn openapi(call: Call, (): ()) -> Result<Written<serde_json::Value>> {
    Ok(Written::new(call.app.openapi.clone().into()))
}

#[derive(Serialize, JsonSchema)]
struct Choice {
    name: &'static str,
    title: String,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Reference {
    methods: Vec<Choice>,
    kinds: Vec<Choice>,
    examples: Vec<Choice>,
    /// These three are what a report may be of.
    forms: Vec<Choice>,
    documents: Vec<Choice>,
    pictures: Vec<Choice>,
    /// What a column of a worksheet may be read as.
    roles: Vec<Choice>,
    /// The columns of each form, and all that a column can show.
    columns: BTreeMap<&'static str, Vec<ViewColumn>>,
    contents: Vec<ViewColumn>,
    /// Typical failure modes of common items.
    library: Vec<Typical>,
}

#[derive(Serialize, JsonSchema)]
struct Typical {
    item: String,
    mode: String,
    causes: Vec<String>,
}

fn library(language: Language) -> Vec<Typical> {
    let study = fmea_model::library::study(built_in(PLAIN).expect("a built-in method"), language);
    let typical = |(id, mode): (_, &fmea_model::Mode)| Typical {
        item: study.item_name(id).to_owned(),
        mode: mode.name.to_string(),
        causes: mode.links.iter().map(|link| study.cause_name(study.links[*link].cause).to_owned()).collect(),
    };
    study.modes.iter().map(typical).collect()
}

pub(super) async fn reference(call: User, (): ()) -> Result<Json<Reference>> {
    let words = call.words;
    let method = |name| Some(Choice { name, title: words.argument(&built_in(name)?.title()) });
    let kind = |name: &&'static str| Choice {
        name,
        title: fmea_model::words::capitalised(&words.label(&format!("study-kind-{name}"))),
    };
    let example = |(name, file): &(&'static str, &str)| {
        Ok(Choice { name, title: fmea_model::file::read(file).map_err(Error::internal)?.title.to_string() })
    };
    let [forms, documents, pictures] = fmea_report::reference::reports(words)
        .map(|choices| choices.into_iter().map(|(name, title)| Choice { name, title }).collect());
    Ok(Json(Reference {
        methods: built_in_names().filter_map(method).collect(),
        kinds: StudyKind::VARIANTS.iter().map(kind).collect(),
        examples: call.app.examples.iter().map(example).collect::<Result<_>>()?,
        forms,
        documents,
        pictures,
        roles: Field::iter()
            .map(|role| Choice { name: role.name(), title: words.text(&role.label()) })
            .collect(),
        columns: Form::names()
            .filter_map(|name| Some((name, ViewColumn::of_form(&Form::built_in(name)?, words))))
            .collect(),
        contents: ViewColumn::all(words),
        library: library(words.language()),
    }))
}
