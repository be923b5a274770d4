//! A distribution as integer weights over one total.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem, Gcd};

use crate::coding_core::base::{
    Number, Progress, Result, Symbol, Wide, Word, log2_ratio, precise_sum,
};

/// Invariant: `total` is the sum of `each`, and is not zero.
#[derive(Clone, Debug)]
pub(crate) struct Weights {
    pub each: Vec<UBig>,
    pub total: UBig,
    /// The weights were typed as whole numbers, so trees and steps show them in place of
    /// probabilities.
    pub are_counts: bool,
    /// Of the weights that are not zero.
    pub possible_count: usize,
}

impl Weights {
    /// `None` if all are zero.
    pub(crate) fn new(each: Vec<UBig>, are_counts: bool) -> Option<Self> {
        let total = each.iter().fold(UBig::ZERO, |total, weight| total + weight);
        (!total.is_zero()).then(|| Self {
            are_counts,
            ..Self::with_total(each, total)
        })
    }

    /// `total` is their sum, and not zero.
    pub(crate) fn with_total(each: Vec<UBig>, total: UBig) -> Self {
        Self {
            possible_count: each.iter().filter(|weight| !weight.is_zero()).count(),
            each,
            total,
            are_counts: false,
        }
    }

    pub(crate) fn of_counts(counts: impl IntoIterator<Item = u64>) -> Option<Self> {
        Self::new(counts.into_iter().map(UBig::from).collect(), true)
    }

    /// `count` equal weights; `count` is not zero.
    pub(crate) fn uniform(count: usize) -> Self {
        Self::with_total(vec![UBig::ONE; count], count.into())
    }

    /// The first weight against all the rest; `first` is at most `total`.
    pub(crate) fn pair(first: UBig, total: UBig) -> Self {
        Self::with_total(vec![first.clone(), &total - first], total)
    }

    pub(crate) fn len(&self) -> usize {
        self.each.len()
    }

    pub(crate) fn probability(&self, row: usize) -> Number {
        self.share(&self.each[row])
    }

    pub(crate) fn share(&self, weight: &UBig) -> Number {
        Number::ratio(weight, &self.total)
    }

    /// A weight as its author thinks of it: a count, or else a probability.
    pub(crate) fn shown(&self, weight: &UBig) -> Number {
        if self.are_counts {
            Number::whole(weight)
        } else {
            self.share(weight)
        }
    }

    /// log2(1/p); infinite for weight 0.
    pub(crate) fn information(&self, row: usize) -> f64 {
        -log2_ratio(&self.each[row], &self.total)
    }

