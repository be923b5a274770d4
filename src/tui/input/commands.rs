//! The one command table. Dispatch, the footer, help, the palette and the key page of the docs all
//! read it.

use Action::*;

use super::motion::Motion::{self, *};
use super::names::ViewName;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Move(Motion),
    Show(ViewName),
    Next,
    Previous,
    Accept,
    Back,
    /// Whatever is two ways at the cursor: fold, play, flip, reverse.
    Toggle,
    Reset,
    Zoom,
    Find,
    More,
    Less,
    Add,
    Delete,
    RowUp,
    RowDown,
    Convert,
    EditWords,
    EditTitle,
    EditNotes,
    PickMethod,
    Notation,
    TreeForm,
    EditDigits,
    Draw,
    DrawWithSeed,
    FlipMany,
    DecodeTag,
    Swap,
    Hint,
    Reveal,
    Explore,
    Pan(Motion),
    New,
    FromText,
    Presets,
    Open,
    Count,
    Measure,
    Save,
    SaveAs,
    Export,
    CopyOut,
    Undo,
    Redo,
    About,
    Help,
    Palette,
    Mouse,
    Resume,
    Suspend,
    Quit,
}

/// Where a command applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Views,
    Tabs,
    Moving,
    Design,
    Source,
    Tree,
    Code,
    Metrics,
    Steps,
    Message,
    Sampler,
    Compare,
    Charts,
    Topics,
    Picking,
    Answering,
    Problem,
    Marked,
    Picker,
    Export,
    Cell,
    Path,
    Text,
    Search,
    Explanation,
    Reader,
    Dialog,
    Waiting,
    Always,
}

pub(crate) struct Command {
    /// None for a command of the palette alone.
    pub keys: &'static [&'static str],
    pub action: Action,
    pub label: &'static str,
    /// For the footer: its keys, a space, and a word. Empty if it is not shown there.
    pub hint: &'static str,
}

pub(crate) struct Section {
    pub scope: Scope,
    pub title: &'static str,
    pub commands: &'static [Command],
}

macro_rules! table {
    ($($scope:ident $title:literal {
        $([$($key:literal),*] $action:expr, $label:literal, $hint:literal;)*
    })*) => {
        pub(crate) static TABLE: &[Section] = &[$(Section {
            scope: Scope::$scope,
            title: $title,
            commands: &[$(
                Command { keys: &[$($key),*], action: $action, label: $label, hint: $hint }
            ),*],
        }),*];
    };
}

