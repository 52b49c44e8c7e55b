//! Measures time.

use std::time::{Duration, Instant};

use criterion::{Criterion, SamplingMode, Throughput};

use super::Contest;

/// Gives each contender to criterion, which reports its spread and its change since the last run.
pub fn sample(contests: &mut [Contest]) {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .sample_size(20)
        .nresamples(10_000)
        .configure_from_args();
    for contest in contests {
        let mut group = criterion.benchmark_group(&contest.name);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(contest.units as u64));
        for contender in &mut contest.contenders {
            group.bench_function(contender.name, |bencher| {
                bencher.iter_custom(|runs| (0..runs).map(|_| (contender.run)()).sum());
            });
        }
    }
}

/// Median nanoseconds for one unit, by contest and contender.
///
/// A machine's speed can drift from one second to the next by more than the contenders differ. For
/// figures that can be divided, they take turns here, which criterion cannot have them do.
pub fn time_in_turns(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    const FEWEST_TURNS: usize = 15;
    const SHORTEST: Duration = Duration::from_secs(1);

    let per_unit = |contest: &mut Contest| {
        let mut times = vec![Vec::new(); contest.contenders.len()];
        let start = Instant::now();
        while times[0].len() < FEWEST_TURNS || start.elapsed() < SHORTEST {
            for (contender, times) in contest.contenders.iter_mut().zip(&mut times) {
                // The first run undoes what the last contender did to the caches and the heap.
                (contender.run)();
                times.push((contender.run)());
            }
        }
        let median = |mut times: Vec<Duration>| {
            times.sort();
            times[times.len() / 2].as_nanos() as f64 / contest.units as f64
        };
        times.into_iter().map(median).collect()
    };
    contests.iter_mut().map(per_unit).collect()
}
