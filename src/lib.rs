//! Declare once what a value must be.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "csv")]
mod csv;
mod error;
mod function;
mod interop;
mod rules;
mod structure;
mod syntax;
mod validator;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
pub mod prelude;

#[cfg(feature = "csv")]
pub use csv::{CsvError, CsvErrorKind, CsvOptions, CsvReader, CsvViolation, read_csv};
pub use error::{Error, Param, Path, Result, Violation};
pub use function::{Decorator, Function};
pub use rules::Rule;
pub use rules::builtin::*;
pub use structure::{Field, IntoField, Nested, Record, Structure};
pub use validator::builtin::*;
pub use validator::{List, Optional, Validator};
