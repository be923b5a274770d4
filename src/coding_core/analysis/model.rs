//! A built code with its source and options.

use std::sync::{Arc, OnceLock};

use super::memory;
use crate::coding_core::base::{Error, Number, Progress, Result, Signs, Symbol, Word};
use crate::coding_core::explain::{Check, Finding, InContext, Metrics, Record, bits_per_digit};
use crate::coding_core::families::{Code, CodeRequest, Inputs, Spec, Verdict};
use crate::coding_core::methods::Options;
use crate::coding_core::source::{Source, sampling};

/// The length of the message that stands in for a design's own.
const DRAWN_SYMBOLS: usize = 24;
const LARGE_ROWS: usize = 1 << 17;

/// A code for a source: its table, metrics, theorems and coder.
pub struct Analysis {
    pub(crate) source: Source,
    /// The options in force.
    pub(crate) options: Options,
    pub(crate) code: Arc<dyn Code>,
    /// The design's message; empty if it has none that fits.
    pub(crate) message: Vec<Symbol>,
    /// Whether the message was drawn from the source, as the design has none.
    pub(crate) is_drawn: bool,
    warnings: Vec<String>,
    metrics: Metrics,
    checks: OnceLock<Vec<Check>>,
    findings: OnceLock<Vec<Finding>>,
}

/// A row of a code table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The source symbols that it codes: one, a block, or a dictionary's word.
    pub input: Vec<&'a str>,
    /// `None` where the source has no weights.
    pub probability: Option<Number>,
    /// `None` for a symbol that cannot occur, and under a method with no word per row.
    pub codeword: Option<String>,
    /// The symbol before, for a Markov source.
    pub context: Option<&'a str>,
}

impl std::fmt::Debug for Analysis {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Analysis")
            .field("options", &self.options)
            .field("metrics", &self.metrics)
            .finish_non_exhaustive()
    }
}

impl Analysis {
    /// Builds the code that `options` describe.
    ///
    /// # Errors
    /// The method does not fit the source, an option is out of range, or a limit would be passed.
    pub fn new(source: &Source, options: &Options) -> Result<Self, Error> {
        Self::assemble(source, options, Vec::new(), &Progress::default())
    }

    /// The same with a message, which [`steps`](Self::steps) work through. Under a method that
    /// codes a message as a whole, the rate is this message's.
    ///
    /// ```
    /// use prefixlab::coding_core::{Analysis, Method, Options, Source};
    ///
    /// let source = Source::new(&[("a", "1/2"), ("b", "1/4"), ("c", "1/4")])?;
    /// let options = Options::default().with_method(Method::Arithmetic);
    /// let coded = Analysis::with_message(&source, &options, "abc")?;
    /// assert_eq!(coded.metrics().rate, Some(2.into()));
    /// assert!(Analysis::with_message(&source, &options, "abz").is_err());
    /// # Ok::<(), prefixlab::coding_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`new`](Self::new); or the message has a symbol that cannot be sent.
    pub fn with_message(source: &Source, options: &Options, message: &str) -> Result<Self, Error> {
        let message = source.alphabet.read(message)?;
        options.method.spec().validate_message(source, &message)?;
        Self::assemble(source, options, message, &Progress::default())
    }

    /// A message that does not fit is left out, with a warning.
    pub(crate) fn build(
        source: &Source,
        options: &Options,
        message: &str,
        progress: &Progress,
    ) -> Result<Self> {
        match source.alphabet.read(message) {
            Ok(message) => Self::assemble(source, options, message, progress),
            Err(misfit) => Self::without_message(source, options, &misfit, progress),
        }
    }

    /// The same source and message under other options. A drawn message is not handed on.
    pub(crate) fn under(&self, options: &Options, progress: &Progress) -> Result<Self> {
        if options.in_force()? != self.options {
            let own: &[Symbol] = if self.is_drawn { &[] } else { &self.message };
            return Self::assemble(&self.source, options, own.to_vec(), progress);
        }
        // A large code is not built twice.
        Ok(Self {
            source: self.source.clone(),
            options: self.options.clone(),
            code: self.code.clone(),
            message: self.message.clone(),
            is_drawn: self.is_drawn,
            warnings: self.source.warnings.clone(),
            metrics: self.metrics.clone(),
            checks: OnceLock::new(),
            findings: OnceLock::new(),
        })
    }

