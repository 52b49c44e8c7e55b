//! Each built-in rule: what it accepts, what it refuses, and its code and message.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use stricture::prelude::*;

use crate::support::{codes, text};

/// `type, [rules], [good values], [bad values], "code: message"`
macro_rules! case {
    ($type:ty, [$($rules:tt)+], [$($good:expr),*], [$($bad:expr),+], $said:expr) => {{
        validator! { Subject: $type where $($rules)+; }
        $(assert_eq!(Subject::check(&$good), Ok(()), "{}", stringify!($good));)*
        $(
            let error = Subject::check(&$bad).expect_err(stringify!($bad));
            let said: Vec<_> = error.violations().map(|v| format!("{}: {v}", v.code())).collect();
            assert_eq!(said.join("\n"), $said);
        )+
    }};
}

/// The same, for each kind of text.
macro_rules! text_case {
    ($rules:tt, [$($good:expr),*], [$($bad:expr),+], $said:expr) => {
        text_case!(@as String, $rules, [$($good),*], [$($bad),+], $said);
        text_case!(@as &'static str, $rules, [$($good),*], [$($bad),+], $said);
        text_case!(@as Cow<'static, str>, $rules, [$($good),*], [$($bad),+], $said);
        text_case!(@as Box<str>, $rules, [$($good),*], [$($bad),+], $said);
        text_case!(@as Arc<str>, $rules, [$($good),*], [$($bad),+], $said);
    };
    (@as $type:ty, $rules:tt, [$($good:expr),*], [$($bad:expr),+], $said:expr) => {
        case!($type, $rules, [$(<$type>::from($good)),*], [$(<$type>::from($bad)),+], $said)
    };
}

#[test]
fn bounds() {
    let nan = f64::NAN;
    case!(
        i8,
        [Positive],
        [0, 127],
        [-1, -128],
        "positive: must be >= 0"
    );
    case!(
        f64,
        [Positive],
        [0.0, -0.0],
        [-1e-300, nan],
        "positive: must be >= 0"
    );
    case!(
        f64,
        [AtLeast(1.5)],
        [1.5],
        [1.4, nan],
        "at_least: must be >= 1.5"
    );
    case!(
        f32,
        [AtMost(0.1)],
        [0.1],
        [0.2, f32::NAN],
        "at_most: must be <= 0.1"
    );
    case!(
        f64,
        [GreaterThan(0.0)],
        [1e-300],
        [0.0, nan],
        "greater_than: must be > 0"
    );
    case!(
        f64,
        [LessThan(1.0)],
        [0.9],
        [1.0, nan],
        "less_than: must be < 1"
    );
    case!(
        f64,
        [InRange(0.0..=1.0)],
        [0.0, 1.0],
        [-0.1, 1.1, nan],
        "in_range: must be between 0 and 1"
    );
    case!(
        u8,
        [InRange(1..3)],
        [1, 2],
        [0, 3],
        "in_range: must be >= 1 and < 3"
    );
    case!(
        f64,
        [InRange(1.0..)],
        [1.0],
        [0.0, nan],
        "in_range: must be >= 1"
    );
    case!(
        f64,
        [InRange(..1.0)],
        [0.0],
        [1.0, nan],
        "in_range: must be < 1"
    );
    case!(
        f32,
        [Finite],
        [f32::MAX],
        [f32::INFINITY, f32::NEG_INFINITY, f32::NAN],
        "finite: must be finite"
    );
}

#[test]
fn numbers_are_compared_in_their_own_type() {
    case!(
        i64,
        [AtMost(1 << 53)],
        [1 << 53],
        [(1 << 53) + 1],
        "at_most: must be <= 9007199254740992"
    );
    case!(
        i64,
        [AtMost(5_000_000_000)],
        [5_000_000_000],
        [5_000_000_001],
        "at_most: must be <= 5000000000"
    );
    case!(
        Option<i64>,
        [InRange(..=5_000_000_000).code("cap")],
        [None],
        [Some(i64::MAX)],
        "cap: must be <= 5000000000"
    );
    case!(
        u128,
        [LessThan(u128::MAX)],
        [0],
        [u128::MAX],
        format!("less_than: must be < {}", u128::MAX)
    );
}

#[test]
fn anything_ordered_has_bounds() {
    use chrono::NaiveDate;
    use rust_decimal::Decimal;
    const EPOCH: NaiveDate = NaiveDate::from_ymd_opt(1970, 1, 1).unwrap();
    case!(
        Duration,
        [AtMost(Duration::from_secs(5))],
        [Duration::ZERO],
        [Duration::MAX],
        "at_most: must be <= 5s"
    );
    case!(
        NaiveDate,
        [AtLeast(EPOCH)],
        [EPOCH],
        [NaiveDate::MIN],
        "at_least: must be >= 1970-01-01"
    );
    case!(
        Decimal,
        [Positive],
        [Decimal::ZERO],
        [Decimal::NEGATIVE_ONE],
        "positive: must be >= 0"
    );
    case!(
        char,
        [InRange('a'..='f')],
        ['a'],
        ['g'],
        "in_range: must be between a and f"
    );
    text_case!([LessThan("m")], ["a"], ["z"], "less_than: must be < m");
}

#[test]
fn multiples_never_overflow_or_divide_by_zero() {
    case!(
        i64,
        [MultipleOf(3)],
        [0, -6],
        [1, i64::MIN],
        "multiple_of: must be a multiple of 3"
    );
    case!(
        u8,
        [MultipleOf(0)],
        [0],
        [1],
        "multiple_of: must be a multiple of 0"
    );
    assert!(MultipleOf(-1).test(&i64::MIN) && MultipleOf(i64::MIN).test(&i64::MIN));
}

#[test]
fn text_lengths() {
    text_case!([NonEmpty], [" "], [""], "non_empty: must not be empty");
    text_case!(
        [Chars(2..=3)],
        ["ab", "😀😀😀"],
        ["😀", "abcd"],
        "chars: must have 2 to 3 characters"
    );
    text_case!(
        [Chars(..2)],
        ["", "é"],
        ["ab"],
        "chars: must have at most 1 character"
    );
    text_case!(
        [Bytes(2)],
        ["ab", "é"],
        ["a", "éa"],
        "bytes: must have exactly 2 bytes"
    );
    text_case!(
        [Utf16Units(2..)],
        ["😀", "ab"],
        ["€"],
        "utf16_units: must have at least 2 UTF-16 units"
    );
    assert!(!Chars(..0).test(""));
}

#[test]
fn the_shortcut_by_bytes_agrees_with_counting() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let text: String = (0..random.usize(..6))
            .map(|_| ['a', 'é', '€', '😀'][random.usize(..4)])
            .collect();
        let range = random.usize(..6)..=random.usize(..12);
        assert_eq!(
            Chars(range.clone()).test(&text),
            range.contains(&text.chars().count())
        );
        assert_eq!(
            Utf16Units(range.clone()).test(&text),
            range.contains(&text.encode_utf16().count())
        );
    }
}

