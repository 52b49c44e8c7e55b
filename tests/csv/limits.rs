use std::io::Read;

use stricture::CsvErrorKind;
use stricture::prelude::*;

use crate::support::*;

fn endless_error(options: &CsvOptions, start: &str, repeated: &str) -> stricture::CsvError {
    only_error_with::<Stock>(options, start.as_bytes().chain(endless(repeated)))
}

#[test]
fn an_endless_quoted_cell_meets_the_size_limit() {
    let error = endless_error(
        &CsvOptions::new(),
        &format!("{HEADER}A,1,2\n\""),
        "some more text\n",
    );
    assert_eq!((error.kind(), error.line()), (CsvErrorKind::Limit, Some(3)));
    assert_says(&error, &["quote", "16 MiB", "max_record_bytes(..)"]);
}

#[test]
fn the_size_limit_blames_a_quote_only_while_it_is_open() {
    for limit in [100, 101] {
        let options = CsvOptions::new().max_record_bytes(limit);
        let blames_quote = |start: &str, repeated| {
            let error = endless_error(&options, &format!("{HEADER}{start}"), repeated);
            error.to_string().contains("quote")
        };
        assert!(blames_quote("\"", "\"\""));
        assert!(!blames_quote("\"A\"", " "));
        assert!(!blames_quote("\"A\",", "x"));
    }
}

#[test]
fn an_endless_row_of_commas_meets_the_cell_limit() {
    let error = endless_error(&CsvOptions::new(), HEADER, ",");
    assert_says(&error, &["line 2", "65536 cells", "max_cells(..)"]);
}

#[test]
fn an_endless_first_line_meets_a_limit() {
    let options = CsvOptions::new().max_record_bytes(100_000);
    for options in [options.clone(), options.no_header()] {
        for repeated in ["x", ",", ";", "\"", " ", "\0"] {
            assert_eq!(
                endless_error(&options, "", repeated).kind(),
                CsvErrorKind::Limit
            );
        }
    }
}

#[test]
fn a_header_that_never_comes_is_given_up_on() {
    for repeated in ["A,1,2\n", "\n", "name,J. Doe\n"] {
        assert_eq!(
            endless_error(&CsvOptions::new(), "", repeated).kind(),
            CsvErrorKind::Header
        );
    }
    assert_says(
        &endless_error(&CsvOptions::new(), "", "title\n"),
        &["max_title_lines(..)"],
    );
}

#[test]
fn each_limit_is_exact_and_can_be_moved() {
    let accepts =
        |options: CsvOptions, file: &str| read_with::<Note>(&options, file.as_bytes()).1.is_empty();
    let tail = "x\n".repeat(9);
    for file in [
        "text\n12345678\r\n",
        "text\n\"12\n456\"",
        &format!("text\n12345678\n{tail}"),
    ] {
        assert!(accepts(CsvOptions::new().max_record_bytes(8), file));
        assert!(!accepts(CsvOptions::new().max_record_bytes(7), file));
    }
    let file = format!("text\na,,\n{tail}");
    assert!(accepts(CsvOptions::new().max_cells(3), &file));
    assert!(!accepts(CsvOptions::new().max_cells(2), &file));

    let file = format!("{}text\na\n", "title\n".repeat(1500));
    assert!(accepts(CsvOptions::new().max_title_lines(1500), &file));
    assert!(!accepts(CsvOptions::new().max_title_lines(1499), &file));

    let unlimited = CsvOptions::new()
        .max_record_bytes(usize::MAX)
        .max_cells(usize::MAX);
    assert!(accepts(
        unlimited.max_title_lines(u64::MAX),
        &format!("text\na{}\n", ",".repeat(70_000))
    ));
}

#[test]
fn an_endless_file_is_read_as_it_comes() {
    let source = HEADER.as_bytes().chain(endless("Initech,1500,12.25\n"));
    let mut rows = CsvOptions::new().reader::<Stock>(source).unwrap();
    assert_eq!(
        rows.by_ref().take(20_000).filter(Result::is_ok).count(),
        20_000
    );
    assert!((380_000..380_000 + 70_000).contains(&rows.bytes_read()));
}

#[test]
fn a_large_cell_that_trickles_in_is_scanned_once() {
    let text = "a\"b\n".repeat(50_000);
    let file = format!("text\n\"{}\"\n", text.replace('"', "\"\""));
    let (notes, _) = read_with::<Note>(&CsvOptions::new(), InPieces(file.as_bytes(), || 1));
    assert_eq!(texts(&notes), [text]);
}
