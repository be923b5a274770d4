//! Sequitur as a member of the message family. Its tokens are the items of the finished grammar.

use std::convert::identity;
use std::sync::Arc;

use super::builder::Builder;
use super::grammar::{Grammar, Item, rule_name};
use super::steps;
use crate::coding_core::base::text::counted;
use crate::coding_core::base::{Progress, Result, bits_for};
use crate::coding_core::explain::{Column, Picture, Record, Room, Steps, Value};
use crate::coding_core::families::message::{
    LITERALS, Letters, MessageMethod, Run, Transcript, bad_token, validate_length,
};

const COUNT: &str = "the count";
const USES: &str = "rules";
const SEPARATORS: &str = "separators";

pub(super) struct Sequitur(pub Letters);

#[derive(Clone, Copy)]
pub(super) struct Entry {
    rule: usize,
    /// Within the rule's body.
    place: usize,
    /// `None` for the separator after the body.
    item: Option<Item>,
}

impl Sequitur {
    fn width(&self, rules: usize) -> usize {
        bits_for(self.0.len() + rules)
    }

    /// No body uses rule 0, so its number is free for the separator.
    fn number(&self, item: Option<Item>) -> (&'static str, usize) {
        match item {
            Some(Item::Symbol(symbol)) => (LITERALS, self.0.letter(symbol)),
            Some(Item::Rule(rule)) => (USES, self.0.len() + rule),
            None => (SEPARATORS, self.0.len()),
        }
    }

    fn take_item(&self, rules: usize, wire: &mut Transcript<Entry>) -> Result<Option<Item>> {
        let number = wire.take(LITERALS, self.width(rules))?;
        match number.checked_sub(self.0.len()) {
            None => Ok(Some(Item::Symbol(self.0.symbol(number)?))),
            Some(0) => Ok(None),
            Some(rule) if rule < rules => Ok(Some(Item::Rule(rule))),
            Some(rule) => Err(bad_token(
                format!("there is no rule {rule}"),
                format!("the last is {}", rules - 1),
            )),
        }
    }

    fn read(&self, wire: &mut Transcript<Entry>) -> Result<()> {
        let rules = wire.take_gamma(COUNT)?;
        wire.end_header();
        let mut grammar = Grammar {
            bodies: vec![Vec::new()],
        };
        while wire.goes_on(None) {
            // A grammar has fewer items than its message has symbols, and as many separators.
            validate_length(wire.trace.len() / 2)?;
            let rule = grammar.bodies.len() - 1;
            let place = grammar.bodies[rule].len();
            let item = self.take_item(rules, wire)?;
            match item {
                Some(item) => grammar.bodies[rule].push(item),
                None => grammar.bodies.push(Vec::new()),
            }
            wire.end_token(Entry { rule, place, item }, 0..0);
        }
        if grammar.bodies.len() != rules {
            let cause = format!(
                "{} are announced, and the bits hold {}",
                counted(rules, "rule"),
                grammar.bodies.len()
            );
            return Err(bad_token(cause, "check the count and the separators").at("the grammar"));
        }
        spell_into(&grammar, wire).map_err(|error| error.at("the grammar"))
    }
}

/// Gives the transcript its message, and each item the place where it is first spelt.
fn spell_into(grammar: &Grammar, transcript: &mut Transcript<Entry>) -> Result<()> {
    let spelling = grammar.spell()?;
    let mut position = 0;
    for event in &mut transcript.trace {
        if event.token.place == 0 {
            position = spelling.firsts[event.token.rule].start;
        }
        let length = match event.token.item {
            Some(Item::Symbol(_)) => 1,
            Some(Item::Rule(rule)) => spelling.firsts[rule].len(),
            None => 0,
        };
        event.symbols = position..position + length;
        position += length;
    }
    transcript.message = spelling.message;
    Ok(())
}

/// From the tokens, as these may be a decoder's.
fn grammar_of(run: &Run<Sequitur>) -> Grammar {
    let bodies = run.trace.split(|event| event.token.item.is_none());
    let items = bodies.map(|body| body.iter().filter_map(|event| event.token.item).collect());
    Grammar {
        bodies: items.collect(),
    }
}

fn item_value(item: Item) -> Value {
    match item {
        Item::Symbol(symbol) => Value::Symbol(symbol),
        Item::Rule(rule) => rule.into(),
    }
}

fn item_label(run: &Run<Sequitur>, row: usize) -> String {
    run.token(row)
        .item
        .map_or("end".to_owned(), |item| item.label(&run.source.alphabet))
}

impl MessageMethod for Sequitur {
    type Token = Entry;
    type Ending = ();

    const INPUT: &str = "spells";

    fn columns(&self) -> Vec<Column> {
        Column::own(["rule", "item"]).collect()
    }

