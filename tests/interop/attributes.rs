//! serde's attributes mean what they mean on any struct.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{json, to_value};
use stricture::prelude::*;

use crate::support::{accepted, refusal};

#[test]
fn rename_alias_and_deny_unknown_fields() {
    structure! {
        #[derive(Serialize, Deserialize)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        User {
            first_name: NonEmptyString,
            #[serde(rename = "surname", alias = "family")]
            last_name: NonEmptyString,
        }
    }
    let user: User = accepted(json!({ "firstName": "a", "family": "b" }));
    assert_eq!(
        to_value(user).unwrap(),
        json!({ "firstName": "a", "surname": "b" })
    );
    assert_eq!(
        refusal::<User>(json!({ "firstName": "", "family": "" })),
        "Bad User\n    firstName: must not be empty\n    surname: must not be empty"
    );
    assert!(refusal::<User>(json!({ "age": 1 })).starts_with("unknown field `age`"));
}

#[test]
fn a_skipped_field_is_still_checked() {
    structure! {
        #[derive(Serialize, Deserialize)]
        Job {
            #[serde(skip)]
            attempts: u8 where AtLeast(1) = 3,
            #[serde(skip_serializing_if = "Option::is_none")]
            note: Option<NonEmptyString>,
        }
        #[derive(Deserialize)]
        Unfilled { #[serde(skip)] attempts: u8 where AtLeast(1) }
    }
    let job: Job = accepted(json!({ "attempts": 0 }));
    assert_eq!(job.attempts, 3);
    assert_eq!(to_value(job).unwrap(), json!({}));
    assert_eq!(
        refusal::<Unfilled>(json!({})),
        "Bad Unfilled\n    attempts: must be >= 1"
    );
}

#[test]
fn flattened_fields_have_no_segment() {
    structure! {
        #[derive(Serialize, Deserialize)]
        #[serde(rename_all = "camelCase")]
        Paging { page_size: u32 where AtMost(100) = 20 }
        #[derive(Serialize, Deserialize)]
        Search {
            text: NonEmptyString = "*",
            #[serde(flatten)]
            paging: Nested<Paging>,
            #[serde(flatten)]
            weights: BTreeMap<String, i64> where Values(Positive),
        }
    }
    let search: Search = accepted(json!({ "title": 2 }));
    assert_eq!(
        to_value(search).unwrap(),
        json!({ "text": "*", "pageSize": 20, "title": 2 })
    );
    assert_eq!(
        refusal::<Search>(json!({ "pageSize": 101, "title": -1 })),
        "Bad Search\n    pageSize: must be <= 100\n    [\"title\"]: must be >= 0"
    );
}

pub mod as_text {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(number: &u32, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(number)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(D::Error::custom)
    }
}

#[test]
fn with_converts_before_the_check() {
    structure! {
        #[derive(Serialize, Deserialize)]
        Order { #[serde(with = "as_text")] count: u32 where AtMost(9) = 1 }
    }
    let order: Order = accepted(json!({}));
    assert_eq!(to_value(order).unwrap(), json!({ "count": "1" }));
    assert_eq!(
        refusal::<Order>(json!({ "count": "10" })),
        "Bad Order\n    count: must be <= 9"
    );
}

#[test]
fn transparent() {
    structure! {
        #[derive(Serialize, Deserialize)]
        #[serde(transparent)]
        Tags { tags: Vec<NonEmptyString> }
        #[derive(Deserialize)]
        #[serde(transparent)]
        Lots(u32 where AtLeast(1) = 1);
    }
    let tags: Tags = accepted(json!(["a"]));
    assert_eq!(to_value(tags).unwrap(), json!(["a"]));
    assert_eq!(
        refusal::<Tags>(json!([""])),
        "Bad Tags\n    [0]: must not be empty"
    );
    assert_eq!(refusal::<Lots>(json!(0)), "Bad Lots\n    must be >= 1");
}

#[test]
fn from_cannot_go_round_the_checks() {
    structure! {
        #[derive(Deserialize)]
        #[serde(from = "i64")]
        Even { half: PositiveInteger }
    }
    impl From<i64> for EvenFields {
        fn from(whole: i64) -> Self {
            Self { half: whole / 2 }
        }
    }
    assert_eq!(accepted::<Even>(json!(4)).half, 2);
    assert_eq!(
        refusal::<Even>(json!(-4)),
        "Bad Even\n    half: must be >= 0"
    );
}

#[test]
fn inside_cfg_attr() {
    structure! {
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[cfg_attr(feature = "serde", serde(rename_all = "kebab-case"))]
        #[cfg_attr(not(feature = "serde"), serde(deny_unknown_fields))]
        struct Limits {
            max_size: u8 where AtMost(9) = 1,
            #[cfg_attr(feature = "serde", serde(rename = "floor"))]
            #[cfg_attr(not(feature = "serde"), serde(rename = "never"))]
            min_size: u8 where AtMost(9) = 2,
            #[cfg(not(feature = "serde"))]
            absent: u8 = 3,
        }
    }
    let limits: Limits = accepted(json!({ "other": 0 }));
    assert_eq!(
        to_value(limits).unwrap(),
        json!({ "max-size": 1, "floor": 2 })
    );
    assert_eq!(
        refusal::<Limits>(json!({ "max-size": 10, "floor": 10 })),
        "Bad Limits\n    max-size: must be <= 9\n    floor: must be <= 9"
    );
}

#[test]
fn declared_by_a_users_macro() {
    macro_rules! bounded {
        ($name:ident, $field:ident, $key:literal, $max:expr) => {
            structure! {
                #[derive(Deserialize)]
                $name {
                    #[serde(rename = $key)]
                    $field: u8 where AtMost($max) = $max,
                    #[secret]
                    pin: Option<u8>,
                }
            }
        };
    }
    bounded!(Dice, pips, "Pips", 6);
    bounded!(Clock, hour, "Hour", 12);
    assert_eq!(accepted::<Clock>(json!({})).hour, 12);
    assert_eq!(
        refusal::<Dice>(json!({ "Pips": 7 })),
        "Bad Dice\n    Pips: must be <= 6"
    );
}

#[test]
fn a_flattened_option_of_a_twin_is_checked() {
    structure! {
        #[derive(Deserialize)]
        Paging { size: u32 where AtMost(100) }
        #[derive(Deserialize)]
        Search { #[serde(flatten)] paging: Option<Nested<Paging>> }
    }
    assert_eq!(accepted::<Search>(json!({})).paging, None);
    assert_eq!(
        refusal::<Search>(json!({ "size": 101 })),
        "Bad Search\n    size: must be <= 100"
    );
}
