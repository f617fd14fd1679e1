//! The OpenAPI document. Its schemas come from schemars, like that of the study file.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Value, json};

pub(super) struct Document {
    paths: Value,
    schemas: SchemaGenerator,
}

pub(crate) struct Operation<'a> {
    entry: Value,
    parameters: Vec<Value>,
    schemas: &'a mut SchemaGenerator,
}

impl Document {
    pub(super) fn new() -> Self {
        let settings =
            SchemaSettings::draft2020_12().with(|it| it.definitions_path = "/components/schemas".into());
        // A study file may give a number for a text, but the server writes only strings.
        let narrow_texts = RecursiveTransform(|schema: &mut Schema| {
            if schema.get("type") == Some(&json!(["string", "number", "boolean", "null"])) {
                schema.insert("type".into(), "string".into());
            }
        });
        Self { paths: json!({}), schemas: settings.with_transform(narrow_texts).into_generator() }
    }

    pub(super) fn add(
        &mut self,
        method: &str,
        path: &str,
        summary: &str,
        access: &str,
        describe: fn(&mut Operation<'_>),
    ) {
        let security = match access {
            "anyone" => json!([]),
            "session" | "administrator" => json!([{ "session": [] }]),
            _ => json!([{ "token": [] }, { "session": [] }]),
        };
        let steps: Vec<&str> = path.split('/').skip(2).map(|step| step.trim_matches(['{', '}'])).collect();
        let entry = json!({
            "operationId": format!("{}-{}", method.to_lowercase(), steps.join("-")),
            "summary": summary,
            "description": format!("Who may: {access}."),
            "tags": [steps.get(2).filter(|_| steps[0] == "studies").unwrap_or(&steps[0])],
            "security": security,
            "responses": { "default": { "$ref": "#/components/responses/Refusal" } },
        });
        let in_path = path.split('/').filter_map(|step| step.strip_prefix('{')?.strip_suffix('}'));
        let in_path = in_path.map(
            |name| json!({ "name": name, "in": "path", "required": true, "schema": { "type": "string" } }),
        );
        let parameters = in_path.chain([json!({ "$ref": "#/components/parameters/lang" })]).collect();
        let mut operation = Operation { entry, parameters, schemas: &mut self.schemas };
        describe(&mut operation);
        operation.entry["parameters"] = operation.parameters.into();
        self.paths[path][method.to_lowercase()] = operation.entry;
    }

    pub(super) fn finish(&mut self) -> Value {
        let error = self.schemas.subschema_for::<crate::error::Body>();
        json!({
            "openapi": "3.1.0",
            "info": { "title": "fmea", "version": env!("CARGO_PKG_VERSION"), "description": "Studies, their history and their sign-off." },
            "paths": self.paths,
            "components": {
                "schemas": self.schemas.take_definitions(true),
                "parameters": { "lang": {
                    "name": "lang", "in": "query", "schema": { "type": "string" },
                    "description": "en, ru or uk. Any other leaves the choice to Accept-Language.",
                } },
                "responses": { "Refusal": { "description": "Why not.", "content": { "application/json": { "schema": error } } } },
                "securitySchemes": {
                    "token": { "type": "http", "scheme": "bearer" },
                    "session": {
                        "type": "apiKey", "in": "cookie", "name": "fmea",
                        "description": "Over HTTPS it is named __Host-fmea. A request that changes something also needs a header X-Fmea, with any value.",
                    },
                },
            },
        })
    }
}

impl Operation<'_> {
    fn takes(&mut self, media_type: &str, schema: Value, most: usize) {
        let description = format!("Up to {} KiB.", most >> 10);
        self.entry["requestBody"] = json!({ "required": true, "description": description, "content": { media_type: { "schema": schema } } });
    }

    pub(super) fn takes_json<T: JsonSchema>(&mut self, most: usize) {
        let schema = self.schemas.subschema_for::<T>();
        self.takes("application/json", schema.into(), most);
    }

    pub(super) fn takes_file(&mut self, most: usize) {
        self.takes("application/octet-stream", json!({ "type": "string", "format": "binary" }), most);
    }

    pub(super) fn takes_query<T: JsonSchema>(&mut self) {
        let whole = T::json_schema(self.schemas).to_value();
        for (name, schema) in whole["properties"].as_object().into_iter().flatten() {
            let required = whole["required"].as_array().is_some_and(|names| names.contains(&json!(name)));
            // A query has no way to say `null`.
            let mut own = schema["anyOf"].get(0).unwrap_or(schema).clone();
            if let Some(kind) = own["type"].get(0).cloned() {
                own["type"] = kind;
            }
            let description = schema["description"].as_str().unwrap_or_default();
            self.parameters
                .push(json!({ "name": name, "in": "query", "required": required, "description": description, "schema": own }));
        }
    }

    pub(super) fn gives(&mut self, status: u16, media_type: Option<&str>) {
        let response = &mut self.entry["responses"][status.to_string()];
        response["description"] = "Done.".into();
        if let Some(media_type) = media_type {
            response["content"] = json!({ media_type: {} });
        }
    }

    pub(super) fn gives_json<T: JsonSchema>(&mut self, status: u16) {
        self.gives(status, Some("application/json"));
        let schema = self.schemas.subschema_for::<T>();
        self.entry["responses"][status.to_string()]["content"]["application/json"]["schema"] = schema.into();
    }
}
