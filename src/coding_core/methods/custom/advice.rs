//! A typed code's verdict in words.

use super::mends;
use super::optimality::{interleaved_pairs, optimal_lengths, optimum};
use super::terms::{BEST_LENGTHS, CLASS, COMPLETE, MEND, OPTIMAL, SIBLINGS};
use crate::coding_core::base::text::{listed, visible};
use crate::coding_core::base::{Number, Progress};
use crate::coding_core::explain::{Finding, Sentence, sentence};
use crate::coding_core::families::Verdict;
use crate::coding_core::families::symbol::Codebook;
use crate::coding_core::methods::huffman::Merges;

/// Up to this many symbols, every optimal set of lengths is listed.
const SMALL_SOURCE: usize = 16;
/// The most symbols of a parse that are named.
const NAMED_IN_PARSE: usize = 24;

pub(crate) fn findings(book: &Codebook) -> Vec<Finding> {
    let Some(verdict) = &book.verdict else {
        return Vec::new();
    };
    let mut findings =
        vec![Finding::fact("class", &CLASS, class(book, verdict)).judged(verdict.is_decodable())];
    if let Some(mend) = mends::towards_prefix(book) {
        findings.push(Finding::fact("mend", &MEND, mend));
    }
    findings.push(completeness(verdict));
    if let Some(is_optimal) = verdict.optimal
        && let Ok(best) = optimum(book, &Progress::default())
    {
        findings.push(optimality(book, verdict, &best));
        if !is_optimal && verdict.is_decodable() {
            findings.push(Finding::fact(
                "mend",
                &MEND,
                mends::towards_optimal(book, &best),
            ));
        }
        if let Some(is_huffman) = verdict.huffman {
            findings.push(
                Finding::fact("Huffman", &SIBLINGS, why_huffman(book, verdict)).judged(is_huffman),
            );
        }
        if book.row_count() <= SMALL_SOURCE {
            findings.extend(
                optimal_lengths(book.weights(), &best)
                    .into_iter()
                    .map(best_lengths),
            );
        }
    }
    findings
}

/// It goes on from "the code is".
pub(crate) fn class(book: &Codebook, verdict: &Verdict) -> String {
    let Some(witness) = &verdict.witness else {
        let words = if verdict.is_prefix() {
            "a prefix code"
        } else {
            "uniquely decodable, but not prefix"
        };
        return words.to_owned();
    };
    let spell =
        |parse: &Vec<String>| listed(parse.iter().map(|name| visible(name)), " ", NAMED_IN_PARSE);
    let [first, second] = witness.parses.each_ref().map(spell);
    let digits = book.signs().label(&witness.word);
    format!(
        "{}: {digits} is both [{first}] and [{second}]",
        verdict.class.name()
    )
}

fn completeness(verdict: &Verdict) -> Finding {
    if verdict.complete {
        return Finding::fact("complete", &COMPLETE, "yes: no branch is unused").judged(true);
    }
    let text = if verdict.is_prefix() {
        "no: a branch is unused"
    } else {
        "no: it is not a prefix code"
    };
    // Above radix 2, the best code may have to leave a branch unused.
    if verdict.optimal == Some(true) {
        Finding::fact("complete", &COMPLETE, text)
    } else {
        Finding::fact("complete", &COMPLETE, text).judged(false)
    }
}

fn optimality(book: &Codebook, verdict: &Verdict, best: &Merges) -> Finding {
    let least = book.weights().share(&best.cost(book.weights()));
    let is_optimal = verdict.optimal == Some(true);
    let text = if is_optimal {
        sentence!("yes: no code beats {least}", least)
    } else if verdict.is_decodable() {
        sentence!(
            "no: L = {mean}, and the best has {least}",
            mean = book.mean_length(),
            least
        )
    } else {
        sentence!("no: it cannot be decoded; the best has {least}", least)
    };
    Finding::fact("optimal", &OPTIMAL, text).judged(is_optimal)
}

fn why_huffman(book: &Codebook, verdict: &Verdict) -> String {
    if !verdict.complete {
        return "no: Huffman codes are complete".to_owned();
    }
    let Some(parents) = interleaved_pairs(book) else {
        return "yes, under some tie-break".to_owned();
    };
    let [first, second] = parents.map(|parent| {
        let names: Vec<String> = book
            .tree
            .children(parent)
            .map(|child| book.group_name(child))
            .collect();
        names.join("+")
    });
    format!("no: it merges neighbours by weight, so never both {first} and {second}")
}

fn best_lengths((lengths, variance): (Vec<usize>, Number)) -> Finding {
    let lengths = Sentence::join(lengths, " ");
    Finding::fact(
        "best lengths",
        &BEST_LENGTHS,
        sentence!("{lengths}, variance {variance}", lengths, variance),
    )
}
