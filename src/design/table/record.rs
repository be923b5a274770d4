//! A table, cut into cells.

use compact_str::CompactString;

use crate::coding_core::base::text::quoted;

#[derive(Clone, Debug, Default)]
pub(crate) struct TableCell {
    /// Untrimmed.
    pub text: CompactString,
    /// It stood in quotes, so it is data exactly as it is.
    pub is_quoted: bool,
}

/// A line of cells.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    /// From 1; 0 for a heading that is not there.
    pub line: u32,
    pub cells: Vec<TableCell>,
}

/// What unwrapping and splitting make of a text.
pub(crate) enum Cells {
    /// Each record is a symbol and its value, exactly as written.
    Pairs(Vec<Record>),
    /// The heading and the columns are still to be found.
    Grid(Vec<Record>),
    /// The notation itself says which column holds what.
    Known(Table),
}

/// A table whose heading and columns are known.
#[derive(Default)]
pub(crate) struct Table {
    pub heading: Record,
    pub records: Vec<Record>,
    pub symbol: Option<usize>,
    pub weight: Option<usize>,
    pub codeword: Option<usize>,
    pub length: Option<usize>,
    pub context: Option<usize>,
    /// prefixlab wrote it, so its guards are undone and no row is spare.
    pub is_own: bool,
}

impl TableCell {
    pub(crate) fn bare(text: impl Into<CompactString>) -> Self {
        Self {
            text: text.into(),
            is_quoted: false,
        }
    }

    pub(crate) fn quoted(text: impl Into<CompactString>) -> Self {
        Self {
            text: text.into(),
            is_quoted: true,
        }
    }

    /// As a symbol. A cell of white space alone is that white space.
    pub(crate) fn name(&self) -> &str {
        let trimmed = self.text.trim();
        if self.is_quoted || trimmed.is_empty() {
            return &self.text;
        }
        between(trimmed, "\"", "\"").unwrap_or(trimmed)
    }
}

/// What stands between two marks, if that is not nothing.
pub(crate) fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    let inner = text.strip_prefix(open)?.strip_suffix(close)?;
    (!inner.is_empty()).then_some(inner)
}

impl Record {
    pub(crate) fn pair(
        line: u32,
        symbol: impl Into<CompactString>,
        value: impl Into<CompactString>,
    ) -> Self {
        Self {
            line,
            cells: vec![TableCell::quoted(symbol), TableCell::bare(value)],
        }
    }

    /// Trimmed.
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.text.trim())
    }

    pub(crate) fn name(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", TableCell::name)
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = &str> {
        let trimmed = self.cells.iter().map(|cell| cell.text.trim());
        trimmed.filter(|cell| !cell.is_empty())
    }

    pub(crate) fn width(&self) -> usize {
        self.filled().count()
    }

    pub(crate) fn last_filled(&self) -> Option<usize> {
        (0..self.cells.len()).rfind(|&column| !self.cell(column).is_empty())
    }

    /// Such as `line 3, "Total 10"`.
    pub(crate) fn citation(&self) -> String {
        let start: Vec<&str> = self.filled().take(4).collect();
        format!("line {}, {}", self.line, quoted(&start.join(" ")))
    }
}

impl Table {
    /// The filled cells of a column.
    pub(crate) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        let cells = self.records.iter().map(move |record| record.cell(column));
        cells.filter(|cell| !cell.is_empty())
    }
}
