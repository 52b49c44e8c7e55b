//! What [`structure!`](crate::structure!) generates. This module exists only in the documentation.
//!
//! ```
//! use stricture::prelude::*;
//!
//! structure! {
//!     /// A holding of one company's shares.
//!     #[fields(StockFields)]
//!     Stock {
//!         /// The exchange symbol.
//!         name: NonEmptyString,
//!         /// How many are held.
//!         shares: PositiveInteger,
//!         /// What one cost.
//!         price: PositiveFloat,
//!     }
//! }
//! ```
//!
//! In the signatures, `<PositiveInteger as Validator>::Value` is the plain type, `i64`.

use crate::{NonEmptyString, PositiveFloat, PositiveInteger};

crate::structure! {
    /// A holding of one company's shares.
    #[fields(StockFields)]
    Stock {
        /// The exchange symbol.
        name: NonEmptyString,
        /// How many are held.
        shares: PositiveInteger,
        /// What one cost.
        price: PositiveFloat,
    }
}
