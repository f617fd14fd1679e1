//! The commented study that `fmea new` writes.

use fmea_locale::{Catalogue, Message, format_number};

use crate::method::Method;
use crate::{Axis, StudyKind};

/// Fills `data/start.yaml`. A line is left out if the kind or the method has nothing for it.
pub fn start(kind: StudyKind, method: &Method, words: &Catalogue) -> String {
    let example = Message::new(format!("example-{}", kind.name()));
    let (outer_kind, item_kind) = match kind {
        StudyKind::Design | StudyKind::DesignAndProcess | StudyKind::NonconformingBatch => {
            ("assembly", "part")
        }
        StudyKind::Process => ("process", "operation"),
        StudyKind::System => ("system", "interface"),
        StudyKind::Software => ("program", "module"),
        StudyKind::Maintenance => ("subprocess", "operation"),
    };
    let fill = |name: &str| match name {
        "kind" => Some(kind.name().to_owned()),
        "outer-kind" => Some(outer_kind.to_owned()),
        "item-kind" => Some(item_kind.to_owned()),
        "skills" => Some(kind.skills().iter().map(|skill| skill.name()).collect::<Vec<_>>().join(", ")),
        "title" => Some(words.text(&example)),
        _ if name.starts_with("start-") => Some(words.label(name)),
        _ => match name.parse::<Axis>() {
            Ok(axis) => method.scale(axis).map(|scale| {
                let weight = scale.min + (scale.max - scale.min) / 3.0;
                format_number(scale.weight(if scale.continuous { weight } else { weight.floor() }))
            }),
            Err(_) => words.attribute(&example, name),
        },
    };
    let line = |line: &str| {
        let mut pieces = line.split(['<', '>']).enumerate();
        pieces.try_fold(String::new(), |line, (index, piece)| {
            Some(line + &if index % 2 == 0 { piece.to_owned() } else { fill(piece)? })
        })
    };
    let head = include_str!("../../data/start.yaml").lines().filter_map(line);
    let method = method.write();
    head.chain(method.lines().map(|line| format!("  {line}"))).map(|line| line + "\n").collect()
}
