//! How the released types encode what they have no field for.
//!
//! A released struct cannot gain a field, nor a released enum a variant, without breaking programs that are written
//! against it. So the crate works with private types, and this module alone converts between the two.
//!
//! It also holds the released types that the crate no longer uses itself, and makes them from the private ones.

mod certificate;
pub mod costs;
mod input;
pub mod markup;
pub mod summary;

pub(crate) use input::Marginals;
