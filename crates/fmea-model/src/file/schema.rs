//! The JSON Schema of the study file.

use serde_json::{Value, json};

use crate::declare::{SchemaWriter, Shape};
use crate::entries::VERSION;
use crate::words::capitalised;
use crate::{Kind, Uid};

pub fn schema() -> Value {
    let mut writer = SchemaWriter::new();
    for kind in Kind::ALL.iter().filter(|kind| **kind != Kind::Study) {
        let mut schema = of_kind(&mut writer, *kind);
        schema["properties"][Uid::KEY] = writer.shape(Shape::Uid);
        writer.define(&capitalised(kind.name()), schema);
    }
    let mut root = of_kind(&mut writer, Kind::Study);
    root["properties"]["fmea"]["enum"] = json!([VERSION]);
    writer.finish("FMEA study", root)
}

fn of_kind(writer: &mut SchemaWriter, kind: Kind) -> Value {
    let mut schema = writer.record(kind.declaration().record);
    for held in kind.held() {
        let entries = SchemaWriter::reference_to(&capitalised(held.name()));
        schema["properties"][held.declaration().list] = json!({ "type": "array", "items": entries });
    }
    schema
}
