//! Works out how a file is laid out: its separator, and which cell holds which field.

use alloc::string::String;
use alloc::vec::Vec;

use super::declared::Declared;
use super::error::CsvError;
use super::input::AnyInput;
use super::options::CsvOptions;
use super::problem::Problem;
use super::row::{Position, Row};
use super::split::{Fault, Splitter};
use super::{header, headerless};

/// In order of preference where the file does not tell them apart.
const DELIMITERS: [u8; 4] = *b",;\t|";

/// The index given to a field that has no column: past the end of every row.
pub(super) const ABSENT: usize = usize::MAX;

pub(super) struct Layout {
    pub(super) splitter: Splitter,
    /// The index of each field's cell, or [`ABSENT`].
    pub(super) indices: Vec<usize>,
    /// The cells up to the last named one. A row may have more only if they are empty.
    pub(super) width: usize,
    pub(super) header: Option<Header>,
    pub(super) first_row: Position,
}

pub(super) struct Header {
    pub(super) line: u64,
    /// Each field's column, as the file spells it.
    pub(super) names: Vec<Option<String>>,
    /// Counts the empty cells after the last name too.
    pub(super) cells: usize,
}

pub(super) fn detect(
    input: &mut AnyInput<'_>,
    declared: &[Declared],
    options: &CsvOptions,
) -> Result<Layout, CsvError> {
    if let Some(byte) = options.delimiter.filter(|&byte| !can_separate(byte)) {
        return Err(CsvError::new(Problem::BadDelimiter(byte), None));
    }
    let mut start = Position { offset: 0, line: 1 };
    let announced = take_sep_line(input, &mut start);
    let splitters: Vec<Splitter> = match options.delimiter.or(announced) {
        Some(delimiter) => [options.splitter(delimiter)].into(),
        None => DELIMITERS.map(|byte| options.splitter(byte)).into(),
    };
    if options.has_header {
        header::find(input, start, &splitters, declared, options.max_title_lines)
    } else {
        headerless::lay_out(input, start, &splitters, declared)
    }
}

/// Whether `cell` is what a line of bare separators looks like under another separator.
pub(super) fn is_only_delimiters(cell: &str) -> bool {
    cell.bytes()
        .all(|byte| byte == b' ' || DELIMITERS.contains(&byte))
}

fn can_separate(byte: u8) -> bool {
    byte.is_ascii() && !matches!(byte, b'"' | b'\r' | b'\n')
}

/// Passes Excel's `sep=;` line, if the file starts with one, and returns its separator.
fn take_sep_line(input: &mut AnyInput<'_>, start: &mut Position) -> Option<u8> {
    let key = usize::from(input.byte(0)? == b'"');
    for (index, letter) in b"sep=".iter().enumerate() {
        if !input.byte(key + index)?.eq_ignore_ascii_case(letter) {
            return None;
        }
    }
    let delimiter = input.byte(key + 4).filter(|&byte| can_separate(byte))?;
    // A spreadsheet that saves the line again quotes it, or pads it with separators.
    let splitter = Splitter {
        delimiter,
        max_record_bytes: Sample::MAX_BYTES,
        max_cells: usize::MAX,
    };
    let (mut next, mut row) = (*start, Row::default());
    splitter.split(input, &mut next, &mut row).ok()?;
    let first = row.cell(input.text(), 0);
    let is_alone = row.width() == 1 && first.len() == key + 4;
    if is_alone {
        *start = next;
    }
    is_alone.then_some(delimiter)
}

/// A bounded look at the rows ahead, which leaves them to be read again.
pub(super) struct Sample {
    splitter: Splitter,
    at: Position,
    end: Position,
    pub(super) row: Row,
}

impl Sample {
    pub(super) const MAX_BYTES: usize = 1 << 20;
    const MAX_LINES: u64 = 1_000;

    pub(super) fn new(splitter: Splitter, at: Position) -> Self {
        Self {
            splitter,
            at,
            end: Position {
                offset: at.offset + Self::MAX_BYTES,
                line: at.line + Self::MAX_LINES,
            },
            row: Row::default(),
        }
    }

    /// A sample that may be as large as a record, in any number of lines.
    pub(super) fn long(splitter: Splitter, at: Position) -> Self {
        let bytes = splitter.max_record_bytes.max(Self::MAX_BYTES);
        let end = Position {
            offset: at.offset.saturating_add(bytes),
            line: u64::MAX,
        };
        Self {
            end,
            ..Self::new(splitter, at)
        }
    }

    /// Moves to the next row that is not blank. `false` is the end of the sample or of the file.
    pub(super) fn advance(&mut self, input: &mut AnyInput<'_>) -> Result<bool, Fault> {
        while !self.is_spent() && self.splitter.split(input, &mut self.at, &mut self.row)? {
            if self.row.width() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub(super) fn is_spent(&self) -> bool {
        self.at.offset >= self.end.offset || self.at.line >= self.end.line
    }
}
