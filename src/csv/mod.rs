//! Reads CSV files into checked records.
//!
//! Bytes become text (`decode`, `input`), and text becomes rows (`split`, on the `tokenizer` of
//! the `csv` crate, with `plain_line` as a fast path). Opening a file settles its `layout` and its
//! decimal `mark`. After that, `rows` passes over what is not data, and `cells` gives each field
//! its value (`plain_number`, `number`).

mod bad_row;
mod cells;
mod currency;
mod declared;
mod decode;
mod error;
mod excerpt;
mod header;
mod headerless;
mod input;
mod layout;
mod mark;
mod mismatch;
mod names;
mod number;
mod options;
mod plain_line;
mod plain_number;
mod problem;
mod reader;
mod row;
mod rows;
mod split;
mod tokenizer;
mod totals;

use alloc::vec::Vec;
use std::path::Path;

pub use self::bad_row::CsvViolation;
pub use self::error::{CsvError, CsvErrorKind};
pub use self::options::CsvOptions;
pub use self::reader::CsvReader;
use crate::structure::record::Record;

/// Reads every row of the CSV file at `path` as a checked record, or none.
///
/// The encoding, the separator, the header and the decimal mark are detected. [`CsvOptions`] sets
/// them, and reads row by row.
///
/// ```
/// use stricture::prelude::*;
///
/// structure! { Stock { name: String, shares: PositiveInteger, price: PositiveFloat } }
///
/// let portfolio: Vec<Stock> = read_csv("examples/portfolio.csv")?;
/// assert_eq!(portfolio[0].name, "ACME");
/// # Ok::<(), stricture::CsvError>(())
/// ```
///
/// # Errors
///
/// If the file cannot be read or lacks a column, or if any row is bad. The error names the file,
/// shows the first hundred bad rows and counts the rest.
pub fn read_csv<T: Record>(path: impl AsRef<Path>) -> Result<Vec<T>, CsvError> {
    CsvOptions::new().open(path)?.read_all()
}
