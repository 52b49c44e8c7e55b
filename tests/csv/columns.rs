use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::str::FromStr;

use chrono::NaiveDate;
use rust_decimal::Decimal;
use stricture::prelude::*;

use crate::support::*;

validator! {
    #[parse(|text| NaiveDate::parse_from_str(text, "%m/%d/%Y"))]
    UsDate: NaiveDate;
    #[number]
    Money: Decimal;
}

#[derive(Clone, Debug, PartialEq)]
pub enum Region {
    NorthAmerica,
    Europe,
}

impl FromStr for Region {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "NA" => Ok(Self::NorthAmerica),
            "EU" => Ok(Self::Europe),
            _ => Err(format!("there is no region {text}")),
        }
    }
}

#[test]
fn missing_marks_give_none_or_the_default_or_an_error() {
    structure! {
        Gaps {
            id: u32, fee: Option<f64>, lots: u32 = 9, open: Option<bool>, day: Option<NaiveDate>
        }
    }
    for mark in [
        "", "\"\"", "\" \"", "NA", "N/A", "n/a", "#N/A", "null", "NULL",
    ] {
        let row = &good::<Gaps>(format!(
            "id,fee,lots,open,day\n1,{mark},{mark},{mark},{mark}\n"
        ))[0];
        assert_eq!(
            (row.fee, row.lots, row.open, row.day),
            (None, 9, None, None),
            "{mark}"
        );
        assert_says(
            &only_error::<Stock>(format!("{HEADER}A,1,{mark}\n")),
            &["price: "],
        );
    }
}

#[test]
fn more_marks_can_be_given_and_are_no_evidence_of_the_decimal_mark() {
    structure! { Sample { id: String, level: Option<f64> } }
    let options = CsvOptions::new().missing(["-"]).missing(["-99.9"]);
    let rows = good_with::<Sample>(&options, "id;level\n-;-\nb;-99.9\nc;NA\nd;2,5\n");
    let levels: Vec<_> = rows.iter().map(|row| row.level).collect();
    assert_eq!(
        (rows[0].id.as_str(), levels),
        ("-", vec![None, None, None, Some(2.5)])
    );
}

#[test]
fn in_a_text_field_only_an_empty_cell_is_missing() {
    structure! { Place { code: String, alias: Option<String> } }
    let rows = good::<Place>("code,alias\nNA,null\n007,\n,1.50\n");
    let cells: Vec<_> = rows
        .iter()
        .map(|row| (row.code.as_str(), row.alias.as_deref()))
        .collect();
    assert_eq!(
        cells,
        [("NA", Some("null")), ("007", None), ("", Some("1.50"))]
    );
}

#[test]
fn bools_have_their_usual_spellings() {
    structure! { Flag { on: bool } }
    let rows = good::<Flag>("on\nTRUE\nyes\n1\n\" True \"\nno\nFALSE\n0\n");
    let flags: Vec<_> = rows.iter().map(|row| row.on).collect();
    assert_eq!(flags, [true, true, true, true, false, false, false]);
    assert_eq!(lines(&read::<Flag>("on\n2\nmaybe\n").1), [2, 3]);
}

#[test]
fn any_from_str_type_is_a_column() {
    structure! { Host { address: Ipv4Addr, region: Option<Region>, home: PathBuf } }
    let header = "address;region;home\n";
    let rows = good::<Host>(format!(
        "{header}192.168.100.200;NA;1.234\n\" 10.0.0.1 \";N/A;\" a\"\n"
    ));
    assert_eq!(rows[0].address, Ipv4Addr::new(192, 168, 100, 200));
    assert_eq!(
        (&rows[0].region, &rows[1].region),
        (&Some(Region::NorthAmerica), &None)
    );
    assert_eq!(
        (rows[0].home.to_str(), rows[1].home.to_str()),
        (Some("1.234"), Some(" a"))
    );
    assert_says(
        &only_error::<Host>(format!("{header}10.0.0.1;Mars;x\n")),
        &["region: ", "\"Mars\""],
    );
}

#[test]
fn a_date_is_never_guessed() {
    structure! { Iso { day: NaiveDate } }
    structure! { American { day: UsDate } }
    let june = NaiveDate::from_ymd_opt(2007, 6, 11).unwrap();
    assert_eq!(good::<Iso>("day\n2007-06-11\n")[0].day, june);
    assert_eq!(good::<American>("day\n6/11/2007\n")[0].day, june);
    assert_says(
        &only_error::<Iso>("day\n6/11/2007\n"),
        &["day: ", "6/11/2007"],
    );
    assert_eq!(only_error::<American>("day\n13/6/2007\n").line(), Some(2));
}

#[test]
fn a_number_validator_gets_the_files_format_with_every_digit() {
    structure! { Payment { id: u32, sum: Money } }
    let file = "id;sum\n1;1.234\n2;(0,10 €)\n3;12.345.678.901.234.567,89\n4;1,5e-3\n5;2e3\n";
    let sums: Vec<_> = good::<Payment>(file)
        .iter()
        .map(|row| row.sum.to_string())
        .collect();
    assert_eq!(
        sums,
        ["1234", "-0.10", "12345678901234567.89", "0.0015", "2000"]
    );
    assert_says(
        &only_error::<Payment>("id;sum\n1;1.234\n"),
        &["decimal_comma()"],
    );
}

#[test]
fn a_bare_decimal_never_takes_a_group_separator_for_the_point() {
    structure! { Bare { rate: f64, sum: Decimal } }
    for file in [
        "rate;sum\n2,5;1.234\n",
        "rate;sum\n2;-1.234\n",
        "rate,sum\n\"2,5\",1.234\n",
        "rate;sum\n2;1,5\n",
    ] {
        assert_says(&only_error::<Bare>(file), &["sum: ", "#[number]"]);
    }
    for file in [
        "rate,sum\n2,1.234\n",
        "rate;sum\n2.5;1.234\n",
        "rate;sum\n2;1.2340\n",
    ] {
        assert_eq!(good::<Bare>(file)[0].sum, Decimal::new(1234, 3));
    }
}

#[test]
fn a_parser_of_the_users_that_knows_the_format_is_trusted() {
    validator! {
        #[parse(|text| text.replace('.', "").replace(',', ".").parse::<Decimal>())]
        German: Decimal;
    }
    structure! { Own { id: u32, sum: German } }
    assert_eq!(
        good::<Own>("id;sum\n1;1.234\n")[0].sum,
        Decimal::new(1234, 0)
    );
}
