//! Makes the pictures in `assets/` from real frames: `cargo test pictures -- --ignored`.

use std::fmt::Write;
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

/// A file's name, the preset, the keys, and a text that shows once the frame is there.
const PICTURES: [(&str, &str, &str, &str); 5] = [
    ("design", "abracadabra", "j", "▸ b"),
    ("steps", "reduction-five", "2llll", "Step 5"),
    ("message", "abracadabra", "3llll ", "Received"),
    ("compare", "huffman-beats-fano", "4", "wins"),
    ("charts", "block-ninety", "5G", "n = 16"),
];

fn draw_cell(svg: &mut String, cell: &Cell, x: usize, y: usize) {
    let mut ink = match cell.fgcolor() {
        Color::Idx(index) => ANSI[usize::from(index) % 8],
        _ if cell.dim() => "#848a96",
        _ => ANSI[7],
    };
    let glyph = cell.contents().chars().next().unwrap_or(' ');
    // Fonts leave seams between blocks, so these are drawn.
    let eighths = if cell.inverse() {
        Some(8)
    } else {
        let block = BLOCKS.chars().position(|block| block == glyph);
        block.map(|at| at + 1)
    };
    if let Some(eighths) = eighths {
        let width = (CELL_WIDTH * eighths).div_ceil(8);
        let size = format!(r#"width="{width}" height="{CELL_HEIGHT}""#);
        writeln!(svg, r#"<rect x="{x}" y="{y}" {size} fill="{ink}"/>"#).unwrap();
        ink = PAPER;
    }
    if glyph != ' ' && (eighths.is_none() || cell.inverse()) {
        let text = cell.contents().replace('&', "&amp;").replace('<', "&lt;");
        let mut style = format!(r#"fill="{ink}""#);
        if cell.bold() {
            style += r#" font-weight="bold""#;
        }
        let y = y + BASELINE;
        writeln!(svg, r#"<text x="{x}" y="{y}" {style}>{text}</text>"#).unwrap();
    }
}

fn svg(screen: &Screen, (columns, rows): (u16, u16)) -> String {
    let width = usize::from(columns) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(rows) * CELL_HEIGHT + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"15\" \
         shape-rendering=\"crispEdges\">\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    for row in 0..rows {
        for column in 0..columns {
            let x = MARGIN + usize::from(column) * CELL_WIDTH;
            let y = MARGIN + usize::from(row) * CELL_HEIGHT;
            draw_cell(&mut svg, screen.cell(row, column).unwrap(), x, y);
        }
    }
    svg + "</svg>\n"
}

#[test]
#[ignore = "it writes to assets/"]
fn pictures() {
    for (name, preset, keys, mark) in PICTURES {
        let home = tempfile::tempdir().unwrap();
        let size = (92, 24);
        let mut session = Session::start(&format!("$PREFIXLAB {preset}"), home.path(), size);
        session.sees("entropy");
        for key in keys.chars() {
            session.send(&key.to_string());
            while session.read(Duration::from_millis(800)) {}
        }
        let picture = svg(session.sees(mark).terminal.screen(), size);
        let path = format!("{}/assets/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        std::fs::write(path, picture).unwrap();
    }
}
