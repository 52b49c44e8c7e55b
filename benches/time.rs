//! Times each check beside its hand-written twin: `cargo bench`.

#[allow(dead_code, unused_imports, reason = "each benchmark uses a part of it")]
mod harness;
mod twins;

fn main() {
    let mut contests = twins::contests();
    harness::clock::sample(&mut contests);
    let nanoseconds = harness::clock::time_in_turns(&mut contests);
    twins::print_ratios("Nanoseconds a call", &contests, &nanoseconds);
}
