//! Long seeded runs of keys, pastes, clicks and resizes.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use rayon::prelude::*;

use super::*;
use crate::design::preset_names;
use crate::tui::input::ViewName;
use crate::tui::input::commands::{Action, Scope, TABLE};

const PASTES: [&str; 9] = [
    "",
    "0.25",
    "a=1 b=0",
    "x,3\ny,4\nz,1\n",
    "a\t1,234\nb\t2,000",
    "\u{1b}[2J漢\u{301}",
    "aab",
    "symbol,codeword\na,0\nb,01\n",
    "1e-40 1 2^-9",
];
const TYPED: &str = "0011223/.-abc ";

fn event(explorer: &mut Explorer, keys: &[&str], below: &mut impl FnMut(usize) -> usize) -> Event {
    let letter = |text: &str| KeyEvent::from(KeyCode::Char(text.chars().next().unwrap()));
    match below(100) {
        0..3 => Event::Paste(PASTES[below(PASTES.len())].to_owned()),
        3..5 => {
            explorer.size = [(80, 24), (120, 36), (below(130) as u16, below(40) as u16)][below(3)];
            Event::Resize(explorer.size.0, explorer.size.1)
        }
        5..17 => {
            let kinds = [
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::ScrollDown,
                MouseEventKind::ScrollUp,
            ];
            mouse(
                kinds[below(7).saturating_sub(4)],
                (below(90) as u16, below(26) as u16),
            )
        }
        17..27 => Event::Key(letter(&TYPED[below(TYPED.len())..])),
        27..35 => Event::Key(key("Enter").unwrap()),
        _ => {
            let name = keys[below(keys.len())];
            Event::Key(key(name).unwrap_or_else(|| letter(name)))
        }
    }
}

fn wait_for_results(explorer: &mut Explorer, wait: Duration) {
    explorer.model_mut().workers.fixed_wait = Some(wait);
}

fn run(preset: &str, seed: u64, events: usize) {
    let mut explorer = Explorer::on(preset);
    let first = explorer.model().design().clone();
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut below = |limit: usize| random.next_u32() as usize % limit;
    let commands = TABLE
        .iter()
        .flat_map(|section| section.commands)
        .filter(|command| command.action != Action::Quit);
    let keys: Vec<&str> = commands.flat_map(|command| command.keys).copied().collect();
    for _ in 0..events {
        // On odd seeds, most results come some keys late, as they do for a user.
        let is_late = seed % 2 == 1 && below(8) > 0;
        wait_for_results(
            &mut explorer,
            if is_late {
                Duration::ZERO
            } else {
                Duration::MAX
            },
        );
        // A random path must not reach the disk.
        let is_path = explorer.app.scopes().contains(&Scope::Path);
        let event = if is_path {
            Event::Key(KeyCode::Esc.into())
        } else {
            event(&mut explorer, &keys, &mut below)
        };
        explorer.send(event);
        // Large codes have a test of their own, and would make this one slow.
        if explorer
            .model()
            .analysis()
            .is_some_and(|analysis| analysis.inputs().row_count() > 600)
        {
            explorer.keys("Esc u");
        }
        if explorer.model().focus.view == ViewName::Charts && below(4) == 0 {
            explorer.keys("Esc 1");
        }
    }
    wait_for_results(&mut explorer, Duration::MAX);
    explorer.app.refresh();
    explorer.keys("Esc Esc");
    while explorer.model_mut().history.undo().is_some() {}
    assert_eq!(*explorer.model().design(), first, "{preset}, seed {seed}");
}

/// `PREFIXLAB_MONKEY=20` makes the run twenty times as long.
#[test]
fn nothing_panics_and_undoing_everything_gives_back_the_first_design() {
    let rounds = std::env::var("PREFIXLAB_MONKEY").map_or(1, |rounds| rounds.parse().unwrap());
    let runs = preset_names().repeat(rounds).into_par_iter().enumerate();
    runs.for_each(|(seed, preset)| run(preset, seed as u64, 250));
}
