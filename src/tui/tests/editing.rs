//! Editing a design, and the one selection.

use super::*;
use crate::coding_core::methods::Method;

const ABRACADABRA: &str = "a=5 b=2 r=2 c=1 d=1";

#[test]
fn the_code_follows_each_key_and_a_half_typed_value_keeps_the_last_result() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("Enter 1")
        .shows("2.2857")
        .keys("/")
        .shows("2.2857")
        .shows("\"1/\" of \"a\" is unfinished");
    explorer
        .keys("Enter")
        .shows("a 1/ ")
        .keys("2 Enter")
        .shows("abracadabra*");
    assert_eq!(explorer.source(), "a=1/2 b=2 r=2 c=1 d=1");
    explorer.keys("Enter 77 Esc");
    assert_eq!(explorer.source(), "a=1/2 b=2 r=2 c=1 d=1");
    assert!(!explorer.keys("u").model().history.is_unsaved());
}

#[test]
fn every_edit_is_one_undo_and_one_redo() {
    let edits = [
        "+",
        "-",
        "a",
        "d",
        "J",
        "↓ K",
        "C",
        "← Enter xy Enter",
        "m + + → + Enter",
        "m:custom Enter c",
        "w ab Enter",
        "3 r",
        "4 ↓ Enter",
        "5 → Enter",
        "n 1,2 Enter",
        "t hello Enter",
        "p morse Enter",
    ];
    for keys in edits {
        let mut explorer = Explorer::on("abracadabra");
        let before = explorer.model().design().clone();
        let after = explorer.keys(keys).model().design().clone();
        assert_ne!(before, after, "{keys}");
        assert_eq!(*explorer.keys("u").model().design(), before, "{keys}");
        assert_eq!(*explorer.keys("Ctrl-R").model().design(), after, "{keys}");
    }
}

#[test]
fn a_homework_problem_is_one_line_and_a_radix() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("n")
        .typing(".25 .25 .2 .1 .1 .1")
        .keys("Enter m 3 Enter")
        .shows("Huffman, ternary")
        .shows("≈1.5527 trits")
        .shows("1.7 trits/symbol")
        .shows("dummy");
}

#[test]
fn bad_input_is_named_and_the_typing_stays() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("← Enter b Enter")
        .shows("the symbol \"b\" is in rows 1 and 2")
        .keys("Esc → Enter -1 Enter")
        .shows("is negative");
    explorer
        .keys("Esc m → 12 Enter")
        .shows("the longest block that fits is 8")
        .keys("Esc n")
        .typing("a=1 b=x")
        .keys("Enter")
        .shows("a=1 b=x")
        .shows("\"x\" of \"b\"");
    assert_eq!(explorer.keys("Esc").source(), ABRACADABRA);
}

#[test]
fn a_design_with_no_code_keeps_the_last_one_marked_stale() {
    Explorer::on("golomb-five")
        .keys("a")
        .shows("golomb needs exactly 2 symbols")
        .shows("stale")
        .shows("Golomb, order 5");
}

#[test]
fn custom_starts_from_the_code_on_screen_and_judges_each_key() {
    let mut explorer = Explorer::on("abracadabra");
    explorer.keys("m:custom Enter c").shows("✓ optimal");
    assert_eq!(explorer.codewords(), "1 000 001 010 011");
    explorer
        .keys("Shift-Tab G Tab Enter 0")
        .shows("✗ class")
        .keys("2")
        .shows("outside radix 2")
        .keys("Backspace Backspace 11 Enter")
        .shows("✗ optimal");
    explorer.keys("m:huffman Enter m:custom Enter");
    assert_eq!(explorer.codewords(), "11 000 001 010 011");
}

#[test]
fn the_picker_says_why_a_method_does_not_fit_and_offers_to_convert() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("m:golomb Enter")
        .shows("golomb needs exactly 2 symbols, and the source has 5")
        .keys("Esc")
        .shows("Huffman, binary");
    let mut explorer = Explorer::on("markov-context");
    explorer
        .keys("m:knuth-yao")
        .shows("Enter converts it")
        .keys("Enter")
        .shows("Knuth–Yao");
    assert_eq!(explorer.source(), "a=1/7 b=4/7 c=2/7");
}

