//! The whole answer: the problem, the construction, the figures and their bound, and the message.

use std::sync::Arc;

use super::figures::WORKED_IN_SOLUTION;
use super::model::Analysis;
use super::stationary_steps;
use crate::coding_core::base::text::{counted, printable};
use crate::coding_core::base::{Error, Number, Progress, Result, Symbol};
use crate::coding_core::explain::{Part, Picture, Room, Sentence, Steps, sentence};
use crate::coding_core::families::{Code, Reads};
use crate::coding_core::source::Source;

impl Analysis {
    /// The working, a line for each step. Each is made as it is reached; the wording may change
    /// between releases.
    ///
    /// ```
    /// use prefixlab::coding_core::{Analysis, Options, Source};
    ///
    /// let source = Source::from_counts([('a', 5), ('b', 2), ('c', 1)])?;
    /// let steps: Vec<String> = Analysis::new(&source, &Options::default())?.steps()?.collect();
    /// assert!(steps.iter().any(|step| step.starts_with("Merge b and c")));
    /// assert!(steps.iter().any(|step| step.contains("(1·5 + 2·2 + 2·1)/8 = 11/8")));
    /// # Ok::<(), prefixlab::coding_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// The working would pass a limit.
    pub fn steps(&self) -> Result<impl ExactSizeIterator<Item = String> + use<>, Error> {
        let steps = self.working(&Progress::default())?;
        let notation = self.source.notation;
        Ok((0..steps.len()).map(move |step| steps.step(step).spell(notation)))
    }

    pub(crate) fn working(&self, progress: &Progress) -> Result<Steps> {
        let mut steps = Steps::default();
        steps.begin(Part::Problem);
        if self.spec().is_users_own() {
            let given = Arc::new((self.source.clone(), self.code.clone()));
            let reads = self.spec().reads;
            steps.add(&given, self.problem(), move |(source, code), room| {
                given_pictures(source, code.as_ref(), reads, room)
            });
        } else {
            steps.add(
                &Arc::new(self.source.clone()),
                self.problem(),
                source_pictures,
            );
        }
        if let Some(chain) = self.source.chain() {
            steps.begin(Part::LongRun);
            stationary_steps::add(&self.source, chain, &mut steps);
        }
        steps.begin(Part::Construction);
        self.code
            .clone()
            .steps(&self.message, &mut steps, progress)?;
        steps.begin(Part::Figures);
        for metric in WORKED_IN_SOLUTION {
            progress.check()?;
            for step in (metric.working)(self) {
                steps.tell(step);
            }
        }
        if let Some(bound) = self.checks().iter().find(|check| check.theorem.is_bound) {
            let verdict = if bound.holds() { "holds" } else { "fails" };
            steps.tell(sentence!(
                "Last, check the bound ({name}): {numbers}. It {verdict}.",
                name = bound.theorem.term.name,
                numbers = bound.numbers,
                verdict
            ));
        }
        self.code
            .clone()
            .message_steps(&self.message, &mut steps, progress)?;
        Ok(steps)
    }

    fn problem(&self) -> String {
        let symbols = counted(self.source.len(), "symbol");
        let given = match self.source.chain() {
            Some(_) => format!(
                "A Markov source has {symbols}, and the odds of each depend on the one \
                 before."
            ),
            None if self.source.is_weighted() => {
                format!("A memoryless source has these {symbols}.")
            }
            None => format!("There are {symbols}, with no probabilities."),
        };
        let spec = self.spec();
        let problem = format!("{given} {} ({}).", spec.task, self.conventions());
        if spec.reads != Reads::Message || self.message.is_empty() {
            return problem;
        }
        let message = self.source.alphabet.text_label(&self.message);
        let origin = if self.is_drawn {
            ", drawn from the source,"
        } else {
            ""
        };
        format!("{problem} The message{origin} is {message}.")
    }
}

/// The source with what the user typed for it.
fn given_pictures(source: &Source, code: &dyn Code, reads: Reads, room: Room) -> Vec<Picture> {
    let mut pictures = source_pictures(source, room);
    let (title, typed) = match (reads, code.codewords()) {
        (Reads::Words, Some(words)) => {
            let word = |row| vec![source.alphabet.word_label(&words.input(row)).into()];
            pictures.push(room.table(&["word"], words.row_count(), 0..0, word));
            return pictures;
        }
        (Reads::Lengths, _) => ("length", &source.lengths),
        _ => ("codeword", &source.codewords),
    };
    let cells = |row: usize| {
        let mut cells = vec![source.alphabet.label(row as Symbol).into()];
        cells.extend(
            source
                .is_weighted()
                .then(|| source.weights(None).probability(row).into()),
        );
        let given = typed.get(row).and_then(Option::as_deref);
        cells.push(printable(given.unwrap_or_default()).into());
        cells
    };
    let mut header = vec!["symbol"];
    header.extend(source.is_weighted().then_some("p"));
    header.push(title);
    vec![room.table(&header, source.len(), 0..0, cells)]
}

fn source_pictures(source: &Source, room: Room) -> Vec<Picture> {
    if source.chain().is_some() {
        return stationary_steps::chain_pictures(source, None, room);
    }
    if !source.is_weighted() {
        return Vec::new();
    }
    let weights = source.weights(None);
    let cells = |row: usize| {
        let mut cells: Vec<Sentence> = vec![source.alphabet.label(row as Symbol).into()];
        cells.extend(
            weights
                .are_counts
                .then(|| Number::whole(&weights.each[row]).into()),
        );
        cells.push(weights.probability(row).into());
        cells
    };
    let header: &[&str] = if weights.are_counts {
        &["symbol", "count", "p"]
    } else {
        &["symbol", "p"]
    };
    vec![room.table(header, source.len(), 0..0, cells)]
}
