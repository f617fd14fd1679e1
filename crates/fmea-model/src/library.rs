//! Typical failure modes of common items, to start a study from.

use fmea_locale::Language;

use crate::method::Method;
use crate::{Cause, Origin, RootCause, Study, words};

/// The library as an unrated study: families hold items, and each mode has its usual causes.
pub fn study(method: Method, language: Language) -> Study {
    let language = Language::ALL.iter().position(|known| *known == language).unwrap_or(0);
    let mut study = Study::new(method);
    let (mut family, mut item) = (Study::ROOT, Study::ROOT);
    for line in
        include_str!("../data/library.txt").lines().filter(|line| !line.is_empty() && !line.starts_with("//"))
    {
        let (mark, texts) = line.split_once(' ').expect("a mark and its texts");
        let text = texts.split(" | ").nth(language).expect("a text in each language");
        if mark == "-" {
            let (name, causes) = text.split_once(": ").expect("a mode and its causes");
            let mode = study.add_mode(item, None, name.into(), Origin::default());
            for cause in causes.split("; ") {
                let cause = study
                    .causes
                    .add(RootCause { name: words::capitalised(cause).into(), ..RootCause::default() });
                study.add_link(mode, Cause::Root(cause), Origin::default());
            }
        } else {
            let is_family = mark.starts_with('#');
            item =
                study.add_item(if is_family { Study::ROOT } else { family }, text.into(), Origin::default());
            study.items[item].key = mark.trim_start_matches('#').into();
            family = if is_family { item } else { family };
        }
    }
    study
}
