//! The embedded fonts, and those of the system for the signs that they lack.

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex};

use fmea_document::{Block, Document, Value};
use fmea_locale::Message;
use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook, FontFlags, FontInfo, FontStyle, is_default_ignorable};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};
use typst_kit::fonts::{FontPath, FontSource, FontStore};

pub(crate) const FAMILY: &str = "DejaVu Sans Condensed";

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

/// The regular face comes first.
static EMBEDDED: LazyLock<[Font; 4]> = LazyLock::new(|| {
    use dejavu::sans_condensed::{bold, bold_oblique, oblique, regular};
    [regular(), bold(), oblique(), bold_oblique()]
        .map(|data| Font::new(Bytes::new(data), 0).expect("a sound font"))
});

/// Plain faces without serifs come first, and otherwise the order does not depend on that of the files.
static SYSTEM: LazyLock<Vec<(FontPath, FontInfo)>> = LazyLock::new(|| {
    let mut fonts: Vec<_> = typst_kit::fonts::system().filter(|(_, info)| !info.is_last_resort()).collect();
    fonts.sort_by_cached_key(|(file, info)| {
        (
            info.variant.style != FontStyle::Normal,
            info.variant.weight.to_number().abs_diff(400),
            info.flags.contains(FontFlags::MONOSPACE) || info.family.contains("Mono"),
            info.flags.contains(FontFlags::SERIF) || info.family.contains("Serif"),
            // Chinese is the likeliest, and the Japanese faces of a family draw some of its signs otherwise.
            !info.family.ends_with(" SC"),
            file.path.clone(),
            file.index,
        )
    });
    fonts
});

/// How much text there is, and which of its signs may need another font.
#[derive(Default)]
pub(crate) struct Survey {
    pub(crate) signs: usize,
    unusual: BTreeSet<char>,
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
            if !sign.is_ascii() && !('Ѐ'..='ґ').contains(&sign) && is_visible(sign) {
                self.unusual.insert(sign);
            }
        }
    }
}

fn is_visible(sign: char) -> bool {
    !sign.is_whitespace() && !sign.is_control() && !is_default_ignorable(sign)
}

/// All that typst may see: fonts, and no file.
pub(crate) struct Fonts {
    store: FontStore,
    not_shown: Mutex<BTreeSet<char>>,
}

impl Fonts {
    pub(crate) fn for_signs(survey: Survey) -> Self {
        let mut store = FontStore::new();
        for font in EMBEDDED.iter() {
            // typst drops "Condensed" from the name, by which the pictures ask for it.
            store.push((font.clone(), FontInfo { family: FAMILY.into(), ..font.info().clone() }));
        }
        let has = |info: &FontInfo, sign: char| info.coverage.contains(sign.into());
        let mut lacking = survey.unusual;
        lacking.retain(|sign| !has(EMBEDDED[0].info(), *sign));
        if !lacking.is_empty() {
            let mut candidates: Vec<_> = SYSTEM.iter().collect();
            // The font with the most of the signs is taken first, so that a text is not a patchwork.
            while let Some((count, best)) = (candidates.iter().enumerate().rev())
                .map(|(index, (_, info))| (lacking.iter().filter(|sign| has(info, **sign)).count(), index))
                .max_by_key(|(count, _)| *count)
                && count > 0
            {
                let (file, info) = candidates.remove(best);
                if let Some(font) = file.load() {
                    lacking.retain(|sign| !has(info, *sign));
                    store.push((font, info.clone()));
                }
            }
        }
        Self { store, not_shown: Mutex::default() }
    }

    /// Records a text that came out as a box.
    pub(crate) fn could_not_show(&self, text: &str) {
        self.not_shown.lock().expect("no panic").extend(text.chars().filter(|sign| is_visible(*sign)));
    }

    pub(crate) fn warning(&self) -> Option<Message> {
        const NAMED: usize = 12;
        let signs = self.not_shown.lock().expect("no panic");
        let mut named: Vec<String> =
            signs.iter().take(NAMED).map(|sign| format!("{sign} (U+{:04X})", u32::from(*sign))).collect();
        if signs.len() > NAMED {
            named.push("…".into());
        }
        (!signs.is_empty()).then(|| {
            Message::new("pdf-missing-signs").with("count", signs.len()).with("signs", named.join(", "))
        })
    }
}

impl World for Fonts {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        self.store.book()
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.store.font(index)
    }

    fn main(&self) -> FileId {
        Source::detached("").id()
    }

    fn source(&self, _: FileId) -> FileResult<Source> {
        Err(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
