//! The codes of whole numbers, against their definitions.

use proptest::prelude::*;

use super::helpers::{assert_round_trip, assert_theorems, built, rate, seeded, using, words};
use super::message_oracles::gamma;
use crate::coding_core::families::{Choice, IntegerCode};
use crate::coding_core::{Method, Options, Unary, UniversalFamily};

fn code(options: &Options) -> Box<dyn IntegerCode> {
    options.method.spec().integers.unwrap()(&options.settings()).unwrap()
}

fn slow_word(family: UniversalFamily, number: usize) -> String {
    let binary = format!("{number:b}");
    match family {
        UniversalFamily::Gamma => gamma(number),
        UniversalFamily::Delta => gamma(binary.len()) + &binary[1..],
        UniversalFamily::Unary => "1".repeat(number - 1) + "0",
        UniversalFamily::Omega if number == 1 => "0".to_owned(),
        UniversalFamily::Omega => {
            let before = slow_word(family, binary.len() - 1);
            format!("{}{binary}0", &before[..before.len() - 1])
        }
        // Read backwards, the words are the binary numbers without 11, in order.
        UniversalFamily::Fibonacci => {
            let pattern = (1usize..)
                .filter(|bits| bits & bits >> 1 == 0)
                .nth(number - 1)
                .unwrap();
            format!("1{pattern:b}").chars().rev().collect()
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_word_is_as_defined(number in 1..300usize) {
        for &family in UniversalFamily::CHOICES {
            let word = code(&using(Method::Universal).with_family(family)).word(number as u64).unwrap();
            prop_assert_eq!(word.digits(), slow_word(family, number));
        }
    }

    #[test]
    fn any_numbers_are_read_back(numbers in prop::collection::vec(prop_oneof![1..9u64, 1..=u64::MAX, Just(u64::MAX)], 0..9)) {
        for &family in &UniversalFamily::CHOICES[..4] {
            for &unary in Unary::CHOICES {
                let code = code(&using(Method::Universal).with_family(family).with_unary(unary));
                let words = code.encode(&numbers).unwrap();
                let digits: Vec<u8> = words.iter().flat_map(|word| word.items()).map(|digit| digit as u8).collect();
                prop_assert_eq!(&code.decode(&digits).unwrap(), &numbers);
            }
        }
    }
}

#[test]
fn symbols_get_words_by_rank_and_an_impossible_one_gets_none() {
    let analysis = built(&[1, 0, 9, 4, 4], &using(Method::Universal));
    assert_eq!(words(&analysis), ["00100", "1", "010", "011"]);
    assert_theorems(&analysis);
}

#[test]
fn golomb_with_zeros_turns_only_its_unary_part() {
    let ones = using(Method::Golomb).with_order(3);
    let zeros = built(&[4, 1], &ones.clone().with_unary(Unary::Zeros));
    assert_eq!(words(&zeros), ["10", "110", "111", "0"]);
    assert_eq!(rate(&zeros), rate(&built(&[4, 1], &ones)));
    assert_round_trip(&zeros, "aaaaabab");
    assert_theorems(&zeros);
}
