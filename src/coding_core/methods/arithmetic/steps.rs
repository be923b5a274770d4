//! Arithmetic coding's working: the slices, the interval narrowing, the tag and its bits, then
//! decoding.

use std::ops::Range;
use std::sync::Arc;

use dashu_int::UBig;

use super::bands::is_too_narrow_to_print;
use super::coder::Arithmetic;
use super::interval::Answer;
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Number, Progress, Result, Symbol, long_binary_value};
use crate::coding_core::explain::{
    Formula, Part, Picture, Room, Sentence, Step, Steps, TablePicture, only, sentence,
};
use crate::coding_core::families::Inputs;
use crate::coding_core::families::message::Run;

/// The tag gets these places more than the ends of its interval, so that it is often exact.
pub(crate) const TAG_PLACES: usize = 3;
/// From so many like symbols in a row on, one step tells them all.
const LONG_RUN: usize = 4;
/// A longer codeword is not doubled out, and is decoded by symbols and not by bits.
const BITS_BY_HAND: usize = 40;

const EXACT_PLACES: usize = 10;

struct Replay {
    run: Arc<Run<Arithmetic>>,
    /// What the message is called.
    whose: &'static str,
    /// The symbols that each step takes.
    stretches: Vec<Range<usize>>,
    /// What the decoder makes of the codeword.
    decoded: Vec<Symbol>,
}

pub(crate) fn add(
    run: Arc<Run<Arithmetic>>,
    whose: &'static str,
    steps: &mut Steps,
    progress: &Progress,
) -> Result<()> {
    let bits = run.digits.len();
    let is_by_hand = bits <= BITS_BY_HAND && run.message.len() <= run.method.exact_symbols;
    let replay = Arc::new(Replay {
        decoded: run
            .method
            .slices
            .decode(&run.digits, run.message.len(), progress)?,
        stretches: stretches(&run.message, run.source.chain().is_some()),
        run,
        whose,
    });
    let opening = "Lay the probabilities end to end on [0, 1). A symbol's slice starts at F, the \
                   sum of the probabilities before it.";
    steps.add(&replay, opening, Replay::slices_pictures);
    steps.begin(Part::Encoding);
    steps.add_chapter(
        &replay,
        replay.stretches.len(),
        Replay::narrowing,
        Replay::narrowing_pictures,
    );
    steps.tell(replay.tag_step());
    if is_by_hand {
        let text = "To write the tag in binary, double it again and again. Each whole part is \
                    the next bit, and the rest goes on.";
        steps.add(&replay, text, Replay::doubling_pictures);
    }
    steps.add(&replay, replay.choice(), Replay::choice_pictures);
    steps.begin(Part::Decoding);
    if is_by_hand {
        steps.add_chapter(&replay, bits, Replay::bit_text, Replay::bit_pictures);
    } else {
        steps.add_chapter(
            &replay,
            replay.stretches.len(),
            Replay::symbol_text,
            Replay::symbol_pictures,
        );
    }
    steps.tell(replay.ending());
    Ok(())
}

/// In a Markov source the first of a run has another context than the rest.
fn stretches(message: &[Symbol], has_context: bool) -> Vec<Range<usize>> {
    let mut stretches = Vec::new();
    let mut start = 0;
    for run in message.chunk_by(|one, next| one == next) {
        let end = start + run.len();
        let told_singly = if run.len() < LONG_RUN {
            run.len()
        } else {
            usize::from(has_context)
        };
        stretches.extend((start..start + told_singly).map(|at| at..at + 1));
        stretches.extend((start + told_singly < end).then_some(start + told_singly..end));
        start = end;
    }
    stretches
}

impl Replay {
    fn slices_pictures(&self, room: Room) -> Vec<Picture> {
        let source = &self.run.source;
        let cells = |row: usize| {
            let own = source.symbol_in_row(row);
            let slice = self.run.method.slices.of(own);
            let name = match own.context {
                Some(context) => format!(
                    "{} after {}",
                    source.alphabet.label(own.symbol),
                    source.alphabet.label(context)
                ),
                None => source.alphabet.label(own.symbol),
            };
            vec![
                name.into(),
                slice.width().into(),
                slice.low().into(),
                slice.high().into(),
            ]
        };
        vec![room.table(
            &["symbol", "p", "F", "F + p"],
            source.row_count(),
            0..0,
            cells,
        )]
    }

