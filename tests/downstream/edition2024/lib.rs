//! The fixture in edition 2024.

extern crate alloc;

#[path = "../fixture/mod.rs"]
pub mod fixture;
