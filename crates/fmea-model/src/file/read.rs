//! Reads a study file into an outline, and builds its study.

use fmea_locale::Message;

use super::names;
use crate::declare::FieldType;
use crate::entries::VERSION;
use crate::outline::{NodeFault, Outline};
use crate::syntax::{self, Parsed};
use crate::{Entry, Kind, Problem, Study, Uid};

/// The key at the top that marks a text as a study file, and gives the version of its format.
const MARK: &str = "fmea";

/// Looks for the mark without parsing, since a study file with a mistake in it is still a study file.
pub fn is_study(source: &str) -> bool {
    let mut lines = source.split(['\n', '\r']).map(|line| line.trim_start_matches('\u{feff}'));
    let is_preamble =
        |line: &str| line.trim().is_empty() || line.starts_with(['#', '%']) || line.trim() == "---";
    let is_in_braces =
        lines.clone().find(|line| !is_preamble(line)).is_some_and(|it| it.trim_start().starts_with('{'));
    if is_in_braces {
        source.split(['{', ',']).any(|rest| starts_with_mark(rest.trim_start()))
    } else {
        lines.any(starts_with_mark)
    }
}

fn starts_with_mark(text: &str) -> bool {
    const QUOTES: [char; 2] = ['"', '\''];
    let rest = text.trim_start_matches(QUOTES).strip_prefix(MARK);
    rest.is_some_and(|rest| rest.trim_start_matches(QUOTES).trim_start().starts_with(':'))
}

pub fn read(source: &str) -> Result<Study, Problem> {
    let parsed = syntax::parse(source)?;
    // Checked first: a newer file would otherwise fail on some key that this release does not know.
    if let Some(version) = parsed.get(MARK).filter(|version| f64::read(version) != Ok(VERSION.into())) {
        let message = Message::new("study-version").with("found", version.key()).with("known", VERSION);
        return Err(Problem::at(version.line, 1, message));
    }
    let mut reader = Reader::default();
    reader.add(Kind::Study, &parsed, Outline::ROOT)?;
    let Reader { mut outline, sources } = reader;
    let locate = |source: usize, fault| sources[source].locate(fault);
    let kept = names::resolve(&mut outline).map_err(|NodeFault { node, fault }| locate(node, fault))?;
    outline.build().map_err(|NodeFault { node, fault }| locate(kept[node], fault))
}

#[derive(Default)]
struct Reader<'a> {
    outline: Outline,
    /// What each node was read from.
    sources: Vec<&'a Parsed>,
}

impl<'a> Reader<'a> {
    fn add(&mut self, kind: Kind, parsed: &'a Parsed, parent: usize) -> Result<(), Problem> {
        let mut other_keys: Vec<&str> = kind.held().map(|held| held.declaration().list).collect();
        // The study's own uid is one of its fields, since its node is always called `study`.
        other_keys.extend((kind != Kind::Study).then_some(Uid::KEY));
        let entry = Entry::read(kind, parsed, &other_keys)?;
        entry.check().map_err(|fault| parsed.locate(fault))?;
        let uid = parsed.get(Uid::KEY).map(Uid::read).transpose()?.unwrap_or_default();
        let node = self.outline.push(parent, uid, entry);
        self.sources.push(parsed);
        for held in kind.held() {
            for inner in
                parsed.get(held.declaration().list).map(Parsed::list).transpose()?.unwrap_or_default()
            {
                self.add(held, inner, node)?;
            }
        }
        Ok(())
    }
}
