//! The user's own dictionary, with its two verdicts. It is *valid* if every endless message starts
//! with a word, and *prefix-free* if no word starts another.
//!
//! Such dictionaries are the complete and proper sets of F. Jelinek and K. Schneider, "On Variable-
//! Length-to-Block Coding", IEEE Transactions on Information Theory 18, 1972.
//!
//! ```
//! # use prefixlab::coding_core::{Analysis, Method, Options, Source};
//! let source = Source::from_counts([('a', 1), ('b', 1)])?;
//! let words = ["a", "ba", "bb"].map(String::from).to_vec();
//! let options = Options::default().with_method(Method::Dictionary).with_words(words);
//! let code = Analysis::new(&source, &options)?;
//! assert_eq!(code.encode("abba")?, "001000");
//! # Ok::<(), prefixlab::coding_core::Error>(())
//! ```

use std::iter;
use std::sync::Arc;

use hashbrown::HashSet;

use super::tunstall;
use crate::coding_core::base::limits::{ROWS, rows_limit};
use crate::coding_core::base::text::{counted, quoted};
use crate::coding_core::base::{
    Error, ErrorKind, Node, Number, Progress, ROOT, Result, Symbol, Tree, TreeBuilder, Word,
    WordList, bits_for,
};
use crate::coding_core::explain::{Finding, Record, Steps, Term, sentence};
use crate::coding_core::families::parsing::{Dictionary, ParseCode, ParsingMethod, WORDS};
use crate::coding_core::families::{
    Code, CodeRequest, Family, FirstChart, Inputs, Reads, Settings, Spec,
};
use crate::coding_core::source::Source;

pub(crate) static SPEC: Spec = Spec {
    name: "dictionary",
    title: "Dictionary",
    summary: "Your own list of strings, numbered and judged",
    task: "Judge the dictionary that is given",
    options: &[&WORDS.spec],
    reads: Reads::Words,
    covers_impossible_symbols: true,
    validate: |source, settings| typed_words(source, settings).map(drop),
    terms: &[&VALID, &PREFIX_FREE],
    first_chart: FirstChart::Sweep(&tunstall::OVER_BITS),
    ..Spec::new(Family::Parsing, build)
};

static VALID: Term = Term::new(
    "valid dictionary",
    &["valid", "complete dictionary"],
    "A dictionary is valid if every long enough message starts with one of its words. Otherwise \
     the encoder can get stuck.",
);

static PREFIX_FREE: Term = Term::new(
    "prefix-free dictionary",
    &["prefix-free", "proper dictionary"],
    "A dictionary is prefix-free if no word starts another. Then a message can be cut in only one \
     way, and each word is known as soon as it ends.",
);

struct Judged {
    dictionary: Arc<Dictionary>,
    /// A shortest start of a message that no word covers.
    gap: Option<Word>,
    /// A word that starts another.
    overlap: Option<Node>,
}

fn build(request: &CodeRequest) -> Result<Arc<dyn Code>> {
    let source = request.source;
    let words: WordList<Symbol> = match typed_words(source, request.settings)? {
        Some(words) => words.into_iter().collect(),
        None => (0..source.len() as Symbol).map(iter::once).collect(),
    };
    let tree = TreeBuilder::of_words(&words)?.finish(words.len());
    let gap = gap(&tree, source.len());
    let overlap = tree.inner_word();
    let mut dictionary = Dictionary::new(source, tree, bits_for(words.len()), source.len());
    dictionary.may_have_gaps = true;
    if gap.is_none() && overlap.is_none() {
        dictionary.mean_length = Some(mean_length(&dictionary, request.progress)?);
    }
    Ok(Arc::new(ParseCode(Judged {
        dictionary: Arc::new(dictionary),
        gap,
        overlap,
    })))
}

