//! What a topic is made of.

use crate::coding_core::analysis::Analysis;
use crate::coding_core::explain::Part;
use crate::coding_core::methods::Method;
use crate::practice::boards::Board;
use crate::practice::dice::Dice;
use crate::practice::inputs::{Input, probabilities};
use crate::practice::level::Level;
use crate::practice::paper::Paper;

pub(crate) struct Topic {
    pub name: &'static str,
    /// What the student does.
    pub task: &'static str,
    /// What levels 2 and 3 bring.
    pub(super) traps: [&'static str; 2],
    /// Ids rest on it, so what it draws must never change.
    pub(in crate::practice) draw: fn(&mut Dice, Level) -> Input,
    /// The same for two problems that are alike.
    pub(in crate::practice) likeness: fn(&Input) -> String,
    /// Whether `pose` can make a problem of a user's own design.
    pub(in crate::practice) suits: fn(&Analysis) -> bool,
    pub(in crate::practice) board: fn(&Analysis) -> Option<Box<dyn Board>>,
    pub(in crate::practice) pose: fn(&Setting) -> Paper,
    /// The parts of the core's working that stand before the figures, at each level.
    pub(in crate::practice) solution: [&'static [Part]; 3],
}

/// What questions are made from.
pub(in crate::practice) struct Setting<'a> {
    pub analysis: &'a Analysis,
    /// The code that the student has built; until then, and on paper, `analysis` again.
    pub code: &'a Analysis,
    pub level: Level,
}

pub(super) const BUILDING: &[Part] = &[Part::Construction];
pub(super) const ENCODING: &[Part] = &[Part::Construction, Part::Encoding];

impl PartialEq for Topic {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Topic {
    /// What to expect at a level.
    pub(crate) fn brings(&self, level: Level) -> &'static str {
        let [second, third] = self.traps;
        level.of(["no traps", second, third])
    }

    /// The usual answers, for a topic to change.
    pub(super) const fn new(
        draw: fn(&mut Dice, Level) -> Input,
        pose: fn(&Setting) -> Paper,
    ) -> Self {
        Self {
            name: "",
            task: "",
            traps: [""; 2],
            draw,
            likeness: |input| input.design.to_toml(),
            suits: |_| false,
            board: |_| None,
            pose,
            solution: [ENCODING; 3],
        }
    }
}

/// For a method to which the order of the symbols is nothing.
pub(super) fn by_sorted_weights(input: &Input) -> String {
    let mut shares = probabilities(&input.analysis);
    shares.sort_by(|one, other| one.compare(other));
    format!("{shares:?}")
}

/// For a method that keeps the symbols in their order.
pub(super) fn by_weights(input: &Input) -> String {
    format!("{:?}", probabilities(&input.analysis))
}

/// For a method to which the names of the symbols are nothing.
pub(super) fn by_repeats(input: &Input) -> String {
    let message = &input.analysis.message;
    let first_place = |symbol| message.iter().position(|own| own == symbol);
    format!("{:?}", Vec::from_iter(message.iter().map(first_place)))
}

/// Whether the method is this one, and no option but those named is changed.
pub(super) fn is_plain(analysis: &Analysis, method: Method, free: &[&str]) -> bool {
    let options = &analysis.options;
    let mut used = analysis.spec().options.iter();
    options.method == method
        && used.all(|option| free.contains(&option.name) || options.is_default(option))
}

/// Whether the source is memoryless, and has several symbols that can all occur.
pub(super) fn has_plain_source(analysis: &Analysis) -> bool {
    let source = &analysis.source;
    source.chain().is_none()
        && source.is_weighted()
        && source.len() > 1
        && source.weights(None).possible_count == source.len()
}
