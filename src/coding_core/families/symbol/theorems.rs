//! Tests the theorems of every symbol code.

use std::cmp::Ordering;
use std::sync::Arc;

use super::codebook::Codebook;
use super::terms::{BOTH_BOUNDS, FITS_TREE, GAP, LOWER_BOUND, MAY_BE_DECODABLE, NO_WASTE};
use crate::coding_core::base::{Number, precise_sum};
use crate::coding_core::explain::{Check, Is, bits_per_digit, sentence};
use crate::coding_core::families::theorems::NODE_SUM;

/// A book with its entropy H, in digits per block, and its mean length L.
pub(crate) struct Facts<'a> {
    pub book: &'a Codebook,
    pub entropy: Number,
    pub mean: Number,
}

/// The theorems of one method.
#[derive(Clone, Copy)]
pub(crate) struct OwnTheorems {
    pub bounds: fn(&Facts) -> Vec<Check>,
    /// That no code is better. It is listed last.
    pub optimality: fn(&Facts) -> Option<Check>,
}

impl<'a> Facts<'a> {
    /// `entropy` is in bits per block.
    pub(crate) fn new(book: &'a Codebook, entropy: &Number) -> Option<Self> {
        let entropy = entropy.over(&bits_per_digit(book.radix()))?;
        book.exists().then(|| Self {
            book,
            entropy,
            mean: book.mean_length(),
        })
    }
    /// Shannon's bounds, and the case of equality.
    pub(crate) fn within_one_digit(&self) -> Vec<Check> {
        let mut checks = vec![BOTH_BOUNDS.test_within(&self.entropy, &self.mean, 1)];
        if let Some(entropy) = self.book.weights().adic_entropy(self.book.radix()) {
            checks.push(NO_WASTE.test(&self.mean, Is::Equal, &entropy));
        }
        checks
    }

    /// L − H.
    pub(crate) fn gap(&self) -> Number {
        self.mean.minus(&self.entropy)
    }
}

/// Each theorem is tested in every context, and shown for the first that fails it, or else the
/// first.
pub(crate) fn check_every_context(books: &[Arc<Codebook>], own: OwnTheorems) -> Vec<Check> {
    let mut shown: Vec<Check> = Vec::new();
    for (context, book) in (0..).zip(books) {
        let note = format!(
            " (after {}; each context is tested)",
            book.source().alphabet.label(context)
        );
        for check in check_book(book, Some(book.weights().entropy()), own) {
            let check = check.noting(&note);
            match shown.iter_mut().find(|known| known.name() == check.name()) {
                Some(known) if known.holds() && !check.holds() => *known = check,
                Some(_) => {}
                None => shown.push(check),
            }
        }
    }
    shown
}

/// `entropy` is in bits per block.
pub(crate) fn check_book(book: &Codebook, entropy: Option<Number>, own: OwnTheorems) -> Vec<Check> {
    let kraft_sum = book.kraft_sum();
    let mut checks = vec![check_kraft(book, &kraft_sum)];
    let Some(facts) = entropy.and_then(|entropy| Facts::new(book, &entropy)) else {
        return checks;
    };
    checks.extend((own.bounds)(&facts));
    if book.is_decodable() {
        if checks.iter().all(|check| *check.theorem != BOTH_BOUNDS) {
            checks.push(LOWER_BOUND.test(&facts.entropy, Is::AtMost, &facts.mean));
        }
        checks.push(check_gap(&facts, &kraft_sum));
    }
    if book.is_prefix() {
        let spans = book.tree.inner_nodes().map(|node| book.tree.span(node));
        let inner_sum = book.weights().share(&book.sums().over(spans));
        checks.push(NODE_SUM.test(&facts.mean, Is::Equal, &inner_sum));
    }
    checks.extend((own.optimality)(&facts));
    checks
}

fn check_kraft(book: &Codebook, sum: &Number) -> Check {
    let (spent, whole) = book.kraft_parts();
    let numbers = match spent.cmp(&whole) {
        Ordering::Greater => {
            let excess = Number::ratio(&(spent - &whole), &whole);
            sentence!("Kraft sum = {sum}, over 1 by {excess}", sum, excess)
        }
        Ordering::Equal if book.is_prefix() => "Kraft sum = 1, a complete code".into(),
        Ordering::Equal => "Kraft sum = 1".into(),
        Ordering::Less => {
            let rest = Number::ratio(&(&whole - spent), &whole);
            sentence!("Kraft sum = {sum}, with {rest} unused", sum, rest)
        }
    };
    let theorem = if book.has_inner_words() {
        &MAY_BE_DECODABLE
    } else {
        &FITS_TREE
    };
    theorem
        .test(sum, Is::AtMost, &Number::int(1))
        .told_as(numbers)
}

/// The two terms are found apart, the one from the rows and the other from `kraft_sum`.
fn check_gap(facts: &Facts, kraft_sum: &Number) -> Check {
    let slack = slack(facts.book, kraft_sum);
    let divergence = divergence(facts.book);
    let gap = facts.gap();
    GAP.test(&gap, Is::Equal, &divergence.plus(&slack))
        .told_as(sentence!(
            "L − H = {gap}, and the mismatch is {share}",
            gap = gap.settled(),
            share = if slack.is_zero() {
                "all of it".into()
            } else {
                sentence!("D(p‖q) = {divergence}", divergence)
            },
        ))
}

/// log(1/S) in digits.
pub(crate) fn slack(book: &Codebook, kraft_sum: &Number) -> Number {
    if kraft_sum.compare(&Number::int(1)).is_eq() {
        Number::int(0)
    } else {
        Number::rounded(-kraft_sum.log2() / f64::from(book.radix()).log2())
    }
}

/// D(p‖q) = Σ p log(p/q) in digits, where q is radix^−length scaled to sum to 1.
pub(crate) fn divergence(book: &Codebook) -> Number {
    let per_digit = f64::from(book.radix()).log2();
    // Counted from the shortest word, so that the sum cannot underflow.
    let lengths = book.counts_by_length().map(|(length, _)| length);
    let shortest = lengths.fold(usize::MAX, usize::min);
    let share = |length: usize| (-per_digit * (length - shortest) as f64).exp2();
    let shares = book
        .counts_by_length()
        .map(|(length, count)| count as f64 * share(length));
    let log_total = precise_sum(shares).log2() / per_digit;
    let mean = book.weights().mean(|row, information| {
        let log_inverse_q = (book.known_length(row) - shortest) as f64 + log_total;
        log_inverse_q - information / per_digit
    });
    Number::rounded(mean).settled()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coding_core::families::options::Settings;
    use crate::coding_core::families::symbol::codebook::CodebookRequest;
    use crate::coding_core::source::Source;

    #[test]
    fn the_gap_fails_on_a_wrong_kraft_sum() {
        let source = Source::new(&[("a", "3"), ("b", "2"), ("c", "1")]).unwrap();
        let request = CodebookRequest {
            weights: source.weights(None).clone(),
            source,
            settings: Settings::default(),
            radix: 2,
            signs: crate::coding_core::base::Signs::plain(2),
            block: 1,
        };
        let book = Codebook::fixed_length(request).unwrap();
        let facts = Facts {
            book: &book,
            entropy: book.weights().entropy(),
            mean: book.mean_length(),
        };
        assert!(check_gap(&facts, &Number::share(3, 4)).holds());
        assert!(!check_gap(&facts, &Number::share(1, 2)).holds());
        assert!(!check_gap(&facts, &Number::int(1)).holds());
    }
}
