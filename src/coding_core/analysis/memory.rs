//! What there is to say of a Markov source, whatever the method.

use crate::coding_core::explain::{Finding, Metrics, Sentence, Term, Value, sentence};
use crate::coding_core::source::Source;

/// The most stationary shares that are named.
const SHOWN: usize = 8;

pub(crate) static TERMS: [&Term; 2] = [&STATIONARY, &GAIN];

static STATIONARY: Term = Term::new(
    "stationary distribution",
    &[
        "stationary",
        "π",
        "pi",
        "steady state",
        "equilibrium",
        "long-run share",
    ],
    "This is how often each symbol comes in the long run. One more step of the chain leaves these \
     shares as they are.",
)
.stating(
    "π(b) = Σ π(a)·P(b|a), and Σ π = 1",
    "Here P(b|a) is the probability of b after a. The steps solve these equations.",
);

static GAIN: Term = Term::new(
    "gain from context",
    &["gain", "adjoint source", "memory"],
    "Knowing the symbol before makes the next one easier to guess. This is what that saves on each \
     symbol, against the same method on the long-run shares alone.",
);

pub(crate) fn stationary(source: &Source) -> Option<Finding> {
    let shares = source.chain()?.stationary.as_ref()?;
    let named = |(symbol, share)| {
        sentence!(
            "{name} {share}",
            name = source.alphabet.label(symbol),
            share
        )
    };
    let mut text = Sentence::join((0..).zip(shares).take(SHOWN).map(named), ", ");
    if shares.len() > SHOWN {
        text = text.and(", …");
    }
    Some(Finding::fact("stationary", &STATIONARY, text))
}

/// What the context is worth: in the rate, or else in the entropy.
pub(crate) fn gain(own: &Metrics, blind: &Metrics) -> Option<Finding> {
    let (measure, with, without) = match (&own.rate, &blind.rate) {
        (Some(with), Some(without)) => ("rate", with, without),
        _ => ("entropy", own.entropy.as_ref()?, blind.entropy.as_ref()?),
    };
    let text = sentence!(
        "{gain} over ignoring context ({measure} {without})",
        gain = without.minus(with),
        measure,
        without
    );
    Some(Finding::fact("gain", &GAIN, text))
}

pub(crate) fn details(source: &Source) -> Option<(&'static str, Value)> {
    let shares = source.chain()?.stationary.clone();
    let list = shares.map(|shares| Value::List(shares.into_iter().map(Value::Number).collect()));
    Some(("stationary", list.into()))
}
