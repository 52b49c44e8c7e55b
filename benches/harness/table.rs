//! Prints Markdown tables.

/// The first column is aligned left, and the others right.
pub fn print(heading: &[&str], rows: &[Vec<String>]) {
    let width = |column: usize| {
        let cells = rows.iter().map(|row| row[column].chars().count());
        cells.fold(heading[column].len().max(3), usize::max)
    };
    let print_row = |cell: &dyn Fn(usize) -> String| {
        print!("| {:<1$} |", cell(0), width(0));
        (1..heading.len()).for_each(|column| print!(" {:>1$} |", cell(column), width(column)));
        println!();
    };
    println!();
    print_row(&|column| heading[column].into());
    print_row(&|column| "-".repeat(width(column) - 1) + if column == 0 { "-" } else { ":" });
    for row in rows {
        print_row(&|column| row[column].clone());
    }
}