#[test]
fn text_contents() {
    text_case!(
        [NotBlank],
        [" a"],
        ["", " \t\u{a0}"],
        "not_blank: must not be blank"
    );
    text_case!(
        [Ascii],
        ["a~"],
        ["é"],
        "ascii: must contain only ASCII characters"
    );
    text_case!(
        [Alphanumeric],
        ["aé1"],
        ["a b", "_"],
        "alphanumeric: must contain only letters and digits"
    );
    text_case!(
        [NoControl],
        ["a é"],
        ["a\n", "\u{85}"],
        "no_control: must not contain control characters"
    );
    text_case!(
        [Contains('@')],
        ["a@"],
        ["a"],
        "contains: must contain \"@\""
    );
    text_case!(
        [StartsWith("sk_")],
        ["sk_1"],
        ["1sk_"],
        "starts_with: must start with \"sk_\""
    );
    text_case!(
        [EndsWith(".csv")],
        ["a.csv"],
        [".csv "],
        "ends_with: must end with \".csv\""
    );
}

#[test]
fn email() {
    text_case!([Email], ["a@b"], ["a"], "email: must be an email address");
    let (local, label) = ("a".repeat(64), "b".repeat(63));
    let longest = format!("{local}@{label}.{label}.{}", "c".repeat(61));
    for good in [
        "first.last+tag@example.co.uk",
        ".!#$%&'*+/=?^_`{|}~-@a-b.c",
        &longest,
    ] {
        assert!(Email.test(good), "{good}");
    }
    let too_long = [
        format!("{longest}c"),
        format!("a{local}@b"),
        format!("a@b{label}"),
    ];
    let malformed = [
        "", "@b", "a@", "a@@b", "a@b.", "a@.b", "a@-b", "a@b-", "a b@c", "é@b", "a@b_c", "a@b\n",
    ];
    for bad in too_long.iter().map(String::as_str).chain(malformed) {
        assert!(!Email.test(bad), "{bad}");
    }
}

