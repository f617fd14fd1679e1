//! The styles, under Word's own names where it has one, so that its outline and tables of contents work.

use std::collections::BTreeSet;

use fmea_locale::Language;

use super::body::text_width;
use super::xml::{CENTRED, DECLARATION, KEEP_NEXT, WORD, ink, rule, twips};
use crate::Document;
use crate::office::{FONT, GREY, NAVY, RULE};

/// `sizes` are those of the type in the tables, in half points.
pub(super) fn part(document: &Document, sizes: &BTreeSet<u32>) -> String {
    let language = match document.words.language() {
        Language::English => "en-GB",
        Language::Russian => "ru-RU",
        Language::Ukrainian => "uk-UA",
    };
    let size = |half_points: u32| format!(r#"<w:sz w:val="{half_points}"/><w:szCs w:val="{half_points}"/>"#);
    let spacing = |before: u32, after: u32| format!(r#"<w:spacing w:before="{before}" w:after="{after}"/>"#);
    let strong = |half_points: u32| format!("<w:b/>{}{}", ink(NAVY), size(half_points));
    let faint = |half_points: u32| ink(GREY) + &size(half_points);
    let heading = |level: u32, before: u32| {
        format!(r#"{KEEP_NEXT}<w:keepLines/>{}<w:outlineLvl w:val="{level}"/>"#, spacing(before, 100))
    };
    let logo_tab =
        format!(r#"<w:tabs><w:tab w:val="right" w:pos="{}"/></w:tabs>"#, twips(text_width(document)));
    let bullet = r#"<w:numPr><w:numId w:val="1"/></w:numPr>"#;
    // Lines across the whole of a landscape page are hard to follow.
    let measure = format!(r#"<w:ind w:right="{}"/>"#, twips(text_width(document) - 640.0));
    let gap = r#"<w:spacing w:before="0" w:after="0" w:line="140" w:lineRule="exact"/>"#;
    let mut styles = vec![
        style("Title", "Title", &format!("{KEEP_NEXT}{logo_tab}{}", spacing(0, 140)), &strong(30)),
        style("Heading1", "heading 1", &heading(0, 260), &strong(25)),
        style("Heading2", "heading 2", &heading(1, 180), &strong(21)),
        style("BodyText", "Body Text", &(spacing(0, 100) + &measure), ""),
        style("ListBullet", "List Bullet", &format!("{bullet}{}{measure}", spacing(0, 60)), ""),
        style("Caption", "caption", &format!("{KEEP_NEXT}{}", spacing(120, 60)), &strong(19)),
        style("Header", "header", "", &faint(16)),
        style("Footer", "footer", r#"<w:jc w:val="right"/>"#, &faint(16)),
        style("Note", "Note", &spacing(0, 80), &faint(16)),
        style("Picture", "Picture", &spacing(0, 120), ""),
        style("Gap", "Gap", gap, &size(2)),
        style("Field", "Field", "", &size(17)),
        style("SignCaption", "Signature Caption", CENTRED, &faint(14)),
    ];
    for half_points in sizes {
        let name = |kind: &str| format!("Table {kind} {}", f64::from(*half_points) / 2.0);
        styles.push(style(&format!("Cell{half_points}"), &name("Text"), "", &size(*half_points)));
        styles.push(style(&format!("Head{half_points}"), &name("Head"), CENTRED, &strong(*half_points)));
    }
    let rules =
        ["top", "left", "bottom", "right", "insideH", "insideV"].map(|side| rule(side, RULE)).concat();
    format!(
        concat!(
            "{}<w:styles {}><w:docDefaults><w:rPrDefault><w:rPr>",
            r#"<w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>{}<w:lang w:val="{}"/>"#,
            "</w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>",
            r#"<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>"#,
            "<w:qFormat/></w:style>{}",
            r#"<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>"#,
            "<w:tblPr><w:tblBorders>{}</w:tblBorders></w:tblPr></w:style></w:styles>"
        ),
        DECLARATION,
        WORD,
        size(20),
        language,
        styles.concat(),
        rules,
        font = FONT,
    )
}

fn style(id: &str, name: &str, layout: &str, look: &str) -> String {
    format!(
        concat!(
            r#"<w:style w:type="paragraph" w:styleId="{}"><w:name w:val="{}"/><w:basedOn w:val="Normal"/>"#,
            "<w:qFormat/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr></w:style>"
        ),
        id, name, layout, look
    )
}
