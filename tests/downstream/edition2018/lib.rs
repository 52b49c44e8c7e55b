//! The fixture in edition 2018.

extern crate alloc;

#[path = "../fixture/mod.rs"]
pub mod fixture;
