//! A grammar with one body for each rule. Rule 0 spells the message.

use std::ops::Range;

use crate::coding_core::base::{Alphabet, Result, Symbol};
use crate::coding_core::explain::{Picture, Room, only, window};
use crate::coding_core::families::message::{bad_token, validate_length};

/// The characters of a row that a rule's name takes.
const BESIDE_BODY: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Item {
    Symbol(Symbol),
    Rule(usize),
}

#[derive(Default)]
pub(super) struct Grammar {
    pub bodies: Vec<Vec<Item>>,
}

/// A grammar, spelt out.
pub(super) struct Spelling {
    pub message: Vec<Symbol>,
    /// Where each rule is first spelt in the message.
    pub firsts: Vec<Range<usize>>,
}

pub(super) fn rule_name(rule: usize) -> String {
    if rule == 0 {
        "S".to_owned()
    } else {
        format!("R{rule}")
    }
}

impl Item {
    pub(super) fn label(self, names: &Alphabet) -> String {
        match self {
            Self::Symbol(symbol) => names.label(symbol),
            Self::Rule(rule) => rule_name(rule),
        }
    }
}

impl Grammar {
    /// Any grammar may come, so a rule within itself and too long a message are refused. A rule is
    /// walked once, and copied after that.
    pub(super) fn spell(&self) -> Result<Spelling> {
        if let Some(short) = (1..self.bodies.len()).find(|&rule| self.bodies[rule].len() < 2) {
            let cause = format!("{} has fewer than two items", rule_name(short));
            return Err(bad_token(cause, "add the bits that are missing"));
        }
        let mut message = Vec::new();
        let mut starts = vec![None; self.bodies.len()];
        let mut firsts: Vec<Option<Range<usize>>> = vec![None; self.bodies.len()];
        let mut open = Vec::from_iter(self.bodies.first().map(|body| (0, body.iter())));
        while let Some((rule, rest)) = open.last_mut() {
            let start = *starts[*rule].get_or_insert(message.len());
            match rest.next() {
                Some(&Item::Symbol(symbol)) => message.push(symbol),
                Some(&Item::Rule(used)) => match (firsts[used].clone(), starts[used]) {
                    (Some(spelt), _) => {
                        validate_length(message.len() + spelt.len())?;
                        message.extend_from_within(spelt);
                    }
                    (None, None) => open.push((used, self.bodies[used].iter())),
                    (None, Some(_)) => {
                        let cause = format!("{} is used within itself", rule_name(used));
                        return Err(bad_token(cause, "check the bits of its body"));
                    }
                },
                None => {
                    firsts[*rule] = Some(start..message.len());
                    open.pop();
                }
            }
        }
        validate_length(message.len())?;
        match firsts.iter().position(Option::is_none) {
            Some(unused) => Err(bad_token(
                format!("{} is never used", rule_name(unused)),
                "check the bits",
            )),
            None => Ok(Spelling {
                message,
                firsts: firsts.into_iter().flatten().collect(),
            }),
        }
    }

    /// The rules around a lit one, whose body is cut around the item `focus`.
    pub(super) fn picture(
        &self,
        lit: Option<(usize, usize)>,
        number: impl Fn(usize) -> usize,
        names: &Alphabet,
        room: Room,
    ) -> Picture {
        let items = (room.width.saturating_sub(BESIDE_BODY) / 3).max(2);
        room.table(
            &["rule", "", "body"],
            self.bodies.len(),
            only(lit.map(|(rule, _)| rule)),
            |rule| {
                let body = &self.bodies[rule];
                let focus = lit
                    .filter(|&(own, _)| own == rule)
                    .map_or(0, |(_, item)| item);
                let shown = window(focus, body.len(), items);
                let mut labels = Vec::from_iter((shown.start > 0).then(|| "…".to_owned()));
                labels.extend(body[shown.clone()].iter().map(|&item| match item {
                    Item::Rule(used) => rule_name(number(used)),
                    symbol => symbol.label(names),
                }));
                labels.extend((shown.end < body.len()).then(|| "…".to_owned()));
                vec![
                    rule_name(number(rule)).into(),
                    "→".into(),
                    labels.join(" ").into(),
                ]
            },
        )
    }
}
