//! The arguments, worked out exactly on a subject and put into words.

pub mod chain;
pub mod columns;
pub mod exchange;
pub mod formula;
pub mod grow;
pub mod level;
pub mod lp;
pub mod matching;
pub mod pouring;
pub mod prices;
pub mod slope;
pub mod variance;

use super::Reason;
use super::subject::Subject;
use crate::proof::{Function, Pair};
use crate::story::proof::Stack;
use crate::text::Number;

/// A reason's pages, or why the subject has nothing to show.
pub type Pages = Result<Vec<Reason>, String>;

impl Subject<'_> {
    /// `lack` follows the name of the machine in focus.
    fn shows(&self, enough: bool, lack: &str) -> Result<(), String> {
        if enough { Ok(()) } else { Err(self.lacks(lack)) }
    }

    fn lacks(&self, lack: &str) -> String {
        format!(
            "{} {}",
            self.name(),
            if self.story.machine().marginals.is_empty() { "is idle" } else { lack }
        )
    }

    fn has_machines(&self) -> Result<(), String> {
        if self.analysis.instance.one_machine { Err("this document has no LP".into()) } else { Ok(()) }
    }

    fn optimal(&self) -> Result<(), String> {
        self.solved()?;
        if self.analysis.is_optimal() { Ok(()) } else { Err("this LP is solved only nearly".into()) }
    }

    /// The prices that prove the solution optimal, or nearly so.
    fn solved(&self) -> Result<&[crate::Exact], String> {
        self.has_machines()?;
        self.analysis
            .certificate()
            .job_duals()
            .ok_or_else(|| "this solution was given, not solved for".into())
    }
}

fn ratio(pair: &Pair) -> Number {
    Number::ratio(&pair.f.cost(), &pair.g.cost())
}

fn stacks(function: &Function) -> Vec<Stack> {
    function.columns().iter().map(Stack::new).collect()
}
