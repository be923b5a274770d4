//! Makes the pictures in `assets/` from real frames: `cargo test pictures -- --ignored`.

use std::fmt::Write;
use std::path::Path;
use std::time::Duration;

use vt100::{Cell, Color, Screen};

use super::pty::Session;

// In pixels.
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 18;
const BASELINE: usize = 14;
const MARGIN: usize = 12;
const PAPER: &str = "#16181d";
const ANSI: [&str; 8] = [
    "#000000", "#f0616d", "#3fc98a", "#e0c060", "#4a8fe7", "#d67be0", "#3cb9d8", "#dcdfe4",
];

/// The blocks that fill one eighth of a cell, two eighths, and so on.
const BLOCKS: &str = "▏▎▍▌▋▊▉█";

const SIZE: (u16, u16) = (92, 24);
/// Each frame of the film stands for so many seconds.
const FRAME_SECONDS: f64 = 1.3;

/// A file's name, the preset, the keys, and a text that shows once the frame is there.
const PICTURES: [(&str, &str, &str, &str); 4] = [
    ("steps", "reduction-five", "2llll", "Step 5"),
    ("message", "abracadabra", "3llll ", "Received"),
    ("compare", "huffman-beats-fano", "4", "wins"),
    ("charts", "block-ninety", "5G", "n = 16"),
];

/// The keys before each frame of the film: edit, steps, and practice on the same design.
const FILM: [&str; 16] = [
    "", "jjj", "+", "+", "+", "2ll", "l", "l", "l", "6G\r", "\rl", "\r", "\rlll", "\r", "l\rl",
    "\r",
];

fn ink(cell: &Cell) -> &'static str {
    match cell.fgcolor() {
        Color::Idx(index) => ANSI[usize::from(index) % 8],
        _ if cell.dim() => "#848a96",
        _ => ANSI[7],
    }
}

/// The eighths of a cell that are filled. Fonts leave seams between blocks, so those are drawn.
fn filled_eighths(cell: &Cell) -> Option<usize> {
    if cell.inverse() {
        return Some(8);
    }
    let mut blocks = BLOCKS.chars();
    blocks
        .position(|block| cell.contents().starts_with(block))
        .map(|at| at + 1)
}

/// Neighbouring glyphs of one style. Browsers set each at its place; other viewers only the first.
struct Run {
    colour: &'static str,
    is_bold: bool,
    places: Vec<usize>,
    text: String,
}

fn add_glyph(runs: &mut Vec<Run>, cell: &Cell, x: usize) {
    let colour = if cell.inverse() { PAPER } else { ink(cell) };
    let is_bold = cell.bold();
    let goes_on = |run: &Run| {
        (run.colour, run.is_bold) == (colour, is_bold) && run.places.ends_with(&[x - CELL_WIDTH])
    };
    if !runs.last().is_some_and(goes_on) {
        runs.push(Run {
            colour,
            is_bold,
            places: Vec::new(),
            text: String::new(),
        });
    }
    let run = runs.last_mut().unwrap();
    run.places.push(x);
    run.text += &cell.contents().replace('&', "&amp;").replace('<', "&lt;");
}

fn draw_row(svg: &mut String, screen: &Screen, row: u16) {
    let y = MARGIN + usize::from(row) * CELL_HEIGHT;
    let mut runs = Vec::new();
    for column in 0..SIZE.0 {
        let cell = screen.cell(row, column).unwrap();
        let x = MARGIN + usize::from(column) * CELL_WIDTH;
        let eighths = filled_eighths(cell);
        if let Some(eighths) = eighths {
            let width = (CELL_WIDTH * eighths).div_ceil(8);
            let size = format!(r#"width="{width}" height="{CELL_HEIGHT}""#);
            writeln!(
                svg,
                r#"<rect x="{x}" y="{y}" {size} fill="{}"/>"#,
                ink(cell)
            )
            .unwrap();
        }
        if !cell.contents().trim().is_empty() && (eighths.is_none() || cell.inverse()) {
            add_glyph(&mut runs, cell, x);
        }
    }
    for Run {
        colour,
        is_bold,
        places,
        text,
    } in runs
    {
        let places: Vec<String> = places.iter().map(usize::to_string).collect();
        let weight = if is_bold {
            r#" font-weight="bold""#
        } else {
            ""
        };
        let place = format!(r#"x="{}" y="{}""#, places.join(" "), y + BASELINE);
        writeln!(
            svg,
            r#"<text {place} fill="{colour}"{weight}>{text}</text>"#
        )
        .unwrap();
    }
}

/// Presses the keys, and draws the screen once it is still.
fn frame(session: &mut Session, keys: &str) -> String {
    for key in keys.chars() {
        session.send(&key.to_string());
        while session.read(Duration::from_millis(800)) {}
    }
    let mut svg = String::new();
    for row in 0..SIZE.1 {
        draw_row(&mut svg, session.terminal.screen(), row);
    }
    svg
}

fn save(name: &str, content: &str) {
    let width = usize::from(SIZE.0) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(SIZE.1) * CELL_HEIGHT + 2 * MARGIN;
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"15\" \
         shape-rendering=\"crispEdges\">\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n{content}</svg>\n"
    );
    let path = format!("{}/assets/{name}.svg", env!("CARGO_MANIFEST_DIR"));
    std::fs::write(path, svg).unwrap();
}

fn start(preset: &str, home: &Path) -> Session {
    let mut session = Session::start(&format!("$PREFIXLAB {preset}"), home, SIZE);
    session.sees("entropy");
    while session.read(Duration::from_millis(800)) {}
    session
}

/// Where nothing may move, its first frame stands.
fn film(session: &mut Session) -> String {
    let seconds = FRAME_SECONDS * FILM.len() as f64;
    let share = 100.0 / FILM.len() as f64;
    let mut svg = format!(
        "<style>@media (prefers-reduced-motion: no-preference) {{ \
         g {{ visibility: hidden; animation: turn {seconds:.1}s step-end infinite }} }} \
         @keyframes turn {{ 0% {{ visibility: visible }} {share}%, 100% {{ visibility: hidden }} }}\
         </style>\n"
    );
    for (place, keys) in FILM.into_iter().enumerate() {
        let visibility = if place == 0 { "visible" } else { "hidden" };
        let delay = format!("animation-delay: {:.1}s", FRAME_SECONDS * place as f64);
        let content = frame(session, keys);
        writeln!(
            svg,
            "<g visibility=\"{visibility}\" style=\"{delay}\">\n{content}</g>"
        )
        .unwrap();
    }
    svg
}

#[test]
#[ignore = "it writes to assets/"]
fn pictures() {
    for (name, preset, keys, mark) in PICTURES {
        let home = tempfile::tempdir().unwrap();
        let mut session = start(preset, home.path());
        let picture = frame(&mut session, keys);
        session.sees(mark);
        save(name, &picture);
    }
    let home = tempfile::tempdir().unwrap();
    let mut session = start("abracadabra", home.path());
    let film = film(&mut session);
    session.sees("Right.");
    save("film", &film);
}
