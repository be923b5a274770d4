//! Takes over the terminal, and gives it back on every way out: quit, error, panic, signal and
//! Ctrl-Z.

use std::io::{self, BufWriter, IsTerminal, Write, stdout};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::mpsc::Sender;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
    KeyEventKind, MouseEventKind,
};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;

use super::app::App;
use super::input::Console;
use super::jobs::DraftWriter;

/// crossterm's read never returns once the terminal is gone, so it is given this long at a time.
const READ_FOR: Duration = Duration::from_secs(2);
const SIGNAL_TIME: Duration = Duration::from_millis(50);
const EXIT_ON_HANGUP: i32 = 129;
const EXIT_ON_PANIC: i32 = 101;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub(crate) enum Event {
    Input(event::Event),
    /// Background work has something to show.
    Wake,
    /// The process goes on after it was stopped.
    #[cfg_attr(not(unix), expect(dead_code))]
    Resumed,
}

/// Standard output while the terminal is taken. A frame drawn around a stop would otherwise land on
/// the shell's screen.
struct FrameOutput;

impl Write for FrameOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut out = stdout().lock();
        if IS_TAKEN.load(SeqCst) {
            out.write(bytes)
        } else {
            Ok(bytes.len())
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        stdout().flush()
    }
}

type Screen = ratatui::Terminal<CrosstermBackend<BufWriter<FrameOutput>>>;

pub(crate) struct Terminal(Screen);

impl Terminal {
    pub(crate) fn start(
        events: Sender<Event>,
        draft_writer: DraftWriter,
        mouse: bool,
    ) -> io::Result<Self> {
        report_panics(draft_writer.clone());
        #[cfg(unix)]
        watch_signals(events.clone(), draft_writer.clone())?;
        let mut terminal = Self(blank_screen()?);
        terminal.enter(mouse)?;
        std::thread::Builder::new().spawn(move || read_input(&events, &draft_writer))?;
        Ok(terminal)
    }

    /// Sets every mode afresh, and has the next frame drawn whole.
    pub(crate) fn enter(&mut self, mouse: bool) -> io::Result<()> {
        // Whoever is ending the process holds this lock to the end.
        let _lock = stdout().lock();
        // A shell resets the modes of a stopped job, which crossterm does not know.
        terminal::disable_raw_mode().and_then(|()| terminal::enable_raw_mode())?;
        IS_TAKEN.store(true, SeqCst);
        execute!(stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
        // An old console has neither paste nor mouse, and works without them.
        _ = execute!(stdout(), EnableBracketedPaste);
        _ = if mouse {
            execute!(stdout(), EnableMouseCapture)
        } else {
            execute!(stdout(), DisableMouseCapture)
        };
        self.0 = blank_screen()?;
        Ok(())
    }

    pub(crate) fn draw(&mut self, app: &mut App) -> io::Result<()> {
        let frame = self.0.draw(|frame| {
            if let Some(position) = app.draw(frame.buffer_mut()) {
                frame.set_cursor_position(position);
            }
        });
        frame.map(drop)
    }

    pub(crate) fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(stdout(), CopyToClipboard::to_clipboard_from(text))
    }

    /// Stops the whole job, as the terminal's own Ctrl-Z would. `Event::Resumed` follows when the
    /// shell continues it.
    pub(crate) fn suspend(&mut self) -> io::Result<()> {
        #[cfg(unix)]
        {
            use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
            // The group that leads the session has no shell above it to continue it.
            if getsid(None)? != getpgrp() {
                restore();
                // SIGTSTP is caught, so it would stop this process later than a script around it,
                // perhaps after the shell has continued both.
                kill_current_process_group(Signal::STOP)?;
            }
        }
        Ok(())
    }

    pub(crate) fn resume(&mut self, mouse: bool) -> io::Result<()> {
        // In this pause, a signal that came during the stop ends the process.
        std::thread::sleep(SIGNAL_TIME);
        self.enter(mouse)
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

fn blank_screen() -> io::Result<Screen> {
    let out = BufWriter::with_capacity(1 << 16, FrameOutput);
    Screen::new(CrosstermBackend::new(out))
}

/// The one teardown. It is safe to run twice.
fn restore() {
    if IS_TAKEN.swap(false, SeqCst) {
        undo_modes(&mut stdout());
        _ = terminal::disable_raw_mode();
    }
}

fn undo_modes(out: &mut impl Write) {
    // On Windows this fails if the mouse was never on, and would take the next command with it.
    _ = execute!(out, DisableMouseCapture);
    _ = execute!(out, DisableBracketedPaste);
    _ = execute!(out, LeaveAlternateScreen, cursor::Show);
}

/// Ends the process from any thread, with the draft written and the terminal restored.
fn abandon(draft_writer: &DraftWriter, status: i32, last_words: impl FnOnce()) -> ! {
    // Holding the lock keeps another frame from following the teardown.
    let mut out = stdout().lock();
    draft_writer.flush();
    #[cfg(unix)]
    let _writes_wait = crate::storage::store::discard_unfinished();
    restore();
    _ = out.flush();
    last_words();
    std::process::exit(status)
}

fn report_panics(draft_writer: DraftWriter) {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        abandon(&draft_writer, EXIT_ON_PANIC, || report(panic))
    }));
}

