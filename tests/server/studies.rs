//! Studies on the server: import, start, download and archive.

use serde_json::{Value, json};

use crate::harness::{Site, path_of, set, succeeds};
use crate::{HOSE, assert_has, each, fields, in_project};

#[test]
fn a_mapping_is_corrected_before_the_import() {
    let (_site, admin) = Site::new();
    let upload = admin.upload(
        "Pump%20line.csv",
        "Failure mode,Cause,Severity,Occurrence,Detection,Second opinion\nLeaks,Wear,5,4,3,9\n",
    );
    let preview = |mapping: Value| admin.post(&format!("{upload}/preview"), mapping).ok();
    let roles = |preview: &Value| each(&preview["tables"][0]["columns"], "role");
    let guessed = preview(json!({}));
    assert_eq!(roles(&guessed), json!(["mode", "cause", "severity", "occurrence", "detection", null]));
    assert_eq!(
        (&guessed["sheets"][0]["rows"][1]["cells"][1], &guessed["summary"]["rows"]),
        (&json!("Wear"), &json!(1))
    );
    let wrong = preview(json!({ "columns": ["severity=Nowhere"] }));
    assert_has(wrong["problem"]["message"].as_str().unwrap(), &["Nowhere"]);
    assert_eq!(wrong["sheets"], guessed["sheets"]);
    let mapping = json!({ "columns": ["severity=F"], "method": "gost-51814" });
    assert_eq!(
        roles(&preview(mapping.clone())),
        json!(["mode", "cause", null, "occurrence", "detection", "severity"])
    );
    let study = admin.post(&format!("{upload}/import"), json!({ "mapping": mapping })).ok();
    let row = &admin.get(&format!("{}/analysis", path_of(&study))).ok()["rows"][0];
    assert_eq!(
        (&study["title"], &row["rpn"], &row["own"]),
        (&json!("Pump line"), &json!(108), &json!({ "Severity": "5" }))
    );
}

#[test]
fn a_study_file_goes_in_and_comes_out_whole() {
    let (site, admin) = Site::new();
    for name in ["hoist", "cooling", "transmitter", "maintenance", "gost/column-redesigned"] {
        let path = in_project(&format!("examples/{name}.fmea.yaml"));
        let expected = succeeds(&mut site.command(&["import", path.to_str().unwrap()])).stdout;
        let file = admin.get(&format!("{}/file", admin.import(std::fs::read(path).unwrap())));
        assert_eq!(without_blank_rows(&file.text()), String::from_utf8(expected).unwrap());
    }
}

/// In a served study, the one row of a mode without causes has an id, which comments may hang on.
fn without_blank_rows(file: &str) -> String {
    let mut kept: Vec<&str> = Vec::new();
    for line in file.split_inclusive('\n') {
        if line.trim().starts_with("- uid: c") && kept.last().is_some_and(|last| last.trim() == "causes:") {
            kept.pop();
        } else {
            kept.push(line);
        }
    }
    kept.concat()
}

#[test]
fn studies_start_from_a_method_an_example_or_another_study() {
    let (_site, admin) = Site::new();
    let reference = admin.get("/api/reference?lang=ru").ok();
    for (key, list) in [("method", "methods"), ("kind", "kinds"), ("example", "examples")] {
        for name in each(&reference[list], "name").as_array().unwrap() {
            admin.get(&path_of(&admin.post("/api/studies", json!({ key: name })).ok())).ok();
        }
    }
    let blank = path_of(&admin.post("/api/studies", json!({ "title": "Kettle", "method": "aiag-vda" })).ok());
    assert_eq!(fields(&admin, &blank, "study")["method"]["rank-by"], "ap");
    let old = admin.import(HOSE);
    let [copy, fresh] = [false, true]
        .map(|afresh| path_of(&admin.post(&format!("{old}/copy"), json!({ "afresh": afresh })).ok()));
    admin
        .edit(&copy, json!([set("c1", "occurrence", 8, 1), set("study", "title", "sheet (copy)", "Hose B")]))
        .ok();
    assert_eq!(
        [&old, &copy, &fresh].map(|study| fields(&admin, study, "c1")["occurrence"].clone()),
        [8, 1, 8]
    );
    assert_eq!(fields(&admin, &fresh, "c1")["review"], true);
    assert_eq!(admin.get("/api/studies").ok()[0]["title"], "Hose B");
}

