//! What a vector drawing is made of.

use super::sizes::FONT;
use crate::render::cells::width;

// The mean width of a character, in units of its font's size.
pub(super) const PLAIN_CHARACTER: f64 = 0.56;
pub(super) const BOLD_CHARACTER: f64 = 0.64;

/// A colour, by what it is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tone {
    Ink,
    Faint,
    Digit,
    Word,
    Paper,
    /// What a step is about.
    Lit,
}

impl Tone {
    pub(crate) const ALL: [Self; 6] = [
        Self::Ink,
        Self::Faint,
        Self::Digit,
        Self::Word,
        Self::Paper,
        Self::Lit,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ink => "ink",
            Self::Faint => "faint",
            Self::Digit => "digit",
            Self::Word => "word",
            Self::Paper => "paper",
            Self::Lit => "lit",
        }
    }

    pub(crate) fn hex(self) -> &'static str {
        match self {
            Self::Ink => "1F2937",
            Self::Faint => "6B7280",
            Self::Digit => "B45309",
            Self::Word => "DBEAFE",
            Self::Paper => "FFFFFF",
            Self::Lit => "1D4ED8",
        }
    }

    /// Whether a line or a border in this tone is dashed.
    pub(crate) fn is_dashed(self) -> bool {
        self == Self::Faint
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub(crate) fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn moved(self, right: f64, down: f64) -> Self {
        Self::new(self.x + right, self.y + down)
    }

    /// The point that is `share` of the way to `other`.
    pub(crate) fn towards(self, other: Self, share: f64) -> Self {
        self.moved(share * (other.x - self.x), share * (other.y - self.y))
    }
}

pub(crate) enum Mark {
    Line(LineMark),
    Box(BoxMark),
    Text(TextMark),
    Node(NodeMark),
    Branch(BranchMark),
}

pub(crate) struct LineMark {
    /// At least two.
    pub points: Vec<Point>,
    pub tone: Tone,
}

/// A node of a tree. It has a name, so that a format can hang the branches on it.
pub(crate) struct NodeMark {
    pub name: String,
    /// Whether it is a box for a word, and not a round one.
    pub is_word: bool,
    pub outline: BoxMark,
    pub text: TextMark,
}

/// It follows the two nodes that it joins.
pub(crate) struct BranchMark {
    /// Their names.
    pub ends: [String; 2],
    pub is_sideways: bool,
    pub line: LineMark,
    /// How far along the line its label stands.
    pub share: f64,
    pub label: TextMark,
}

pub(crate) struct BoxMark {
    pub centre: Point,
    pub width: f64,
    pub height: f64,
    /// Of its corners.
    pub radius: f64,
    pub fill: Tone,
    pub border: Option<Tone>,
}

pub(crate) struct TextMark {
    pub centre: Point,
    pub text: String,
    pub tone: Tone,
    pub font: f64,
    pub is_bold: bool,
}

impl Mark {
    pub(crate) fn shift(&mut self, right: f64, down: f64) {
        let points: Vec<&mut Point> = match self {
            Self::Line(line) => line.points.iter_mut().collect(),
            Self::Box(BoxMark { centre, .. }) | Self::Text(TextMark { centre, .. }) => vec![centre],
            Self::Node(node) => vec![&mut node.outline.centre, &mut node.text.centre],
            Self::Branch(branch) => branch
                .line
                .points
                .iter_mut()
                .chain([&mut branch.label.centre])
                .collect(),
        };
        for point in points {
            *point = point.moved(right, down);
        }
    }

    /// Points that span all of it.
    pub(super) fn extent(&self) -> Vec<Point> {
        let corners = |outline: &BoxMark| vec![outline.top_left(), outline.bottom_right()];
        match self {
            Self::Line(line) => line.points.clone(),
            Self::Box(outline) | Self::Node(NodeMark { outline, .. }) => corners(outline),
            Self::Text(text) | Self::Branch(BranchMark { label: text, .. }) => {
                corners(&text.backing())
            }
        }
    }
}

impl TextMark {
    pub(super) fn new(centre: Point, text: &str, tone: Tone, is_bold: bool) -> Self {
        Self {
            centre,
            text: text.to_owned(),
            tone,
            font: FONT,
            is_bold,
        }
    }

    /// A patch of paper that is large enough to stand on.
    pub(crate) fn backing(&self) -> BoxMark {
        let character = if self.is_bold {
            BOLD_CHARACTER
        } else {
            PLAIN_CHARACTER
        };
        BoxMark {
            centre: self.centre,
            width: (width(&self.text) as f64 * character + 0.3) * self.font,
            height: 1.2 * self.font,
            radius: self.font / 2.0,
            fill: Tone::Paper,
            border: None,
        }
    }
}

impl BoxMark {
    pub(crate) fn top_left(&self) -> Point {
        self.centre.moved(-self.width / 2.0, -self.height / 2.0)
    }

    pub(crate) fn bottom_right(&self) -> Point {
        self.centre.moved(self.width / 2.0, self.height / 2.0)
    }
}
