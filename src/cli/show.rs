//! `prefixlab show`.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::code_flags::no_effect;
use super::console::warn;
use super::failure::Outcome;
use super::input::{InputArgs, analyze};
use super::numbers::Numbers;
use super::output::{AnyFormat, Output};
use crate::coding_core::base::Progress;
use crate::coding_core::explain::Role;
use crate::export::{Format, Labels, Report};
use crate::storage::Opened;

/// Print the table, tree, metrics and theorems, or export them
#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(after_help = "Examples:
  prefixlab show huffman-five
  prefixlab show --source \"a=0.9 b=0.1\" --block 3
  prefixlab show --text mississippi --method fano --format json
  prefixlab show ternary-six -o tree.svg")]
pub(crate) struct Args {
    #[command(flatten)]
    pub input: InputArgs,
    #[command(flatten)]
    pub printing: Printing,
}

#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
pub(crate) struct Printing {
    #[command(flatten)]
    pub output: Output<AnyFormat>,
    /// Cut the table and the tree to about N rows; 0 omits both
    #[arg(long, value_name = "N", help_heading = "Output")]
    rows: Option<usize>,
    /// Order a text, Markdown or LaTeX table by a column
    #[arg(long, value_name = "COLUMN", help_heading = "Output", value_parser = column_parser())]
    sort: Option<Role>,
    /// What to write on a tree; none leaves it blank [default: symbols,weights,digits]
    #[arg(long, value_name = "A,B,...", help_heading = "Output")]
    #[arg(value_delimiter = ',', value_parser = Labels::NAMES)]
    labels: Option<Vec<String>>,
    /// Leave out a figure's title, caption and background
    #[arg(long, help_heading = "Output")]
    bare: bool,
    #[command(flatten)]
    numbers: Numbers,
}

fn column_parser() -> impl TypedValueParser<Value = Role> {
    let names = PossibleValuesParser::new(["symbol", "probability", "codeword", "length"]);
    names.map(|name| match name.as_str() {
        "symbol" => Role::Input,
        "probability" => Role::Probability,
        "codeword" => Role::Codeword,
        _ => Role::Length,
    })
}

pub(crate) fn run(args: &Args, ascii: bool) -> Outcome {
    args.printing.print(&args.input.open()?, ascii)
}

impl Printing {
    fn warn_of_unused(&self, format: Format) {
        let is_figure = matches!(format, Format::Svg | Format::Tikz);
        let has_tree = is_figure || matches!(format, Format::Dot | Format::Text);
        let is_printed = matches!(format, Format::Text | Format::Markdown | Format::Latex);
        let unused = [
            ("sort", self.sort.is_some() && !is_printed),
            ("labels", self.labels.is_some() && !has_tree),
            ("bare", self.bare && !is_figure && format != Format::Dot),
        ];
        for (flag, _) in unused.into_iter().filter(|&(_, is_unused)| is_unused) {
            warn(&[no_effect(flag, format.name())]);
        }
    }
    pub(crate) fn print(&self, opened: &Opened, ascii: bool) -> Outcome {
        let analysis = analyze(opened)?;
        let progress = Progress::default();
        let report = Report {
            rows: self.rows,
            sort: self.sort,
            labels: self.labels.as_deref().map(Labels::named),
            is_bare: self.bare,
            ..self.numbers.report(opened, &analysis, &progress)
        };
        let format = self.output.format();
        self.warn_of_unused(format);
        report.validate(format)?;
        let output = &self.output;
        output.draw(&opened.home, ascii, Some(&analysis), |out| {
            report.write(format, out)
        })?;
        // The process ends here, and freeing a million rows one by one would only delay that.
        std::mem::forget(analysis);
        Ok(())
    }
}
