//! `x` on one node and `x` on another exchanges them, and makes the code the user's own.

use crate::coding_core::base::Node;
use crate::coding_core::families::Reads;
use crate::coding_core::methods::Method;
use crate::design::SourceColumn;
use crate::tui::model::{Revision, Shown};
use crate::tui::session::{Session, finish};

/// The first of the two nodes, and the design that it is a node of.
pub(crate) type Marked = Option<(Revision, Node)>;

pub(crate) fn mark_or_swap(session: &mut Session, marked: &mut Marked) {
    let model = &mut session.model;
    let Some(shown) = model.current().cloned() else {
        return;
    };
    let labelled = match shown.analysis.swappable_tree() {
        Ok(labelled) => labelled,
        Err(error) => return model.refuse(&error),
    };
    let Some(node) = model.selection.node(&labelled) else {
        return;
    };
    match marked
        .take()
        .filter(|&(revision, _)| revision == shown.revision)
    {
        Some((_, first)) if first == node => model.tell("Nothing is marked for a swap"),
        Some((_, first)) => swap(session, shown.clone(), [first, node]),
        None => {
            *marked = Some((shown.revision, node));
            model.tell(format!(
                "Marked {}: go to another node, and press x to swap them",
                labelled.path_label(node)
            ));
        }
    }
}

fn swap(session: &mut Session, shown: Shown, nodes: [Node; 2]) {
    let mut design = session.model.history.accepted().clone();
    session.start_file_job("swapping", move |_| {
        let swap = shown.analysis.swapped(nodes)?;
        for (row, word) in design.rows.iter_mut().zip(&swap.codewords) {
            row.set_cell(SourceColumn::Codeword, Some(word));
        }
        let options = design.options_mut();
        options.method = Method::reading(Reads::Codewords).unwrap_or(options.method);
        options.radix = shown.analysis.options.radix;
        finish(move |session| {
            let model = &mut session.model;
            model.change("swap two nodes", |own| *own = design);
            model.tell(swap.outcome.spell(model.notation()));
        })
    });
}
