//! Steps, Message, Compare and Charts.

use super::*;
use crate::coding_core::analysis::charts::Topic;
use crate::coding_core::base::text::grouped;
use crate::design::preset_names;
use crate::tui::model::TerminalRequest;

#[test]
fn every_preset_shows_in_every_view_and_steps_to_the_end() {
    for name in preset_names() {
        let mut explorer = Explorer::on(name);
        let steps = explorer
            .model()
            .analysis()
            .unwrap()
            .working(&Default::default())
            .unwrap()
            .len();
        explorer.shows("Metrics").keys("Tab v ↓ ↑ v 2");
        for step in 1..steps {
            // A long working is drawn at only some of its steps.
            if step < 40 || step % 97 == 0 {
                explorer.shows(&format!("Step {} of", grouped(step)));
            }
            explorer.typing("l");
        }
        explorer.shows(&format!("Step {0} of {0}", grouped(steps)));
        let screen = explorer.keys("3 → Space").screen();
        assert!(
            screen.contains("Cost")
                || screen.contains("Draws")
                || screen.contains("several parses"),
            "{screen}"
        );
        explorer.keys("4").shows("● this design").keys("↓ → 5");
        for _ in Topic::all() {
            explorer.shows("┬──").keys("→ Tab");
        }
    }
}

#[test]
fn a_metric_explains_itself_from_its_line_and_from_the_palette() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("Shift-Tab ↓ Enter")
        .shows("(1·5 + 3·2 + 3·2 + 3·1 + 3·1)/11");
    explorer
        .keys("Esc : surprisal Enter")
        .shows("info(a) = log₂(11/5)");
}

#[test]
fn the_decoder_reads_one_bit_at_a_time() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("3")
        .shows("8-bit ASCII 88 bits")
        .keys("D 0011 Enter g");
    explorer
        .shows("Read 0: no symbol yet")
        .keys("→")
        .shows("Read 00: no symbol yet");
    explorer.keys("→").shows("Read 001: that is r");
}

#[test]
fn a_tag_is_decoded_with_its_working() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("n")
        .typing("A=.5 B=.3 C=.2")
        .keys("Enter m:arithmetic Enter 3 T");
    explorer
        .typing("0.6321 4")
        .keys("Enter")
        .shows("0.6321 gives BACA");
}

#[test]
fn steps_play_only_while_asked_to() {
    let mut explorer = Explorer::on("abracadabra");
    assert_eq!(explorer.keys("2").app.timer(), None);
    assert!(
        explorer
            .keys("Space")
            .shows("Step 2 of 39, playing")
            .app
            .timer()
            .is_some()
    );
    assert_eq!(explorer.keys("←").shows("Step 1 of 39").app.timer(), None);
    assert_eq!(explorer.keys("Space").paste("7").app.timer(), None);
    explorer
        .keys("2 G")
        .shows("Step 39 of 39")
        .keys("1 d 2")
        .shows("Step 14 of 14");
}

#[test]
fn a_flip_shows_the_damage_and_esc_mends_it() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("3")
        .shows("1 000 001 1 010 1 011 1 000 001 1")
        .shows("this code 23 bits")
        .shows("fixed code 33 bits");
    explorer
        .keys("→ → → → Space")
        .shows("1 000 1 011 010")
        .shows("lost 2 of 11 symbols")
        .shows("again from bit 9");
    explorer
        .keys("Esc")
        .shows("Message · 11 symbols in 23 bits");
    assert!(!explorer.model().history.is_unsaved());
}

#[test]
fn typed_digits_decode_with_their_fault_marked() {
    Explorer::on("abracadabra")
        .keys("3 D 100001")
        .shows("a b cut off")
        .keys("2")
        .shows("outside radix 2");
    Explorer::on("uniform-three")
        .keys("3 D 0011")
        .shows("no word");
}

#[test]
fn a_message_is_typed_pasted_or_drawn() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("3 Enter cab")
        .shows("010 1 000")
        .keys("x")
        .shows("\"x\", at position 4")
        .keys("Esc")
        .paste("dad")
        .shows("011 1 011");
    let drawn = explorer
        .keys("R 40,7 Enter")
        .shows("40 symbols")
        .model()
        .design()
        .message
        .clone();
    assert_ne!(explorer.keys("r").model().design().message, drawn);
    assert_eq!(
        explorer.keys("R 40,7 Enter").model().design().message,
        drawn
    );
}

#[test]
fn coins_are_flipped_singly_or_by_the_thousand() {
    Explorer::on("coin-thirds")
        .keys("3")
        .shows("no draw yet")
        .keys("Space X")
        .shows("1,001 flips")
        .shows("exact mean 2")
        .keys("r")
        .shows("0 flips, seed 2");
}

#[test]
fn compare_names_the_methods_left_out_and_gives_reasons_where_they_fit() {
    Explorer::on("huffman-beats-fano")
        .sized(80, 24)
        .keys("4")
        .shows("Left out: lengths, custom, golomb");
    Explorer::on("huffman-beats-fano")
        .sized(120, 36)
        .keys("4")
        .shows("No golomb: needs exactly 2 symbols");
}

