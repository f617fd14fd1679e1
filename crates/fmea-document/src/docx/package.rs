//! The parts of the file around the text: their types and links, the running head and the page numbers.

use super::drawing::Media;
use super::xml::{DECLARATION, Escaped, RELATIONSHIPS, Run, WORD, paragraph};
use crate::office::start_of;
use crate::{Document, office};

const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
/// The document links to each under its name, which is also that of its type.
const LINKED: [&str; 5] = ["styles", "settings", "numbering", "header", "footer"];

pub(super) fn fixed_parts(document: &Document) -> [(&'static str, String); 7] {
    let links = link("document", &format!("{RELATIONSHIPS}/officeDocument"), "word/document.xml")
        + &link("core", &format!("{PACKAGE}/relationships/metadata/core-properties"), "docProps/core.xml");
    let word = |root: &str, content: &str| format!("{DECLARATION}<w:{root} {WORD}>{content}</w:{root}>");
    // Without this, Word opens the file in the mode of its version 2007.
    let settings = concat!(
        r#"<w:compat><w:compatSetting w:name="compatibilityMode" "#,
        r#"w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#
    );
    let bullets = concat!(
        r#"<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">"#,
        r#"<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/>"#,
        r#"<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="284" w:hanging="284"/></w:pPr></w:lvl></w:abstractNum>"#,
        r#"<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>"#
    );
    [
        ("[Content_Types].xml", content_types()),
        ("_rels/.rels", links_part(&links)),
        ("docProps/core.xml", properties(document)),
        ("word/settings.xml", word("settings", settings)),
        ("word/numbering.xml", word("numbering", bullets)),
        ("word/header.xml", word("hdr", &running_head(document))),
        ("word/footer.xml", word("ftr", &page_numbers(document))),
    ]
}

fn content_types() -> String {
    let by_extension = [
        ("rels", "application/vnd.openxmlformats-package.relationships+xml"),
        ("xml", "application/xml"),
        ("png", "image/png"),
        ("jpeg", "image/jpeg"),
        ("svg", "image/svg+xml"),
    ]
    .map(|(extension, kind)| format!(r#"<Default Extension="{extension}" ContentType="{kind}"/>"#));
    let part = |path: &str, kind: &str| {
        format!(
            r#"<Override PartName="/{path}.xml" ContentType="application/vnd.openxmlformats-{kind}+xml"/>"#
        )
    };
    let linked =
        LINKED.map(|name| part(&format!("word/{name}"), &format!("officedocument.wordprocessingml.{name}")));
    format!(
        r#"{DECLARATION}<Types xmlns="{PACKAGE}/content-types">{}{}{}{}</Types>"#,
        by_extension.concat(),
        part("word/document", "officedocument.wordprocessingml.document.main"),
        linked.concat(),
        part("docProps/core", "package.core-properties"),
    )
}

fn link(id: &str, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}"/>"#)
}

fn links_part(links: &str) -> String {
    format!(r#"{DECLARATION}<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>"#)
}

pub(super) fn links_of_document(media: &Media<'_>) -> String {
    let parts = LINKED.map(|name| link(name, &format!("{RELATIONSHIPS}/{name}"), &format!("{name}.xml")));
    let kind = format!("{RELATIONSHIPS}/image");
    let images = media.files.iter().map(|file| link(&file.id, &kind, &format!("media/{}", file.name)));
    links_part(&parts.into_iter().chain(images).collect::<String>())
}

fn properties(document: &Document) -> String {
    format!(
        concat!(
            r#"{}<cp:coreProperties xmlns:cp="{}/metadata/core-properties" "#,
            r#"xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title>"#,
            "<dc:language>{}</dc:language></cp:coreProperties>"
        ),
        DECLARATION,
        PACKAGE,
        Escaped(start_of(&document.title, 255)),
        document.words.language().code()
    )
}

fn running_head(document: &Document) -> String {
    // A longer one would push the text off every page.
    let start = start_of(&document.running, 300);
    let text = start.replace('\n', " ") + if start.len() < document.running.len() { "…" } else { "" };
    paragraph("Header", "", Run("", &text)).to_string()
}

fn page_numbers(document: &Document) -> String {
    let sentence = office::page_of(document.words, "|PAGE|", "|NUMPAGES|");
    let mark = |kind: &str| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>"#);
    let runs = sentence.split('|').map(|piece| match piece {
        "PAGE" | "NUMPAGES" => {
            let code = format!("<w:r><w:instrText>{piece}</w:instrText></w:r>");
            [mark("begin"), code, mark("separate"), Run("", "1").to_string(), mark("end")].concat()
        }
        words => Run("", words).to_string(),
    });
    paragraph("Footer", "", runs.collect::<String>()).to_string()
}