table! {
    Views "In views 1 to 5" {
        ["m"] PickMethod, "Choose the method and its options", "m method";
        ["n"] New, "New design, from a list of weights", "n new";
        ["p"] Presets, "Browse the presets and recent files", "p presets";
        ["s", "Ctrl-S"] Save, "Save", "s save";
        ["S"] SaveAs, "Save as", "";
        ["e"] Export, "Export the tree, the table or the working", "e export";
        ["y"] CopyOut, "Copy this view as text", "";
        ["u"] Undo, "Undo", "u undo";
        ["Ctrl-R"] Redo, "Redo", "";
        ["o"] Open, "Open a design or a table", "";
        ["t"] FromText, "New design, by counting a typed text", "";
        ["c"] Count, "New design, by counting a file", "";
        ["M"] Measure, "Measure: really code a file with each coder", "";
        ["+", "="] More, "Nudge the selected number up", "";
        ["-", "_"] Less, "Nudge the selected number down", "";
        ["w"] EditWords, "Edit the message, or a dictionary's words", "";
        ["C"] Convert, "Convert between a memoryless and a Markov source", "";
        ["f"] Notation, "Switch between fractions and decimals", "";
        ["i"] About, "Read the design's notes and warnings", "";
        [] EditTitle, "Edit the title", "";
        [] EditNotes, "Edit the notes", "";
        [":"] Palette, "Find a command, or a term to explain, by name", "";
    }
    Tabs "In every view" {
        ["1"] Show(ViewName::Design), "Go to the Design view", "";
        ["2"] Show(ViewName::Steps), "Go to the Steps view", "";
        ["3"] Show(ViewName::Message), "Go to the Message view", "";
        ["4"] Show(ViewName::Compare), "Go to the Compare view", "";
        ["5"] Show(ViewName::Charts), "Go to the Charts view", "";
        ["6"] Show(ViewName::Practice), "Go to the Practice view", "";
        ["Esc"] Back, "Stop long work, or back out", "";
        ["Ctrl-L"] Resume, "Redraw, and take up stopped work", "";
        ["F2"] Mouse, "Mouse on or off; off lets you select text", "";
        ["?", "F1"] Help, "Help", "? help";
        ["q"] Quit, "Quit", "q quit";
    }
    Moving "Moving" {
        ["↑", "k"] Move(Up), "Up", "";
        ["↓", "j"] Move(Down), "Down", "";
        ["←", "h"] Move(Left), "Left", "";
        ["→", "l"] Move(Right), "Right", "";
        ["PgUp"] Move(PageUp), "A page back", "";
        ["PgDn"] Move(PageDown), "A page on", "";
        ["g", "Home"] Move(First), "To the first", "";
        ["G", "End"] Move(Last), "To the last", "";
    }
    Design "1 Design" {
        ["Enter"] Accept, "Edit the selected cell", "";
        ["a", "Insert"] Add, "Add a symbol", "";
        ["d", "Delete"] Delete, "Delete the symbol", "d delete";
        ["K"] RowUp, "Move the symbol's row up", "";
        ["J"] RowDown, "Move the symbol's row down", "";
        ["/"] Find, "Find a symbol", "";
        ["v"] TreeForm, "Switch the tree between diagram, outline and Markov states", "";
        ["x"] Swap, "Swap the selected node with the next that x is pressed on", "";
        ["Tab"] Next, "Next pane", "Tab pane";
        ["Shift-Tab"] Previous, "Previous pane", "";
        ["z"] Zoom, "Zoom the pane", "z zoom";
    }
    Source "Source pane" {
        ["Enter"] Accept, "Edit the cell; pasting a table replaces the source", "Enter edit";
        ["+", "="] More, "Nudge the number up by one in its last place", "+- nudge";
        ["a", "Insert"] Add, "Add a symbol below", "a add";
    }
    Tree "Tree pane" {
        ["↑"] Move(Up), "The arrows climb and descend; an inner node tells its question",
            "↑↓←→ climb";
        ["Space"] Toggle, "Fold or unfold, in the outline", "";
        ["x"] Swap, "Swap: x on one node and x on another exchanges them, and says what it costs",
            "x swap";
        ["v"] TreeForm, "Diagram or outline; for a Markov source also its states", "v form";
        ["z"] Zoom, "Zoom, to see more of the tree", "z zoom";
    }
    Code "Code pane" {
        ["→"] Move(Right), "Sort by the next column; a click on its title does, too", "←→ sort";
        ["Space"] Toggle, "Reverse the order", "Space reverse";
        ["z"] Zoom, "Zoom, to see every column", "z zoom";
    }
    Metrics "Metrics pane" {
        ["↓"] Move(Down), "Choose a line", "↑↓ choose";
        ["Enter"] Accept, "Explain it, with this design's numbers", "Enter explain";
        ["z"] Zoom, "Zoom, to see each theorem's numbers too", "z zoom";
        ["f"] Notation, "Fractions or decimals", "f fractions";
    }
    Steps "2 Steps" {
        ["→", "Enter"] Move(Right), "A step on; ← goes back, g and G to the ends", "←→ step";
        ["Space"] Toggle, "Play or pause the steps", "Space play";
        ["Tab", "z"] Next, "Give one picture all the room; ↑ and ↓ scroll it", "Tab picture";
        ["<", ","] Pan(Left), "Scroll the pictures to the left", "";
        [">", "."] Pan(Right), "Scroll the pictures to the right", "";
        ["]", "PgDn"] Move(PageDown), "To the next part of the solution", "] next part";
        ["[", "PgUp"] Move(PageUp), "To the part before", "";
        ["y"] CopyOut, "Copy the whole solution as text", "y copy";
    }
    Message "3 Message" {
        ["→"] Move(Right), "Read one more digit; ← takes one back", "←→ read";
        ["Space", "x"] Toggle, "Flip the digit", "Space flip";
        ["Enter", "w"] Accept, "Edit the message", "Enter edit";
        ["D"] EditDigits, "Edit the digits, and see them decoded", "D digits";
        ["T"] DecodeTag, "Decode tokens as a book prints them, or an arithmetic code's tag",
            "T tokens";
        ["r"] Draw, "Draw a message from the source, with the next seed", "r random";
        ["R"] DrawWithSeed, "Draw a message of a given length and seed", "";
        ["Esc"] Back, "Put the digits back", "";
        ["z"] Zoom, "Give the message all the room", "";
    }
    Sampler "3 Message, under Knuth–Yao" {
        ["Space", "x", "Enter"] Toggle, "Flip one coin", "Space flip";
        ["X"] FlipMany, "Flip a thousand coins", "X thousand";
        ["r"] Draw, "Start again with the next seed", "r restart";
    }
    Compare "4 Compare" {
        ["↓"] Move(Down), "Choose a method", "↑↓ choose";
        ["Enter"] Accept, "Adopt the chosen method", "Enter adopt";
        ["→", "Tab"] Move(Right), "Set it against another symbol code; page keys scroll",
            "←→ rival";
    }
    Charts "5 Charts" {
        ["→"] Move(Right), "Move the cursor and read the values", "←→ read";
        ["Tab", "↓"] Move(Down), "Next chart", "Tab chart";
        ["Shift-Tab", "↑"] Move(Up), "Previous chart", "";
        ["Enter"] Accept, "Adopt the block length, bits or order at the cursor", "Enter adopt";
    }
    Topics "6 Practice" {
        ["↓"] Move(Down), "Choose a topic, or last of all the design on screen", "↑↓ topic";
        ["→"] Move(Right), "Choose the level", "←→ level";
        ["Enter"] Accept, "Start a problem, or go on with the one that you left", "Enter start";
        ["n"] New, "Start a new problem", "";
    }
    Picking "Making a move" {
        ["→"] Move(Right), "Choose an entry, a cut or a leaf", "←→ choose";
        ["Enter", "Space"] Accept, "Pick it, or take the pick back; a click does, too",
            "Enter pick";
    }
    Answering "Typing an answer" {
        ["Enter"] Accept, "Have it marked; a second try earns half a point", "Enter mark";
    }
    Problem "In a problem" {
        ["?"] Hint, "Take a hint, which costs nothing", "? hint";
        ["!"] Reveal, "Be shown the step, and lose its point", "! show me";
        ["Tab"] Next, "Switch between the table and the picture, where only one fits", "";
        ["↑"] Move(Up), "Scroll them up", "";
        ["↓"] Move(Down), "Scroll them down", "";
        ["Esc"] Back, "Back to the topics; the problem waits for you", "Esc topics";
        ["F1"] Help, "Help", "F1 help";
    }
    Marked "After a problem" {
        ["↓"] Move(Down), "Scroll the model solution", "↑↓ scroll";
        ["n"] New, "Another problem", "n another";
        ["x"] Explore, "Explore this one in the Design view", "x explore";
        ["Esc"] Back, "Back to the topics", "Esc topics";
    }
    Picker "Method picker" {
        ["↓"] Move(Down), "Try the next method", "↑↓ method";
        ["→", "Tab"] Move(Right), "Next option", "←→ option";
        ["Shift-Tab"] Move(Left), "Previous option", "";
        ["+", "=", "Space"] More, "Raise or switch the option; a number can be typed, too",
            "+- change";
        ["-", "_"] Less, "Lower or switch the option", "";
        ["/"] Find, "Search the methods", "/ search";
        ["Backspace", "Delete"] Reset, "Put the option back to its default", "";
    }
    Export "Export" {
        ["↓"] Move(Down), "Next format; page keys scroll the preview", "↑↓ format";
        ["Enter"] Accept, "Write it to a file", "Enter write";
        ["y"] CopyOut, "Copy it", "y copy";
    }
    Cell "Editing a cell" {
        ["Tab"] Next, "Accept, and edit the next cell", "Tab next";
        ["Shift-Tab"] Previous, "Accept, and edit the cell before", "";
        ["↓"] Move(Down), "Accept, and edit the cell below", "↓ below";
        ["↑"] Move(Up), "Accept, and edit the cell above", "";
    }
    Path "Typing a path" {
        ["Tab"] Next, "Complete the name", "Tab complete";
    }
    Text "Typing a text to count" {
        ["Tab"] Next, "Count characters, words, or characters in context", "Tab unit";
    }
    Search "Searching a list" {
        ["↓", "Tab"] Move(Down), "Next match", "↑↓ choose";
        ["↑", "Shift-Tab"] Move(Up), "Previous match", "";
        ["PgDn"] Move(PageDown), "A page on", "";
        ["PgUp"] Move(PageUp), "A page back", "";
    }
    Explanation "Reading an explanation" {
        ["f"] Notation, "Fractions or decimals", "f fractions";
        ["y"] CopyOut, "Copy it as text", "y copy";
    }
    Reader "Reading" {
        ["↓"] Move(Down), "Scroll", "↑↓ scroll";
        ["Esc", "Enter", "q", "?", "i"] Back, "Close", "Esc close";
    }
    Dialog "In every pop-up" {
        ["Enter"] Accept, "Accept", "Enter accept";
        ["Esc"] Back, "Back out, and change nothing", "Esc cancel";
    }
    Waiting "While a file is read or written" {
        ["Esc"] Back, "Stop; a save runs to its end", "Esc stop";
    }
    Always "Anywhere" {
        ["Ctrl-C"] Quit, "Stop a job on a file, or quit; pressed twice, it leaves \
            unsaved edits in a recovery draft", "";
        ["Ctrl-Z"] Suspend, "Suspend to the shell", "";
    }
}

/// The sections of `scopes`, in that order.
pub(crate) fn sections(scopes: &[Scope]) -> impl Iterator<Item = &'static Section> {
    scopes
        .iter()
        .filter_map(|&scope| TABLE.iter().find(|section| section.scope == scope))
}

/// The commands of `scopes`; of two for one key, the first counts.
pub(crate) fn within(scopes: &[Scope]) -> impl Iterator<Item = &'static Command> {
    sections(scopes).flat_map(|section| section.commands)
}
