//! The public API, used as an outside crate uses it. One binary, so that it links once.
#![cfg(all(feature = "std", feature = "paste"))]
#![allow(missing_docs)]

mod one_screen;
