//! Measures time, with criterion.

use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};

use super::Contest;

const SAMPLES: usize = 20;

/// Nanoseconds for one unit in the fastest sample, since other work on the machine can only add
/// time, by contest and contender. One that a filter left out has NaN.
pub fn time(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(800))
        .sample_size(SAMPLES)
        .nresamples(10_000)
        .configure_from_args();
    let per_unit = |contest: &mut Contest| {
        let mut group = criterion.benchmark_group(&contest.name);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(contest.units as u64));
        let mut fastest = Vec::new();
        for contender in &mut contest.contenders {
            // Criterion has no way to ask for its results, so its samples are kept here too.
            let mut samples = Vec::new();
            group.bench_function(contender.name, |bencher| {
                bencher.iter_custom(|runs| {
                    let taken: Duration = (0..runs).map(|_| (contender.run)()).sum();
                    samples.push(taken.as_nanos() as f64 / runs as f64);
                    taken
                });
            });
            let after_warm_up = samples.into_iter().rev().take(SAMPLES);
            fastest.push(after_warm_up.fold(f64::NAN, f64::min) / contest.units as f64);
        }
        fastest
    };
    contests.iter_mut().map(per_unit).collect()
}
