//! Every topic and level, played on many seeds.

mod answers;
mod ids;
mod moves;

use super::*;

const SEEDS: u64 = 25;

fn ids(seeds: u64) -> impl Iterator<Item = ProblemId> {
    let of_topic = move |topic| {
        let of_level = move |level| (0..seeds).map(move |seed| ProblemId { topic, level, seed });
        Level::ALL.into_iter().flat_map(of_level)
    };
    TOPICS.into_iter().flat_map(of_topic)
}

fn problem(id: &str) -> Problem {
    match Request::read(id).unwrap() {
        Request::Problem(id) => Problem::of(id),
        Request::Topic(_) => panic!("{id} is a topic"),
    }
}

/// The problem that a design's text makes.
fn own_problem(text: &str) -> Problem {
    let design = crate::design::Design::from_toml(text).unwrap();
    let analysis = design.analyze().unwrap();
    Problem::of_design(design, analysis.into()).unwrap()
}

impl Attempt {
    /// Gives the model's move or answer. `None` once the problem is over.
    pub(crate) fn do_right(&mut self) -> Option<Feedback> {
        match self.open_board() {
            Some(board) => self.pick(&board.model_move()),
            None => self.answer(&self.open_question()?.answer()),
        }
    }

    pub(crate) fn next_answer(&self) -> Option<String> {
        self.open_question().map(Question::answer)
    }

    #[track_caller]
    fn finish_with_full_marks(&mut self, name: &str) {
        while let Some(feedback) = self.do_right() {
            assert!(
                matches!(feedback, Feedback::Right(_)),
                "{name}: {feedback:?}"
            );
        }
        assert_eq!(self.score().percent(), 100, "{name}");
    }
}
