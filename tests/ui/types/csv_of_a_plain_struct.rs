use stricture::prelude::*;

struct Stock;

fn main() {
    let _ = read_csv::<Stock>("stocks.csv"); //~ was not declared by `structure!`
}
