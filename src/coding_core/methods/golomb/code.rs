//! Golomb's run-length code as the rest of the program sees it.

use std::sync::Arc;

use super::integers::Order;
use super::run_code::{Golomb, ORDER, RUN};
use super::steps;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Number, Progress, Result, Symbol};
use crate::coding_core::explain::{
    Block, Check, Finding, Is, LabelledTree, Metrics, Picture, Record, Room, Steps, Table, Term,
    Theorem, sentence,
};
use crate::coding_core::families::theorems::{
    ABOVE_ENTROPY, KRAFT, LEAF_ENTROPY, check_word_entropy, word_entropy_proof,
};
use crate::coding_core::families::{
    Code, Coder, Codewords, InputTable, Inputs, OptionSpec, Summary,
};

pub(crate) static BEST_ORDER: Term = Term::new(
    "best order",
    &["Golomb parameter", "Gallager–van Voorhis", "Rice parameter"],
    "Golomb's code spends one more bit on every m further symbols of a run. That is right when a \
     run has about an even chance of going on for m more.",
)
.stating(
    "the least m with p^m·(1 + p) ≤ 1",
    "Here p is the probability of the symbol that makes the runs. Many courses take m = ⌈−1/log₂ \
     p⌉, which is sometimes one too large.",
);

static FITS_TREE: Theorem = Theorem::new(
    "Kraft",
    "Kraft: the words fit in the tree",
    &["Kraft sum", "1"],
    &KRAFT,
);

impl Code for Golomb {
    fn table(&self) -> Box<dyn Table + '_> {
        Box::new(InputTable::of_codewords(&self.source, "run", self))
    }

    fn summary(&self) -> &dyn Summary {
        self
    }

    fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        self.labelled().picture(row, room)
    }

    fn steps(self: Arc<Self>, _: &[Symbol], steps: &mut Steps, _: &Progress) -> Result<()> {
        steps::add(&self, steps);
        Ok(())
    }

    fn message_steps(
        self: Arc<Self>,
        message: &[Symbol],
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()> {
        steps::add_message(&self, message, steps, progress)
    }

    fn tree(&self, _: usize) -> Option<LabelledTree<'_>> {
        Some(self.labelled())
    }

    fn codewords(&self) -> Option<&dyn Codewords> {
        Some(self)
    }

    fn coder(&self) -> Option<&dyn Coder> {
        Some(self)
    }

    fn prepare(&self) {
        self.tree.prepare();
    }
}

impl Summary for Golomb {
    fn metrics(&self) -> Metrics {
        let longest = Order(self.order as u64).width() as usize + 1;
        let lengths = (0..self.row_count()).filter_map(|row| self.length(row));
        let spent = lengths.map(|length| 1 << (longest - length)).sum();
        Metrics {
            kraft_sum: Some(Number::share(spent, 1 << longest)),
            ..self.runs.metrics(self.order)
        }
    }

    fn conventions(&self) -> Vec<String> {
        let mut words = vec![
            format!("order {}", self.order),
            format!("runs of {}", self.source.alphabet.label(RUN)),
        ];
        words.extend((self.unary.digit() == 0).then(|| "unary zeros".to_owned()));
        words
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        let Metrics {
            entropy: Some(entropy),
            rate: Some(rate),
            kraft_sum: Some(sum),
            mean_input_length: Some(mean),
            ..
        } = metrics
        else {
            return Vec::new();
        };
        let information = (0..self.row_count()).map(|row| self.information(row));
        vec![
            FITS_TREE
                .test(sum, Is::AtMost, &Number::int(1))
                .told_as(sentence!("Kraft sum = {sum}", sum)),
            ABOVE_ENTROPY.test(entropy, Is::AtMost, rate),
            check_word_entropy(information, mean, entropy),
        ]
    }

    fn findings(&self) -> Vec<Finding> {
        let named = |order: Option<usize>| order.map_or("beyond 10^18".to_owned(), grouped);
        let best = self.runs.best_order();
        let text = format!(
            "{}; the classroom rule ⌈−1/log2 p⌉ gives {}",
            named(best),
            named(self.runs.classroom_order())
        );
        vec![Finding::fact("best order", &BEST_ORDER, text).judged(best == Some(self.order))]
    }

    fn proof(&self, theorem: &Term, _: Room) -> Vec<Block> {
        let information = (0..self.row_count()).map(|row| self.information(row));
        match self.runs.metrics(self.order).mean_input_length {
            Some(mean) if *theorem == LEAF_ENTROPY => {
                word_entropy_proof(information, &mean, &self.runs.weights.entropy())
            }
            _ if *theorem == BEST_ORDER => vec![steps::order_table(self).into()],
            _ => Vec::new(),
        }
    }

    fn details(&self) -> Record {
        vec![
            ("order", self.order.into()),
            ("best_order", self.runs.best_order().into()),
            ("classroom_order", self.runs.classroom_order().into()),
        ]
    }

    fn main_setting(&self) -> Option<String> {
        Some(format!("m={}", self.order))
    }

    fn value_in_effect(&self, option: &OptionSpec) -> Option<usize> {
        (*option == ORDER.spec).then_some(self.order)
    }
}
