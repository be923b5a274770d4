//! What frames look like.

use ratatui::style::{Color, Modifier};

use super::*;
use crate::design::table::read_typed;

/// A name, a preset, and the keys that lead to the screen.
const SCREENS: [(&str, &str, &str); 30] = [
    ("design", "abracadabra", "↓"),
    ("editing", "abracadabra", "Enter 1/"),
    ("outline", "digits-by-three", "Tab ↓"),
    ("ternary", "ternary-dummy", ""),
    ("custom", "code-ambiguous", ""),
    ("lengths", "expected-depth", ""),
    ("markov", "markov-context", "↓ →"),
    ("tunstall", "tunstall-three", ""),
    ("golomb", "golomb-five", ""),
    ("arithmetic", "arithmetic-badcab", ""),
    ("knuth_yao", "coin-thirds", ""),
    ("steps", "reduction-five", "2 → → →"),
    ("message", "abracadabra", "3 → → → → Space"),
    ("sampler", "coin-thirds", "3 X"),
    ("compare", "huffman-beats-fano", "4"),
    ("charts", "block-ninety", "5"),
    ("picker", "abracadabra", "m"),
    ("browser", "abracadabra", "p"),
    ("reduction", "reduction-five", "2 → → → → →"),
    ("explanation", "abracadabra", ": kraft's Enter"),
    ("states", "markov-context", "v"),
    ("export", "abracadabra", "e ↓ ↓ ↓"),
    ("help", "abracadabra", "?"),
    ("palette", "abracadabra", ":"),
    ("notes", "golomb-best", "i"),
    ("prompt", "abracadabra", "t mississippi"),
    ("topics", "abracadabra", "6"),
    ("merging", "abracadabra", "6 G Enter ! Enter"),
    ("marked", "abracadabra", "6 G Enter ! ! ! ! ! ! ! ! ! ! !"),
    ("question", "abracadabra", "+ q"),
];

#[test]
fn each_screen_is_as_recorded() {
    for (name, preset, keys) in SCREENS {
        insta::assert_snapshot!(name, Explorer::on(preset).keys(keys).screen());
    }
    insta::assert_snapshot!(
        "large",
        Explorer::on("huffman-eight").sized(200, 50).screen()
    );
    insta::assert_snapshot!(
        "small",
        Explorer::on("abracadabra")
            .sized(50, 14)
            .keys("Tab")
            .screen()
    );
}

#[test]
fn each_screen_draws_at_every_size() {
    for (_, preset, keys) in SCREENS {
        let mut explorer = Explorer::on(preset);
        explorer.keys(keys);
        for columns in (0..=12).chain([17, 26, 33, 47, 79, 80, 81]) {
            for rows in (0..=9).chain([13, 23, 24, 25]) {
                explorer.size = (columns, rows);
                let frame = explorer.frame();
                assert!(
                    explorer
                        .app
                        .hits
                        .iter()
                        .all(|hit| hit.0.is_empty() || frame.area.union(hit.0) == frame.area)
                );
            }
        }
    }
}

#[test]
fn ascii_and_colourless_screens_keep_their_marks() {
    for (name, preset, keys) in SCREENS {
        let mut explorer = Explorer::on(preset);
        let mut frame = explorer.keys(keys).frame();
        assert!(frame.content.iter().all(|cell| cell.bg == Color::Reset
            && !matches!(cell.fg, Color::Rgb(..) | Color::Indexed(_))));
        explorer.app.theme = Theme {
            has_colour: false,
            is_ascii: true,
        };
        frame = explorer.frame();
        assert!(
            explorer.screen().is_ascii(),
            "{name}\n{}",
            explorer.screen()
        );
        assert!(frame.content.iter().all(|cell| cell.fg == Color::Reset));
        assert!(
            frame
                .content
                .iter()
                .any(|cell| cell.modifier.contains(Modifier::BOLD))
        );
    }
}

#[test]
fn awkward_symbols_are_named_and_keep_the_columns() {
    let list = "漢字=4 e\u{301}=3 \\t=2 \\u{1b}[2J=1 ␣=1";
    let mut design = read_typed(list, "", &Hints::default()).unwrap().design;
    (design.title, design.notes) = ("\u{1b}]0;x\u{7}".into(), "\u{1b}[31m".into());
    let mut explorer = Explorer::with(design.into(), Folders::default());
    insta::assert_snapshot!("awkward", explorer.screen());
    for keys in ["2 →", "3", "4", "5 ↑", "i", "Esc e G ↑ ↑"] {
        assert!(
            !explorer
                .keys(keys)
                .screen()
                .contains(|c: char| c.is_control() && c != '\n')
        );
    }
}