#[test]
fn no_method_is_a_dead_end() {
    for preset in [
        "abracadabra",
        "block-ninety",
        "ternary-six",
        "tunstall-tail",
        "dictionary-overlap",
        "morse-paused",
    ] {
        for &method in Method::ALL {
            let mut explorer = Explorer::on(preset);
            let before = explorer.model().analysis().unwrap();
            explorer.pick(method.name()).keys("Enter");
            if explorer.screen().contains("Empty cells") {
                explorer.keys("c");
            }
            // Golomb's code takes two symbols, and the picker stays open to say so.
            let is_refused = method == Method::Golomb && before.source.len() != 2;
            let expected = if is_refused {
                before.options.method
            } else {
                method
            };
            let shown = explorer
                .model()
                .current()
                .map(|shown| shown.analysis.options.method);
            assert_eq!(shown, Some(expected), "{preset}\n{}", explorer.screen());
            assert_eq!(explorer.app.session.popup.is_some(), is_refused);
        }
    }
}

#[test]
fn a_selection_made_in_one_pane_shows_in_all() {
    let is_on_r =
        |explorer: &mut Explorer| _ = explorer.shows("▸ r 2 2/11").shows("▸ r 2/11").shows("▸r");
    is_on_r(Explorer::on("abracadabra").keys("↓ ↓"));
    is_on_r(Explorer::on("abracadabra").keys("Tab ← ← ←"));
    is_on_r(Explorer::on("abracadabra").keys("Tab Tab ↓ ↓"));
    is_on_r(Explorer::on("abracadabra").keys("/ r Enter"));
    is_on_r(Explorer::on("abracadabra").click("001"));
    let mut explorer = Explorer::on("abracadabra");
    let place = explorer.place_of("codeword");
    let wheel = MouseEventKind::ScrollDown;
    is_on_r(explorer.send(mouse(wheel, place)).send(mouse(wheel, place)));
}

#[test]
fn the_tree_asks_its_questions_follows_the_context_and_folds() {
    Explorer::on("abracadabra")
        .keys("↓ Tab ↑ ↑")
        .shows("After 0: is it b, r (0) or c, d (1)?");
    Explorer::on("markov-context")
        .shows("Tree after a")
        .keys("↓ ↓")
        .shows("Tree after c");
    let mut explorer = Explorer::on("abracadabra").sized(120, 36);
    explorer
        .keys("Tab v")
        .shows("0 b (2) 000")
        .keys("g ↓ Space")
        .shows("+ 0 (6) holds b, r, c, d");
    assert!(!explorer.screen().contains("b  (2)  000"));
    explorer.keys("→ → → →").shows("▸ 0 b (2) 000");
}

#[test]
fn the_table_sorts_and_numbers_switch() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("Tab Tab →")
        .shows("by symbol")
        .keys("G")
        .shows("▸ r 2/11")
        .keys("Space g")
        .shows("▸ r 2/11");
    explorer
        .click("codeword")
        .shows("by codeword")
        .keys("G")
        .shows("▸ a 5/11")
        .keys("f")
        .shows("▸ a 0.4545");
    Explorer::on("digits-by-three").keys("/ 427").shows("▸ 427");
}

#[test]
fn a_paste_is_one_edit_and_fires_no_command() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .paste("Letter\tCount\rq\t1,204\rd\t30\ru\t7.5\rTotal\t1,241.5\r")
        .shows("Pasted 3 symbols");
    assert_eq!(
        (explorer.source().as_str(), explorer.model().requests.len()),
        ("q=1204 d=30 u=7.5", 0)
    );
    assert_eq!(explorer.keys("u").source(), ABRACADABRA);
    assert_eq!(explorer.paste("0.5\n").source(), "a=0.5 b=2 r=2 c=1 d=1");
    assert_eq!(explorer.paste("x=1 y=2").source(), "x=1 y=2");
    explorer
        .paste("a\t1,234\nb\t2,000\n")
        .shows("Which is meant?")
        .keys("Enter");
    assert!(explorer.source().starts_with("a=1"));
}

#[test]
fn a_list_that_reads_two_ways_is_asked_about_with_previews() {
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("n")
        .typing("a=0 b=10 c=11")
        .shows("Enter asks which");
    explorer
        .keys("Enter")
        .shows("weight 0 10 11")
        .shows("codeword 0 10 11");
    assert_eq!(explorer.source(), ABRACADABRA);
    assert_eq!(explorer.keys("2").source(), "a= b= c=");
    assert_eq!(explorer.codewords(), "0 10 11");
}

#[test]
fn a_swap_makes_the_code_ones_own_and_says_what_it_cost() {
    let mut explorer = Explorer::on("abracadabra");
    explorer.keys("x").shows("x swaps with 1 a").keys("↓ ↓ ↓ x");
    explorer.shows("(5/11 − 1/11) = 8/11");
    assert_eq!(explorer.codewords(), "010 000 001 1 011");
    assert_eq!(explorer.keys("u").codewords(), "1 000 001 010 011");
}

