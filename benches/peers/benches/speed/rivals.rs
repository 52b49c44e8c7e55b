//! `Stock` in each of the other libraries, with the same rules as in the subjects.
//!
//! The range rules of garde and validator let NaN through, so each has one more rule for that.

pub mod garde {
    use garde::Validate;

    #[derive(Debug, serde::Deserialize, Validate)]
    pub struct Stock {
        #[garde(length(chars, min = 1, max = 8))]
        pub name: String,
        #[garde(range(min = 0))]
        pub shares: i64,
        #[garde(range(min = 0.0), custom(not_nan))]
        pub price: f64,
    }

    fn not_nan(price: &f64, _: &()) -> garde::Result {
        match price.is_nan() {
            true => Err(garde::Error::new("not a number")),
            false => Ok(()),
        }
    }

    #[inline]
    pub fn new(name: String, shares: i64, price: f64) -> Result<Stock, garde::Report> {
        let stock = Stock {
            name,
            shares,
            price,
        };
        stock.validate().map(|()| stock)
    }
}

pub mod validator {
    use validator::{Validate, ValidationError, ValidationErrors};

    #[derive(Debug, Validate)]
    pub struct Stock {
        #[validate(length(min = 1, max = 8))]
        name: String,
        #[validate(range(min = 0))]
        shares: i64,
        #[validate(range(min = 0.0), custom(function = finite))]
        price: f64,
    }

    fn finite(price: f64) -> Result<(), ValidationError> {
        match price.is_finite() {
            true => Ok(()),
            false => Err(ValidationError::new("finite")),
        }
    }

    #[inline]
    pub fn new(name: String, shares: i64, price: f64) -> Result<Stock, ValidationErrors> {
        let stock = Stock {
            name,
            shares,
            price,
        };
        stock.validate().map(|()| stock)
    }
}

pub mod serde_valid {
    use serde_valid::Validate;
    use serde_valid::validation::Errors;

    #[derive(Debug, Validate)]
    pub struct Stock {
        #[validate(min_length = 1)]
        #[validate(max_length = 8)]
        name: String,
        #[validate(minimum = 0)]
        shares: i64,
        #[validate(minimum = 0.0)]
        #[validate(maximum = 1.7976931348623157e308)]
        price: f64,
    }

    #[inline]
    pub fn new(name: String, shares: i64, price: f64) -> Result<Stock, Errors> {
        let stock = Stock {
            name,
            shares,
            price,
        };
        stock.validate().map(|()| stock)
    }
}

/// It stops at the first error, and says only which rule that was.
pub mod nutype {
    use std::fmt;

    use nutype::nutype;

    #[nutype(validate(not_empty, len_char_max = 8), derive(AsRef))]
    struct Ticker(String);
    #[nutype(validate(greater_or_equal = 0), derive(AsRef))]
    struct Shares(i64);
    #[nutype(validate(finite, greater_or_equal = 0.0), derive(AsRef))]
    struct Price(f64);

    pub struct Stock(Ticker, Shares, Price);

    #[expect(dead_code, reason = "it is made and dropped")]
    pub enum Bad {
        Name(TickerError),
        Shares(SharesError),
        Price(PriceError),
    }

    #[inline]
    pub fn new(name: String, shares: i64, price: f64) -> Result<Stock, Bad> {
        Ok(Stock(
            Ticker::try_new(name).map_err(Bad::Name)?,
            Shares::try_new(shares).map_err(Bad::Shares)?,
            Price::try_new(price).map_err(Bad::Price)?,
        ))
    }

    impl fmt::Debug for Stock {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.debug_struct("Stock")
                .field("name", &self.0.as_ref())
                .field("shares", self.1.as_ref())
                .field("price", self.2.as_ref())
                .finish()
        }
    }
}

/// It can only panic, and its conditions are the plain Rust that its user writes.
pub mod contracts {
    use contracts::requires;
    use stricture_subjects::by_hand::Stock;

    #[requires(!name.is_empty() && (name.len() <= 8 || name.chars().count() <= 8))]
    #[requires(shares >= 0)]
    #[requires((0.0..=f64::MAX).contains(&price))]
    #[inline]
    pub fn new(name: String, shares: i64, price: f64) -> Stock {
        Stock {
            name,
            shares,
            price,
        }
    }
}