#[test]
fn compare_sets_two_codes_side_by_side_and_adopts_one() {
    let mut explorer = Explorer::on("huffman-beats-fano");
    explorer.keys("4").shows("huffman against fano");
    for _ in crate::coding_core::Method::ALL {
        if !explorer.screen().contains("▸  fano") {
            explorer.keys("↓");
        }
    }
    explorer
        .shows("fano against huffman")
        .shows("probability 1/3")
        .shows("less by 2/39")
        .keys("Enter 1")
        .shows("Shannon–Fano");
}

#[test]
fn a_token_is_lit_in_the_message_the_bits_and_the_picture() {
    Explorer::on("lz77-overlap")
        .keys("Tab Tab ↓")
        .shows("d[abrar]rarrad")
        .shows("[110100100]")
        .shows("7 back");
}

#[test]
fn typed_tokens_are_decoded_and_a_bad_one_is_named() {
    let mut explorer = Explorer::on("lzw-not-yet-known");
    explorer
        .keys("3 T")
        .typing("1 0 9")
        .keys("Enter")
        .shows("index 9 is not defined yet");
    explorer
        .keys("Backspace")
        .typing("2")
        .keys("Enter")
        .shows("4 symbols in 5 bits");
}

#[test]
fn the_pickers_search_takes_the_word_keys() {
    let mut explorer = Explorer::on("huffman-five");
    let design = explorer.model().design().clone();
    explorer.keys("m / lzw Alt-b Alt-d Esc Esc");
    assert_eq!(*explorer.model().design(), design);
}

#[test]
fn the_picker_is_searched_and_a_new_text_keeps_a_message_method() {
    let mut explorer = Explorer::on("huffman-five");
    explorer
        .keys("m /")
        .typing("wheeler")
        .keys("Enter")
        .shows("w drawn");
    explorer
        .keys("t d")
        .typing("banana")
        .keys("Enter")
        .shows("nanaba");
}

#[test]
fn on_a_markov_source_the_rate_of_lzw_passes_below_the_memoryless_entropy() {
    use crate::coding_core::analysis::charts::Topic;

    let analysis = crate::design::Design::preset("markov-context")
        .unwrap()
        .analyze()
        .unwrap();
    let chart = Topic::Messages
        .chart(&analysis, &Default::default(), &|_| ())
        .unwrap();
    let [Some(rate), Some(entropy), Some(blind)] = chart.points.last().unwrap().values[..] else {
        panic!("a series is missing");
    };
    assert!(entropy < rate && rate < blind);
}

#[test]
fn export_offers_first_what_the_view_shows() {
    let mut explorer = Explorer::on("reduction-five");
    explorer
        .keys("2 → → e")
        .shows("▸ this step svg")
        .shows("steps beamer")
        .shows("<svg");
    explorer
        .keys("Esc 5 e")
        .shows("▸ chart svg")
        .keys("↓ ↓")
        .shows("block,rate,entropy");
    explorer
        .keys("Esc 4 e")
        .shows("▸ compare markdown")
        .shows("compare csv");
}

#[test]
fn the_chart_finds_the_first_block_within_one_percent() {
    let mut explorer = Explorer::on("block-ninety");
    explorer
        .keys("5")
        .shows("first within 1 % of the entropy: n = 6")
        .shows("n = 2 rate ≈0.6450")
        .keys("→ →")
        .shows("n = 4 rate ≈0.4925")
        .shows("≈5.02 % above the entropy");
    assert_eq!(explorer.keys("Enter").model().design().options.block, 4);
}

#[test]
fn copy_takes_what_the_view_shows() {
    let copied = |keys| {
        Explorer::on("abracadabra")
            .keys(keys)
            .model_mut()
            .requests
            .pop()
    };
    assert_eq!(
        copied("3 y"),
        Some(TerminalRequest::Copy("10000011010101110000011".to_owned()))
    );
    assert!(
        matches!(copied("e ↓ ↓ y"), Some(TerminalRequest::Copy(text)) if text.contains("digraph"))
    );
    assert!(
        matches!(copied("2 y"), Some(TerminalRequest::Copy(text)) if text.contains("Merge c and d"))
    );
}

#[test]
fn a_large_or_deep_code_shows_a_window_in_every_view() {
    for (weights, keys) in [("9,1", "m → 12 Enter"), ("999,1", "m:tunstall 12 Enter")] {
        let mut explorer = Explorer::on("certain");
        explorer
            .keys(&format!("n {weights} Enter {keys}"))
            .shows("4,096 rows")
            .shows("nodes");
        explorer
            .keys("Tab G ↑ PgUp g v G ↑ Tab G 2 ] ]")
            .shows("mean information")
            .keys("3")
            .shows("Cost")
            .keys("4")
            .shows("● this design");
    }
}
