//! Every declared field is filled in by an edit, and found again wherever a study comes out.
//! Nothing here lists the fields, so a new one is tested as soon as it is declared.

use std::collections::BTreeSet;

use calamine::Reader;
use fmea_locale::{Catalogue, Language};
use fmea_model::Kind;
use fmea_model::column::Column;
use fmea_model::declare::{Declaration, DeclaredField, Shape};
use fmea_model::words::capitalised;
use serde_json::{Value, json};

use crate::harness::{Client, Site, node, set, succeeds};

const SKELETON: &str = "
fmea: 1
method: aiag-vda
items:
  - uid: item
    functions:
      - uid: function
        modes:
          - uid: mode
            effects: [{uid: effect}]
            causes: [{uid: cause, actions: [{uid: action}]}, {cause: Second cause}]
  - item: Other item
    modes:
      - {mode: Other mode, uid: other-mode, effects: [{effect: Other effect, severity: 5, uid: other-effect}]}
";

/// Some fields exclude each other, so each round takes another of them. The last links in place of naming.
const ROUNDS: usize = 5;
const LAWS: [&str; 4] =
    ["reliability.rate", "reliability.mtbf", "reliability.weibull", "reliability.probability"];
/// What no edit may set, or what has tests of its own.
const NEVER: [&str; 4] = ["study.fmea", "study.uid", "study.method", "item.reliability.share"];

/// A field that is no group, with its path.
#[derive(Clone)]
struct Leaf {
    kind: Kind,
    path: String,
    field: &'static DeclaredField,
}

fn leaves(kind: Kind, record: &Declaration, around: &str) -> Vec<Leaf> {
    let of_field = |field: &'static DeclaredField| match field.shape {
        Shape::Group(group) => leaves(kind, group, &format!("{around}{}.", field.key)),
        _ => vec![Leaf { kind, path: format!("{around}{}", field.key), field }],
    };
    record.fields().into_iter().flat_map(of_field).collect()
}

impl Leaf {
    fn name(&self) -> String {
        format!("{}.{}", self.kind.name(), self.path)
    }

    fn top(&self) -> &'static DeclaredField {
        self.kind.declaration().record.field(self.path.split('.').next().unwrap()).unwrap()
    }

    fn is_filled_in(&self, round: usize) -> bool {
        let links = round == ROUNDS - 1;
        let is_shared =
            self.kind.declaration().record.shared_fields().iter().any(|it| it.key == self.top().key);
        match (LAWS.iter().position(|law| self.path.starts_with(law)), &*self.name()) {
            _ if NEVER.contains(&&*self.name()) => false,
            _ if self.path == "ref" => links,
            _ if links && (is_shared || self.path == "leads-to") => false,
            (Some(law), _) => law == round % LAWS.len(),
            (_, "effect.severity") => round != 1,
            _ => round == 1 || !self.path.starts_with("harm."),
        }
    }

    fn column(&self) -> Option<&'static Column> {
        Column::all().iter().find(|column| column.part.kind() == self.kind && column.key() == self.path)
    }

    fn in_words(&self, value: &Value) -> String {
        english().argument(&self.field.shape.describe(value))
    }
}

fn english() -> &'static Catalogue {
    Catalogue::of(Language::English)
}

/// Makes values that are all different, wherever their meaning allows that.
struct Samples(usize);

impl Samples {
    fn of_field(&mut self, kind: Kind, field: &DeclaredField) -> Value {
        match (field.name, field.reference) {
            ("ref", _) if kind == Kind::Effect => json!("other-effect"),
            ("ref", _) => json!("other-mode"),
            (_, Some(reference)) => json!(reference.targets[0]),
            ("gate", _) => json!("2 of 2"),
            ("scenario", _) => json!("Night"),
            ("scenarios", _) => json!([{ "name": "Night", "description": self.of_shape(kind, Shape::Text) }]),
            ("safety-function", _) => json!("Trip"),
            ("harm-to-people" | "harm-to-equipment", _) => json!(3),
            ("status", _) => json!("done"),
            _ => self.of_shape(kind, field.shape),
        }
    }

