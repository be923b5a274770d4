//! Golomb coding of the runs of a file's commoner bit, with one order throughout or an order that
//! is learnt.

use std::mem;

use super::integers::Order;
use super::runs::Runs;
use crate::coding_core::base::{BitReader, BitWriter, Progress, Result, WIDEST, gamma_bits};
use crate::coding_core::families::files::{
    FILE_BLOCK, FileCoder, FileCoderSpec, Finds, SymbolCounts, file_changed,
};
use crate::coding_core::source::Weights;

pub(crate) const FIXED_ORDER: FileCoderSpec =
    FileCoderSpec::of_bytes("golomb", 7, with_best_order).finding(Finds::Runs);
pub(crate) const LEARNT_ORDER: FileCoderSpec =
    FileCoderSpec::of_bytes("golomb-adaptive", 8, learning).finding(Finds::Runs);

/// No run is longer than a block.
const LARGEST_ORDER: u64 = 8 * FILE_BLOCK as u64 + 1;
/// The learner halves its counts after this many runs, so that it follows the file.
const MEMORY: u64 = 64;
/// The numbers of words that a learner tries to take at once.
const STRIDES: [u32; 2] = [16, 4];

#[derive(Clone, Copy)]
struct Policy {
    runs_are_ones: bool,
    order: Order,
    /// The run bits and the ends of runs seen lately, where the order is learnt.
    seen: Option<(u64, u64)>,
}

impl Policy {
    #[inline(always)]
    fn learn(&mut self, run: u64, has_ended: bool) {
        let Some((bits, ends)) = &mut self.seen else {
            return;
        };
        *bits += run;
        *ends += u64::from(has_ended);
        if *ends > MEMORY {
            *bits = bits.div_ceil(2);
            *ends /= 2;
        }
        if 2 * *bits < *ends {
            mem::swap(bits, ends);
            self.runs_are_ones = !self.runs_are_ones;
        }
        let (above, below) = best_order(*bits, *ends);
        self.order = Order((above / below).clamp(1, LARGEST_ORDER));
    }

    /// At order 1, which is that of most text, a word is one bit: 1 for a run bit, and 0 for an
    /// end. Learns as many of the next `words` as surely keep that order, and returns how many.
    #[inline(always)]
    fn learn_single_bits(&mut self, words: u64, bits_left: usize) -> Option<u32> {
        if self.order.0 > 1 || bits_left < WIDEST as usize {
            return None;
        }
        let Some((bits, ends)) = &mut self.seen else {
            return Some(WIDEST);
        };
        for stride in STRIDES {
            let more_bits = u64::from((words >> (64 - stride)).count_ones());
            let more_ends = u64::from(stride) - more_bits;
            // The order is highest if the run bits come first, and lowest if the ends do.
            let (above, below) = best_order(*bits + more_bits, *ends);
            if above < 2 * below && *ends + more_ends <= MEMORY.min(2 * *bits) {
                *bits += more_bits;
                *ends += more_ends;
                return Some(stride);
            }
        }
        None
    }

    /// Turns the file's bits into words of order 1, and back.
    #[inline(always)]
    fn as_single_bits(&self, bits: u64) -> u64 {
        if self.runs_are_ones { bits } else { !bits }
    }

    /// Skips run bits up to position `most`, and returns how many.
    #[inline(always)]
    fn read_run(&self, reader: &mut BitReader, most: usize) -> u64 {
        let start = reader.position;
        while reader.position < most {
            let bits = reader.peek();
            let same = if self.runs_are_ones {
                bits.leading_ones()
            } else {
                bits.leading_zeros()
            };
            reader.position = most.min(reader.position + same.min(WIDEST) as usize);
            if same < WIDEST {
                break;
            }
        }
        (reader.position - start) as u64
    }

    #[inline(always)]
    fn write_run(&self, mut length: u64, writer: &mut BitWriter) {
        while length > 0 {
            let width = length.min(WIDEST.into());
            let bits = if self.runs_are_ones {
                (1 << width) - 1
            } else {
                0
            };
            writer.put(bits, width as u32);
            length -= width;
        }
    }
}

