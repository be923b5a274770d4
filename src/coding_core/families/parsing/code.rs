//! A dictionary as the rest of the program sees it: its table, tree, metrics and theorems.

use std::sync::Arc;

use super::dictionary::Dictionary;
use super::terms::{ROOM, WORD_COUNT};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Node, Number, Progress, Result, Signs, Symbol, precise_sum};
use crate::coding_core::explain::{
    Block, Check, Finding, Is, LabelledTree, Metrics, Picture, Record, Room, Steps, Table, Term,
};
use crate::coding_core::families::code::{Code, Coder, Codewords, Summary};
use crate::coding_core::families::input_table::InputTable;
use crate::coding_core::families::inputs::Inputs;
use crate::coding_core::families::message_steps::Sending;
use crate::coding_core::families::options::OptionSpec;
use crate::coding_core::families::theorems::{
    ABOVE_ENTROPY, LEAF_ENTROPY, MEAN_DEPTH, NODE_SUM, check_word_entropy, mean_depth_proof,
    word_entropy_proof,
};
use crate::coding_core::source::sampling::example;

/// Sums over a tree of up to this many nodes are checked in fractions.
const SMALL_TREE: usize = 128;

/// What a method says of the dictionary that it built.
pub(crate) trait ParsingMethod: Send + Sync + 'static {
    fn dictionary(&self) -> &Arc<Dictionary>;

    /// All but the last, which numbers the words.
    fn steps(&self, steps: &mut Steps, progress: &Progress) -> Result<()>;

    fn conventions(&self) -> Vec<String>;

    fn findings(&self) -> Vec<Finding>;

    fn details(&self) -> Record;

    /// Those beyond the theorems of every dictionary that has a rate.
    fn theorems(&self) -> Vec<Check> {
        Vec::new()
    }

    /// The option that sets the length of the codewords, if there is one.
    fn bits_option(&self) -> Option<&'static OptionSpec> {
        None
    }
}

pub(crate) struct ParseCode<M>(pub M);

impl<M: ParsingMethod> Code for ParseCode<M> {
    fn table(&self) -> Box<dyn Table + '_> {
        let dictionary = &**self.0.dictionary();
        Box::new(InputTable::of_codewords(
            &dictionary.source,
            "word",
            dictionary,
        ))
    }

    fn summary(&self) -> &dyn Summary {
        self
    }

    fn picture(&self, row: Option<usize>, room: Room) -> Picture {
        self.0.dictionary().labelled().picture(row, room)
    }

    fn steps(self: Arc<Self>, _: &[Symbol], steps: &mut Steps, progress: &Progress) -> Result<()> {
        let dictionary = self.0.dictionary();
        self.0.steps(steps, progress)?;
        steps.add(dictionary, conclusion(dictionary), |dictionary, room| {
            dictionary.pictures(None, room)
        });
        Ok(())
    }

    fn message_steps(
        self: Arc<Self>,
        message: &[Symbol],
        steps: &mut Steps,
        progress: &Progress,
    ) -> Result<()> {
        let source = &self.0.dictionary().source;
        let (message, whose) = example(source, message);
        let written = (&source.alphabet, Signs::plain(2));
        if let Some(sending) =
            Sending::begin(self.clone(), written, (&message, whose), steps, progress)?
        {
            sending.add_words("the longest word that matches, ", steps);
            sending.add_total(steps);
            sending.add_decoding(steps);
        }
        Ok(())
    }

    fn tree(&self, _: usize) -> Option<LabelledTree<'_>> {
        Some(self.0.dictionary().labelled())
    }

    fn codewords(&self) -> Option<&dyn Codewords> {
        Some(&**self.0.dictionary())
    }

    fn coder(&self) -> Option<&dyn Coder> {
        Some(&**self.0.dictionary())
    }

    fn prepare(&self) {
        self.0.dictionary().tree.prepare();
        self.0.dictionary().node_information();
    }
}

impl<M: ParsingMethod> Summary for ParseCode<M> {
    fn metrics(&self) -> Metrics {
        let dictionary = self.0.dictionary();
        let bits = Number::int(dictionary.bits);
        Metrics {
            rate: dictionary.rate(),
            kraft_sum: Some(share_of_room(dictionary)),
            variance: Some(Number::int(0)),
            mean_input_length: dictionary.mean_length.clone(),
            longest: Some(bits.clone()),
            mean_codeword_length: Some(bits),
            ..Metrics::default()
        }
    }

