//! Markdown with the tables of GitHub. They have no merges, so a spanned text is repeated.

use std::io::{self, Write};

use crate::document::data_url;
use crate::{Align, Block, Document, Table, Tone};

/// Escapes whatever would start markup, and keeps the line breaks.
fn text(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (index, line) in text.split('\n').map(str::trim).enumerate() {
        escaped += if index > 0 { "<br>" } else { "" };
        for (at, c) in line.char_indices() {
            let starts_block = index == 0
                && (at == 0 && "-+=".contains(c)
                    || at > 0
                        && ".)".contains(c)
                        && line[..at].bytes().all(|byte| byte.is_ascii_digit())
                        && !line[at + 1..].starts_with(|c: char| c.is_ascii_digit()));
            if starts_block || "\\`*_[]<>|#&~$".contains(c) {
                escaped.push('\\');
            }
            escaped.push(c);
        }
    }
    escaped
}

pub fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    for block in &document.blocks {
        match block {
            Block::Title(title) => writeln!(out, "# {}", text(title))?,
            Block::Part(_) => continue,
            Block::Heading(level, title) => {
                writeln!(out, "{} {}", "#".repeat(usize::from(*level) + 1), text(title))?
            }
            Block::Paragraph(line) | Block::Note(line) => writeln!(out, "{}", text(line))?,
            Block::List(entries) => {
                entries.iter().try_for_each(|entry| writeln!(out, "- {}", text(entry)))?
            }
            Block::Fields(fields) => {
                let mut filled = fields.iter().filter(|(_, value)| !value.is_empty());
                filled
                    .try_for_each(|(label, value)| writeln!(out, "- **{}:** {}", text(label), text(value)))?;
            }
            Block::Table(content) => table(content, document, out)?,
            Block::Picture(picture) => writeln!(
                out,
                "**{0}**\n\n![{0}]({1})",
                text(&picture.title),
                data_url("image/svg+xml", picture.svg.as_bytes())
            )?,
            Block::Signatures(lines) => {
                let [sign, date] = ["sign-signature", "sign-date"]
                    .map(|id| format!("{} {}", "\\_".repeat(12), document.words.label(id)));
                lines.iter().try_for_each(|line| {
                    writeln!(out, "- {}: {} {sign} {date}", text(&line.role), text(&line.name))
                })?;
            }
        }
        writeln!(out)?;
    }
    Ok(())
}

fn table(table: &Table, document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let mut line = |cells: &mut dyn Iterator<Item = String>| {
        writeln!(out, "| {} |", cells.collect::<Vec<_>>().join(" | "))
    };
    line(&mut table.flat_titles().iter().map(|title| text(title)))?;
    line(&mut table.columns.iter().map(|column| match column.align {
        Align::Left => "---".to_owned(),
        Align::Centre => ":-:".to_owned(),
        Align::Right => "--:".to_owned(),
    }))?;
    table.rows.iter().try_for_each(|row| {
        line(&mut row.iter().map(|cell| {
            let shown = text(&cell.value.show(document.words));
            let stars = "*".repeat(2 * usize::from(cell.tone == Tone::Alarm) + usize::from(cell.is_forecast));
            if shown.is_empty() { shown } else { format!("{stars}{shown}{stars}") }
        }))
    })
}
