//! The methods that come with the program.

use super::Method;

/// The method of a worksheet that shows no sign of a standard.
pub const PLAIN: &str = "rpn";

/// A study may name one of these instead of copying it, so their numbers never change.
const SOURCES: [(&str, &str); 11] = [
    ("gost-51814", include_str!("../../methods/gost-51814.yaml")),
    ("gost-51814-process", include_str!("../../methods/gost-51814-process.yaml")),
    ("iec-60812-2006", include_str!("../../methods/iec-60812-2006.yaml")),
    ("iec-60812-2006-matrix", include_str!("../../methods/iec-60812-2006-matrix.yaml")),
    ("iec-60812", include_str!("../../methods/iec-60812.yaml")),
    ("iec-60812-matrix", include_str!("../../methods/iec-60812-matrix.yaml")),
    ("maintenance", include_str!("../../methods/maintenance.yaml")),
    ("aiag-4", include_str!("../../methods/aiag-4.yaml")),
    ("aiag-vda", include_str!("../../methods/aiag-vda.yaml")),
    ("mil-1629", include_str!("../../methods/mil-1629.yaml")),
    (PLAIN, include_str!("../../methods/rpn.yaml")),
];

pub fn built_in_names() -> impl Iterator<Item = &'static str> {
    SOURCES.iter().map(|(name, _)| *name)
}

pub fn built_in(name: &str) -> Option<Method> {
    let (name, source) = SOURCES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    Some(Method::read(source).unwrap_or_else(|problem| panic!("method {name}: {problem}")))
}

impl Method {
    /// IEC 60812 uses shorter scales for its matrix than for its RPN, so each is a method of its own.
    pub fn matrix_variant(&self) -> Option<Self> {
        let variant = built_in(&format!("{}-matrix", self.name))?;
        (built_in(&self.name)?.scales == self.scales).then_some(variant)
    }
}
