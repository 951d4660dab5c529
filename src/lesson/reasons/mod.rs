//! The reasons: drawn arguments for why the steps hold, worked out exactly on the reader's instance.
//!
//! Each has a folder, with its words in `mod.rs` and its drawing in `figure.rs`. `template/` is the one to copy.

pub mod claim;
mod claim_digits;
mod claim_layout;
mod drawing;
mod page;
mod reason;
mod shared;
mod stand_in;

pub use self::drawing::draw;
pub use self::page::{ReasonFigure, ReasonPage};
pub use self::reason::{Pages, Reason, Woven};
pub use self::stand_in::StandIn;
use super::register::register;

// In the order in which they are told. A new one goes last, so that no released page moves.
register! {
    const REASONS: &[Reason];
    trait ReasonFigure;

    mod lp;
    mod prices;
    mod columns;
    mod configurations;
    mod sorted;
    mod matching;
    mod plan;
    mod variance;
    mod swap;
    mod slope;
    mod level;
    mod separate;
    mod grow;
    mod variance_g;
    mod h;
    mod peak;
    mod chain;
    mod hard;
    mod assignment;
    mod twice;
    mod independent;
    mod best;
    mod tight;
    mod gap;
    mod weights;
    mod status;
    mod cheapest;
    #[cfg(test)]
    mod template;
}

pub fn all() -> impl Iterator<Item = &'static Reason> {
    REGISTERED.iter().copied().flatten()
}
