//! The boards against the textbook's rules, written out slowly.

use super::*;
use crate::coding_core::base::Number;
use crate::practice::boards::Board;
use crate::practice::dice::Dice;

/// Every set of picks that is a whole move.
fn all_moves(board: &dyn Board) -> Vec<Vec<usize>> {
    let count = board.choices().len();
    let mut moves = Vec::new();
    let mut begun = vec![Vec::new()];
    while let Some(start) = begun.pop() {
        for pick in start.last().map_or(0, |last| last + 1)..count {
            let picks = [&start[..], &[pick]].concat();
            if board.is_move(&picks) {
                moves.push(picks);
            } else {
                begun.push(picks);
            }
        }
    }
    moves
}

/// Of the choices that are nodes, as the picture gives them.
fn drawn_weights(board: &dyn Board) -> Vec<Number> {
    let nodes = board.picture(&[]).nodes;
    let weight = |choice| {
        nodes
            .iter()
            .find(|node| node.node == Some(choice))?
            .weight
            .clone()
    };
    (0..).map_while(weight).collect()
}

fn is_right_merge(board: &dyn Board, radix: usize, picks: &[usize]) -> bool {
    let weights = drawn_weights(board);
    let needs_dummy = !(weights.len() - 1).is_multiple_of(radix - 1);
    if needs_dummy || picks.contains(&weights.len()) {
        return needs_dummy && picks.contains(&weights.len());
    }
    let mut others = (0..weights.len()).filter(|other| !picks.contains(other));
    others.all(|other| picks.iter().all(|&pick| weights[pick] <= weights[other]))
}

fn is_right_cut(board: &dyn Board, problem: &Problem, pick: usize) -> bool {
    let source = &problem.analysis.source;
    let total = |names: &str| -> i64 {
        let symbols = source.alphabet.read(names).unwrap().into_iter();
        let weight = |symbol| i64::try_from(&source.weights(None).each[symbol as usize]).unwrap();
        symbols.map(weight).sum()
    };
    let gap = |choice: &String| {
        let (upper, lower) = choice.split_once('|').unwrap();
        (total(upper) - total(lower)).abs()
    };
    let gaps: Vec<i64> = board.choices().iter().map(gap).collect();
    gaps.iter().all(|&other| gaps[pick] <= other)
}

fn is_right_leaf(board: &dyn Board, problem: &Problem, pick: usize) -> bool {
    let leaves = drawn_weights(board);
    let analysis = &problem.analysis;
    let has_room = leaves.len() + analysis.source.len() - 1 <= 1 << analysis.options.bits.unwrap();
    match leaves.get(pick) {
        Some(own) => has_room && leaves.iter().all(|other| other <= own),
        None => !has_room,
    }
}

fn is_right(attempt: &Attempt, picks: &[usize]) -> bool {
    let board = attempt.open_board().unwrap();
    let problem = &attempt.problem;
    match problem.id.unwrap().topic.name {
        "fano" => is_right_cut(board, problem, picks[0]),
        "tunstall" => is_right_leaf(board, problem, picks[0]),
        _ => is_right_merge(board, problem.analysis.options.radix as usize, picks),
    }
}

#[test]
fn every_tie_break_scores_full_marks_and_every_other_move_is_refused() {
    let mut own_codes = 0;
    for id in ids(SEEDS) {
        let mut dice = Dice::new(id.seed, "tie-breaks");
        let mut attempt = Attempt::new(Problem::of(id));
        let model_rate = attempt.problem.analysis.metrics().rate.clone();
        while let Some(board) = attempt.open_board() {
            let mut right = all_moves(board);
            for picks in &right {
                let fault = board.fault(picks);
                assert_eq!(fault.is_none(), is_right(&attempt, picks), "{id} {picks:?}");
            }
            right.retain(|picks| board.fault(picks).is_none());
            // Two blocks with the same symbols cannot but weigh the same.
            let is_free_of_ties = id.level == Level::One && id.topic.name != "blocks";
            assert!(!is_free_of_ties || right.len() == 1, "{id} has a tie");
            let feedback = attempt.pick(&right[dice.below(right.len())]);
            assert!(matches!(feedback, Some(Feedback::Right(_))), "{id}");
        }
        own_codes += usize::from(attempt.has_own_code);
        while let Some(question) = attempt.open_question() {
            if question.name == "rate" {
                assert_eq!(
                    question.right,
                    Reply::Number(model_rate.clone().unwrap()),
                    "{id}"
                );
            }
            assert!(
                matches!(attempt.do_right(), Some(Feedback::Right(_))),
                "{id}"
            );
        }
        attempt.finish_with_full_marks(&id.to_string());
    }
    assert!(
        own_codes > 50,
        "only {own_codes} plays left the model's tree"
    );
}