    fn of_shape(&mut self, kind: Kind, shape: Shape) -> Value {
        self.0 += 1;
        match shape {
            Shape::Text => json!(format!("Text {} here", self.0)),
            Shape::Number => json!(format!("0.{}7", 100 + self.0).parse::<f64>().unwrap()),
            Shape::WholeNumber => json!(2),
            Shape::Rating => json!(2 + self.0 % 8),
            Shape::Quantity => json!(format!("{} units", self.0)),
            Shape::Flag => json!(true),
            Shape::Choice(choices) => {
                json!(choices.words.iter().find(|word| Some(**word) != choices.default))
            }
            Shape::List(element) => json!([self.of_shape(kind, *element)]),
            Shape::Pairs => json!({ format!("Key {}", self.0): format!("Text {} here", self.0) }),
            Shape::Group(group) => {
                let fields = group.fields().into_iter().filter(|field| !matches!(field.shape, Shape::Uid));
                Value::Object(
                    fields.map(|field| (field.key.to_owned(), self.of_field(kind, field))).collect(),
                )
            }
            Shape::Uid | Shape::Names | Shape::Method => unreachable!(),
        }
    }
}

/// Whether all of `wanted` is in `found`, whose keys may have underscores for hyphens.
fn holds(found: &Value, wanted: &Value) -> bool {
    match wanted {
        Value::Object(pairs) => pairs.iter().all(|(key, value)| holds(at(found, key), value)),
        Value::Array(values) => values.iter().enumerate().all(|(index, value)| holds(&found[index], value)),
        _ => found == wanted,
    }
}

fn at<'a>(value: &'a Value, path: &str) -> &'a Value {
    path.split('.').fold(value, |value, key| value.get(key).unwrap_or(&value[key.replace('-', "_")]))
}

/// Whether a list of `{field, <side>}` has a leaf's value, as a whole or key by key.
fn lists(changes: &[&Value], side: &str, leaf: &Leaf, value: &Value) -> bool {
    changes.iter().any(|change| {
        let (field, found) = (change["field"].as_str().unwrap_or_default(), &change[side]);
        match (leaf.path.strip_prefix(field), field.strip_prefix(&format!("{}.", leaf.path))) {
            (Some(""), _) => holds(found, value) || value.is_array() && holds(found, &value[0]),
            (Some(inner), _) => inner.starts_with('.') && holds(at(found, &inner[1..]), value),
            (_, Some(key)) => !found.is_null() && *found == value[key],
            _ => false,
        }
    })
}

struct Round<'a> {
    site: &'a Site,
    client: &'a Client,
    study: String,
    filled: Vec<(Leaf, Value)>,
}

impl<'a> Round<'a> {
    fn fill(site: &'a Site, client: &'a Client, leaves: &[Leaf], number: usize) -> Self {
        let study = client.import(SKELETON);
        let tree = client.get(&study).ok()["tree"].take();
        let mut edits = Vec::new();
        for kind in Kind::ALL.iter().filter(|kind| node(&tree, kind.name()).is_none()) {
            let to = json!({ "parent": kind.declaration().holders[0].name() });
            edits.push(json!({ "op": "insert", "to": to, "node": { "id": kind.name(), "kind": kind } }));
        }
        let mut samples = Samples(0);
        let chosen = leaves.iter().filter(|leaf| leaf.is_filled_in(number));
        let filled: Vec<_> =
            chosen.map(|leaf| (leaf.clone(), samples.of_field(leaf.kind, leaf.field))).collect();
        // A group is set whole, since some need several of their fields at once.
        for group in
            filled.chunk_by(|(one, _), (other, _)| (one.kind, one.top().key) == (other.kind, other.top().key))
        {
            let mut fields = Value::Null;
            for (leaf, value) in group {
                *leaf.path.split('.').fold(&mut fields, |inner, key| &mut inner[key]) = value.clone();
            }
            let (id, key) = (group[0].0.kind.name(), group[0].0.top().key);
            let old = node(&tree, id).map_or(Value::Null, |node| node["fields"][key].clone());
            edits.push(set(id, key, old, fields[key].take()));
        }
        std::fs::write(site.path("old.fmea.yaml"), client.get(&format!("{study}/file")).bytes).unwrap();
        client.post(&format!("{study}/revisions"), json!({ "name": "A", "version": 0 })).ok();
        client.edit(&study, json!(edits)).ok();
        std::fs::write(site.path("new.fmea.yaml"), client.get(&format!("{study}/file")).bytes).unwrap();
        Self { site, client, study, filled }
    }

    fn run(&self, arguments: &[&str]) -> String {
        let mut command = std::process::Command::new(crate::harness::PROGRAM);
        command.current_dir(self.site.folder.path()).args(arguments).args(["--lang", "en"]);
        String::from_utf8(succeeds(&mut command).stdout).unwrap()
    }