#[test]
fn addresses_and_check_digits() {
    text_case!(
        [Ip],
        ["192.0.2.1", "::1"],
        ["host"],
        "ip: must be an IP address"
    );
    text_case!(
        [Ipv4],
        ["192.0.2.1"],
        ["::1", "192.0.2.01", "192.0.2"],
        "ipv4: must be an IPv4 address"
    );
    text_case!(
        [Ipv6],
        ["2001:db8::1"],
        ["192.0.2.1", "[::1]"],
        "ipv6: must be an IPv6 address"
    );
    text_case!(
        [Luhn],
        ["79927398713", "4111111111111111"],
        ["79927398710", "", "0", "4111 1111 1111 1111", "1٨"],
        "luhn: must be a number with a valid check digit"
    );
}

#[cfg(feature = "regex")]
#[test]
fn patterns() {
    text_case!(
        [Matches("^[A-Z]{3}$")],
        ["EUR"],
        ["eur", "EURO"],
        "matches: must match ^[A-Z]{3}$"
    );
    assert_eq!(codes(Matches("(").check("(")), ["invalid_pattern"]);
    validator! { Allowed: Vec<String> where Not(Each(NonEmpty + Matches("(").code("x"))); }
    assert_eq!(codes(Not(Matches("(")).check("a")), ["invalid_pattern"]);
    assert_eq!(
        codes(Allowed::check(&vec!["a".into()])),
        ["invalid_pattern"]
    );
    // These two start at one address.
    let pattern = "ab";
    assert!(Matches(&pattern[..1]).test("a") && !Matches(pattern).test("a"));
}

#[cfg(feature = "url")]
#[test]
fn urls_that_need_repair_are_refused() {
    text_case!(
        [Url],
        ["https://example.com"],
        ["example.com"],
        "url: must be a URL"
    );
    for good in [
        "HTTP://Example.com:80/a?b#c",
        "ftp://u:p@192.0.2.1/",
        "http://[::1]/",
        "mailto:a@b",
        "https://münchen.example/ü",
        "file:///tmp/a",
        "https://example.com/?f[a]=1|2",
    ] {
        assert!(Url.test(good), "{good}");
    }
    for bad in [
        "",
        "https:example.com",
        "https:/example.com",
        "https:///example.com",
        "https:\\\\example.com",
        " https://example.com",
        "https://example.com/a b",
        "https://exa\nmple.com",
        "https://example.com/%zz",
        "https://example.com/{a}",
        "https://example.com/?[<",
        "mailto:a b",
        "http://0x7f.1/",
        "http://192.0.513/",
        "https://ex%61mple.com",
        "https://ｅxample.com",
        "https://",
    ] {
        assert!(!Url.test(bad), "{bad}");
    }
}

#[cfg(feature = "unicode")]
#[test]
fn graphemes() {
    text_case!(
        [Graphemes(1)],
        ["e\u{301}", "👨‍👩‍👧"],
        ["", "ab"],
        "graphemes: must have exactly 1 character"
    );
    text_case!(
        [Graphemes(2..)],
        ["ab"],
        ["👨‍👩‍👧"],
        "graphemes: must have at least 2 characters"
    );
}

