//! What is gathered over all studies: the search and the open actions.

use serde_json::{Value, json};

use crate::harness::{Site, set};
use crate::{HOSE, each};

const RUSSIAN: &str = "\
Вид отказа;Причина;Меры предупреждения;S;O;D;Рекомендуемое действие;Ответственный;Срок
Утечка через уплотнение;Износ узла крепления;Замена по наработке;8;4;5;Сменить материал;Admin The, Технолог;2020-01-15
Трещины корпуса;Тяжёлый удар;Защитный кожух;9;2;3;Усилить стенку;Конструктор;2019-03-01
";

#[test]
fn the_search_ignores_case_and_endings() {
    let (_site, admin) = Site::new();
    let (hose, _) = (admin.import(HOSE), admin.import(RUSSIAN));
    let find = |words: &str, more: &str| {
        let encoded: String = words.bytes().map(|byte| format!("%{byte:02x}")).collect();
        each(&admin.get(&format!("/api/search?q={encoded}{more}")).ok(), "text")
    };
    let cases = [
        ("LEAKING joints", "Joint leaks"),
        ("cracks", "Seat cracked"),
        ("inspecting", "Visual inspection"),
        ("toler", "Tube out of tolerance"),
        ("УТЕЧКИ уплотнений", "Утечка через уплотнение"),
        ("утечек", "Утечка через уплотнение"),
        ("узел", "Износ узла крепления"),
        ("трещина в корпусе", "Трещины корпуса"),
        ("тяжелые удары", "Тяжёлый удар"),
        ("защитного кожуха", "Защитный кожух"),
    ];
    for (words, expected) in cases {
        assert_eq!(find(words, ""), json!([expected]), "{words}");
    }
    for (words, more) in [("leak nut", ""), ("eak", ""), ("%", ""), ("leak", "&topic=cause")] {
        assert_eq!(find(words, more), json!([]), "{words}");
    }
    admin.edit(&hose, json!([set("m1", "mode", "Joint leaks", "Joint bursts")])).ok();
    admin.post(&format!("{hose}/archive"), Value::Null).ok();
    assert_eq!((find("leak", ""), find("burst", "")), (json!([]), json!(["Joint bursts"])));
}

#[test]
fn open_actions_come_by_date_until_they_are_done() {
    let (_site, admin) = Site::new();
    let (study, actions) =
        (admin.import(RUSSIAN), |query: &str| admin.get(&format!("/api/actions{query}")).ok());
    assert_eq!(each(&actions(""), "action"), json!(["Усилить стенку", "Сменить материал"]));
    let mine = actions("?mine=true");
    assert_eq!(
        json!(["cause", "is_overdue"].map(|part| each(&mine, part))),
        json!([["Износ узла крепления"], [true]])
    );
    admin.edit(&study, json!([set(mine[0]["node"].as_str().unwrap(), "status", Value::Null, "done")])).ok();
    assert_eq!(each(&actions(""), "action"), json!(["Усилить стенку"]));
    admin.post(&format!("{study}/archive"), Value::Null).ok();
    assert_eq!(actions(""), json!([]));
}
