//! Turns a file's bytes into text, whatever program saved it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::coding_core::base::text::{grouped, listed, quoted};
use crate::coding_core::base::{Error, ErrorKind, Remedy, Result};

/// Bytes from which a legacy code page is guessed.
const SAMPLE: usize = 1 << 16;
/// With fewer accented letters than this, the detector cannot tell the Latin code pages apart.
const TELLING_BYTES: usize = 24;
/// The good characters for each bad byte that tell UTF-8 from a code page of two-byte characters.
const GOOD_PER_BAD_IN_PAIRS: usize = 8;
/// The lines with bad bytes that a refusal lists.
const LISTED_LINES: usize = 5;

const UTF_32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];
/// How a zip file starts, and how an Excel workbook did before those were zip files.
const ARCHIVE_MARKS: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];
/// DOS's end-of-file mark, and zeros.
const PADDING: [char; 2] = ['\u{1a}', '\0'];
pub(crate) const BYTE_ORDER_MARK: char = '\u{feff}';

/// The text, and a note if its encoding is a guess.
pub(crate) fn text(bytes: Vec<u8>, named: Option<&str>) -> Result<(String, Option<String>)> {
    if ARCHIVE_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
        let error = Error::new(
            ErrorKind::Format,
            "this is an archive, or an old or locked workbook",
        );
        return Err(error.with_mend("save it as .xlsx with no password, or as CSV"));
    }
    let (encoding, note) = detect(&bytes, named)?;
    let mut text = if encoding == UTF_8 {
        String::from_utf8(bytes).map_err(|error| not_text(UTF_8, &bad_lines(error.as_bytes())))?
    } else {
        let decoded = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        decoded.ok_or_else(|| not_text(encoding, &[]))?.into_owned()
    };
    text.truncate(text.trim_end_matches(PADDING).len());
    if text.contains('\0') {
        let cause = "this is binary data, not a design or a table";
        return Err(Error::new(ErrorKind::Format, cause).with_remedy(Remedy::CountItsBytes));
    }
    let mark_bytes = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
    text.drain(..mark_bytes);
    if let Some(inside) = inside_code_fence(&text) {
        text = inside.to_owned();
    }
    Ok((text, note))
}

/// The encoding of a file that starts with `bytes`, and a note if that is a guess.
pub(crate) fn detect(
    bytes: &[u8],
    named: Option<&str>,
) -> Result<(&'static Encoding, Option<String>)> {
    let asked = named.map(encoding_named).transpose()?;
    // In a code page, the bytes of a mark are letters.
    if let Some(code_page) = asked.filter(|asked| ![UTF_8, UTF_16LE, UTF_16BE].contains(asked)) {
        return Ok((code_page, None));
    }
    let is_order_open = named.is_some_and(|name| name.trim().eq_ignore_ascii_case("utf-16"));
    if UTF_32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
        let error = Error::new(ErrorKind::Format, "the file is UTF-32, which is not read");
        return Err(error.with_mend("save it as UTF-8"));
    }
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        let agrees =
            asked.is_none_or(|asked| asked == marked) || (is_order_open && marked != UTF_8);
        let name = marked.name();
        let note = format!("the file is read as {name}, as its byte-order mark says");
        return Ok((marked, (!agrees).then_some(note)));
    }
    if let Some(asked) = asked {
        let found = unmarked_utf_16(bytes).filter(|_| is_order_open);
        return Ok((found.unwrap_or(asked), None));
    }
    if let Some(unmarked) = unmarked_utf_16(bytes) {
        return Ok((unmarked, None));
    }
    let Some(fault) = first_fault_as_utf_8(bytes) else {
        return Ok((UTF_8, None));
    };
    if is_mostly_utf_8(bytes) {
        return Ok((UTF_8, None));
    }
    let guess = guess_code_page(bytes, fault);
    let name = guess.name();
    let note = format!(
        "the file is not UTF-8 and is read as {name}; if letters look wrong, name another with \
         --encoding"
    );
    Ok((guess, Some(note)))
}

fn encoding_named(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
        let cause = format!("the encoding {} is unknown", quoted(name));
        Error::new(ErrorKind::Format, cause)
            .with_mend("use a name such as utf-8, utf-16le or windows-1252")
    })
}

fn unmarked_utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(SAMPLE)];
    utf_16_by_layout(head).or_else(|| latin_utf_16(head))
}

