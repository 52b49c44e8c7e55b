//! Making one checked record of three fields, in each library.

use std::convert::identity;
use std::hint::black_box;
use std::panic::{self, catch_unwind};

use stricture_subjects::{by_hand, checked};

use crate::harness::inputs::{self, varied};
use crate::harness::{Contender, Contest, Entries, measured};
use crate::rivals;

const CALLS: usize = 1000;

/// Enters each constructor that gives a `Result`, which goes through `$then` in the measured call.
macro_rules! constructors {
    ($contest:literal, $inputs:expr, $then:ident) => {
        constructors! {
            @enter Entries::new($contest, varied(CALLS, $inputs), inputs::edge_stocks()), $then,
            "stricture" => checked::Stock::new,
            "by hand, first error" => by_hand::Stock::new,
            "nutype, first error" => rivals::nutype::new,
            "validator" => rivals::validator::new,
            "garde" => rivals::garde::new,
            "serde_valid" => rivals::serde_valid::new,
        }
    };
    (@enter $entries:expr, $then:ident, $($name:literal => $new:path,)*) => {
        $entries$(.enter($name, measured!(|name: String, shares: i64, price: f64| {
            $then($new(name, shares, price))
        })))*
    };
}

#[inline(always)]
fn drop_error<T, E>(result: Result<T, E>) -> Result<T, ()> {
    result.map_err(|error| drop(black_box(error)))
}

pub fn contests() -> Vec<Contest> {
    let one_bad_field = |rng: &mut fastrand::Rng| {
        let (name, shares, price) = inputs::stock(rng);
        match rng.u8(..3) {
            0 => (name + "TOO LONG", shares, price),
            1 => (name, -1 - shares, price),
            _ => (name, shares, -1.0 - price),
        }
    };
    hush_broken_contracts();
    let contracts = measured!(|name: String, shares: i64, price: f64| -> by_hand::Stock {
        rivals::contracts::new(name, shares, price)
    });
    let mut passing = constructors!("A record that passes", inputs::stock, identity)
        .enter("contracts, panics", move |fields| {
            catch_unwind(|| contracts(fields))
        })
        .close();
    passing.contenders.push(without_checks());
    let failing = constructors!("A record with one bad field", one_bad_field, drop_error).close();
    vec![passing, failing]
}

/// The floor: what it costs to make the call, and to move the fields in and the record out.
fn without_checks() -> Contender {
    let new = measured!(|name: String, shares: i64, price: f64| {
        Ok::<_, by_hand::Bad>(by_hand::Stock {
            name,
            shares,
            price,
        })
    });
    Contender::new("no checks", varied(CALLS, inputs::stock).into(), new)
}

fn hush_broken_contracts() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.to_string().contains("Pre-condition") {
            report(panic);
        }
    }));
}
