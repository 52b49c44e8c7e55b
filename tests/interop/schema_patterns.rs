//! `Matches` is written in the `regex` crate's dialect, and a schema in ECMA-262's.

use std::cell::Cell;

use schemars::JsonSchema;
use serde_json::{Value, json};
use stricture::prelude::*;

use crate::support::{schema, validator};

thread_local!(static PATTERN: Cell<&'static str> = const { Cell::new("") });

structure! { #[derive(JsonSchema)] Matching(String where Matches(PATTERN.get())); }

fn translated(pattern: &'static str) -> Value {
    PATTERN.set(pattern);
    assert!(regex::Regex::new(pattern).is_ok(), "{pattern}");
    schema::<Matching>()["pattern"].take()
}

#[test]
fn what_both_dialects_read_alike_stays() {
    for pattern in [
        r"^[A-Z]{3}$",
        r"^(?:a|b\.)+[^\]\-x-]{1,2}\x41\u00e9\p{Lu}\t$",
    ] {
        assert_eq!(translated(pattern), pattern);
    }
}

#[test]
fn what_differs_is_translated() {
    for (pattern, ecma) in [
        (r"\A\d+?.\z", r"^\p{Nd}+[^\n]$"),
        (r"(?P<a>x)(?<b>\pL)", r"(x)(\p{L})"),
        (r"a\-\@]}", r"a\x2d\x40\]\}"),
        (r"a{1, 2}", r"a{1,2}"),
    ] {
        assert_eq!(translated(pattern), ecma);
    }
}

#[test]
fn what_has_no_plain_equivalent_is_left_out() {
    let patterns = r"(?i)a (?s:.) \ba \<a [[:alpha:]] [a-z&&b] []a] [\W] a** ^* \p{Greek} \x{41}";
    for pattern in patterns.split(' ') {
        assert_eq!(translated(pattern), Value::Null, "{pattern}");
    }
}

#[test]
fn a_validator_finds_the_same_matches() {
    let patterns = r"^\d+$ ^\D$ ^\w+$ \W ^[\w.-]+$ \s ^\S*$ ^[^\s\d]$ ^.$ ^\PL{2}$ [a\-z] [\&\&]";
    let letters: Vec<char> = "am7٣é_-.& \r\n\u{85}\u{feff}\u{200d}😀".chars().collect();
    let mut random = fastrand::Rng::with_seed(1);
    for pattern in patterns.split(' ') {
        assert!(translated(pattern).is_string(), "{pattern}");
        let validator = validator::<Matching>();
        for _ in 0..300 {
            let text: String = (0..random.usize(..3))
                .map(|_| letters[random.usize(..letters.len())])
                .collect();
            let ours = Matching::new(&text).is_ok();
            assert_eq!(validator.is_valid(&json!(text)), ours, "{pattern} {text:?}");
        }
    }
}
