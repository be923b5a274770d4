//! What shows only on a real pseudo-terminal.

use std::path::Path;
use std::time::Duration;

use portable_pty::PtySize;
use tempfile::tempdir;
use vt100::MouseProtocolMode;

use super::pty::Session;

/// The program writes its process number to `pid`; afterwards the shell tells its status and the
/// terminal's modes.
fn watched(arguments: &str, home: &Path) -> Session {
    let script = format!(
        "sh -c 'echo $$ > pid; exec $PREFIXLAB {arguments}'; echo \"status $?.\"; \
         stty -a; echo done"
    );
    let mut session = Session::start(&script, home, (80, 24));
    session.sees("q quit");
    session
}

fn pid(home: &Path) -> String {
    std::fs::read_to_string(home.join("pid"))
        .unwrap()
        .trim()
        .to_owned()
}

fn signal(name: &str, home: &Path) -> bool {
    std::process::Command::new("sh")
        .args(["-c", &format!("kill -{name} {}", pid(home))])
        .output()
        .unwrap()
        .status
        .success()
}

/// What the program has taken of the terminal.
#[derive(Debug, PartialEq)]
struct Taken {
    screen: bool,
    paste: bool,
    cursor: bool,
    mouse: bool,
}

impl Taken {
    fn all(is_taken: bool) -> Self {
        Self {
            screen: is_taken,
            paste: is_taken,
            cursor: is_taken,
            mouse: is_taken,
        }
    }
}

fn taken(session: &Session) -> Taken {
    let screen = session.terminal.screen();
    Taken {
        screen: screen.alternate_screen(),
        paste: screen.bracketed_paste(),
        cursor: screen.hide_cursor(),
        mouse: screen.mouse_protocol_mode() != MouseProtocolMode::None,
    }
}

#[track_caller]
fn assert_restored(session: &mut Session, status: i32) {
    session.sees("done").sees(&format!("status {status}."));
    assert_eq!(taken(session), Taken::all(false));
    let modes = session.terminal.screen().contents();
    assert!(modes.split_whitespace().any(|mode| mode == "icanon"));
}

fn has_draft(home: &Path) -> bool {
    let files = std::fs::read_dir(home.join("prefixlab/drafts"))
        .into_iter()
        .flatten()
        .flatten();
    files
        .map(|file| file.path())
        .any(|path| path.extension().is_some_and(|ending| ending == "toml"))
}

#[test]
fn an_input_that_reads_two_ways_is_asked_about_at_the_start() {
    let home = tempdir().unwrap();
    let script = "printf 'a: 0\\nb: 10\\nc: 11\\n' | $PREFIXLAB - --radix 3";
    let mut session = Session::start(script, home.path(), (80, 24));
    session.sees("Which is meant?").send("2");
    session.sees("Your code, ternary").send("q");
}

#[test]
fn edit_save_quit_and_reopen() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    assert_eq!(taken(&session), Taken::all(true));
    session
        .send("\r1/4\r")
        .sees("abracadabra*")
        .send("smine\r")
        .sees("Saved mine.toml")
        .send("q");
    assert_restored(&mut session, 0);
    watched("mine.toml", home.path()).sees("1/4").sees("1/25");
    watched("", home.path())
        .send("p")
        .sees("Recent files")
        .send("\r")
        .sees("1/25");
    assert!(!has_draft(home.path()));
}

#[test]
fn a_signal_restores_the_terminal_and_keeps_the_edits() {
    for (name, status) in [("TERM", 143), ("INT", 130), ("HUP", 129)] {
        let home = tempdir().unwrap();
        let mut session = watched("", home.path());
        session.send("\r77").sees("77/83");
        assert!(signal(name, home.path()));
        assert_restored(&mut session, status);
        Session::start("$PREFIXLAB", home.path(), (80, 24))
            .sees("Recover them")
            .send("\r")
            .sees("77/83")
            .sees("abracadabra*");
    }
}

