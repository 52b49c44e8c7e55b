//! No sequence of constructions and changes leaves a structure that breaks its rules.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use fastrand::Rng;
use stricture::prelude::*;

structure! {
    #[invariant(low: |q| q.low <= q.high)]
    #[invariant(|q| q.lots != 3 || resume_unwind(Box::new(())))]
    Quote {
        symbol: String where Trim + Uppercase + Chars(1..=3),
        low: PositiveFloat,
        high: PositiveFloat,
        fee: Option<PositiveInteger> where AtMost(5),
        lots: u8 where AtLeast(1),
    }
}

/// The rules again, by hand: what the fields become, if they are good.
fn model(mut q: QuoteFields) -> Option<QuoteFields> {
    q.symbol = q.symbol.trim().to_uppercase();
    let good = (1..=3).contains(&q.symbol.chars().count())
        && 0.0 <= q.low
        && q.low <= q.high
        && q.high.is_finite()
        && q.fee.is_none_or(|fee| (0..=5).contains(&fee))
        && ![0, 3].contains(&q.lots);
    good.then_some(q)
}

fn any_fields(random: &mut Rng) -> QuoteFields {
    let mut price = || {
        random
            .choice([0.0, 1.0, 1.5, 2.0, 2.5, 9.0, -1.0, f64::NAN, f64::INFINITY])
            .unwrap()
    };
    QuoteFields {
        low: price(),
        high: price(),
        symbol: random
            .choice(["a", " bc ", "ßa", "DEF", "ßß", " "])
            .unwrap()
            .into(),
        fee: random.bool().then(|| random.i64(-1..=6)),
        lots: random.u8(..12),
    }
}

#[test]
fn a_structure_always_agrees_with_a_hand_written_model() {
    let mut random = Rng::with_seed(2024);
    let mut quote = Quote::new("A", 1.0, 2.0, None, 1).unwrap();
    let mut accepted = [0; 9];
    for _ in 0..20_000 {
        let (before, new) = (quote.clone().into_fields(), any_fields(&mut random));
        let (old, n) = (before.clone(), new.clone());
        let step = random.usize(..accepted.len());
        let wanted = model(match step {
            0 => QuoteFields {
                symbol: n.symbol,
                ..old
            },
            1 => QuoteFields { low: n.low, ..old },
            2 => QuoteFields {
                high: n.high,
                ..old
            },
            3 => QuoteFields { fee: n.fee, ..old },
            4 => QuoteFields {
                lots: n.lots,
                ..old
            },
            5 => QuoteFields {
                low: n.low,
                high: n.high,
                ..old
            },
            _ => n,
        });
        let outcome = catch_unwind(AssertUnwindSafe(|| match step {
            0 => quote.set_symbol(new.symbol),
            1 => quote.set_low(new.low),
            2 => quote.set_high(new.high),
            3 => quote.set_fee(new.fee),
            4 => quote.set_lots(new.lots),
            5 => quote.update(|q| (q.low, q.high) = (new.low, new.high)),
            6 => Quote::new(new.symbol, new.low, new.high, new.fee, new.lots)
                .map(|made| quote = made),
            7 => new.validate().map(|made| quote = made),
            _ => {
                let fee = new.fee.map_or(String::new(), |fee| fee.to_string());
                let row = [
                    new.symbol,
                    new.low.to_string(),
                    new.high.to_string(),
                    fee,
                    new.lots.to_string(),
                ];
                Quote::from_row(row).map(|made| quote = made)
            }
        }));
        assert_eq!(
            matches!(outcome, Ok(Ok(()))),
            wanted.is_some(),
            "step {step} from {before:?}"
        );
        accepted[step] += usize::from(wanted.is_some());
        assert_eq!(*quote, wanted.unwrap_or(before));
    }
    assert!(
        accepted.iter().all(|count| (100..2100).contains(count)),
        "{accepted:?}"
    );
}
