//! The kinds of sign, and a survey of those that a document has.

use std::collections::BTreeSet;

use fmea_document::{Block, Document, Value};
use icu_properties::props::{DefaultIgnorableCodePoint, GeneralCategory, GeneralCategoryGroup};
use icu_properties::{CodePointMapData, CodePointSetData};

/// Every embedded face has these.
pub(crate) fn is_usual(sign: char) -> bool {
    matches!(sign, ' '..='~' | 'Ѐ'..='џ' | 'Ґ' | 'ґ')
}

/// It steers the shaping or the breaking of a text, and has no shape of its own.
pub(crate) fn is_invisible(sign: char) -> bool {
    CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(sign)
}

/// An accent, a vowel sign or the like, which sits on the letter before it.
pub(crate) fn is_mark(sign: char) -> bool {
    GeneralCategoryGroup::Mark.contains(category(sign))
}

/// What a font has for a control or a private-use character need not be what the author saw.
pub(crate) fn has_no_agreed_shape(sign: char) -> bool {
    matches!(category(sign), GeneralCategory::Control | GeneralCategory::PrivateUse)
}

fn category(sign: char) -> GeneralCategory {
    CodePointMapData::<GeneralCategory>::new().get(sign)
}

/// How much text there is, and which of its signs may need another font.
#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) signs: usize,
    pub(crate) unusual: BTreeSet<char>,
}

impl Survey {
    pub(crate) fn of(document: &Document) -> Self {
        let mut survey = Self::default();
        let mut add = |text: &str| survey.add(text);
        add(&document.running);
        for block in &document.blocks {
            match block {
                Block::Part(_) => {}
                Block::Title(text) | Block::Heading(_, text) | Block::Paragraph(text) | Block::Note(text) => {
                    add(text);
                }
                Block::List(entries) => entries.iter().for_each(|entry| add(entry)),
                Block::Fields(fields) => fields.iter().flat_map(|(a, b)| [a, b]).for_each(|text| add(text)),
                Block::Signatures(all) => {
                    all.iter().flat_map(|one| [&one.role, &one.name]).for_each(|text| add(text));
                }
                Block::Picture(picture) => {
                    [&picture.title, &picture.svg].into_iter().for_each(|text| add(text))
                }
                Block::Table(table) => {
                    table.columns.iter().flat_map(|one| [&one.title, &one.group]).for_each(|text| add(text));
                    for cell in table.rows.iter().flatten().filter(|cell| !cell.continues) {
                        if let Value::Text(text) = &cell.value {
                            add(text);
                        }
                    }
                }
            }
        }
        survey
    }

    pub(crate) fn add(&mut self, text: &str) {
        for sign in text.chars() {
            self.signs += 1;
            if !is_usual(sign) && !sign.is_whitespace() && !is_invisible(sign) && !has_no_agreed_shape(sign) {
                self.unusual.insert(sign);
            }
        }
    }
}
