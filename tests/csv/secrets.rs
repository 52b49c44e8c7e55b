use stricture::prelude::*;

use crate::columns::Region;
use crate::support::*;

structure! {
    Login {
        user: String where Chars(..=5),
        #[secret]
        password: String where Chars(12..),
        region: Option<Region>,
    }
}

/// Everything that the errors of `file` show or hold.
fn disclosed<T: stricture::Record>(file: &str) -> String {
    let (_, errors) = read::<T>(file);
    assert!(!errors.is_empty(), "{file}");
    let mut all = format!("{errors:?}");
    for error in &errors {
        all += &error.to_string();
        for bad in error.violations() {
            all += &format!("{bad:?} {:?} {:?}", bad.cell(), bad.violation());
        }
    }
    all
}

#[test]
fn a_secret_cell_is_hidden_and_its_neighbours_are_not() {
    let shown = disclosed::<Login>("user,password,region\nmargaret,hunter2,EU\n");
    assert!(
        shown.contains("cell hidden") && shown.contains("margaret"),
        "{shown}"
    );
    assert!(!shown.contains("hunter2"), "{shown}");
}

#[test]
fn a_secret_is_hidden_wherever_it_lands() {
    for file in [
        "user,password,region\nhunter2,EU\n",
        "user,password,region\nDoe,J,hunter2,\n",
        "user,password,region\nDoe,J,hunter2,EU\n",
        "user,password,region\n\"ann,hunter2,EU\nbob\",a-long-password,EU\n",
        "user,password,region\nann,\"hunter2\"x,EU\n",
        "ann,hunter2,EU\n",
        "password,hunter2\n",
    ] {
        let shown = disclosed::<Login>(file);
        assert!(!shown.contains("hunter2"), "{shown}");
    }
}

#[test]
fn a_parse_error_that_quotes_a_secret_is_not_shown() {
    structure! { Hideout { id: u32, #[secret] region: Region } }
    let shown = disclosed::<Hideout>("id,region\n1,Atlantis\n");
    assert!(!shown.contains("Atlantis"), "{shown}");
}

#[test]
fn an_evident_header_is_still_listed() {
    let error = only_error::<Login>("user,passwrod,region\n");
    assert_says(&error, &["the nearest is \"passwrod\""]);
}

#[test]
fn the_readers_debug_shows_no_text() {
    let file = "user,password,region\nann,hunter2,EU\n";
    let shown = format!(
        "{:?}",
        CsvOptions::new().reader::<Login>(file.as_bytes()).unwrap()
    );
    assert!(
        shown.contains("UTF-8") && !shown.contains("hunter2"),
        "{shown}"
    );
}
