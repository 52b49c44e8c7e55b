//! serde quotes a value of the wrong type in its errors. A secret one it must not.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::json;
use stricture::prelude::*;

use crate::support::{accepted, refusal};

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub enum Colour {
    Red,
}

fn no_pin() -> u16 {
    0
}

structure! {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    Login {
        #[secret]
        pass_word: String where Chars(8..) = "not set yet",
        #[secret]
        #[serde(default = "no_pin")]
        pin: u16,
        #[secret]
        #[serde(rename = "colour", alias = "color")]
        answer: Option<Colour>,
        #[secret]
        r#keys: Option<BTreeMap<String, i64>> where Values(Positive),
    }
    #[derive(Deserialize)]
    Session { login: Nested<Login> }
    #[derive(Deserialize)]
    Flat { #[serde(flatten)] login: Nested<Login> }
}

#[test]
fn no_error_shows_the_value() {
    let hidden = |key| format!("invalid value for secret field `{key}`");
    for (login, expected) in [
        (json!({ "passWord": 12_345_678 }), hidden("passWord")),
        (json!({ "pin": "hunter2" }), hidden("pin")),
        (json!({ "pin": 70_000 }), hidden("pin")),
        (json!({ "color": "hunter2" }), hidden("colour")),
        (json!({ "keys": { "a": "hunter2" } }), hidden("keys")),
    ] {
        assert_eq!(refusal::<Session>(json!({ "login": login })), expected);
        assert_eq!(refusal::<Flat>(login.clone()), expected);
        assert_eq!(refusal::<LoginFields>(login.clone()), expected);
        assert_eq!(refusal::<Login>(login), expected);
    }
}

#[test]
fn nor_does_a_broken_rule() {
    assert_eq!(
        refusal::<Login>(json!({ "passWord": "hunter2", "keys": { "hunter2": -1 } })),
        "Bad Login\n    passWord: must have at least 8 characters\n    keys[_]: must be >= 0"
    );
}

#[test]
fn a_secret_is_read_and_written_as_it_is() {
    structure! {
        #[derive(Serialize, Deserialize)]
        struct Token<'a> { #[secret] text: &'a str where Trim }
    }
    let token: Token = serde_json::from_str(r#"{ "text": " a " }"#).unwrap();
    assert_eq!(serde_json::to_value(token).unwrap(), json!({ "text": "a" }));
}

#[test]
fn a_missing_option_is_none() {
    structure! {
        #[derive(Deserialize)]
        Options {
            #[secret] plain: Option<String>,
            #[secret] checked: Option<NonEmptyString>,
            #[secret] qualified: std::option::Option<u8>,
            #[secret] explicit: Optional<PositiveInteger> = None,
            #[secret] list: Option<Vec<u8>>,
            #[secret] lists: Option<Vec<Vec<String>>>,
            #[secret] map: Option<BTreeMap<u8, Vec<u8>>>,
            #[secret] filled: Option<u8> = Some(1),
        }
    }
    assert_eq!(
        accepted::<Options>(json!({})),
        Options::new(None, None, None, None, None, None).unwrap()
    );
}

#[test]
fn any_other_missing_secret_is_an_error() {
    structure! { #[derive(Deserialize)] Keys { #[secret] keys: Vec<Option<u8>> } }
    assert_eq!(refusal::<Keys>(json!({})), "missing field `keys`");
}

#[test]
fn a_newtype_is_named_for_want_of_a_key() {
    structure! {
        #[derive(Deserialize)]
        Pin(#[secret] u16);
        #[derive(Deserialize)]
        #[serde(transparent)]
        MaybePin(#[secret] Option<u16>);
    }
    assert_eq!(accepted::<Pin>(json!(1)).0, 1);
    assert_eq!(refusal::<Pin>(json!("x")), "invalid secret value in Pin");
    assert_eq!(
        refusal::<MaybePin>(json!("x")),
        "invalid secret value in MaybePin"
    );
}

#[test]
fn a_secret_of_a_type_parameter() {
    structure! {
        #[derive(Deserialize)]
        #[serde(bound(deserialize = "T: Deserialize<'de>"))]
        struct Vault<T> { #[secret] contents: Option<T> }
    }
    assert_eq!(accepted::<Vault<Colour>>(json!({})).contents, None);
    assert_eq!(
        refusal::<Vault<Colour>>(json!({ "contents": "hunter2" })),
        "invalid value for secret field `contents`"
    );
}

#[test]
fn a_secret_can_have_its_own_function() {
    structure! {
        #[derive(Deserialize)]
        Card { #[secret] #[serde(with = "crate::attributes::as_text")] pin: u32 = 1 }
    }
    assert_eq!(accepted::<Card>(json!({ "pin": "12" })).pin, 12);
    assert_eq!(accepted::<Card>(json!({})).pin, 1);
}
