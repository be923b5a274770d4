//! Reads one file several times, on all cores and under one progress bar.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use crate::coding_core::base::{Progress, Result};
use crate::design::count::Stream;
use crate::design::{cannot_read, cannot_write};

// The parts of the progress bar that each pass covers.
const BAR_PARTS: usize = 20;
pub(crate) const COUNTING: Range<usize> = 0..1;
pub(crate) const CODING_BYTES: Range<usize> = 1..BAR_PARTS;
pub(crate) const CODING_TEXT: Range<usize> = 1..10;
pub(crate) const COUNTING_TEXTS_BYTES: Range<usize> = 10..11;
pub(crate) const CODING_TEXTS_BITS: Range<usize> = 11..BAR_PARTS;

pub(crate) struct Passes<'a> {
    file: Mutex<&'a File>,
    /// In bytes.
    pub size: usize,
    pub path: &'a Path,
    encoding: Option<&'a str>,
    pub progress: &'a Progress,
}

/// One of several readers of a file, each at a place of its own.
struct Reader<'a, 'file> {
    file: &'a Mutex<&'file File>,
    position: u64,
    /// By all of them.
    bytes_read: &'a AtomicUsize,
}

impl Read for Reader<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.position))?;
        let count = file.read(buffer)?;
        self.position += count as u64;
        self.bytes_read.fetch_add(count, Relaxed);
        Ok(count)
    }
}

impl<'a> Passes<'a> {
    pub(crate) fn new(
        file: &'a File,
        path: &'a Path,
        encoding: Option<&'a str>,
        progress: &'a Progress,
    ) -> Result<Self> {
        let metadata = file.metadata().map_err(|error| cannot_read(path, &error))?;
        Ok(Self {
            file: Mutex::new(file),
            size: metadata.len() as usize,
            path,
            encoding,
            progress,
        })
    }

    /// Reads the file from its start.
    pub(crate) fn pass<T>(
        &self,
        parts: Range<usize>,
        read: impl FnOnce(&mut Stream) -> Result<T>,
    ) -> Result<T> {
        self.one_of_many(&parts, 1, &AtomicUsize::new(0), read)
    }

    /// A pass for each job, on all cores. The results are in the order of the jobs.
    pub(crate) fn pass_for_each<Job: Send, T: Send>(
        &self,
        parts: Range<usize>,
        jobs: Vec<Job>,
        read: impl Fn(Job, &mut Stream) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let count = jobs.len();
        let bytes_read = AtomicUsize::new(0);
        let mut queue: Vec<(usize, Job)> = jobs.into_iter().enumerate().collect();
        // The quick coders come first and the slow ones last. Taking from both ends gives a result
        // soon, and leaves no core alone with a slow one at the end.
        queue.sort_by_key(|&(place, _)| place.min(count - 1 - place));
        let run = |(place, job)| {
            let result = self.one_of_many(&parts, count, &bytes_read, |stream| read(job, stream));
            Ok((place, result?))
        };
        let mut results: Vec<_> = queue
            .into_iter()
            .par_bridge()
            .map(run)
            .collect::<Result<_>>()?;
        results.sort_by_key(|&(place, _)| place);
        Ok(results.into_iter().map(|(_, result)| result).collect())
    }

    /// `count` passes share these parts of the bar.
    fn one_of_many<T>(
        &self,
        parts: &Range<usize>,
        count: usize,
        bytes_read: &AtomicUsize,
        read: impl FnOnce(&mut Stream) -> Result<T>,
    ) -> Result<T> {
        let report = |_| {
            let done = parts.start * self.size + parts.len() * bytes_read.load(Relaxed) / count;
            self.progress.report(done, BAR_PARTS * self.size)
        };
        read(&mut Stream {
            input: &mut Reader {
                file: &self.file,
                position: 0,
                bytes_read,
            },
            path: self.path,
            encoding: self.encoding,
            report: &report,
        })
    }
}

/// Copies a stream that can be read only once into a file without a name.
pub(crate) fn spool(input: &mut dyn Read, path: &Path, progress: &Progress) -> Result<File> {
    let failed = |error| cannot_write(&std::env::temp_dir(), &error);
    let mut file = tempfile::tempfile().map_err(failed)?;
    let mut stream = Stream {
        input,
        path,
        encoding: None,
        report: &|_| progress.check(),
    };
    stream.each_block(|block| file.write_all(block).map_err(failed))?;
    Ok(file)
}
