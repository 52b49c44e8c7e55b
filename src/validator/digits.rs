//! Makes primitive numbers from digits that a reader has already scanned.

use core::any::Any;

/// The number `mantissa / 10^decimals`, with its sign.
#[derive(Clone, Copy, Debug)]
pub struct Digits {
    pub(crate) negative: bool,
    /// Never negative.
    pub(crate) mantissa: i64,
    pub(crate) decimals: usize,
}

impl Digits {
    /// The number as a `T`, if that is a primitive and this gives just what parsing would.
    #[inline(always)]
    pub(super) fn to<T: 'static>(self) -> Option<T> {
        let mut value: Option<T> = None;
        let slot: &mut dyn Any = &mut value;
        let sign = if self.negative { -1 } else { 1 };
        macro_rules! integers {
            ($($type:ty),*) => {$(
                if let Some(slot) = slot.downcast_mut::<Option<$type>>() {
                    *slot = (sign * self.mantissa).try_into().ok().filter(|_| self.decimals == 0);
                }
            )*};
        }
        // Both operands are exact, so the division rounds once, as a parser does.
        macro_rules! float {
            ($type:ty, $powers:expr) => {
                if let Some(slot) = slot.downcast_mut::<Option<$type>>() {
                    const POWERS: &[$type] = &$powers;
                    let is_exact = self.mantissa <= 1 << <$type>::MANTISSA_DIGITS;
                    let power = POWERS.get(self.decimals).filter(|_| is_exact);
                    let size = power.map(|power| self.mantissa as $type / power);
                    *slot = size.map(|size| if self.negative { -size } else { size });
                }
            };
        }
        integers!(
            i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
        );
        float!(
            f32,
            [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10]
        );
        float!(
            f64,
            [
                1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
                1e15
            ]
        );
        value
    }
}