/// In any script, a text has ASCII digits, separators or line ends, and only the right order of
/// bytes shows them.
fn utf_16_by_layout(head: &[u8]) -> Option<&'static Encoding> {
    let little = layout_signs(head, u16::from_le_bytes);
    let big = layout_signs(head, u16::from_be_bytes);
    if little.max(big) < 2 || little == big {
        None
    } else if little > big {
        Some(UTF_16LE)
    } else {
        Some(UTF_16BE)
    }
}

/// How many digits, separators and line ends `head` has as UTF-16; 0 if it is no text that way.
fn layout_signs(head: &[u8], unit: fn([u8; 2]) -> u16) -> usize {
    let (pairs, []) = head.as_chunks::<2>() else {
        return 0;
    };
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    let decoded = String::from_utf16_lossy(&units);
    // The sample may end inside a character.
    let text = decoded
        .strip_suffix(char::REPLACEMENT_CHARACTER)
        .unwrap_or(&decoded);
    let text = text.trim_end_matches(PADDING);
    if !text.chars().all(is_textual) || is_utf_8_with_zeros(head, text) {
        return 0;
    }
    let is_sign = |c: char| c.is_ascii_digit() || " \t\r\n,;:=".contains(c);
    text.matches(is_sign).count()
}

/// Not a control, a private character or a fault.
fn is_textual(c: char) -> bool {
    let is_odd = matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{fffd}'..='\u{ffff}');
    c.is_ascii_whitespace() || !(c.is_control() || is_odd)
}

/// Any two letters pass for a Chinese character, so such a text is told by its line ends, most of
/// which are gone from `as_utf_16`.
fn is_utf_8_with_zeros(head: &[u8], as_utf_16: &str) -> bool {
    let Ok(as_utf_8) = std::str::from_utf8(head) else {
        return false;
    };
    as_utf_8.chars().all(|c| c == '\0' || is_textual(c))
        && 2 * as_utf_16.matches('\n').count() <= as_utf_8.matches('\n').count()
}

/// Digits and Latin letters have a high byte of zero, and few low bytes are zero. This holds for a
/// text with controls or faults in it too.
fn latin_utf_16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros_from = |start: usize| {
        let every_other = head.iter().skip(start).step_by(2);
        every_other.filter(|&&byte| byte == 0).count()
    };
    let even_zeros = zeros_from(0);
    let odd_zeros = zeros_from(1);
    let many = head.len() / 4;
    let few = head.len() / 16;
    if odd_zeros > many && even_zeros <= few {
        Some(UTF_16LE)
    } else if even_zeros > many && odd_zeros <= few {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Long `bytes` may be only the first block of a file, so they may end inside a character.
fn first_fault_as_utf_8(bytes: &[u8]) -> Option<usize> {
    let error = std::str::from_utf8(bytes).err()?;
    let is_only_cut = error.error_len().is_none() && bytes.len() >= SAMPLE;
    if is_only_cut {
        None
    } else {
        Some(error.valid_up_to())
    }
}

/// A code page forms a character of UTF-8 by chance less often than it fails to.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let mut good_characters = 0;
    let mut bad_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        good_characters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad_bytes += chunk.invalid().len();
    }
    // Chinese and Korean code pages form one much more often, but always out of pairs of bytes.
    let mut runs = bytes.split(u8::is_ascii);
    if runs.all(|run| run.len().is_multiple_of(2)) {
        return good_characters >= GOOD_PER_BAD_IN_PAIRS * bad_bytes;
    }
    good_characters >= bad_bytes
}

/// The numbers of the lines that are not UTF-8.
fn bad_lines(bytes: &[u8]) -> Vec<usize> {
    let mut lines = Vec::new();
    let mut line = 1;
    for chunk in bytes.utf8_chunks() {
        line += unify_line_ends(chunk.valid().to_owned())
            .matches('\n')
            .count();
        if !chunk.invalid().is_empty() && lines.last() != Some(&line) {
            lines.push(line);
        }
    }
    lines
}

/// From the bytes around the first that is not UTF-8.
fn guess_code_page(bytes: &[u8], fault: usize) -> &'static Encoding {
    let sample = &bytes[fault.saturating_sub(SAMPLE / 2)..bytes.len().min(fault + SAMPLE)];
    if !is_telling(sample) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_whole_file = bytes.len() < SAMPLE;
    detector.feed(sample, is_whole_file);
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether it has many accented letters, or three in a row, as other scripts than Latin do.
fn is_telling(sample: &[u8]) -> bool {
    let is_accented = |byte: &u8| !byte.is_ascii();
    sample.iter().filter(|byte| is_accented(byte)).count() >= TELLING_BYTES
        || sample.windows(3).any(|run| run.iter().all(is_accented))
}

