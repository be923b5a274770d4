//! How hard a problem is.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// No ties and no traps.
    #[default]
    One,
    /// The topic's trap.
    Two,
    /// Larger, or the other way round.
    Three,
}

impl Level {
    pub(crate) const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];

    pub(crate) fn number(self) -> u8 {
        self.of([1, 2, 3])
    }

    pub(crate) fn numbered(number: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|level| level.number() == number)
    }

    /// This level's own among three values.
    pub(crate) fn of<T>(self, [one, two, three]: [T; 3]) -> T {
        match self {
            Self::One => one,
            Self::Two => two,
            Self::Three => three,
        }
    }
}
