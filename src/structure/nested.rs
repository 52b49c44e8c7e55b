use core::marker::PhantomData;

use super::Structure;
use super::twin::{self, Twin};
use crate::error::{Report, Violation};
use crate::rules::Rule;
use crate::validator::misplaced::NotCheckedHereSoWriteThePlainTypeAndARule;
use crate::validator::{Checked, Validator};

/// A structure's twin, checked together with its parent, so that one error covers a whole document.
///
/// A field of type `Stock` is valid already, and is not checked again. A field of type
/// `Nested<Stock>` holds a `StockFields`.
///
/// ```
/// use stricture::prelude::*;
///
/// structure! {
///     #[fields(StockFields)]
///     Stock { price: PositiveFloat }
///     #[fields(PortfolioFields)]
///     Portfolio { holdings: Vec<Nested<Stock>> }
/// }
///
/// let error = Portfolio::new(vec![StockFields { price: -1.0 }]).unwrap_err();
/// assert_eq!(error.to_string(), "Bad Portfolio\n    holdings[0].price: must be >= 0");
/// ```
#[derive(Debug)]
pub struct Nested<S> {
    _structure: PhantomData<S>,
    _no_values: [NotCheckedHereSoWriteThePlainTypeAndARule],
}

impl<S: Structure> Validator for Nested<S> {
    type Value = S::Fields;
    type Checks = Checked;

    #[inline]
    fn rules() -> impl Rule<S::Fields> {
        OwnRules
    }
}

struct OwnRules;

impl<F: Twin> Rule<F> for OwnRules {
    // Asking the fields would never end for a structure that contains itself.
    const CLEANS: bool = true;

    #[inline]
    fn test(&self, twin: &F) -> bool {
        twin::is_valid(twin)
    }
    fn violation(&self) -> Violation {
        Violation::invalid()
    }
    #[inline]
    fn clean(&self, twin: &mut F) {
        twin.clean();
    }
    #[inline]
    fn explain(&self, twin: &F, report: &mut Report) {
        twin::explain(twin, report);
    }
    // The twin's own schema carries its rules.
    #[cfg(feature = "schemars")]
    fn constraint(&self) -> crate::rules::Constraint {
        crate::rules::Constraint::Unknown
    }
}
