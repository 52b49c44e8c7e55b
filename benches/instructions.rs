//! Fails if a passing check runs more instructions than its hand-written twin:
//! `cargo bench --bench instructions`. It needs valgrind, and does not depend on the clock.

use std::process::ExitCode;

#[allow(dead_code, unused_imports, reason = "each benchmark uses a part of it")]
mod harness;
mod twins;

const HIGHEST_RATIO: f64 = 1.02;

/// The one case that misses, held where it is: 24 instructions to 21. docs/performance.md says why.
const KNOWN_LOSS: (&str, f64) = ("enforce! with return_", 1.15);

fn main() -> ExitCode {
    let mut contests = twins::contests();
    let instructions = harness::callgrind::count(&mut contests);
    let ratios = twins::print_ratios("Instructions a call", &contests, &instructions);

    let mut verdict = ExitCode::SUCCESS;
    for (contest, ratio) in contests.iter().zip(ratios) {
        let highest = match KNOWN_LOSS {
            (name, highest) if name == contest.name => highest,
            _ => HIGHEST_RATIO,
        };
        if ratio > highest {
            eprintln!("{}: {ratio:.3} is over {highest}", contest.name);
            verdict = ExitCode::FAILURE;
        }
    }
    verdict
}
