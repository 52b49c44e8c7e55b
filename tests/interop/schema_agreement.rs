//! A real JSON Schema validator judges generated documents as deserializing does.

use std::collections::BTreeMap;

use fastrand::Rng;
use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use stricture::prelude::*;

use crate::support::validator;

const DOCUMENTS: usize = 2000;

/// How many documents we accepted, how many both refused, and those that only the schema accepted.
fn judge<T: DeserializeOwned + JsonSchema>(
    generate: impl Fn(&mut Rng) -> Value,
) -> (usize, usize, Vec<Value>) {
    let (validator, mut random) = (validator::<T>(), Rng::with_seed(4));
    let (mut accepted, mut refused, mut missed) = (0, 0, Vec::new());
    for _ in 0..DOCUMENTS {
        let document = generate(&mut random);
        match (T::deserialize(&document), validator.validate(&document)) {
            (Ok(_), Ok(())) => accepted += 1,
            (Ok(_), Err(error)) => panic!("only the schema refuses {document}: {error}"),
            (Err(_), Ok(())) => missed.push(document),
            (Err(_), Err(_)) => refused += 1,
        }
    }
    (accepted, refused, missed)
}

/// `exactly` has the two agree on every document; `loosely` lets the schema accept more.
macro_rules! assert_agree {
    ($fit:ident, $generate:expr; $($type:ty where [$($rules:tt)*];)*) => {$({
        structure! { #[derive(Deserialize, JsonSchema)] struct Ruled($type where $($rules)*); }
        $fit(judge::<Ruled>($generate), stringify!($($rules)*));
    })*};
}

fn loosely((accepted, refused, _): (usize, usize, Vec<Value>), rules: &str) {
    assert!(
        accepted.min(refused) >= DOCUMENTS / 100,
        "{rules}: {accepted} accepted and {refused} refused is too one-sided to show anything"
    );
}

fn exactly(verdicts: (usize, usize, Vec<Value>), rules: &str) {
    assert_eq!(verdicts.2.first(), None, "only we refuse it: {rules}");
    loosely(verdicts, rules);
}

fn pick<T: Clone>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())].clone()
}

fn number(random: &mut Rng) -> Value {
    let number = random.i64(-12..=12);
    json!((number != 12).then_some(number))
}

fn text(random: &mut Rng) -> Value {
    let letters: Vec<char> = "aaab7.$[ \t\u{85}\u{a0}\u{feff}\u{7f}é٣😀"
        .chars()
        .collect();
    let text: String = (0..random.usize(..5))
        .map(|_| pick(random, &letters))
        .collect();
    json!((random.u8(..20) > 0).then_some(text))
}

fn list(random: &mut Rng) -> Value {
    (0..random.usize(..4)).map(|_| number(random)).collect()
}

fn map(random: &mut Rng) -> Value {
    (0..random.usize(..4))
        .map(|_| (pick(random, &["1", "2", "33"]), number(random)))
        .collect()
}

#[test]
fn numbers() {
    assert_agree! { exactly, number;
        i64 where [InRange(-3..7) + MultipleOf(-2) + MultipleOf(3)];
        u8 where [GreaterThan(2) + Not(OneOf([4, 5])) + Not(Equals(7))];
        Option<i64> where [Not(Positive).or(AtLeast(5) + Not(MultipleOf(2)))];
        Option<i64> where [OneOf([1, 2, 3]) + Required];
        Option<Option<i64>> where [Not(Not(LessThan(0)))];
        f64 where [Not(PositiveFloat + AtMost(4.0))];
    }
    assert_agree! { exactly, |random| json!(f32::from(random.u8(..9)) / 10.0);
        f32 where [InRange(0.1..=0.7) + Not(InRange(0.2..0.4))];
        f32 where [GreaterThan(0.1) + LessThan(0.7) + Not(Equals(0.3))];
    }
}

#[test]
fn texts() {
    assert_agree! { exactly, text;
        String where [NotBlank];
        String where [NoControl + Chars(1..=3)];
        Option<String> where [Ascii + Alphanumeric];
        Option<String> where [Not(Ascii) + Not(NoControl + NotBlank)];
        String where [Contains('.').or(StartsWith("$")).or(EndsWith("["))];
        String where [StartsWith("a") + Contains('b') + Not(EndsWith(' '))];
        Option<String> where [Not(NonEmpty).or(OneOf(["a", "b"]))];
    }
    assert_agree! { loosely, text;
        String where [Alphanumeric];
        String where [Not(Alphanumeric)];
        String where [Bytes(2..=3)];
        String where [Not(Bytes(1..=8))];
        String where [Utf16Units(3..=4)];
        String where [Not(Utf16Units(..=4))];
        String where [Not(Contains('a').or(Satisfies(|text| text.len() == 2)))];
    }
}

