//! Every term that is explained, and its explanation on a design.

use super::figures::METRICS;
use super::memory;
use super::model::Analysis;
use crate::coding_core::base::text::{nearest_few, quoted};
use crate::coding_core::base::{Error, ErrorKind, Remedy, Result};
use crate::coding_core::explain::{Block, Formula, Room, Sentence, Step, Term, sentence};
use crate::coding_core::families::theorems::TERMS_IN_COMMON;
use crate::coding_core::families::{message, parsing, symbol};
use crate::coding_core::methods::Method;

/// The terms that a refusal offers.
const OFFERED: usize = 3;

pub(crate) fn terms() -> Vec<&'static Term> {
    let mut terms: Vec<&Term> = METRICS.iter().map(|metric| &metric.term).collect();
    terms.extend(
        TERMS_IN_COMMON
            .iter()
            .chain(&symbol::TERMS)
            .chain(&parsing::TERMS)
            .chain(&message::TERMS)
            .chain(&memory::TERMS),
    );
    terms.extend(Method::ALL.iter().flat_map(|method| method.spec().terms));
    terms
}

/// Without case, spaces and marks, as `Kraft's-inequality` may be typed.
fn plain(name: &str) -> String {
    let letters = name.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// By any of its names.
pub(crate) fn find(typed: &str) -> Result<&'static Term> {
    let terms = terms();
    let wanted = plain(typed);
    if let Some(term) = terms
        .iter()
        .find(|term| term.names().any(|name| plain(name) == wanted))
    {
        return Ok(term);
    }
    let names: Vec<&str> = terms.iter().flat_map(|term| term.names()).collect();
    let near: Vec<String> = nearest_few(typed, &names, OFFERED)
        .into_iter()
        .map(quoted)
        .collect();
    let cause = format!(
        "there is no term {}, and the nearest are {}",
        quoted(typed),
        near.join(", ")
    );
    Err(Error::new(ErrorKind::Request, cause).with_remedy(Remedy::ListTerms))
}

/// What it means and its formula; then, as far as it applies to `analysis`, its numbers and its
/// proof.
pub(crate) fn explanation(term: &Term, analysis: Option<&Analysis>, room: Room) -> Vec<Block> {
    let mut blocks = vec![term.meaning.into()];
    if let Some((formula, letters)) = term.formula {
        blocks.extend([Formula::of(formula).into(), letters.into()]);
    }
    let applied = analysis.map(|analysis| (analysis, analysis.applied(term)));
    let mut proof = Vec::new();
    if let Some((analysis, worked)) = applied {
        blocks.push(Block::Heading("In this design"));
        if worked.is_empty() {
            blocks.push("It does not come up in this design.".into());
        } else {
            proof = analysis.code.summary().proof(term, room);
        }
        blocks.extend(worked.into_iter().flat_map(Step::blocks));
    }
    if let Some(why) = term.why {
        blocks.extend([Block::Heading("Why it is true"), why.into()]);
    }
    blocks.extend(proof);
    blocks
}

impl Analysis {
    /// What the term comes to here; nothing if it does not apply.
    pub(crate) fn applied(&self, term: &Term) -> Vec<Step> {
        let metrics = METRICS.iter().filter(|metric| metric.term == *term);
        let mut steps: Vec<Step> = metrics.flat_map(|metric| (metric.working)(self)).collect();
        for finding in self
            .findings()
            .iter()
            .filter(|finding| finding.term == term)
        {
            steps.push(
                sentence!(
                    "{label}: {text}.",
                    label = finding.label,
                    text = finding.text
                )
                .into(),
            );
        }
        for check in self
            .checks()
            .iter()
            .filter(|check| check.theorem.term == term)
        {
            let verdict = Sentence::from(if check.holds() {
                "It holds: "
            } else {
                "It fails: "
            });
            steps.push(verdict.and(&check.numbers).and(".").into());
        }
        steps
    }
}
