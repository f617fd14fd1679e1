//! A faulty Open-PSA file is refused, with the place and the reason.

use fmea_locale::{Catalogue, Language};
use fmea_tree::mef;

use crate::open_psa::{AB, C, file, float, parameter};

/// `at` is the text that the error has to point to.
#[track_caller]
fn assert_refused(text: &str, at: &str, words: &str) {
    let error = mef::read(text.as_bytes(), 1.0).err().unwrap_or_else(|| panic!("accepted: {text}"));
    let line = text.lines().nth(error.line as usize - 1).unwrap_or_default();
    let rest: String = line.chars().skip(error.column as usize - 1).collect();
    assert!(
        rest.starts_with(at) && error.message.to_string().contains(words),
        "{}\nat {rest}",
        error.message
    );
    assert!(Language::ALL.iter().all(|language| Catalogue::of(*language).hint(&error.message).is_some()));
}

#[test]
fn faulty_gates_are_refused_at_their_place() {
    let refused = |formula: &str, at, words| assert_refused(&file(formula, &float("0"), ""), at, words);
    refused(
        "<label>Щит</label><or><gate name='absent'/></or>",
        "<gate name='absent'",
        "“absent” in <gate> is not defined",
    );
    refused("<gate name='a'/>", "<gate name='a'", "another kind");
    refused(
        &format!("<cardinality min='1' max='2'>{AB}</cardinality>"),
        "<cardinality",
        "<cardinality> is not supported",
    );
    refused(&format!("<atleast min='3'>{AB}</atleast>"), "<atleast", "min=\"3\"");
    refused(&format!("<atleast>{AB}</atleast>"), "<atleast", "no “min”");
    refused(&format!("<atleast min='1' max='1'>{AB}</atleast>"), "<atleast", "“max”");
    refused(&format!("<xor>{C}{AB}{C}</xor>"), "<event name='c'/></xor>", "twice");
    refused(&format!("<not>{AB}</not>"), "<not", "is 2, but has to be 1");
    refused(AB, "<define-gate", "is 2, but has to be 1");
    refused("<or/>", "<or", "no inputs");
    refused("<or>a b</or>", "a b", "outside any label");
    let other = "<define-gate name='g'><not><gate name='top'/></not></define-gate>";
    assert_refused(&file("<gate name='g'/>", &float("0"), other), "<define-gate name='top'", "top → g → top");
}

#[test]
fn faulty_numbers_are_refused_at_their_place() {
    let parameters = parameter("rate", "years-1", "2") + &parameter("fit", "fit", "2");
    let refused = |c: &str, at, words| assert_refused(&file(C, c, &parameters), at, words);
    let (one, zero) = (float("1"), float("0"));
    refused(&float("1.5"), "<float value='1.5", "not between 0 and 1");
    refused(&float("0,5"), "<float value='0,5", "value=\"0,5\"");
    refused(&float("NaN"), "<float value='NaN", "value=\"NaN\"");
    refused("", "<define-basic-event name='c'", "no probability");
    refused(
        &format!("<exponential>{}{one}</exponential>", float("-1e-6")),
        "<float value='-1e-6",
        "rate is -1e-6",
    );
    refused(&format!("<Weibull>{zero}{one}{one}{one}</Weibull>"), "<float value='0'", "scale is 0");
    refused(&format!("<div>{one}{zero}</div>"), "<div", "finite");
    refused(
        &format!("<lognormal-deviate>{one}</lognormal-deviate>"),
        "<lognormal",
        "<lognormal-deviate> is not supported",
    );
    refused("<float value='0.5' unit='fit'/>", "<float value='0.5", "“unit”");
    refused("<parameter name='fit'/>", "<parameter", "does not fit");
    refused("<parameter name='fit' unit='hours'/>", "<parameter", "unit=\"hours\"");
    refused(&format!("<mul><parameter name='fit'/>{one}</mul>"), "<parameter", "arithmetic");
    refused(
        &format!("<exponential><parameter name='rate'/>{one}</exponential>"),
        "<exponential",
        "hours or years",
    );
}

#[test]
fn faulty_definitions_are_refused_at_their_place() {
    let refused = |more: &str, at, words| assert_refused(&file(C, &float("0"), more), at, words);
    let group = |model: &str, member: &str, beta: &str| {
        format!(
            "<define-CCF-group name='g' model='{model}'><members><basic-event name='{member}'/></members>\
             <distribution>{}</distribution><factor>{}</factor></define-CCF-group>",
            float("0.1"),
            float(beta)
        )
    };
    refused("<define-house-event name='c'/>", "<define-house-event", "“c” is defined twice");
    refused("<define-event-tree name='e'/>", "<define-event-tree", "<define-event-tree> is not supported");
    refused("<include file='other.xml'/>", "<include", "<include> is not supported");
    refused(
        "<define-parameter name='p'><neg><parameter name='p'/></neg></define-parameter>",
        "<define-parameter",
        "itself",
    );
    refused(&group("MGL", "m", "0.1"), "<define-CCF-group", "MGL");
    refused(&group("beta-factor", "c", "0.1"), "<basic-event name='c'", "twice");
    refused(&group("beta-factor", "m", "10"), "<float value='10", "not between 0 and 1");
}

#[test]
fn entities_are_not_expanded() {
    let head = "<!DOCTYPE opsa-mef [<!ENTITY p '0.5'><!ENTITY e SYSTEM 'other.txt'>]>";
    assert_refused(
        &(head.to_owned() + &file(C, &float("&p;"), "")),
        "<float value='&p",
        "&p; is not expanded",
    );
    assert_refused(&(head.to_owned() + &file(C, "<label>&e;</label>", "")), "&e;", "&e; is not expanded");
}

#[test]
fn other_files_are_refused() {
    assert_refused("<html/>", "<html", "not a fault tree");
    assert_refused("<opsa-mef>\n <model-data>", "<model-data", "never closed");
    assert_refused("<opsa-mef>\n </model-data>", "</model-data", "damaged");
    assert_refused("<opsa-mef/>\n<opsa-mef></opsa-mef>", "<opsa-mef>", "after the end");
    let error = mef::read(b"<opsa-mef>\n<label>\xcd\xe0</label></opsa-mef>", 1.0).err().unwrap();
    assert_eq!((error.line, error.column, error.message.id()), (2, 8, "mef-encoding"));
}
