//! The name of a problem, such as `huffman-2-4711-v1`: topic, level, seed and generator.

use std::fmt;

use super::dice::Dice;
use super::inputs::Input;
use super::level::Level;
use super::topics::{TOPICS, Topic};
use crate::coding_core::base::text::{nearest, nearest_few, quoted};
use crate::coding_core::base::{Error, ErrorKind, Result};

/// An id means the same problem for ever, so a change to what a topic draws needs a new version,
/// with the old one kept beside it.
const VERSION: &str = "v1";
const SUGGESTIONS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ProblemId {
    pub topic: &'static Topic,
    pub level: Level,
    pub seed: u64,
}

/// What a user can name.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Request {
    Topic(&'static Topic),
    Problem(ProblemId),
}

impl ProblemId {
    pub(super) fn draw(self) -> Input {
        let purpose = format!("{}{}", self.topic.name, self.level.number());
        (self.topic.draw)(&mut Dice::new(self.seed, &purpose), self.level)
    }
}

impl fmt::Display for ProblemId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let topic = self.topic.name;
        let level = self.level.number();
        write!(f, "{topic}-{level}-{}-{VERSION}", self.seed)
    }
}

impl Request {
    pub(crate) fn read(typed: &str) -> Result<Self> {
        let text = typed.trim().to_lowercase().replace(['–', '−', '_'], "-");
        let fields: Vec<&str> = text.split('-').collect();
        let is_of_name = |field: &&&str| !field.starts_with(|sign: char| sign.is_ascii_digit());
        let (name, numbers) = fields.split_at(fields.iter().take_while(is_of_name).count());
        let name = name.join("-");
        let topic = TOPICS.iter().copied().find(|topic| topic.name == name);
        match (topic, numbers) {
            (Some(topic), []) => Ok(Self::Topic(topic)),
            (None, []) => Err(unknown("topic", typed, &nearest_topics(&name))),
            (Some(topic), &[level, seed, VERSION])
                if let Some(level) = level.parse().ok().and_then(Level::numbered)
                    && let Ok(seed) = seed.parse() =>
            {
                Ok(Self::Problem(ProblemId { topic, level, seed }))
            }
            (Some(_), &[_, _, version]) if is_later_version(version) => {
                let cause = format!("{} was made by a later prefixlab", quoted(typed));
                Err(Error::new(ErrorKind::Request, cause).with_mend(format!(
                    "upgrade it; this one knows the ids that end in {VERSION}"
                )))
            }
            (Some(_), _) => Err(unknown("problem", typed, &[mended(&name, numbers)])),
            (None, _) => {
                let names = nearest_topics(&name);
                let ids: Vec<String> = names.iter().map(|name| mended(name, numbers)).collect();
                Err(unknown("problem", typed, &ids))
            }
        }
    }
}

fn is_later_version(field: &str) -> bool {
    let number = field.strip_prefix('v').and_then(|rest| rest.parse().ok());
    number.is_some_and(|number: u32| number > 1)
}

fn nearest_topics(typed: &str) -> Vec<String> {
    let names: Vec<&str> = TOPICS.iter().map(|topic| topic.name).collect();
    let count = if nearest(typed, &names).is_some() {
        1
    } else {
        SUGGESTIONS
    };
    let nearest = nearest_few(typed, &names, count);
    nearest.into_iter().map(str::to_owned).collect()
}

/// The id that keeps what can be read of `fields`.
fn mended(topic: &str, fields: &[&str]) -> String {
    let numbers: Vec<u64> = fields
        .iter()
        .filter_map(|field| field.parse().ok())
        .collect();
    let (level, seed) = match numbers[..] {
        [level, seed, ..] => (level.clamp(1, Level::ALL.len() as u64), seed),
        [level @ 1..=3] if fields.len() > 1 => (level, 1),
        [seed] => (1, seed),
        [] => (1, 1),
    };
    format!("{topic}-{level}-{seed}-{VERSION}")
}

fn unknown(noun: &str, typed: &str, nearest: &[String]) -> Error {
    let cause = format!("there is no {noun} {}", quoted(typed));
    Error::new(ErrorKind::Request, cause).with_mend(format!(
        "did you mean {}? `prefixlab exercises --help` lists the topics",
        nearest.join(" or ")
    ))
}
