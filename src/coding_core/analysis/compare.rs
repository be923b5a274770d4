//! Every method that applies to a source, ranked; and two symbol codes head to head.

use std::cmp::Ordering;

use super::long_messages;
use super::model::Analysis;
use crate::coding_core::base::text::{counted, listed};
use crate::coding_core::base::{Error, Number, Place, Progress, Result};
use crate::coding_core::explain::{Metrics, Sentence, digit_name, sentence};
use crate::coding_core::families::{Caveat, LongRun, Reads, Spec};
use crate::coding_core::methods::{Method, Options};

#[derive(Clone, Default)]
pub(crate) struct Comparison {
    /// Best in the long run first.
    pub entries: Vec<RankedCode>,
    /// The methods that do not apply, and why.
    pub left_out: Vec<(Method, Error)>,
}

#[derive(Clone)]
pub(crate) struct RankedCode {
    pub options: Options,
    /// The method and its conventions.
    pub description: String,
    pub conventions: String,
    /// The option that the rate depends on most, such as `n=3`.
    pub setting: Option<String>,
    pub metrics: Metrics,
    pub rows: usize,
    /// Bits per symbol, whatever the radix.
    pub bits: Option<Number>,
    /// What `bits` are, if not the rate of a working code on the source.
    pub note: Option<&'static str>,
    /// The same in the long run, where `bits` are those of one message.
    pub long_run_bits: Option<Number>,
    /// In the long run.
    pub efficiency: Option<Number>,
    pub message_bits: Option<Number>,
    pub caveat: Option<Caveat>,
}

impl RankedCode {
    fn new(current: &Analysis, options: Options, progress: &Progress) -> Result<Self> {
        let analysis = current.under(&options, progress)?;
        let metrics = analysis.metrics().clone();
        let summary = analysis.code.summary();
        let is_estimated = analysis
            .code
            .trace()
            .is_some_and(|trace| trace.long_run() == LongRun::Estimated);
        let caveat = if is_estimated {
            Some(Caveat::Estimated)
        } else {
            summary.caveat()
        };
        let rate = if caveat == Some(Caveat::Limit) {
            &metrics.entropy
        } else {
            &metrics.rate
        };
        let bits = rate.as_ref().map(|rate| analysis.in_bits(rate));
        let (long_run_bits, efficiency) = match caveat {
            Some(Caveat::Limit | Caveat::OfMessage) => (
                metrics.entropy.clone(),
                metrics.entropy.as_ref().map(|_| Number::int(1)),
            ),
            Some(Caveat::Estimated) => {
                let rate = long_messages::estimated_rate(&analysis, progress);
                let both = metrics.entropy.as_ref().zip(rate.as_ref());
                let efficiency = both.and_then(|(entropy, rate)| entropy.over(rate));
                (rate, efficiency)
            }
            _ => (bits.clone(), analysis.efficiency().cloned()),
        };
        // A drawn message is too short to rank by.
        let (bits, note) = if analysis.is_drawn {
            (long_run_bits.clone(), caveat.map(Caveat::long_run_note))
        } else {
            (bits, caveat.map(Caveat::note))
        };
        let is_only_binary = options.radix != analysis.options.radix;
        let binary = is_only_binary.then(|| "r=2".to_owned());
        Ok(Self {
            bits,
            note,
            long_run_bits,
            efficiency,
            message_bits: message_bits(&analysis, progress),
            description: analysis.description(),
            conventions: analysis.conventions(),
            setting: summary
                .main_setting()
                .or(binary.filter(|_| analysis.spec().is_symbol_code())),
            rows: analysis.inputs().row_count(),
            options,
            metrics,
            caveat,
        })
    }

    /// What is no working code comes last.
    fn rank(&self, other: &Self, bits: fn(&Self) -> &Option<Number>) -> Ordering {
        let by_bits = match (bits(self), bits(other)) {
            (Some(own), Some(others)) => own.compare(others),
            _ => Ordering::Equal,
        };
        other.is_code(bits).cmp(&self.is_code(bits)).then(by_bits)
    }

    fn is_code(&self, bits: fn(&Self) -> &Option<Number>) -> bool {
        bits(self).is_some() && !matches!(self.caveat, Some(Caveat::Sampler | Caveat::Undecodable))
    }

    /// The radix and the block length of a symbol code that has a rate.
    fn word_shape(&self) -> Option<(u32, usize)> {
        let options = self.options.in_force().ok()?;
        let has_words = options.method.spec().is_symbol_code() && self.bits.is_some();
        has_words.then_some((options.radix, options.block))
    }
}

/// `None` unless the code sends this very message.
fn message_bits(analysis: &Analysis, progress: &Progress) -> Option<Number> {
    if analysis.is_drawn || analysis.message.is_empty() {
        return None;
    }
    let digits = analysis
        .code
        .coder()?
        .digits(&analysis.message, progress)
        .ok()?;
    Some(analysis.in_bits(&Number::int(digits.len())))
}

/// A fault in one row of a column that the method reads is told as the lack of that column.
fn reason_to_leave_out(spec: &Spec, error: Error) -> Error {
    let cause = match (error.place(), spec.reads) {
        (Place::Row(_), Reads::Codewords) => "needs a codeword for each symbol",
        (Place::Row(_), Reads::Lengths) => "needs a length for each symbol",
        _ => return error,
    };
    Error::misfit(spec.name, cause)
}

