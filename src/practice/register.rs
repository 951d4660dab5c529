//! How one line adds a kind of exercise.

/// Declares the modules that it is given, each of which defines `ABOUT`, a `Problem` and `generate`. It makes the
/// public enum `Kind`, and `AnyProblem`, which has a variant for each module's problem and dereferences to its `Task`.
macro_rules! register {
    ($(mod $module:ident as $kind:ident = $number:literal;)*) => {
        $(mod $module;)*

        /// The kinds of exercise. The numbers go into the seeds, so they never change.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Kind {
            $($kind = $number),*
        }

        impl Kind {
            /// In the order of the story.
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            pub(crate) fn about(self) -> &'static About {
                match self {
                    $(Self::$kind => &$module::ABOUT),*
                }
            }
        }

        #[derive(Clone, Debug, PartialEq)]
        pub enum AnyProblem {
            $($kind($module::Problem)),*
        }

        impl AnyProblem {
            /// `None` if the random numbers make no good problem.
            fn try_generate(kind: Kind, random: &mut Random) -> Option<Self> {
                match kind {
                    $(Kind::$kind => $module::generate(random).map(Self::$kind)),*
                }
            }
        }

        impl std::ops::Deref for AnyProblem {
            type Target = dyn Task;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$kind(problem) => problem),*
                }
            }
        }

        impl std::ops::DerefMut for AnyProblem {
            fn deref_mut(&mut self) -> &mut Self::Target {
                match self {
                    $(Self::$kind(problem) => problem),*
                }
            }
        }
    };
}

pub(super) use register;
