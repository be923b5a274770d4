//! The symbols of a file, as numbers.

/// Symbols coded at a time. Each block ends on a whole word, which costs a few bits.
pub(crate) const FILE_BLOCK: usize = 1 << 20;

/// A symbol of a file: a byte, or the number of a character or word.
pub(crate) trait Letter: Copy + Default + PartialEq + Send + Sync + 'static {
    fn index(self) -> usize;
    fn of(index: usize) -> Self;
}

impl Letter for u8 {
    fn index(self) -> usize {
        self.into()
    }

    fn of(index: usize) -> Self {
        index as Self
    }
}

impl Letter for u32 {
    fn index(self) -> usize {
        self as usize
    }

    fn of(index: usize) -> Self {
        index as Self
    }
}