    pub(crate) fn assemble(
        source: &Source,
        options: &Options,
        message: Vec<Symbol>,
        progress: &Progress,
    ) -> Result<Self> {
        let options = options.validated(source)?;
        let spec = options.method.spec();
        if let Err(misfit) = spec.validate_message(source, &message) {
            return Self::without_message(source, &options, &misfit, progress);
        }
        if message.is_empty() && spec.draws_message {
            let drawn = sampling::draw(source, DRAWN_SYMBOLS, 1);
            // An option may be too small for this message, and still suit the user's own.
            if let Ok(analysis) = Self::assemble(source, &options, drawn, progress) {
                return Ok(Self {
                    is_drawn: true,
                    ..analysis
                });
            }
        }
        let settings = &options.settings();
        let code = (spec.build)(&CodeRequest {
            source,
            settings,
            message: &message,
            progress,
        })?;
        progress.check()?;
        let own = Metrics {
            entropy: source.entropy(),
            ..code.summary().metrics()
        };
        let symbols = code.summary().alphabet_size().unwrap_or(source.len());
        Ok(Self {
            source: source.clone(),
            metrics: own.completed(options.radix, symbols),
            is_drawn: false,
            options,
            code,
            message,
            warnings: source.warnings.clone(),
            checks: OnceLock::new(),
            findings: OnceLock::new(),
        })
    }

    fn without_message(
        source: &Source,
        options: &Options,
        misfit: &Error,
        progress: &Progress,
    ) -> Result<Self> {
        let mut analysis = Self::assemble(source, options, Vec::new(), progress)?;
        let warning = format!("the message does not fit the source: {misfit}");
        analysis.warnings.push(warning);
        Ok(analysis)
    }

