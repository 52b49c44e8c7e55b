//! A field's `= default` fills a missing key.

use serde::Deserialize;
use serde_json::json;
use stricture::prelude::*;

use crate::support::{accepted, refusal};

structure! {
    #[derive(Deserialize)]
    Server {
        host: String where Trim + Lowercase = " LocalHost ",
        #[serde(rename = "p")]
        port: u16 = 80,
        retries: Option<u8> = Some(3),
        name: String,
    }
}

structure! {
    #[derive(Deserialize)]
    Client { port: u16 = 443, r#type: String = "web".into() }
}

#[test]
fn each_structure_has_its_own() {
    let server: Server = accepted(json!({ "name": "a" }));
    assert_eq!(server, Server::new("a").unwrap());
    assert_eq!((server.host.as_str(), server.port), ("localhost", 80));
    let client: Client = accepted(json!({}));
    assert_eq!((client.port, client.r#type.as_str()), (443, "web"));
}

#[test]
fn null_is_not_missing() {
    assert_eq!(accepted::<Server>(json!({ "name": "" })).retries, Some(3));
    let server: Server = accepted(json!({ "name": "", "retries": null }));
    assert_eq!(server.retries, None);
}

#[test]
fn a_field_without_one_is_required() {
    assert_eq!(refusal::<Server>(json!({})), "missing field `name`");
}

#[test]
fn it_is_checked() {
    structure! { #[derive(Deserialize)] Batch { size: u8 where AtLeast(1) = 0 } }
    assert_eq!(
        refusal::<Batch>(json!({})),
        "Bad Batch\n    size: must be >= 1"
    );
}

#[test]
fn serdes_own_default_comes_first_and_is_checked() {
    fn seven() -> u8 {
        7
    }
    structure! {
        #[derive(Deserialize)]
        Batch {
            #[serde(alias = "n", default = "seven")]
            size: u8 = 1,
            #[serde(default)]
            name: NonEmptyString,
        }
    }
    assert_eq!(accepted::<Batch>(json!({ "name": "a" })).size, 7);
    assert_eq!(
        refusal::<Batch>(json!({})),
        "Bad Batch\n    name: must not be empty"
    );
}

#[test]
fn with_a_default_for_the_whole_structure() {
    structure! {
        #[derive(Default, Deserialize)]
        #[serde(default)]
        Batch { size: u8 where AtLeast(1) = 5, done: u8 }
    }
    let batch: Batch = accepted(json!({}));
    assert_eq!((batch.size, batch.done), (5, 0));
}

#[test]
fn forty_fit_under_the_recursion_limit() {
    structure! {
        #[derive(Deserialize)]
        Wide {
            f0: u8 = 0, f1: u8 = 1, f2: u8 = 2, f3: u8 = 3, f4: u8 = 4,
            f5: u8 = 5, f6: u8 = 6, f7: u8 = 7, f8: u8 = 8, f9: u8 = 9,
            f10: u8 = 10, f11: u8 = 11, f12: u8 = 12, f13: u8 = 13, f14: u8 = 14,
            f15: u8 = 15, f16: u8 = 16, f17: u8 = 17, f18: u8 = 18, f19: u8 = 19,
            f20: u8 = 20, f21: u8 = 21, f22: u8 = 22, f23: u8 = 23, f24: u8 = 24,
            f25: u8 = 25, f26: u8 = 26, f27: u8 = 27, f28: u8 = 28, f29: u8 = 29,
            f30: u8 = 30, f31: u8 = 31, f32: u8 = 32, f33: u8 = 33, f34: u8 = 34,
            f35: u8 = 35, f36: u8 = 36, f37: u8 = 37, f38: u8 = 38, f39: u8 = 39,
        }
    }
    let wide: Wide = accepted(json!({ "f20": 0 }));
    assert_eq!((wide.f1, wide.f20, wide.f39), (1, 0, 39));
}
