//! The JSON Schema of declared records.

use schemars::SchemaGenerator;
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use super::{Declaration, DeclaredField, Shape};
use crate::method::Definition;
use crate::quantity::Quantity;
use crate::syntax::shapes::{OneOrMore, WordOr};
use crate::{Rating, Text, Uid, WrittenNumber};

pub(crate) struct SchemaWriter {
    generator: SchemaGenerator,
    definitions: Map<String, Value>,
}

impl SchemaWriter {
    pub(crate) fn new() -> Self {
        Self { generator: SchemaSettings::draft07().into_generator(), definitions: Map::new() }
    }

    pub(crate) fn reference_to(name: &str) -> Value {
        json!({ "$ref": format!("#/definitions/{name}") })
    }

    pub(crate) fn define(&mut self, name: &str, schema: Value) {
        self.definitions.insert(name.to_owned(), schema);
    }

    pub(crate) fn record(&mut self, declaration: &Declaration) -> Value {
        let fields = declaration.fields();
        let properties: Map<String, Value> =
            fields.iter().map(|field| (field.key.to_owned(), self.field(field))).collect();
        let required: Vec<&str> = fields.iter().filter(|field| field.is_required).map(|it| it.key).collect();
        let mut schema = json!({
            "description": declaration.doc(),
            "type": "object",
            "properties": properties,
            "additionalProperties": false,
        });
        if !required.is_empty() {
            schema["required"] = json!(required);
        }
        schema
    }

    fn field(&mut self, field: &DeclaredField) -> Value {
        let mut schema = self.shape(field.shape);
        if schema.get("$ref").is_some() {
            let nothing = (!field.is_required).then(|| json!({ "type": "null" }));
            let choices: Value = [schema].into_iter().chain(nothing).collect();
            schema = json!({ "anyOf": choices });
        }
        if let Some(range) = field.range.filter(|_| matches!(field.shape, Shape::WholeNumber)) {
            schema["minimum"] = json!(range.least as u8);
            schema["maximum"] = json!(range.most as u8);
        }
        schema["description"] = json!(field.doc());
        schema
    }

    pub(crate) fn shape(&mut self, shape: Shape) -> Value {
        let generator = &mut self.generator;
        let schema = match shape {
            Shape::Text => generator.subschema_for::<Text>(),
            Shape::Number => generator.subschema_for::<WrittenNumber>(),
            Shape::WholeNumber => generator.subschema_for::<Option<u8>>(),
            Shape::Rating => generator.subschema_for::<Rating>(),
            Shape::Quantity => generator.subschema_for::<Quantity>(),
            Shape::Flag => generator.subschema_for::<Option<bool>>(),
            Shape::Choice(choices) => (choices.schema)(generator),
            Shape::Uid => generator.subschema_for::<Uid>(),
            Shape::Names => generator.subschema_for::<OneOrMore<Text>>(),
            Shape::Pairs => generator.subschema_for::<indexmap::IndexMap<String, Text>>(),
            Shape::Method => generator.subschema_for::<WordOr<Definition>>(),
            Shape::List(element) => return json!({ "type": "array", "items": self.shape(*element) }),
            Shape::Group(group) => {
                let schema = self.record(group);
                self.define(group.name, schema);
                return Self::reference_to(group.name);
            }
        };
        schema.to_value()
    }

    pub(crate) fn finish(mut self, title: &str, root: Value) -> Value {
        self.definitions.append(&mut self.generator.take_definitions(true));
        let mut whole = json!({ "$schema": self.generator.settings().meta_schema, "title": title });
        for (key, value) in root.as_object().into_iter().flatten() {
            whole[key] = value.clone();
        }
        whole["definitions"] = self.definitions.into();
        allow_nothing(&mut whole);
        whole
    }
}

/// A key may have nothing after it where a list or a mapping belongs.
fn allow_nothing(schema: &mut Value) {
    if let Some(kind) = schema.get_mut("type").filter(|kind| *kind == "array" || *kind == "object") {
        *kind = json!([kind, "null"]);
    }
    match schema {
        Value::Object(keys) => keys.values_mut().for_each(allow_nothing),
        Value::Array(values) => values.iter_mut().for_each(allow_nothing),
        _ => {}
    }
}
