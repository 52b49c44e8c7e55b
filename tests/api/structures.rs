//! What a structure does.

use std::collections::HashMap;

use stricture::prelude::*;

use crate::support::{codes, note, noted, panic_of, text};

validator! { Percent: PositiveFloat where AtMost(100.0); }

structure! {
    Stock { name: NonEmptyString, shares: PositiveInteger, price: PositiveFloat }

    /// One fill of an order.
    #[derive(Debug, Clone, PartialEq)]
    #[invariant(low: |t| t.low <= t.high, "must not exceed high")]
    pub struct Trade {
        /// What was
        /// traded.
        symbol: String where Chars(1..=8) + Uppercase + Trim,
        #[no_setter]
        id: uuid::Uuid,
        low: PositiveFloat,
        high: PositiveFloat,
        fee: Option<Percent>,
        tags: Vec<NonEmptyString> where Items(..=2) + Unique,
        lots: u32 where AtLeast(1) = 1,
    }

    impl Trade {
        // This would clash with a generated one.
        pub fn set_id(&self) -> &'static str { "no setter" }
    }
}

fn trade() -> Trade {
    Trade::new("goog", uuid::Uuid::nil(), 4.0, 5.0, None, vec![]).unwrap()
}

#[test]
fn every_way_in_gives_the_same_value() {
    let fields = || StockFields {
        name: "GOOG".into(),
        shares: 100,
        price: 490.1,
    };
    let stock = Stock::new("GOOG", 100, 490.1).unwrap();
    assert_eq!(
        Stock::new(String::from("GOOG"), 100, 490.1).as_ref(),
        Ok(&stock)
    );
    assert_eq!(fields().validate().as_ref(), Ok(&stock));
    assert_eq!(Stock::try_from(fields()).as_ref(), Ok(&stock));
    assert_eq!(Stock::from_fields(fields()).as_ref(), Ok(&stock));
    assert_ne!(stock, Stock::new("GOOG", 101, 490.1).unwrap());
    assert_eq!(StockFields::from(stock.clone()), fields());

    let text = stock.name.as_ptr();
    assert_eq!(stock.into_fields().name.as_ptr(), text);
}

#[test]
fn every_violation_is_reported_in_declaration_order() {
    assert_eq!(
        text(Stock::new("", -1, -1.0)),
        "Bad Stock\n    name: must not be empty\n    shares: must be >= 0\n    price: must be >= 0"
    );
    for (price, code) in [
        (f64::NAN, "positive"),
        (f64::INFINITY, "finite"),
        (f64::NEG_INFINITY, "positive"),
    ] {
        assert_eq!(codes(Stock::new("A", 0, price)), [format!("price {code}")]);
    }
}

#[test]
fn a_refused_change_leaves_the_value_as_it_was() {
    let mut changed = trade();
    assert_eq!(
        text(changed.set_low(9.0)),
        "Bad Trade\n    low: must not exceed high"
    );
    assert_eq!(codes(changed.set_high(3.0)), ["low invariant"]);
    assert_eq!(codes(changed.set_fee(Some(101.0))), ["fee at_most"]);
    assert_eq!(
        codes(changed.update(|t| (t.lots, t.high) = (0, 9.0))),
        ["lots at_least"]
    );
    assert_eq!(codes(changed.update(|t| t.low = 6.0)), ["low invariant"]);
    assert_eq!(changed, trade());

    changed.update(|t| (t.low, t.high) = (9.0, 10.0)).unwrap();
    changed.set_fee(Some(1.0)).unwrap();
    assert_eq!(
        (changed.low, changed.high, changed.fee),
        (9.0, 10.0, Some(1.0))
    );
    assert_eq!(changed.set_id(), "no setter");
}

#[test]
fn a_panicking_change_leaves_the_value_as_it_was() {
    structure! {
        #[invariant(|w| w.text != "invariant" || panic!("in an invariant"))]
        Word { text: String where Satisfies(|t| t != "rule" || panic!("in a rule")) }
    }
    let mut word = Word::new("old").unwrap();
    assert_eq!(
        panic_of(|| word.set_text("invariant")).message,
        "in an invariant"
    );
    assert_eq!(panic_of(|| word.set_text("rule")).message, "in a rule");
    panic_of(|| {
        word.update(|w| {
            w.text.clear();
            panic!()
        })
    });
    assert_eq!(word.text, "old");
}

