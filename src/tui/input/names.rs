//! The views and panes by name, for commands and clicks to point at.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ViewName {
    Design,
    Steps,
    Message,
    Compare,
    Charts,
    Practice,
}

impl ViewName {
    /// In the order of their number keys.
    pub(crate) const ALL: [Self; 6] = [
        Self::Design,
        Self::Steps,
        Self::Message,
        Self::Compare,
        Self::Charts,
        Self::Practice,
    ];

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Design => "Design",
            Self::Steps => "Steps",
            Self::Message => "Message",
            Self::Compare => "Compare",
            Self::Charts => "Charts",
            Self::Practice => "Practice",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PaneName {
    Source,
    Tree,
    Code,
    Metrics,
}

impl PaneName {
    /// In the order that Tab takes.
    pub(crate) const ALL: [Self; 4] = [Self::Source, Self::Tree, Self::Code, Self::Metrics];

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Source => "Source",
            Self::Tree => "Tree",
            Self::Code => "Code",
            Self::Metrics => "Metrics",
        }
    }
}
