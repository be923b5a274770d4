//! The flags that answer what a table leaves open.

use crate::design::table::{Decimal, Delimiter, Hints, ReadAs};

#[derive(Clone, Debug, Default, PartialEq, Eq, clap::Args)]
#[command(next_help_heading = "Reading a table")]
pub(crate) struct TableFlags {
    /// What the values are, where that is in doubt
    #[arg(long = "as", value_name = "KIND")]
    read_as: Option<ReadAs>,
    /// Drop no row as a title or a total
    #[arg(long)]
    keep_rows: bool,
    /// The decimal mark, where 1,234 could be read two ways
    #[arg(long, value_name = "MARK")]
    decimal: Option<Decimal>,
    /// What separates the columns
    #[arg(long, value_name = "SIGN")]
    delimiter: Option<Delimiter>,
    /// The column of symbols, by heading or by number from 1
    #[arg(long, value_name = "COLUMN")]
    symbol_column: Option<String>,
    /// The column of weights, by heading or by number from 1
    #[arg(long, value_name = "COLUMN")]
    weight_column: Option<String>,
    /// The column of codewords, by heading or by number from 1
    #[arg(long, value_name = "COLUMN")]
    codeword_column: Option<String>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long, value_name = "SHEET")]
    sheet: Option<String>,
    /// The file's encoding, such as utf-16le or windows-1251
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl TableFlags {
    pub(crate) fn hints(&self) -> Hints {
        Hints {
            decimal: self.decimal,
            delimiter: self.delimiter,
            symbol_column: self.symbol_column.clone(),
            weight_column: self.weight_column.clone(),
            encoding: self.encoding.clone(),
            codeword_column: self.codeword_column.clone(),
            sheet: self.sheet.clone(),
            read_as: self.read_as,
            keeps_rows: self.keep_rows,
            ..Hints::default()
        }
    }
}
