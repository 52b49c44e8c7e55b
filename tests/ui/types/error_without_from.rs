use stricture::prelude::*;

struct Refused;

validated_fn! {
    fn half(n: PositiveInteger) -> Result<i64, Refused> { //~ impl From<stricture::Error> for Refused
        Ok(n / 2)
    }
}

fn main() {}