    fn text(&self, name: &str) -> String {
        std::fs::read_to_string(self.site.path(name)).unwrap()
    }

    /// A reference comes out as the name of its target.
    fn values(&self) -> impl Iterator<Item = &(Leaf, Value)> {
        self.filled.iter().filter(|(leaf, _)| leaf.field.reference.is_none())
    }

    fn find_in_the_file(&self) {
        let again = self.client.get(&self.client.import(self.text("new.fmea.yaml"))).ok();
        for (leaf, value) in &self.filled {
            let fields = &node(&again["tree"], leaf.kind.name()).unwrap()["fields"];
            assert!(holds(at(fields, &leaf.path), value), "{} in {fields}", leaf.name());
        }
    }

    fn find_in_the_history_and_the_diffs(&self) {
        let history = self.client.get(&format!("{}/changes", self.study)).ok();
        let served = self.client.get(&format!("{}/diff?from=1", self.study)).ok();
        let diff: Value =
            serde_json::from_str(&self.run(&["diff", "old.fmea.yaml", "new.fmea.yaml", "--json"])).unwrap();
        self.run(&[
            "report",
            "new.fmea.yaml",
            "--form=comparison",
            "--against=old.fmea.yaml",
            "-o",
            "diff.csv",
        ]);
        let screen = self.run(&["diff", "old.fmea.yaml", "new.fmea.yaml", "--all"]);
        let of = |list: &'_ Value, key: &str, leaf: &Leaf| -> Vec<Value> {
            list.as_array().unwrap().iter().filter(|entry| entry[key] == leaf.kind.name()).cloned().collect()
        };
        for (leaf, value) in &self.filled {
            let edits = of(&history[0]["edits"], "node", leaf);
            assert!(
                lists(&edits.iter().collect::<Vec<_>>(), "value", leaf, value),
                "{} in the history",
                leaf.name()
            );
            let difference = &of(&served["differences"], "node", leaf)[0];
            let fields: Vec<&Value> = difference["fields"].as_array().unwrap().iter().collect();
            assert!(lists(&fields, "new", leaf, value), "{} in {difference}", leaf.name());
        }
        for (leaf, value) in self.values() {
            let changed = of(&diff["changed"], "uid", leaf);
            assert!(
                lists(&changed.iter().collect::<Vec<_>>(), "new", leaf, value),
                "{} in {changed:?}",
                leaf.name()
            );
            if let (Shape::Text, Some(text)) = (leaf.field.shape, value.as_str()) {
                crate::assert_has(&screen.split_whitespace().collect::<Vec<_>>().join(" "), &[text]);
                crate::assert_has(&self.text("diff.csv"), &[text]);
            }
        }
    }

    fn find_in_the_json(&self) {
        let json: Value = serde_json::from_str(&self.run(&["analyze", "new.fmea.yaml", "--json"])).unwrap();
        let row = json["rows"].as_array().unwrap().iter().find(|row| row["uid"] == "cause").unwrap();
        for (leaf, value) in self.values() {
            let further =
                json["further_entries"].as_array().unwrap().iter().find(|it| it["uid"] == leaf.kind.name());
            let found = match leaf.kind {
                Kind::Study if leaf.path == "budgets" => {
                    assert_eq!(json["budgets"][0]["severity"], value[0]["severity"]);
                    continue;
                }
                Kind::Study if matches!(leaf.top().key, "title" | "plan") => at(&json, &leaf.path),
                Kind::Study => at(&json["study"], &leaf.path),
                Kind::Effect => at(&row["effect_details"][0], &leaf.path),
                Kind::Action => at(&row["actions"][0], &leaf.path),
                _ if further.is_some() => at(&further.unwrap()["fields"], &leaf.path),
                _ => at(row, &leaf.path.replacen(leaf.top().key, leaf.top().name, 1)),
            };
            assert!(holds(found, value), "{} is {found}, not {value}", leaf.name());
        }
    }

    /// The rows are in both files. What stands beside the rows is on the workbook's last sheet.
    fn find_in_the_tables(&self) {
        self.run(&["analyze", "new.fmea.yaml", "-o", "a.csv", "-o", "a.xlsx"]);
        let sheets = calamine::open_workbook_auto(self.site.path("a.xlsx")).unwrap().worksheets();
        let cells = |sheet: usize| -> Vec<Vec<String>> {
            sheets[sheet].1.rows().map(|row| row.iter().map(ToString::to_string).collect()).collect()
        };
        let about = cells(sheets.len() - 1).concat().join("\n");
        let numbers = cells(2).concat().join("\n");
        for table in [records(&self.text("a.csv")), cells(0)] {
            for (leaf, value) in self.values() {
                let words = leaf.in_words(value);
                let title = match (leaf.column(), leaf.field.shape) {
                    (Some(column), Shape::Rating) => rating_title(column),
                    (Some(column), _) => capitalised(&english().text(&column.label())),
                    (None, _) if leaf.path == "own" => {
                        value.as_object().unwrap().keys().next().unwrap().clone()
                    }
                    (None, _) if leaf.path == "budgets" => {
                        assert!(numbers.contains(&value[0]["probability"].to_string()), "{numbers}");
                        continue;
                    }
                    (None, _) => {
                        assert!(about.contains(&words), "{}: {words} in {about}", leaf.name());
                        continue;
                    }
                };
                let position = table[0].iter().position(|known| *known == title);
                let position = position.unwrap_or_else(|| panic!("no {title} in {:?}", table[0]));
                let words = words.strip_prefix(&format!("{title}: ")).unwrap_or(&words);
                assert!(
                    table.iter().any(|row| row[position] == words),
                    "{}: {words} in {table:?}",
                    leaf.name()
                );
            }
        }
    }

    fn find_in_a_form(&self) {
        let columns: Vec<_> =
            self.values().filter_map(|(leaf, value)| Some((leaf.column()?, leaf, value))).collect();
        let head: Vec<_> = self.values().filter(|(leaf, _)| leaf.top().key == "plan").collect();
        for columns in columns.chunks(40) {
            let shown: Vec<_> =
                columns.iter().map(|(it, ..)| json!({ "show": it.name, "title": it.name })).collect();
            let mut facts: Vec<&str> =
                head.iter().map(|(leaf, _)| leaf.path.split('.').nth(1).unwrap()).collect();
            facts.dedup();
            std::fs::write(
                self.site.path("form.yaml"),
                json!({ "head": facts, "columns": shown }).to_string(),
            )
            .unwrap();
            self.run(&["report", "new.fmea.yaml", "--form", "form.yaml", "-o", "form.csv", "-o", "form.md"]);
            let table = records(&self.text("form.csv"));
            for (column, leaf, value) in columns {
                let header = table.iter().position(|row| row.contains(&column.name)).expect(&column.name);
                let position = table[header].iter().position(|title| *title == column.name).unwrap();
                let words = leaf.in_words(value);
                let has_it = |row: &Vec<String>| row.get(position).is_some_and(|cell| cell.contains(&words));
                assert!(table[header + 1..].iter().any(has_it), "{}: {words} in {table:?}", leaf.name());
            }
        }
        for (leaf, value) in head {
            // A head names the members of the team, without their roles.
            let words = if leaf.path == "plan.team" {
                value[0]["name"].as_str().unwrap().into()
            } else {
                leaf.in_words(value)
            };
            crate::assert_has(&self.text("form.md"), &[&words]);
        }
    }
}

/// The scores show the ratings, under their letters.
fn rating_title(column: &Column) -> String {
    let (new, axis) = column.name.split_at(column.name.find('-').map_or(0, |hyphen| hyphen + 1));
    format!("{}{}", if new.is_empty() { "" } else { "New " }, axis[..1].to_uppercase())
}

fn records(text: &str) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    reader.records().map(|record| record.unwrap().iter().map(str::to_owned).collect()).collect()
}

#[test]
fn every_declared_field_is_found_again_everywhere() {
    let (site, admin) = Site::new();
    let leaves: Vec<Leaf> =
        Kind::ALL.iter().flat_map(|kind| leaves(*kind, kind.declaration().record, "")).collect();
    let mut unfilled: BTreeSet<String> = leaves.iter().map(Leaf::name).collect();
    for number in 0..ROUNDS {
        let round = Round::fill(&site, &admin, &leaves, number);
        round.find_in_the_file();
        round.find_in_the_history_and_the_diffs();
        round.find_in_the_json();
        round.find_in_the_tables();
        round.find_in_a_form();
        round.filled.iter().for_each(|(leaf, _)| _ = unfilled.remove(&leaf.name()));
    }
    assert_eq!(unfilled, NEVER.map(str::to_owned).into());
}
