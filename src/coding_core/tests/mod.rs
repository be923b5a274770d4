//! Seeded properties of every method, against slow and obvious versions.

mod arithmetic;
mod damage;
mod explaining;
mod helpers;
mod judging;
mod message_codes;
mod message_oracles;
mod oracles;
mod parsing_codes;
mod sampling;
mod symbol_codes;
mod tokens;
mod universal_codes;
mod working;

pub(crate) use helpers::seeded;
