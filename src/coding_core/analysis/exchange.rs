//! A message sent through a code, and what changed digits do to it.

use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashSet;

use super::model::Analysis;
use crate::coding_core::base::{Number, Progress, Result, least_digits, precise_sum};
use crate::coding_core::families::{Coded, Decoder, Meaning, Piece, Reads};
use crate::coding_core::source::sampling;

pub(crate) struct Exchange {
    /// Under a method that codes a whole message, it is of the message that was received.
    pub analysis: Arc<Analysis>,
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
    /// `digits` come in place of those sent.
    pub(crate) fn of(
        mut analysis: Arc<Analysis>,
        digits: Option<&[u8]>,
        progress: &Progress,
    ) -> Result<Self> {
        let source = &analysis.source;
        let coder = analysis.coder()?;
        let is_sample = analysis.message.is_empty();
        let (message, _) = sampling::example(source, &analysis.message);
        let sent = coder.encode(&message, progress)?;
        let received = match digits {
            Some(digits) if digits != sent.digits => Some(receive(coder, digits, &sent, progress)?),
            _ => None,
        };
        let in_place = received
            .as_ref()
            .filter(|received| received.digits.len() == sent.digits.len());
        let damage = in_place.map(|received| Damage::between(&sent, received));
        let bits = precise_sum(source.information_in(&message));
        let information =
            (source.is_weighted() && bits.is_finite()).then(|| Number::rounded(bits.abs()));
        let fixed_cost = message.len() * least_digits(source.len(), analysis.options.radix);
        let is_text = source.alphabet.separator().is_empty();
        let bytes = |&symbol| {
            if is_text {
                source.alphabet.name(symbol).len()
            } else {
                1
            }
        };
        let plain_cost = 8 * message.iter().map(bytes).sum::<usize>();
        if analysis.spec().reads == Reads::Message && (is_sample || received.is_some()) {
            let symbols = received
                .as_ref()
                .map_or(message, |received| received.symbols.clone());
            analysis = Analysis::assemble(source, &analysis.options, symbols, progress)?.into();
        }
        Ok(Self {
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
    sent: &Coded,
    progress: &Progress,
) -> Result<Coded> {
    let length = decoder.needs_length().then_some(sent.symbols.len());
    let mut received = decoder.decode(digits, length, progress)?;
    if let Some((own, original)) = received.pieces.last().zip(sent.pieces.last())
        && identity(own) == identity(original)
    {
        // The padding of the last word is no part of the message.
        received.truncate(own.symbols.start + original.symbols.len());
    }
    Ok(received)
}

/// Pieces are the same if they mean the same at the same place in the digits.
fn identity(piece: &Piece) -> (Range<usize>, Meaning) {
    (piece.digits.clone(), piece.meaning)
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
        let was_sent: HashSet<_> = sent.pieces.iter().map(identity).collect();
        let has_come: HashSet<_> = received.pieces.iter().map(identity).collect();
        let intact: Vec<bool> = received
            .pieces
            .iter()
            .map(|piece| was_sent.contains(&identity(piece)))
            .collect();
        let lost = sent
            .pieces
            .iter()
            .filter(|piece| !has_come.contains(&identity(piece)));
        let after_damage = intact
            .iter()
            .rposition(|&intact| !intact)
            .map(|last| last + 1);
        Self {
            lost_words: lost.clone().count(),
            lost_symbols: lost.map(|piece| piece.symbols.len()).sum(),
            back_in_step: after_damage.filter(|&piece| piece < intact.len()),
            intact,
        }
    }
}