/// As a fraction. It is close to ln 2 times the mean run, plus a little.
#[inline(always)]
fn best_order(bits: u64, ends: u64) -> (u64, u64) {
    (11 * bits + 13 * ends, 16 * ends)
}

struct RunCoder {
    encoder: Policy,
    decoder: Policy,
    table_bits: u64,
}

/// With the best order for the file's share of ones.
fn with_best_order(bytes: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<u8>>> {
    let ones: u64 = (0u32..)
        .zip(&bytes.each)
        .map(|(byte, count)| u64::from(byte.count_ones()) * count)
        .sum();
    let zeros = 8 * bytes.length() - ones;
    let weights = Weights::of_counts([ones.max(zeros), ones.min(zeros).max(1)]);
    let best = weights.and_then(|weights| Runs::new(&weights).best_order());
    let order = best.map_or(LARGEST_ORDER, |order| LARGEST_ORDER.min(order as u64));
    let policy = Policy {
        runs_are_ones: ones > zeros,
        order: Order(order),
        seen: None,
    };
    let table_bits = if bytes.length() == 0 {
        0
    } else {
        1 + gamma_bits(order)
    };
    Ok(Box::new(RunCoder {
        encoder: policy,
        decoder: policy,
        table_bits,
    }))
}

fn learning(_: &SymbolCounts, _: &Progress) -> Result<Box<dyn FileCoder<u8>>> {
    let policy = Policy {
        runs_are_ones: false,
        order: Order(1),
        seen: Some((1, 1)),
    };
    Ok(Box::new(RunCoder {
        encoder: policy,
        decoder: policy,
        table_bits: 0,
    }))
}

impl FileCoder<u8> for RunCoder {
    fn table_bits(&self) -> u64 {
        self.table_bits
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        let mut reader = BitReader::new(block);
        let mut writer = BitWriter::new(payload);
        let policy = &mut self.encoder;
        let end = 8 * block.len();
        // The block's end also ends its last run.
        while reader.position <= end {
            let words = policy.as_single_bits(reader.peek());
            if let Some(count) = policy.learn_single_bits(words, end - reader.position) {
                writer.put(words >> (64 - count), count);
                reader.position += count as usize;
                continue;
            }
            let order = policy.order;
            let most = end.min(reader.position + order.0 as usize);
            let run = policy.read_run(&mut reader, most);
            let has_ended = run < order.0;
            // A zero and the remainder, or a lone one for a full run.
            let (value, width) = if has_ended {
                order.remainder(run)
            } else {
                (1, 0)
            };
            writer.put(value, width + 1);
            reader.position += usize::from(has_ended);
            policy.learn(run, has_ended);
        }
        Ok(writer.finish())
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let mut reader = BitReader::new(payload);
        let mut bytes = Vec::new();
        let mut writer = BitWriter::new(&mut bytes);
        let policy = &mut self.decoder;
        let mut done = 0;
        let end = 8 * block.len() as u64;
        while done <= end {
            let words = reader.peek();
            if let Some(count) = policy.learn_single_bits(words, (end - done) as usize) {
                writer.put(policy.as_single_bits(words) >> (64 - count), count);
                reader.position += count as usize;
                done += u64::from(count);
                continue;
            }
            let has_ended = reader.take(1) == 0;
            let run = if has_ended {
                let remainder = policy
                    .order
                    .read_remainder(|width| Some(reader.take(width)));
                remainder.ok_or_else(file_changed)?
            } else {
                policy.order.0
            };
            policy.write_run(run, &mut writer);
            writer.put(
                u64::from(has_ended && !policy.runs_are_ones),
                has_ended.into(),
            );
            done += run + u64::from(has_ended);
            policy.learn(run, has_ended);
        }
        writer.finish();
        block.copy_from_slice(&bytes[..block.len()]);
        Ok(())
    }

    fn note(&self) -> String {
        let Policy {
            runs_are_ones,
            order: Order(order),
            seen,
        } = self.encoder;
        let bit = u8::from(runs_are_ones);
        match seen {
            None => format!("the lengths of the runs of {bit}-bits, at order {order}"),
            Some(_) => "the lengths of runs of bits, learning the order on the way".to_owned(),
        }
    }
}
