//! Starting and stopping.

use std::process::Command;

use serde_json::{Value, json};

use crate::harness::{PASSWORD, Site, postgres, set, succeeds};
use crate::{HOSE, assert_has, fields};

#[test]
#[cfg(target_os = "linux")]
fn it_needs_nothing_but_a_home() {
    use std::os::unix::fs::PermissionsExt;
    let mut site = Site::prepare(None);
    let mut command = site.command(&["serve", "--listen", "0"]);
    command.env_remove("FMEA_DATABASE").env_remove("XDG_DATA_HOME").env("HOME", site.folder.path());
    site.instances.push(site.launch(command));
    site.start();
    let file = site.path(".local/share/fmea/fmea.sqlite");
    assert_has(&site.instances[0].printed, &[file.to_str().unwrap(), "http://127.0.0.1:", "#/join/"]);
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert_eq!(site.visitor().get("/api/health").ok()["status"], "ok");
}

#[test]
#[cfg(unix)]
fn it_stops_cleanly_and_logs_json_without_secrets() {
    let (mut site, admin) = Site::new();
    let (study, token) = (admin.import(HOSE), admin.by_token());
    token.edit(&study, json!([set("c1", "occurrence", 8, 2)])).ok();
    let stream = admin.listen(&format!("{study}/events"));
    stream.until("ready");
    for mut instance in site.instances.drain(..) {
        succeeds(Command::new("kill").arg(instance.process.id().to_string()));
        assert!(instance.process.wait().unwrap().success());
    }
    assert!(std::iter::from_fn(|| stream.next()).all(|(name, _)| name == "refresh"));
    let lines: Vec<Value> = site.log().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(lines.last().unwrap()["message"], "stopped");
    assert!(lines.iter().any(|line| line["path"] == format!("{study}/edits")
        && line["user"] == "admin"
        && line["status"] == 200));
    let dump = match postgres() {
        Some(_) => succeeds(Command::new("pg_dump").arg(&site.database)).stdout,
        None => std::fs::read(&site.database).unwrap(),
    };
    let kept = String::from_utf8_lossy(&dump).into_owned() + &site.log();
    let shown = admin
        .headers
        .iter()
        .chain(&token.headers)
        .filter_map(|(_, value)| Some(value.rsplit_once(['=', ' '])?.1));
    assert!(kept.contains("$argon2id$") && shown.chain([PASSWORD]).all(|secret| !kept.contains(secret)));
    site.start();
    assert_eq!(fields(&admin, &study, "c1")["occurrence"], 2);
}

#[test]
fn what_keeps_it_from_starting_is_explained() {
    let site = Site::with_flags(&[]);
    let (taken, text) =
        (&site.instances[0].address, "This is no database, and has to stay as it is.\n".repeat(50));
    std::fs::write(site.path("notes.txt"), &text).unwrap();
    let unreachable = format!(
        "postgres://user:hunter2@{}/fmea",
        std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap()
    );
    let cases: [(&[&str], &str); 6] = [
        (&["--listen", taken], "already listens"),
        (&["--listen", "0", "--database", "notes.txt"], "not a database"),
        (&["--listen", "0", "--database", "mysql://db"], "postgres://"),
        (&["--listen", "0", "--database", &unreachable], "cannot be used"),
        (&["--listen", "0", "--public-url", "https://fmea.example/path"], "no path"),
        (&["--listen", "0", "--recover", "nobody"], "No account"),
    ];
    for (flags, expected) in cases {
        let output = site.command(&[&["serve"], flags].concat()).output().unwrap();
        let error = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && error.contains(expected) && !error.contains("hunter2"),
            "{error}"
        );
    }
    assert_eq!(std::fs::read_to_string(site.path("notes.txt")).unwrap(), text);
}
