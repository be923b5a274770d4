//! A message sent through a code, and what changed digits do to it.

use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashSet;

use super::model::Analysis;
use crate::coding_core::base::{Number, Progress, Result, Symbol, least_digits, precise_sum};
use crate::coding_core::families::{Code, Coded, Decoder, Meaning, Piece};
use crate::coding_core::source::sampling;

pub(crate) struct Exchange {
    pub analysis: Arc<Analysis>,
    /// The code as the decoder sees it. Under a method that codes a whole message, it has the
    /// tokens that were received.
    pub decoding: Arc<dyn Code>,
    /// Whether the message was drawn, as the design has none.
    pub is_sample: bool,
    pub sent: Coded,
    /// In digits, under the fixed-length code.
    pub fixed_cost: usize,
    /// In bits: eight for each byte of a text, or for each symbol that has a longer name.
    pub plain_cost: usize,
    /// In bits; `None` without weights, and for a message that cannot occur.
    pub information: Option<Number>,
    /// The reading of digits other than those sent.
    pub received: Option<Coded>,
    /// Where as many digits came as were sent.
    pub damage: Option<Damage>,
}

impl Exchange {
    /// `digits` come in place of those sent, for a message of `length` symbols or else as many as
    /// were sent.
    pub(crate) fn of(
        analysis: Arc<Analysis>,
        digits: Option<&[u8]>,
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<Self> {
        let source = &analysis.source;
        let coder = analysis.coder()?;
        let is_sample = analysis.message.is_empty() || analysis.is_drawn;
        let (message, _) = sampling::example(source, &analysis.message);
        let sent = coder.encode(&message, progress)?;
        let length = length.unwrap_or(message.len());
        let received = match digits {
            Some(digits) if digits != sent.digits || length != message.len() => {
                Some(receive(coder, digits, length, &sent, progress)?)
            }
            _ => None,
        };
        let in_place = received
            .as_ref()
            .filter(|received| received.digits.len() == sent.digits.len());
        let damage = in_place.map(|received| Damage::between(&sent, received));
        let bits = precise_sum(source.information_in(&message));
        let information =
            (source.is_weighted() && bits.is_finite()).then(|| Number::rounded(bits.abs()));
        let fixed_cost =
            message.len() * least_digits(analysis.alphabet_size(), analysis.options.radix);
        let is_text = source.alphabet.separator().is_empty();
        let bytes = |&symbol| {
            if is_text {
                source.alphabet.name(symbol).len()
            } else {
                1
            }
        };
        let plain_cost = 8 * message.iter().map(bytes).sum::<usize>();
        let decoding = match analysis.code.trace() {
            Some(trace) if analysis.message.is_empty() || received.is_some() => {
                trace.replay(&received.as_ref().unwrap_or(&sent).digits, length, progress)?
            }
            _ => analysis.code.clone(),
        };
        Ok(Self {
            decoding,
            analysis,
            is_sample,
            sent,
            fixed_cost,
            plain_cost,
            information,
            received,
            damage,
        })
    }

    /// What the decoder reads.
    pub(crate) fn on_the_wire(&self) -> &Coded {
        self.received.as_ref().unwrap_or(&self.sent)
    }
}

fn receive(
    decoder: &dyn Decoder,
    digits: &[u8],
    length: usize,
    sent: &Coded,
    progress: &Progress,
) -> Result<Coded> {
    let length = decoder.needs_length().then_some(length);
    let mut received = decoder.decode(digits, length, progress)?;
    if let Some((own, original)) = received.pieces.last().zip(sent.pieces.last())
        && matches!(own.meaning, Meaning::Row(_) | Meaning::Tail(_))
        && identity(&received, own) == identity(sent, original)
    {
        // The padding of the last word is no part of the message.
        received.truncate(own.symbols.start + original.symbols.len());
    }
    Ok(received)
}

/// Pieces are the same if they mean the same at the same place in the digits. A token means its
/// symbols, wherever its row is; where tokens have no bits of their own, only the row places it.
fn identity<'a>(coded: &'a Coded, piece: &Piece) -> (Range<usize>, Meaning, &'a [Symbol]) {
    let symbols = &coded.symbols[piece.symbols.clone()];
    match piece.meaning {
        Meaning::Token(_) if coded.is_fused => (0..0, piece.meaning, symbols),
        Meaning::Token(_) => (piece.digits.clone(), Meaning::Token(0), symbols),
        other => (piece.digits.clone(), other, &[]),
    }
}

/// The symbols sent that a trace does not give at their places. A codeword is lost as a whole.
fn out_of_place(sent: &Coded, received: &Coded) -> usize {
    if !sent.has_tokens() {
        return sent.symbols.len();
    }
    let pairs = sent.symbols.iter().zip(&received.symbols);
    sent.symbols.len() - pairs.filter(|(own, other)| own == other).count()
}

/// How a reading of changed digits differs from the message that was sent.
#[derive(Clone, Debug, Default)]
pub(crate) struct Damage {
    /// For each piece received, whether it was sent so.
    pub intact: Vec<bool>,
    pub lost_words: usize,
    pub lost_symbols: usize,
    /// The received piece from which all is as sent again, if the decoder recovers.
    pub back_in_step: Option<usize>,
}

impl Damage {
    fn between(sent: &Coded, received: &Coded) -> Self {
        let was_sent: HashSet<_> = sent
            .pieces
            .iter()
            .map(|piece| identity(sent, piece))
            .collect();
        let has_come: HashSet<_> = received
            .pieces
            .iter()
            .map(|piece| identity(received, piece))
            .collect();
        let intact: Vec<bool> = received
            .pieces
            .iter()
            .map(|piece| was_sent.contains(&identity(received, piece)))
            .collect();
        let lost = sent
            .pieces
            .iter()
            .filter(|piece| !has_come.contains(&identity(sent, piece)));
        let after_damage = intact
            .iter()
            .rposition(|&intact| !intact)
            .map(|last| last + 1);
        Self {
            lost_words: lost.clone().count(),
            // A damaged token may still give some of its symbols.
            lost_symbols: lost
                .map(|piece| piece.symbols.len())
                .sum::<usize>()
                .min(out_of_place(sent, received)),
            back_in_step: after_damage.filter(|&piece| piece < intact.len()),
            intact,
        }
    }
}
