//! Files that cannot be read are refused, each for its own reason.

use crate::sheet::{Sheet, docx, zipped};
use crate::{import, refusal, rows};

const TABLE: &str =
    "Failure mode;Effect;S;Cause;O;D\nLeak;Puddle;7;Seal worn;3;4\nNoise;Complaint;4;Loose fan;2;6\n";

#[test]
fn empty_and_foreign_files() {
    assert_eq!(refusal(""), "read-empty");
    assert_eq!(refusal(" \r\n;;\n"), "read-empty");
    assert_eq!(refusal("%PDF-1.7"), "read-unsupported");
    assert_eq!(
        refusal(b"\x89PNG\r\n\x1a\n\x01\x02\x03\x04\x05\x06\x07\x08\x10\x11\x12\x13\x14\x15"),
        "read-binary"
    );
    assert_eq!(refusal("Item,Price,Quantity,Total\nBolt,2,3,6\nNut,4,5,20\nPin,3,3,9\n"), "read-no-table");
    assert_eq!(refusal("Issue,Severity,Owner\nLogin is slow,2,Web team\n"), "read-no-table");
    assert_eq!(refusal("Failure mode;Effect;S;O;D\n"), "read-blank-form");
    assert_eq!(refusal(docx("<w:p><w:r><w:t>Minutes</w:t></w:r></w:p>")), "read-only-text");
}

#[test]
fn cut_off_files() {
    let sheet = Sheet::from(TABLE);
    for whole in [sheet.xlsx(), sheet.ods(), sheet.docx()] {
        assert_eq!(refusal(&whole[..whole.len() - 30]), "read-damaged");
    }
    assert_eq!(refusal(zipped(&[("content.xml", &sheet.ods_xml().as_bytes()[..400])])), "read-damaged");
    assert_eq!(refusal(&TABLE[..TABLE.len() - 8]), "read-cut-off");
}

#[test]
fn an_unclosed_quote_is_named_by_its_line() {
    for text in [
        TABLE.replace("Puddle", "\"Puddle"),
        TABLE.replace("Puddle", "\"Puddle").replace("Noise", "\"Noise\""),
    ] {
        let problem = fmea_import::read(text.as_bytes(), &Default::default()).err().unwrap();
        assert_eq!((problem.message.id(), problem.position), ("read-unclosed-quote", Some((2, 6))));
    }
}

#[test]
fn quotes_inside_a_text_are_text() {
    let text = TABLE.replace("Leak", "\"Soft\" stop").replace("Noise", "3\" pipe");
    assert_eq!(
        rows(&import(text)).iter().map(|row| &*row.mode).collect::<Vec<_>>(),
        ["\"Soft\" stop", "3\" pipe"]
    );
}

#[test]
fn markdown_loses_no_cell_and_no_row() {
    let table = Sheet::from(TABLE).markdown();
    let shifted = import(table.replace("Puddle", "a | b"));
    assert!(
        shifted.reading.unwrap().assumptions.iter().any(|assumption| assumption.id() == "assume-overlong")
    );
    let spaced = rows(&import(table.replace("| Noise", "\n| Noise")));
    assert_eq!(
        spaced.iter().map(|row| (row.row, &*row.mode)).collect::<Vec<_>>(),
        [(3, "Leak"), (5, "Noise")]
    );
    assert_eq!(refusal(table.replace("| Noise", "\nA remark.\n\n| Noise")), "read-stray-row");
}

#[test]
fn protected_files() {
    let mut container = cfb::CompoundFile::create(std::io::Cursor::new(Vec::new())).unwrap();
    container.create_stream("EncryptedPackage").unwrap();
    container.flush().unwrap();
    assert_eq!(refusal(container.into_inner().into_inner()), "read-protected");
    assert_eq!(
        refusal(zipped(&[("content.xml", b"?"), ("META-INF/manifest.xml", b"<m><m:encryption-data/></m>")])),
        "read-protected"
    );
}

#[test]
fn files_beyond_the_limits() {
    let repeated = "<table><table-row number-rows-repeated=\"1000000\"><table-cell number-columns-repeated=\"1000\"><p>x</p></table-cell></table-row></table>";
    assert_eq!(refusal(zipped(&[("content.xml", repeated.as_bytes())])), "read-too-large");
    assert_eq!(refusal(docx(&"<w:tbl><w:tr><w:tc>".repeat(5000))), "read-too-large");
    assert_eq!(refusal(format!("{TABLE}{}\n", ";".repeat(20_000))), "read-too-large");
    assert_eq!(refusal(TABLE.replace("Puddle", &"x".repeat(2 << 20))), "read-too-large");
}

#[test]
fn entities_are_not_expanded() {
    let xml = "<!DOCTYPE d [<!ENTITY e \"Leak\">]><table><table-row><table-cell><p>&e;</p></table-cell></table-row></table>";
    assert_eq!(refusal(zipped(&[("content.xml", xml.as_bytes())])), "read-damaged");
}

#[test]
fn a_far_away_cell_costs_nothing() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, Sheet::from(TABLE).0).unwrap().write(1_048_575, 16_383, "stray").unwrap();
    assert_eq!(rows(&import(workbook.save_to_buffer().unwrap())).len(), 2);
}
