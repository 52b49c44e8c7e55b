//! The same work at two sizes. The second's ratio is ten if the cost is linear.

use stricture::prelude::*;
use stricture_subjects::checked::Stock;

use crate::harness::inputs::{self, varied};
use crate::harness::{Contender, Contest, measured};
use crate::rows;

const SIZES: [(&str, usize); 2] = [("50,000", 50_000), ("500,000", 500_000)];

enforce! {
    sizes = Each(Positive);
    fn count(sizes: &[i64]) -> stricture::Result<usize> { Ok(sizes.len()) }
}

pub fn contests() -> Vec<Contest> {
    let items = |size| &*varied(size, inputs::shares).leak();
    let bad_items = |size| &*vec![-1; size].leak();
    let bad_rows = |size| &*rows::file(size).replace('.', "x").leak();
    let check = measured!(|sizes: &'static [i64]| count(sizes));
    let stream = measured!(|text: &'static str| rows::with_stricture(text));
    let read_all = measured!(|text: &'static str| {
        CsvOptions::new()
            .reader::<Stock>(text.as_bytes())
            .unwrap()
            .read_all()
    });
    vec![
        at_each_size("Items", items, move |list| assert!(check(list).is_ok())),
        at_each_size("Bad items", bad_items, move |list| {
            assert!(check(list).is_err())
        }),
        at_each_size("Rows", rows::file, move |text| {
            assert!(stream(text).is_ok())
        }),
        at_each_size("Bad rows", bad_rows, move |text| {
            assert!(read_all(text).is_err())
        }),
    ]
}

fn at_each_size<I: Copy + 'static>(
    name: &str,
    input: impl Fn(usize) -> I,
    run: impl Fn(I) + Copy + 'static,
) -> Contest {
    let contender = |(name, size)| Contender::new(name, [input(size)].into(), run);
    Contest {
        name: name.into(),
        units: 1,
        contenders: SIZES.map(contender).into(),
    }
}
