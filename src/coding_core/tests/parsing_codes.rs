//! Tunstall's code, a user's dictionary, and Golomb's code.

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

use super::helpers::*;
use super::oracles;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::{Number, Signs, Word};
use crate::coding_core::explain::Value;
use crate::coding_core::methods::Method;
use crate::coding_core::methods::golomb::ORDER;

fn says(analysis: &Analysis, name: &str) -> bool {
    matches!(detail(analysis, &[name]), Value::Flag(true))
}

fn mean_input_length(analysis: &Analysis) -> &Number {
    analysis.metrics().mean_input_length.as_ref().unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn tunstall_is_the_textbook_dictionary(
        weights in vec(1..10u64, 2..=4),
        bits in 3..7usize,
        spare: bool,
        picks in picks(),
    ) {
        let analysis = built(&weights, &using(Method::Tunstall).with_bits(bits).with_spare(spare));
        let words = oracles::tunstall(&weights, (1 << bits) - usize::from(spare));
        let inputs: Vec<String> = analysis.rows().map(|row| row.input.concat()).collect();
        prop_assert_eq!(&inputs, &words);
        assert_theorems(&analysis);
        assert_round_trip(&analysis, &message(&weights, &picks));
        let typed = built(&weights, &using(Method::Dictionary).with_words(words));
        assert_exactly(mean_input_length(&typed), mean_input_length(&analysis));
    }

    #[test]
    fn a_dictionary_is_judged_as_a_search_would(
        words in btree_set("[ab]{1,3}", 1..6),
        picks in picks(),
    ) {
        let words = Vec::from_iter(words);
        let analysis = built(&[1, 2], &using(Method::Dictionary).with_words(words.clone()));
        let mut texts = (0..8).map(|bits| message(&[1, 1], &[bits, bits / 2, bits / 4]));
        let is_valid = texts.all(|text| words.iter().any(|word| text.starts_with(word)));
        let is_prefix_free = words.windows(2).all(|pair| !pair[1].starts_with(&pair[0]));
        prop_assert_eq!(says(&analysis, "valid"), is_valid);
        prop_assert_eq!(says(&analysis, "prefix_free"), is_prefix_free);
        if is_valid {
            assert_round_trip(&analysis, &message(&[1, 1], &picks));
        }
    }

    #[test]
    fn golombs_default_order_has_the_least_rate(
        run in 1..60u64,
        end in 1..6u64,
        picks in picks(),
    ) {
        let best = built(&[run, end], &using(Method::Golomb));
        assert_theorems(&best);
        let own = best.code.summary().value_in_effect(&ORDER.spec).unwrap();
        let text: String = picks.iter().map(|pick| if pick % 5 == 0 { 'b' } else { 'a' }).collect();
        for order in [1, 2, 3, 5, 8, 13, 21, 34, own + 1, own.max(2) - 1] {
            let other = built(&[run, end], &using(Method::Golomb).with_order(order));
            prop_assert!(rate(&best) <= rate(&other));
            assert_round_trip(&other, &text);
        }
    }

    #[test]
    fn whole_numbers_round_trip(numbers in vec(0..300u64, 0..10), order in 1..40usize) {
        let settings = using(Method::Golomb).with_order(order).settings();
        let order = Method::Golomb.spec().integers.unwrap()(&settings).unwrap();
        let digits: String = order.encode(&numbers).unwrap().iter().map(Word::digits).collect();
        prop_assert_eq!(order.decode(&Signs::plain(2).read(&digits).unwrap()).unwrap(), numbers);
    }
}