#[test]
fn collections() {
    case!(
        Vec<u8>,
        [NonEmpty],
        [vec![0]],
        [vec![]],
        "non_empty: must not be empty"
    );
    case!(
        HashMap<u8, u8>, [Items(..=1)], [[(1, 1)].into()], [[(1, 1), (2, 2)].into()],
        "items: must have at most 1 item"
    );
    case!(
        VecDeque<u8>,
        [Unique],
        [[1, 2].into()],
        [[1, 2, 1].into()],
        "unique: must not contain duplicates"
    );
    case!(
        BTreeSet<i8>,
        [Each(Positive + Not(Equals(3)))],
        [[0].into()],
        [[0, 3].into()],
        "not: [1]: must not equal 3"
    );
    case!(
        Box<[Vec<u8>]>,
        [Each(Each(Satisfies(|n| n.is_power_of_two())))],
        [],
        [[vec![1, 3]].into()],
        "satisfies: [0][1]: is not valid"
    );
    case!(
        BTreeMap<&'static str, i8>,
        [Keys(Ascii) + stricture::Values(Positive)],
        [[("a", 0)].into()],
        [[("é", 0), ("b", -1)].into()],
        "ascii: [_]: must contain only ASCII characters\npositive: [\"b\"]: must be >= 0"
    );
}

#[test]
fn unique_is_not_quadratic() {
    use std::cell::Cell;
    struct Counted<'a>(u32, &'a Cell<usize>);
    impl std::hash::Hash for Counted<'_> {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            self.0.hash(state);
        }
    }
    impl PartialEq for Counted<'_> {
        fn eq(&self, other: &Self) -> bool {
            self.1.set(self.1.get() + 1);
            self.0 == other.0
        }
    }
    impl Eq for Counted<'_> {}

    let comparisons = Cell::new(0);
    let mut items: Vec<_> = (0..5000).map(|n| Counted(n, &comparisons)).collect();
    assert!(Unique.test(&items));
    items.push(Counted(7, &comparisons));
    assert!(!Unique.test(&items));
    assert!(
        comparisons.get() < 10_000,
        "{} comparisons",
        comparisons.get()
    );
}

#[test]
fn equality() {
    #[derive(Clone, Debug, PartialEq)]
    enum Side {
        Buy,
        Sell,
    }
    case!(
        bool,
        [Equals(true)],
        [true],
        [false],
        "equals: must equal true"
    );
    text_case!(
        [Equals("v1")],
        ["v1"],
        ["v2"],
        "equals: must equal the expected value"
    );
    text_case!(
        [OneOf(["BUY", "SELL"])],
        ["SELL"],
        ["buy"],
        "one_of: must be one of BUY, SELL"
    );
    case!(
        u64,
        [OneOf(&[1, 5_000_000_000])],
        [1],
        [2],
        "one_of: must be one of 1, 5000000000"
    );
    case!(
        Side,
        [OneOf(vec![Side::Buy])],
        [Side::Buy],
        [Side::Sell],
        "one_of: must be one of Buy"
    );
    case!(
        Option<u8>,
        [Required],
        [Some(0)],
        [None],
        "required: is required"
    );
}

#[test]
fn rules_combine() {
    text_case!(
        [Not(Contains(' '))],
        ["a"],
        ["a b"],
        "not: must not contain \" \""
    );
    case!(
        Vec<u8>,
        [Not(NonEmpty)],
        [vec![]],
        [vec![1]],
        "not: must be empty"
    );
    case!(
        u8,
        [Not(Satisfies(|n| *n > 1))],
        [1],
        [2],
        "not: is not allowed"
    );
    text_case!(
        [Email.or(Ipv4)],
        ["a@b", "192.0.2.1"],
        ["a"],
        "either: must be an email address or must be an IPv4 address"
    );
    case!(
        Option<i64>,
        [Equals(-1)
            .or(PositiveInteger + AtMost(9))
            .or(Satisfies(|n| n.pow(2) == 400))],
        [None, Some(-1), Some(9), Some(20)],
        [Some(10)],
        "either: must equal -1 or must be <= 9 or is not valid"
    );
}

