//! Backups, restores, and the databases of earlier versions.

use std::process::Command;

use serde_json::{Value, json};

use crate::harness::{Client, PASSWORD, Site, postgres, set, succeeds};
use crate::{HOSE, assert_has, each, fields, in_project};

/// Something of every kind that is stored. The files in `stored/` were made by this.
fn populate(site: &Site, admin: &Client) -> String {
    let (engineer, study) = (site.invite(admin, "engineer"), admin.import(HOSE));
    admin.give(&study, &engineer, "editor");
    let action = json!({ "id": "a1", "kind": "action", "fields": { "action": "Торцевое уплотнение", "probability": 1e-7 } });
    let edits = json!([
        set("c1", "occurrence", 8, 3),
        { "op": "insert", "to": { "parent": "c1" }, "node": action },
        { "op": "move", "node": "c3", "to": { "parent": "m1", "before": "c1" } },
    ]);
    engineer.edit(&study, edits).ok();
    engineer.post(&format!("{study}/revisions"), json!({ "name": "A", "version": 1 })).ok();
    engineer.post(&format!("{study}/revisions/1/confirm"), Value::Null).ok();
    admin.post(&format!("{study}/revisions/1/approve"), Value::Null).ok();
    engineer.edit(&study, json!([{ "op": "delete", "node": "c2" }])).ok();
    engineer.post(&format!("{study}/undo"), json!({ "id": "undo" })).ok();
    engineer.post(&format!("{study}/comments"), json!({ "node": "c1", "text": "Перевірено" })).ok();
    study
}

fn everything(client: &Client, study: &str) -> Vec<Value> {
    let parts = ["", "/changes", "/changes?node=c1", "/revisions", "/comments", "/members", "/diff?from=1"];
    let mut all: Vec<Value> = parts.iter().map(|part| client.get(&format!("{study}{part}")).ok()).collect();
    all[0]["lineage"].take();
    all.extend([
        client.get("/api/users").ok(),
        client.get(&format!("{study}/file?revision=1")).text().into(),
    ]);
    all
}

