//! Bits packed into bytes, the first in the top place.

use dashu_int::UBig;

/// The most bits that one call writes or reads.
pub(crate) const WIDEST: u32 = 56;

/// The bytes by which a writer lengthens its output at a time.
const GROWTH: usize = 1 << 16;

/// The bits that tell `count` things apart: ⌈log2 count⌉, and none for one thing or less.
pub(crate) fn bits_for(count: usize) -> usize {
    (usize::BITS - count.saturating_sub(1).leading_zeros()) as usize
}

/// The bits of Elias's gamma code for a positive number.
pub(crate) fn gamma_bits(number: u64) -> u64 {
    2 * u64::from(number.max(1).ilog2()) + 1
}

/// Binary digits as a number, the first in the top place; there are at most 64.
pub(crate) fn binary_value(digits: &[u8]) -> u64 {
    let mut value = 0;
    for &digit in digits {
        value = value << 1 | u64::from(digit);
    }
    value
}

pub(crate) fn long_binary_value(digits: &[u8]) -> UBig {
    let mut value = UBig::ZERO;
    // The top bit comes first, so that the number is allocated once.
    for (place, &digit) in digits.iter().rev().enumerate().rev() {
        if digit == 1 {
            value.set_bit(place);
        }
    }
    value
}

pub(crate) struct BitWriter<'a> {
    bytes: &'a mut Vec<u8>,
    whole_bytes: usize,
    /// The last bits written, the newest lowest; `loose` of them are not yet in a whole byte.
    recent: u64,
    loose: u32,
}

impl<'a> BitWriter<'a> {
    pub(crate) fn new(bytes: &'a mut Vec<u8>) -> Self {
        Self {
            bytes,
            whole_bytes: 0,
            recent: 0,
            loose: 0,
        }
    }

    /// `value` fits in `width` bits. Eight bytes are stored every time, which is quicker than
    /// asking whether any is due.
    #[inline(always)]
    pub(crate) fn put(&mut self, value: u64, width: u32) {
        self.recent = self.recent << width | value;
        self.loose += width;
        // With no loose bits the shift is none, and what is stored is written over later.
        let aligned = self
            .recent
            .wrapping_shl(self.loose.wrapping_neg())
            .to_be_bytes();
        match self
            .bytes
            .get_mut(self.whole_bytes..self.whole_bytes.wrapping_add(8))
        {
            Some(room) => room.copy_from_slice(&aligned),
            None => grow(self.bytes, self.whole_bytes, aligned),
        }
        self.whole_bytes += self.loose as usize / 8;
        self.loose %= 8;
    }

    /// The number of bits written.
    pub(crate) fn position(&self) -> u64 {
        self.whole_bytes as u64 * 8 + u64::from(self.loose)
    }

    /// Returns the `position`.
    #[inline]
    pub(crate) fn finish(self) -> u64 {
        let used_bytes = self.whole_bytes + usize::from(self.loose > 0);
        self.bytes.truncate(used_bytes);
        self.position()
    }
}

#[cold]
fn grow(bytes: &mut Vec<u8>, at: usize, stored: [u8; 8]) {
    bytes.resize(at + GROWTH, 0);
    bytes[at..at + stored.len()].copy_from_slice(&stored);
}

/// Past the end it reads zeros.
pub(crate) struct BitReader<'a> {
    bytes: &'a [u8],
    pub position: usize,
}

impl<'a> BitReader<'a> {
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        Self::at(bytes, 0)
    }

    #[inline(always)]
    pub(crate) fn at(bytes: &'a [u8], position: usize) -> Self {
        Self { bytes, position }
    }

    /// At least the next `WIDEST` bits, from the top place down.
    #[inline(always)]
    pub(crate) fn peek(&self) -> u64 {
        let start = self.position / 8;
        let whole = self
            .bytes
            .get(start..start + 8)
            .and_then(<[u8]>::first_chunk);
        let window = whole.copied().unwrap_or_else(|| padded(self.bytes, start));
        u64::from_be_bytes(window) << (self.position % 8)
    }

    #[inline(always)]
    pub(crate) fn take(&mut self, width: u32) -> u64 {
        // In two shifts, since one by 64 would overflow.
        let value = self.peek() >> 1 >> (63 - width);
        self.position += width as usize;
        value
    }
}

#[cold]
fn padded(bytes: &[u8], start: usize) -> [u8; 8] {
    std::array::from_fn(|i| bytes.get(start + i).copied().unwrap_or(0))
}
