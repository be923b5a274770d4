//! The table as a `tabular` that needs no package.

use std::io::{self, Write};

use unicode_normalization::UnicodeNormalization;

use super::printed_table::PrintedTable;
use super::report::Report;
use crate::coding_core::explain::{Column, Role};
use crate::design::table::source_comment::IN_LATEX;

use crate::render::grid::Align;

/// Each character, followed by the name of its command in mathematics.
const MATHS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega \
    ≈approx ×times ·cdot •bullet ∞infty ≤leq ≥geq ↺hookleftarrow …ldots";
/// Accented letters that pdfLaTeX's default fonts can build.
const LATIN: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

pub(crate) fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    let table = report.table();
    let columns = table.columns();
    let headings: Vec<_> = columns
        .iter()
        .map(|&column| table.heading(column))
        .collect();
    let aligns: String = headings
        .iter()
        .map(|&(_, align)| align_letter(align))
        .collect();
    writeln!(out, "% {}", escaped(&report.heading()))?;
    writeln!(out, r"\begin{{tabular}}{{{aligns}}}")?;
    writeln!(out, r"\hline")?;
    let mut printed = PrintedTable::of(report);
    printed.write_row(&row_line(headings.iter().map(|(text, _)| title(text))), out)?;
    writeln!(out, r"\hline")?;
    for row in report.rows_of(table.len()) {
        let row = row?;
        let cells = columns.iter().map(|column| {
            let text = table.cell(row, column.role, report.notation);
            cell(&text, column.role)
        });
        printed.write_row(&row_line(cells), out)?;
    }
    if let Some(note) = report.rows_left_out(table.len()) {
        let span = columns.len();
        writeln!(out, r"\multicolumn{{{span}}}{{l}}{{{}}} \\", escaped(&note))?;
    }
    writeln!(out, r"\hline")?;
    writeln!(out, r"\end{{tabular}}")?;
    if printed.needs_comment(&table) {
        printed.write_comment(&IN_LATEX, out)?;
    }
    Ok(())
}

fn row_line(cells: impl Iterator<Item = String>) -> String {
    let cells: Vec<String> = cells.collect();
    format!(r"{} \\", cells.join(" & "))
}

fn align_letter(align: Align) -> char {
    match align {
        Align::Left => 'l',
        Align::Right => 'r',
    }
}

fn title(text: &str) -> String {
    match text.strip_prefix(Column::PROBABILITY.title) {
        Some(sign @ ("" | " ≈")) => format!("$p${}", escaped(sign)),
        _ => escaped(text),
    }
}

fn cell(text: &str, role: Role) -> String {
    match role {
        Role::Codeword => format!(r"\texttt{{{}}}", escaped(text)),
        _ => escaped(text),
    }
}

/// Text that stays text.
pub(crate) fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text.nfc() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out += r"\textbackslash{}",
            '~' => out += r"\textasciitilde{}",
            '^' => out += r"\textasciicircum{}",
            '<' => out += r"\textless{}",
            '>' => out += r"\textgreater{}",
            '|' => out += r"\textbar{}",
            '"' => out += r"\texttt{\char34}",
            '`' => out += r"\`{}",
            '␣' => out += r"\textvisiblespace{}",
            '–' => out += "--",
            '−' => out += "$-$",
            // These would join the line break before them, or a ligature.
            '[' | ']' | '*' | '-' | '\'' => out.extend(['{', c, '}']),
            _ if c.is_ascii() || LATIN.contains(c) => out.push(c),
            _ => out += &beyond_latin(c),
        }
    }
    out
}

/// A character that pdfLaTeX lacks shows there as its code point, and as itself elsewhere.
fn beyond_latin(c: char) -> String {
    if let Some(command) = MATHS.split(' ').find_map(|entry| entry.strip_prefix(c)) {
        return format!(r"${{\{command}}}$");
    }
    let code_point = u32::from(c);
    format!(r"{{\ifdefined\Umathchar {c}\else U+{code_point:04X}\fi}}")
}
