//! The pages are searched as they are laid out, so no PDF reader is needed.

mod archival;
mod lines;
mod printed;

use fmea_document::{Align, Block, Cell, Column, Document, Paper, Picture, Signature, Table, Value};
use fmea_locale::{Catalogue, Language};

use printed::{Printed, print};

fn document(language: Language, blocks: Vec<Block>) -> Document {
    let words = Catalogue::of(language);
    Document {
        title: "Pump".into(),
        running: "Protocol 17".into(),
        words,
        paper: Paper::A4,
        logo: None,
        blocks,
    }
}

fn english(blocks: Vec<Block>) -> Document {
    document(Language::English, blocks)
}

fn text(text: impl AsRef<str>) -> Cell {
    Cell { value: Value::Text(text.as_ref().into()), ..Cell::default() }
}

fn number(number: f64) -> Cell {
    Cell { value: Value::Number(number), ..Cell::default() }
}

fn column(title: &str, width: f64) -> Column {
    let align = if width < 8.0 { Align::Centre } else { Align::Left };
    Column { title: title.into(), width, align, ..Column::default() }
}

fn worksheet(columns: Vec<Column>, rows: Vec<Vec<Cell>>) -> Block {
    Block::Table(Table {
        columns,
        rows: rows.into(),
        is_numbered: true,
        is_worksheet: true,
        ..Table::default()
    })
}

/// Rows of a mode, a cause and a rating, with so many causes to a mode.
fn causes(count: usize, per_mode: usize) -> Block {
    let grouped = |title, width| Column { group: "Analysis".into(), ..column(title, width) };
    let row = |row: usize| {
        let mode =
            Cell { continues: !row.is_multiple_of(per_mode), ..text(format!("Mode{}x", row / per_mode)) };
        vec![mode, text(format!("Cause{row}x")), number(7.0)]
    };
    worksheet(
        vec![column("Failure", 20.0), grouped("Reason", 20.0), grouped("O", 3.0)],
        (0..count).map(row).collect(),
    )
}

fn signatures() -> Block {
    let signature = |role: &str| Signature { role: role.into(), name: "Ivanova".into() };
    Block::Signatures(["Leader", "Member", "Approver"].map(signature).into())
}

fn picture(label: &str) -> Picture {
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 144 72"><text x="5" y="40">{label}</text></svg>"#
    );
    Picture { title: "Pareto".into(), svg, width: 144.0, height: 72.0, png: None }
}

fn page_of(pages: &[Printed], word: &str) -> usize {
    pages.iter().position(|page| page.has(word)).unwrap_or_else(|| panic!("no page has {word}"))
}

#[test]
fn every_page_has_the_header_its_number_and_the_modes_of_its_causes() {
    let pages = print(&english(vec![causes(150, 50)]));
    assert!(pages.len() > 3);
    for (page, number) in pages.iter().zip(1..) {
        for word in
            ["Analysis", "Failure", "Reason", "Protocol 17", &format!("Page {number} of {}", pages.len())]
        {
            assert!(page.has(word), "{word}");
        }
        assert!(page.lines().any(|line| line == "3"));
    }
    for row in 0..150 {
        let cause = format!("Cause{row}x");
        assert_eq!(pages.iter().filter(|page| page.has(&cause)).count(), 1);
        let (page, mode) = (page_of(&pages, &cause), format!("Mode{}x", row / 50));
        assert!(pages[page].has(&mode));
        assert!(page == page_of(&pages, &mode) || pages[page].has("(continued)"));
    }
    assert!(!pages[0].has("(continued)"));
}

#[test]
fn a_cell_of_several_pages_loses_no_word_and_its_row_is_named_on_each() {
    let words: Vec<String> = (0..2500).map(|index| format!("w{index}x")).collect();
    let row = vec![text("Leak"), text(words.join(" ")), text("Gauge")];
    let columns = vec![column("Mode", 30.0), column("Cause", 20.0), column("Control", 30.0)];
    let pages = print(&english(vec![worksheet(columns, vec![row]), signatures()]));
    assert!(pages.len() > 3 && pages.iter().all(|page| page.has("Leak")));
    let found = pages.iter().flat_map(Printed::lines).flat_map(str::split_whitespace);
    assert_eq!(found.filter(|word| word.starts_with('w')).collect::<Vec<_>>(), words);
}

#[test]
fn random_tables_lose_nothing_and_keep_within_their_rules() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let columns: Vec<Column> = (0..random.usize(2..12))
            .map(|_| column("Вероятность возникновения", random.f64() * 30.0))
            .collect();
        let (mut rows, mut count) = (Vec::<Vec<Cell>>::new(), 0);
        for _ in 0..random.usize(1..25) {
            let cell = |index: usize| match rows.last() {
                Some(above) if random.u8(..3) == 0 => Cell { continues: true, ..above[index].clone() },
                _ => {
                    let length = if random.u8(..25) == 0 { random.usize(..250) } else { random.usize(..6) };
                    count += length;
                    text((count - length..count).map(|word| format!("{word}q ")).collect::<String>())
                }
            };
            let row = (0..columns.len()).map(cell).collect();
            rows.push(row);
        }
        let pages = print(&english(vec![worksheet(columns, rows), signatures()]));
        let found: std::collections::HashSet<&str> =
            pages.iter().flat_map(Printed::lines).flat_map(str::split_whitespace).collect();
        assert!((0..count).all(|word| found.contains(&*format!("{word}q"))), "seed {seed}");
    }
}

