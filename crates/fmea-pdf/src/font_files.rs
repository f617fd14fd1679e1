//! The embedded fonts, and those of the system for the signs that they lack.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use resvg::usvg::fontdb::{self, Database, FaceInfo, Source};
use ttf_parser::{Face, Permissions, Tag};

/// How many faces are embedded. They come first among a document's fonts.
pub(crate) const EMBEDDED: usize = 4;
pub(crate) const REGULAR: usize = 0;

/// The index of an embedded face.
pub(crate) fn embedded(is_bold: bool, is_italic: bool) -> usize {
    usize::from(is_bold) + 2 * usize::from(is_italic)
}

static SYSTEM: LazyLock<Database> = LazyLock::new(|| {
    let mut database = Database::new();
    database.load_system_fonts();
    database
});

pub(crate) struct FontFile {
    pub(crate) data: Arc<dyn AsRef<[u8]> + Send + Sync>,
    /// Of the face, in a file that has several.
    pub(crate) index: u32,
}

impl FontFile {
    pub(crate) fn bytes(&self) -> &[u8] {
        (*self.data).as_ref()
    }
}

/// Each of the files can be parsed.
pub(crate) fn for_signs(mut signs: BTreeSet<char>) -> Vec<FontFile> {
    use dejavu::sans_condensed::{bold, bold_oblique, oblique, regular};
    let faces: [&'static [u8]; EMBEDDED] = [regular(), bold(), oblique(), bold_oblique()];
    let mut files = Vec::from(faces.map(|data| FontFile { data: Arc::new(data), index: 0 }));
    let regular = Face::parse(regular(), 0).expect("a sound font");
    signs.retain(|sign| !has(&regular, *sign));
    if !signs.is_empty() {
        files.extend(from_system(signs));
    }
    files
}

pub(crate) fn has(face: &Face<'_>, sign: char) -> bool {
    face.glyph_index(sign).is_some_and(|glyph| glyph.0 != 0)
}

fn from_system(mut lacking: BTreeSet<char>) -> Vec<FontFile> {
    let mut candidates: Vec<Candidate> =
        SYSTEM.faces().filter_map(|info| Candidate::of(info, &lacking)).collect();
    candidates.sort_by(|a, b| a.rank.cmp(&b.rank));
    let mut files = Vec::new();
    // The font with the most of the signs is taken first, so that a text is not a patchwork.
    while let Some((count, best)) = (candidates.iter().enumerate().rev())
        .map(|(index, candidate)| {
            (candidate.signs.iter().filter(|sign| lacking.contains(sign)).count(), index)
        })
        .max_by_key(|(count, _)| *count)
        && count > 0
    {
        let Candidate { rank: Rank { path, index, .. }, signs } = candidates.remove(best);
        if let Ok(data) = std::fs::read(path)
            && Face::parse(&data, index).is_ok()
        {
            for sign in &signs {
                lacking.remove(sign);
            }
            files.push(FontFile { data: Arc::new(data), index });
        }
    }
    files
}

/// A face of the system, with those of the lacking signs that it has.
struct Candidate {
    rank: Rank,
    signs: Vec<char>,
}

/// Plain faces without serifs come first, and the order in which the files were found does not count.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_slanted: bool,
    off_regular_weight: u16,
    is_monospaced: bool,
    has_serifs: bool,
    /// Chinese is the likeliest, and the Japanese faces of a family draw some of its signs otherwise.
    is_not_chinese: bool,
    is_not_called_sans: bool,
    path: PathBuf,
    index: u32,
}

impl Candidate {
    fn of(info: &FaceInfo, lacking: &BTreeSet<char>) -> Option<Self> {
        let (Source::File(path) | Source::SharedFile(path, _)) = &info.source else { return None };
        let family = &info.families.first()?.0;
        let examine = |data: &[u8], index| {
            let face = Face::parse(data, index).ok()?;
            // The font of last resort has a box for every sign.
            if info.post_script_name.contains("LastResort") || forbids_embedding(&face) {
                return None;
            }
            let rank = Rank {
                is_slanted: info.style != fontdb::Style::Normal,
                off_regular_weight: info.weight.0.abs_diff(400),
                is_monospaced: info.monospaced || family.contains("Mono"),
                has_serifs: has_serifs(&face) || family.contains("Serif"),
                is_not_chinese: !family.ends_with(" SC"),
                is_not_called_sans: !family.contains("Sans"),
                path: path.clone(),
                index,
            };
            Some(Self { rank, signs: lacking.iter().copied().filter(|sign| has(&face, *sign)).collect() })
        };
        SYSTEM.with_face_data(info.id, examine)?
    }
}

fn forbids_embedding(face: &Face<'_>) -> bool {
    face.permissions() == Some(Permissions::Restricted)
}

/// By the first two digits of its PANOSE class: a face for text, and the style of its serifs.
fn has_serifs(face: &Face<'_>) -> bool {
    let panose = face.raw_face().table(Tag::from_bytes(b"OS/2")).and_then(|table| table.get(32..34));
    matches!(panose, Some([2, 2..=10]))
}
