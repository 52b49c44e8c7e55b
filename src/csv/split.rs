//! Splits text into records and cells.
//!
//! The `csv` crate cannot do this job here. It accepts every malformed quote, does not say which
//! cells were quoted, takes a quote after a space as text, and miscounts lines that end in CR.
//! The tests hold this splitter equal to it on well-formed input.

use super::input::AnyInput;
use super::plain_line;
use super::row::{Position, Quoting, Row, Span};

#[derive(Clone, Copy)]
pub(super) struct Splitter {
    pub(super) delimiter: u8,
    pub(super) max_record_bytes: usize,
    pub(super) max_cells: usize,
}

/// Why a record could not be split.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fault {
    /// The one fault after which the next record can be found.
    TextAfterQuote {
        opened: u64,
        closed: u64,
    },
    UnclosedQuote {
        opened: u64,
    },
    TooManyBytes {
        open_quote: Option<u64>,
    },
    TooManyCells,
    Io,
}

impl Fault {
    pub(super) fn is_fatal(self) -> bool {
        !matches!(self, Self::TextAfterQuote { .. })
    }
}

impl Splitter {
    /// Splits the record at `at` into `row` and moves `at` past it. `false` is the end of the file.
    pub(super) fn split(
        &self,
        input: &mut AnyInput<'_>,
        at: &mut Position,
        row: &mut Row,
    ) -> Result<bool, Fault> {
        if plain_line::split(self, input.text(), at, row) {
            return Ok(true);
        }
        self.split_any(input, at, row)
    }

    pub(super) fn split_any(
        &self,
        input: &mut AnyInput<'_>,
        at: &mut Position,
        row: &mut Row,
    ) -> Result<bool, Fault> {
        row.spans.clear();
        row.unescaped.clear();
        let mut scan = Scan {
            splitter: self,
            input,
            at: *at,
            last_offset: at.offset.saturating_add(self.max_record_bytes),
            open_quote: None,
            malformed: None,
        };
        if scan.peek()?.is_none() {
            return Ok(false);
        }
        scan.record(row)?;
        *at = scan.at;
        scan.malformed.map_or(Ok(true), Err)
    }
}

/// The span of `text[start..end]` without its padding.
pub(super) fn bare_span(text: &str, start: usize, end: usize) -> Span {
    let rest = text[start..end].trim_start_matches(is_padding);
    let start = end - rest.len();
    Span {
        start,
        end: start + rest.trim_end_matches(is_padding).len(),
        quoting: Quoting::Bare,
    }
}

/// Besides white space, the BOM of a file that was appended and the end-of-file mark of DOS.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{1A}')
}

/// One pass over a record. It pulls text in as it goes, so nothing is scanned twice.
struct Scan<'a, 'source> {
    splitter: &'a Splitter,
    input: &'a mut AnyInput<'source>,
    at: Position,
    /// The furthest that the record's line end may be.
    last_offset: usize,
    open_quote: Option<u64>,
    malformed: Option<Fault>,
}

impl Scan<'_, '_> {
    fn record(&mut self, row: &mut Row) -> Result<(), Fault> {
        loop {
            if row.len() == self.splitter.max_cells {
                return Err(Fault::TooManyCells);
            }
            let span = self.cell(row)?;
            row.spans.push(span);
            match self.peek()? {
                Some(byte) if byte == self.splitter.delimiter => self.at.offset += 1,
                Some(byte) => {
                    self.pass_line_end(byte);
                    return Ok(());
                }
                None => return Ok(()),
            }
        }
    }

    /// Reads one cell, and stops at the separator or line end after it.
    fn cell(&mut self, row: &mut Row) -> Result<Span, Fault> {
        let delimiter = self.splitter.delimiter;
        let ends_cell = |byte| byte == delimiter || byte == b'\n' || byte == b'\r';
        let start = self.at.offset;
        if self.seek(|byte| byte == b'"' || ends_cell(byte))? == Some(b'"') {
            if self.is_padding_since(start) {
                let opened = self.at.line;
                let span = self.quoted(row)?;
                let (closed, after) = (self.at.line, self.at.offset);
                self.seek(ends_cell)?;
                if !self.is_padding_since(after) {
                    let fault = Fault::TextAfterQuote { opened, closed };
                    self.malformed.get_or_insert(fault);
                }
                return Ok(span);
            }
            self.seek(ends_cell)?;
        }
        Ok(bare_span(self.input.text(), start, self.at.offset))
    }

    /// Reads from an opening quote to just past the closing one.
    fn quoted(&mut self, row: &mut Row) -> Result<Span, Fault> {
        let opened = self.at.line;
        self.open_quote = Some(opened);
        self.at.offset += 1;
        let first_unescaped = row.unescaped.len();
        let mut start = self.at.offset;
        loop {
            match self.seek(|byte| matches!(byte, b'"' | b'\n' | b'\r'))? {
                None => return Err(Fault::UnclosedQuote { opened }),
                Some(b'"') => {
                    self.at.offset += 1;
                    if self.peek()? != Some(b'"') {
                        break;
                    }
                    row.unescaped += &self.input.text()[start..self.at.offset];
                    self.at.offset += 1;
                    start = self.at.offset;
                }
                Some(byte) => self.pass_line_end(byte),
            }
        }
        self.open_quote = None;
        let end = self.at.offset - 1;
        if row.unescaped.len() == first_unescaped {
            let quoting = Quoting::Quoted;
            return Ok(Span {
                start,
                end,
                quoting,
            });
        }
        row.unescaped += &self.input.text()[start..end];
        Ok(Span {
            start: first_unescaped,
            end: row.unescaped.len(),
            quoting: Quoting::Escaped,
        })
    }

    fn is_padding_since(&self, start: usize) -> bool {
        let passed = &self.input.text()[start..self.at.offset];
        passed.chars().all(is_padding)
    }

    fn pass_line_end(&mut self, byte: u8) {
        self.at.offset += 1;
        self.at.line += 1;
        if byte == b'\r' && self.input.byte(self.at.offset) == Some(b'\n') {
            self.at.offset += 1;
        }
    }

    fn peek(&mut self) -> Result<Option<u8>, Fault> {
        self.seek(|_| true)
    }

    /// Moves to the next byte that is `wanted` and returns it, or to the end of the file.
    fn seek(&mut self, wanted: impl Fn(u8) -> bool) -> Result<Option<u8>, Fault> {
        loop {
            let rest = &self.input.text().as_bytes()[self.at.offset..];
            let found = rest.iter().position(|&byte| wanted(byte));
            self.at.offset += found.unwrap_or(rest.len());
            if self.at.offset > self.last_offset {
                let open_quote = self.open_quote;
                return Err(Fault::TooManyBytes { open_quote });
            }
            if let Some(index) = found {
                return Ok(Some(rest[index]));
            }
            if !self.input.fill() {
                return match self.input.has_failed() {
                    true => Err(Fault::Io),
                    false => Ok(None),
                };
            }
        }
    }
}
