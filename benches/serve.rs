//! Times 50 clients that edit one study of 10,000 rows. Under `scripts/with-postgres` they are spread
//! over two instances.

#[path = "../tests/server/harness.rs"]
#[expect(dead_code, reason = "the rest of it serves the tests")]
mod harness;

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use harness::{Client, Site, new_id, set};

const ROWS: usize = 10_000;
const CLIENTS: usize = 50;

/// Four causes per mode and five modes per item, with an action on most rows.
fn worksheet() -> String {
    let words: Vec<&str> = "seal shaft bolt cable worn loose bent hot dry late valve gauge torque weld seat"
        .split(' ')
        .collect();
    let phrase = |number: usize| {
        format!("{} {number}", [(); 4].map(|()| words[fastrand::usize(..words.len())]).join(" "))
    };
    let mut text = "Item,Function,Failure mode,Effect,S,Cause,O,Prevention control,Detection control,D,Recommended action,Owner\n".to_owned();
    for row in 0..ROWS {
        let [s, o, d] = [(); 3].map(|()| fastrand::u8(1..=10));
        let item = if row % 20 == 0 { format!("{},{}", phrase(row), phrase(row)) } else { ",".to_owned() };
        let mode =
            if row % 4 == 0 { format!("{},{},{s}", phrase(row), phrase(row)) } else { ",,".to_owned() };
        let action = if fastrand::f64() < 0.7 { format!("{},Design", phrase(row)) } else { ",".to_owned() };
        text += &format!(
            "{item},{mode},{},{o},{},{},{d},{action}\n",
            phrase(row),
            phrase(row % 50),
            phrase(row % 50)
        );
    }
    text
}

/// One person, who has a row to work on.
struct Typist {
    client: Client,
    row: String,
    mode: String,
    fields: Value,
    added: Option<String>,
}

impl Typist {
    /// Of ten edits, six are of ratings, three of texts, and one adds or removes a row.
    fn edit(&mut self, study: &str, may_restructure: bool) -> u64 {
        let edit = match fastrand::u8(u8::from(!may_restructure)..10) {
            0 => match self.added.take() {
                Some(id) => json!({ "op": "delete", "node": id }),
                None => {
                    json!({ "op": "insert", "to": { "parent": self.mode }, "node": { "id": self.added.insert(new_id()), "kind": "cause" } })
                }
            },
            choice => {
                let field = ["cause", "occurrence", "detection"][usize::from(choice - 1) / 3];
                let value = self.fields[field]
                    .as_u64()
                    .map_or(json!(format!("Cause {}", new_id())), |old| json!(old % 10 + 1));
                set(&self.row, field, std::mem::replace(&mut self.fields[field], value.clone()), value)
            }
        };
        self.client.edit(study, json!([edit])).ok()["version"].as_u64().unwrap()
    }
}

fn percentiles(mut times: Vec<Duration>) -> String {
    times.sort();
    let at = |share: f64| times[((times.len() - 1) as f64 * share) as usize].as_secs_f64() * 1e3;
    format!("median {:6.1} ms, 95 % {:6.1} ms, worst {:6.1} ms", at(0.5), at(0.95), at(1.0))
}

fn timed<T>(work: impl FnOnce() -> T) -> (Instant, Duration, T) {
    let (start, result) = (Instant::now(), work());
    (start, start.elapsed(), result)
}

