//! Errors name fields as the sender does.

use serde::de::{self, Deserializer, Visitor};
use serde::{Deserialize, forward_to_deserialize_any};
use serde_json::{Map, Value, json};
use stricture::prelude::*;

use crate::support::{accepted, refusal};

/// The keys that serde's derive itself expects.
fn keys_of<T: de::DeserializeOwned>() -> &'static [&'static str] {
    struct Listener<'a>(&'a mut &'static [&'static str]);

    impl<'de> Deserializer<'de> for Listener<'_> {
        type Error = de::value::Error;

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            Err(de::Error::custom("there is no document"))
        }
        fn deserialize_struct<V: Visitor<'de>>(
            self,
            _: &'static str,
            keys: &'static [&'static str],
            visitor: V,
        ) -> Result<V::Value, Self::Error> {
            *self.0 = keys;
            self.deserialize_any(visitor)
        }
        forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map enum identifier ignored_any
        }
    }

    let mut keys: &[&str] = &[];
    assert!(T::deserialize(Listener(&mut keys)).is_err());
    keys
}

/// Breaks every field of a structure of `PositiveInteger`s, and compares the paths with the keys.
#[track_caller]
fn assert_paths_are_keys<S: Structure<Fields: de::DeserializeOwned>>() {
    let keys = keys_of::<S::Fields>();
    assert_eq!(keys.len(), S::FIELDS.len());
    let document: Map<_, _> = keys.iter().map(|&key| (key.into(), json!(-1))).collect();
    let error = S::from_fields(accepted(Value::Object(document))).err();
    let error = error.unwrap().with_serde_names();
    let paths: Vec<_> = error.violations().map(|v| v.path().to_string()).collect();
    assert_eq!(paths, keys);
}

macro_rules! conventions {
    ($($test:ident: $convention:tt,)*) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $test() {
            structure! {
                #[derive(Deserialize)]
                #[serde(rename_all = $convention)]
                Names {
                    a: PositiveInteger,
                    two_words: PositiveInteger,
                    _leading: PositiveInteger,
                    trailing_: PositiveInteger,
                    double__gap: PositiveInteger,
                    line_2_of3: PositiveInteger,
                    Mixed_caseName: PositiveInteger,
                    größe_über: PositiveInteger,
                    r#type: PositiveInteger,
                    #[serde(rename = "as_Written")]
                    renamed: PositiveInteger,
                }
            }
            assert_paths_are_keys::<Names>();
        }
    )*};
}

conventions! {
    lowercase: "lowercase",
    uppercase: "UPPERCASE",
    pascal_case: "PascalCase",
    camel_case: "camelCase",
    snake_case: "snake_case",
    screaming_snake_case: "SCREAMING_SNAKE_CASE",
    kebab_case: "kebab-case",
    screaming_kebab_case: "SCREAMING-KEBAB-CASE",
}

#[test]
fn every_spelling_of_rename() {
    structure! {
        #[derive(Deserialize)]
        #[serde(rename = "transparent", bound(deserialize = ""))]
        #[serde(rename_all(serialize = "UPPERCASE", deserialize = "camelCase"))]
        Names {
            by_convention: PositiveInteger,
            #[serde(rename(serialize = "out", deserialize = "in"))]
            both_ways: PositiveInteger,
            #[serde(rename(serialize = "out"), bound(deserialize = ""))]
            outgoing_only: PositiveInteger,
            #[serde(rename(deserialize = "first"))]
            #[serde(rename(serialize = "second"))]
            twice: PositiveInteger,
            #[serde(rename = "flatten")]
            keyword: PositiveInteger,
            #[serde(rename = r#"raw "\n" )"#)]
            raw: PositiveInteger,
            #[serde(rename = "\"\\\t\x41\u{e9}\u{1_F600}, rename = \"x\"")]
            escaped: PositiveInteger,
            #[serde(rename = "two \
                              lines")]
            continued: PositiveInteger,
        }
    }
    assert_paths_are_keys::<Names>();
}

structure! {
    #[derive(Deserialize)]
    #[serde(rename_all = "kebab-case")]
    #[invariant(low_price: |r| r.low_price <= r.high_price, "must not exceed the high price")]
    Range { low_price: PositiveInteger, high_price: PositiveInteger }

    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    Chart { price_ranges: Vec<Nested<Range>> }
}

fn bad_chart() -> Value {
    json!({
        "priceRanges": [{ "low-price": 0, "high-price": -1 }, { "low-price": 2, "high-price": 1 }],
    })
}

#[test]
fn each_level_of_a_path_has_its_own_convention_and_so_do_invariants() {
    assert_eq!(
        refusal::<Chart>(bad_chart()),
        "Bad Chart
    priceRanges[0].high-price: must be >= 0
    priceRanges[1].low-price: must not exceed the high price"
    );
}

#[test]
fn validate_gives_rust_names_until_asked() {
    let error = accepted::<ChartFields>(bad_chart()).validate().unwrap_err();
    assert_eq!(error.field("price_ranges[0].high_price").count(), 1);

    let renamed = error.with_serde_names();
    assert_eq!(renamed.field("priceRanges[0].high-price").count(), 1);
    assert_eq!(renamed.clone().with_serde_names(), renamed);
}
