//! The charts of a design: four that every design has, and the methods' own sweeps.

use super::long_messages;
use super::model::Analysis;
use crate::coding_core::base::{PLACES, Progress, Result, Symbol};
use crate::coding_core::explain::{Chart, Quantity, bits_per_digit};
use crate::coding_core::families::symbol::{BLOCK, longest_block};
use crate::coding_core::families::{FirstChart, OptionValue, SWEEP_ROWS, Sweep, SweepRequest};
use crate::coding_core::methods::{Method, Options};
use crate::coding_core::source::{Source, binary_entropy};

/// The most points of a curve.
const POINTS: usize = 100;

#[derive(Clone, Copy)]
pub(crate) enum Topic {
    Blocks,
    /// With the method that offers it.
    Sweep(Method, &'static Sweep),
    BinaryEntropy,
    Lengths,
    Messages,
}

impl PartialEq for Topic {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Topic {
    pub(crate) fn all() -> Vec<Self> {
        let mut topics = vec![Self::Blocks];
        for &method in Method::ALL {
            let sweeps = method.spec().sweeps.iter();
            topics.extend(sweeps.map(|sweep| Self::Sweep(method, sweep)));
        }
        topics.extend([Self::BinaryEntropy, Self::Lengths, Self::Messages]);
        topics
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Blocks => "Blocks",
            Self::Sweep(_, sweep) => sweep.name,
            Self::BinaryEntropy => "Entropy",
            Self::Lengths => "Lengths",
            Self::Messages => "Messages",
        }
    }

    /// What it shows, in a line.
    pub(crate) fn summary(self) -> String {
        match self {
            Self::Blocks => "the rate against the block length".to_owned(),
            Self::Sweep(method, sweep) => {
                let setting = sweep.option.map_or("p", |option| option.name);
                format!("the rate of {method} against {setting}")
            }
            Self::BinaryEntropy => "the binary entropy against p".to_owned(),
            Self::Lengths => "each row's information and codeword length".to_owned(),
            Self::Messages => "the rate against the message's length".to_owned(),
        }
    }

    /// As on the command line.
    pub(crate) fn typed_name(self) -> String {
        self.name().to_lowercase().replace(' ', "-")
    }

    /// The chart that says most about a method.
    pub(crate) fn for_method(method: Method) -> Self {
        match method.spec().first_chart {
            FirstChart::Blocks => Self::Blocks,
            FirstChart::Lengths => Self::Lengths,
            FirstChart::Messages => Self::Messages,
            FirstChart::Sweep(sweep) => {
                let offered = Self::all()
                    .into_iter()
                    .find(|topic| topic.name() == sweep.name);
                offered.unwrap_or(Self::Sweep(method, sweep))
            }
        }
    }

    /// `options` with the setting that this chart sweeps at `x`; `None` if it sweeps none.
    pub(crate) fn adopt(self, x: f64, options: &Options) -> Option<Options> {
        let options = options.clone();
        match self {
            Self::Blocks if has_blocks(&options) => Some(options.with_block(x as usize)),
            Self::Blocks => {
                let binary = options.with_method(Method::default()).with_radix(2);
                Some(binary.with_block(x as usize))
            }
            Self::Sweep(method, sweep) => {
                let mut options = options.with_method(method);
                options
                    .set(sweep.option?, &OptionValue::Count(x as i64))
                    .ok()?;
                Some(options)
            }
            Self::BinaryEntropy | Self::Lengths | Self::Messages => None,
        }
    }

    /// `partial` sees a long sweep fill in.
    pub(crate) fn chart(
        self,
        analysis: &Analysis,
        progress: &Progress,
        partial: &dyn Fn(&Chart),
    ) -> Result<Chart> {
        let weights = analysis.source.memoryless().weights(None).as_ref().clone();
        let likeliest = weights.likeliest() as Symbol;
        let request = SweepRequest {
            entropy: weights.entropy().value(),
            source: &Source::of(analysis.source.alphabet.clone(), weights),
            settings: &analysis.options.settings(),
            current: self.value_in(analysis),
            lead: analysis.spec().singles_out.unwrap_or(likeliest),
            points: POINTS,
            progress,
            partial: &|so_far| partial(&titled_for(&analysis.source, so_far.clone())),
        };
        let chart = match self {
            Self::Blocks => over_blocks(&analysis.options, &request)?,
            Self::Sweep(_, sweep) => (sweep.run)(&request)?,
            Self::BinaryEntropy => entropy_over_p(&request),
            Self::Lengths => lengths(analysis, &request)?,
            // It keeps the contexts of the source.
            Self::Messages => return long_messages::chart(analysis, progress, partial),
        };
        Ok(titled_for(&analysis.source, chart))
    }