fn refusal(mut command: Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn data_moves_to_an_sqlite_file_and_back() {
    let (site, admin) = Site::new();
    let (study, token) = (populate(&site, &admin), admin.by_token());
    let (expected, mut from) = (everything(&admin, &study), site);
    for kind in [None, postgres()] {
        let (mut to, file) = (Site::prepare(kind), from.path("all.gz").display().to_string());
        succeeds(&mut from.command(&["backup", &file]));
        succeeds(&mut to.command(&["restore", &file]));
        to.start();
        assert_eq!(everything(&token.at(&to, 0), &study), expected);
        admin.at(&to, 0).get(&study).refused(401, "signed-out");
        assert_eq!(everything(&to.sign_in("engineer", PASSWORD), &study)[1..], expected[1..]);
        from = to;
    }
}

#[test]
fn a_backup_taken_during_writes_is_restored_under_the_running_server() {
    let (site, admin) = Site::new();
    let (study, token) = (admin.import(HOSE), admin.by_token());
    let count = |count: usize| json!((count > 0).then(|| count.to_string()));
    std::thread::scope(|scope| {
        for round in 0..60 {
            token.edit(&study, json!([set("c1", "no-action", count(round), count(round + 1))])).ok();
            if round == 5 {
                scope.spawn(|| succeeds(&mut site.command(&["backup", "-o", "all.gz"])));
            }
        }
    });
    token.edit(&study, json!([set("c2", "no-action", Value::Null, "After the backup")])).ok();
    let (lineage, stream) =
        (token.get(&study).ok()["lineage"].clone(), token.listen(&format!("{study}/events")));
    stream.until("ready");
    assert_has(&refusal(site.command(&["restore", "all.gz"])), &["already holds data", "--force"]);
    succeeds(&mut site.command(&["restore", "all.gz", "--force"]));
    assert!(std::iter::from_fn(|| stream.next()).take(3).count() < 3);
    let version = token.get(&study).ok()["version"].as_u64().unwrap() as usize;
    assert_eq!(
        ["c1", "c2"].map(|row| fields(&token, &study, row)["no-action"].clone()),
        [count(version), Value::Null]
    );
    token.listen(&format!("{study}/events?since=1&lineage={}", lineage.as_str().unwrap())).until("reset");
    assert_eq!(token.edit(&study, json!([set("c3", "occurrence", 9, 1)])).ok()["version"], version + 1);
}

#[test]
fn a_damaged_backup_changes_nothing() {
    let (site, admin) = Site::new();
    let study = populate(&site, &admin);
    succeeds(&mut site.command(&["backup", "all.gz"]));
    assert_has(&refusal(site.command(&["backup", "all.gz"])), &["--force"]);
    assert_has(
        &refusal(site.command(&["backup", "b.gz", "--database", "absent.sqlite"])),
        &["There is no database"],
    );
    assert!(!site.path("b.gz").exists() && !site.path("absent.sqlite").exists());
    let (whole, before) = (std::fs::read(site.path("all.gz")).unwrap(), everything(&admin, &study));
    let flipped = |at: usize| [&whole[..at], &[!whole[at]], &whole[at + 1..]].concat();
    for damaged in [
        whole[..whole.len() - 1].to_vec(),
        whole[..whole.len() / 2].to_vec(),
        flipped(whole.len() - 6),
        HOSE.into(),
        Vec::new(),
    ] {
        std::fs::write(site.path("bad.gz"), damaged).unwrap();
        assert_has(
            &refusal(site.command(&["restore", "bad.gz", "--force"])),
            &["bad.gz", "not a whole backup"],
        );
    }
    assert_eq!(everything(&admin, &study), before);
}

/// Each version of the schema has a database of each kind and a backup in `stored/`.
#[test]
fn what_earlier_versions_stored_opens_whole() {
    for version in 1..=std::fs::read_dir(in_project("crates/fmea-server/migrations")).unwrap().count() {
        let stored = |ending: &str| {
            in_project(&format!("tests/server/stored/{version}.{ending}")).display().to_string()
        };
        let [mut migrated, mut restored] = [(); 2].map(|()| Site::prepare(postgres()));
        if postgres().is_some() {
            succeeds(Command::new("psql").args([
                &migrated.database,
                "-v",
                "ON_ERROR_STOP=1",
                "-f",
                &stored("sql"),
            ]));
        } else {
            std::fs::copy(stored("sqlite"), &migrated.database).unwrap();
        }
        succeeds(&mut restored.command(&["restore", &stored("gz")]));
        for site in [&mut migrated, &mut restored] {
            site.start();
            let engineer = site.sign_in("engineer", PASSWORD);
            let study = crate::harness::path_of(&engineer.get("/api/studies").ok()[0]);
            let part = |part: &str| engineer.get(&format!("{study}/{part}")).ok();
            assert_eq!(each(&part("analysis")["rows"], "rpn"), json!([630, 270, 420]));
            assert_eq!(
                fields(&engineer, &study, "a1"),
                json!({ "action": "Торцевое уплотнение", "probability": 1e-7 })
            );
            assert_eq!(each(&part("changes?node=c2"), "undoes"), json!([2, null]));
            assert_eq!(
                (&part("revisions")[0]["approved"]["name"], &part("comments")[0]["text"]),
                (&json!("The admin"), &json!("Перевірено"))
            );
            assert_eq!(
                (&part("diff?from=1")["differences"], &part("analysis?revision=1")["summary"]["rows"]),
                (&json!([]), &json!(3))
            );
            engineer.post(&format!("{study}/undo"), json!({ "id": "later" })).ok();
            assert_eq!(fields(&engineer, &study, "c1")["occurrence"], 8);
        }
    }
}

#[test]
#[ignore = "writes the files for a new version of the schema; needs scripts/with-postgres"]
fn store_the_newest_version() {
    let version = std::fs::read_dir(in_project("crates/fmea-server/migrations")).unwrap().count();
    let stored =
        |ending: &str| in_project(&format!("tests/server/stored/{version}.{ending}")).display().to_string();
    let (site, admin) = Site::new();
    populate(&site, &admin);
    succeeds(&mut site.command(&["backup", &stored("gz")]));
    succeeds(&mut site.command(&["restore", &stored("gz"), "--database", &stored("sqlite")]));
    let dump = succeeds(Command::new("pg_dump").args([
        &site.database,
        "--no-owner",
        "--exclude-table-data=uploads",
    ]));
    // Older releases of psql lack these commands.
    let dump = String::from_utf8(dump.stdout).unwrap();
    let lines = dump.lines().filter(|line| !line.contains("restrict ") && !line.starts_with("--"));
    std::fs::write(stored("sql"), lines.map(|line| format!("{line}\n")).collect::<String>()).unwrap();
}
