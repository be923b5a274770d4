//! Files and folders: opening, atomic writes, recovery drafts, and the user's presets.

#[cfg(feature = "app")]
pub(crate) mod drafts;
#[cfg(feature = "app")]
pub(crate) mod folders;
mod home;
mod load;
#[cfg(feature = "app")]
pub(crate) mod measure;
#[cfg(feature = "app")]
pub(crate) mod open;
#[cfg(feature = "app")]
pub(crate) mod presets;
pub(crate) mod store;
#[cfg(feature = "app")]
pub(crate) mod tally;

#[cfg(feature = "app")]
pub(crate) use home::never_written_over;
pub(crate) use home::{Home, Opened};
pub(crate) use load::count_file;
