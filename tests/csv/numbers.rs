use stricture::prelude::*;

use crate::support::*;

structure! { Amount { id: String, value: f64 } }
structure! { Count { id: String, value: i64 } }

fn file(delimiter: char, cells: &[&str]) -> String {
    let rows: String = cells
        .iter()
        .map(|cell| format!("x{delimiter}\"{cell}\"\n"))
        .collect();
    format!("id{delimiter}value\n{rows}")
}

/// The value of each cell, or `None` where it is an error.
fn amounts_with(options: &CsvOptions, delimiter: char, cells: &[&str]) -> Vec<Option<f64>> {
    let file = file(delimiter, cells);
    let rows = options.reader::<Amount>(file.as_bytes()).unwrap();
    rows.map(|row| Some(row.ok()?.value)).collect()
}

fn amounts(delimiter: char, cells: &[&str]) -> Vec<Option<f64>> {
    amounts_with(&CsvOptions::new(), delimiter, cells)
}

fn count(delimiter: char, cell: &str) -> Option<i64> {
    read::<Count>(file(delimiter, &[cell]))
        .0
        .first()
        .map(|row| row.value)
}

#[test]
fn numbers_are_read_as_people_write_them() {
    let spellings: [(f64, &[&str]); 6] = [
        (
            1234.5,
            &[
                "1,234.5",
                "1.234,5",
                "1 234,5",
                "1\u{A0}234,5",
                "1\u{202F}234.5",
                "1'234.5",
                "CHF 1’234.50",
            ],
        ),
        (
            5.0,
            &[
                "$5", "5 €", "€5,00", "+5", "5.", "005", "US$ 5", "5 kr.", "5EUR", "Rs.5", "£ 5",
            ],
        ),
        (
            -5.0,
            &[
                "-$5", "$-5", "(5.00)", "($5)", "$(5)", "(5 €)", "−5", "–5", "5,00-", "- 5",
            ],
        ),
        (1000.0, &["1e3", "1E+03", "1,0e3", "10000e-1"]),
        (0.125, &[".125", ",125", "0,125", "0.125", "$.125"]),
        (1_234_567.0, &["1,234,567", "1.234.567", "1 234 567"]),
    ];
    for (value, cells) in spellings {
        for cell in cells {
            for delimiter in [',', ';'] {
                assert_eq!(amounts(delimiter, &[cell]), [Some(value)], "{cell}");
            }
        }
    }
}

#[test]
fn what_is_not_a_number_is_refused() {
    for cell in [
        "NaN",
        "inf",
        "-Infinity",
        "1e999",
        "1,23,4",
        "12,34.5",
        "1,2345.6",
        "1234,567.8",
        "1 23",
        "1.2.3",
        "1,234 567",
        "01,234.5",
        "1.234,567.8",
        "--5",
        "(-5)",
        "(5",
        "5)",
        "5+",
        "5,-",
        "5.–",
        "5-",
        "$5€",
        "5%",
        "5 MIO",
        "5k",
        "$",
        "-",
        ".",
        "1e",
        "e3",
        "1e2.5",
        "1,234.5e2",
        "0x10",
        "1_000",
        "1/2",
        "2024-01-05",
        "٣",
        "1.5 2",
    ] {
        assert_eq!(amounts(',', &[cell]), [None], "{cell}");
        assert_eq!(count(';', cell), None, "{cell}");
    }
}

#[test]
fn a_comma_before_two_digits_never_groups() {
    assert_eq!(amounts(',', &["3,25"]), [Some(3.25)]);
    assert_eq!(amounts(',', &["3,25", "1.5"]), [None, Some(1.5)]);
    assert_eq!(
        amounts_with(&CsvOptions::new().decimal_point(), ';', &["3,25"]),
        [None]
    );
    assert_eq!(count(',', "3,25"), None);
}

#[test]
fn integers_are_exact() {
    for (cell, value) in [
        ("12.0", Some(12)),
        ("12,00", Some(12)),
        ("1e3", Some(1000)),
        ("1.25e2", Some(125)),
        ("1200e-2", Some(12)),
        ("(1,200)", Some(-1200)),
        ("9,007,199,254,740,993.0", Some(9_007_199_254_740_993)),
        ("-9223372036854775808", Some(i64::MIN)),
        ("9223372036854775808", None),
        ("12.5", None),
        ("1.200", None),
        ("1e-3", None),
        ("1.0000000000000000001", None),
        ("1e99999999999", None),
    ] {
        assert_eq!(count(',', cell), value, "{cell}");
    }
}

#[test]
fn every_number_type_gets_the_format_and_keeps_its_range() {
    structure! { Sizes { small: u8, wide: u128, single: f32, some: Option<i16> } }
    let header = "small;wide;single;some\n";
    let row = &good::<Sizes>(format!("{header}-0;100.000.000.000.000.000.001;0,1;(7)\n"))[0];
    assert_eq!(
        (row.small, row.wide, row.single, row.some),
        (0, 10_u128.pow(20) + 1, 0.1, Some(-7))
    );
    let error = only_error::<Sizes>(format!("{header}256;-1;1e39;32768\n"));
    assert_eq!(error.violations().count(), 4, "{error}");
}

#[test]
fn two_currencies_in_one_column_are_an_error() {
    assert_eq!(
        amounts(',', &["$1", "2", "€3", "$4"]),
        [Some(1.0), Some(2.0), None, Some(4.0)]
    );
    assert_says(
        &only_error::<Amount>(file(',', &["1 EUR", "2 USD"])),
        &["line 3", "currency", "2 USD"],
    );
    assert_eq!(good::<Stock>(format!("{HEADER}A,$1,€2\n")).len(), 1);
}

