//! Encoding and decoding with an analysis's code.

use super::model::Analysis;
use crate::coding_core::base::limits::MESSAGE_SYMBOLS;
use crate::coding_core::base::text::{counted, grouped, quoted};
use crate::coding_core::base::{
    Error, ErrorKind, Progress, Remedy, Result, digit_string, message_too_long,
};
use crate::coding_core::families::{Coded, Coder, DecodedTag, Decoder, Typed};
use crate::coding_core::source::Weight;

impl Analysis {
    /// The digits of a message. Where some symbol is longer than one character, white space
    /// separates them.
    ///
    /// # Errors
    /// The message has a symbol that the source lacks or that has no codeword.
    pub fn encode(&self, message: &str) -> Result<String, Error> {
        let message = self.source.alphabet.read(message)?;
        let digits = self.coder()?.digits(&message, &Progress::default())?;
        Ok(digit_string(&digits))
    }

    /// The symbols that `digits` stand for. `length` cuts off padding; arithmetic codes and empty
    /// codewords need it.
    ///
    /// # Errors
    /// The digits stop inside a codeword, are no codeword, have several parses, or hold fewer than
    /// `length` symbols.
    pub fn decode(&self, digits: &str, length: Option<usize>) -> Result<Vec<&str>, Error> {
        let digits = self.signs().read(digits)?;
        let mut coded = self.decode_strictly(&digits, length, &Progress::default())?;
        if let Some(length) = length {
            coded.truncate(length);
        }
        let name = |&symbol| self.source.alphabet.name(symbol);
        Ok(coded.symbols.iter().map(name).collect())
    }

    pub(crate) fn coder(&self) -> Result<&dyn Coder> {
        self.code.coder().ok_or_else(|| {
            let name = self.spec().name;
            let cause = format!("{name} draws symbols and does not encode them");
            Error::new(ErrorKind::Request, cause)
                .with_mend("decode coin flips with it, or choose another method")
        })
    }

    /// What reads digits: the sampler, or else the coder.
    pub(crate) fn decoder(&self) -> Result<&dyn Decoder> {
        match self.code.sampler() {
            Some(sampler) => Ok(sampler),
            None => Ok(self.coder()?),
        }
    }

    /// `length` symbols from a number such as 0.6321.
    pub(crate) fn decode_tag(
        &self,
        typed: &str,
        length: usize,
        progress: &Progress,
    ) -> Result<DecodedTag> {
        let tag = Weight::parse(typed).map_err(|_| {
            let error = Error::new(
                ErrorKind::Digits,
                format!("the tag {} is not a number", quoted(typed)),
            );
            error.with_mend("write one such as 0.6321 or 5/16")
        })?;
        self.decoder()?
            .decode_tag(&tag, length, progress)
            .unwrap_or_else(|| {
                let error = Error::new(
                    ErrorKind::Request,
                    format!("{} has digits, and no tag", self.spec().name),
                );
                Err(error.with_mend("choose the method arithmetic"))
            })
    }

    /// The digits of tokens that are typed as a book prints them.
    pub(crate) fn read_tokens(&self, text: &str) -> Result<Typed> {
        match self
            .code
            .trace()
            .filter(|trace| trace.token_example().is_some())
        {
            Some(trace) => trace.read_tokens(text),
            None => {
                let cause = format!("{} has digits, and no tokens to type", self.spec().name);
                Err(Error::new(ErrorKind::Request, cause).with_mend("give its digits"))
            }
        }
    }

    /// Decodes all the digits, to at least `length` symbols, and refuses any fault.
    pub(crate) fn decode_strictly(
        &self,
        digits: &[u8],
        length: Option<usize>,
        progress: &Progress,
    ) -> Result<Coded> {
        if length.is_some_and(|length| length > MESSAGE_SYMBOLS) {
            return Err(message_too_long());
        }
        let decoder = self.decoder()?;
        if length.is_none() && decoder.needs_length() {
            let cause = "these digits do not tell where the message ends";
            return Err(Error::new(ErrorKind::Digits, cause).with_remedy(Remedy::GiveLength));
        }
        let coded = decoder.decode(digits, length, progress)?;
        if let Some(fault) = coded.fault() {
            return Err(fault);
        }
        if let Some(length) = length.filter(|&length| length > coded.symbols.len()) {
            let held = counted(coded.symbols.len(), "symbol");
            let cause = format!("the digits hold {held}, not {}", grouped(length));
            let error = Error::new(ErrorKind::Digits, cause);
            return Err(error.with_mend("add the missing digits or lower the length"));
        }
        Ok(coded)
    }
}