#[test]
fn an_archived_study_can_be_read_but_not_changed() {
    let (_site, admin) = Site::new();
    let (study, edits) = (admin.import(HOSE), json!([set("c1", "occurrence", 8, 1)]));
    let listed = || {
        ["", "?archived=true"]
            .map(|query| admin.get(&format!("/api/studies{query}")).ok().as_array().unwrap().len())
    };
    admin.post(&format!("{study}/archive"), Value::Null).ok();
    assert_eq!((listed(), &admin.get(&study).ok()["is_archived"]), ([0, 1], &json!(true)));
    admin.edit(&study, edits.clone()).refused(409, "archived");
    admin.post(&format!("{study}/revisions"), json!({ "name": "A", "version": 0 })).refused(409, "archived");
    admin.post(&format!("{study}/restore"), Value::Null).ok();
    admin.edit(&study, edits).ok();
    assert_eq!(listed(), [1, 0]);
}

#[test]
fn every_report_can_be_downloaded() {
    let (_site, admin) = Site::new();
    let study =
        path_of(&admin.post("/api/studies", json!({ "example": "cooling", "title": "Контур \"1\"/2" })).ok());
    admin.post(&format!("{study}/revisions"), json!({ "name": "A", "version": 0 })).ok();
    let (reference, report) =
        (admin.get("/api/reference").ok(), |query: &str| admin.get(&format!("{study}/report?{query}")));
    for entry in
        ["forms", "documents", "pictures"].iter().flat_map(|list| reference[list].as_array().unwrap())
    {
        let form = entry["name"].as_str().unwrap();
        let answer = report(&format!(
            "form={form}&format=html{}",
            if form == "comparison" { "&against=1" } else { "" }
        ));
        if form == "before-after" {
            answer.refused(422, "invalid");
        } else {
            assert_has(&answer.text(), &["<!DOCTYPE html>", "Draft, not approved"]);
        }
    }
    let starts = [("xlsx", "PK"), ("docx", "PK"), ("svg&form=pareto", "<svg"), ("pdf&paper=a3", "%PDF")];
    for (format, start) in starts {
        assert!(report(&format!("format={format}")).bytes.starts_with(start.as_bytes()), "{format}");
    }
    let russian = report("form=gost-51814&format=csv&lang=ru&item=Pump+A");
    assert_has(&russian.text(), &["ПЧР", "Bearing seizes"]);
    assert!(!russian.text().contains("Flow switch"));
    assert_has(russian.header("content-disposition"), &["attachment", "%D1%80%201%202%20gost-51814.csv"]);
    assert_has(&report("item=Nothing").refused(422, "invalid")["hint"].to_string(), &["Pump A"]);
}

#[test]
fn no_request_can_name_a_file_of_the_server() {
    let (site, admin) = Site::new();
    let (study, file) = (admin.import(HOSE), site.path("own.yaml").display().to_string().replace('\\', "/"));
    succeeds(&mut site.command(&["form", "aiag-4", "-o", &file]));
    assert_eq!(admin.get(&format!("{study}/report?form={file}")).refused(422, "invalid")["field"], "form");
    let preview = format!("{}/preview", admin.upload("a.csv", HOSE));
    assert_eq!(admin.post(&preview, json!({ "method": file })).refused(422, "invalid")["field"], "method");
    assert_has(
        &admin.post(&preview, json!({ "sheets": ["--version"] })).ok()["problem"].to_string(),
        &["--version"],
    );
}

#[test]
fn the_views_of_the_page_have_the_figures_of_the_method() {
    let (_site, admin) = Site::new();
    let study = admin.import(
        "fmea: 1\nmethod: gost-51814\nplan: {period: 1 h}\nitems:\n- item: Relay\n  reliability: {rate: 7.2e-6 per h, effect-probability: 0.5}\n  modes:\n  \
         - {mode: Sticks, reliability: {share: 0.3}, effects: [{effect: No trip, severity: 9}]}\n  \
         - {mode: Opens, reliability: {share: 0.2}, effects: [{ref: No trip}]}\n",
    );
    let view = |query: &str| admin.get(&format!("{study}/{query}"));
    assert_eq!(
        view("cells?contents=criticality,item-criticality").ok(),
        json!({ "c1": ["1.08e-6", "1.80e-6"], "c2": ["7.20e-7", "1.80e-6"] })
    );
    assert_eq!(view("cells?contents=critical").refused(422, "invalid")["field"], "contents");
    assert_has(&view("numbers").text(), &["Relay", "1.80e-6", "No trip"]);
    assert_eq!(view("tree?effect=No+trip").ok()["results"]["cut_sets"], 2);
    assert_has(view("risk").ok()["plot"].as_str().unwrap(), &["data-lines"]);
    assert_eq!(
        ["of=cpk&value=1,6", "of=frequency&value=1/300"]
            .map(|it| view(&format!("occurrence?{it}")).ok()["occurrence"].clone()),
        [2.0, 5.0]
    );
    view("occurrence?of=probability&value=7").refused(422, "invalid");
}
