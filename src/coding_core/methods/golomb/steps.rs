//! Golomb's working: the order, the remainders' words, and each run as quotient and remainder.

use std::sync::Arc;

use super::integers::{DIVISION, Order};
use super::run_code::{END, Golomb, RUN};
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Number, Progress, Result, Signs, Symbol};
use crate::coding_core::explain::{Picture, Room, Sentence, Steps, TablePicture, only, sentence};
use crate::coding_core::families::Inputs;
use crate::coding_core::families::message_steps::Sending;
use crate::coding_core::source::sampling::example;

pub(crate) fn add(code: &Arc<Golomb>, steps: &mut Steps) {
    let alphabet = &code.source.alphabet;
    steps.tell(format!(
        "A message is runs of {}, each ended by {}, so it is enough to send the runs' lengths. \
         Divide each length by the order m. The quotient is sent as that many {}, and \
         the remainder follows in binary.",
        alphabet.label(RUN),
        alphabet.label(END),
        code.unary.in_words()
    ));
    steps.add(code, order_text(code), |code, _| vec![order_table(code)]);
    steps.tell(remainders_text(Order(code.order as u64)));
    steps.add_chapter(code, code.row_count(), row_text, |code, row, room| {
        pictures(code, Some(row), room)
    });
}

pub(crate) fn add_message(
    code: &Arc<Golomb>,
    message: &[Symbol],
    steps: &mut Steps,
    progress: &Progress,
) -> Result<()> {
    let (message, whose) = example(&code.source, message);
    let written = (&code.source.alphabet, Signs::plain(2));
    let Some(sending) = Sending::begin(code.clone(), written, (&message, whose), steps, progress)?
    else {
        return Ok(());
    };
    let runs = message.split(|&symbol| symbol == END).map(<[Symbol]>::len);
    let division = Arc::new(Division {
        code: code.clone(),
        runs: runs.collect(),
        whose,
        message: code.source.alphabet.text_label(&message),
    });
    steps.add_chapter(
        &division,
        division.runs.len(),
        Division::text,
        Division::pictures,
    );
    sending.add_total(steps);
    sending.add_decoding(steps);
    Ok(())
}

fn order_text(code: &Golomb) -> Sentence {
    let best = code.runs.best_order();
    sentence!(
        "A run goes on with p = {p}. A good order gives it about an even chance of going on for \
         m more. The best is the least m with p^m·(1 + p) ≤ 1, which is {best}. This code uses m \
         = {order}.",
        p = code.runs.p,
        best = best.map_or("out of reach".to_owned(), |best| best.to_string()),
        order = code.order
    )
}

fn remainders_text(order: Order) -> String {
    let width = order.width() as usize;
    let bits = counted(width, "bit");
    match order.short_remainders() {
        0 => format!("m is a power of 2, so every remainder takes {bits}."),
        short => format!(
            "{bits} would leave 2^{width} − {} = {short} patterns unused. So the remainders below \
             {short} take one bit fewer, and the others have {short} added.",
            order.0
        ),
    }
}

/// The test of the orders next to the best.
pub(crate) fn order_table(code: &Golomb) -> Picture {
    let p = &code.runs.p;
    let best = code.runs.best_order();
    let centre = best.unwrap_or(code.order);
    let mut table = TablePicture::new(&["m", "p^m·(1 + p)"]);
    for order in centre.saturating_sub(2).max(1)..=centre + 1 {
        let product = p.pow(order).times(&p.plus(&Number::int(1)));
        table.push(
            vec![Number::int(order).into(), product.into()],
            Some(order) == best,
        );
    }
    Picture::Table(table)
}

fn row_text(code: &Golomb, row: usize) -> Sentence {
    let word = code.tree.known_word(row).digit_label();
    if row == code.order {
        return format!(
            "Each full group of {row} adds one to the quotient, and is sent as {word}."
        )
        .into();
    }
    let (value, width) = Order(code.order as u64).remainder(row as u64);
    let number = match value - row as u64 {
        0 => row.to_string(),
        offset => format!("{row} + {offset}"),
    };
    let bits = counted(width as usize, "bit");
    format!("For the remainder {row}, close the quotient and write {number} in {bits}: {word}.")
        .into()
}

fn pictures(code: &Golomb, row: Option<usize>, room: Room) -> Vec<Picture> {
    let cells = |row: usize| {
        vec![
            code.input_label(row).into(),
            code.probability(row).into(),
            code.tree.known_word(row).digit_label().into(),
        ]
    };
    let header = ["input", "p", "codeword"];
    vec![
        room.table(&header, code.row_count(), only(row), cells),
        code.labelled().picture(row, room),
    ]
}

struct Division {
    code: Arc<Golomb>,
    /// The lengths of the message's runs.
    runs: Vec<usize>,
    /// What the message is called.
    whose: &'static str,
    /// As it is shown.
    message: String,
}

impl Division {
    fn text(&self, index: usize) -> Sentence {
        let alphabet = &self.code.source.alphabet;
        let (run, order) = (self.runs[index], self.code.order);
        let ending = if index + 1 == self.runs.len() {
            format!(" (the coder appends a {} to end it)", alphabet.label(END))
        } else {
            String::new()
        };
        let opening = match index {
            0 => format!("Encode {}, {}. ", self.whose, self.message),
            _ => String::new(),
        };
        sentence!(
            "{opening}Run {number} has the length {run}{ending}. {run} = {quotient}·{order} + \
             {remainder}, so the quotient is {quotient} and the remainder {remainder}. It is \
             sent as {word}.",
            number = index + 1,
            opening,
            run,
            ending,
            order,
            quotient = run / order,
            remainder = run % order,
            word = Order(order as u64)
                .word(run as u64, self.code.unary)
                .digit_label()
        )
    }

    fn pictures(&self, index: usize, room: Room) -> Vec<Picture> {
        let order = Order(self.code.order as u64);
        let cells = |index: usize| order.division(self.runs[index] as u64, self.code.unary);
        vec![room.table(&DIVISION, index + 1, only(Some(index)), cells)]
    }
}
