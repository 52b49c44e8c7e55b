//! Counts instructions, by running this program again under callgrind.

use std::hint::black_box;
use std::path::Path;
use std::process::{self, Command};
use std::{env, fs};

use super::Contest;
use super::measured::PATTERN;

const INSIDE: &str = "STRICTURE_UNDER_CALLGRIND";

/// Instructions for one unit, by contest and contender.
///
/// The second run must reach this call with the same contests, and it ends here. Each contender's
/// profile stays in `target/tmp/callgrind`, for `callgrind_annotate`.
pub fn count(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    if env::var_os(INSIDE).is_some() {
        run_each(contests);
        process::exit(0);
    }

    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("callgrind");
    if folder.exists() {
        fs::remove_dir_all(&folder).expect("old profiles can be removed");
    }
    fs::create_dir_all(&folder).expect("the target folder is writable");
    let status = Command::new("valgrind")
        .args(["--tool=callgrind", "--quiet", "--dump-instr=yes"])
        .arg(format!("--toggle-collect={PATTERN}"))
        .arg("--dump-before=*harness::callgrind::end_profile*")
        .arg(format!("--callgrind-out-file={}/profile", folder.display()))
        .arg(env::current_exe().expect("this program has a path"))
        .args(env::args_os().skip(1))
        .env(INSIDE, "1")
        .status()
        .expect("counting instructions needs `valgrind` on the PATH");
    assert!(status.success(), "the run under callgrind failed");

    // The first profile is of the checks that the contenders agree.
    let mut profiles = (2..).map(|number| folder.join(format!("profile.{number}")));
    let per_unit = |contest: &Contest| {
        let own = profiles.by_ref().take(contest.contenders.len());
        own.map(|path| total(&path) / contest.units as f64)
            .collect()
    };
    contests.iter().map(per_unit).collect()
}

fn run_each(contests: &mut [Contest]) {
    end_profile();
    for contender in contests.iter_mut().flat_map(|c| &mut c.contenders) {
        (contender.run)();
        end_profile();
    }
}

#[inline(never)]
fn end_profile() {
    // An empty function would be removed, or merged with another.
    black_box(INSIDE);
}

fn total(profile: &Path) -> f64 {
    let text = fs::read_to_string(profile).expect("callgrind wrote a profile for each contender");
    text.lines()
        .find_map(|line| line.strip_prefix("totals:")?.trim().parse().ok())
        .filter(|&total| total > 0.0)
        .unwrap_or_else(|| panic!("nothing was counted in {}", profile.display()))
}
