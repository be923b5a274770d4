//! The options of the method picker: how each kind is turned, and their row of chips.

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::printable;
use crate::coding_core::families::{OptionKind, OptionSpec, OptionValue};
use crate::coding_core::methods::Options;
use crate::render::{Ink, Line};
use crate::tui::input::{Hit, Motion};
use crate::tui::widgets::{Canvas, columns_of, part};

/// One step up or down. An option that is unset starts from what it has come to under `shown`.
pub(crate) fn turned(
    option: &OptionSpec,
    value: OptionValue,
    step: i64,
    shown: Option<&Analysis>,
) -> OptionValue {
    match (value, option.kind) {
        (OptionValue::Switch(on), _) => OptionValue::Switch(!on),
        (OptionValue::Count(count), _) => OptionValue::Count(count.saturating_add(step)),
        (OptionValue::Name(name), OptionKind::Choice(names)) => {
            let motion = if step < 0 {
                Motion::Left
            } else {
                Motion::Right
            };
            OptionValue::Name(motion.round(&names(), &name).to_owned())
        }
        (OptionValue::Unset, OptionKind::Choice(names)) => OptionValue::Name(names()[0].to_owned()),
        (OptionValue::Unset, _) => {
            match shown.and_then(|shown| shown.code.summary().value_in_effect(option)) {
                Some(count) => OptionValue::Count(count as i64 + step),
                None => OptionValue::Unset,
            }
        }
        (other, _) => other,
    }
}

pub(crate) fn takes_number(option: &OptionSpec) -> bool {
    matches!(
        option.kind,
        OptionKind::Count { .. } | OptionKind::OptionalCount { .. }
    )
}

fn spelt(option: &OptionSpec, value: OptionValue) -> String {
    match (value, option.kind) {
        (OptionValue::Switch(true), _) => "yes".to_owned(),
        (OptionValue::Switch(false), _) => "no".to_owned(),
        (OptionValue::Count(count), _) => count.to_string(),
        (OptionValue::Name(name), _) => printable(&name),
        (_, OptionKind::OptionalCount { unset, .. }) => unset.to_owned(),
        (_, OptionKind::Text) => "none".to_owned(),
        (_, OptionKind::Choice(_)) => "usual".to_owned(),
        _ => "edit".to_owned(),
    }
}

/// `typed` stands in for the chosen option's value, unless it is empty.
pub(crate) fn draw_chips(
    canvas: &mut Canvas,
    area: Rect,
    options: &Options,
    chosen: usize,
    typed: &str,
) {
    let mut x = 0;
    let mut y = 0;
    for (index, option) in options.method.spec().options.iter().enumerate() {
        let value = spelt(option, options.get(option));
        let value = if index != chosen {
            Line::of(format!(" {value} "), Ink::Digit)
        } else if typed.is_empty() {
            Line::of(format!("‹{value}›"), Ink::Cursor)
        } else {
            Line::of(format!("‹{typed}›"), Ink::Cursor)
        };
        let chip = Line::from(option.name).then(value);
        if x + chip.width() > columns_of(area) {
            x = 0;
            y += 1;
        }
        let place = part(area, x, y, chip.width(), 1);
        x += chip.width() + 1;
        canvas.button(place, chip, Hit::Part(index));
    }
}
