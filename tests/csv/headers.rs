use stricture::CsvErrorKind;
use stricture::prelude::*;

use crate::support::*;

const BODY: &str = "Initech,1500,12.25\nHooli,8,2040.5\n";

structure! { Line { item: String, unit_price: f64 } }
structure! { Order { #[column("Symbol", "Ticker")] name: String, lots: u32 = 1 } }

#[test]
fn the_separator_is_the_one_that_makes_the_columns_appear() {
    for delimiter in [",", ";", "\t", "|"] {
        let file = format!("{HEADER}{BODY}").replace(',', delimiter);
        let rows = CsvOptions::new().reader::<Stock>(file.as_bytes()).unwrap();
        assert_eq!([rows.delimiter()], delimiter.as_bytes());
        assert_eq!(rows.read_all().unwrap(), usual());
    }
    let commas_abound = "a,b,c,d,e;text\n1,2,3,4,5;x,y\n";
    assert_eq!(texts(&good(commas_abound)), ["x,y"]);
    assert_eq!(texts(&good("\"text\";\"n\"\n\"a\";\"1\"\n")), ["a"]);
    assert_eq!(texts(&good("text\t\nx,y\t\n")), ["x,y"]);
}

#[test]
fn a_sep_line_sets_the_separator() {
    for (first, delimiter) in [
        ("sep=;", ";"),
        ("SEP=^", "^"),
        ("\"sep=,\"", ","),
        ("sep=;;;", ";"),
        ("sep=\t", "\t"),
    ] {
        let file = format!(
            "{first}\r\n{}",
            format!("{HEADER}{BODY}").replace(',', delimiter)
        );
        assert_eq!(good::<Stock>(&file), usual());
    }
    let options = CsvOptions::new().no_header();
    assert_eq!(texts(&good_with(&options, "sep=;\na,b\n")), ["a,b"]);
    assert_eq!(texts(&good_with(&options, "sep=tember\n")), ["sep=tember"]);
}

#[test]
fn any_separator_can_be_given() {
    let file = format!("{HEADER}{BODY}").replace(',', ":");
    assert_eq!(
        good_with::<Stock>(&CsvOptions::new().delimiter(b':'), &file),
        usual()
    );
    assert_says(&only_error::<Stock>(&file), &["delimiter(..)"]);
    for byte in [b'"', b'\n', 0xA7] {
        let error = only_error_with::<Stock>(&CsvOptions::new().delimiter(byte), file.as_bytes());
        assert_eq!(error.kind(), CsvErrorKind::Options);
    }
}

#[test]
fn titles_are_passed_and_counted() {
    let file = format!("\"Q1\" report\n\n\"Account\n42\",,\nname,J. Doe\n{HEADER}{BODY}Bad,x,1\n");
    let rows = CsvOptions::new().reader::<Stock>(file.as_bytes()).unwrap();
    assert_eq!(rows.header_line(), Some(6));
    let (rows, errors) = read::<Stock>(&file);
    assert_eq!((rows, lines(&errors)), (usual(), vec![9]));
}

#[test]
fn an_export_detail_does_not_displace_a_fuller_header() {
    let orders = good::<Order>("Name,J. Doe\n\nTicker,Lots\nINI,3\n");
    assert_eq!((orders.len(), orders[0].lots), (1, 3));
}

#[test]
fn names_match_in_any_case_order_and_spelling() {
    for name in [
        "Unit Price",
        "unit-price",
        "unitPrice",
        " UNIT_PRICE ",
        "\"Unit\nprice\"",
        "unit.price",
    ] {
        let file = format!("{name},extra,ITEM\n2.5,x,nail\n");
        assert_eq!(good::<Line>(file), [Line::new("nail", 2.5).unwrap()]);
    }
}

#[test]
fn accents_match_composed_decomposed_or_left_out() {
    structure! { Crop { #[column("Année")] year: u32 = 0, quantite: u32 } }
    for header in [
        "Année,Quantité",
        "ANNE\u{301}E,quantite\u{301}",
        "annee,quantite",
    ] {
        let crop = &good::<Crop>(format!("{header}\n1999,5\n"))[0];
        assert_eq!((crop.year, crop.quantite), (1999, 5));
    }
}

#[test]
fn an_exact_name_wins_and_signs_tell_names_apart() {
    assert_eq!(
        good::<Line>("item,Unit Price,unit_price\nnail,1,2\n")[0].unit_price,
        2.0
    );
    assert_eq!(
        good::<Line>("item,Unit Price %,Unit Price\nnail,1,2\n")[0].unit_price,
        2.0
    );
}

#[test]
fn aliases_and_run_time_names_are_matched() {
    for name in ["name", "Symbol", "TICKER"] {
        assert_eq!(good::<Order>(format!("{name}\nINI\n"))[0].name, "INI");
    }
    let options = CsvOptions::new()
        .column("unit_price", "Kurs")
        .column("unit_price", "Cours");
    assert_eq!(
        good_with::<Line>(&options, "item,unit_price,kurs\nnail,1,2\n")[0].unit_price,
        2.0
    );
    assert_eq!(
        good_with::<Line>(&options, "item,Cours\nnail,3\n")[0].unit_price,
        3.0
    );
}

#[test]
fn a_run_time_name_must_fit_a_field_and_a_column() {
    let error = only_error_with::<Order>(&CsvOptions::new().column("lot", "N"), &b"name\n"[..]);
    assert_says(&error, &["\"lot\"", "name, lots"]);
    let error = only_error_with::<Order>(&CsvOptions::new().column("lots", "N"), &b"name\n"[..]);
    assert_says(&error, &["no column \"N\""]);
}

#[test]
fn a_missing_column_is_one_error_with_what_was_found() {
    for body in ["", BODY] {
        let error = only_error::<Stock>(format!("Holdings\nname,shares,prize\n{body}"));
        assert_eq!(error.kind(), CsvErrorKind::Header);
        assert_eq!(
            error.to_string(),
            "line 2: the header does not match the declared columns\n    \
             no column \"price\"; the nearest is \"prize\"\n    \
             found \"name\", \"shares\", \"prize\"\n    \
             if a column has another name, give it with column(field, header)"
        );
    }
    assert_says(
        &only_error::<Stock>("name;shares;Price (EUR)\n"),
        &["nearest is \"Price (EUR)\""],
    );
    assert_says(&only_error::<Note>("id,test\n"), &["nearest is \"test\""]);
}

#[test]
fn only_a_field_with_a_default_may_be_absent() {
    structure! { Fee { name: String, fee: Option<f64> } }
    assert_eq!(good::<Order>("name\nINI\n")[0].lots, 1);
    assert_says(&only_error::<Fee>("name\nINI\n"), &["no column \"fee\""]);
}

#[test]
fn a_column_that_is_there_twice_is_an_error() {
    assert_says(
        &only_error::<Stock>("price,name,shares,price\n"),
        &["price is there twice", "column 1", "column 4"],
    );
    assert_says(
        &only_error::<Stock>("Price,name,shares,PRICE\n"),
        &["twice", "column(field, header)"],
    );
    assert_says(&only_error::<Order>("Symbol,Ticker\nA,B\n"), &["twice"]);
    assert_eq!(texts(&good("x,x,text\n1,2,a\n")), ["a"]);
}

#[test]
fn a_file_with_no_header_needs_the_option() {
    assert_says(&only_error::<Stock>(BODY), &["no_header()"]);
    let options = CsvOptions::new().no_header();
    for file in [
        BODY,
        "\nInitech;1500;12,25\nHooli;8;2040,5\n",
        "Initech\t1,500\t12.25\nHooli\t8\t2,040.5",
    ] {
        assert_eq!(good_with::<Stock>(&options, file), usual());
    }
    assert_eq!(
        good_with::<Stock>(&options, "A, B;1;2,5\n"),
        [stock("A, B", 1, 2.5)]
    );
    assert_eq!(
        options
            .reader::<Stock>(BODY.as_bytes())
            .unwrap()
            .header_line(),
        None
    );
}

#[test]
fn with_no_header_the_separator_is_not_guessed() {
    structure! { Names { first: String, last: String } }
    let error = only_error_with::<Names>(&CsvOptions::new().no_header(), &b"Doe, J;Roe\n"[..]);
    assert_says(&error, &["',' or ';'", "delimiter(..)"]);
    let error = only_error_with::<Names>(&CsvOptions::new().no_header(), &b"Jane:Doe\n"[..]);
    assert_says(&error, &["none of the usual separators", "delimiter(..)"]);
}

#[test]
fn an_empty_file_says_so() {
    for file in ["", "\u{FEFF}", "\r\n \n", "sep=;\n", ",,\n,,\n", ";;\n"] {
        for options in [CsvOptions::new(), CsvOptions::new().no_header()] {
            let error = only_error_with::<Stock>(&options, file.as_bytes());
            assert_eq!(error.to_string(), "the file is empty", "{file:?}");
        }
    }
    assert_eq!(good::<Stock>(HEADER), []);
}