    /// Such as `B`, or `A×200`.
    fn name(&self, stretch: &Range<usize>) -> String {
        let name = self
            .run
            .source
            .alphabet
            .label(self.run.message[stretch.start]);
        match stretch.len() {
            1 => name,
            count => format!("{name}×{count}"),
        }
    }

    fn narrowing(&self, step: usize) -> Step {
        let run = &self.run;
        let stretch = &self.stretches[step];
        let (before, after) = (run.band(stretch.start), run.band(stretch.end));
        let slice = run.method.slices.of(run.first_symbol(stretch.start));
        let precise = |number: &Number| Sentence::precise(number.clone(), after.places);
        let (low, size, start, p) = (
            precise(&before.low),
            before.size,
            slice.low(),
            slice.width(),
        );
        let name = run.source.alphabet.label(run.message[stretch.start]);
        let (text, new_low, new_size) = match stretch.len() {
            1 => (
                format!(
                    "Symbol {} of {} is {name}: keep its slice of the interval.",
                    stretch.end, self.whose
                ),
                sentence!("{low} + {size}·{start}", low, size, start),
                sentence!("{size}·{p}", size, p),
            ),
            count => (
                format!(
                    "Symbols {} to {} of {} are all {name}: keep its slice {count} times over.",
                    stretch.start + 1,
                    stretch.end,
                    self.whose
                ),
                sentence!(
                    "{low} + {size}·{start}·(1 + p + … + p^{last})",
                    low,
                    size,
                    start,
                    last = count - 1
                ),
                sentence!("{size}·({p})^{count}", size, p, count),
            ),
        };
        let formulas = [
            Formula::of("low").is(new_low).is(precise(&after.low)),
            Formula::of("size").is(new_size).is(after.size.clone()),
            Formula::of("high")
                .is("low + size")
                .is(precise(&after.high)),
        ];
        Step::reckoning(text, formulas)
    }

