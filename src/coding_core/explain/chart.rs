//! Series to plot. They are for the eye, so their values are floats.

/// A rate within this share of the entropy counts as close to it.
const CLOSE: f64 = 0.01;

/// What an axis measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quantity {
    BlockLength,
    Bits,
    BitsPerSymbol,
    GolombOrder,
    /// The logarithm of a message's length, to the base 2.
    LogLength,
    Probability,
    /// The place of a row, most probable first.
    Rank,
}

impl Quantity {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::BlockLength => "block length n",
            Self::Bits => "bits",
            Self::BitsPerSymbol => "bits/symbol",
            Self::GolombOrder => "order m",
            Self::LogLength => "log₂ of the message's length",
            Self::Probability => "p",
            Self::Rank => "rows, most probable first",
        }
    }
}

#[derive(Clone)]
pub(crate) struct Chart {
    pub title: String,
    pub x: Quantity,
    pub y: Quantity,
    /// The first is the subject; the others are what it is measured against.
    pub series: Vec<&'static str>,
    /// The series that is the entropy, if one is.
    pub entropy: Option<usize>,
    pub points: Vec<ChartPoint>,
    /// The x of the last point, known before the sweep gets there.
    pub x_end: f64,
    /// The point that is the current design.
    pub current: Option<usize>,
    /// A remark under the chart.
    pub note: String,
}

#[derive(Clone)]
pub(crate) struct ChartPoint {
    pub x: f64,
    /// Such as `n = 3`.
    pub name: String,
    /// One per series.
    pub values: Vec<Option<f64>>,
}

impl Chart {
    pub(crate) fn new(
        title: impl Into<String>,
        x: Quantity,
        x_end: f64,
        series: &[&'static str],
    ) -> Self {
        Self {
            title: title.into(),
            x,
            y: Quantity::BitsPerSymbol,
            series: series.to_vec(),
            entropy: None,
            points: Vec::new(),
            x_end,
            current: None,
            note: String::new(),
        }
    }

    /// A chart of the rate and the entropy.
    pub(crate) fn of_rate(title: impl Into<String>, x: Quantity, x_end: f64) -> Self {
        Self {
            entropy: Some(1),
            ..Self::new(title, x, x_end, &["rate", "entropy"])
        }
    }

    pub(crate) fn with_series(mut self, name: &'static str) -> Self {
        self.series.push(name);
        self
    }

    pub(crate) fn push(
        &mut self,
        x: f64,
        name: String,
        values: Vec<Option<f64>>,
        is_current: bool,
    ) {
        if is_current && self.current.is_none() {
            self.current = Some(self.points.len());
        }
        self.points.push(ChartPoint { x, name, values });
    }

    /// How far the subject lies above the entropy at a point, as a share of the entropy.
    pub(crate) fn excess(&self, point: usize) -> Option<f64> {
        let values = &self.points[point].values;
        let entropy = values[self.entropy?].filter(|&entropy| entropy > 0.0)?;
        Some((values[0]? / entropy - 1.0).max(0.0))
    }

    pub(crate) fn noting_first_close_point(mut self) -> Self {
        let is_close = |&point: &usize| self.excess(point).is_some_and(|excess| excess <= CLOSE);
        if let Some(point) = (0..self.points.len()).find(is_close) {
            self.note = format!(
                "first within 1 % of the entropy: {}",
                self.points[point].name
            );
        }
        self
    }
}