#[test]
fn a_draft_survives_a_kill_and_is_offered_until_it_is_dealt_with() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    session.send("+").until("draft", |_| has_draft(home.path()));
    signal("KILL", home.path());
    session.sees("done");
    for answer in ["a", "d"] {
        assert!(has_draft(home.path()));
        Session::start("$PREFIXLAB; echo done", home.path(), (80, 24))
            .sees("Recover them")
            .send(answer)
            .sees("q quit")
            .send("q")
            .sees("done");
    }
    assert!(!has_draft(home.path()));
}

#[test]
fn the_program_ends_when_its_window_closes() {
    // The outer shell ignores the hangup, so no signal reaches the program and it must notice by
    // itself.
    let home = tempdir().unwrap();
    let pair = portable_pty::native_pty_system()
        .openpty(PtySize::default())
        .unwrap();
    let mut command = portable_pty::CommandBuilder::new("sh");
    command.args([
        "-c",
        "trap '' HUP; \"$0\"; echo $? > status",
        super::PROGRAM,
    ]);
    command.env("XDG_STATE_HOME", home.path());
    command.env("TERM", "xterm");
    command.cwd(home.path());
    let mut child = pair.slave.spawn_command(command).unwrap();
    let mut reader = pair.master.try_clone_reader().unwrap();
    std::io::Read::read_exact(&mut reader, &mut [0; 1000]).unwrap();
    drop((reader, pair));
    for _ in 0..600 {
        if child.try_wait().unwrap().is_some() {
            let status = std::fs::read_to_string(home.path().join("status")).unwrap();
            assert_ne!(status, "0\n");
            return;
        }
        std::thread::sleep(Duration::from_millis(100));
    }
    panic!("it is still running");
}

#[test]
fn ctrl_z_and_ctrl_c_work_while_typing() {
    let home = tempdir().unwrap();
    let mut session = Session::start("PS1='ready> ' sh -i", home.path(), (80, 24));
    session
        .sees("ready>")
        .send("sh -c '$PREFIXLAB; true'\n")
        .sees("q quit")
        .send("\r7\x1a")
        .sees("Stopped");
    assert_eq!(taken(&session), Taken::all(false));
    session
        .send("fg\n")
        .sees("7/13")
        .sees("Esc cancel")
        .send("7")
        .sees("77/83")
        .send("\x03")
        .sees("unsaved edits")
        .send("\x03")
        .until("draft", |session| {
            !taken(session).screen && has_draft(home.path())
        });
}

#[test]
fn a_still_screen_draws_nothing_even_as_the_mouse_moves() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    session.sees("Gallager");
    while session.read(Duration::from_millis(700)) {}
    session.send("\x1b[<35;10;5M\x1b[<35;11;6M");
    assert!(!session.read(Duration::from_millis(700)));
    session.send("\x1b[<0;4;6M\x1b[<0;4;6m").sees("▸ r");
}

#[test]
fn the_mouse_can_be_left_to_the_terminal() {
    let home = tempdir().unwrap();
    let mut session = watched("--no-mouse", home.path());
    assert!(!taken(&session).mouse);
    session
        .send("\x1bOQ")
        .until("mouse", |session| taken(session).mouse);
}

#[test]
fn paste_copy_and_resize_reach_the_program() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    session
        .send("\x1b[200~q\t3\rd\t1\x1b[201~")
        .sees("Pasted 2 symbols")
        .send("u3")
        .sees("23 bits")
        .send("y");
    session.until("OSC 52", |session| {
        String::from_utf8_lossy(&session.output)
            .contains("\x1b]52;c;MTAwMDAwMTEwMTAxMDExMTAwMDAwMTE=")
    });
    session
        .terminal
        .screen_mut()
        .set_size(36.try_into().unwrap(), 120.try_into().unwrap());
    session
        .master
        .resize(PtySize {
            rows: 36,
            cols: 120,
            ..PtySize::default()
        })
        .unwrap();
    session.sees("p presets");
}

#[test]
fn a_plain_terminal_gets_neither_colour_nor_glyphs() {
    let home = tempdir().unwrap();
    let mut session = Session::start("NO_COLOR=1 LANG=C $PREFIXLAB", home.path(), (80, 24));
    session.sees("Gallager").sees("> a");
    assert!(session.output.is_ascii() && !String::from_utf8_lossy(&session.output).contains("38;"));
    assert!(session.terminal.screen().cell(3, 15).unwrap().inverse());
}

