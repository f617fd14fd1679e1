//! A random study, written in a random layout, language and format, reads back the same.

use encoding_rs::Encoding;
use fastrand::Rng;

use crate::sheet::{MERGED, Sheet};
use crate::{Read, analyse, import, rounds, rows};

/// Titles for item, mode, effect, cause, control, action, S, O, D, RPN; then a code page and words for the cells.
const LANGUAGES: [(&str, &str, &str); 11] = [
    (
        "Component;Potential Failure Mode;Effect(s) of Failure;Potential Cause(s);Current Controls;Recommended Action;Severity;Occurance;Detection;RPN",
        "windows-1252",
        "seal shaft worn loose hot & <dry> a|b \"wet\", café",
    ),
    (
        "part_name;FailureMode;end_effect;RootCause;Detection method;Mitigation;Sev;Prob;Det;Risk Priority Number",
        "windows-1252",
        "bolt cable bent open rusty; thin",
    ),
    (
        "Process step;Failure;Consequence;Cause;Detection;Actions;S;O;D;S*O*D",
        "windows-1252",
        "belt motor slips stalls, early late",
    ),
    (
        "Изделие;Вид потенциального дефекта;Последствие;Причина;Меры по обнаружению;Рекомендуемое изменение;Балл S;Балл О;Балл D;ПЧР",
        "windows-1251",
        "вал шланг течёт трещина износ, перегрев",
    ),
    (
        "Элемент;Вид отказа;Последствия отказа;Причины отказа;Метод обнаружения;Мероприятия;Значимость;Возникновение;Обнаружение;S*О*D",
        "koi8-r",
        "насос реле обрыв заедает коррозия",
    ),
    (
        "Операція;Опис потенційного порушення;Наслідки;Причини;Виявлення дефекту;Рекомендовані заходи;Ks;Ko;Kd;Kr",
        "windows-1251",
        "олива контакт нагрів іржа з'єднання",
    ),
    (
        "Bauteil;Fehlerart;Fehlerfolge;Fehlerursache;Entdeckungsmaßnahme;Empfohlene Maßnahme;B;A;E;RPZ",
        "windows-1252",
        "Welle Dichtung gelöst heiß spröde",
    ),
    (
        "Composant;Mode de défaillance;Effets;Causes;Moyens de détection;Actions correctives;G;F;D;Criticité",
        "windows-1252",
        "arbre joint usé cassé bloqué",
    ),
    (
        "Equipo;Modo de falla;Efecto;Causa;Controles actuales;Acciones recomendadas;Severidad;Ocurrencia;Detección;NPR",
        "windows-1252",
        "eje válvula rota dañada floja",
    ),
    (
        "Obiekt;Rodzaj wady;Skutek;Przyczyna;Kontrola;Zalecane działanie;Z;R;W;WPR",
        "windows-1250",
        "wał uszczelka pęknięty zużyta łożysko",
    ),
    (
        "项目;潜在失效模式;潜在失效后果;潜在失效原因;现行探测控制;建议措施;严重度;频度;探测度;RPN",
        "gbk",
        "电池 泄漏 过热 松动 磨损 断裂",
    ),
];

pub(crate) struct Case {
    pub(crate) sheet: Sheet,
    expected: Vec<Read>,
    encoding: &'static Encoding,
    has_plain_header: bool,
}

