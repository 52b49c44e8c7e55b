use crate::syntax::Docs;

/// A layer of your own, put on a function with `#[decorate(expression)]`.
///
/// On each call the expression is evaluated and entered, and the guard is dropped on the way out,
/// whether the function returns, fails a check further in, or panics. The expression can use the
/// arguments. To share state between calls, implement this for a reference and name a `static`.
///
/// ```
/// use std::sync::atomic::{AtomicUsize, Ordering};
/// use stricture::prelude::*;
///
/// struct Counter(AtomicUsize);
///
/// impl Decorator for &Counter {
///     type Guard = ();
///
///     fn enter(self, _: &'static Function) {
///         self.0.fetch_add(1, Ordering::Relaxed);
///     }
/// }
///
/// static CALLS: Counter = Counter(AtomicUsize::new(0));
///
/// validated_fn! {
///     #[decorate(&CALLS)]
///     fn double(n: PositiveInteger) -> i64 { n * 2 }
/// }
///
/// double(double(1));
/// assert_eq!(CALLS.0.load(Ordering::Relaxed), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Decorator`",
    note = "implement `Decorator` for it; if it is implemented for a reference, write `#[decorate(&..)]`"
)]
pub trait Decorator {
    /// What is held while the function runs. Give it a `Drop` to act on exit.
    type Guard;

    /// Called on entry.
    fn enter(self, function: &'static Function) -> Self::Guard;
}

/// What a [`Decorator`] is told about the function it is on.
#[derive(Debug)]
pub struct Function {
    name: &'static str,
    module: &'static str,
    file: &'static str,
    line: u32,
    docs: Docs,
}

/// Describes a function.
#[must_use]
pub const fn function(
    name: &'static str,
    module: &'static str,
    file: &'static str,
    line: u32,
    docs: Docs,
) -> Function {
    Function {
        name,
        module,
        file,
        line,
        docs,
    }
}

/// A function's docs, as a constant.
#[must_use]
pub const fn docs_of(function: &Function) -> Docs {
    function.docs
}

impl Function {
    /// The function's name, without any `r#`. A closure's is `closure`.
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The path of its module.
    #[must_use]
    pub const fn module(&self) -> &'static str {
        self.module
    }

    /// Its source file.
    #[must_use]
    pub const fn file(&self) -> &'static str {
        self.file
    }

    /// The line on which the macro call that holds it starts.
    #[must_use]
    pub const fn line(&self) -> u32 {
        self.line
    }

    /// Its doc comment, or an empty string.
    #[must_use]
    pub fn docs(&self) -> alloc::string::String {
        alloc::string::ToString::to_string(&self.docs)
    }
}
