//! How one line adds a reason or a question.

/// Declares the modules that it is given, and gathers what each of them defines:
///
/// - `REGISTERED` lists each module's constant of the given name, in order.
/// - `AnyFigure` has a variant for each module's `Figure`. It is an enum rather than a trait object so that a lesson
///   can be serialised, and it dereferences to the given trait.
macro_rules! register {
    (const $entry:ident: $type:ty; trait $figure:ident; $($(#[$attribute:meta])* mod $module:ident;)*) => {
        $($(#[$attribute])* mod $module;)*

        const REGISTERED: &[$type] = &[$($(#[$attribute])* $module::$entry),*];

        #[allow(non_camel_case_types, clippy::large_enum_variant)]
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        pub enum AnyFigure {
            $($(#[$attribute])* $module($module::Figure)),*
        }

        $($(#[$attribute])* impl From<$module::Figure> for AnyFigure {
            fn from(figure: $module::Figure) -> Self {
                Self::$module(figure)
            }
        })*

        impl std::ops::Deref for AnyFigure {
            type Target = dyn $figure;

            fn deref(&self) -> &Self::Target {
                match self {
                    $($(#[$attribute])* Self::$module(figure) => figure),*
                }
            }
        }
    };
}

pub(super) use register;
