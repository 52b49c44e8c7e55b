//! Streams holdings from standard input, keeps none, and prints the process's peak memory (Linux).
//!
//! ```sh
//! (echo name,shares,price; yes '"ACME",1200,32.20' | head -n 2000000) |
//!     cargo run --release --example csv_memory
//! ```

use std::io;

use stricture::prelude::*;

structure! {
    /// One holding.
    Stock { name: String, shares: PositiveInteger, price: PositiveFloat }
}

fn main() -> io::Result<()> {
    let (mut good, mut bad) = (0_u64, 0_u64);
    match CsvOptions::new().reader::<Stock>(io::stdin().lock()) {
        Ok(mut rows) => {
            for row in &mut rows {
                match row {
                    Ok(_) => good += 1,
                    Err(error) if bad == 0 => {
                        println!("first error: {error}");
                        bad = 1;
                    }
                    Err(_) => bad += 1,
                }
            }
            println!(
                "{good} good rows and {bad} bad in {} bytes",
                rows.bytes_read()
            );
        }
        Err(error) => println!("{error}"),
    }
    let status = std::fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!("peak resident memory: {}", peak.unwrap_or("unknown").trim());
    Ok(())
}
