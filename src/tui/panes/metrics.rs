//! The Metrics pane: figures, verdicts and theorems, each of which Enter explains.

use std::cell::Cell;

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Notation;
use crate::render::summary::{self, Fact};
use crate::render::{Ink, Line};
use crate::tui::dialogs::explaining;
use crate::tui::input::commands::Action;
use crate::tui::input::{Hit, Input, PaneName};
use crate::tui::model::Model;
use crate::tui::session::Session;
use crate::tui::widgets::{Canvas, columns_of, facts, marker, prose, row, rows_of};

const PAGE: usize = 6;
/// The figures that stand before the theorems, from the efficiency on.
const FIGURES_AFTER_EFFICIENCY: usize = 1;

#[derive(Default)]
pub(crate) struct MetricsPane {
    chosen: usize,
    /// The first fact in view.
    top: Cell<usize>,
}

impl MetricsPane {
    pub(crate) fn feed(&mut self, session: &mut Session, input: &Input) -> bool {
        let Some(analysis) = session.model.analysis() else {
            return false;
        };
        let facts = in_order(&analysis, session.model.notation());
        let count = facts.len() + analysis.warnings().len();
        self.chosen = self.chosen.min(count.saturating_sub(1));
        match (input.motion(), input) {
            (Some(motion), _) => self.chosen = motion.down_a_list(self.chosen, count, PAGE),
            (_, &Input::Click(Hit::Item(clicked))) if clicked != self.chosen => {
                self.chosen = clicked
            }
            (_, Input::Do(Action::Accept) | Input::Click(Hit::Item(_))) => {
                if let Some(term) = facts.get(self.chosen).and_then(|fact| fact.term) {
                    explaining::open(session, term);
                }
            }
            _ => return false,
        }
        true
    }

    pub(crate) fn draw(&self, model: &Model, analysis: &Analysis, canvas: &mut Canvas, area: Rect) {
        let has_focus = model.focus.pane == PaneName::Metrics;
        let inside = canvas.frame(area, "Metrics", "", has_focus);
        let columns = columns_of(inside).saturating_sub(2);
        let mut items = facts::lines(&in_order(analysis, model.notation()), columns);
        items.extend(
            analysis
                .warnings()
                .chunks(1)
                .map(|warning| prose::warnings(warning, columns)),
        );
        let chosen = self.chosen.min(items.len().saturating_sub(1));
        let shown = self.whole_items(&items, chosen, rows_of(inside));
        let mut y = 0;
        for index in shown.clone() {
            for (offset, line) in items[index].iter().enumerate() {
                let mark = marker(has_focus && index == chosen && offset == 0);
                canvas.button(
                    row(inside, y),
                    mark.padded(1).then(line.clone()),
                    Hit::Item(index),
                );
                y += 1;
            }
        }
        let hidden = [('↑', shown.start), ('↓', items.len() - shown.end)];
        let mut notes: Vec<String> = hidden
            .iter()
            .filter(|(_, count)| *count > 0)
            .map(|(arrow, count)| format!("{arrow} {count}"))
            .collect();
        notes.insert(
            0,
            if has_focus {
                "Enter explains"
            } else {
                "Tab here, Enter explains"
            }
            .to_owned(),
        );
        canvas.footnote(area, &notes.join("  "), Ink::Faint);
    }

    /// The items in view, `chosen` among them. None is cut, unless it alone is too long.
    fn whole_items(
        &self,
        items: &[Vec<Line>],
        chosen: usize,
        rows: usize,
    ) -> std::ops::Range<usize> {
        let height =
            |first: usize, last: usize| items[first..=last].iter().map(Vec::len).sum::<usize>();
        if items.is_empty() {
            return 0..0;
        }
        let mut top = self.top.get().min(chosen);
        while top < chosen && height(top, chosen) > rows {
            top += 1;
        }
        while top > 0 && height(top - 1, items.len() - 1) <= rows {
            top -= 1;
        }
        self.top.set(top);
        let last = (chosen..items.len())
            .take_while(|&last| height(top, last) <= rows)
            .last();
        top..last.unwrap_or(chosen) + 1
    }
}

/// The main figures, the findings and the theorems, and then the lesser figures. The verdict on a
/// user's own code comes first of all, as it must show while they type.
fn in_order(analysis: &Analysis, notation: Notation) -> Vec<Fact> {
    let mut facts = summary::figures(analysis, notation);
    let main = summary::headline(analysis, notation).len() + FIGURES_AFTER_EFFICIENCY;
    let lesser = facts.split_off(main.min(facts.len()));
    let mut findings = summary::findings(analysis, notation);
    if analysis.spec().is_users_own() && !findings.is_empty() {
        facts.insert(0, findings.remove(0));
    }
    if analysis.spec().draws_message {
        // Here it is the message's bits that count, and not the rate on the source.
        facts.splice(0..0, findings.drain(..));
    }
    facts.extend(findings);
    facts.extend(summary::theorems(analysis, notation));
    facts.extend(lesser);
    facts
}
