//! Checked functions, and layers on functions.
//!
//! One pipeline serves every macro. `item` tells functions from `impl` blocks, `layers` sorts the
//! attributes, `signature` and `parameters` read the function, `plan` decides how its body runs,
//! and `emit` writes the code, which calls `exit` and `decorator`. `mistakes` words the errors.

mod closure;
mod decorator;
mod emit;
mod emit_layers;
mod emit_log;
mod exit;
mod item;
mod layers;
mod macros;
mod mistakes;
mod parameters;
mod plan;
mod signature;

pub use decorator::{Decorator, Function, docs_of, function};
pub use exit::{ExpectUnchecked, Failure, Returns, checks_with, clean, expect_unchecked};
