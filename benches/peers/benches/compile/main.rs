//! Compares compile times with other libraries, in CPU seconds, on crates that it generates.

mod libraries;
mod project;
#[path = "../../../harness/table.rs"]
mod table;

use libraries::{LIBRARIES, Library};
use project::Project;

const STRUCTURES: usize = 100;

fn main() {
    let filter = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let is_wanted = |library: &&Library| {
        filter
            .as_ref()
            .is_none_or(|name| library.name.contains(name))
    };
    let rows: Vec<_> = LIBRARIES.iter().filter(is_wanted).map(measure).collect();
    let heading = [
        "CPU seconds",
        "Clean build",
        "Check of 100",
        "After an edit",
        "Build of 100",
    ];
    table::print(&heading, &rows);
}

fn measure(library: &Library) -> Vec<String> {
    eprintln!("compiling with {}", library.name);
    let project = Project::new(library.name, library.dependency);
    project.write(&library.source(1));
    let clean_build = least_of(2, |_| {
        project.clean();
        project.cargo("build", false)
    });

    let source = library.source(STRUCTURES);
    let after_edit = |command, incremental| {
        let run = |edit: usize| {
            project.write(&format!("{source}pub fn edited() -> usize {{ {edit} }}\n"));
            project.cargo(command, incremental)
        };
        // The first run also compiles the dependencies.
        run(usize::MAX);
        least_of(5, run)
    };
    let seconds = [
        clean_build,
        after_edit("check", false),
        after_edit("check", true),
        after_edit("build", false),
    ];
    let cells = seconds.map(|seconds| format!("{seconds:.2}"));
    [library.name.to_owned()].into_iter().chain(cells).collect()
}

/// Other work on the machine can only add time.
fn least_of(runs: usize, run: impl Fn(usize) -> f64) -> f64 {
    (0..runs).map(run).fold(f64::INFINITY, f64::min)
}
