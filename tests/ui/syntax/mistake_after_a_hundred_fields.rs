use stricture::prelude::*;

macro_rules! after_ten_times {
    ([$($_ten:tt)*] $fields:tt $($last:tt)*) => {
        after_ten_times! { @join [$($_ten $fields)*] $($last)* }
    };
    (@join [$($_ten:tt { $($field:tt)* })*] $($last:tt)*) => {
        structure! { Wide { $($($field)*)* $($last)* } }
    };
}

after_ten_times! {
    [0 1 2 3 4 5 6 7 8 9]
    {
        /// Documented.
        a: u8 where AtMost(9) = 1, b: Option<u8>, c: u8, d: u8, e: u8,
        f: String where Trim + Chars(..=8).message("short"), g: u8, h: u8, i: u8, j: u8,
    }
    shares: PositiveInteger
    price: PositiveFloat, //~ expected `,` before `price`
}

fn main() {}
