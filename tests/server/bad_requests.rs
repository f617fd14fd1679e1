//! A bad request or upload gets a refusal that says what is wrong.

use serde_json::json;

use crate::harness::{Site, set};
use crate::{HOSE, assert_has};

#[test]
fn a_bad_request_is_told_its_field() {
    let (_site, admin) = Site::new();
    let study = admin.import(HOSE);
    let (edits, deep) = (format!("{study}/edits"), format!(r#"{{"id":"a","edits":{}"#, "[".repeat(100_000)));
    let cases = [
        (&*edits, r#"{"edits":[]}"#, 400, "id"),
        (&edits, r#"{"id":"a b","edits":[]}"#, 422, "id"),
        (
            &edits,
            r#"{"id":"a","edits":[{"op":"set","node":"c1","field":"cause","value":"x"}]}"#,
            400,
            "edits[0].old",
        ),
        (&edits, r#"{"id":"a","edits":[{"op":"erase"}]}"#, 400, "edits[0].op"),
        (&edits, &deep, 400, "edits[0][0]"),
        ("/api/studies", r#"{"titel":"A"}"#, 400, "titel"),
        ("/api/studies", r#"{"title":7}"#, 400, "title"),
        ("/api/studies", r#"{"title":"a\u0000"}"#, 422, "title"),
        ("/api/studies", r#"{"method":"gost"}"#, 422, "method"),
        ("/api/studies", "[]", 400, "body"),
        ("/api/studies", "{} x", 400, "body"),
        ("/api/studies/%00%ff/undo", "{}", 404, "study"),
        ("/api/uploads", "a", 400, "name"),
        ("/api/nothing", "{}", 404, "path"),
    ];
    for (path, body, status, field) in cases {
        let answer = admin.attempt("POST", path, body.as_bytes()).unwrap();
        assert_eq!((answer.status, &answer.json()["field"]), (status, &json!(field)), "{}", answer.text());
    }
    assert_eq!(admin.get(&format!("{study}/changes?limit=-1")).refused(400, "malformed")["field"], "limit");
    admin.with("content-type", "text/plain").post("/api/studies", json!({})).refused(415, "not-json");
    let wrong_method = admin.send("PUT", "/api/studies", json!({}));
    wrong_method.refused(405, "method");
    assert_has(wrong_method.header("allow"), &["GET", "POST"]);
    admin.edit(&study, json!([set("study", "title", "sheet", "a\u{0}b")])).ok();
}

#[test]
fn a_body_past_its_limit_gets_413() {
    let (_site, admin) = Site::new();
    let edits = format!("{}/edits", admin.import(HOSE));
    for (path, body, most) in [
        ("/api/studies", "{}", 64 << 10),
        (&edits, r#"{"id":"a","edits":[]}"#, 8 << 20),
        ("/api/uploads?name=a", "", 32 << 20),
    ] {
        let padded = |length: usize| {
            admin
                .attempt("POST", path, (body.to_owned() + &" ".repeat(length - body.len())).as_bytes())
                .unwrap()
        };
        padded(most).ok();
        padded(most + 1).refused(413, "too-large");
    }
}

#[test]
fn a_file_that_is_no_worksheet_is_explained() {
    let (_site, admin) = Site::new();
    for (content, expected) in [
        (&b"PK\x03\x04 cut off"[..], "damaged"),
        (b"fmea: 1\nmethod: rpn\nitemz: []\n", "3:1: The key “itemz”"),
        (b"", "empty"),
    ] {
        let error =
            admin.post(&format!("{}/import", admin.upload("a", content)), json!({})).refused(422, "invalid");
        assert_has(error["message"].as_str().unwrap(), &[expected]);
    }
    assert_eq!(admin.get("/api/studies").ok(), json!([]));
}

#[test]
fn a_file_that_takes_too_much_ends_its_worker_alone() {
    let rows: String =
        (0..390_000).map(|row| format!("Mode {row},Effect {row},Cause {row},5,5,5\n")).collect();
    let large = format!("Failure mode,Effect,Cause,S,O,D\n{rows}");
    for (flags, code) in [(["--job-megabytes", "150"], "too-heavy"), (["--job-seconds", "1"], "too-slow")] {
        let site = Site::with_flags(&flags);
        let admin = site.set_up();
        admin.post(&format!("{}/import", admin.upload("a.csv", &large)), json!({})).refused(422, code);
        admin.get("/api/health").ok();
    }
}