    fn encode(&self, out: &mut Transcript<Entry>, progress: &Progress) -> Result<()> {
        let mut builder = Builder::new();
        for (position, &symbol) in out.message.iter().enumerate() {
            progress.tick(position, out.message.len())?;
            builder.push(symbol);
        }
        let (grammar, _) = builder.grammar();
        let rules = grammar.bodies.len();
        out.put_gamma(COUNT, rules);
        out.end_header();
        for (rule, body) in grammar.bodies.iter().enumerate() {
            let separator = (rule + 1 < rules).then_some(None);
            for (place, item) in body.iter().copied().map(Some).chain(separator).enumerate() {
                let (purpose, number) = self.number(item);
                out.put(purpose, number, self.width(rules));
                out.end_token(Entry { rule, place, item }, 0..0);
            }
        }
        spell_into(&grammar, out)
    }

    fn decode(&self, wire: &mut Transcript<Entry>, _: Option<usize>, _: &Progress) -> Result<()> {
        let read = self.read(wire).map_err(|error| error.or_at(wire.place()));
        if read.is_err() {
            // A grammar that is not whole spells nothing.
            wire.trace.clear();
        }
        read
    }

    fn needs_length(&self) -> bool {
        false
    }

    fn cell(run: &Run<Self>, row: usize, column: usize) -> Value {
        let text = if column == 0 {
            rule_name(run.token(row).rule)
        } else {
            item_label(run, row)
        };
        Value::Sentence(text.into())
    }

    fn record(run: &Run<Self>, row: usize) -> Record {
        let Entry { rule, item, .. } = *run.token(row);
        vec![
            ("rule", rule.into()),
            ("item", item.map(item_value).into()),
            ("digits", Value::Digits(run.word_of(row))),
        ]
    }

    fn picture(run: &Run<Self>, row: usize, room: Room) -> Picture {
        let Entry { rule, place, .. } = *run.token(row);
        grammar_of(run).picture(Some((rule, place)), identity, &run.source.alphabet, room)
    }

    fn overview(run: &Run<Self>, room: Room) -> Picture {
        grammar_of(run).picture(None, identity, &run.source.alphabet, room)
    }

    fn tell(run: &Run<Self>, row: usize) -> String {
        let Entry { rule, item, .. } = *run.token(row);
        let (_, number) = run.method.number(item);
        let what = match item {
            Some(Item::Rule(_)) => format!(
                "uses {}, which spells {}",
                item_label(run, row),
                run.text_of(row)
            ),
            Some(Item::Symbol(_)) => format!("has the symbol {}", item_label(run, row)),
            None => "ends with the separator".to_owned(),
        };
        format!(
            "{} {what}. Send its number {number} as {}.",
            rule_name(rule),
            run.bits_of(row)
        )
    }

    fn steps(run: Arc<Run<Self>>, _: &'static str, steps: &mut Steps, _: &Progress) -> Result<()> {
        steps::add_growth(&run.source.alphabet, &run.message, steps);
        let rules = grammar_of(&run).bodies.len();
        let letters = &run.method.0;
        let sending = format!(
            "Number the rules again, in the order of their first use. Send their count, {rules}, \
             as a gamma word, and then their bodies. {} The separator between bodies is {size}, \
             and rule i is {size} + i. Each item takes {}.",
            letters.introduction(0),
            counted(run.method.width(rules), "bit"),
            size = letters.len()
        );
        steps.add(&run, sending, |run, room| vec![Self::overview(run, room)]);
        run.add_encoding(steps);
        Ok(())
    }

    fn tell_decoding(run: &Run<Self>, row: usize) -> String {
        let (bits, Entry { rule, item, .. }) = (run.bits_of(row), *run.token(row));
        match item {
            Some(_) => format!(
                "{bits} is {}, in the body of {}.",
                item_label(run, row),
                rule_name(rule)
            ),
            None => format!(
                "{bits} is the separator, so {} begins.",
                rule_name(rule + 1)
            ),
        }
    }

    fn decoder_steps(run: Arc<Run<Self>>, steps: &mut Steps) {
        steps.tell(
            "The count of rules tells the width of an item. The decoder reads all the bodies, and \
             then spells out S, putting each rule's body in its place.",
        );
        run.add_decoding(steps, Run::forwards);
    }

    fn conventions(&self) -> Vec<String> {
        vec!["items of one width".to_owned()]
    }

    fn letters(&self) -> Option<&Letters> {
        Some(&self.0)
    }

    fn details(run: &Run<Self>) -> Record {
        let body = |items: Vec<Item>| Value::List(items.into_iter().map(item_value).collect());
        vec![(
            "rules",
            Value::List(grammar_of(run).bodies.into_iter().map(body).collect()),
        )]
    }
}
