//! The Practice view.

use super::*;
use crate::practice::{Attempt, Level, Problem, ProblemId, Request, TOPICS, Turn};
use crate::tui::PracticeStart;

fn practising(id: ProblemId) -> Explorer {
    let mut explorer = Explorer::on("abracadabra");
    explorer.app.start_practice(PracticeStart::Problem(id));
    explorer
}

fn on_problem(id: &str) -> Explorer {
    let Ok(Request::Problem(id)) = Request::read(id) else {
        panic!("{id} is no id");
    };
    practising(id)
}

#[test]
fn the_first_move_is_the_third_key() {
    Explorer::on("abracadabra")
        .keys("6 Enter Enter")
        .shows("Practice · huffman-1-")
        .shows("●[a ");
}

#[test]
fn a_merge_is_two_picks_by_keys_or_by_mouse() {
    // The counts are 14, 42, 3, 4 and 37.
    let mut explorer = on_problem("huffman-1-1-v1");
    explorer
        .keys("Enter → Enter")
        .shows("✗ b, with 42, is not among the two lightest.")
        .click("[c 3]")
        .click("[d 4]")
        .shows("✓ Right. 4 + 3 = 7 is the new entry dc.")
        .shows("½ 0.5 of 1")
        .click("(7)")
        .keys("← ← Space");
    insta::assert_snapshot!("practice", explorer.screen());
}

/// Whether `text` shows other than inside a longer word.
fn stands_alone(text: &str, screen: &str) -> bool {
    screen.match_indices(text).any(|(at, _)| {
        !screen[..at].ends_with(char::is_alphanumeric)
            && !screen[at + text.len()..].starts_with(char::is_alphanumeric)
    })
}

#[test]
fn every_topic_is_played_to_its_end_with_no_answer_shown_early() {
    for (topic, level) in TOPICS
        .iter()
        .flat_map(|&own| Level::ALL.map(|level| (own, level)))
    {
        let id = ProblemId {
            topic,
            level,
            seed: 5,
        };
        let mut explorer = practising(id);
        let mut twin = Attempt::new(Problem::of(id));
        let mut known = twin.statement().to_owned();
        while !matches!(twin.turn(), Turn::Over) {
            match (twin.turn(), twin.next_answer()) {
                (Turn::Type(_), Some(answer)) => {
                    let screen = explorer.keys("?").screen();
                    // A short answer turns up by chance, and a long one may be an earlier one.
                    let is_telling = answer.len() > 5 && !known.contains(&answer);
                    known += &answer;
                    assert!(
                        !is_telling || !stands_alone(&answer, &screen),
                        "{answer} in\n{screen}"
                    );
                    explorer.typing(&answer).keys("Enter").shows("✓ Right.");
                }
                _ => _ = explorer.keys("!").shows("→ Shown."),
            }
            twin.do_right();
        }
        explorer.shows("Your score:").shows("Model solution");
    }
}

#[test]
fn the_design_on_screen_is_a_problem_and_no_key_changes_it() {
    let mut explorer = Explorer::on("abracadabra");
    let design = explorer.model().design().clone();
    explorer.keys("6 G + d u m p").paste("1 2 3").keys("Enter");
    explorer
        .shows("Practice · this design")
        .shows("[a 5] [b 2] [r 2] [c 1] [d 1]");
    assert!(!explorer.screen().contains("2.09"));
    explorer
        .keys("+ a d ! ! !")
        .paste("1 2 3")
        .keys("! ! ! ! ! ! ! !");
    explorer.shows("0 of 11").keys("x").shows("[1 Design]");
    assert_eq!(*explorer.model().design(), design);
    Explorer::on("morse")
        .keys("6 G Enter")
        .shows("too many to work by hand");
}

#[test]
fn a_problem_waits_while_the_list_or_another_view_shows() {
    on_problem("fano-1-1-v1")
        .keys("! 1 6")
        .shows("0 of 1")
        .keys("Esc")
        .shows("Enter goes on with your problem")
        .keys("Enter")
        .shows("0 of 1");
}

#[test]
fn a_finished_problem_is_tallied_and_can_be_explored() {
    let state = tempfile::tempdir().unwrap();
    let folders = Folders {
        presets: None,
        state: Some(state.path().to_owned()),
    };
    let open = || {
        Explorer::with(
            Explorer::on("certain").model().design().clone().into(),
            folders.clone(),
        )
    };
    std::fs::write(state.path().join("practice.json"), "[oops").unwrap();
    let mut explorer = open();
    explorer.keys("6").shows("the tally is damaged");
    explorer.keys("g Enter ! ! ! ! ! ! !").shows("0 of 7");
    explorer
        .keys("x")
        .shows("Problem entropy-1-")
        .shows("[1 Design]");
    explorer.keys("6 n").shows("Practice · entropy-1-");
    open().keys("6").shows("0% needs work");
}

#[test]
fn a_custom_code_can_start_from_empty_cells() {
    let mut explorer = Explorer::on("entropy-three");
    explorer
        .keys("n 3 Space 2 Space 1 Enter Tab 2 m:custom Enter")
        .shows("Empty cells");
    explorer.keys("Enter").shows("Type a codeword for every");
    assert!(explorer.model().analysis().is_none());
    explorer.keys("Enter 0 ↓ 01 ↓ 10 Enter").shows("ambiguous");
    assert_eq!(explorer.codewords(), "0 01 10");
}
