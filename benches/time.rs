//! Times each check beside its hand-written twin: `cargo bench`.

#[allow(dead_code, unused_imports, reason = "each benchmark uses a part of it")]
mod harness;
mod twins;

fn main() {
    let mut contests = twins::contests();
    let nanoseconds = harness::clock::time(&mut contests);
    twins::print_ratios("Nanoseconds a call", &contests, &nanoseconds);
}