    fn narrowing_pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        let cells = |step: usize| {
            let stretch = &self.stretches[step];
            let band = self.run.band(stretch.end);
            let ends = [band.low, band.high].map(|end| Sentence::precise(end, band.places));
            [self.name(stretch).into()]
                .into_iter()
                .chain(ends)
                .chain([band.size.into()])
                .collect()
        };
        let table = room.table(
            &["symbol", "low", "high", "size"],
            step + 1,
            only(Some(step)),
            cells,
        );
        let stretch = &self.stretches[step];
        // The intervals of a run look all alike.
        let bands = if stretch.len() > 1 { 2 } else { room.bands };
        vec![table, self.bands(stretch.end, Room { bands, ..room })]
    }

    /// The intervals up to the one after `last` symbols.
    fn bands(&self, last: usize, room: Room) -> Picture {
        let counts = (last + 1).saturating_sub(room.bands)..last + 1;
        self.run.bands(counts, last.checked_sub(1))
    }

    fn tag_step(&self) -> Step {
        let last = self.run.band(self.decoded.len());
        let precise = |number: &Number| Sentence::precise(number.clone(), last.places);
        let (low, high) = (precise(&last.low), precise(&last.high));
        let tag = Formula::of("tag")
            .is(sentence!("({low} + {high}) ÷ 2", low, high))
            .is(Sentence::decimal(self.run.tag(), last.places + TAG_PLACES));
        let bits = Formula::of("bits")
            .is("⌈log₂(1/size)⌉ + 1")
            .is(sentence!("⌈log₂(1 ÷ {size})⌉ + 1", size = last.size))
            .gives(&Number::int(self.run.digits.len()));
        let interval = if is_too_narrow_to_print(&last) {
            sentence!(
                "The interval starts at {low} and has the size {size}, so its ends differ only \
                 beyond the places shown.",
                low,
                size = last.size
            )
        } else {
            sentence!("The interval is [{low}, {high}).", low, high)
        };
        let text = interval
            .and(" Its midpoint is the tag, and its size says how many bits of that are needed.");
        Step::reckoning(text, [tag, bits])
    }

    fn doubling_pictures(&self, room: Room) -> Vec<Picture> {
        let places = self.run.band(self.decoded.len()).places;
        let mut rest = self.run.tag();
        let mut rows = Vec::new();
        for &bit in &self.run.digits {
            let doubled = rest.times(&Number::int(2));
            let bit = Number::int(bit.into());
            rows.push(vec![
                Sentence::precise(rest, places),
                Sentence::precise(doubled.clone(), places),
                bit.clone().into(),
            ]);
            rest = doubled.minus(&bit);
        }
        vec![
            room.table(&["rest", "doubled", "bit"], rows.len(), 0..0, |row| {
                rows[row].clone()
            }),
        ]
    }

    fn choice(&self) -> String {
        format!(
            "So the codeword is {}, the first {} of the tag. Some courses take another word from \
             the interval; the table has theirs.",
            self.run.written_bits(),
            counted(self.run.digits.len(), "bit")
        )
    }

    fn choice_pictures(&self, _: Room) -> Vec<Picture> {
        let mut table = TablePicture::new(&["convention", "codeword", "bits"]);
        for (index, Answer { term, word, .. }) in self.run.ending.answers().into_iter().enumerate()
        {
            table.push(
                vec![
                    term.name.into(),
                    word.digit_label().into(),
                    Number::int(word.len()).into(),
                ],
                index == 0,
            );
        }
        vec![Picture::Table(table)]
    }

    /// The numbers that start with the codeword's first bits.
    fn range_after(&self, bits: usize) -> [Number; 2] {
        let start = long_binary_value(&self.run.digits[..bits]);
        let whole = UBig::ONE << bits;
        [
            Number::ratio(&start, &whole),
            Number::ratio(&(start + 1u8), &whole),
        ]
    }

    /// How many symbols those bits settle: those whose interval holds the whole range.
    fn settled_by(&self, bits: usize) -> usize {
        let [from, to] = self.range_after(bits);
        let holds = |&count: &usize| {
            let band = self.run.band(count);
            band.low <= from && to <= band.high
        };
        (1..=self.decoded.len()).take_while(holds).count()
    }

    fn bit_text(&self, bit: usize) -> Sentence {
        let [from, to] = self
            .range_after(bit + 1)
            .map(|end| Sentence::decimal(end, self.places_for(bit + 1)));
        let known = if bit == 0 { 0 } else { self.settled_by(bit) };
        let settled = self.settled_by(bit + 1);
        let outcome = match &self.decoded[known..settled] {
            [] if settled == self.decoded.len() => "All the symbols are known already".to_owned(),
            [] => "That still spans more than one slice".to_owned(),
            symbols => format!(
                "That lies within one slice, which gives {}",
                self.run.source.alphabet.text_label(symbols)
            ),
        };
        sentence!(
            "Bit {number} is {digit}, so the tag is in [{from}, {to}). {outcome}.",
            number = bit + 1,
            digit = u32::from(self.run.digits[bit]),
            from,
            to,
            outcome
        )
    }

    /// The ends in full while they are short, and then enough to tell them apart.
    fn places_for(&self, bits: usize) -> usize {
        (bits / 3 + 2).max(EXACT_PLACES)
    }

    fn bit_pictures(&self, bit: usize, room: Room) -> Vec<Picture> {
        Vec::from_iter(
            room.is_interactive
                .then(|| self.bands(self.settled_by(bit + 1), room)),
        )
    }

    fn symbol_text(&self, step: usize) -> Sentence {
        let stretch = &self.stretches[step];
        let band = self.run.band(stretch.end);
        if is_too_narrow_to_print(&band) {
            return sentence!(
                "The fraction's later digits put it in the slice of size {size}, which gives \
                 {symbols} at position {number}.",
                size = band.size,
                symbols = self.run.text(stretch.clone()),
                number = grouped(stretch.start + 1)
            );
        }
        let point = Number::ratio(
            &long_binary_value(&self.run.digits),
            &(UBig::ONE << self.run.digits.len()),
        );
        sentence!(
            "The bits are the fraction {point}. It lies in [{low}, {high}), which gives \
             {symbols} at position {number}.",
            point = Sentence::precise(point, band.places),
            low = Sentence::precise(band.low, band.places),
            high = Sentence::precise(band.high, band.places),
            symbols = self
                .run
                .source
                .alphabet
                .text_label(&self.decoded[stretch.clone()]),
            number = grouped(stretch.start + 1)
        )
    }

    fn symbol_pictures(&self, step: usize, room: Room) -> Vec<Picture> {
        Vec::from_iter(
            room.is_interactive
                .then(|| self.bands(self.stretches[step].end, room)),
        )
    }

    fn ending(&self) -> String {
        format!(
            "The decoder is told to stop after {}, so {} decodes to {}.",
            counted(self.decoded.len(), "symbol"),
            self.run.written_bits(),
            self.run.source.alphabet.text_label(&self.decoded)
        )
    }
}
