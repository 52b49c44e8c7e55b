//! A cell means the same number to every type, under either mark, and to `str::parse`.

#![no_main]

use stricture::Record;
use stricture::prelude::*;

validator! { #[number] Spelled: f64; }
structure! { AsFloat { n: f64 } }
structure! { AsInteger { n: i64 } }
structure! { AsDecimal { n: Spelled } }

fn read<T: Record>(options: &CsvOptions, cell: &str) -> Option<T> {
    // The blank lines give the fast paths the room that they need.
    let file = format!("n\n\"{}\"\n\n\n\n\n\n\n\n", cell.replace('"', "\"\""));
    options.reader(file.as_bytes()).ok()?.next()?.ok()
}

libfuzzer_sys::fuzz_target!(|cell: &str| {
    let point = CsvOptions::new().decimal_point();
    let float = read::<AsFloat>(&point, cell).map(|row| row.n);
    assert!(float.is_none_or(f64::is_finite));
    if let Ok(plain) = cell.parse::<f64>() {
        assert_eq!(float, Some(plain).filter(|plain| plain.is_finite()));
    }

    let integer = read::<AsInteger>(&point, cell).map(|row| row.n);
    assert!(integer.is_none_or(|integer| float == Some(integer as f64)));
    if let Ok(plain) = cell.parse::<i64>() {
        assert_eq!(integer, Some(plain));
    }

    let decimal = read::<AsDecimal>(&point, cell).map(|row| row.n);
    assert!(decimal.is_none_or(|decimal| !decimal.is_finite() || float == Some(decimal)));

    // A currency's abbreviation keeps its point under either mark.
    if !cell.contains(|c: char| c.is_alphabetic() && c != 'e') {
        let swap = |c| match c {
            '.' => ',',
            ',' => '.',
            other => other,
        };
        let mirrored: String = cell.chars().map(swap).collect();
        let comma = CsvOptions::new().decimal_comma();
        assert_eq!(read::<AsFloat>(&comma, &mirrored).map(|row| row.n), float);
    }
});
