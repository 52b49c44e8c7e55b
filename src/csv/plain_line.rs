//! The fast path of the splitter: a record on one line, with no escapes, that is already in memory.

use super::row::{Position, Quoting, Row, Span};
use super::split::{Splitter, bare_span};

const EVERY_BYTE: u64 = u64::from_le_bytes([1; 8]);

/// Does what [`Splitter::split_any`] would, or returns `false` and leaves `at` where it was.
#[inline]
pub(super) fn split(splitter: &Splitter, text: &str, at: &mut Position, row: &mut Row) -> bool {
    let next = split_from(splitter, text, at.offset, row);
    if let Some(offset) = next {
        at.offset = offset;
        at.line += 1;
    }
    next.is_some()
}

#[inline]
fn split_from(splitter: &Splitter, text: &str, offset: usize, row: &mut Row) -> Option<usize> {
    let bytes = text.as_bytes();
    let delimiter = splitter.delimiter;
    row.spans.clear();
    let mut start = offset;
    loop {
        let first = *bytes.get(start)?;
        let (span, end) = if first == b'"' {
            let close = find_or_control(bytes, start + 1, b'"')?;
            if bytes[close] != b'"' {
                return None;
            }
            let span = Span {
                start: start + 1,
                end: close,
                quoting: Quoting::Quoted,
            };
            (span, close + 1)
        } else {
            let end = find_or_control(bytes, start, delimiter)?;
            if end == start || (first.is_ascii_graphic() && bytes[end - 1].is_ascii_graphic()) {
                let span = Span {
                    start,
                    end,
                    quoting: Quoting::Bare,
                };
                (span, end)
            } else {
                let span = bare_span(text, start, end);
                if bytes.get(span.start) == Some(&b'"') {
                    return None;
                }
                (span, end)
            }
        };
        if row.spans.len() == splitter.max_cells {
            return None;
        }
        row.spans.push(span);
        let after = *bytes.get(end)?;
        start = end + 1;
        if after == delimiter {
            continue;
        }
        if end - offset > splitter.max_record_bytes {
            return None;
        }
        return match after {
            b'\n' => Some(start),
            b'\r' => Some(start + usize::from(*bytes.get(start)? == b'\n')),
            _ => None,
        };
    }
}

/// Finds the next byte that is `wanted` or is at most CR, eight bytes at a time.
///
/// Gives up where fewer than eight are left.
#[inline(always)]
fn find_or_control(bytes: &[u8], mut from: usize, wanted: u8) -> Option<usize> {
    loop {
        let word = u64::from_le_bytes(*bytes.get(from..from + 8)?.first_chunk()?);
        // Subtracting sets a byte's top bit if the byte was too small. The borrow can only
        // disturb later bytes, and `!word` drops those that are not ASCII.
        let equal = (word ^ (EVERY_BYTE * u64::from(wanted))).wrapping_sub(EVERY_BYTE);
        let control = word.wrapping_sub(EVERY_BYTE * u64::from(b'\r' + 1));
        let found = (equal | control) & !word & (EVERY_BYTE << 7);
        if found != 0 {
            return Some(from + found.trailing_zeros() as usize / 8);
        }
        from += 8;
    }
}

#[cfg(test)]
mod tests {
    use alloc::string::String;
    use alloc::vec::Vec;

    use super::super::input::{AnyInput, Input};
    use super::*;

    fn cells<'a>(row: &'a Row, text: &'a str) -> Vec<(&'a str, Quoting)> {
        let quoting = row.spans.iter().map(|span| span.quoting);
        row.cells(text).zip(quoting).collect()
    }

    #[test]
    fn agrees_with_the_general_splitter_wherever_it_answers() {
        const PIECES: [&str; 18] = [
            "a", "bcdefgh", "12", ",", ",", ";", "\t", " ", "\"", "\"x\"", "\n", "\r", "\r\n", "é",
            "\u{A0}", "\0", "\u{1A}", "-",
        ];
        let mut rng = fastrand::Rng::with_seed(1);
        let mut answered = 0;
        for _ in 0..3000 {
            let text: String = (0..60).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
            let splitter = Splitter {
                delimiter: b",;\t "[rng.usize(..4)],
                max_record_bytes: rng.usize(10..80),
                max_cells: rng.usize(2..10),
            };
            let input: &mut AnyInput<'_> = &mut Input::new(text.as_bytes());
            input
                .start(Some(super::super::decode::Decoder::Utf8))
                .unwrap();
            let (mut fast_row, mut row) = (Row::default(), Row::default());
            let mut at = Position { offset: 0, line: 1 };
            loop {
                let mut fast_at = at;
                let is_plain = split(&splitter, &text, &mut fast_at, &mut fast_row);
                let outcome = splitter.split_any(input, &mut at, &mut row);
                if is_plain {
                    answered += 1;
                    assert_eq!((outcome, at), (Ok(true), fast_at), "{text:?}");
                    assert_eq!(cells(&row, &text), cells(&fast_row, &text), "{text:?}");
                }
                if !outcome.unwrap_or_else(|fault| !fault.is_fatal()) {
                    break;
                }
            }
        }
        assert!(answered > 3000, "the fast path took only {answered} lines");
    }
}