#[test]
fn a_message_or_code_replaces_the_rules_own() {
    case!(
        u8,
        [AtMost(9).message("over {max}").code("big")],
        [9],
        [10],
        "big: over 9"
    );
    case!(
        String,
        [Satisfies(|s| s.starts_with('a')).message("needs an a")],
        ["a".into()],
        ["b".into()],
        "satisfies: needs an a"
    );
    case!(
        String,
        [Satisfies(|s: &str| s.len() > 1) + Satisfies(str::is_ascii).code("x")],
        [],
        ["éé".into()],
        "x: is not valid"
    );
    case!(
        String,
        [(Ascii + Chars(3..)).message("is no code")],
        ["abc".into()],
        ["é".into()],
        "ascii: is no code"
    );
    case!(
        i64,
        [PositiveInteger.message("owes")],
        [0],
        [-1],
        "positive: owes"
    );
    case!(
        Option<u8>,
        [Required.message("say it")],
        [],
        [None],
        "required: say it"
    );
    case!(
        Vec<i8>,
        [Each(Positive).code("sign")],
        [],
        [vec![0, -1]],
        "sign: [1]: must be >= 0"
    );
}

#[test]
fn a_users_own_rule_works_as_a_built_in_one_does() {
    struct Even;
    impl Rule<i64> for Even {
        fn test(&self, n: &i64) -> bool {
            n % 2 == 0
        }
        fn violation(&self) -> Violation {
            Violation::new("even", "must be even")
        }
    }
    case!(
        Option<i64>,
        [Even + Positive],
        [None, Some(2)],
        [Some(1)],
        "even: must be even"
    );
    case!(
        Vec<i64>,
        [Each(Even.message("odd"))],
        [],
        [vec![1]],
        "even: [0]: odd"
    );
    assert_eq!(text(Not(Even).check(&2)), "must not be even");
}

#[test]
fn cleaners() {
    macro_rules! cleaned {
        ($($type:ty),*) => {$({
            validator! { Lower: $type where Lowercase + Trim; Upper: $type where Trim + Uppercase; }
            for text in [" aB ", "\u{a0}ÉΣ ß\n", "ǅ", "", "same"] {
                assert_eq!(*Lower::validate(text.into()).unwrap(), *text.trim().to_lowercase());
                assert_eq!(*Upper::validate(text.into()).unwrap(), *text.trim().to_uppercase());
            }
        })*};
    }
    cleaned!(String, Cow<'static, str>, Box<str>, Arc<str>);

    validator! {
        Card: Option<String> where Luhn + Clean(|card| card.retain(|c| c != ' '));
        Sorted: Vec<String> where Unique + Each(Trim) + Clean(|items| items.sort());
    }
    assert_eq!(
        Card::validate(Some("7992 7398 713".into())),
        Ok(Some("79927398713".into()))
    );
    assert_eq!(
        Sorted::validate(vec![" b".into(), "a ".into()]).unwrap(),
        ["a", "b"]
    );
    assert_eq!(
        codes(Sorted::validate(vec![" a".into(), "a ".into()])),
        ["unique"]
    );
}

#[test]
fn a_rule_can_ask_for_an_option_as_a_whole() {
    case!(
        Option<i8>,
        [(Required + Positive).message("give a count")],
        [Some(0)],
        [None],
        "required: give a count"
    );
    case!(
        Option<u8>,
        [Satisfies(|o: &Option<u8>| o.is_none())],
        [None],
        [Some(0)],
        "satisfies: is not valid"
    );
    validator! {
        Note: Option<String> where Trim + Clean(
            |o: &mut Option<String>| drop(o.take_if(|s| s.is_empty()))
        );
    }
    assert_eq!(Note::validate(Some(" ".into())), Ok(None));
}