#[test]
fn the_model_moves_at_level_one_give_the_code_of_the_key() {
    for id in ids(SEEDS).filter(|id| id.level == Level::One) {
        let mut attempt = Attempt::new(Problem::of(id));
        attempt.finish_with_full_marks(&id.to_string());
        assert!(!attempt.has_own_code, "{id}");
    }
}

fn weighted(weights: &[u32], code: &str) -> Attempt {
    let row = |(name, weight)| format!("{{ symbol = \"{name}\", weight = {weight} }}");
    let rows: Vec<String> = ('a'..).zip(weights).map(row).collect();
    let text = format!("format = 1\nsource = [{}]\n[code]\n{code}", rows.join(", "));
    Attempt::new(own_problem(&text))
}

#[track_caller]
fn assert_wrong(attempt: &mut Attempt, picks: &[usize], expected: &str) {
    match attempt.pick(picks) {
        Some(Feedback::Wrong(told)) => assert!(told.contains(expected), "{told}"),
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_wrong_move_is_told_why() {
    let mut binary = weighted(&[3, 1, 2, 2], "");
    assert_wrong(
        &mut binary,
        &[0, 1],
        "a, with 3, is not among the two lightest",
    );
    assert_wrong(&mut binary, &[2, 3], "passed over an entry that is lighter");
    let mut ternary = weighted(&[4, 3, 2, 1], "radix = 3");
    assert_wrong(&mut ternary, &[1, 2, 3], "A dummy is needed first");
    ternary.pick(&[4]);
    assert_wrong(&mut ternary, &[5], "No dummy is needed");
    let mut fano = weighted(&[4, 3, 2, 1], "method = \"fano\"");
    assert_wrong(&mut fano, &[1], "That sets 7 against 3");
    let mut tunstall = weighted(&[3, 1], "method = \"tunstall\"\nbits = 2");
    assert_wrong(&mut tunstall, &[1], "b, with 1/4, is not the most probable");
    assert_wrong(&mut tunstall, &[2], "room for more than these 2 words");
    tunstall.pick(&[0]);
    tunstall.pick(&[0]);
    assert_wrong(&mut tunstall, &[0], "5 words, which 2 bits cannot number");
}

#[test]
fn later_questions_follow_the_students_tree() {
    let codewords = |second_merge: [usize; 2]| {
        let mut attempt = weighted(&[2, 2, 1, 1], "");
        attempt.pick(&[2, 3]);
        attempt.pick(&second_merge);
        let mut word = |_| {
            let answer = attempt.next_answer().unwrap();
            attempt.do_right();
            answer
        };
        [0; 4].map(&mut word).join(" ")
    };
    assert_eq!(codewords([0, 1]), "00 01 10 11");
    assert_eq!(codewords([1, 2]), "1 01 000 001");
}

#[test]
fn a_slip_costs_half_a_point_a_shown_step_one_and_neither_any_later() {
    let mut attempt = weighted(&[4, 3, 2, 1], "");
    attempt.pick(&[0, 1]);
    attempt.pick(&[0, 2]);
    attempt.hint();
    attempt.do_right();
    assert!(matches!(attempt.show(), Some(Feedback::Shown(_))));
    assert!(matches!(
        attempt.answer("12x"),
        Some(Feedback::Unreadable(_))
    ));
    while attempt.do_right().is_some() {}
    assert_eq!(
        attempt.points[..3],
        [Point::Half, Point::Lost, Point::Whole]
    );
    assert_eq!(attempt.score().to_string(), "7.5 of 9");
}