pub(crate) fn case(rng: &mut Rng) -> Case {
    let (titles, encoding, words) = LANGUAGES[rng.usize(..LANGUAGES.len())];
    let (titles, words): (Vec<&str>, Vec<&str>) = (titles.split(';').collect(), words.split(' ').collect());
    let (has_detection, has_rpn, has_revised) = (rng.u8(..4) > 0, rng.bool(), rng.bool());
    let mut order =
        if rng.bool() { vec![0, 1, 2, 6, 3, 7, 4, 8, 9, 5] } else { vec![0, 1, 3, 2, 4, 6, 7, 8, 9, 5] };
    if order[2] == 3 {
        rng.shuffle(&mut order[5..8]);
    }
    order.extend([16, 17, 18, 19].into_iter().filter(|_| has_revised));
    order.retain(|role| (has_detection || role % 10 != 8) && (has_rpn || role % 10 != 9));
    let margin = vec![String::new(); rng.usize(..3)];
    let line = |cell: &dyn Fn(usize) -> String| {
        margin.iter().cloned().chain(order.iter().map(|role| cell(*role))).collect::<Vec<_>>()
    };

    let mut sheet = Sheet::default();
    let has_plain_header = rng.bool();
    if !has_plain_header {
        sheet.0.extend([
            vec!["FMEA".into()],
            vec!["Item:".into(), "Pump".into(), String::new(), "Date: 2027-01-05".into()],
        ]);
        sheet.0.extend(rng.bool().then(Vec::new));
    }
    let (is_upper, padding) = (rng.u8(..4) == 0, ["", " ", "  "][rng.usize(..3)]);
    let header = line(&|role| {
        format!(
            "{padding}{}{padding}",
            if is_upper && !titles[0].contains('_') {
                titles[role % 10].to_uppercase()
            } else {
                titles[role % 10].into()
            }
        )
    });
    sheet.0.push(header.clone());
    if rng.u8(..4) == 0 {
        sheet.0.push(line(&|role| (order.iter().position(|known| *known == role).unwrap() + 1).to_string()));
    }

    let as_above = [MERGED, "", "\"", "repeat"][rng.usize(..4)];
    let (mut expected, mut serial) = (Vec::new(), 0);
    let mut phrase = |rng: &mut Rng| {
        serial += 1;
        format!(
            "{} {}{}{serial}x",
            words[rng.usize(..words.len())],
            words[rng.usize(..words.len())],
            [" ", " ", "\n"][rng.usize(..3)]
        )
    };
    for item_number in 0..rng.usize(1..4) {
        if item_number > 0 && rng.u8(..4) == 0 {
            sheet.0.push(if rng.bool() { header.clone() } else { line(&|_| String::new()) });
        }
        let item = phrase(rng);
        for mode_number in 0..rng.usize(1..4) {
            let (mode, effect, severity) = (phrase(rng), phrase(rng), rng.u32(1..=10));
            for cause_number in 0..rng.usize(1..4) {
                let (cause, control, action) = (phrase(rng), phrase(rng), phrase(rng));
                let first = [severity, rng.u32(1..=10), rng.u32(1..=10)];
                let second = (has_revised && rng.bool()).then(|| first.map(|rating| rng.u32(1..=rating)));
                let product = |set: [u32; 3]| set[0] * set[1] * if has_detection { set[2] } else { 1 };
                let grouped = |text: &str, is_first: bool| {
                    if is_first || as_above == "repeat" { text.to_owned() } else { as_above.to_owned() }
                };
                sheet.0.push(line(&|role| match role {
                    0 => grouped(&item, mode_number + cause_number == 0),
                    1 => grouped(&mode, cause_number == 0),
                    2 => grouped(&effect, cause_number == 0),
                    3 => cause.clone(),
                    4 => control.clone(),
                    5 => action.clone(),
                    6 => grouped(&severity.to_string(), cause_number == 0),
                    7 | 8 => first[role - 6].to_string(),
                    9 => product(first).to_string(),
                    19 => second.map_or(String::new(), |set| product(set).to_string()),
                    _ => second.map_or(String::new(), |set| set[role - 16].to_string()),
                }));
                let numbers = |set: [u32; 3]| {
                    [Some(set[0].into()), Some(set[1].into()), has_detection.then_some(set[2].into())]
                };
                let row = sheet.0.len() as u32;
                expected.push(Read {
                    row,
                    item: item.clone(),
                    mode: mode.clone(),
                    cause,
                    ratings: numbers(first),
                    revised: second.map(numbers),
                });
            }
        }
    }
    if rng.bool() {
        sheet.0.push(line(&|role| if role % 10 == 9 { "0".into() } else { String::new() }));
        sheet.0.push(line(&|role| if role == 0 { "Approved by:".into() } else { String::new() }));
    }
    Case { sheet, expected, encoding: Encoding::for_label(encoding.as_bytes()).unwrap(), has_plain_header }
}

impl Case {
    /// The file, and by how much its format shifts the numbers of the rows.
    pub(crate) fn file(&self, rng: &mut Rng) -> (Vec<u8>, u32) {
        let csv = self.sheet.csv([',', ';', '\t'][rng.usize(..3)], ["\n", "\r\n"][rng.usize(..2)]);
        let bytes = match rng.u8(..8) {
            0 => self.sheet.xlsx(),
            1 => self.sheet.ods(),
            2 => self.sheet.docx(),
            3 if self.has_plain_header => return (self.sheet.markdown().into_bytes(), 1),
            4 => format!("\u{feff}{csv}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            5 => self.encoding.encode(&csv).0.into_owned(),
            6 => format!("\u{feff}{csv}").into_bytes(),
            _ => csv.into_bytes(),
        };
        (bytes, 0)
    }
}

#[test]
fn a_random_study_in_a_random_layout_reads_back_the_same() {
    for seed in 0..rounds(600) {
        let rng = &mut Rng::with_seed(seed);
        let case = case(rng);
        let (bytes, shift) = case.file(rng);
        let context = format!("seed {seed}\n{}", case.sheet.csv(';', "\n"));
        let read = fmea_import::read(&bytes, &Default::default())
            .unwrap_or_else(|problem| panic!("{problem}: {context}"));
        let expected: Vec<Read> =
            case.expected.iter().map(|row| Read { row: row.row + shift, ..row.clone() }).collect();
        assert_eq!(rows(&read).len(), expected.len(), "{context}");
        rows(&read)
            .iter()
            .zip(&expected)
            .for_each(|(found, expected)| assert_eq!(found, expected, "{context}"));
        let errors: Vec<_> = analyse(&read)
            .findings
            .into_iter()
            .filter(|finding| finding.level == fmea_analysis::Level::Error)
            .collect();
        assert!(errors.is_empty(), "{errors:?} {context}");

        let unplaced =
            |rows: Vec<Read>| rows.into_iter().map(|row| Read { row: 0, ..row }).collect::<Vec<_>>();
        let saved = import(fmea_model::file::write(&read.study));
        assert_eq!(unplaced(rows(&saved)), unplaced(expected), "through the study file, {context}");
    }
}
