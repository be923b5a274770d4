//! What a flipped digit does to a message.

use std::sync::Arc;

use crate::coding_core::analysis::exchange::Exchange;
use crate::coding_core::base::Progress;
use crate::design::Design;

/// Over every digit of the preset's message.
fn most_words_lost(preset: &str) -> usize {
    let analysis = Arc::new(Design::preset(preset).unwrap().analyze().unwrap());
    let exchange = |digits: Option<&[u8]>| {
        Exchange::of(analysis.clone(), digits, None, &Progress::default()).unwrap()
    };
    let sent = exchange(None).sent.digits;
    let mut most = 0;
    for at in 0..sent.len() {
        let mut flipped = sent.clone();
        flipped[at] ^= 1;
        most = most.max(exchange(Some(&flipped)).damage.unwrap().lost_words);
    }
    most
}

#[test]
fn one_flip_costs_tunstall_one_word_and_can_derail_huffman() {
    assert_eq!(most_words_lost("tunstall-three"), 1);
    assert!(most_words_lost("abracadabra") > 2);
}
