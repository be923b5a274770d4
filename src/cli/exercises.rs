//! `prefixlab exercises`.

use super::console::{columns, tell};
use super::failure::{Outcome, bad_usage};
use super::output::{Offer, Output};
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::export::Format;
use crate::export::exercises::{self, Exercises};
use crate::practice::{
    Level, MOST_PROBLEMS, ProblemId, Request, TOPICS, Topic, fresh_seed, select,
};
use crate::storage::Home;

/// Stands for every topic.
const ALL: &str = "all";

const EXAMPLES: &str = "Examples:
  prefixlab exercises huffman lzw --count 2 --seed 7 -o sheet.tex
  prefixlab exercises huffman lzw --count 2 --seed 7 --key -o key.tex
  prefixlab exercises entropy fano --students 30 --level 2 -o class.html
  prefixlab exercises all --count 20 --format moodle -o quiz.xml
  prefixlab exercises huffman-2-4711-v1 --key";

struct Sheets;

impl Offer for Sheets {
    const FORMATS: &[Format] = &[
        Format::Text,
        Format::Markdown,
        Format::Latex,
        Format::Html,
        Format::Moodle,
        Format::Json,
    ];
}

/// Print a sheet of problems, its key, or questions for Moodle
#[derive(clap::Args)]
#[command(after_help = with_topics(EXAMPLES))]
pub(crate) struct Args {
    /// Topics, or `all`; the id of a problem gives that very problem
    #[arg(required = true, value_name = "TOPIC")]
    topics: Vec<String>,
    /// Problems of each topic, on each sheet
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: usize,
    /// Make a sheet for each of so many students, with no problem on two of them
    #[arg(long, value_name = "N", default_value_t = 1)]
    students: usize,
    #[command(flatten)]
    drawing: Drawing,
    /// Add the answers and worked solutions; moodle and json always hold the answers
    #[arg(long)]
    key: bool,
    #[command(flatten)]
    output: Output<Sheets>,
}

/// How problems are drawn.
#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub(super) struct Drawing {
    /// 1 has no ties or traps; 2 and 3 bring them [default: 1]
    #[arg(long, value_name = "N", value_parser = read_level)]
    pub level: Option<Level>,
    /// The same seed gives the same problems [default: a new one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

fn read_level(typed: &str) -> Result<Level, &'static str> {
    let level = typed.parse().ok().and_then(Level::numbered);
    level.ok_or("the levels are 1, 2 and 3")
}

/// The list of topics, and then `examples`.
pub(super) fn with_topics(examples: &str) -> String {
    let line = |topic: &Topic| format!("  {:18}{}\n", topic.name, topic.task);
    format!("Topics:\n{}\n{examples}", TOPICS.map(line).concat())
}

impl Drawing {
    /// Refuses flags that ids alone would leave unused.
    pub(super) fn validate_for_ids(&self) -> Outcome {
        if self.level.is_some() || self.seed.is_some() {
            let message = "an id has its own level and seed, so leave out --level and --seed";
            return Err(bad_usage(message));
        }
        Ok(())
    }
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    let requests = requests(&args.topics)?;
    let has_topics = requests.iter().any(|own| matches!(own, Request::Topic(_)));
    if !has_topics {
        args.drawing.validate_for_ids()?;
        if args.count > 1 || args.students > 1 {
            return Err(bad_usage(
                "an id is one problem; name its topic for --count or --students",
            ));
        }
    }
    if args.count == 0 || args.students == 0 {
        return Err(bad_usage("--count and --students must be at least 1"));
    }
    let seed = args.drawing.seed.unwrap_or_else(fresh_seed);
    let exercises = Exercises {
        sheets: args.sheets(&requests, seed)?,
        seed: has_topics.then_some(seed),
        has_key: args.key,
        width: columns(),
    };
    let format = args.output.format();
    args.output.draw(&Home::Nowhere, ascii, None, |out| {
        exercises::write(&exercises, format, out)
    })?;
    if has_topics && args.drawing.seed.is_none() {
        let note = format!("the seed is {seed}; --seed {seed} gives these problems again");
        tell("note", &note);
    }
    Ok(())
}

/// Each once, in the order given.
fn requests(names: &[String]) -> Result<Vec<Request>> {
    let mut requests = Vec::new();
    for name in names.iter().flat_map(|names| names.split(',')) {
        let named = match name {
            "" => Vec::new(),
            ALL => TOPICS.map(Request::Topic).into(),
            _ => vec![Request::read(name)?],
        };
        for request in named {
            if !requests.contains(&request) {
                requests.push(request);
            }
        }
    }
    Ok(requests)
}

impl Args {
    fn sheets(&self, requests: &[Request], seed: u64) -> Result<Vec<Vec<ProblemId>>> {
        let level = self.drawing.level.unwrap_or_default();
        let wanted = self.count.saturating_mul(self.students);
        let mut sheets = vec![Vec::new(); self.students.min(MOST_PROBLEMS)];
        // The topic that can make the fewest, and how many that is.
        let mut shortage: Option<(&Topic, usize)> = None;
        for &request in requests {
            match request {
                Request::Problem(id) => sheets.iter_mut().for_each(|sheet| sheet.push(id)),
                Request::Topic(topic) => {
                    let count = shortage.map_or(wanted, |(_, most)| most);
                    match select(topic, level, seed, count) {
                        Ok(ids) => deal(&ids, self.count, &mut sheets),
                        Err(most) => shortage = Some((topic, most)),
                    }
                }
            }
        }
        match shortage {
            Some((topic, most)) => Err(self.too_many(topic, most)),
            None => Ok(sheets),
        }
    }

    fn too_many(&self, topic: &Topic, most: usize) -> Error {
        let cause = if most == MOST_PROBLEMS {
            format!("the limit is {} problems of a topic", grouped(most))
        } else {
            let problems = counted(most, "problem");
            format!(
                "{} makes only {problems} that are not alike at this level",
                topic.name
            )
        };
        let mend = match (self.students, most / self.count) {
            (1, _) => format!("use --count {most}"),
            (_, 0) => format!("use --count {most} and no --students"),
            (_, students) => format!("use --students {students}"),
        };
        Error::new(ErrorKind::Limit, cause).with_mend(mend)
    }
}

fn deal(ids: &[ProblemId], count: usize, sheets: &mut [Vec<ProblemId>]) {
    for (sheet, own) in sheets.iter_mut().zip(ids.chunks(count)) {
        sheet.extend(own);
    }
}
