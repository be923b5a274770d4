//! The lecture examples built into the program, and the user's own.

use std::path::Path;

use super::folders::{Folders, toml_files};
use super::home::{Home, Opened};
use super::load::open_file;
use crate::coding_core::base::Result;
use crate::design::table::Hints;
use crate::design::{Design, preset_names};

/// The order of a course.
const TOPICS: [&str; 14] = [
    "Entropy and fixed-length codes",
    "Prefix codes and decodability",
    "Huffman codes",
    "Ternary codes",
    "Blocks and context",
    "Shannon, Fano and Elias",
    "Tunstall codes and dictionaries",
    "Golomb codes",
    "Universal codes",
    "Arithmetic coding",
    "Asymmetric numeral systems",
    "Lempel–Ziv codes",
    "Adaptive codes and transforms",
    "Sampling with coin flips",
];

#[derive(Clone, Debug)]
pub(crate) struct Preset {
    pub name: String,
    pub design: Design,
    pub is_users: bool,
}

impl Preset {
    /// The heading that it is listed under.
    pub(crate) fn topic(&self) -> &str {
        if self.is_users {
            "Your presets"
        } else {
            &self.design.topic
        }
    }

    fn place_in_course(&self) -> Option<usize> {
        TOPICS.iter().position(|&topic| topic == self.topic())
    }
}

impl From<Preset> for Opened {
    fn from(preset: Preset) -> Self {
        Self {
            design: preset.design,
            home: Home::Preset(preset.name),
            notes: Vec::new(),
        }
    }
}

pub(crate) fn built_in(name: &str) -> Option<Preset> {
    Some(Preset {
        name: name.to_owned(),
        design: Design::preset(name)?,
        is_users: false,
    })
}

fn users(path: &Path) -> Result<Preset> {
    let stem = path.file_stem().unwrap_or_default();
    Ok(Preset {
        name: stem.to_string_lossy().into_owned(),
        design: open_file(path, &Hints::default())?.design,
        is_users: true,
    })
}

/// A built-in name always means the same design, so it comes before the user's.
pub(crate) fn find(name: &str, folders: &Folders) -> Option<Result<Preset>> {
    if let Some(preset) = built_in(name) {
        return Some(Ok(preset));
    }
    if name.contains(['/', '\\']) {
        return None;
    }
    let path = folders.presets.as_ref()?.join(format!("{name}.toml"));
    path.is_file().then(|| users(&path))
}

/// The built-in presets by topic, then the user's; and a report on each of those that is broken.
pub(crate) fn all(folders: &Folders) -> (Vec<Preset>, Vec<String>) {
    let mut presets: Vec<Preset> = preset_names().into_iter().filter_map(built_in).collect();
    presets.sort_by_cached_key(|preset| (preset.place_in_course(), preset.name.clone()));
    let mut reports = Vec::new();
    for path in folders.presets.iter().flat_map(|folder| toml_files(folder)) {
        match users(&path) {
            Ok(preset) => presets.push(preset),
            Err(error) => reports.push(format!("a preset is skipped: {error}")),
        }
    }
    (presets, reports)
}