#[test]
fn formats() {
    let joined = |parts: &'static [&'static [&str]]| {
        move |random: &mut Rng| {
            let long = "x".repeat(random.usize(61..=65));
            let parts = parts.iter().map(|choices| pick(random, choices).to_owned());
            json!(parts.collect::<String>().replace('…', &long))
        }
    };
    const NAMES: &[&str] = &["a", ".a..b", "{|}~", "é", "", "a b", "…"];
    const LABELS: &[&str] = &["b", "b-c", "-b", "b_", "….….…", "…", ""];
    assert_agree! { exactly, joined(&[NAMES, &["@", "@", "@@"], LABELS, &["", ".c", ".…", "\n"]]);
        String where [Email];
        String where [Not(Email)];
    }
    const OCTETS: &[&str] = &["0.", "9.", "10.", "199.", "249.", "255.", "256.", "01.", ""];
    assert_agree! { exactly, joined(&[OCTETS, OCTETS, OCTETS, &["1", "1", "1.1", "::1"]]);
        String where [Ipv4];
        String where [Not(Ipv4)];
    }
    assert_agree! { loosely, joined(&[&["1", "0", "x", ""], &["8", "0", " 8"]]);
        String where [Luhn];
    }
}

#[test]
fn collections() {
    assert_agree! { exactly, list;
        Vec<i64> where [Items(1..3) + Unique + Each(AtLeast(-8))];
        Vec<Option<i64>> where [Each(Not(Positive))];
        Vec<Option<i64>> where [Each(Required)];
        Option<Vec<i64>> where [Not(Each(Positive)).or(Not(NonEmpty))];
    }
    assert_agree! { exactly, map;
        BTreeMap<String, i64> where [NonEmpty + Keys(Chars(1)) + Values(Positive)];
        BTreeMap<String, i64> where [Not(Keys(Equals("1")).or(Values(Positive)))];
        BTreeMap<u8, Option<i64>> where [Items(..=2) + Values(Required + AtMost(5))];
        BTreeMap<u8, i64> where [Not(Values(Positive))];
    }
    assert_agree! { loosely, map;
        BTreeMap<u8, i64> where [Not(Keys(AtMost(1))) + Items(2..)];
    }
}

structure! {
    #[derive(Deserialize, JsonSchema)]
    Symbol(String where Chars(1..=3));

    #[derive(Deserialize, JsonSchema)]
    #[serde(rename_all = "camelCase", deny_unknown_fields)]
    Holding { symbol: Symbol, share_count: u32 where AtLeast(1) = 1, fee: Option<PositiveFloat> }

    #[derive(Deserialize, JsonSchema)]
    Portfolio {
        #[serde(rename = "who")]
        owner: Option<String> where Required + NotBlank,
        holdings: Vec<Nested<Holding>> where Items(..=2) = Vec::new(),
        best: Option<Nested<Holding>>,
    }
}

/// Mostly keeps each entry, and now and then drops it or gives it another value.
fn spoiled(random: &mut Rng, mut object: Value) -> Value {
    let entries = object.as_object_mut().unwrap();
    entries.retain(|_, value| {
        match random.u8(..24) {
            0 => *value = number(random),
            1 => *value = text(random),
            2 => *value = Value::Null,
            3 => return false,
            _ => {}
        }
        true
    });
    object
}

#[test]
fn whole_documents() {
    let holding = |random: &mut Rng| {
        spoiled(
            random,
            json!({ "symbol": "A", "shareCount": 5, "fee": 0.5 }),
        )
    };
    let verdicts = judge::<Portfolio>(|random| {
        let holdings: Value = (0..random.usize(..4)).map(|_| holding(random)).collect();
        let portfolio = json!({ "who": "a", "holdings": holdings, "best": holding(random) });
        spoiled(random, portfolio)
    });
    assert!(verdicts.0.min(verdicts.1) > DOCUMENTS / 4, "{verdicts:?}");
    exactly(verdicts, "Portfolio");
}
