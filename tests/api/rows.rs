//! `from_row`.

use stricture::prelude::*;

use crate::support::{codes, text};

validator! {
    #[parse(|text| u32::from_str_radix(text, 16))]
    Hex: u32 where AtMost(0xFF);
    Low: Hex where AtMost(0x0F);
}

structure! {
    Stock { name: NonEmptyString, shares: PositiveInteger, price: PositiveFloat }
    Code(String where Trim + Chars(2));

    #[invariant(small: |r| r.small != 9)]
    Row {
        note: String,
        small: u8,
        open: bool,
        fee: Option<PositiveFloat>,
        lots: u32 where AtLeast(1) = 1,
        address: Option<std::net::IpAddr>,
        low: Low,
        code: Code,
        size: Option<std::num::NonZero<u8>>,
    }
}

#[test]
fn unparsable_cells_and_broken_rules_are_reported_together() {
    assert_eq!(
        text(Stock::from_row(["", "ten", "-1"])),
        "Bad Stock\n    name: must not be empty\n    shares: must be a whole number\n    price: must be >= 0"
    );
    assert_eq!(
        codes(Stock::from_row(["A", "", "NaN"])),
        ["shares required", "price positive"]
    );
    assert_eq!(
        text(Row::from_row([
            "", "256", "maybe", "x", "0", "1.2", "10", "abc", "0"
        ])),
        "Bad Row
    small: is out of range for u8
    open: must be true or false
    fee: must be a number
    lots: must be >= 1
    address: must be a valid IpAddr
    low: must be <= 15
    code: must have exactly 2 characters
    size: must be a valid NonZero"
    );
}

#[test]
fn the_number_of_cells_must_be_right() {
    assert_eq!(
        text(Stock::from_row(["A", "1"])),
        "Bad Stock\n    too few cells: expected 3, found 2"
    );
    assert_eq!(
        text(Stock::from_row("A,1,2,3,4".split(','))),
        "Bad Stock\n    too many cells: expected 3, found 5"
    );
    assert_eq!(
        codes(Stock::from_row(Vec::<String>::new())),
        ["too_few_cells"]
    );
}

#[test]
fn an_empty_cell_is_none_or_the_default() {
    let row = Row::from_row(["", " 1 ", "Yes", "", "", "", "f", " ab ", "3"]).unwrap();
    assert_eq!(
        (row.note.as_str(), row.small, row.open, row.fee, row.lots),
        ("", 1, true, None, 1)
    );
    assert_eq!(
        (
            row.address,
            row.low,
            row.code.as_str(),
            row.size.unwrap().get()
        ),
        (None, 15, "ab", 3)
    );
}

#[test]
fn invariants_are_held() {
    assert_eq!(
        codes(Row::from_row(["", "9", "0", "", "", "", "0", "ab", ""])),
        ["small invariant"]
    );
}