impl Comparison {
    /// `options` are the design's, unused ones included. `partial` sees the ranking grow.
    pub(crate) fn of(
        current: &Analysis,
        options: &Options,
        progress: &Progress,
        partial: &dyn Fn(&Self),
    ) -> Result<Self> {
        let mut comparison = Self::default();
        for &method in Method::ALL {
            let fitted = options.fitted(method, &current.source);
            let built = fitted.and_then(|options| RankedCode::new(current, options, progress));
            progress.check()?;
            match built {
                Ok(entry) => comparison.insert(entry),
                Err(error) => {
                    let reason = reason_to_leave_out(method.spec(), error);
                    comparison.left_out.push((method, reason));
                }
            }
            partial(&comparison);
        }
        Ok(comparison)
    }

    fn insert(&mut self, entry: RankedCode) {
        let place = self
            .entries
            .partition_point(|known| known.rank(&entry, |own| &own.long_run_bits).is_le());
        self.entries.insert(place, entry);
    }

    /// By `bits`, as a program reads them; equals in the order of the methods.
    pub(crate) fn by_own_rate(&self) -> Vec<&RankedCode> {
        let mut entries: Vec<&RankedCode> = self.entries.iter().collect();
        entries.sort_by_key(|entry| {
            Method::ALL
                .iter()
                .position(|&method| method == entry.options.method)
        });
        entries.sort_by(|one, other| one.rank(other, |own| &own.bits));
        entries
    }

    /// The codes that send the design's message, by its bits.
    pub(crate) fn by_message(&self) -> Vec<&RankedCode> {
        let mut entries: Vec<&RankedCode> = self
            .entries
            .iter()
            .filter(|entry| entry.message_bits.is_some())
            .collect();
        entries.sort_by(|one, other| one.rank(other, |own| &own.message_bits));
        entries
    }

    /// The symbol codes that can meet `entry` word for word, best first.
    pub(crate) fn rivals(&self, entry: &RankedCode) -> impl Iterator<Item = &RankedCode> {
        let method = entry.options.method;
        let shape = entry.word_shape();
        let others = self
            .entries
            .iter()
            .filter(move |other| other.options.method != method);
        others.filter(move |other| shape.is_some() && other.word_shape() == shape)
    }
}

/// Two symbol codes with the same rows.
pub(crate) struct Contest {
    pub codes: [Analysis; 2],
    /// Where each saves digits, on what probability, and which wins.
    pub verdict: Sentence,
}

impl Contest {
    pub(crate) fn of(
        current: &Analysis,
        options: [&Options; 2],
        progress: &Progress,
    ) -> Result<Option<Self>> {
        let first = current.under(options[0], progress)?;
        let second = current.under(options[1], progress)?;
        first.code.prepare();
        second.code.prepare();
        let words = first.code.codewords().zip(second.code.codewords());
        let shorter = words.and_then(|(own, rivals)| own.shorter_than(rivals));
        Ok(shorter.map(|shares| Self {
            verdict: verdict(&first, &second, &shares),
            codes: [first, second],
        }))
    }
}

/// The rows that a contest's verdict names.
const NAMED_ROWS: usize = 3;

fn verdict(first: &Analysis, second: &Analysis, [own, rivals]: &[Number; 2]) -> Sentence {
    let is_level = |row| first.codeword_length(row) == second.codeword_length(row);
    if (0..first.inputs().row_count()).all(is_level) {
        return "The two give every input the same length.".into();
    }
    savings(first, second, own)
        .and(savings(second, first, rivals))
        .and(winner(first, second))
}

fn savings(own: &Analysis, rival: &Analysis, probability: &Number) -> Sentence {
    let name = own.options.method.name();
    let saved = |row: usize| {
        rival
            .codeword_length(row)?
            .checked_sub(own.codeword_length(row)?)
            .filter(|&digits| digits > 0)
    };
    let rows: Vec<usize> = (0..own.inputs().row_count())
        .filter(|&row| saved(row).is_some())
        .collect();
    let digit = digit_name(own.options.radix);
    let amount = match rows.iter().filter_map(|&row| saved(row)).max() {
        None => return format!("{name} is never shorter. ").into(),
        Some(1) => format!("a {digit}"),
        Some(most) => format!("up to {}", counted(most, digit)),
    };
    let inputs = listed(
        rows.iter().map(|&row| own.input_label(row)),
        ", ",
        NAMED_ROWS,
    );
    sentence!(
        "{name} saves {amount} on {inputs}, with probability {probability}. ",
        name,
        amount,
        inputs,
        probability
    )
}

fn winner(first: &Analysis, second: &Analysis) -> Sentence {
    let is_undecodable =
        |code: &&Analysis| code.code.summary().caveat() == Some(Caveat::Undecodable);
    if let Some(code) = [first, second].into_iter().find(is_undecodable) {
        let name = code.options.method.name();
        return format!("But {name} cannot be decoded, so it cannot win.").into();
    }
    let [Some(own), Some(rivals)] =
        [first, second].map(|code| code.metrics().mean_codeword_length.as_ref())
    else {
        return Sentence::default();
    };
    let (code, lead) = match own.compare(rivals) {
        Ordering::Equal => return "So their mean lengths are equal.".into(),
        Ordering::Less => (first, rivals.minus(own)),
        Ordering::Greater => (second, own.minus(rivals)),
    };
    sentence!(
        "So {name} wins: its mean length is less by {lead}.",
        name = code.options.method.name(),
        lead
    )
}
