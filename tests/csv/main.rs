//! How CSV files are read, through the public API.

#![cfg(all(feature = "csv", feature = "paste"))]

mod columns;
mod encodings;
mod errors;
mod example;
mod headers;
mod limits;
mod memory;
mod numbers;
mod properties;
mod quotes;
mod rows;
mod secrets;
mod support;
