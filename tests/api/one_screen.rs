//! The whole product in one screen.

use stricture::prelude::*;

validator! {
    /// An exchange symbol.
    pub Ticker: String where NonEmpty + Chars(..=8);
    pub Percent: PositiveFloat where AtMost(100.0);
}

structure! {
    Stock { name: String, shares: PositiveInteger, price: PositiveFloat }

    impl Stock {
        pub fn cost(&self) -> f64 { self.shares as f64 * self.price }

        pub fn sell(&mut self, nshares: PositiveInteger) -> stricture::Result<()> {
            self.set_shares(self.shares - nshares)
        }
    }
}

validated_fn! {
    pub fn sub(x: Integer, y: Integer) -> stricture::Result<PositiveInteger> { Ok(x - y) }
}

enforce! {
    price = PositiveFloat, percent = InRange(0.0..=100.0), return_ = Positive;
    pub fn discount(price: f64, percent: f64) -> stricture::Result<f64> {
        Ok(price * (1.0 - percent / 100.0))
    }
}

logged! { fn add(x: i64, y: i64) -> i64 { x + y } }
logformat! { "{FILE}:{NAME} x={x}"; fn mul(x: i64, y: i64) -> i64 { x * y } }

#[test]
fn a_stock_is_sold_only_within_its_rules() -> stricture::Result<()> {
    let mut s = Stock::new("GOOG", 100, 490.1)?;
    assert_eq!(
        format!("{s:?}"),
        r#"Stock { name: "GOOG", shares: 100, price: 490.1 }"#
    );
    assert_eq!(s.cost(), 49010.0);
    s.sell(25)?;
    assert_eq!(s.shares, 75);
    assert_eq!(
        s.sell(-25).unwrap_err().to_string(),
        "Bad Arguments\n    nshares: must be >= 0"
    );
    assert_eq!(
        s.sell(500).unwrap_err().to_string(),
        "Bad Stock\n    shares: must be >= 0"
    );
    assert_eq!(s, Stock::from_row(["GOOG", "75", "490.1"])?);
    Ok(())
}

#[test]
fn functions_and_lone_values_are_checked() {
    assert_eq!(sub(3, 2), Ok(1));
    assert_eq!(
        sub(2, 3).unwrap_err().to_string(),
        "Bad return: must be >= 0"
    );
    assert_eq!(discount(200.0, 25.0), Ok(150.0));
    assert_eq!(
        discount(-1.0, 101.0).unwrap_err().to_string(),
        "Bad Arguments\n    price: must be >= 0\n    percent: must be between 0 and 100"
    );
    assert_eq!(
        PositiveInteger::check(&-1).unwrap_err().to_string(),
        "must be >= 0"
    );
    assert_eq!(
        Percent::check(&100.5).unwrap_err().to_string(),
        "must be <= 100"
    );
    assert_eq!(
        Ticker::check(&String::new()).unwrap_err().to_string(),
        "must not be empty"
    );
    assert_eq!((add(2, 3), mul(2, 3)), (5, 6));
}
