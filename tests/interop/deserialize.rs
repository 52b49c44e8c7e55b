//! Deserializing is one more way in, and does all that the others do.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use serde_json::json;
use stricture::prelude::*;

use crate::support::{accepted, refusal};

validator! { pub Percent: PositiveFloat where AtMost(100.0); }

structure! {
    /// One fill of an order.
    #[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
    #[invariant(low: |t| t.low <= t.high, "must not exceed high")]
    pub struct Trade {
        symbol: String where Trim + Uppercase + Chars(1..=8),
        id: uuid::Uuid,
        low: PositiveFloat,
        high: PositiveFloat,
        fee: Option<Percent>,
        tags: Vec<NonEmptyString> where Items(..=5) + Unique,
        lots: u32 where AtLeast(1) = 1,
    }
}

const ID: &str = "67e55044-10b1-426f-9247-bb680e5fe0c8";

#[test]
fn a_document_is_cleaned_and_goes_round() {
    let trade: Trade =
        accepted(json!({ "symbol": " goog ", "id": ID, "low": 1, "high": 2.5, "tags": ["a"] }));
    let written = serde_json::to_value(&trade).unwrap();
    assert_eq!(
        written,
        json!({
            "symbol": "GOOG", "id": ID, "low": 1.0, "high": 2.5,
            "fee": null, "tags": ["a"], "lots": 1,
        })
    );
    assert_eq!(accepted::<Trade>(written), trade);
}

#[test]
fn every_broken_rule_is_reported() {
    assert_eq!(
        refusal::<Trade>(json!({
            "symbol": " ", "id": ID, "low": -1, "high": -2, "fee": 101, "tags": ["", ""], "lots": 0,
        })),
        "Bad Trade
    symbol: must have 1 to 8 characters
    low: must be >= 0
    high: must be >= 0
    fee: must be <= 100
    tags[0]: must not be empty
    tags[1]: must not be empty
    tags: must not contain duplicates
    lots: must be >= 1"
    );
}

#[test]
fn invariants_hold() {
    assert_eq!(
        refusal::<Trade>(json!({ "symbol": "A", "id": ID, "low": 9, "high": 5, "tags": [] })),
        "Bad Trade\n    low: must not exceed high"
    );
}

#[test]
fn fields_in_sequence_are_checked_too() {
    let trade: Trade = accepted(json!(["a", ID, 1, 2, null, []]));
    assert_eq!((trade.symbol.as_str(), trade.lots), ("A", 1));
    assert_eq!(
        refusal::<Trade>(json!(["a", ID, 1, 2, null, [], 0])),
        "Bad Trade\n    lots: must be >= 1"
    );
}

#[test]
fn a_refused_deserialize_in_place_leaves_the_value() {
    structure! { #[derive(Deserialize)] Level(u8 where AtMost(9)); }
    let mut level = Level::new(3).unwrap();
    assert!(Deserialize::deserialize_in_place(json!(10), &mut level).is_err());
    assert_eq!(level.0, 3);
}

#[test]
fn a_newtype_is_its_value() {
    structure! {
        #[derive(Serialize, Deserialize)]
        Username(String where Trim + Chars(3..=20));
    }
    let name: Username = accepted(json!(" bob "));
    assert_eq!(serde_json::to_value(name).unwrap(), json!("bob"));
    assert_eq!(
        refusal::<Username>(json!(" b ")),
        "Bad Username\n    must have 3 to 20 characters"
    );
}

#[test]
fn type_and_const_parameters() {
    structure! {
        #[derive(Debug, Serialize, Deserialize)]
        struct Page<T, const N: usize = 2> where T: Clone {
            items: Vec<T> where Items(..=N) = Vec::new(),
            number: PositiveInteger = 1,
        }
        #[derive(Debug, Deserialize)]
        struct Labelled<Item> { item: Item, label: NonEmptyString = "none" }
    }
    let page: Page<char> = accepted(json!({}));
    assert_eq!(
        serde_json::to_value(page).unwrap(),
        json!({ "items": [], "number": 1 })
    );
    assert_eq!(
        refusal::<Page<u8, 1>>(json!({ "items": [1, 2] })),
        "Bad Page\n    items: must have at most 1 item"
    );
    let labelled: Labelled<u8> = accepted(json!({ "item": 7 }));
    assert_eq!((labelled.item, labelled.label.as_str()), (7, "none"));
}

#[test]
fn text_is_borrowed_from_the_document() {
    structure! {
        #[derive(Debug, Deserialize)]
        struct Note<'a> {
            title: &'a str where Trim + NonEmpty,
            #[serde(borrow)]
            body: Cow<'a, str> where Trim,
            author: &'a str = "nobody",
            editor: Option<&'a str> where NonEmpty,
        }
    }
    let note: Note = serde_json::from_str(r#"{ "title": " a ", "body": " b " }"#).unwrap();
    assert_eq!(
        (note.title, note.author, note.editor),
        ("a", "nobody", None)
    );
    assert!(matches!(note.body, Cow::Borrowed("b")));

    let error = serde_json::from_str::<Note>(r#"{ "title": " ", "body": "" }"#).unwrap_err();
    assert_eq!(error.to_string(), "Bad Note\n    title: must not be empty");
}

structure! {
    #[derive(Deserialize)]
    Holding { name: String where Trim + NonEmpty, price: PositiveFloat = 1.0 }
    #[derive(Deserialize)]
    Portfolio { holdings: Vec<Nested<Holding>> where Items(..=2), best: Option<Nested<Holding>> }
    #[derive(Deserialize)]
    Account { holdings: Vec<Holding> }
}

#[test]
fn nested_twins_are_cleaned_and_reported_with_their_parent() {
    let portfolio: Portfolio = accepted(json!({ "holdings": [{ "name": " a " }] }));
    assert_eq!(portfolio.holdings, [Holding::new("a").unwrap().into()]);
    assert_eq!(
        refusal::<Portfolio>(json!({
            "holdings": [{ "name": " " }, { "name": "a" }, { "name": "b", "price": -1 }],
            "best": { "name": "" },
        })),
        "Bad Portfolio
    holdings[0].name: must not be empty
    holdings[2].price: must be >= 0
    holdings: must have at most 2 items
    best.name: must not be empty"
    );
}

#[test]
fn a_sealed_child_refuses_by_itself() {
    assert_eq!(
        refusal::<Account>(json!({ "holdings": [{ "name": "" }, { "name": "" }] })),
        "Bad Holding\n    name: must not be empty"
    );
}

#[test]
fn a_structure_can_contain_itself() {
    structure! {
        #[derive(Deserialize)]
        Tree { size: PositiveInteger, children: Vec<Nested<Tree>> = Vec::new() }
    }
    assert_eq!(
        refusal::<Tree>(json!({ "size": 1, "children": [{ "size": 1 }, { "size": -1 }] })),
        "Bad Tree\n    children[1].size: must be >= 0"
    );
}