#[test]
fn invariants_run_only_when_every_field_has_passed() {
    structure! {
        #[invariant(index: |p| p.items[p.index] > 0)]
        #[invariant(|p| p.items.len() > 1, "needs two items")]
        Pick { items: Vec<u8> where NonEmpty, index: usize where AtMost(0) }
    }
    assert_eq!(
        codes(Pick::new(vec![], 5)),
        ["items non_empty", "index at_most"]
    );
    assert_eq!(
        text(Pick::new(vec![0], 0)),
        "Bad Pick\n    index: must satisfy `|p| p.items[p.index] > 0`\n    needs two items"
    );
}

#[test]
fn a_setter_checks_only_its_own_field_and_needs_no_clone() {
    struct NotClone;
    structure! {
        struct Watched {
            a: u8 where Satisfies(|_| { note("a"); true }),
            b: u8 where Satisfies(|_| { note("b"); true }),
            c: NotClone,
        }
    }
    let mut watched = Watched::new(1, 2, NotClone).unwrap();
    assert_eq!(noted(), ["a", "b"]);
    watched.set_b(3).unwrap();
    watched.set_c(NotClone).unwrap();
    assert_eq!((noted(), watched.b), (vec!["b".to_owned()], 3));
}

#[test]
fn cleaners_run_first_on_every_way_in() {
    let padded = "   abcdefgh   ";
    let mut trade = Trade::new(padded, uuid::Uuid::nil(), 0.0, 0.0, None, vec![]).unwrap();
    assert_eq!(trade.symbol, "ABCDEFGH");
    trade.set_symbol(" a ").unwrap();
    assert_eq!(trade.symbol, "A");
    trade.update(|t| t.symbol = padded.into()).unwrap();
    assert_eq!(trade.symbol, "ABCDEFGH");
    assert_eq!(codes(trade.set_symbol("  ")), ["symbol chars"]);
}

#[test]
fn defaults_are_left_out_of_new_and_are_checked() {
    structure! {
        #[derive(Default)]
        Settings {
            host: String where Lowercase = "LocalHost",
            retries: u8,
            offset: i64 where AtMost(0) = -5_000_000_000,
            paths: Vec<String> = Vec::new(),
            label: Option<NonEmptyString> = None,
            owner: String = "me".into(),
        }
        Broken { size: u8 where AtLeast(1) = 0 }
        #[derive(Default)]
        Unfit { name: NonEmptyString }
    }
    let settings = Settings::new(0).unwrap();
    assert_eq!(
        (
            settings.host.as_str(),
            settings.offset,
            settings.owner.as_str()
        ),
        ("localhost", -5_000_000_000, "me")
    );
    assert_eq!(Settings::default(), settings);
    assert_eq!(
        SettingsFields {
            retries: 2,
            ..Default::default()
        }
        .validate(),
        Settings::new(2)
    );
    assert_eq!(codes(Broken::new()), ["size at_least"]);
    assert!(
        panic_of(Unfit::default)
            .message
            .ends_with("Bad Unfit\n    name: must not be empty")
    );
}

#[test]
fn one_report_covers_a_whole_document() {
    structure! {
        Portfolio {
            holdings: Vec<Nested<Stock>> where Items(..=2),
            best: Option<Nested<Stock>>,
            last: stricture::Nested<Trade>,
            grid: Vec<Vec<Option<Percent>>>,
            extra: Option<Vec<PositiveInteger>> where NonEmpty,
            explicit: List<Optional<Percent>>,
            valid: Stock,
        }
    }
    let stock = |price| StockFields {
        name: "A".into(),
        shares: 1,
        price,
    };
    let good = PortfolioFields {
        holdings: vec![stock(1.0)],
        best: None,
        last: TradeFields {
            symbol: " a ".into(),
            ..trade().into_fields()
        },
        grid: vec![vec![None]],
        extra: None,
        explicit: vec![None],
        valid: stock(1.0).validate().unwrap(),
    };
    assert_eq!(good.clone().validate().unwrap().last.symbol, "A");

    let bad = PortfolioFields {
        holdings: vec![stock(1.0), stock(1.0), stock(-1.0)],
        best: Some(stock(-1.0)),
        last: TradeFields {
            low: 9.0,
            ..trade().into_fields()
        },
        grid: vec![vec![], vec![None, Some(101.0)]],
        extra: Some(vec![-1]),
        explicit: vec![Some(-1.0)],
        ..good
    };
    assert_eq!(
        codes(bad.validate()),
        [
            "holdings[2].price positive",
            "holdings items",
            "best.price positive",
            "last.low invariant",
            "grid[1][1] at_most",
            "extra[0] positive",
            "explicit[0] positive",
        ]
    );
}

