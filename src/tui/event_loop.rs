//! Runs the explorer on the terminal until the user quits.

use std::io;
use std::sync::mpsc::{Receiver, channel};

use super::app::App;
use super::dialogs::readings::{ReadDesign, read_or_ask};
use super::jobs::Workers;
use super::model::TerminalRequest;
use super::terminal::{Event, Terminal};
use super::views::PracticeStart;
use super::widgets::Theme;
use crate::coding_core::base::{Error, ErrorKind, Result};
use crate::design::table::Hints;
use crate::storage::Opened;
use crate::storage::folders::Folders;

/// What the explorer starts on.
pub(crate) struct Start {
    pub opened: Opened,
    /// An input that reads in several ways. It is asked about first, and takes `opened`'s place.
    pub doubtful: Option<(ReadDesign, Hints)>,
    pub practice: Option<PracticeStart>,
}

impl Start {
    pub(crate) fn on(opened: Opened) -> Self {
        Self {
            opened,
            doubtful: None,
            practice: None,
        }
    }
}

pub(crate) fn run(start: Start, folders: Folders, ascii: bool, mouse: bool) -> Result<()> {
    let (sender, events) = channel();
    let waker = sender.clone();
    let workers = Workers::new(move || _ = waker.send(Event::Wake));
    let mut app = App::new(start.opened, folders, Theme::of_user(ascii), workers);
    if let Some((read, hints)) = start.doubtful {
        read_or_ask(&mut app.session, read, hints, |model, opened| {
            model.folders.remember(&opened.home);
            model.open(opened, true)
        });
    }
    if let Some(practice) = start.practice {
        app.start_practice(practice);
    }
    app.mouse = mouse;
    app.session.model.is_under_tmux = std::env::var_os("TMUX").is_some_and(|tmux| !tmux.is_empty());
    let draft_writer = app.session.model.draft_writer.clone();
    let outcome = Terminal::start(sender, draft_writer.clone(), mouse)
        .and_then(|mut terminal| serve(&mut app, &mut terminal, &events));
    draft_writer.flush();
    // The process ends here, and freeing a million rows one by one would only delay that.
    std::mem::forget(app);
    outcome.map_err(|error| {
        let cause = format!("the terminal cannot be used ({error})");
        Error::new(ErrorKind::Io, cause).with_mend("`prefixlab show` prints instead")
    })
}

fn serve(app: &mut App, terminal: &mut Terminal, events: &Receiver<Event>) -> io::Result<()> {
    loop {
        app.refresh();
        terminal.draw(app)?;
        let first = match app.timer() {
            Some(wait) => events.recv_timeout(wait).ok(),
            None => events.recv().ok(),
        };
        // Keys that came in a burst share one frame.
        let burst = first.into_iter().chain(events.try_iter());
        for event in burst.chain([Event::Wake]) {
            match event {
                Event::Input(input) => app.handle(input),
                Event::Resumed => terminal.resume(app.mouse)?,
                Event::Wake => app.refresh(),
            }
            for request in std::mem::take(&mut app.session.model.requests) {
                match request {
                    TerminalRequest::Quit => return Ok(()),
                    TerminalRequest::Suspend => {
                        app.session.model.draft_writer.flush();
                        terminal.suspend()?;
                    }
                    TerminalRequest::Redraw => terminal.enter(app.mouse)?,
                    TerminalRequest::Copy(text) => terminal.copy(&text)?,
                }
            }
        }
    }
}