fn gap(tree: &Tree, letters: usize) -> Option<Word> {
    let has_word = |node| !tree.rows_at(node).is_empty();
    let skipping_below_words = |&node: &Node| {
        let next = if has_word(node) {
            tree.end(node)
        } else {
            node + 1
        };
        (next < tree.len()).then_some(next)
    };
    let node = iter::successors(Some(ROOT), skipping_below_words)
        .filter(|&node| !has_word(node) && tree.children(node).len() < letters)
        .min_by_key(|&node| tree.depth(node))?;
    let mut start = tree.path(node);
    start.push(tree.first_unused(node), 1);
    Some(start)
}

/// The sum of the inner nodes' probabilities.
fn mean_length(dictionary: &Dictionary, progress: &Progress) -> Result<Number> {
    let mut sum = Number::int(0);
    for node in dictionary.tree.inner_nodes() {
        progress.check()?;
        sum = sum.plus(&dictionary.node_probability(node));
    }
    Ok(sum)
}

fn typed_words(source: &Source, settings: &Settings) -> Result<Option<Vec<Vec<Symbol>>>> {
    let Some(typed) = settings.get(&WORDS) else {
        return Ok(None);
    };
    if typed.is_empty() {
        return Err(refusal(
            "the dictionary has no words",
            "give it at least one",
        ));
    }
    if typed.len() > ROWS {
        let cause = format!("the dictionary has too many words: {}", rows_limit());
        return Err(WORDS.spec.refusal(ErrorKind::Limit, cause));
    }
    let words = (1..)
        .zip(&typed)
        .map(|(number, text)| read_word(source, number, text));
    let words = words.collect::<Result<Vec<_>>>()?;
    let mut seen = HashSet::new();
    if let Some(at) = words.iter().position(move |word| !seen.insert(word)) {
        let cause = format!("the word {} is in the dictionary twice", quoted(&typed[at]));
        return Err(refusal(&cause, "remove one"));
    }
    Ok(Some(words))
}

fn read_word(source: &Source, number: usize, text: &str) -> Result<Vec<Symbol>> {
    let word = source.alphabet.read(text).map_err(|error| {
        error
            .inside(ErrorKind::Option, format!("the word {}", quoted(text)))
            .in_option(WORDS.spec.name)
    })?;
    if word.is_empty() {
        let cause = format!("word {number} of the dictionary is empty");
        return Err(refusal(&cause, "remove it"));
    }
    Ok(word)
}

fn refusal(cause: &str, mend: &str) -> Error {
    WORDS.spec.refusal(ErrorKind::Option, cause).with_mend(mend)
}

impl ParsingMethod for Judged {
    fn dictionary(&self) -> &Arc<Dictionary> {
        &self.dictionary
    }

    fn steps(&self, steps: &mut Steps, _: &Progress) -> Result<()> {
        for finding in self.findings() {
            let text = sentence!(
                "Is the dictionary {label}? The answer is {answer}.",
                label = finding.label,
                answer = finding.text
            );
            steps.add(&self.dictionary, text, |dictionary, room| {
                vec![dictionary.labelled().picture(None, room)]
            });
        }
        Ok(())
    }

    fn conventions(&self) -> Vec<String> {
        vec![
            counted(self.dictionary.row_count(), "word"),
            "longest match".to_owned(),
        ]
    }

    fn findings(&self) -> Vec<Finding> {
        let dictionary = &self.dictionary;
        let valid = match &self.gap {
            None => "yes: every endless message starts with a word".to_owned(),
            Some(start) => {
                let start = dictionary.source.alphabet.word_label(start);
                format!("no: no word covers a message that starts {start}; add it")
            }
        };
        let prefix_free = match self.overlap {
            None => "yes: no word starts another".to_owned(),
            Some(node) => {
                let longer = dictionary.word_label(dictionary.tree.rows_under(node)[1] as usize);
                format!("no: {} starts {longer}", dictionary.node_label(node))
            }
        };
        vec![
            Finding::fact("valid", &VALID, valid).judged(self.gap.is_none()),
            Finding::fact("prefix-free", &PREFIX_FREE, prefix_free).judged(self.overlap.is_none()),
        ]
    }

    fn details(&self) -> Record {
        vec![
            ("valid", self.gap.is_none().into()),
            ("prefix_free", self.overlap.is_none().into()),
        ]
    }
}
