//! The calls whose instructions are counted, from entry to return.

/// How callgrind finds the functions that `measured!` declares.
pub const PATTERN: &str = "*::measured_call";

/// Makes a function of what looks like a closure, and gives a closure that calls it with a tuple.
/// The body gives a `Result`, unless a return type is written.
///
/// The call is through a pointer that the optimiser cannot see through, so the arguments are
/// unknown and arrive as they would in any function. What the body calls may be inlined into it.
macro_rules! measured {
    (|$($name:ident: $type:ty),+| -> $output:ty $body:block) => {{
        #[inline(never)]
        fn measured_call($($name: $type),+) -> $output $body

        let call: fn($($type),+) -> _ = measured_call;
        let call = std::hint::black_box(call);
        #[allow(unused_parens)]
        move |($($name),+): ($($type),+)| call($($name),+)
    }};
    (|$($name:ident: $type:ty),+| $body:expr) => {
        measured!(|$($name: $type),+| -> Result<impl std::fmt::Debug + use<>, impl Sized + use<>> {
            $body
        })
    };
}
pub(crate) use measured;
