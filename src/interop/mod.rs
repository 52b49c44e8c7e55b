//! What a structure does for other crates' derives.

#[cfg(feature = "schemars")]
pub(crate) mod schemars;
mod schemars_derive;
#[cfg(feature = "serde")]
pub(crate) mod serde;
mod serde_attributes;
mod serde_derive;

#[cfg(all(doctest, feature = "schemars", feature = "paste"))]
#[doc = include_str!("../../docs/serde.md")]
mod page {}