    /// The design's own place along the x axis.
    fn value_in(self, analysis: &Analysis) -> Option<usize> {
        let options = &analysis.options;
        match self {
            Self::Blocks => {
                (has_blocks(options) && analysis.source.chain().is_none()).then_some(options.block)
            }
            Self::Sweep(_, sweep) => analysis.code.summary().value_in_effect(sweep.option?),
            Self::BinaryEntropy | Self::Lengths | Self::Messages => None,
        }
    }
}

fn has_blocks(options: &Options) -> bool {
    options.method.spec().uses(&BLOCK.spec)
}

/// Says where a memoryless, weighted source stands in for the design's.
fn titled_for(source: &Source, mut chart: Chart) -> Chart {
    if source.chain().is_some() {
        chart.title += ", ignoring context";
        if let Some(entropy) = chart.entropy {
            chart.series[entropy] = "entropy without context";
        }
    } else if !source.is_weighted() {
        chart.title += ", for equal weights";
    }
    chart
}

fn over_blocks(own: &Options, request: &SweepRequest) -> Result<Chart> {
    let source = request.source;
    let options = if has_blocks(own) {
        Options {
            max_length: None,
            ..own.clone()
        }
    } else {
        Options::default()
    };
    let quick = SWEEP_ROWS.ilog(source.len().max(2)) as usize;
    let longest = quick
        .max(options.block.min(20))
        .clamp(1, longest_block(source));
    let last = longest.max(4);
    let title = format!("{}: rate against block length", options.method.spec().title);
    let overhead = options.method.spec().overhead;
    let mut chart = Chart::of_rate(title, Quantity::BlockLength, last as f64);
    chart
        .series
        .extend(overhead.map(|digits| bound_name(options.radix, digits)));
    for block in 1..=last {
        let rate = if block <= longest {
            rate_in_bits(&options.clone().with_block(block), request)
        } else {
            None
        };
        request.progress.check()?;
        let excess =
            |digits| f64::from(digits) * bits_per_digit(options.radix).value() / block as f64;
        let mut values = vec![rate, Some(request.entropy)];
        values.extend(overhead.map(|digits| Some(request.entropy + excess(digits))));
        chart.push(
            block as f64,
            format!("n = {block}"),
            values,
            request.current == Some(block),
        );
        (request.partial)(&chart);
    }
    Ok(chart.noting_first_close_point())
}

fn bound_name(radix: u32, overhead: u8) -> &'static str {
    match (radix, overhead) {
        (2, 1) => "H + 1/n",
        (2, _) => "H + 2/n",
        (_, 1) => "H + log2(r)/n",
        _ => "H + 2·log2(r)/n",
    }
}

fn rate_in_bits(options: &Options, request: &SweepRequest) -> Option<f64> {
    let analysis = Analysis::build(request.source, options, "", request.progress).ok()?;
    Some(analysis.in_bits(analysis.metrics().rate.as_ref()?).value())
}

fn entropy_over_p(request: &SweepRequest) -> Chart {
    let mut chart = Chart::new(
        "The binary entropy h(p)",
        Quantity::Probability,
        1.0,
        &["h(p)"],
    );
    chart.note = request.two_symbols_note();
    for (weights, is_current) in request.sources_over_p(0) {
        let p = weights.probability(0);
        let name = format!("p = {}", p.decimal(PLACES));
        chart.push(
            p.value(),
            name,
            vec![Some(binary_entropy(p.value()))],
            is_current,
        );
    }
    chart
}

/// The default method stands in where the design has no one list of codewords.
fn lengths(analysis: &Analysis, request: &SweepRequest) -> Result<Chart> {
    if analysis.code.codewords().is_some() && analysis.source.chain().is_none() {
        return Ok(lengths_of(analysis, request.points));
    }
    let stand_in = Analysis::build(request.source, &Options::default(), "", request.progress)?;
    Ok(lengths_of(&stand_in, request.points))
}

fn lengths_of(analysis: &Analysis, points: usize) -> Chart {
    let inputs = analysis.inputs();
    let mut rows: Vec<(f64, usize)> = (0..inputs.row_count())
        .map(|row| (inputs.information(row), row))
        .collect();
    rows.retain(|(information, _)| information.is_finite());
    rows.sort_by(|a, b| a.0.total_cmp(&b.0));
    let title = format!("{}: information and codeword length", analysis.spec().title);
    let mut chart = Chart::new(
        title,
        Quantity::Rank,
        rows.len() as f64,
        &["length", "information"],
    );
    chart.y = Quantity::Bits;
    let shown = rows.len().min(points);
    if shown < rows.len() {
        chart.note = format!("{shown} rows, evenly spaced");
    } else if analysis.options.radix > 2 {
        chart.note = format!(
            "lengths are in bits: a digit is log₂ {}",
            analysis.options.radix
        );
    }
    let bits_per_digit = bits_per_digit(analysis.options.radix).value();
    for point in 0..shown {
        let rank = point * (rows.len() - 1) / (shown - 1).max(1);
        let (information, row) = rows[rank];
        let length = analysis
            .codeword_length(row)
            .map(|digits| digits as f64 * bits_per_digit);
        chart.push(
            (rank + 1) as f64,
            analysis.input_label(row),
            vec![length, Some(information)],
            false,
        );
    }
    chart
}
