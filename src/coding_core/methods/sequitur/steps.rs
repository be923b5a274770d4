//! The grammar as it grows, a step for each symbol.

use std::sync::Arc;

use super::builder::{Builder, Mend, Pair};
use super::grammar::rule_name;
use crate::coding_core::base::{Alphabet, Symbol};
use crate::coding_core::explain::{Picture, Room, Steps};

struct Growth {
    names: Arc<Alphabet>,
    message: Vec<Symbol>,
    /// After each symbol.
    mends: Vec<Vec<Mend>>,
}

pub(super) fn add_growth(names: &Arc<Alphabet>, message: &[Symbol], steps: &mut Steps) {
    steps.tell(
        "Append each symbol to the start rule S, and keep two properties. No pair of neighbours \
         stands twice, unless the two overlap. And every rule is used at least twice.",
    );
    let mut builder = Builder::new();
    let growth = Arc::new(Growth {
        names: names.clone(),
        message: message.to_vec(),
        mends: message.iter().map(|&symbol| builder.push(symbol)).collect(),
    });
    steps.add_chapter(&growth, message.len(), Growth::text, Growth::pictures);
}

impl Growth {
    fn text(&self, position: usize) -> String {
        let mut text = format!("Append {}.", self.names.label(self.message[position]));
        for &mend in &self.mends[position] {
            text = text + " " + &self.mend_text(mend);
        }
        text
    }

    fn mend_text(&self, mend: Mend) -> String {
        let spelt = |pair: Pair| pair.map(|item| item.label(&self.names)).join(" ");
        match mend {
            Mend::Made(rule, pair) => format!(
                "{} stands twice, so it becomes {}.",
                spelt(pair),
                rule_name(rule)
            ),
            Mend::Reused(rule, pair) => {
                format!("{} is {}, which replaces it.", spelt(pair), rule_name(rule))
            }
            Mend::Dissolved(rule) => format!(
                "{} is now used only once, so its body takes its place.",
                rule_name(rule)
            ),
        }
    }

    /// Grammars are not kept, so this one is grown again.
    fn pictures(&self, position: usize, room: Room) -> Vec<Picture> {
        let mut builder = Builder::new();
        for &symbol in &self.message[..=position] {
            builder.push(symbol);
        }
        let (grammar, made_as) = builder.grammar();
        let end = (0, grammar.bodies[0].len());
        vec![grammar.picture(Some(end), |rule| made_as[rule], &self.names, room)]
    }
}