#[test]
fn a_structure_can_contain_itself() {
    structure! { Node { weight: PositiveInteger, children: Vec<Nested<Node>> } }
    let node = |weight, children| NodeFields { weight, children };
    assert_eq!(
        codes(Node::new(1, vec![node(1, vec![node(-1, vec![])])])),
        ["children[0].children[0].weight positive"]
    );
}

#[test]
fn rules_pass_over_none_however_the_option_is_spelled() {
    type Maybe<T> = Option<T>;
    type Age = Option<u8>;
    structure! {
        Ages {
            a: Option<u8> where AtMost(9),
            b: std::option::Option<u8> where AtMost(9),
            c: ::core::option::Option<Percent> where AtMost(9.0),
            d: Maybe<u8> where AtMost(9),
            e: Age where Satisfies(|age| *age <= 9),
            f: Optional<Percent> where AtMost(9.0),
            g: Option<Option<u8>> where AtMost(9),
            h: Vec<Option<u8>> where Each(AtMost(9)),
            needed: Age where Required + AtMost(9),
        }
    }
    assert!(
        Ages::new(
            None,
            None,
            None,
            None,
            None,
            None,
            Some(None),
            vec![None],
            Some(9)
        )
        .is_ok()
    );
    let ten = Some(10);
    let refused = codes(Ages::new(
        ten,
        ten,
        Some(10.0),
        ten,
        ten,
        Some(10.0),
        Some(ten),
        vec![ten],
        None,
    ));
    assert_eq!(refused.len(), 9);
    assert_eq!(refused[8], "needed required");
}

#[test]
fn a_secret_is_hidden_in_debug_and_in_errors() {
    structure! {
        Login {
            user: String,
            #[secret]
            password: String where Chars(8..),
            #[secret]
            tokens: HashMap<String, u8> where Values(AtMost(1)),
        }
        Token(#[secret] String);
    }
    let login = Login::new("ann", "hunter2!", HashMap::new()).unwrap();
    assert_eq!(
        format!("{login:?}"),
        r#"Login { user: "ann", password: <secret>, tokens: <secret> }"#
    );
    assert!(!format!("{:#?}", login.into_fields()).contains("hunter2"));
    assert_eq!(
        format!("{:?}", Token::new("hunter2").unwrap()),
        "Token(<secret>)"
    );

    let error = Login::new("ann", "hunter2", [("hunter2".into(), 2)].into()).unwrap_err();
    assert_eq!(
        format!("{error:?}"),
        "Bad Login\n    password: must have at least 8 characters\n    tokens[_]: must be <= 1"
    );
}

#[test]
fn fields_are_described_in_order() {
    let described: Vec<_> = Trade::FIELDS
        .iter()
        .map(|f| (f.name(), f.annotation(), f.has_default()))
        .collect();
    assert_eq!(
        described,
        [
            (
                "symbol",
                "String where Chars(1..=8) + Uppercase + Trim",
                false
            ),
            ("id", "uuid::Uuid", false),
            ("low", "PositiveFloat", false),
            ("high", "PositiveFloat", false),
            ("fee", "Option<Percent>", false),
            (
                "tags",
                "Vec<NonEmptyString> where Items(..=2) + Unique",
                false
            ),
            ("lots", "u32 where AtLeast(1)", true),
        ]
    );
    assert_eq!(
        (Trade::FIELDS[0].docs(), Trade::FIELDS[1].docs()),
        ("What was\ntraded.".into(), String::new())
    );
    assert_eq!(Trade::NAME, "Trade");
}
