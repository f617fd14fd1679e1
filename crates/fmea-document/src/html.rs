//! One page that needs no other file, and prints like the PDF. maud escapes every text.

use std::io::{self, Write};

use fmea_locale::{Catalogue, Message};
use maud::{DOCTYPE, Markup, PreEscaped, html};

use crate::document::data_url;
use crate::office::{self, Layout};
use crate::{Align, Block, Cell, Column, Document, Paper, Signature, Table, Tone};

/// Browsers cut a longer span short.
const LONGEST_SPAN: usize = 50_000;

/// A CSS string in which nothing can end the string or the style sheet.
fn css_string(text: &str) -> String {
    let escape = |c: char| {
        if c.is_alphanumeric() || c == ' ' { c.to_string() } else { format!("\\{:06x} ", c as u32) }
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

fn page_style(document: &Document) -> String {
    let (page, pages) = ("\u{e000}", "\u{e001}");
    let counter =
        css_string(&document.words.text(&Message::new("page-of").with("page", page).with("pages", pages)));
    let counter =
        counter.replace("\\00e000 ", "\" counter(page) \"").replace("\\00e001 ", "\" counter(pages) \"");
    let (paper, running) =
        (if document.paper == Paper::A4 { "A4" } else { "A3" }, css_string(&document.running));
    format!(
        "@page {{ size: {paper} landscape; @top-left {{ content: {running}; }} @top-right {{ content: {counter}; }} }}"
    )
}

pub fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let page = html! {
        (DOCTYPE)
        html lang=(document.words.language().code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:";
                title { (document.title) " · " (document.running) }
                style { (PreEscaped(include_str!("document.css"))) (PreEscaped(page_style(document))) }
            }
            body { @for part in &document.blocks { (block(document, part)) } }
        }
    };
    out.write_all(page.into_string().as_bytes())
}

fn block(document: &Document, block: &Block) -> Markup {
    html! { @match block {
        Block::Title(title) => header {
            h1 { (title) }
            @if let Some(logo) = &document.logo { img src=(data_url(if logo.is_png { "image/png" } else { "image/jpeg" }, &logo.bytes)) alt=""; }
        },
        Block::Part(_) => div.part {},
        Block::Heading(1, text) => h2 { (text) },
        Block::Heading(_, text) => h3 { (text) },
        Block::Paragraph(text) => p { (text) },
        Block::Note(text) => p.note { (text) },
        Block::List(entries) => ul { @for entry in entries { li { (entry) } } },
        Block::Fields(fields) => dl { @for (label, value) in fields { div { dt { (label) } dd { (value) } } } },
        Block::Table(content) if content.is_summary => (summary(content, document.words)),
        Block::Table(content) => (table(content, document)),
        Block::Picture(picture) => figure style={ "max-width: " (picture.width.round()) "pt" } { figcaption { (picture.title) } (PreEscaped(&picture.svg)) },
        Block::Signatures(lines) => div.signatures { @for line in lines {
            div {
                span { (line.role) } span.line {} span.line { (line.name) } span.line {}
                small {} @for caption in Signature::captions(document.words) { small { (caption) } }
            }
        } },
    } }
}

fn summary(table: &Table, words: &Catalogue) -> Markup {
    html! { div.summary { @for (cell, column) in table.rows.iter().flatten().zip(&table.columns) {
        div class=(class(&Column::default(), cell)) { b { (cell.value.show(words)) } (column.title) }
    } } }
}

fn table(table: &Table, document: &Document) -> Markup {
    let page = office::points(document.paper.size().0) - 2.0 * office::MARGIN;
    let layout = Layout::new(table, document.words, page);
    // The cells of a plain table have more padding.
    let padding = if table.is_worksheet { 0.0 } else { 0.4 };
    let total: f64 = layout.ems.iter().map(|width| width + padding).sum();
    let style = format!("--width: {total:.1}em; --print: {:.1}pt", layout.size);
    let title = |index: usize| {
        let title = &table.columns[index].title;
        html! { @if layout.upright[index] { span.upright { (title) } } @else { (title) } }
    };
    let starts = table.groups().scan(0, |end, group| Some(std::mem::replace(end, *end + group.len())));
    html! { div.scroll { table.worksheet[table.is_worksheet].short[!table.is_worksheet && table.rows.len() <= 12] style=(style) {
        colgroup { @for width in &layout.ems { col style=(format!("width: {:.2}%", 100.0 * (width + padding) / total)); } }
        thead {
            tr { @for (group, start) in table.groups().zip(starts) { @match &group[0] {
                column if column.group.is_empty() => th class=(class(column, &Cell::default())) rowspan=[table.has_groups().then_some(2)] { (title(start)) },
                column => th.centre colspan=(group.len()) { (column.group) },
            } } }
            @if table.has_groups() { tr { @for (index, column) in table.columns.iter().enumerate().filter(|(_, column)| !column.group.is_empty()) {
                th class=(class(column, &Cell::default())) { (title(index)) }
            } } }
            @if table.is_numbered { tr.numbers { @for number in 1..=table.columns.len() { th { (number) } } } }
        }
        @for (part, rows) in table.rows.chunks(LONGEST_SPAN).enumerate() {
            tbody { @for index in 0..rows.len() { (row(table, part * LONGEST_SPAN + index, document.words)) } }
        }
    } } }
}

fn row(table: &Table, index: usize, words: &Catalogue) -> Markup {
    let within = index % LONGEST_SPAN;
    // A row is as tall as its longest span, and one that may not be broken would leave a page empty.
    let is_tall = |position: usize| !table.rows[index][position].continues && table.span(index, position) > 6;
    html! { tr.tall[(0..table.columns.len()).any(is_tall)] { @for (position, (cell, column)) in table.rows[index].iter().zip(&table.columns).enumerate() {
        @if !cell.continues || within == 0 {
            @let span = table.span(index, position).min(LONGEST_SPAN - within);
            td class=[Some(class(column, cell)).filter(|class| !class.is_empty())] rowspan=[(span > 1).then_some(span)] { (cell.value.show(words)) }
        }
    } } }
}

fn class(column: &Column, cell: &Cell) -> String {
    let classes = [
        ("centre", column.align == Align::Centre),
        ("right", column.align == Align::Right),
        ("calm", cell.tone == Tone::Calm),
        ("caution", cell.tone == Tone::Caution),
        ("alarm", cell.tone == Tone::Alarm),
        ("forecast", cell.is_forecast),
    ];
    classes.into_iter().filter(|(_, applies)| *applies).map(|(class, _)| class).collect::<Vec<_>>().join(" ")
}
