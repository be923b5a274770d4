//! Seeded properties of every method, against slow and obvious versions.

mod arithmetic;
mod damage;
mod explaining;
mod helpers;
mod judging;
mod oracles;
mod parsing_codes;
mod sampling;
mod symbol_codes;
mod working;

pub(crate) use helpers::seeded;