/// `lines` are those with bad bytes, where they are known.
pub(crate) fn not_text(encoding: &'static Encoding, lines: &[usize]) -> Error {
    let mut cause = format!("the file is not well-formed {}", encoding.name());
    if !lines.is_empty() {
        cause += if lines.len() == 1 {
            " in line "
        } else {
            " in lines "
        };
        cause += &listed(lines.iter().map(|&line| grouped(line)), ", ", LISTED_LINES);
    }
    Error::new(ErrorKind::Format, cause).with_remedy(Remedy::NameEncoding)
}

/// Text copied from a web page may come in a Markdown code fence. Its lines keep their numbers.
fn inside_code_fence(text: &str) -> Option<&str> {
    let fenced = text.trim_end().strip_prefix("```")?.strip_suffix("```")?;
    let after_language = fenced.trim_start_matches(char::is_alphanumeric);
    let line_ends = ['\n', '\r'];
    if after_language.starts_with(line_ends) && after_language.ends_with(line_ends) {
        Some(after_language)
    } else {
        None
    }
}

pub(crate) fn unify_line_ends(text: String) -> String {
    if text.contains('\r') {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::count::{Stream, Unit};

    fn utf_16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(order).collect()
    }

    #[test]
    fn a_mark_wins_over_the_name_utf_16() {
        let marked = "\u{feff}é,1\n";
        let big_endian = utf_16(marked, u16::to_be_bytes);
        let read = text(big_endian.clone(), Some("utf-16")).unwrap();
        assert_eq!(read, ("é,1\n".to_owned(), None));
        for (bytes, name) in [(big_endian, "utf-16le"), (marked.into(), "utf-16")] {
            let (read, note) = text(bytes, Some(name)).unwrap();
            assert_eq!(read, "é,1\n");
            assert!(note.unwrap().contains("byte-order mark"));
        }
    }

    #[test]
    fn utf_16_needs_no_mark_in_any_script() {
        for table in [
            "понедельник,5\nвоскресенье,3\nчетверг,2\n",
            "一二三四五六七,5\n上海一一一一一,3\n",
            "あいうえおかきく\t5\r\nけこさしすせそ\t3",
            "ગુજરાતીગુજરાતી,5\n😀😀😀😀,3\n",
        ] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_eq!(text(utf_16(table, order), None).unwrap().0, table);
                assert_eq!(text(utf_16(table, order), Some("utf-16")).unwrap().0, table);
            }
        }
    }

    #[test]
    fn stray_zeros_do_not_make_utf_16() {
        for bytes in [
            &b"aaa,1\0\nbbb,22\0\ncc,3\n"[..],
            b"file1\0file2\0",
            b"a,1\n\0\0",
        ] {
            assert_eq!(detect(bytes, None).unwrap().0, UTF_8);
        }
    }

    #[test]
    fn bad_bytes_in_utf_8_are_reported_by_line() {
        let bytes = ["é,1\r\nж,2\r\n".as_bytes(), b"a\xff,3\r\nb,4\r\n\xe9,5"].concat();
        let refusal = text(bytes, None).unwrap_err().to_string();
        assert!(refusal.contains("UTF-8 in lines 3, 5"), "{refusal}");
        assert_eq!(text(b"caf\xe9,1".into(), None).unwrap().0, "café,1");
        let (chinese, ..) = encoding_rs::GBK.encode("中国,1\n一,2\n学校,3\n");
        assert_ne!(detect(&chinese, None).unwrap().0, UTF_8);
    }

    #[test]
    fn a_bad_byte_far_into_a_counted_file_is_reported_by_line() {
        let bytes = ["é\n".repeat(400_000).as_bytes(), b"\xff\n"].concat();
        let mut stream = Stream {
            input: &mut &bytes[..],
            path: "f".as_ref(),
            encoding: None,
            report: &|_| Ok(()),
        };
        let refusal = stream.each_text(Unit::Chars, |_| Ok(())).unwrap_err();
        assert!(refusal.to_string().contains("in line 400,001"), "{refusal}");
    }
}