#[test]
fn a_wide_form_keeps_its_numbers_whole_and_breaks_an_endless_word() {
    let endless = "абвгдежзик".repeat(20);
    let (mut columns, mut row) = (vec![column("Дефект", 20.0)], vec![text(&endless)]);
    for _ in 0..9 {
        columns.extend([column("Предотвращающие мероприятия", 22.0), column("Срок", 9.0)]);
        columns.push(column("Вероятность обнаружения дефекта", 3.0));
        row.extend([text("Электрогидравлический, 10 000 ч"), text("2026-03-01"), number(1.08e-6)]);
    }
    let pages = print(&document(Language::Russian, vec![worksheet(columns, vec![row])]));
    for whole in ["2026-03-01", "1,08e-6", "10\u{a0}000", "обнаружения"] {
        assert_eq!(pages[0].lines().filter(|line| line.contains(whole)).count(), 9, "{whole}");
    }
    assert!(pages[0].lines().collect::<String>().contains(&endless));
}

#[test]
fn headings_and_signatures_are_never_alone() {
    for rows in 22..38 {
        let heading = Block::Heading(1, "Annex".into());
        let pages = print(&english(vec![causes(rows, 3), heading, Block::Paragraph("Prose".into())]));
        assert_eq!(page_of(&pages, "Annex"), page_of(&pages, "Prose"));

        let pages = print(&english(vec![causes(rows, 3), Block::Note("Key".into()), signatures()]));
        for word in ["Key", "Leader", "Approver"] {
            assert_eq!(page_of(&pages, word), page_of(&pages, &format!("Cause{}x", rows - 1)));
        }

        let second = worksheet(vec![column("Action", 20.0)], vec![vec![text("Weld")]; 20]);
        let pages = print(&english(vec![causes(rows, 3), Block::Heading(2, "Plan".into()), second]));
        assert_eq!(["Plan", "Action"].map(|word| page_of(&pages, word)), [page_of(&pages, "Weld"); 2]);
    }
}

#[test]
fn markup_stays_text() {
    let markup = r#"#panic() *a* _b_ $c$ <d> @e `f` \ // "g" -- ~"#;
    let blocks = vec![
        Block::Title(markup.into()),
        Block::List(vec![markup.into()]),
        worksheet(vec![column(markup, 20.0)], vec![vec![text(markup)]]),
    ];
    assert_eq!(print(&english(blocks))[0].lines().filter(|line| *line == markup).count(), 4);
}

#[test]
fn parts_start_pages_and_headings_are_bookmarks() {
    let part = || Block::Part("Annex".into());
    let blocks = vec![
        part(),
        Block::Title("Report".into()),
        part(),
        part(),
        Block::Heading(1, "Scope".into()),
        part(),
    ];
    let document = english(blocks);
    assert_eq!(print(&document).len(), 2);
    let file = archival::as_text(&crate::write(&document, &|_, _| ()).unwrap().bytes);
    for entry in ["/Outlines", "/Title(Report)", "/Title(Scope)"] {
        assert!(file.contains(entry), "{entry}");
    }
    assert_eq!(print(&english(Vec::new())).len(), 1);
}

#[test]
fn a_sign_that_no_font_has_is_named() {
    // Unicode has no character there.
    let (sign, name) = ("a\u{378}", "U+0378");
    let words = Catalogue::of(Language::English);
    let warnings = |block| crate::write(&english(vec![block]), &|_, _| ()).unwrap().warnings;
    for warnings in [
        warnings(Block::Paragraph(sign.into())),
        warnings(Block::Picture(picture(sign))),
        crate::rasterise(&picture(sign)).unwrap().warnings,
    ] {
        assert!(words.text(&warnings[0]).contains(name));
    }
    assert!(warnings(Block::Paragraph("λ ≤ 10⁻⁶ Їжак".into())).is_empty());
}

#[test]
fn a_png_has_200_dots_to_the_inch_and_its_text() {
    let png = crate::rasterise(&picture("Течь")).unwrap().bytes;
    let pixels = resvg::tiny_skia::Pixmap::decode_png(&png).unwrap();
    assert_eq!((pixels.width(), pixels.height()), (400, 200));
    assert!(pixels.pixels().iter().any(|pixel| pixel.red() < 50));
}

#[test]
fn a_label_in_two_fonts_keeps_to_its_anchor() {
    // The regular face has this sign, and the bold one borrows it.
    let label = r#"<tspan font-weight="bold" text-anchor="end" x="100">H 𝖧 &amp; H</tspan>"#;
    let output = crate::rasterise(&picture(label)).unwrap();
    assert!(output.warnings.is_empty());
    let pixels = resvg::tiny_skia::Pixmap::decode_png(&output.bytes).unwrap();
    let inked = pixels.pixels().iter().enumerate().filter(|(_, pixel)| pixel.red() < 128);
    let right = inked.map(|(index, _)| index % 400).max().unwrap() as f64 * 72.0 / 200.0;
    assert!((98.0..100.0).contains(&right), "{right}");
}

#[test]
fn the_same_document_gives_the_same_bytes() {
    let bytes = || {
        let blocks = vec![Block::Title("Pump".into()), Block::Picture(picture("Leak")), causes(40, 4)];
        crate::write(&english(blocks), &|_, _| ()).unwrap().bytes
    };
    assert!(bytes().starts_with(b"%PDF") && bytes() == bytes());
}

#[test]
fn what_cannot_be_set_is_refused_before_any_row() {
    let refusal = |block| {
        let result = crate::write(&english(vec![block]), &|_, _| panic!("a row was set"));
        result.err().unwrap().id().to_owned()
    };
    assert_eq!(refusal(causes(crate::MOST_ROWS + 1, 4)), "pdf-too-many-rows");
    assert_eq!(refusal(Block::Paragraph("a".repeat(crate::MOST_SIGNS))), "pdf-too-much-text");
    let wide = worksheet(vec![column("Cause", 20.0); 200], vec![vec![text("Leak"); 200]]);
    assert_eq!(refusal(wide), "pdf-too-many-columns");
}
