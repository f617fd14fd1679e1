//! An edit that was acknowledged is never lost, and a batch is there whole or not at all.

use std::process::Command;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::{Client, PROGRAM, Site, postgres, set, succeeds};
use crate::{HOSE, fields};

const WRITERS: usize = 4;

/// Writers that count upward in two rows at once. Each edit names the count before it, so one that is
/// lost after its acknowledgement makes the next a conflict.
struct Load {
    study: String,
    acknowledged: [AtomicUsize; WRITERS],
    failures: AtomicUsize,
    is_over: AtomicBool,
}

fn step(writer: usize, count: usize) -> Vec<u8> {
    let value = |count: usize| json!((count > 0).then(|| count.to_string()));
    let edits = ["c1", "c2"].map(|row| set(row, &format!("own.{writer}"), value(count), value(count + 1)));
    json!({ "id": format!("w{writer}-{count}"), "edits": edits }).to_string().into()
}

impl Load {
    fn write(&self, client: &Client, writer: usize) {
        let (count, mut is_open) = (&self.acknowledged[writer], false);
        for _ in 0..200_000 {
            if self.is_over.load(Ordering::SeqCst) && !is_open {
                return;
            }
            let answer = client.attempt(
                "POST",
                &format!("{}/edits", self.study),
                &step(writer, count.load(Ordering::SeqCst)),
            );
            is_open = answer
                .ok()
                .filter(|answer| answer.status != 503)
                .inspect(|answer| drop(answer.ok()))
                .is_none();
            if is_open {
                self.failures.fetch_add(1, Ordering::SeqCst);
                std::thread::sleep(Duration::from_millis(3));
            } else {
                count.fetch_add(1, Ordering::SeqCst);
            }
        }
        panic!("the server never came back");
    }

    fn total(&self) -> usize {
        self.acknowledged.iter().map(|count| count.load(Ordering::SeqCst)).sum()
    }

    fn wait_for(&self, more: usize) {
        let wanted = self.total() + more;
        let is_reached = (0..60_000).any(|_| {
            std::thread::sleep(Duration::from_millis(1));
            self.total() >= wanted
        });
        assert!(is_reached, "the writers are stuck");
    }

    /// Runs `harm` so many times, each in the middle of writes.
    fn survive(rounds: usize, mut harm: impl FnMut(&mut Site)) {
        let (mut site, admin) = Site::new();
        let load = Self {
            study: admin.import(HOSE),
            acknowledged: Default::default(),
            failures: 0.into(),
            is_over: false.into(),
        };
        std::thread::scope(|scope| {
            for writer in 0..WRITERS {
                let (load, admin) = (&load, &admin);
                scope.spawn(move || load.write(admin, writer));
            }
            for _ in 0..rounds {
                load.wait_for(fastrand::usize(2..25));
                harm(&mut site);
            }
            load.wait_for(WRITERS);
            load.is_over.store(true, Ordering::SeqCst);
        });
        site.restart();
        let counts: Value = (0..WRITERS)
            .map(|writer| (writer.to_string(), load.acknowledged[writer].load(Ordering::SeqCst).to_string()))
            .collect();
        assert_eq!(
            ["c1", "c2"].map(|row| fields(&admin, &load.study, row)["own"].clone()),
            [counts.clone(), counts]
        );
        assert_eq!(admin.get(&load.study).ok()["version"], load.total());
        assert!(load.failures.load(Ordering::SeqCst) >= rounds);
        println!(
            "{} edits acknowledged, {} attempts failed, none lost",
            load.total(),
            load.failures.into_inner()
        );
    }
}

#[test]
fn a_hundred_kills_lose_nothing() {
    Load::survive(100, |site| {
        site.kill(0);
        site.start();
    });
}

