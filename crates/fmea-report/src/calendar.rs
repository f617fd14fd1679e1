//! The open actions as all-day events (RFC 5545). Outlook and Google Calendar ignore to-dos.

use std::io::{self, Write};

use fmea_analysis::PlannedAction;

use crate::ActionsReport;
use crate::terminal::one_line;

fn escaped(text: &str) -> String {
    let lines: Vec<String> = text
        .lines()
        .map(|line| one_line(line).replace('\\', "\\\\").replace(';', "\\;").replace(',', "\\,"))
        .collect();
    lines.join("\\n")
}

/// Folds at 75 bytes, never inside a character.
fn write_line(out: &mut dyn Write, mut line: &str) -> io::Result<()> {
    while line.len() > 74 {
        let (part, rest) = line.split_at(line.floor_char_boundary(74));
        write!(out, "{part}\r\n ")?;
        line = rest;
    }
    write!(out, "{line}\r\n")
}

/// FNV-1a, which stays the same between releases, so that a later export updates its events.
fn stable_hash(texts: &[&str]) -> u64 {
    let bytes = texts.iter().flat_map(|text| text.bytes().chain([0]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

impl ActionsReport<'_> {
    /// The actions that are still to do and have no date, which a calendar cannot show.
    pub fn undated(&self) -> usize {
        self.pending().filter(|planned| planned.due.is_none()).count()
    }

    fn pending(&self) -> impl Iterator<Item = &PlannedAction<'_>> {
        self.plan.actions.iter().filter(|planned| planned.action.status.is_pending())
    }

    pub fn write_calendar(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut lines =
            ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//fmea//action plan//EN"].map(String::from).to_vec();
        let (stamp, mut uses) = (
            jiff::Timestamp::now().strftime("%Y%m%dT%H%M%SZ").to_string(),
            std::collections::HashMap::<u64, usize>::new(),
        );
        for (planned, due) in self.pending().filter_map(|planned| Some((planned, planned.due?))) {
            let action = planned.action;
            let id = stable_hash(&[self.report.title(), action.name(), &action.owner]);
            let repeat = *uses.entry(id).and_modify(|count| *count += 1).or_default();
            let rows = planned.rows.iter().take(20).map(|(row, index)| self.effect_on(row, *index));
            let description: Vec<String> = [self.report.title().to_owned()].into_iter().chain(rows).collect();
            let summary = action
                .owner
                .non_empty()
                .map_or(action.name().to_owned(), |owner| format!("{} ({owner})", action.name()));
            lines.extend([
                "BEGIN:VEVENT".into(),
                format!("UID:fmea-{id:016x}-{repeat}"),
                format!("DTSTAMP:{stamp}"),
                format!("DTSTART;VALUE=DATE:{}", due.strftime("%Y%m%d")),
                format!("SUMMARY:{}", escaped(&summary)),
                format!("DESCRIPTION:{}", escaped(&description.join("\n"))),
                "TRANSP:TRANSPARENT".into(),
                "END:VEVENT".into(),
            ]);
        }
        lines.push("END:VCALENDAR".into());
        lines.iter().try_for_each(|line| write_line(out, line))
    }
}
