//! Settles the one decimal mark of a file.

use alloc::string::String;

use super::declared::Declared;
use super::input::AnyInput;
use super::layout::{Layout, Sample};
use super::number::{Numeral, Reading};
use crate::validator::column::Kind;

/// With one mark this many cells ahead, the rest of the sample is not waited for.
const DECISIVE_LEAD: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u8)]
pub(super) enum DecimalMark {
    Point = b'.',
    Comma = b',',
}

impl DecimalMark {
    #[inline]
    pub(super) fn byte(self) -> u8 {
        self as u8
    }

    pub(super) fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// What is known of a file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Convention {
    /// Once set, it never changes.
    pub(super) mark: Option<DecimalMark>,
    /// The first rows speak as much against the mark as for it, so it does not decide `1.234`.
    pub(super) is_disputed: bool,
    /// The mark of the columns that are not read, if the others show none. Such a column may hold
    /// dates or versions, so it never decides a reading; it only casts doubt on one.
    elsewhere: Option<DecimalMark>,
}

/// Why a numeral is not read.
pub(super) enum Refusal {
    NotANumber,
    /// It is a number only under the mark that the file does not use.
    OtherMark(DecimalMark),
    EitherMark,
}

impl Convention {
    pub(super) fn of(mark: Option<DecimalMark>) -> Self {
        Self {
            mark,
            is_disputed: false,
            elsewhere: None,
        }
    }

    /// Counts the cells of the first rows' number columns that can be read in only one way.
    pub(super) fn survey(
        input: &mut AnyInput<'_>,
        layout: &Layout,
        declared: &[Declared],
        missing: &[String],
    ) -> Self {
        let (mut points, mut commas, mut first) = (0_usize, 0_usize, None);
        let mut lead_of_points_elsewhere = 0_isize;
        let mut is_comma_separated = layout.splitter.delimiter == b',';
        let mut sample = Sample::new(layout.splitter, layout.first_row);
        while declared.iter().any(Declared::is_number) && points.abs_diff(commas) < DECISIVE_LEAD {
            match sample.advance(input) {
                Ok(true) => {}
                Err(fault) if !fault.is_fatal() => continue,
                _ => break,
            }
            if sample.row.width() > layout.width {
                // In a lone column, a bare `2,5` suggests that the comma is no separator at all.
                is_comma_separated &= layout.width > 1;
                continue;
            }
            let columns = declared.iter().zip(&layout.indices);
            for (column, &index) in columns.filter(|(column, _)| column.is_number()) {
                let cell = sample.row.cell(input.text(), index).trim();
                let numeral =
                    Numeral::find(cell).filter(|_| missing.iter().all(|mark| mark != cell));
                let evidence =
                    numeral.and_then(|numeral| numeral.evidence(column.kind == Kind::Integer));
                points += usize::from(evidence == Some(DecimalMark::Point));
                commas += usize::from(evidence == Some(DecimalMark::Comma));
                first = first.or(evidence);
            }
            if first.is_none() {
                let cells = sample.row.cells(input.text()).enumerate();
                for (_, cell) in cells.filter(|(index, _)| !layout.indices.contains(index)) {
                    match Numeral::find(cell.trim()).and_then(|numeral| numeral.evidence(false)) {
                        Some(DecimalMark::Point) => lead_of_points_elsewhere += 1,
                        Some(DecimalMark::Comma) => lead_of_points_elsewhere -= 1,
                        None => {}
                    }
                }
            }
        }
        let elsewhere = match (first, lead_of_points_elsewhere) {
            (None, 1..) => Some(DecimalMark::Point),
            (None, ..=-1) => Some(DecimalMark::Comma),
            _ => None,
        };
        if commas > points {
            Self::of(Some(DecimalMark::Comma))
        } else if points > commas || is_comma_separated {
            Self {
                mark: Some(DecimalMark::Point),
                is_disputed: elsewhere == Some(DecimalMark::Comma),
                elsewhere,
            }
        } else {
            Self {
                mark: first,
                is_disputed: first.is_some(),
                elsewhere,
            }
        }
    }

    #[inline]
    pub(super) fn sure_mark(self) -> Option<DecimalMark> {
        self.mark.filter(|_| !self.is_disputed)
    }

    /// Gives `numeral` its meaning. If the mark is still open, the first clear cell settles it.
    pub(super) fn read<'a>(
        &mut self,
        numeral: &Numeral<'a>,
        must_be_whole: bool,
    ) -> Result<Reading<'a>, Refusal> {
        let mark = self.mark.unwrap_or(DecimalMark::Point);
        let reading = numeral.read(mark);
        if let Some(reading) = reading.filter(|_| self.sure_mark().is_some()) {
            return Ok(reading);
        }
        match (reading, numeral.read(mark.other())) {
            (None, None) => Err(Refusal::NotANumber),
            (None, Some(_)) if self.mark.is_some() => Err(Refusal::OtherMark(mark)),
            (None, Some(only)) | (Some(only), None) => {
                self.mark = self.mark.or_else(|| numeral.evidence(must_be_whole));
                Ok(only)
            }
            (Some(one), Some(other)) if one == other => Ok(one),
            // Only one reading of `1.200` is an integer, but both of `1.000` are.
            (Some(one), Some(other)) if must_be_whole && one.is_whole() != other.is_whole() => {
                let (whole, its_mark) = match one.is_whole() {
                    true => (one, mark),
                    false => (other, mark.other()),
                };
                match self.elsewhere {
                    Some(seen) if seen != its_mark => Err(Refusal::EitherMark),
                    _ => Ok(whole),
                }
            }
            (Some(_), Some(_)) => Err(Refusal::EitherMark),
        }
    }
}