#[test]
fn a_later_row_or_another_column_settles_the_mark() {
    assert_eq!(amounts(';', &["1.234", "2,5"]), [Some(1234.0), Some(2.5)]);
    assert_eq!(amounts(';', &["1.234", "2.5"]), [Some(1.234), Some(2.5)]);
    assert_eq!(amounts(',', &["1,234", "2,5"]), [Some(1.234), Some(2.5)]);
    let file = "name;shares;price\nA;1.000.000;1.234\n";
    assert_eq!(good::<Stock>(file), [stock("A", 1_000_000, 1234.0)]);
}

#[test]
fn text_and_undeclared_columns_are_no_evidence() {
    assert_says(
        &only_error::<Amount>("id;date;value\n1.5;24.12;1.234\n"),
        &["decimal_comma()"],
    );
}

#[test]
fn a_fraction_in_an_integer_column_is_no_evidence() {
    let (rows, errors) = read::<Stock>(format!("{HEADER}A,\"3,25\",1\nB,1,1.234\n"));
    assert_eq!(
        (rows, lines(&errors)),
        (vec![stock("B", 1, 1.234)], vec![2])
    );
    assert_eq!(
        lines(&read::<Stock>("name;shares;price\nA;3,25;1\nB;1;1.234\n").1),
        [2, 3]
    );
}

#[test]
fn with_no_evidence_only_a_comma_separated_file_has_a_mark() {
    assert_eq!(
        amounts(',', &["1.234", "1,234"]),
        [Some(1.234), Some(1234.0)]
    );
    for delimiter in [';', '\t', '|'] {
        for cell in ["1.234", "1,234"] {
            let error = only_error::<Amount>(file(delimiter, &["7", cell]));
            assert_says(&error, &["line 3", "decimal_comma()", "decimal_point()"]);
        }
    }
    assert_eq!(
        amounts_with(&CsvOptions::new().decimal_comma(), ';', &["1.234"]),
        [Some(1234.0)]
    );
    assert_eq!(
        amounts_with(&CsvOptions::new().decimal_point(), ';', &["1.234"]),
        [Some(1.234)]
    );
}

#[test]
fn with_no_mark_an_integer_is_read_if_only_one_reading_is_whole() {
    assert_eq!(count(';', "1.200"), Some(1200));
    assert_eq!(count(';', "1,200"), Some(1200));
    assert_eq!(count(';', "1.000"), None);
}

#[test]
fn the_mark_is_never_switched() {
    assert_eq!(
        amounts(';', &["1.5", "2,5", "3,5", "1.234"]),
        [None, Some(2.5), Some(3.5), Some(1234.0)]
    );
    let mut cells = vec!["1,5"; 30];
    cells.extend(["2.5"; 100]);
    assert_eq!(amounts(';', &cells)[30..], [None; 100]);
}

#[test]
fn evenly_split_evidence_decides_no_doubtful_cell() {
    assert_eq!(
        amounts(';', &["1,5", "2.5", "1.234"]),
        [Some(1.5), None, None]
    );
    assert_eq!(
        amounts(';', &["1.5", "2,5", "1.234"]),
        [Some(1.5), None, None]
    );
}

#[test]
fn a_mark_that_first_shows_late_is_settled_then() {
    let mut cells = vec!["7"; 1500];
    cells.extend(["1.234", "2,5", "1.234", "2.5"]);
    assert_eq!(
        amounts(';', &cells)[1500..],
        [None, Some(2.5), Some(1234.0), None]
    );
    assert_eq!(
        amounts(',', &cells)[1500..],
        [Some(1.234), None, Some(1.234), Some(2.5)]
    );
}

#[test]
fn a_lone_column_with_bare_commas_is_not_taken_for_comma_separated() {
    structure! { Lone { value: f64 } }
    let file = "value\n1.234\n2,5\n";
    assert_eq!(lines(&read::<Lone>(file).1), [2, 3]);
    let rows = good_with::<Lone>(&CsvOptions::new().delimiter(b';'), file);
    assert_eq!((rows[0].value, rows[1].value), (1234.0, 2.5));
}

#[test]
fn the_reader_tells_the_mark() {
    for (delimiter, cell, mark) in [
        (';', "2,5", Some(',')),
        (';', "2", None),
        (',', "2", Some('.')),
    ] {
        let file = file(delimiter, &[cell]);
        assert_eq!(
            CsvOptions::new()
                .reader::<Amount>(file.as_bytes())
                .unwrap()
                .decimal_mark(),
            mark
        );
    }
}

structure! { Holding { shares: i64 } }

fn shares(file: &str) -> Vec<i64> {
    good::<Holding>(file).iter().map(|row| row.shares).collect()
}

#[test]
fn columns_that_are_not_read_cast_doubt_but_never_decide() {
    for file in [
        "shares,price\n1.000,\"32,20\"\n",
        "shares\tprice\n2.125\t250.75\n",
    ] {
        assert_says(&only_error::<Holding>(file), &["line 2", "decimal_comma()"]);
    }
    assert_eq!(shares("shares;price\n2.125;250,75\n"), [2125]);
    assert_eq!(shares("shares,price\n1.000,32.20\n"), [1]);
    let error = only_error::<Stock>("name;shares;price;version\nA;1;1.234;2.5\n");
    assert_says(&error, &["decimal_comma()"]);
}

#[test]
fn an_integer_that_a_spreadsheet_has_rounded_is_refused() {
    assert_says(
        &only_error::<Holding>("shares\n1.23457E+15\n"),
        &["rounded"],
    );
    assert_eq!(
        shares("shares\n1.25e3\n1.5e12\n1.23456789012E+11\n"),
        [1250, 1_500_000_000_000, 123_456_789_012]
    );
}