/// Everyone listens and edits, with pauses of this mean length at random.
fn meeting(typists: &mut [Typist], study: &str, pause: f64, seconds: u64) {
    let version = typists[0].client.get(&format!("{study}/status")).ok()["version"].clone();
    let end = Instant::now() + Duration::from_secs(seconds + 1);
    let listen = |typist: &Typist| {
        let heard = Arc::new(Mutex::new(Vec::new()));
        let own = Arc::clone(&heard);
        typist.client.follow(
            &format!("{study}/events?since={version}&results={version}"),
            move |name, data| {
                let version = data
                    .strip_prefix(r#"{"version":"#)
                    .and_then(|rest| rest.split_once(',')?.0.parse::<u64>().ok());
                own.lock().unwrap().extend(version.map(|version| (name.to_owned(), version, Instant::now())));
                Instant::now() < end + Duration::from_secs(2)
            },
        );
        heard
    };
    let heard: Vec<_> = typists.iter().map(listen).collect();
    std::thread::sleep(Duration::from_secs(1));
    let work = |(index, typist): (usize, &mut Typist)| {
        let mut done = Vec::new();
        loop {
            let next = Instant::now() + Duration::from_secs_f64(-pause * (1.0 - fastrand::f64()).ln());
            if next > end {
                return done;
            }
            std::thread::sleep(next.saturating_duration_since(Instant::now()));
            let (start, time, version) = timed(|| typist.edit(study, true));
            done.push((version, (index, start, time)));
        }
    };
    let sent: HashMap<u64, _> = std::thread::scope(|scope| {
        let threads: Vec<_> =
            typists.iter_mut().enumerate().map(|typist| scope.spawn(move || work(typist))).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    std::thread::sleep(Duration::from_secs(2));
    println!("{CLIENTS} clients, {:.0} edits a second in all", sent.len() as f64 / seconds as f64);
    println!("  acknowledged          {}", percentiles(sent.values().map(|(_, _, time)| *time).collect()));
    let goals: [(&[&str], _); 3] = [
        (&["change"], "change at the others "),
        (&["outlook", "results"], "with scores, findings"),
        (&["results"], "whole study checked  "),
    ];
    for (names, label) in goals {
        let mut times = Vec::new();
        for (index, heard) in heard.iter().enumerate() {
            let events: Vec<_> =
                heard.lock().unwrap().iter().filter(|event| names.contains(&&*event.0)).cloned().collect();
            for (version, (_, start, _)) in sent.iter().filter(|(_, (sender, ..))| *sender != index) {
                let covers = |event: &&(String, u64, Instant)| {
                    event.1 == *version || event.0 == "results" && event.1 > *version
                };
                let later = &events[events.partition_point(|event| event.2 < *start)..];
                times.push(later.iter().find(covers).unwrap().2 - *start);
            }
        }
        println!("  {label} {}", percentiles(times));
    }
}

fn opening(site: &mut Site, admin: &Client, study: &str) {
    let open = || timed(|| assert_eq!(admin.get(study).status, 200)).1;
    let cold = (0..7).map(|_| (site.restart(), open()).1).collect();
    println!("  opened after a start  {}", percentiles(cold));
    (0..4).for_each(|_| _ = open());
    println!("  opened while in use   {}", percentiles((0..15).map(|_| open()).collect()));
}

fn main() {
    const LONG_HISTORY: usize = 100_000;
    let (mut site, admin) = Site::new();
    let study = admin.import(worksheet());
    let tree = admin.get(&study).ok()["tree"].take();
    let typist = |index: usize| {
        let (client, mode) = (site.invite(&admin, &format!("user{index}")), format!("m{}", 1 + 50 * index));
        admin.give(&study, &client, "editor");
        let row = &harness::node(&tree, &mode).unwrap()["children"][1];
        Typist {
            client,
            row: row["id"].as_str().unwrap().to_owned(),
            fields: row["fields"].clone(),
            mode,
            added: None,
        }
    };
    let mut typists: Vec<Typist> = (0..CLIENTS).map(typist).collect();
    for history in [0, LONG_HISTORY] {
        std::thread::scope(|scope| {
            for typist in &mut typists {
                scope.spawn(|| (0..history / CLIENTS).for_each(|_| _ = typist.edit(&study, false)));
            }
        });
        println!("After {} changes", admin.get(&format!("{study}/status")).ok()["version"]);
        opening(&mut site, &admin, &study);
        typists
            .iter_mut()
            .enumerate()
            .for_each(|(index, typist)| typist.client = typist.client.at(&site, index));
        meeting(&mut typists, &study, 1.0, 20);
    }
    meeting(&mut typists, &study, 0.0, 10);
}
