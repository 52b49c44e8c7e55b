use alloc::borrow::Cow;

use super::{Error, Few, Heading, Segment, Violation};

/// How many violations an error keeps. The rest are only counted.
const KEPT: usize = 1000;

/// Collects violations, once a boolean test has said that there are some.
#[derive(Debug, Default)]
pub struct Report(Option<Error>);

impl Report {
    /// The error for whatever `explain` finds.
    #[inline]
    pub(crate) fn collect(heading: Heading, explain: impl FnOnce(&mut Self)) -> Error {
        let mut report = Self::default();
        explain(&mut report);
        report.finish(heading)
    }

    #[inline]
    pub(crate) fn finish(self, heading: Heading) -> Error {
        // A rule that failed and then passed when asked again has still failed.
        let mut error = self.0.unwrap_or_else(|| Violation::invalid().into());
        error.0.heading = heading;
        error
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// How many violations were added, kept or not.
    #[inline]
    pub(crate) fn count(&self) -> usize {
        self.0
            .as_ref()
            .map_or(0, |error| error.violations().len() + error.omitted())
    }

    #[inline]
    fn kept(&mut self) -> &mut [Violation] {
        match &mut self.0 {
            Some(error) => error.0.violations.as_mut_slice(),
            None => &mut [],
        }
    }

    /// Adds a violation, which is not even made if the report is full.
    #[inline]
    pub(crate) fn add(&mut self, violation: impl FnOnce() -> Violation) {
        match &mut self.0 {
            None => self.0 = Some(violation().into()),
            Some(Error(details)) if details.violations.as_slice().len() < KEPT => {
                details.violations.push(violation());
            }
            Some(Error(details)) => details.omitted += 1,
        }
    }

    /// Adds all that another error holds.
    pub(crate) fn absorb(&mut self, mut other: Error) {
        if self.is_empty() {
            self.0 = Some(other);
            return;
        }
        for violation in core::mem::take(&mut other.0.violations).into_vec() {
            self.add(|| violation);
        }
        if let Some(error) = &mut self.0 {
            error.0.omitted += other.0.omitted;
        }
    }

    /// Runs `explain`, and gives the violations that it added.
    #[inline]
    fn added_by(&mut self, explain: impl FnOnce(&mut Self)) -> &mut [Violation] {
        let start = self.kept().len();
        explain(self);
        &mut self.kept()[start..]
    }

    /// Places what `explain` finds under one more segment of path, if there is one.
    #[inline]
    pub(crate) fn within<S: Into<Option<Segment>>>(
        &mut self,
        segment: impl Fn() -> S,
        explain: impl FnOnce(&mut Self),
    ) {
        for violation in self.added_by(explain) {
            if let Some(segment) = segment().into() {
                violation.path.prepend(segment);
            }
        }
    }

    /// Keeps map keys, the only data that a path can hold, out of what `explain` finds.
    #[inline]
    pub(crate) fn secretly_if(&mut self, secret: bool, explain: impl FnOnce(&mut Self)) {
        let added = self.added_by(explain);
        if secret {
            added.iter_mut().for_each(|v| v.path.hide_keys());
        }
    }

    /// Gives another code to what `explain` finds.
    pub(crate) fn recoded(&mut self, code: &'static str, explain: impl FnOnce(&mut Self)) {
        self.added_by(explain)
            .iter_mut()
            .for_each(|v| v.code = code);
    }

    /// Gives another message to what `explain` finds, and says it once for each place.
    #[expect(clippy::ptr_arg, reason = "cloning a borrowed message is free")]
    pub(crate) fn reworded(
        &mut self,
        message: &Cow<'static, str>,
        explain: impl FnOnce(&mut Self),
    ) {
        let mut error = Self::collect(Heading::Value, explain);
        if let Few::Many(violations) = &mut error.0.violations {
            violations.dedup_by(|a, b| a.path == b.path);
        }
        for violation in error.0.violations.as_mut_slice() {
            violation.template = message.clone();
        }
        self.absorb(error);
    }

    /// Puts the violations in the order of `rank`, keeping the order of equals.
    pub(crate) fn order_by(&mut self, rank: &dyn Fn(&Violation) -> usize) {
        // There are few, nearly in order, and std's stable sort is slow to compile.
        let violations = self.kept();
        for next in 1..violations.len() {
            let mut at = next;
            while at > 0 && rank(&violations[at - 1]) > rank(&violations[at]) {
                violations.swap(at - 1, at);
                at -= 1;
            }
        }
    }
}
