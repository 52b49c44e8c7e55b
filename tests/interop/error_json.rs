//! The JSON shape of an error, on which clients rely.

use serde_json::{Value, json, to_value};
use stricture::prelude::*;

#[test]
fn the_whole_shape() {
    structure! {
        Order { side: String where OneOf(["BUY", "SELL"]), notes: Vec<String> where Each(NonEmpty) }
    }
    let error = Order::new("HOLD", vec![String::new()]).unwrap_err();
    assert_eq!(
        to_value(error).unwrap(),
        json!({
            "violations": [
                {
                    "path": "side", "code": "one_of", "message": "must be one of BUY, SELL",
                    "params": { "choices": ["BUY", "SELL"] },
                },
                {
                    "path": "notes[0]", "code": "non_empty", "message": "must not be empty",
                    "params": {},
                },
            ],
            "omitted": 0,
        })
    );
}

#[test]
fn violations_beyond_a_thousand_are_counted() {
    let error = to_value(Each(Positive).check(&[-1; 1002]).unwrap_err()).unwrap();
    assert_eq!(error["violations"].as_array().unwrap().len(), 1000);
    assert_eq!(error["omitted"], 2);
}

/// By way of text, as a client gets them.
fn params<T>(rule: impl Rule<T>, value: T) -> Value {
    let text = serde_json::to_string(&rule.check(&value).unwrap_err()).unwrap();
    serde_json::from_str::<Value>(&text).unwrap()["violations"][0]["params"].take()
}

#[test]
fn parameters_keep_their_types() {
    assert_eq!(
        params(InRange(-1..9), 9),
        json!({ "min": -1, "exclusive_max": 9 })
    );
    assert_eq!(params(AtLeast(u64::MAX), 0), json!({ "min": u64::MAX }));
    assert_eq!(params(AtMost(0.1_f32), 1.0), json!({ "max": 0.1 }));
    assert_eq!(params(Equals(true), false), json!({ "expected": true }));
}

#[test]
fn what_json_cannot_hold_is_text() {
    assert_eq!(params(AtLeast(f64::INFINITY), 0.0), json!({ "min": "inf" }));
    assert_eq!(
        params(AtLeast(u128::MAX), 0),
        json!({ "min": u128::MAX.to_string() })
    );
}

#[test]
fn the_sides_of_either_are_violations() {
    let either = params(Rule::<i32>::or(AtMost(1), AtLeast(9)), 5);
    assert_eq!(
        either["second"],
        json!({ "path": "", "code": "at_least", "message": "must be >= 9", "params": { "min": 9 } })
    );
}