    fn conventions(&self) -> Vec<String> {
        self.0.conventions()
    }

    fn checks(&self, metrics: &Metrics) -> Vec<Check> {
        let dictionary = self.0.dictionary();
        let (Some(mean_length), Some(entropy)) = (&dictionary.mean_length, &metrics.entropy) else {
            let words = Number::int(dictionary.row_count());
            return vec![ROOM.test(&words, Is::AtMost, &Number::int(1 << dictionary.bits))];
        };
        let information = dictionary.node_information();
        let of_words = dictionary.word_nodes().map(|node| information[node]);
        let mut checks = self.0.theorems();
        checks.push(check_word_count(dictionary));
        checks.push(check_word_entropy(of_words, mean_length, entropy));
        checks.push(check_node_sum(dictionary));
        checks.extend(
            metrics
                .rate
                .iter()
                .map(|rate| ABOVE_ENTROPY.test(entropy, Is::AtMost, rate)),
        );
        checks
    }

    fn proof(&self, theorem: &Term, room: Room) -> Vec<Block> {
        let dictionary = self.0.dictionary();
        let Some(mean) = &dictionary.mean_length else {
            return Vec::new();
        };
        if *theorem == MEAN_DEPTH {
            let mut blocks = mean_depth_proof(
                &dictionary.tree,
                |node| dictionary.node_probability(node),
                mean,
            );
            blocks.push(dictionary.labelled().picture(None, room).into());
            blocks
        } else if *theorem == LEAF_ENTROPY {
            let information = (0..dictionary.row_count()).map(|row| dictionary.information(row));
            word_entropy_proof(information, mean, &dictionary.weights().entropy())
        } else {
            Vec::new()
        }
    }

    fn findings(&self) -> Vec<Finding> {
        self.0.findings()
    }

    fn details(&self) -> Record {
        self.0.details()
    }

    fn main_setting(&self) -> Option<String> {
        self.0
            .bits_option()
            .map(|_| format!("b={}", self.0.dictionary().bits))
    }

    fn value_in_effect(&self, option: &OptionSpec) -> Option<usize> {
        (self.0.bits_option() == Some(option)).then_some(self.0.dictionary().bits)
    }
}

/// The share of all possible codewords that is used.
fn share_of_room(dictionary: &Dictionary) -> Number {
    Number::share(dictionary.row_count(), 1 << dictionary.bits)
}

fn check_word_count(dictionary: &Dictionary) -> Check {
    let words = dictionary.row_count();
    let gained = dictionary.letters - 1;
    let inner = dictionary.tree.inner_nodes().count();
    WORD_COUNT
        .test(
            &Number::int(words),
            Is::Equal,
            &Number::int(1 + gained * inner),
        )
        .told_as(format!("M = 1 + {gained}·{inner} = {words}").into())
}

fn check_node_sum(dictionary: &Dictionary) -> Check {
    let tree = &dictionary.tree;
    let mean_depth = weighted_sum(dictionary, dictionary.word_nodes(), |node| tree.depth(node));
    let inner_sum = weighted_sum(dictionary, tree.inner_nodes(), |_| 1);
    NODE_SUM.test(&mean_depth, Is::Equal, &inner_sum)
}

/// Σ p(node) · factor(node).
fn weighted_sum(
    dictionary: &Dictionary,
    nodes: impl Iterator<Item = Node>,
    factor: impl Fn(Node) -> usize,
) -> Number {
    if dictionary.tree.len() <= SMALL_TREE {
        let term = |node| {
            dictionary
                .node_probability(node)
                .times(&Number::int(factor(node)))
        };
        return Number::sum(nodes.map(term));
    }
    let information = dictionary.node_information();
    let terms = nodes.map(|node| (-information[node]).exp2() * factor(node) as f64);
    Number::rounded(precise_sum(terms))
}

fn conclusion(dictionary: &Dictionary) -> String {
    let words = counted(dictionary.row_count(), "word");
    let numbering = format!("Number the {words} in {}.", counted(dictionary.bits, "bit"));
    match dictionary.spare_word() {
        Some(spare) => format!(
            "{numbering} The spare word, {}, announces a message's unfinished tail.",
            spare.digit_label()
        ),
        None => numbering,
    }
}