    /// The code table. Each row is spelt out as it is reached.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        let inputs = self.inputs();
        let name = |symbol| self.source.alphabet.name(symbol);
        (0..inputs.row_count()).map(move |row| Row {
            input: inputs.input(row).items().map(name).collect(),
            probability: self.probability(row),
            codeword: self.codeword(row).map(|word| word.digits()),
            context: inputs.context(row).map(name),
        })
    }

    /// Each input that has a codeword, with that word, in the order of the table. An input is spelt
    /// as in a message. [`rows`](Self::rows) also tells the contexts of a Markov source apart.
    ///
    /// ```
    /// use std::collections::HashMap;
    ///
    /// use prefixlab::coding_core::{Analysis, Options, Source};
    ///
    /// let source = Source::from_counts([("the", 9), ("of", 4), ("and", 3), ("zyzzyva", 0)])?;
    /// let code = Analysis::new(&source, &Options::default())?;
    /// let words: HashMap<String, String> = code.codewords().collect();
    /// assert_eq!(words["of"], "10");
    /// assert_eq!(words.len(), 3);
    /// # Ok::<(), prefixlab::coding_core::Error>(())
    /// ```
    pub fn codewords(&self) -> impl Iterator<Item = (String, String)> {
        let inputs = self.inputs();
        (0..inputs.row_count()).filter_map(|row| {
            let word = self.codeword(row)?.digits();
            Some((self.source.alphabet.write(inputs.input(row).items()), word))
        })
    }

    /// The entropy, the rate and the rest.
    pub fn metrics(&self) -> &Metrics {
        &self.metrics
    }

    /// The theorems that apply, each worked out for this code.
    pub fn checks(&self) -> &[Check] {
        self.checks
            .get_or_init(|| self.code.summary().checks(&self.metrics))
    }

    /// The verdict on codewords that the user gave; `None` for a code that a method built.
    ///
    /// ```
    /// use prefixlab::coding_core::{Analysis, Class, Method, Options, Source};
    ///
    /// let source = Source::from_counts([('a', 2), ('b', 1), ('c', 1)])?;
    /// let source = source.with_codewords(&["0", "01", "10"])?;
    /// let code = Analysis::new(&source, &Options::default().with_method(Method::Custom))?;
    /// let verdict = code.verdict().unwrap();
    /// assert_eq!(verdict.class, Class::Ambiguous);
    /// assert_eq!(verdict.witness.as_ref().unwrap().digits, "010");
    /// # Ok::<(), prefixlab::coding_core::Error>(())
    /// ```
    pub fn verdict(&self) -> Option<&Verdict> {
        self.code.codewords()?.verdict()
    }

    /// What is doubtful in the input but did not stop the work.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether a second code of this size takes memory or time that a user would notice.
    pub(crate) fn is_large(&self) -> bool {
        self.inputs().row_count() > LARGE_ROWS
    }

    pub(crate) fn spec(&self) -> &'static Spec {
        self.options.method.spec()
    }

    /// What has the codewords, or else the source's own symbols.
    pub(crate) fn inputs(&self) -> &dyn Inputs {
        match self.code.codewords() {
            Some(codewords) => codewords,
            None => &self.source,
        }
    }

    /// Of a row of `inputs`, as are the three below.
    pub(crate) fn probability(&self, row: usize) -> Option<Number> {
        self.source
            .is_weighted()
            .then(|| self.inputs().probability(row))
    }

    pub(crate) fn input_label(&self, row: usize) -> String {
        self.source.alphabet.word_label(&self.inputs().input(row))
    }

    pub(crate) fn codeword(&self, row: usize) -> Option<Word> {
        self.code.codewords()?.codeword(row)
    }

    pub(crate) fn codeword_length(&self, row: usize) -> Option<usize> {
        self.code.codewords()?.length(row)
    }

    /// The first row of `inputs` in a context.
    pub(crate) fn first_row_after(&self, context: Option<Symbol>) -> Option<usize> {
        self.inputs().row_of(InContext { symbol: 0, context })
    }

    /// The symbols that a fixed-length code would have to number.
    pub(crate) fn alphabet_size(&self) -> usize {
        self.code
            .summary()
            .alphabet_size()
            .unwrap_or(self.source.len())
    }

    pub(crate) fn signs(&self) -> Signs {
        self.options.written_signs()
    }

    /// A number of this code's digits, in bits.
    pub(crate) fn in_bits(&self, digits: &Number) -> Number {
        digits.times(&bits_per_digit(self.options.radix))
    }

    /// The options in force, such as `binary, ties high`.
    pub(crate) fn conventions(&self) -> String {
        self.code.summary().conventions().join(", ")
    }

    /// The method and its conventions.
    pub(crate) fn description(&self) -> String {
        let mut parts = self.code.summary().conventions();
        parts.insert(0, self.spec().title.to_owned());
        parts.join(", ")
    }

    pub(crate) fn findings(&self) -> &[Finding] {
        self.findings.get_or_init(|| {
            let mut findings = self.code.summary().findings();
            findings.extend(self.memory_findings().into_iter().flatten());
            findings
        })
    }

    fn memory_findings(&self) -> Option<[Finding; 2]> {
        let stationary = memory::stationary(&self.source)?;
        if self.spec().draws_message {
            return None;
        }
        let blind = Self::new(&self.source.memoryless(), &self.options).ok()?;
        Some([stationary, memory::gain(&self.metrics, &blind.metrics)?])
    }

    /// The answers that a program reads from JSON.
    pub(crate) fn details(&self) -> Record {
        let mut details = self.code.summary().details();
        details.extend(memory::details(&self.source));
        details
    }

    /// A code that cannot be decoded has none, however short it is.
    pub(crate) fn efficiency(&self) -> Option<&Number> {
        let is_decodable = self.verdict().is_none_or(Verdict::is_decodable);
        self.metrics.efficiency.as_ref().filter(|_| is_decodable)
    }

    /// Computes now all that is computed on first use, so that drawing never has to.
    pub(crate) fn prepare(&self, progress: &Progress) -> Result<()> {
        self.code.prepare();
        progress.check()?;
        self.checks();
        progress.check()?;
        self.findings();
        Ok(())
    }
}
