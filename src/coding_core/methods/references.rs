//! The coders of gzip, bzip2 and xz, for the methods' own to be set against.

use std::io::{self, Read, Write};

use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::coding_core::families::files::{
    BuildFileCoder, FILE_BLOCK, FileCoder, FileCoderSpec, Finds, damaged,
};

/// The level that gzip and xz take unless they are told another.
const USUAL_LEVEL: u32 = 6;

pub(super) static CODERS: [FileCoderSpec; 3] = [
    reference("gzip", 14, |_, _| Ok(Box::new(Reference::Gzip))),
    reference("bzip2", 15, |_, _| Ok(Box::new(Reference::Bzip2))),
    reference("xz", 16, |_, _| Ok(Box::new(Reference::Xz))),
];

const fn reference(name: &'static str, rank: u8, build: BuildFileCoder<u8>) -> FileCoderSpec {
    FileCoderSpec {
        is_reference: true,
        ..FileCoderSpec::of_bytes(name, rank, build)
            .block_by_block()
            .finding(Finds::Repeats)
    }
}

enum Reference {
    Gzip,
    Bzip2,
    Xz,
}

impl Reference {
    fn compress(&self, block: &[u8], payload: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Self::Gzip => {
                let mut writer =
                    flate2::write::GzEncoder::new(payload, flate2::Compression::new(USUAL_LEVEL));
                writer.write_all(block)?;
                writer.finish()?;
            }
            Self::Bzip2 => {
                let mut writer = bzip2::write::BzEncoder::new(payload, bzip2::Compression::best());
                writer.write_all(block)?;
                writer.finish()?;
            }
            Self::Xz => {
                let mut options = lzma_rust2::XzOptions::with_preset(USUAL_LEVEL);
                // A dictionary larger than a block would only take memory.
                options.lzma_options.dict_size = FILE_BLOCK as u32;
                let mut writer = lzma_rust2::XzWriter::new(payload, options)?;
                writer.write_all(block)?;
                writer.finish()?;
            }
        }
        Ok(())
    }
}

impl FileCoder<u8> for Reference {
    fn table_bits(&self) -> u64 {
        0
    }

    fn encode(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<u64> {
        payload.clear();
        self.compress(block, payload)
            .map_err(|error| Error::new(ErrorKind::Io, error.to_string()))?;
        Ok(8 * payload.len() as u64)
    }

    fn decode(&mut self, payload: &[u8], block: &mut [u8]) -> Result<()> {
        let read = match self {
            Self::Gzip => flate2::read::GzDecoder::new(payload).read_exact(block),
            Self::Bzip2 => bzip2::read::BzDecoder::new(payload).read_exact(block),
            Self::Xz => lzma_rust2::XzReader::new(payload, false).read_exact(block),
        };
        read.map_err(|_| damaged())
    }

    fn note(&self) -> String {
        let how = match self {
            Self::Gzip => "LZ77 and Huffman codes, at level 6",
            Self::Bzip2 => "Burrows–Wheeler and Huffman codes, at level 9",
            Self::Xz => "LZ77 and a range coder with contexts, at level 6",
        };
        format!("{how}, on blocks of 1 MiB")
    }
}