#[test]
fn the_explorer_runs_with_piped_input_and_no_home() {
    let home = tempdir().unwrap();
    let script =
        "printf 'x,3\\ny,1\\n' | HOME=/proc/none XDG_STATE_HOME= XDG_DATA_HOME= $PREFIXLAB -";
    Session::start(script, home.path(), (80, 24))
        .sees("3/4")
        .send("+")
        .sees("4/5")
        .sees("No recovery draft");
}

#[test]
fn long_work_shows_progress_leaves_the_keys_live_and_stops() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    session
        .send("c/dev/zero\rb")
        .sees("counting")
        .send("\x1b")
        .sees("Stopped")
        .send("j")
        .sees("▸ b");
    session
        .send("n1e-99 1\rm\t17\r")
        .sees("building the code")
        .sees("stale")
        .send("j")
        .sees("▸ s2")
        .send("\x1b")
        .sees("Stopped building");
    session
        .send("u")
        .sees("2 rows")
        .until("fresh result", |session| {
            !session.terminal.screen().contents().contains("stale")
        });
}

#[test]
fn a_suspended_job_keeps_its_draft_and_can_be_killed() {
    let home = tempdir().unwrap();
    let mut session = Session::start("PS1='ready> ' sh -i", home.path(), (80, 24));
    session
        .sees("ready>")
        .send("$PREFIXLAB\n")
        .sees("q quit")
        .send("+\x1a")
        .sees("Stopped");
    assert!(has_draft(home.path()));
    session
        .send("kill %1; bg; wait %1; echo status $?.\n")
        .sees("status 143.");
    assert_eq!(taken(&session), Taken::all(false));
}

#[test]
fn a_stop_from_outside_gives_the_terminal_back_until_the_job_goes_on() {
    let home = tempdir().unwrap();
    let mut session = Session::start("PS1='ready> ' sh -i", home.path(), (80, 24));
    session
        .sees("ready>")
        .send("sh -c 'echo $$ > pid; exec $PREFIXLAB'\n")
        .sees("q quit")
        .send("\r");
    for (round, share) in ["7/13", "77/83"].into_iter().enumerate() {
        session.send("7").sees(share);
        assert!(signal("TSTP", home.path()));
        session.until("stop", |session| {
            let screen = session.terminal.screen().contents();
            screen.matches("Stopped").count() > round
        });
        assert_eq!(taken(&session), Taken::all(false));
        assert!(has_draft(home.path()));
        // The shell gets this line only if the terminal is no longer raw.
        session.send("fg\r").sees(share).sees("Esc cancel");
        assert!(taken(&session).paste && taken(&session).mouse);
    }
}

#[test]
fn ctrl_z_does_not_hang_where_no_shell_could_continue_the_job() {
    let home = tempdir().unwrap();
    let mut session = watched("", home.path());
    session.send("\x1a");
    while session.read(Duration::from_millis(300)) {}
    session.send("\r77").sees("77/83");
}

#[test]
fn a_copy_under_tmux_names_the_setting_that_it_needs() {
    let home = tempdir().unwrap();
    for (tmux, is_named) in [("none,1,0", true), ("", false)] {
        let script = format!("TMUX={tmux} $PREFIXLAB");
        let mut session = Session::start(&script, home.path(), (80, 24));
        session.sees("Gallager").send("y").sees("writes a file");
        let screen = session.terminal.screen().contents();
        assert_eq!(screen.contains("set-clipboard on"), is_named, "{screen}");
    }
}

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[test]
fn the_explorer_runs_with_an_allocator_that_gives_memory_back() {
    for (arguments, text) in [("huffman-five", "huffman-five"), ("practice", "be marked")] {
        let home = tempdir().unwrap();
        let mut session = watched(arguments, home.path());
        session.sees(text);
        let environment = std::fs::read(format!("/proc/{}/environ", pid(home.path()))).unwrap();
        assert!(String::from_utf8_lossy(&environment).contains("MALLOC_MMAP_THRESHOLD_="));
    }
}
