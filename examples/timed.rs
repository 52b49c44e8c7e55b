//! A layer of your own that counts and times calls: `cargo run --example timed`.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use stricture::prelude::*;

/// The calls to each function, and the time that they took.
struct Profile(Mutex<BTreeMap<&'static str, (u32, Duration)>>);

/// One call under way.
struct Call<'a> {
    profile: &'a Profile,
    name: &'static str,
    start: Instant,
}

impl<'a> Decorator for &'a Profile {
    type Guard = Call<'a>;

    fn enter(self, function: &'static Function) -> Call<'a> {
        Call {
            profile: self,
            name: function.name(),
            start: Instant::now(),
        }
    }
}

impl Drop for Call<'_> {
    fn drop(&mut self) {
        let mut totals = self
            .profile
            .0
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let (calls, time) = totals.entry(self.name).or_default();
        *calls += 1;
        *time += self.start.elapsed();
    }
}

static PROFILE: Profile = Profile(Mutex::new(BTreeMap::new()));

validated_fn! {
    #[decorate(&PROFILE)]
    fn is_prime(n: u64 where AtLeast(2)) -> bool {
        (2..=n.isqrt()).all(|divisor| n % divisor != 0)
    }

    #[logged]
    #[decorate(&PROFILE)]
    fn count_primes(below: u64 where AtMost(1_000_000)) -> stricture::Result<usize> {
        Ok((2..below).filter(|&n| is_prime(n)).count())
    }
}

fn main() -> stricture::Result<()> {
    println!("{} primes", count_primes(10_000)?);
    for (name, (calls, time)) in &*PROFILE.0.lock().unwrap_or_else(PoisonError::into_inner) {
        println!("{name:12} {calls:5} calls {time:10.2?}");
    }
    Ok(())
}

#[test]
fn every_call_is_counted_even_one_that_is_refused() {
    assert_eq!(count_primes(10), Ok(4));
    assert!(count_primes(u64::MAX).is_err());
    let totals = PROFILE.0.lock().unwrap();
    assert_eq!((totals["count_primes"].0, totals["is_prime"].0), (2, 8));
}
