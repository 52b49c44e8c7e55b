//! Each shortcut on the passing path gives the answer of the plain way.

use stricture::prelude::*;
use stricture_subjects::checked::*;

fn random_text(rng: &mut fastrand::Rng, longest: usize) -> String {
    const LETTERS: [char; 12] = [
        'a', 'Z', '~', '_', ' ', '\t', '\0', 'é', 'ß', '\u{a0}', '€', '🦀',
    ];
    let alphabet = &LETTERS[..rng.usize(1..=LETTERS.len())];
    (0..rng.usize(..=longest))
        .map(|_| alphabet[rng.usize(..alphabet.len())])
        .collect()
}

#[test]
fn chars_agrees_with_counting_them_all() {
    let mut rng = fastrand::Rng::with_seed(1);
    for scale in [3, 12, 100] {
        for _ in 0..3000 {
            let text = random_text(&mut rng, scale);
            let (min, max, count) = (
                rng.usize(..=scale),
                rng.usize(..=scale),
                text.chars().count(),
            );
            assert_eq!(
                Chars(min..=max).test(&text),
                (min..=max).contains(&count),
                "{min}..={max} {text:?}"
            );
            assert_eq!(Chars(min..).test(&text), min <= count, "{min}.. {text:?}");
        }
    }
}

#[test]
fn cleaners_agree_with_those_of_std() {
    structure! {
        Cleaned {
            trimmed: String where Trim,
            upper: String where Uppercase,
            lower: String where Lowercase,
        }
    }

    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..3000 {
        let text = random_text(&mut rng, 4);
        let cleaned = Cleaned::new(&text, &text, &text).unwrap();
        assert_eq!(cleaned.trimmed, text.trim());
        assert_eq!(cleaned.upper, text.to_uppercase());
        assert_eq!(cleaned.lower, text.to_lowercase());
    }
}

#[test]
fn a_price_is_any_finite_float_not_below_zero() {
    for size in [0.0, 5e-324, 1.0, f64::MAX, f64::INFINITY, f64::NAN] {
        for price in [size, -size] {
            let is_good = price.is_finite() && price >= 0.0;
            assert_eq!(PositiveFloat::check(&price).is_ok(), is_good, "{price}");
            assert_eq!(Stock::new("A", 1, price).is_ok(), is_good, "{price}");
        }
    }
}

#[test]
fn an_odd_item_is_judged_wherever_it_stands() {
    for length in 0..50 {
        for at in 0..length {
            let with = |odd| {
                (0..length)
                    .map(|index| if index == at { odd } else { 1.0 })
                    .collect()
            };
            assert!(Prices::new(with(-0.0)).is_ok());
            let error = Prices::new(with(-1.0)).unwrap_err();
            assert_eq!(
                error.to_string(),
                format!("Bad Prices\n    closes[{at}]: must be >= 0")
            );
        }
    }
}
