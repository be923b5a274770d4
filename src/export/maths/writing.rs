//! Atoms in LaTeX and in MathML.

use super::reading::{Atom, SIGNS};
use crate::export::{latex_text, svg};

/// The digits after which a long number may go on in the next line.
const UNBROKEN_DIGITS: usize = 20;

/// A text needs its own space beside a letter or a number.
fn needs_space(one: &Atom, next: &Atom) -> bool {
    let is_operand = |atom: &Atom| {
        matches!(
            atom,
            Atom::Text(_) | Atom::Letter(_) | Atom::Number(_) | Atom::Fraction(..)
        )
    };
    is_operand(one) && is_operand(next)
}

pub(super) fn latex(atoms: &[Atom]) -> String {
    let mut parts = Vec::new();
    for (index, atom) in atoms.iter().enumerate() {
        match (index.checked_sub(1).map(|before| &atoms[before]), atom) {
            (Some(before), _) if needs_space(before, atom) => parts.push(r"\text{ }".to_owned()),
            (Some(Atom::Power(_)), Atom::Power(_)) => parts.push("{}".to_owned()),
            _ => {}
        }
        parts.push(latex_atom(atom));
    }
    parts.join(" ")
}

fn latex_atom(atom: &Atom) -> String {
    match atom {
        Atom::Number(digits) => {
            let runs = digits
                .as_bytes()
                .chunks(UNBROKEN_DIGITS)
                .map(String::from_utf8_lossy);
            runs.collect::<Vec<_>>().join(r"\allowbreak ")
        }
        Atom::Fraction(above, below) => format!(r"\frac{{{above}}}{{{below}}}"),
        Atom::Letter(letter) => letter.to_string(),
        Atom::Sign(own) => SIGNS
            .iter()
            .filter(|(sign, _)| sign == own)
            .map(|&(_, command)| command)
            .collect(),
        Atom::Log(has_base) => if *has_base { r"\log_2" } else { r"\log" }.to_owned(),
        Atom::Power(exponent) => format!("^{{{}}}", latex(exponent)),
        Atom::Text(text) => format!(r"\text{{{}}}", latex_text::escaped(text)),
    }
}

/// Browsers break no line inside `<math>`, so each term is one of its own.
pub(super) fn mathml(atoms: &[Atom]) -> String {
    let terms = atoms.chunk_by(|_, next| !matches!(next, Atom::Sign('=' | '≈' | '+')));
    let terms: Vec<String> = terms
        .map(|term| format!("<math>{}</math>", elements(term)))
        .collect();
    terms.join("<wbr>")
}

fn elements(atoms: &[Atom]) -> String {
    let mut parts: Vec<String> = Vec::new();
    for (index, atom) in atoms.iter().enumerate() {
        if index > 0 && needs_space(&atoms[index - 1], atom) {
            parts.push(r#"<mspace width="0.3em"/>"#.to_owned());
        }
        let element = match atom {
            Atom::Number(digits) => format!("<mn>{digits}</mn>"),
            Atom::Fraction(above, below) => {
                format!("<mfrac><mn>{above}</mn><mn>{below}</mn></mfrac>")
            }
            Atom::Letter(letter) | Atom::Sign(letter @ ('π' | 'α')) => {
                format!("<mi>{letter}</mi>")
            }
            Atom::Sign('Σ') => "<mo>∑</mo>".to_owned(),
            Atom::Sign(sign @ ('=' | '≈' | '+' | '·')) => {
                format!(r#"<mo form="infix">{sign}</mo>"#)
            }
            Atom::Sign(sign @ '/') => format!(r#"<mo lspace="0" rspace="0">{sign}</mo>"#),
            Atom::Sign(sign) => format!(
                r#"<mo stretchy="false">{}</mo>"#,
                svg::escaped(&sign.to_string())
            ),
            Atom::Log(true) => "<msub><mi>log</mi><mn>2</mn></msub>".to_owned(),
            Atom::Log(false) => r#"<mi>log</mi><mspace width="0.15em"/>"#.to_owned(),
            Atom::Power(exponent) => {
                let base = parts.pop().unwrap_or_default();
                format!(
                    "<msup><mrow>{base}</mrow><mrow>{}</mrow></msup>",
                    elements(exponent)
                )
            }
            Atom::Text(text) => format!("<mtext>{}</mtext>", svg::escaped(text)),
        };
        parts.push(element);
    }
    parts.concat()
}