#[cfg(unix)]
fn watch_signals(events: Sender<Event>, draft_writer: DraftWriter) -> io::Result<()> {
    use std::sync::Arc;
    use std::sync::atomic::AtomicUsize;

    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP};

    // Signals are listed in no set order, and a stop must not outlast the SIGCONT that ends it.
    let latest = Arc::new(AtomicUsize::new(0));
    for signal in [SIGTSTP, SIGCONT] {
        signal_hook::flag::register_usize(signal, latest.clone(), signal as usize)?;
    }
    let is_stop_wanted = move || latest.load(SeqCst) == SIGTSTP as usize;
    let watched = [SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    let listen = move || {
        for signal in signals.forever() {
            match signal {
                SIGTSTP if !is_stop_wanted() => {}
                SIGTSTP => {
                    let _lock = stdout().lock();
                    restore();
                    draft_writer.flush();
                    if is_stop_wanted() {
                        _ = signal_hook::low_level::raise(SIGSTOP);
                    }
                }
                SIGCONT => _ = events.send(Event::Resumed),
                _ => abandon(&draft_writer, 128 + signal, || ()),
            }
        }
    };
    std::thread::Builder::new().spawn(listen).map(drop)
}

fn read_input(events: &Sender<Event>, draft_writer: &DraftWriter) {
    let mut console = Console::default();
    loop {
        let inputs = if cfg!(windows) {
            console.gather(READ_FOR, next_input)
        } else {
            next_input(READ_FOR).map(Vec::from_iter)
        };
        match inputs {
            Ok(inputs) if !inputs.is_empty() || stdout().is_terminal() => {
                for input in inputs.into_iter().filter(|input| !is_noise(input)) {
                    _ = events.send(Event::Input(input));
                }
            }
            _ => abandon(draft_writer, EXIT_ON_HANGUP, || ()),
        }
    }
}

fn next_input(wait: Duration) -> io::Result<Option<event::Event>> {
    if event::poll(wait)? {
        Ok(Some(event::read()?))
    } else {
        Ok(None)
    }
}

/// What is not worth a frame.
fn is_noise(input: &event::Event) -> bool {
    match input {
        event::Event::Key(key) => key.kind == KeyEventKind::Release,
        event::Event::Mouse(mouse) => {
            matches!(
                mouse.kind,
                MouseEventKind::Moved | MouseEventKind::Drag(_) | MouseEventKind::Up(_)
            )
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

    /// Run by the test below, in a process of its own.
    #[test]
    #[ignore = "it takes over the terminal"]
    fn panics_while_drawing() {
        let draft_writer =
            super::DraftWriter::start(Default::default(), std::sync::Arc::new(|| ()));
        let _terminal =
            super::Terminal::start(std::sync::mpsc::channel().0, draft_writer, true).unwrap();
        std::thread::spawn(|| panic!("on purpose")).join().unwrap();
    }

    #[cfg(unix)]
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal_and_then_reports() {
        let pair = portable_pty::native_pty_system()
            .openpty(Default::default())
            .unwrap();
        let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["panics_while_drawing", "--ignored", "--nocapture"]);
        let (mut child, mut output) = (pair.slave.spawn_command(command).unwrap(), Vec::new());
        drop(pair.slave);
        _ = std::io::Read::read_to_end(&mut pair.master.try_clone_reader().unwrap(), &mut output);
        let output = String::from_utf8_lossy(&output);
        let places = [
            "\x1b[?1049h",
            "\x1b[?1000l",
            "\x1b[?2004l",
            "\x1b[?1049l",
            "on purpose",
        ]
        .map(|mark| output.find(mark).unwrap());
        assert!(places.is_sorted(), "{output}");
        assert_eq!(
            child.wait().unwrap().exit_code(),
            super::EXIT_ON_PANIC as u32
        );
    }

    #[cfg(unix)]
    #[test]
    fn paste_is_turned_off_even_if_the_mouse_cannot_be() {
        struct Mouseless(String);

        impl std::io::Write for Mouseless {
            fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
                let text = String::from_utf8_lossy(bytes);
                if text.contains("?1000l") {
                    return Err(std::io::Error::other("the mouse was never on"));
                }
                self.0 += &text;
                Ok(bytes.len())
            }

            fn flush(&mut self) -> std::io::Result<()> {
                Ok(())
            }
        }

        let mut out = Mouseless(String::new());
        super::undo_modes(&mut out);
        assert_eq!(out.0, "\x1b[?2004l\x1b[?1049l\x1b[?25h");
    }

    #[test]
    fn a_key_counts_once() {
        let key = |kind| {
            Event::Key(KeyEvent::new_with_kind(
                KeyCode::Char('a'),
                KeyModifiers::NONE,
                kind,
            ))
        };
        assert!(
            super::is_noise(&key(KeyEventKind::Release))
                && !super::is_noise(&key(KeyEventKind::Press))
        );
    }
}
