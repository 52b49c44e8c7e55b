//! Where a structure's rules, name and docs go in its schema.

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::{Deserialize, Serialize};
use serde_json::json;
use stricture::prelude::*;

use crate::support::{schema, validator};

structure! {
    /// A line of an order.
    ///
    /// It is never empty.
    #[derive(JsonSchema, Serialize, Deserialize)]
    #[serde(rename_all = "camelCase")]
    Line {
        /// What is sold.
        stock_code: Code,
        unit_count: u32 where InRange(1..=99) = 1,
        r#type: Option<String> where Required + Chars(..=4),
    }

    /// # Stock code
    /// As on the label.
    #[derive(Serialize, Deserialize, JsonSchema)]
    Code(String where Chars(2..=8));

    #[derive(Deserialize, JsonSchema)]
    Order { lines: Vec<Nested<Line>> where NonEmpty, gift: Option<Nested<Line>> where Required }
}

#[test]
fn a_whole_schema() {
    assert_eq!(
        schema_for!(Line).to_value(),
        json!({
            "$schema": "https://json-schema.org/draft/2020-12/schema",
            "title": "Line",
            "description": "A line of an order.\n\nIt is never empty.",
            "type": "object",
            "properties": {
                "stockCode": { "description": "What is sold.", "$ref": "#/$defs/Code" },
                "unitCount": {
                    "type": "integer", "format": "uint32", "default": 1,
                    "minimum": 1, "maximum": 99,
                },
                "type": { "type": "string", "maxLength": 4 },
            },
            "required": ["stockCode", "type"],
            "$defs": {
                "Code": {
                    "title": "Stock code", "description": "As on the label.",
                    "type": "string", "minLength": 2, "maxLength": 8,
                },
            },
        })
    );
}

#[test]
fn a_nested_twin_has_the_rules_and_the_docs() {
    let (order, mut line) = (schema::<Order>(), schema::<Line>());
    line.as_object_mut().unwrap().remove("$defs");
    assert_eq!(order["$defs"]["LineFields"], line);
    assert_eq!(order["properties"]["lines"]["minItems"], 1);
    assert_eq!(order.get("description"), None);
}

#[test]
fn required_reaches_a_reference() {
    let (order, line) = (
        validator::<Order>(),
        json!({ "stockCode": "ab", "type": "" }),
    );
    assert!(order.is_valid(&json!({ "lines": [line], "gift": line })));
    assert!(!order.is_valid(&json!({ "lines": [line], "gift": null })));
    assert!(!order.is_valid(&json!({ "lines": [line] })));
}

#[test]
fn a_key_that_has_a_default_is_not_required() {
    fn one() -> Option<u8> {
        Some(1)
    }
    structure! {
        #[derive(Deserialize, JsonSchema)]
        Filled {
            ours: Option<u8> where Required = Some(1),
            #[serde(default = "one")]
            serdes: Option<u8> where Required,
            twice_negated: Option<u8> where Not(Equals(1)) + Required,
        }
    }
    assert_eq!(schema::<Filled>()["required"], json!(["twice_negated"]));
}

#[test]
fn rules_follow_a_field_to_its_key_in_either_direction() {
    structure! {
        #[derive(Serialize, Deserialize, JsonSchema)]
        Crossed {
            #[serde(rename(serialize = "b", deserialize = "a"))]
            low: i64 where AtMost(1),
            #[serde(rename(serialize = "a", deserialize = "b"))]
            high: i64 where AtMost(9),
            #[schemars(rename = "c")]
            other: i64 where AtMost(5),
            #[serde(skip)]
            hidden: i64 where AtMost(0),
        }
    }
    let maxima = |settings: SchemaSettings| {
        let schema = settings.into_generator().into_root_schema_for::<Crossed>();
        ["a", "b", "c"].map(|key| schema.as_value()["properties"][key]["maximum"].clone())
    };
    assert_eq!(maxima(SchemaSettings::default()), [1, 9, 5]);
    assert_eq!(maxima(SchemaSettings::draft07().for_serialize()), [9, 1, 5]);
}

#[test]
fn flatten_and_transparent() {
    structure! {
        #[derive(JsonSchema)]
        #[serde(transparent)]
        Size { size: Option<i64> where Required + AtMost(9) }
        #[derive(JsonSchema)]
        Wrapper { #[serde(flatten)] line: Nested<Line> }
    }
    assert_eq!(
        schema::<Size>(),
        json!({ "type": "integer", "format": "int64", "maximum": 9 })
    );
    let (wrapper, line) = (schema::<Wrapper>(), schema::<Line>());
    assert_eq!(wrapper["properties"], line["properties"]);
    assert_eq!(wrapper["required"], line["required"]);
}

#[test]
fn the_users_own_attributes_stand() {
    structure! {
        /// For programmers.
        #[derive(JsonSchema)]
        #[schemars(rename = "Public", description = "For clients.")]
        Private { #[schemars(range(min = 3, max = 20))] size: i64 where InRange(1..=9) }
        #[derive(JsonSchema)]
        Both { sealed: Private, twin: Nested<Private> }
    }
    assert_eq!(
        schema::<Both>()["$defs"],
        json!({ "Public": {
            "description": "For clients.",
            "type": "object",
            "properties": {
                "size": { "type": "integer", "format": "int64", "minimum": 3, "maximum": 9 },
            },
            "required": ["size"],
        } })
    );
}

#[test]
fn each_instance_of_a_generic_structure_has_its_own_definition() {
    structure! {
        #[derive(JsonSchema)]
        struct Page<'a, T, const N: usize> {
            items: Vec<T> where Items(..=N),
            cursor: &'a str where NonEmpty,
        }
    }
    let pages = &schema::<(Page<u8, 1>, Page<u8, 2>)>()["$defs"];
    assert_eq!(pages["Page"]["properties"]["items"]["maxItems"], 1);
    assert_eq!(pages["Page2"]["properties"]["items"]["maxItems"], 2);
    assert_eq!(pages["Page"]["properties"]["cursor"]["minLength"], 1);
}

#[test]
fn a_structure_that_contains_itself() {
    structure! {
        #[derive(JsonSchema)]
        Tree { size: PositiveInteger, children: Vec<Nested<Tree>> }
    }
    let tree = |size| json!({ "size": 0, "children": [{ "size": size, "children": [] }] });
    assert!(validator::<Tree>().is_valid(&tree(0)));
    assert!(!validator::<Tree>().is_valid(&tree(-1)));
}

#[test]
fn a_secret_is_not_published() {
    structure! {
        #[derive(Deserialize, JsonSchema)]
        Admin {
            #[secret] token: String where Equals("hunter2") + NonEmpty = "hunter2",
            #[secret] hint: Option<String>,
            #[secret] answer: Option<String> where Required,
        }
    }
    assert_eq!(
        schema::<Admin>(),
        json!({
            "type": "object",
            "properties": {
                "token": { "type": "string", "minLength": 1 },
                "hint": { "type": ["string", "null"] },
                "answer": { "type": "string" },
            },
            "required": ["answer"],
        })
    );
}

#[test]
fn rules_are_not_claimed_of_a_converted_field() {
    fn in_cents<'de, D: serde::Deserializer<'de>>(dollars: D) -> Result<i64, D::Error> {
        i64::deserialize(dollars).map(|dollars| dollars * 100)
    }
    structure! {
        #[derive(Deserialize, JsonSchema)]
        Price { #[serde(deserialize_with = "in_cents")] cents: i64 where AtLeast(100) }
    }
    assert_eq!(
        schema::<Price>()["properties"]["cents"],
        json!({ "type": "integer", "format": "int64" })
    );
}
