//! How practice has gone in each topic. It is a convenience, so no failure here stops practice.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::folders::Folders;
use super::store;
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::{cannot_write, path_label};

/// In the state folder.
const FILE: &str = "practice.json";
/// A file that cannot be read is moved here, and not written over.
const SET_ASIDE: &str = "practice.damaged.json";
/// A topic is judged by so many of its latest problems.
const RECENT: usize = 3;
/// Below this percentage, a topic needs work.
const PASS: usize = 80;

/// The percentage of each problem that was finished, oldest first, under its topic.
type Scores = BTreeMap<String, Vec<u8>>;

pub(crate) struct Tally {
    folder: Option<PathBuf>,
    scores: Scores,
    /// Those that could not be written yet.
    unsaved: Scores,
}

pub(crate) struct Standing {
    pub finished: usize,
    /// The mean percentage of the latest.
    pub recent: usize,
}

impl Standing {
    pub(crate) fn needs_work(&self) -> bool {
        self.recent < PASS
    }
}

impl Tally {
    /// It is empty if it cannot be read, and the error says why.
    pub(crate) fn open(folders: &Folders) -> (Self, Option<Error>) {
        let folder = folders.state.clone();
        let read = folder.as_deref().map_or(Ok(Scores::new()), read);
        let failure = read.as_ref().err().cloned();
        let tally = Self {
            folder,
            scores: read.unwrap_or_default(),
            unsaved: Scores::new(),
        };
        (tally, failure)
    }

    pub(crate) fn standing(&self, topic: &str) -> Option<Standing> {
        let own = |scores: &Scores| scores.get(topic).cloned().unwrap_or_default();
        let all = [own(&self.scores), own(&self.unsaved)].concat();
        let latest = &all[all.len().saturating_sub(RECENT)..];
        let sum: usize = latest
            .iter()
            .map(|&score| usize::from(score.min(100)))
            .sum();
        Some(Standing {
            finished: all.len(),
            recent: sum.checked_div(latest.len())?,
        })
    }

    /// The score counts from now on, even if it cannot be written.
    pub(crate) fn record(&mut self, topic: &str, percent: usize) -> Result<()> {
        let own = self.unsaved.entry(topic.to_owned()).or_default();
        own.push(percent.min(100) as u8);
        let Some(folder) = &self.folder else {
            return Ok(());
        };
        let path = folder.join(FILE);
        let cannot_write = |error| cannot_write(&path, &error);
        fs::create_dir_all(folder).map_err(cannot_write)?;
        // Another window may have added to the file since it was opened.
        let mut scores = match read(folder) {
            Ok(scores) => scores,
            Err(_) => {
                fs::rename(&path, folder.join(SET_ASIDE)).map_err(cannot_write)?;
                self.scores.clone()
            }
        };
        for (topic, new) in &self.unsaved {
            scores.entry(topic.clone()).or_default().extend(new);
        }
        store::write(&path, |out| Ok(serde_json::to_writer(out, &scores)?))?;
        self.scores = scores;
        self.unsaved.clear();
        Ok(())
    }
}

fn read(folder: &Path) -> Result<Scores> {
    let path = folder.join(FILE);
    if !path.exists() {
        return Ok(Scores::new());
    }
    // Reading a pipe could take for ever.
    let bytes = if path.is_file() {
        store::read(&path)?
    } else {
        Vec::new()
    };
    let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    serde_json::from_slice(text).map_err(|_| {
        let cause = "the tally is damaged, so a new one is begun";
        Error::new(ErrorKind::Io, cause).at(path_label(&path))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn open(folder: &Path) -> (Tally, Option<Error>) {
        Tally::open(&Folders {
            presets: None,
            state: Some(folder.to_owned()),
        })
    }

    fn standing(tally: &Tally) -> (usize, usize, bool) {
        let standing = tally.standing("lzw").unwrap();
        (standing.finished, standing.recent, standing.needs_work())
    }

    #[test]
    fn a_topic_is_judged_by_its_latest_problems_from_any_window() {
        let folder = tempfile::tempdir().unwrap();
        let (mut first, _) = open(folder.path());
        let (mut second, _) = open(folder.path());
        assert!(first.standing("lzw").is_none());
        first.record("lzw", 10).unwrap();
        second.record("lzw", 100).unwrap();
        assert_eq!(standing(&second), (2, 55, true));
        first.record("lzw", 70).unwrap();
        first.record("lzw", 70).unwrap();
        assert_eq!(standing(&open(folder.path()).0), (4, 80, false));
    }

    #[test]
    fn a_damaged_tally_is_set_aside() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(FILE), "{\"lzw\": [1").unwrap();
        let (mut tally, failure) = open(folder.path());
        assert!(failure.unwrap().to_string().contains("damaged"));
        tally.record("lzw", 90).unwrap();
        assert_eq!(standing(&open(folder.path()).0), (1, 90, false));
        let kept = fs::read_to_string(folder.path().join(SET_ASIDE)).unwrap();
        assert_eq!(kept, "{\"lzw\": [1");
    }

    #[test]
    fn a_score_that_cannot_be_written_still_counts() {
        let folder = tempfile::tempdir().unwrap();
        let (mut tally, _) = open(folder.path());
        tally.record("lzw", 50).unwrap();
        let path = folder.path().join(FILE);
        let mut permissions = path.metadata().unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();
        assert!(tally.record("lzw", 100).is_err());
        assert_eq!(standing(&tally), (2, 75, true));
    }
}
