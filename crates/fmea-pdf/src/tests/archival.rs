//! What makes the file PDF/A, and what must not keep it from being so.

use fmea_document::{Block, Document, Logo};
use fmea_locale::{Catalogue, Language};
use resvg::tiny_skia::Pixmap;

use super::{causes, column, english, picture, print, text, worksheet};
use crate::Output;

const CLAIM: &str = "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>";

/// The dictionaries and the properties of a file are not compressed.
pub(super) fn as_text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn write(document: &Document) -> Output {
    crate::write(document, &|_, _| ()).unwrap()
}

#[test]
fn the_file_names_its_standard_and_carries_its_colours_and_fonts() {
    let output =
        write(&english(vec![Block::Title("Pump".into()), Block::Picture(picture("Leak")), causes(9, 3)]));
    assert!(output.warnings.is_empty());
    let file = as_text(&output.bytes);
    for entry in [CLAIM, "/OutputIntents", "/GTS_PDFA1", "/DestOutputProfile", "/Lang(en)", "/Title(Pump)"] {
        assert!(file.contains(entry), "{entry}");
    }
    // The regular and the bold face, of which the picture shares the first.
    assert_eq!(file.matches("/Type/FontDescriptor").count(), 2);
    assert_eq!(file.matches("/FontFile2").count(), 2);
    assert_eq!(file.matches("/ToUnicode").count(), 2);
}

#[test]
fn a_sign_without_a_shape_is_replaced_and_named_and_the_file_stays_archival() {
    // No character, three controls, two of private use of which DejaVu has the second, and a non-character.
    for sign in ['\u{378}', '\0', '\u{1b}', '\u{9b}', '\u{e000}', '\u{f400}', '\u{fffe}'] {
        let word = format!("a{sign}b");
        let table = worksheet(vec![column(&word, 20.0)], vec![vec![text(&word)]]);
        let pages = english(vec![Block::Title(word.clone()), table]);
        assert_eq!(print(&pages)[0].lines().filter(|line| *line == "a\u{fffd}b").count(), 3);

        let pages = Document { title: word.clone(), ..pages };
        for document in [pages, english(vec![Block::Picture(picture(&word))])] {
            let output = write(&document);
            assert!(as_text(&output.bytes).contains(CLAIM), "{sign:?}");
            let [warning] = &output.warnings[..] else { panic!("not one warning for {sign:?}") };
            let warning = Catalogue::of(Language::English).text(warning);
            assert!(warning.contains(&format!("U+{:04X}", u32::from(sign))));
            assert!(!warning.contains(char::is_control));
        }
    }
}

#[test]
fn invisible_signs_and_an_endless_title_leave_the_file_archival() {
    let invisible = "\u{feff}a\u{200d}b\u{fe0f} c\u{3164}\u{e0041}d\u{3000}e";
    let title = "Насос ".repeat(3000);
    let blocks = vec![
        Block::Title(title.clone()),
        Block::Paragraph(invisible.into()),
        Block::Picture(picture(invisible)),
    ];
    let output = write(&Document { title, ..english(blocks) });
    assert!(output.warnings.is_empty() && as_text(&output.bytes).contains(CLAIM));
}

#[test]
fn what_the_standard_cannot_hold_gives_a_plain_pdf_and_a_warning() {
    // A string of PDF/A has at most 32,767 bytes, and a letter with its accents is one string.
    let letter = format!("x{}", "\u{301}".repeat(17_000));
    let output = write(&english(vec![Block::Paragraph(letter)]));
    assert!(output.bytes.starts_with(b"%PDF") && !as_text(&output.bytes).contains("pdfaid"));
    assert_eq!(output.warnings.iter().map(|warning| warning.id()).collect::<Vec<_>>(), ["pdf-not-archival"]);
}

#[test]
fn a_transparent_logo_is_archival_and_a_damaged_one_is_refused() {
    let with_logo = |bytes: &[u8]| Document {
        logo: Some(Logo::read(bytes.to_vec()).unwrap()),
        ..english(vec![Block::Title("Pump".into())])
    };
    let png = Pixmap::new(300, 100).unwrap().encode_png().unwrap();
    let file = as_text(&write(&with_logo(&png)).bytes);
    assert!(file.contains(CLAIM) && file.contains("/Width 300") && file.contains("/SMask"));
    let refusal = crate::write(&with_logo(&png[..png.len() / 2]), &|_, _| ()).err().unwrap();
    assert_eq!(refusal.id(), "pdf-bad-logo");
}