#[test]
#[ignore = "needs scripts/with-postgres, and its server to itself"]
fn restarts_of_postgres_lose_nothing() {
    let (control, mut round) = (std::env::var("FMEA_TEST_RESTART").unwrap(), 0);
    assert!(postgres().is_some());
    // "immediate" is a crash: there is no checkpoint, and the next start replays the log.
    Load::survive(10, |_| {
        round += 1;
        succeeds(
            Command::new("sh").args(["-c", &format!("{control} -m {}", ["fast", "immediate"][round % 2])]),
        );
    });
    let (site, admin) = Site::new();
    let study = admin.import(HOSE);
    succeeds(Command::new("sh").args(["-c", &format!("{control} -m immediate")]));
    std::thread::sleep(Duration::from_secs(1));
    let stream = admin.at(&site, 0).listen(&format!("{study}/events?since=0"));
    stream.until("ready");
    admin.at(&site, 1).post(&format!("{study}/presence"), json!({ "client": "after" })).ok();
    assert_eq!(stream.until("presence")["client"], "after");
}

/// Edits until there is no room, and then again once `make_room` has run.
fn fill_up(site: &mut Site, make_room: impl FnOnce(&mut Site)) {
    let admin = site.set_up();
    let study = admin.import(HOSE);
    // Random, since PostgreSQL compresses.
    let texts: Vec<String> =
        (0..400).map(|_| (0..50_000).map(|_| fastrand::alphabetic()).collect()).collect();
    let edit = |round: usize| {
        admin.edit(
            &study,
            json!([set(
                "c1",
                "no-action",
                json!(round.checked_sub(1).map(|last| &texts[last])),
                &*texts[round]
            )]),
        )
    };
    let (saved, refusal) =
        (0..texts.len()).map(|round| (round, edit(round))).find(|(_, answer)| answer.status != 200).unwrap();
    refusal.refused(507, "disk-full");
    assert!(saved > 0 && fields(&admin, &study, "c1")["no-action"] == texts[saved - 1]);
    make_room(site);
    assert_eq!(edit(saved).ok()["version"], saved + 1);
    site.restart();
    assert!(fields(&admin, &study, "c1")["no-action"] == texts[saved]);
    assert_eq!(
        admin.get(&format!("{study}/changes?limit=255&before=256")).ok().as_array().unwrap().len(),
        (saved + 1).min(255)
    );
    succeeds(&mut site.command(&["backup", "whole.gz"]));
}

#[test]
#[cfg(unix)]
fn a_file_that_may_not_grow_gives_an_error_and_no_damage() {
    let (mut site, mut command) = (Site::prepare(None), Command::new("sh"));
    let script =
        r#"trap '' XFSZ; ulimit -f 4000; exec "$0" serve --listen 127.0.0.1:0 --lang en --database "$1""#;
    command.args(["-c", script, PROGRAM, &site.database]);
    site.instances.push(site.launch(command));
    site.start();
    fill_up(&mut site, Site::restart);
}

#[test]
#[ignore = "needs FMEA_TEST_SMALL_DISK, a folder on a disk of about 12 MB"]
fn a_full_disk_gives_an_error_and_no_damage() {
    let (disk, mut site) = (std::env::var("FMEA_TEST_SMALL_DISK").unwrap(), Site::prepare(postgres()));
    let (folder, ballast) =
        (tempfile::tempdir_in(&disk).unwrap(), tempfile::NamedTempFile::new_in(&disk).unwrap());
    std::fs::write(ballast.path(), vec![1; 6 << 20]).unwrap();
    let psql = |database: &str, sql: &str| drop(succeeds(Command::new("psql").args([database, "-c", sql])));
    if postgres().is_some() {
        let (space, name) = (folder.path().to_str().unwrap(), site.database.rsplit('/').next().unwrap());
        succeeds(Command::new("chown").args([&std::env::var("FMEA_TEST_OWNER").unwrap(), space]));
        psql(&site.database, &format!("CREATE TABLESPACE {name} LOCATION '{space}'"));
        psql(&site.database, &format!("ALTER DATABASE {name} SET default_tablespace = {name}"));
    } else {
        site.database = folder.path().join("fmea.sqlite").display().to_string();
    }
    site.start();
    fill_up(&mut site, |_| drop(ballast));
    if let Some(server) = postgres() {
        psql(
            &format!("{server}/postgres"),
            &format!("DROP DATABASE {} WITH (FORCE)", site.database.rsplit('/').next().unwrap()),
        );
    }
}
