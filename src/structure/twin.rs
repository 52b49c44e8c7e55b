//! What `structure!` implements for the twin, and the passes that go over it.

use core::fmt;

use super::Field;
use crate::error::{Report, Violation};
use crate::rules::Rule;

/// The plain struct behind a structure.
pub trait Twin: Sized {
    /// The structure's name, as `stringify!` gives it.
    const NAME: &'static str;
    /// Its fields, in order.
    const FIELDS: &'static [Field];
    /// Its invariants, in order.
    const INVARIANTS: &'static [Invariant] = &[];

    /// Runs every field's cleaners.
    fn clean(&mut self);

    /// Shows each field and its rules, in order, until `inspector` says to stop.
    fn fields(&self, inspector: &mut impl Inspector) -> bool;

    /// Shows whether each invariant holds, in order, until `inspector` says to stop.
    #[inline]
    fn invariants(&self, _inspector: &mut impl Inspector) -> bool {
        true
    }
}

/// How a broken invariant is reported.
#[derive(Debug)]
pub struct Invariant {
    /// The field at which it is reported, or an empty string.
    pub field: &'static str,
    /// What must hold.
    pub message: &'static str,
}

/// One pass over a twin. Each method says whether to go on.
pub trait Inspector {
    /// Looks at the next field. Its rule is made only if it is needed.
    fn field<T, R: Rule<T>>(&mut self, value: &T, rule: impl FnOnce() -> R) -> bool;

    /// Looks at the next invariant.
    #[inline]
    fn invariant(&mut self, holds: bool) -> bool {
        holds
    }
}

/// Whether every field's rules can pass at a glance, which is known when compiling.
pub(super) struct CanGlance;

impl Inspector for CanGlance {
    #[inline(always)]
    fn field<T, R: Rule<T>>(&mut self, _: &T, _: impl FnOnce() -> R) -> bool {
        R::GLANCES
    }
}

/// The passing path for the usual values, where there is one.
pub(super) struct Glance;

impl Inspector for Glance {
    #[inline(always)]
    fn field<T, R: Rule<T>>(&mut self, value: &T, rule: impl FnOnce() -> R) -> bool {
        rule().glance(value)
    }
}

/// The passing path: stops at the first failure.
pub(super) struct Test;

impl Inspector for Test {
    #[inline(always)]
    fn field<T, R: Rule<T>>(&mut self, value: &T, rule: impl FnOnce() -> R) -> bool {
        rule().test(value)
    }
}

/// The failing path: goes on to the end and reports everything.
pub(super) struct Explain<'a> {
    fields: &'static [Field],
    invariants: &'static [Invariant],
    /// A pass goes over the fields or over the invariants, never both.
    next: usize,
    report: &'a mut Report,
}

impl<'a> Explain<'a> {
    #[inline]
    pub(super) fn new<F: Twin>(report: &'a mut Report) -> Self {
        Self {
            fields: F::FIELDS,
            invariants: F::INVARIANTS,
            next: 0,
            report,
        }
    }
}

impl Inspector for Explain<'_> {
    #[inline]
    fn field<T, R: Rule<T>>(&mut self, value: &T, rule: impl FnOnce() -> R) -> bool {
        let rule = rule();
        if !rule.glance(value) {
            self.fields[self.next].report(self.report, |report| rule.explain(value, report));
        }
        self.next += 1;
        true
    }

    fn invariant(&mut self, holds: bool) -> bool {
        let Invariant { field, message } = self.invariants[self.next];
        self.next += 1;
        if !holds {
            let add = |report: &mut Report| report.add(|| Violation::new("invariant", message));
            match field_named(self.fields, field) {
                Some(field) => field.report(self.report, add),
                None => add(self.report),
            }
        }
        true
    }
}

#[inline]
pub(super) fn field_named(fields: &'static [Field], name: &str) -> Option<&'static Field> {
    let name = crate::error::unraw(name);
    fields.iter().find(|field| field.name() == name)
}

#[inline]
pub(super) fn is_valid(twin: &impl Twin) -> bool {
    twin.fields(&mut Test) && twin.invariants(&mut Test)
}

/// Invariants may rely on the fields' own rules, so they run only when those all passed.
#[inline]
pub(super) fn explain<F: Twin>(twin: &F, report: &mut Report) {
    let before = report.count();
    twin.fields(&mut Explain::new::<F>(report));
    if report.count() == before {
        twin.invariants(&mut Explain::new::<F>(report));
    }
}

/// Gives an invariant's closure its parameter's type, and calls it.
#[inline]
pub fn holds<F>(twin: &F, invariant: impl FnOnce(&F) -> bool) -> bool {
    invariant(twin)
}

/// A twin that can be printed under either its own name or the structure's.
pub trait DebugAs {
    /// Prints as `#[derive(Debug)]` would for a struct of this name, but for secret fields.
    fn fmt_as(&self, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

/// The body of [`DebugAs::fmt_as`].
pub fn debug_fields(
    name: &str,
    fields: &[Field],
    values: &[&dyn fmt::Debug],
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    struct Hidden;
    impl fmt::Debug for Hidden {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("<secret>")
        }
    }

    let name = crate::error::unraw(name);
    let shown = |field: &Field, value| {
        if field.is_secret() {
            &Hidden as &dyn fmt::Debug
        } else {
            value
        }
    };
    match (fields, values) {
        ([only], [value]) if only.is_positional() => {
            f.debug_tuple(name).field(shown(only, *value)).finish()
        }
        _ => {
            let mut out = f.debug_struct(name);
            for (field, value) in fields.iter().zip(values) {
                out.field(field.name(), shown(field, *value));
            }
            out.finish()
        }
    }
}
