//! The zip file around a workbook. It is measured before anything in it is kept.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::ods_size;
use crate::coding_core::base::limits::FILE_BYTES;
use crate::coding_core::base::text::printable;
use crate::coding_core::base::{Error, ErrorKind, Result};

/// The part of an OpenDocument file that holds its sheets.
const ODS_CONTENT: &str = "content.xml";

pub(crate) enum Kind {
    Xlsx,
    Ods,
}

pub(crate) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub(crate) fn unpacks_too_large() -> Error {
    let mebibytes = FILE_BYTES >> 20;
    let cause = format!("the workbook unpacks to more than the limit of {mebibytes} MiB");
    Error::new(ErrorKind::Limit, cause).with_mend("save the one sheet as CSV")
}

pub(crate) fn damaged(fault: impl Display) -> Error {
    let fault = printable(&fault.to_string());
    let cause = format!("the workbook cannot be read ({fault})");
    Error::new(ErrorKind::Format, cause).with_mend("save it again, or save the sheet as CSV")
}

/// Which kind of workbook it is, once it is known to fit the limit.
pub(crate) fn inspect(bytes: &[u8]) -> Result<Kind> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    refuse_too_large(&mut archive)?;
    if archive.by_name("xl/workbook.xml").is_ok() {
        return Ok(Kind::Xlsx);
    }
    let Ok(content) = archive.by_name(ODS_CONTENT) else {
        let error = Error::new(
            ErrorKind::Format,
            "this archive is no .xlsx or .ods workbook",
        );
        return Err(error.with_mend("unpack the table, or paste its cells into the explorer"));
    };
    if ods_size::expanded(BufReader::new(content)).map_err(damaged)? > FILE_BYTES {
        return Err(unpacks_too_large());
    }
    Ok(Kind::Ods)
}

/// The sizes that an archive declares may be false, so its parts are unpacked and counted.
fn refuse_too_large(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<()> {
    let mut room = FILE_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(unpacks_too_large)?;
    }
    Ok(())
}
