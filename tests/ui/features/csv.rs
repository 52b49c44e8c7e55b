use stricture::prelude::*;

structure! {
    #[fields(StockFields)]
    Stock { shares: PositiveInteger }
}

fn main() {
    let _: Vec<Stock> = read_csv("stocks.csv").unwrap(); //~ the `csv` feature
}
