//! Where lines break, and the order of their signs.

use fmea_locale::{Catalogue, Language};

use crate::font_files;
use crate::fonts::Fonts;
use crate::frame::{Frame, Item};
use crate::signs;
use crate::text::{Setter, Style};

/// The lines of a text in the embedded fonts, at a width in em.
fn lines(text: &str, width: f64) -> Vec<Frame> {
    let files = font_files::for_signs(Default::default());
    let fonts = Fonts::new(&files);
    Setter::new(&fonts, Catalogue::of(Language::English)).wrap(text, Style::plain(1.0), width)
}

/// The text and the id of each glyph, from left to right.
fn glyphs(line: &Frame) -> Vec<(&str, u16)> {
    let mut glyphs = Vec::new();
    for placed in &line.items {
        let Item::Text { run, .. } = &placed.item else { continue };
        for glyph in &run.glyphs {
            glyphs.push((&run.text[glyph.text.start as usize..glyph.text.end as usize], glyph.id));
        }
    }
    glyphs
}

fn seen(text: &str, width: f64) -> Vec<String> {
    lines(text, width).iter().map(|line| glyphs(line).into_iter().map(|(text, _)| text).collect()).collect()
}

#[test]
fn a_line_ends_at_a_space_or_a_hyphen_and_a_long_word_at_a_syllable() {
    assert_eq!(seen("seal wears out", 5.2), ["seal wears", "out"]);
    assert_eq!(seen("pump-motor", 4.0), ["pump-", "motor"]);
    assert_eq!(seen("подшипник", 4.5), ["подшип-", "ник"]);
    assert_eq!(seen("pump_seal_12.5", 6.2), ["pump_seal_", "12.5"]);
    assert_eq!(seen("one\n\n\ntwo", 9.0), ["one", "", "two"]);
}

#[test]
fn a_word_that_must_break_anywhere_keeps_its_accents_on_their_letters() {
    assert_eq!(seen("q\u{301}1q\u{301}", 0.7).len(), 3);
}

#[test]
fn hebrew_runs_from_the_right_around_its_numbers_and_its_lines_come_in_the_order_of_reading() {
    let backward = |word: &str| word.chars().rev().collect::<String>();
    let (leak, pump) = ("דליפה", "משאבה");
    assert_eq!(
        seen(&format!("{leak} 12 {pump}"), 30.0),
        [format!("{} 12 {}", backward(pump), backward(leak))]
    );
    assert_eq!(
        seen(&format!("A {leak} {pump} B"), 30.0),
        [format!("A {} {} B", backward(pump), backward(leak))]
    );
    assert_eq!(seen(&format!("{leak} {pump}"), 4.0), [backward(leak), backward(pump)]);
}

#[test]
fn arabic_letters_are_joined() {
    // Unicode's presentation forms of beh: final, medial and initial.
    let face = ttf_parser::Face::parse(dejavu::sans_condensed::regular(), 0).unwrap();
    let forms = ['\u{fe90}', '\u{fe92}', '\u{fe91}'].map(|form| ("ب", face.glyph_index(form).unwrap().0));
    assert_eq!(glyphs(&lines("ببب", 9.0)[0]), forms);
}

#[test]
fn every_embedded_face_has_the_usual_signs_and_the_replacement() {
    let files = font_files::for_signs(Default::default());
    for face in &Fonts::new(&files).faces {
        for sign in ('\0'..'\u{2000}').filter(|sign| signs::is_usual(*sign)).chain(['\u{fffd}']) {
            assert!(font_files::has(face, sign), "{sign}");
        }
    }
}
