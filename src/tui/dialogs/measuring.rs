//! Really codes a file with each coder, and shows the results.

use std::path::PathBuf;
use std::sync::Arc;

use ratatui::layout::Rect;

use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::Result;
use crate::design::count::Unit;
use crate::export;
use crate::render::{Ink, Line};
use crate::storage::measure::{Measurement, Plan, measure_path};
use crate::storage::store;
use crate::tui::input::Input;
use crate::tui::input::commands::Scope;
use crate::tui::jobs::{Task, Workers};
use crate::tui::model::Model;
use crate::tui::popups::{Menu, Prompt, Reply};
use crate::tui::session::{Next, Popup, Session};
use crate::tui::widgets::{Canvas, Scroll, prose};

const WIDEST: usize = 100;

pub(crate) fn ask_for_file(session: &mut Session) {
    session.open_popup(Prompt::path(
        "Measure a file with each coder",
        "",
        ask_for_unit,
    ));
}

fn ask_for_unit(session: &mut Session, path: PathBuf) -> Result<()> {
    store::check_exists(&path)?;
    let mut replies = Vec::new();
    for (key, unit) in [('b', Unit::Bytes), ('c', Unit::Chars), ('w', Unit::Words)] {
        let path = path.clone();
        let label = format!("{}s", unit.noun());
        replies.push(Reply::new(key, label, move |session| {
            measure(session, path, unit)
        }));
    }
    session.open_popup(Menu::new("Measure a file", "What is one symbol?", replies));
    Ok(())
}

fn measure(session: &mut Session, path: PathBuf, unit: Unit) {
    let design = session.model.current().map(|shown| shown.analysis.clone());
    session.open_popup(Results {
        path,
        unit,
        design,
        measurement: Task::new("measuring"),
        scroll: Scroll::default(),
    });
}

/// Each coder's line appears as it is ready. Closing it stops the work.
struct Results {
    path: PathBuf,
    unit: Unit,
    design: Option<Arc<Analysis>>,
    measurement: Task<(), Measurement>,
    scroll: Scroll,
}

impl Results {
    fn lines(&self, columns: usize) -> Vec<Line> {
        let Some(measurement) = self.measurement.latest() else {
            let status = self.measurement.status("Counting the symbols…");
            return Line::wrapped(&status, Ink::Plain, columns);
        };
        let mut lines = export::measure::lines(measurement, columns);
        lines.extend(prose::warnings(&measurement.notes, columns));
        lines
    }
}

impl Popup for Results {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Reader, Scope::Moving]
    }

    fn refresh(&mut self, workers: &Workers) {
        let path = self.path.clone();
        let unit = self.unit;
        let design = self.design.clone();
        self.measurement
            .want_gradually(workers, (), move |progress, partial| {
                let plan = Plan {
                    unit,
                    design: design.as_deref(),
                    design_is_optional: true,
                    partial: Some(partial),
                    ..Plan::default()
                };
                measure_path(&path, plan, progress)
            });
    }

    fn feed(&mut self, _: &mut Session, input: Input) -> Next {
        if let Some(motion) = input.motion() {
            self.scroll.slide(motion);
        }
        Next::Stay
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        canvas.page(area, "Measured", WIDEST, &self.scroll, |columns| {
            self.lines(columns)
        });
    }
}
