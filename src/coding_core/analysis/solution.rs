//! The whole answer: the problem, the construction, the figures and their bound, and the message.

use std::sync::Arc;

use super::figures::WORKED_IN_SOLUTION;
use super::model::Analysis;
use super::stationary_steps;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Error, Number, Progress, Result, Symbol};
use crate::coding_core::explain::{Picture, Room, Sentence, Steps, sentence};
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
        steps.begin("The problem");
        steps.add(
            &Arc::new(self.source.clone()),
            self.problem(),
            source_pictures,
        );
        if let Some(chain) = self.source.chain() {
            steps.begin("The long run");
            stationary_steps::add(&self.source, chain, &mut steps);
        }
        steps.begin("The construction");
        self.code
            .clone()
            .steps(&self.message, &mut steps, progress)?;
        steps.begin("The figures");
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
                "A Markov source has {symbols}, each as likely as the row of the one before it \
                 says."
            ),
            None if self.source.is_weighted() => {
                format!("A memoryless source has these {symbols}.")
            }
            None => format!("There are {symbols}, with no probabilities."),
        };
        let spec = self.spec();
        format!("{given} {} ({}).", spec.task, self.conventions())
    }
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
