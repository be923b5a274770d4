//! A range coder: arithmetic coding in 64-bit integers.

/// The range is kept at or above this.
const LEAST_RANGE: u64 = 1 << 32;

pub(crate) struct RangeEncoder<'a> {
    bytes: &'a mut Vec<u8>,
    low: u64,
    pub range: u64,
}

impl<'a> RangeEncoder<'a> {
    #[inline(always)]
    pub(crate) fn new(bytes: &'a mut Vec<u8>) -> Self {
        bytes.clear();
        Self {
            bytes,
            low: 0,
            range: u64::MAX,
        }
    }

    /// Keeps `size` units from `start`, a unit being the range divided by the model's total.
    #[inline(always)]
    pub(crate) fn narrow(&mut self, unit: u64, start: u32, size: u32) {
        self.raise(unit * u64::from(start));
        self.range = unit * u64::from(size);
        if self.range < LEAST_RANGE {
            self.bytes
                .extend_from_slice(&((self.low >> 32) as u32).to_be_bytes());
            self.low <<= 32;
            self.range <<= 32;
        }
    }

    /// A carry runs back into the bytes already written.
    #[inline(always)]
    fn raise(&mut self, step: u64) {
        let (low, carries) = self.low.overflowing_add(step);
        self.low = low;
        if carries {
            for byte in self.bytes.iter_mut().rev() {
                *byte = byte.wrapping_add(1);
                if *byte != 0 {
                    break;
                }
            }
        }
    }

    /// Ends on a short binary fraction within the range, and returns the number of bits.
    #[inline(always)]
    pub(crate) fn finish(mut self) -> u64 {
        let spare = self.range.ilog2();
        self.raise(self.low.wrapping_neg() & ((1 << spare) - 1));
        let width = 64 - self.low.trailing_zeros();
        let bits = self.bytes.len() as u64 * 8 + u64::from(width);
        self.bytes
            .extend_from_slice(&self.low.to_be_bytes()[..width.div_ceil(8) as usize]);
        bits
    }
}

pub(crate) struct RangeDecoder<'a> {
    bytes: &'a [u8],
    /// The coded point, less the low end.
    pub offset: u64,
    pub range: u64,
}

impl<'a> RangeDecoder<'a> {
    #[inline(always)]
    pub(crate) fn new(bytes: &'a [u8]) -> Self {
        let mut decoder = Self {
            bytes,
            offset: 0,
            range: u64::MAX,
        };
        decoder.shift_in();
        decoder.shift_in();
        decoder
    }

    /// Past the end, the bytes are zeros.
    #[inline(always)]
    fn shift_in(&mut self) {
        let next = match self.bytes.split_first_chunk() {
            Some((&next, rest)) => {
                self.bytes = rest;
                next
            }
            None => {
                let mut padded = [0; 4];
                padded[..self.bytes.len()].copy_from_slice(self.bytes);
                self.bytes = &[];
                padded
            }
        };
        self.offset = self.offset << 32 | u64::from(u32::from_be_bytes(next));
    }

    #[inline(always)]
    pub(crate) fn narrow(&mut self, unit: u64, start: u32, size: u32) {
        self.offset -= unit * u64::from(start);
        self.range = unit * u64::from(size);
        if self.range < LEAST_RANGE {
            self.shift_in();
            self.range <<= 32;
        }
    }
}
