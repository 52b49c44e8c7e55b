//! `validator!`.

use std::borrow::Cow;
use std::sync::Arc;

use stricture::prelude::*;

use crate::support::{codes, text};

validator! {
    Ticker: String where NonEmpty + Chars(..=8);
    Listed: Ticker where Trim + Uppercase + Ascii;
    Tags: Vec<Ticker> where Items(..=1);
    #[cfg(any())]
    Even: NoSuchType;
    #[cfg(test)]
    pub(crate) Even: u8 where MultipleOf(2)
}

#[test]
fn a_validator_builds_on_another() {
    assert_eq!(
        codes(Listed::check(&"ééééééééé".into())),
        ["chars", "ascii"]
    );
    assert_eq!(
        text(Tags::check(&vec!["A".into(), String::new()])),
        "[1]: must not be empty\nmust have at most 1 item"
    );
    assert_eq!(
        (Even::check(&2), codes(Even::validate(3))),
        (Ok(()), vec!["multiple_of".into()])
    );
    assert_eq!(codes(Optional::<Even>::check(&Some(1))), ["multiple_of"]);
}

#[test]
fn a_lone_value_is_judged_as_it_would_be_once_cleaned() {
    assert_eq!(codes(Listed::check(&"   ".into())), ["non_empty"]);
    assert_eq!(Listed::check(&"    goog    ".into()), Ok(()));
    assert_eq!(Listed::validate(" goog ".into()).unwrap(), "GOOG");
}

#[test]
fn a_validator_of_strings_is_a_rule_for_any_text() {
    assert_eq!(Ticker.check("GOOG"), Ok(()));
    assert_eq!(codes(Ticker.check("")), ["non_empty"]);
    assert_eq!(codes(Ticker.check(&Cow::from("ABCDEFGHI"))), ["chars"]);
    assert_eq!(codes(Ticker.check(&Arc::<str>::from(""))), ["non_empty"]);
}

#[test]
fn the_built_in_validators() {
    assert_eq!(Integer::validate(i64::MIN), Ok(i64::MIN));
    assert!(Float::check(&f64::NAN).is_ok());
    assert_eq!(
        (PositiveInteger::check(&0), PositiveFloat::check(&0.0)),
        (Ok(()), Ok(()))
    );
    assert_eq!(PositiveFloat::check(&f64::MAX), Ok(()));
    assert_eq!(text(PositiveFloat::check(&f64::INFINITY)), "must be finite");
    assert_eq!(
        text(NonEmptyString::check(&String::new())),
        "must not be empty"
    );
}

#[test]
fn the_type_need_be_neither_clone_nor_parsable() {
    #[derive(Debug)]
    struct Handle(u8);
    validator! { Open: Handle where Satisfies(|handle| handle.0 > 0); }
    assert_eq!(Open::validate(Handle(1)).unwrap().0, 1);
    assert_eq!(codes(Open.check(&Handle(0))), ["satisfies"]);
}
