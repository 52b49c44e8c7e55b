//! The fixture in edition 2021.

extern crate alloc;

#[path = "../fixture/mod.rs"]
pub mod fixture;
