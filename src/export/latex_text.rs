//! Text in LaTeX, which stays text and needs no package.

use unicode_normalization::UnicodeNormalization;

/// Each character, followed by the name of its command in mathematics.
const MATHS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \
    ≈approx ×times ·cdot •bullet ∞infty ≤leq ≥geq ≠neq ↺hookleftarrow …ldots ÷div ±pm \
    ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor →rightarrow ←leftarrow ↑uparrow ↓downarrow ‖Vert ∘circ ∈in \
    ⇄rightleftharpoons ◂triangleleft ▸triangleright ✓surd ✗times";
/// Greek letters that look like Latin ones, each followed by that one.
const LOOKALIKES: &str = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo";
const SUBSCRIPTS: &str = "₀0 ₁1 ₂2 ₃3 ₄4 ₅5 ₆6 ₇7 ₈8 ₉9 ₊+ ₋- ₐa ₑe ᵢi ⱼj ₖk ₘm ₙn ₓx";
const SUPERSCRIPTS: &str = "⁰0 ¹1 ²2 ³3 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁺+ ⁻- ᵉe ᵏk ᵐm ⁿn ʷw";
/// Accented letters that pdfLaTeX's default fonts can build.
const LATIN: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";
/// A longer word may go on in the next line after so many characters.
const UNBROKEN: usize = 12;

pub(super) fn escaped(text: &str) -> String {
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
            '—' => out += r"\textemdash{}",
            '‘' => out += r"\textquoteleft{}",
            '’' => out += r"\textquoteright{}",
            '“' => out += r"\textquotedblleft{}",
            '”' => out += r"\textquotedblright{}",
            '°' => out += r"$^\circ$",
            '½' => out += r"$\frac12$",
            '−' => out += "$-$",
            // These would join the line break before them, or a ligature.
            '[' | ']' | '*' | '-' | '\'' => out.extend(['{', c, '}']),
            _ if c.is_ascii() || LATIN.contains(c) => out.push(c),
            _ => out += &beyond_latin(c),
        }
    }
    out
}

/// For a paragraph, in which a long message or string of bits must be able to break.
pub(super) fn breakable(text: &str) -> String {
    let word = |word: &str| {
        let characters: Vec<char> = word.nfc().collect();
        if characters.len() <= 2 * UNBROKEN {
            return escaped(word);
        }
        let runs = characters
            .chunks(UNBROKEN)
            .map(|run| escaped(&String::from_iter(run)));
        runs.collect::<Vec<_>>().join(r"\allowbreak{}")
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// A character that pdfLaTeX lacks shows there as its code point, and as itself elsewhere.
fn beyond_latin(c: char) -> String {
    let find = |list: &'static str| {
        list.split_whitespace()
            .find_map(|entry| entry.strip_prefix(c))
    };
    if let Some(command) = find(MATHS) {
        format!(r"${{\{command}}}$")
    } else if let Some(letter) = find(LOOKALIKES) {
        letter.to_owned()
    } else if let Some(low) = find(SUBSCRIPTS) {
        format!("${{}}_{{{low}}}$")
    } else if let Some(high) = find(SUPERSCRIPTS) {
        format!("${{}}^{{{high}}}$")
    } else {
        format!(
            r"{{\ifdefined\Umathchar {c}\else U+{:04X}\fi}}",
            u32::from(c)
        )
    }
}
