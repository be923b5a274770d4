//! The presets by topic, the user's own, and recent files, with a preview of the chosen one.

use std::path::PathBuf;

use ratatui::layout::Rect;

use super::opening::open_file;
use super::saving::after_saving;
use crate::coding_core::analysis::Analysis;
use crate::coding_core::base::text::printable;
use crate::coding_core::base::{Progress, Result};
use crate::design::{Design, path_label};
use crate::render::{Ink, Line, summary};
use crate::storage::Home;
use crate::storage::presets::{self, Preset};
use crate::tui::input::Input;
use crate::tui::input::commands::Scope;
use crate::tui::jobs::{Task, Workers};
use crate::tui::model::Model;
use crate::tui::session::{Next, Popup, Session, finish};
use crate::tui::widgets::{
    Canvas, Entry, SearchList, below_row, columns_of, inset, pictures, prose, rows_of,
    split_columns,
};

/// A tree in fewer rows says nothing.
const LEAST_TREE_ROWS: usize = 4;

#[derive(Clone)]
enum Item {
    Preset(Preset),
    Recent(PathBuf),
}

struct Loaded {
    design: Design,
    analysis: Result<Analysis>,
}

struct Browser {
    search: SearchList<Item>,
    preview: Task<usize, Loaded>,
}

pub(crate) fn open(session: &mut Session) {
    let folders = session.model.folders.clone();
    session.start_file_job("reading the presets", move |_| {
        let (presets, mut reports) = presets::all(&folders);
        let recent = folders.recent().unwrap_or_else(|error| {
            reports.push(error.to_string());
            Vec::new()
        });
        finish(move |session| {
            session.open_popup(Browser::new(presets, recent, session.model.history.home()));
            if !reports.is_empty() {
                session.model.warn(reports.join(". "));
            }
        })
    });
}

fn file_entry(path: PathBuf) -> Entry<Item> {
    Entry {
        group: "Recent files".to_owned(),
        name: printable(&path.file_name().unwrap_or_default().to_string_lossy()),
        remark: String::new(),
        keywords: String::new(),
        value: Item::Recent(path),
    }
}

fn preset_entry(preset: Preset) -> Entry<Item> {
    let design = &preset.design;
    Entry {
        group: printable(preset.topic()),
        name: printable(if design.title.is_empty() {
            &preset.name
        } else {
            &design.title
        }),
        remark: String::new(),
        keywords: [
            &preset.name,
            &*design.title,
            &design.notes,
            design.options.method.name(),
        ]
        .join(" "),
        value: Item::Preset(preset),
    }
}

fn load(item: Item, progress: &Progress) -> Result<Loaded> {
    let design = match item {
        Item::Preset(preset) => preset.design,
        Item::Recent(path) => Design::load(path)?,
    };
    let analysis = design.analyze_with_progress(progress);
    if let Ok(analysis) = &analysis {
        analysis.prepare(progress)?;
    }
    Ok(Loaded { design, analysis })
}

/// The method, the entropy and the efficiency.
fn headline(analysis: &Analysis) -> Vec<Line> {
    let mut lines = vec![Line::of(analysis.description(), Ink::Digit)];
    let facts = summary::headline(analysis, analysis.source.notation);
    for fact in facts
        .first()
        .into_iter()
        .chain(facts.iter().skip(1).next_back())
    {
        let label = Line::of(fact.label, Ink::Faint).padded(15);
        lines.push(label.and(&fact.text, Ink::Plain));
    }
    lines
}

impl Browser {
    /// It starts at the latest file, or else at the preset that is open.
    fn new(presets: Vec<Preset>, recent: Vec<PathBuf>, home: &Home) -> Self {
        let is_open = |preset: &Preset| *home == Home::Preset(preset.name.clone());
        let first = presets
            .iter()
            .position(is_open)
            .filter(|_| recent.is_empty());
        let mut entries: Vec<_> = recent.into_iter().map(file_entry).collect();
        entries.extend(presets.into_iter().map(preset_entry));
        Self {
            search: SearchList::new(entries, first.unwrap_or(0)),
            preview: Task::new("previewing"),
        }
    }

    fn draw_preview(&self, canvas: &mut Canvas, area: Rect) {
        let Some((_, item)) = self.search.chosen() else {
            return;
        };
        let columns = columns_of(area);
        let loaded = self.preview.fresh();
        let mut lines = Vec::new();
        let name = match item {
            Item::Recent(path) => path_label(path),
            Item::Preset(preset) => printable(&preset.name),
        };
        lines.extend(Line::wrapped(&name, Ink::Faint, columns));
        if let Some(loaded) = loaded {
            lines.extend(prose::introduction(&loaded.design, columns));
        }
        lines.push(Line::default());
        let built = loaded.map(|loaded| loaded.analysis.as_ref());
        match built.or(self.preview.error().map(Err)) {
            Some(Ok(analysis)) => {
                lines.extend(headline(analysis));
                let rest = below_row(area, lines.len());
                if rows_of(rest) >= LEAST_TREE_ROWS {
                    pictures::draw_preview(canvas, rest, analysis, analysis.source.notation);
                }
            }
            Some(Err(error)) => lines.extend(Line::wrapped(&error.to_string(), Ink::Bad, columns)),
            None => {}
        }
        canvas.lines(area, lines);
    }
}

impl Popup for Browser {
    fn scopes(&self) -> &'static [Scope] {
        &[Scope::Search, Scope::Dialog]
    }

    fn takes_text(&self) -> bool {
        true
    }

    fn feed(&mut self, session: &mut Session, input: Input) -> Next {
        let Some(item) = self.search.feed(input).cloned() else {
            return Next::Stay;
        };
        after_saving(session, move |session| match item.clone() {
            Item::Preset(preset) => session.model.open(preset.into(), true),
            Item::Recent(path) => open_file(session, path),
        });
        Next::Close
    }

    fn draw(&self, _: &Model, canvas: &mut Canvas, area: Rect) {
        canvas.clear(area);
        let (left, right) = split_columns(area, (columns_of(area) * 2 / 5).clamp(34, 38));
        let list = canvas.frame(left, "Presets", "", true);
        let preview = canvas.frame(right, "Preview", "", false);
        let hidden = self.search.draw(canvas, list);
        canvas.footnote(left, &hidden, Ink::Plain);
        self.draw_preview(canvas, inset(preview));
    }

    fn refresh(&mut self, workers: &Workers) {
        if let Some((index, item)) = self.search.chosen() {
            let item = item.clone();
            self.preview
                .want(workers, index, |progress| load(item, progress));
        }
    }
}
