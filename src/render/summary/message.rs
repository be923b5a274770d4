//! The facts about a message that is sent through a code.

use super::fact::Fact;
use crate::coding_core::analysis::exchange::{Damage, Exchange};
use crate::coding_core::base::text::{counted, grouped};
use crate::coding_core::base::{Number, PLACES};
use crate::coding_core::explain::{bits_per_digit, digit_name};
use crate::coding_core::families::Coded;

const INFORMATION_PLACES: usize = 2;

/// What changed digits did to a message, and then what it costs.
pub(crate) fn exchange(exchange: &Exchange) -> Vec<Fact> {
    let digit = digit_name(exchange.analysis.options.radix);
    let mut facts = Vec::new();
    if exchange
        .analysis
        .verdict()
        .is_some_and(|verdict| !verdict.is_decodable())
    {
        facts.push(Fact::verdict(
            "ambiguous",
            false,
            "digits may read as other symbols too".to_owned(),
        ));
    }
    if let Some(received) = &exchange.received
        && let Some(damage) = &exchange.damage
    {
        facts.push(loss(&exchange.sent, damage));
        if damage.intact.contains(&false) {
            facts.push(recovery(received, damage, digit));
        }
    }
    if let Some(fault) = exchange.on_the_wire().fault() {
        facts.push(Fact::verdict("fault", false, fault.without_mend()));
    }
    facts.extend(costs(exchange, digit));
    if let Some(bits) = &exchange.information {
        let per_digit = bits_per_digit(exchange.analysis.options.radix);
        let digits = bits.over(&per_digit).unwrap_or_else(|| bits.clone());
        let text = format!("{} {digit}s", digits.decimal(INFORMATION_PLACES));
        facts.push(Fact::plain("information", text));
    }
    facts.extend(rates(exchange, digit));
    facts
}

fn loss(sent: &Coded, damage: &Damage) -> Fact {
    let text = if sent.has_tokens() || sent.pieces.len() == sent.symbols.len() {
        let symbols = counted(sent.symbols.len(), "symbol");
        format!("{} of {symbols}", grouped(damage.lost_symbols))
    } else {
        let words = counted(sent.pieces.len(), "word");
        let lost_symbols = counted(damage.lost_symbols, "symbol");
        format!("{} of {words} ({lost_symbols})", grouped(damage.lost_words))
    };
    Fact::verdict("lost", damage.lost_words == 0, text)
}

fn recovery(received: &Coded, damage: &Damage, digit: &str) -> Fact {
    let Some(piece) = damage.back_in_step else {
        return Fact::verdict("in step", false, "never again".to_owned());
    };
    let place = grouped(received.pieces[piece].digits.start + 1);
    Fact::verdict("in step", true, format!("again from {digit} {place}"))
}

/// The digits sent, beside those of the fixed-length code and, in bits, of plain text.
fn costs(exchange: &Exchange, digit: &str) -> Vec<Fact> {
    let sent = exchange.sent.digits.len();
    let mut costs = vec![("this code", sent), ("fixed code", exchange.fixed_cost)];
    if exchange.analysis.options.radix == 2 {
        let is_ascii = exchange.plain_cost == 8 * exchange.sent.symbols.len();
        costs.push((
            if is_ascii { "8-bit ASCII" } else { "UTF-8" },
            exchange.plain_cost,
        ));
    }
    // At least 2, so that the column has room for a plural.
    let most = costs.iter().map(|&(_, digits)| digits).fold(2, usize::max);
    let cells = counted(most, digit).len();
    let cost = |(label, digits): (&'static str, usize)| {
        let text = format!("{:>cells$}", counted(digits, digit));
        Fact::plain(label, text).with_bar(digits as f64 / most as f64)
    };
    costs.into_iter().map(cost).collect()
}

/// The rate of this message, beside that of the code.
fn rates(exchange: &Exchange, digit: &str) -> Vec<Fact> {
    let Exchange { analysis, sent, .. } = exchange;
    let spelt = |rate: &Number| format!("{} {digit}s/symbol", rate.decimal(PLACES));
    let mut facts = Vec::new();
    if let Some(rate) = Number::int(sent.digits.len()).over(&Number::int(sent.symbols.len())) {
        facts.push(Fact::plain("rate here", spelt(&rate)));
    }
    if let Some(rate) = &analysis.metrics().rate
        && analysis.code.codewords().is_some()
    {
        facts.push(Fact::plain("long run", spelt(rate)));
    }
    facts
}