    /// The rows whose weight is not zero.
    pub(crate) fn possible(&self) -> impl Iterator<Item = u32> + '_ {
        (0..)
            .zip(&self.each)
            .filter(|(_, weight)| !weight.is_zero())
            .map(|(row, _)| row)
    }

    pub(crate) fn is_possible(&self, symbol: Symbol) -> bool {
        !self.each[symbol as usize].is_zero()
    }

    /// The product of a word's letters' probabilities.
    pub(crate) fn word_probability(&self, word: &Word) -> Number {
        let mut counts = BTreeMap::<Symbol, usize>::new();
        for &(letter, count) in word.runs() {
            *counts.entry(letter).or_default() += count;
        }
        counts
            .into_iter()
            .map(|(letter, count)| self.probability(letter as usize).pow(count))
            .reduce(|product, power| product.times(&power))
            .unwrap_or_else(|| Number::int(1))
    }

    /// The variance of x, given Σ weight · x and Σ weight · x².
    pub(crate) fn variance(&self, sum: &UBig, sum_of_squares: &UBig) -> Number {
        Number::ratio(
            &(sum_of_squares * &self.total - sum.sqr()),
            &self.total.sqr(),
        )
    }

    /// The first of the heaviest rows.
    pub(crate) fn likeliest(&self) -> usize {
        let mut likeliest = 0;
        for (row, weight) in self.each.iter().enumerate() {
            if *weight > self.each[likeliest] {
                likeliest = row;
            }
        }
        likeliest
    }

    /// The possible rows by falling weight, equals in source order.
    pub(crate) fn sorted(&self) -> Vec<u32> {
        if self.total.bit_len() <= 64 {
            // Keys held beside their rows sort several times faster than keys looked up.
            let key = |row| Reverse(self.short(row));
            let mut keyed: Vec<_> = self.possible().map(|row| (key(row), row)).collect();
            keyed.sort_by_key(|&(key, _)| key);
            return keyed.into_iter().map(|(_, row)| row).collect();
        }
        let mut rows: Vec<u32> = self.possible().collect();
        rows.sort_by_key(|&row| Reverse(&self.each[row as usize]));
        rows
    }

    /// Exact where the total fits in 64 bits.
    fn short(&self, row: u32) -> u64 {
        u64::try_from(&self.each[row as usize]).unwrap_or(u64::MAX)
    }

    /// The weights of `rows`, if the total fits in 64 bits. Most do, and then all work is several
    /// times quicker.
    pub(crate) fn as_u64s(&self, rows: impl Iterator<Item = u32>) -> Option<Vec<u64>> {
        (self.total.bit_len() <= 64).then(|| rows.map(|row| self.short(row)).collect())
    }

    /// The greatest divisor of all the weights.
    pub(crate) fn common_factor(&self) -> UBig {
        let mut factor = self.total.clone();
        for row in self.possible() {
            if factor.is_one() {
                break;
            }
            factor = factor.gcd(&self.each[row as usize]);
        }
        factor
    }

    /// The same distribution in the smallest integers.
    pub(crate) fn reduced(&self) -> Self {
        self.in_lower_terms().unwrap_or_else(|| self.clone())
    }

    /// `reduced`, if that changes anything.
    pub(super) fn in_lower_terms(&self) -> Option<Self> {
        let factor = self.common_factor();
        if factor.is_one() {
            return None;
        }
        let each = self.each.iter().map(|weight| weight / &factor).collect();
        Some(Self::with_total(each, &self.total / factor))
    }

    /// The weights of all tuples of `length` symbols, in dictionary order.
    pub(crate) fn blocks(&self, length: usize, progress: &Progress) -> Result<Self> {
        let single = self.reduced();
        let mut each = vec![UBig::ONE];
        // One symbol makes one block, however long.
        let rounds = if single.len() > 1 { length } else { 0 };
        for round in 0..rounds {
            progress.report(round, length)?;
            let mut longer = Vec::with_capacity(each.len() * single.len());
            for start in each {
                longer.extend(single.each.iter().map(|last| &start * last));
            }
            each = longer;
        }
        Ok(Self::with_total(each, single.total.pow(length)))
    }

    /// Σ p·log_radix(1/p), if every non-zero p is a power of 1/radix.
    pub(crate) fn adic_entropy(&self, radix: u32) -> Option<Number> {
        let radix = UBig::from(radix);
        let mut sum = UBig::ZERO;
        for weight in self.each.iter().filter(|weight| !weight.is_zero()) {
            let (inverse, rest) = (&self.total).div_rem(weight);
            let exponent = inverse.ilog(&radix);
            if !rest.is_zero() || radix.pow(exponent) != inverse {
                return None;
            }
            sum += weight * exponent;
        }
        Some(self.share(&sum))
    }

    /// In bits; exact for a dyadic source.
    pub(crate) fn entropy(&self) -> Number {
        self.adic_entropy(2)
            .unwrap_or_else(|| Number::rounded(self.mean(|_, information| information)))
    }

    /// The mean of `term(row, information)` over the possible rows.
    pub(crate) fn mean(&self, term: impl Fn(usize, f64) -> f64) -> f64 {
        let total = Wide::of(&self.total);
        let short_total = u64::try_from(&self.total).map_or(f64::NAN, |total| total as f64);
        let row_term = |(row, weight): (usize, &UBig)| {
            let p = match u64::try_from(weight) {
                Ok(0) => return 0.0,
                Ok(short) if short_total > 0.0 => short as f64 / short_total,
                _ => Wide::of(weight).over(total).value(),
            };
            // Near 1 and past underflow, the double has lost the digits that the logarithm needs.
            let is_coarse = p > 0.5 || p == 0.0;
            let information = if is_coarse {
                self.information(row)
            } else {
                -p.log2()
            };
            p * term(row, information)
        };
        precise_sum(self.each.iter().enumerate().map(row_term))
    }
}

/// h(p), in bits.
pub(crate) fn binary_entropy(p: f64) -> f64 {
    [p, 1.0 - p]
        .into_iter()
        .filter(|&share| share > 0.0)
        .map(|share| -share * share.log2())
        .sum()
}
