//! The exact output for each mistake, and so the token at which it points.
//!
//! Run this package with and without its default features. `TRYBUILD=overwrite` refreshes it.

use std::env;
use std::process::Command;

/// Wording differs between compilers. On any other, `tests/compile_errors.rs` is the whole test.
const MADE_BY: &str = "rustc 1.95.";

#[test]
fn snapshots() {
    let cases = trybuild::TestCases::new();
    // With a case that passes, trybuild generates code, and some errors come only then.
    cases.pass("corrected.rs");

    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap();
    if !version.stdout.starts_with(MADE_BY.as_bytes()) {
        eprintln!("not comparing the snapshots, which were made by {MADE_BY}x");
    } else if cfg!(feature = "usual") {
        cases.compile_fail("syntax/*.rs");
        cases.compile_fail("types/*.rs");
        cases.compile_fail("sealed/*.rs");
    } else {
        cases.compile_fail("features/*.rs");
    }
}
