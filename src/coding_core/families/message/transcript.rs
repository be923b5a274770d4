//! A message, its bits and its tokens, as the encoder writes them or the decoder reads them.

use std::ops::Range;

use crate::coding_core::base::limits::TRACED_SYMBOLS;
use crate::coding_core::base::text::grouped;
use crate::coding_core::base::{Error, ErrorKind, Remedy, Result, Symbol, binary_value};

/// One turn of a method's loop.
#[derive(Clone)]
pub(crate) struct Event<Token> {
    pub token: Token,
    /// Of the message.
    pub symbols: Range<usize>,
    pub digits: Range<usize>,
}

/// Some bits, and what they are spent on.
#[derive(Clone)]
pub(crate) struct Field {
    /// In the plural, such as `offsets`.
    pub purpose: &'static str,
    pub digits: Range<usize>,
}

pub(crate) struct Transcript<Token> {
    pub message: Vec<Symbol>,
    pub digits: Vec<u8>,
    pub trace: Vec<Event<Token>>,
    /// In the order of the digits. None is empty.
    pub fields: Vec<Field>,
    /// The digits written or read so far.
    position: usize,
    /// Where the token in hand starts.
    token_start: usize,
}

impl<Token> Transcript<Token> {
    /// For the encoder to fill.
    pub(crate) fn of_message(message: &[Symbol]) -> Self {
        Self {
            message: message.to_vec(),
            // Room that is not used costs nothing, and growing would copy all of it.
            digits: Vec::with_capacity(8 * message.len()),
            trace: Vec::with_capacity(message.len()),
            fields: Vec::with_capacity(2 * message.len()),
            ..Self::of_digits(&[])
        }
    }