#[test]
fn morse_is_shown_and_typed_in_its_own_signs() {
    let mut explorer = Explorer::on("morse");
    explorer
        .shows("E (127)")
        .shows("ambiguous: .. is both")
        .keys("→ Enter");
    explorer.typing("··–").keys("Enter");
    assert!(explorer.codewords().starts_with("001 1000"));
}

#[test]
fn altgr_types_and_a_quick_key_after_esc_counts() {
    let with = |letter, modifiers| Event::Key(KeyEvent::new(KeyCode::Char(letter), modifiers));
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("← Enter")
        .send(with('@', KeyModifiers::CONTROL | KeyModifiers::ALT))
        .keys("Enter");
    assert!(explorer.source().starts_with("@=5"));
    explorer
        .keys("?")
        .send(with('2', KeyModifiers::ALT))
        .shows("Step 1 of");
}

#[test]
fn the_palette_runs_a_command_by_name() {
    let mut explorer = Explorer::on("certain");
    explorer.keys(": title Enter Ctrl-U Homework Enter");
    assert_eq!(&*explorer.model().design().title, "Homework");
    explorer
        .keys(": radix Enter")
        .shows("Number of code digits");
}

#[test]
fn backslashes_survive_an_edit_and_a_paste() {
    let mut explorer = Explorer::on("certain");
    explorer
        .model_mut()
        .change("", |design| design.notes = "$\\rho\\tau$".into());
    explorer
        .keys(":")
        .typing("edit the notes")
        .keys("Enter")
        .paste(" \\nu")
        .keys("Enter");
    assert_eq!(&*explorer.model().design().notes, "$\\rho\\tau$ \\nu");
}

#[test]
fn alt_moves_and_deletes_by_words_wherever_text_is_typed() {
    for opening in ["t", "← Enter", "/", ":", "p", "o"] {
        let mut explorer = Explorer::on("abracadabra");
        explorer
            .keys(opening)
            .keys("x Space y Space z Alt-b Alt-b Alt-d")
            .shows("x z")
            .keys("Alt-f Space w Alt-Backspace v Alt-← u Alt-→ t")
            .shows("x z uvt")
            .keys("Alt-q")
            .shows("x z uvt");
        assert_eq!(explorer.keys("Esc").source(), ABRACADABRA, "{opening}");
    }
}

#[test]
fn tab_goes_through_a_matrix_without_stopping_on_names() {
    let cells = |keys| {
        let mut explorer = Explorer::on("markov-context");
        let design = explorer.keys(keys).model().design();
        let mut cells = Vec::new();
        for row in &design.rows {
            cells.extend(design.columns().iter().filter_map(|&at| row.cell(at)));
        }
        cells.join(" ")
    };
    assert_eq!(
        cells("Enter 1 Tab 2 Tab 3 Tab 4 Tab 5 Tab 6 Tab 7 Tab 8 Tab 9 Tab"),
        "a 1 2 3 b 4 5 6 c 7 8 9"
    );
    assert_eq!(
        cells("↓ → Enter 5 Shift-Tab 4 Shift-Tab 3 Enter"),
        "a 0.4 0.2 3 b 4 5 0 c 0.1 0.1 0.8"
    );
}

#[test]
fn tab_stops_on_names_only_if_it_started_on_one() {
    let source = |keys| Explorer::on("abracadabra").keys(keys).source();
    assert_eq!(source("Enter 9 Tab 8 Tab 7 Enter"), "a=9 b=8 r=7 c=1 d=1");
    assert_eq!(
        source("↓ Enter 8 Shift-Tab 9 Shift-Tab"),
        "a=9 b=8 r=2 c=1 d=1"
    );
    assert_eq!(
        source("← Enter x Tab 9 Tab y Tab 8 Enter"),
        "x=9 y=8 r=2 c=1 d=1"
    );
}

#[test]
fn tab_down_the_codewords_leaves_the_weights_alone() {
    let mut explorer = Explorer::on("abracadabra");
    explorer.keys("m:custom Enter c");
    explorer.model_mut().select_cell(0, 2);
    explorer.keys("Enter 11 Tab 10 Enter");
    assert_eq!(explorer.source(), ABRACADABRA);
    assert_eq!(explorer.codewords(), "11 10 001 010 011");
}

#[test]
fn altgr_types_with_shift_too() {
    let held = KeyModifiers::CONTROL | KeyModifiers::ALT | KeyModifiers::SHIFT;
    let mut explorer = Explorer::on("abracadabra");
    explorer
        .keys("← Enter")
        .send(Event::Key(KeyEvent::new(KeyCode::Char('Ł'), held)))
        .keys("Enter");
    assert!(explorer.source().starts_with("Ł=5"));
}
