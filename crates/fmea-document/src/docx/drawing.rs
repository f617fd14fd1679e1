//! Pictures in the line of text, and the files that they show.

use super::xml::Escaped;
use crate::{Logo, Picture, office};

const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";

#[derive(Default)]
pub(super) struct Media<'a> {
    pub(super) files: Vec<File<'a>>,
}

pub(super) struct File<'a> {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) bytes: &'a [u8],
}

impl<'a> Media<'a> {
    /// Returns the attribute that refers to the file.
    fn add(&mut self, bytes: &'a [u8], extension: &str) -> String {
        let id = format!("image{}", self.files.len() + 1);
        let attribute = format!(r#" r:embed="{id}""#);
        self.files.push(File { name: format!("{id}.{extension}"), id, bytes });
        attribute
    }

    pub(super) fn logo(&mut self, logo: &'a Logo) -> String {
        let file = self.add(&logo.bytes, if logo.is_png { "png" } else { "jpeg" });
        self.run(&format!("<a:blip{file}/>"), "", office::logo_size(logo))
    }

    /// Word shows the SVG from version 2016 on, and the PNG before that.
    pub(super) fn picture(&mut self, picture: &'a Picture, scale: f64) -> String {
        let png = picture.png.as_ref().map(|png| self.add(png, "png")).unwrap_or_default();
        let blip = format!(
            concat!(
                r#"<a:blip{}><a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}"><asvg:svgBlip "#,
                r#"xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main"{}/>"#,
                "</a:ext></a:extLst></a:blip>"
            ),
            png,
            self.add(picture.svg.as_bytes(), "svg")
        );
        self.run(&blip, &picture.title, (picture.width * scale, picture.height * scale))
    }

    fn run(&self, blip: &str, description: &str, (width, height): (f64, f64)) -> String {
        const UNITS_PER_POINT: f64 = 12_700.0;
        let [width, height] = [width, height].map(|points| (points * UNITS_PER_POINT).round() as u64);
        format!(
            concat!(
                r#"<w:r><w:drawing><wp:inline xmlns:wp="{ns}/wordprocessingDrawing" "#,
                r#"distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>"#,
                r#"<wp:docPr id="{id}" name="Picture {id}" descr="{description}"/>"#,
                r#"<a:graphic xmlns:a="{ns}/main"><a:graphicData uri="{ns}/picture"><pic:pic xmlns:pic="{ns}/picture">"#,
                r#"<pic:nvPicPr><pic:cNvPr id="{id}" name="Picture {id}"/><pic:cNvPicPr/></pic:nvPicPr>"#,
                "<pic:blipFill>{blip}<a:stretch><a:fillRect/></a:stretch></pic:blipFill>",
                r#"<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>"#,
                r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>"#,
                "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
            ),
            ns = DRAWING,
            size = format!(r#"cx="{width}" cy="{height}""#),
            id = self.files.len(),
            description = Escaped(description),
            blip = blip,
        )
    }
}
