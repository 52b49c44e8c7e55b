//! The fixture with no features and no `std`.

#![cfg_attr(not(test), no_std)]

extern crate alloc;

#[path = "../fixture/mod.rs"]
pub mod fixture;

// This clashes with the handler in `std` if anything links that.
#[cfg(not(test))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