    /// For the decoder to fill.
    pub(crate) fn of_digits(digits: &[u8]) -> Self {
        Self {
            message: Vec::new(),
            digits: digits.to_vec(),
            trace: Vec::new(),
            fields: Vec::new(),
            position: 0,
            token_start: 0,
        }
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    pub(crate) fn unread(&self) -> &[u8] {
        &self.digits[self.position..]
    }

    /// Whether another token is due: by the message's length if that is given, else by the bits.
    pub(crate) fn goes_on(&self, length: Option<usize>) -> bool {
        length.map_or(!self.unread().is_empty(), |length| {
            self.message.len() < length
        })
    }

    /// Notes what the digits up to `end` are for.
    fn advance(&mut self, purpose: &'static str, end: usize) {
        if end > self.position {
            let digits = self.position..end;
            self.fields.push(Field { purpose, digits });
            self.position = end;
        }
    }

    pub(crate) fn put_digits(
        &mut self,
        purpose: &'static str,
        digits: impl IntoIterator<Item = u8>,
    ) {
        self.digits.extend(digits);
        self.advance(purpose, self.digits.len());
    }

    /// The low `width` bits of `value`, the highest first.
    #[inline]
    pub(crate) fn put(&mut self, purpose: &'static str, value: usize, width: usize) {
        let mut left = width;
        while left > 0 {
            // Eight digits are always written, and those too many are cut off again.
            let count = left.min(8);
            left -= count;
            let byte = ((value >> left) << (8 - count)) as u8;
            self.digits.extend_from_slice(&digits_of(byte));
            self.digits.truncate(self.digits.len() - (8 - count));
        }
        self.advance(purpose, self.digits.len());
    }

    /// Elias's gamma word of a positive number.
    pub(crate) fn put_gamma(&mut self, purpose: &'static str, number: usize) {
        let zeros = number.ilog2() as usize;
        self.digits.extend(std::iter::repeat_n(0, zeros));
        self.put(purpose, number, zeros + 1);
    }

    pub(crate) fn take_digits(&mut self, purpose: &'static str, count: usize) -> Result<&[u8]> {
        let start = self.position;
        if count > self.unread().len() {
            return Err(cut_off());
        }
        self.advance(purpose, start + count);
        Ok(&self.digits[start..self.position])
    }

    pub(crate) fn take(&mut self, purpose: &'static str, width: usize) -> Result<usize> {
        Ok(binary_value(self.take_digits(purpose, width)?) as usize)
    }

    pub(crate) fn take_gamma(&mut self, purpose: &'static str) -> Result<usize> {
        let zeros = self
            .unread()
            .iter()
            .take_while(|&&digit| digit == 0)
            .count();
        let word = self.take_digits(purpose, 2 * zeros + 1)?;
        if zeros >= u32::BITS as usize {
            return Err(bad_token(
                format!("{zeros} zeros start too large a number"),
                "check the bits",
            ));
        }
        Ok(binary_value(&word[zeros..]) as usize)
    }

    /// The bits so far belong to no token.
    pub(crate) fn end_header(&mut self) {
        self.token_start = self.position;
    }

    /// The token has the bits since the last one.
    pub(crate) fn end_token(&mut self, token: Token, symbols: Range<usize>) {
        let digits = self.token_start..self.position;
        self.trace.push(Event {
            token,
            symbols,
            digits,
        });
        self.token_start = self.position;
    }

    /// Where the digits have no borders: the token is the next symbol, and stands over them up to
    /// `end`. The last one has the rest.
    pub(crate) fn end_share(&mut self, token: Token, end: usize) {
        let position = self.trace.len();
        let start = self.trace.last().map_or(0, |event| event.digits.end);
        let end = if position + 1 == self.message.len() {
            self.digits.len()
        } else {
            end.clamp(start, self.digits.len())
        };
        self.trace.push(Event {
            token,
            symbols: position..position + 1,
            digits: start..end,
        });
    }

    /// For the decoder: the token gave the symbols since the last one.
    pub(crate) fn end_decoded(&mut self, token: Token) {
        let start = self.trace.last().map_or(0, |event| event.symbols.end);
        self.end_token(token, start..self.message.len());
    }

    pub(crate) fn append(&mut self, symbol: Symbol) -> Result<()> {
        validate_length(self.message.len() + 1)?;
        self.message.push(symbol);
        Ok(())
    }

    /// Appends a copy of earlier symbols, which may run into the copy itself.
    pub(crate) fn repeat(&mut self, earlier: Range<usize>) -> Result<()> {
        validate_length(self.message.len() + earlier.len())?;
        for position in earlier {
            self.message.push(self.message[position]);
        }
        Ok(())
    }

    /// Refuses bits after the last token.
    pub(crate) fn expect_end(&self) -> Result<()> {
        if self.unread().is_empty() {
            return Ok(());
        }
        Err(bad_token(
            "bits are left over after the last symbol",
            "drop them, or check the length",
        ))
    }

    /// The token in hand, for a refusal.
    pub(crate) fn place(&self) -> String {
        let token = grouped(self.trace.len() + 1);
        format!("token {token}, from bit {}", grouped(self.token_start + 1))
    }
}

/// The bits of a byte, the highest first.
#[inline]
fn digits_of(byte: u8) -> [u8; 8] {
    // The product holds eight copies of the byte, each shifted one bit further than the last.
    let copies = u64::from(byte).wrapping_mul(0x8040_2010_0804_0201);
    (copies >> 7 & 0x0101_0101_0101_0101).to_le_bytes()
}

pub(crate) fn bad_token(cause: impl Into<String>, mend: impl Into<String>) -> Error {
    Error::new(ErrorKind::Digits, cause).with_mend(mend)
}

pub(crate) fn cut_off() -> Error {
    bad_token("the bits end inside it", "complete or drop it")
}

pub(crate) fn validate_length(symbols: usize) -> Result<()> {
    if symbols <= TRACED_SYMBOLS {
        return Ok(());
    }
    let limit = grouped(TRACED_SYMBOLS);
    let cause = format!("the message is past the limit of {limit} traced symbols");
    Err(Error::new(ErrorKind::Limit, cause).with_remedy(Remedy::MeasureInstead))
}
