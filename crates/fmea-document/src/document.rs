//! A document as every format needs it: already in the reader's language, and with no layout.

use base64::Engine;
use fmea_locale::{Catalogue, Message};

use crate::Table;

pub struct Document {
    pub title: String,
    /// What every page says of the document: its object, number and revision.
    pub running: String,
    pub words: &'static Catalogue,
    pub paper: Paper,
    /// It stands beside the title.
    pub logo: Option<Logo>,
    pub blocks: Vec<Block>,
}

/// Always landscape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, strum::EnumString, strum::VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Paper {
    #[serde(alias = "A4")]
    A4,
    #[serde(alias = "A3")]
    A3,
}

impl Paper {
    /// The width and the height, in millimetres.
    pub fn size(self) -> (f64, f64) {
        match self {
            Self::A4 => (297.0, 210.0),
            Self::A3 => (420.0, 297.0),
        }
    }
}

/// A PNG or JPEG file, with its size in pixels.
#[derive(Clone)]
pub struct Logo {
    pub bytes: Vec<u8>,
    pub is_png: bool,
    pub width: u32,
    pub height: u32,
}

impl Logo {
    pub fn read(bytes: Vec<u8>) -> Result<Self, Message> {
        const MOST_BYTES: usize = 5_000_000;
        const MOST_PIXELS: usize = 5000;
        let unfit = || {
            Message::new("form-logo").with("megabytes", MOST_BYTES / 1_000_000).with("pixels", MOST_PIXELS)
        };
        let is_png = bytes.starts_with(b"\x89PNG");
        let size = imagesize::blob_size(&bytes)
            .ok()
            .filter(|size| [size.width, size.height].iter().all(|side| (1..=MOST_PIXELS).contains(side)));
        let size = size
            .filter(|_| bytes.len() <= MOST_BYTES && (is_png || bytes.starts_with(b"\xff\xd8")))
            .ok_or_else(unfit)?;
        Ok(Self { bytes, is_png, width: size.width as u32, height: size.height as u32 })
    }
}

pub(crate) fn data_url(kind: &str, bytes: &[u8]) -> String {
    format!("data:{kind};base64,{}", base64::engine::general_purpose::STANDARD.encode(bytes))
}

/// Texts are users' own and may hold line breaks and any sign, but no other control character.
pub enum Block {
    /// The title of the document, with the logo.
    Title(String),
    /// Starts a page, and in a workbook a sheet of this name. What comes before the first goes on a
    /// sheet that is named after the document.
    Part(String),
    /// Of level 1 or 2.
    Heading(u8, String),
    Paragraph(String),
    /// A key or a caveat, in small print.
    Note(String),
    List(Vec<String>),
    /// The head of a form: labels with their values. An empty one is filled in by hand.
    Fields(Vec<(String, String)>),
    Table(Table),
    Picture(Picture),
    Signatures(Vec<Signature>),
}

pub struct Picture {
    /// The writers put it above the picture. It is also the text for those who cannot see that.
    pub title: String,
    /// A whole `<svg>` element.
    pub svg: String,
    /// In points. At this size its text can be read. In a document with pages, it fits one.
    pub width: f64,
    pub height: f64,
    /// For the formats that cannot show SVG.
    pub png: Option<Vec<u8>>,
}

/// A line to sign on, with a place for the date.
pub struct Signature {
    pub role: String,
    pub name: String,
}

impl Signature {
    /// Of the places for the signature, the name and the date.
    pub(crate) fn captions(words: &Catalogue) -> [String; 3] {
        ["sign-signature", "sign-name", "sign-date"].map(|id| words.label(id))
    }
}

impl Document {
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        self.blocks
            .iter()
            .filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None })
    }

    pub fn pictures_mut(&mut self) -> impl Iterator<Item = &mut Picture> {
        self.blocks
            .iter_mut()
            .filter_map(|block| if let Block::Picture(picture) = block { Some(picture) } else { None })
    }
}
