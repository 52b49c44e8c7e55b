//! Any file, under any options, reads without a panic and the same in one read as in many.

#![no_main]

use std::io::{self, Read};

use stricture::Record;
use stricture::prelude::*;

structure! { Pair { a: String, b: Option<f64>, c: i64 = 0 } }
structure! { Lone { a: String } }

struct InPieces<'a>(&'a [u8], usize);

impl Read for InPieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.1.min(buffer.len());
        self.0.read(&mut buffer[..size])
    }
}

fn outcome<T: Record + std::fmt::Debug>(options: &CsvOptions, source: impl Read) -> String {
    format!(
        "{:?}",
        options.reader::<T>(source).map(Iterator::collect::<Vec<_>>)
    )
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choices, file)) = data.split_first() else {
        return;
    };
    let options = CsvOptions::new();
    let options = match choices & 7 {
        0 => options.no_header(),
        1 => options.skip_totals(),
        2 => options.encoding("shift_jis"),
        3 => options.max_record_bytes(20).max_cells(4).max_title_lines(2),
        4 => options.delimiter(b' '),
        _ => options,
    };
    let pieces = InPieces(file, 1 + usize::from(choices >> 4));
    if choices & 8 == 0 {
        assert_eq!(
            outcome::<Pair>(&options, file),
            outcome::<Pair>(&options, pieces)
        );
    } else {
        assert_eq!(
            outcome::<Lone>(&options, file),
            outcome::<Lone>(&options, pieces)
        );
    }
});
