//! Measures time, with criterion.

use std::time::Duration;

use criterion::{Criterion, SamplingMode, Throughput};

use super::Contest;

/// Median nanoseconds for one unit, by contest and contender. One that a filter left out has NaN.
pub fn time(contests: &mut [Contest]) -> Vec<Vec<f64>> {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(800))
        .sample_size(20)
        .nresamples(10_000)
        .configure_from_args();
    let per_unit = |contest: &mut Contest| {
        let mut group = criterion.benchmark_group(&contest.name);
        group.sampling_mode(SamplingMode::Flat);
        group.throughput(Throughput::Elements(contest.units as u64));
        let mut medians = Vec::new();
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
            medians.push(median(samples) / contest.units as f64);
        }
        medians
    };
    contests.iter_mut().map(per_unit).collect()
}

pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples.get(samples.len() / 2).copied().unwrap_or(f64::NAN)
}
