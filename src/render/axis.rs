//! An axis of a chart, with round ticks.

/// Forgives rounding, where a value lies on a tick.
const HAIR: f64 = 1e-9;

/// Maps values onto `cells` cells.
pub(crate) struct Axis {
    pub low: f64,
    pub high: f64,
    pub cells: usize,
    /// From one tick to the next.
    pub step: f64,
}

impl Axis {
    /// About `ticks` ticks, at least `finest` apart.
    pub(crate) fn new(
        values: impl Iterator<Item = f64>,
        cells: usize,
        ticks: usize,
        finest: f64,
    ) -> Self {
        let mut low = f64::MAX;
        let mut high = f64::MIN;
        for value in values.filter(|value| value.is_finite()) {
            low = low.min(value);
            high = high.max(value);
        }
        if high - low <= HAIR {
            low = low.min(high).max(0.0);
            high = high.max(0.0) + 1.0;
        }
        let step = round_step(((high - low) / ticks.max(1) as f64).max(finest));
        Self {
            low,
            high,
            cells,
            step,
        }
    }

    /// From a tick to a tick or beyond, with a whole number of cells between ticks.
    pub(crate) fn rounded_out(self) -> Self {
        let first = (self.low / self.step + HAIR).floor();
        let last = (self.high / self.step - HAIR).ceil();
        let span = self.cells.saturating_sub(1) as f64;
        let mut steps = (last - first).max(1.0);
        if span >= steps {
            steps = span / (span / steps).floor();
        }
        Self {
            low: first * self.step,
            high: (first + steps) * self.step,
            ..self
        }
    }

    /// In cells from the middle of the first.
    pub(crate) fn position(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low) * self.cells.saturating_sub(1) as f64
    }

    pub(crate) fn cell(&self, value: f64) -> usize {
        self.position(value).round() as usize
    }

    /// The cell and the label of each.
    pub(crate) fn ticks(&self) -> impl Iterator<Item = (usize, String)> {
        let places = (-self.step.log10()).ceil().max(0.0) as usize;
        let first = (self.low / self.step - HAIR).ceil() as i64;
        let last = (self.high / self.step + HAIR).floor() as i64;
        (first..=last).map(move |multiple| {
            let value = multiple as f64 * self.step;
            (self.cell(value), format!("{value:.places$}"))
        })
    }
}

/// The least of 1, 2 or 5 times a power of ten that reaches `rough`.
fn round_step(rough: f64) -> f64 {
    let unit = 10f64.powf(rough.log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * unit);
    steps.find(|&step| step >= rough).unwrap_or(10.0 * unit)
}
