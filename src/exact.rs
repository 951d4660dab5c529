//! Exact fractions of any size.

use std::cmp::Ordering;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use serde::{Serialize, Serializer};

/// A fraction in lowest terms. It prints and serialises as `24` or `2903/3`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Exact(RBig);

impl Exact {
    pub const ZERO: Self = Self(RBig::ZERO);
    pub const ONE: Self = Self(RBig::ONE);

    /// Panics if `denominator` is zero.
    pub fn new(numerator: i64, denominator: u64) -> Self {
        Self::from_parts(numerator.into(), denominator.into())
    }

    /// Panics if `denominator` is zero.
    pub fn from_parts(numerator: IBig, denominator: UBig) -> Self {
        Self(RBig::from_parts(numerator, denominator))
    }

    pub fn whole(value: IBig) -> Self {
        Self(value.into())
    }

    pub fn numerator(&self) -> IBig {
        self.0.numerator().clone()
    }

    pub fn denominator(&self) -> UBig {
        self.0.denominator().clone()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub fn is_positive(&self) -> bool {
        *self > Self::ZERO
    }

    pub fn is_integer(&self) -> bool {
        self.0.is_int()
    }

    pub fn floor(&self) -> IBig {
        self.0.floor()
    }

    /// Rounds up to `digits` significant decimal digits. The value must be at least 10⁻⁹.
    pub(crate) fn rounded_up(&self, digits: u32) -> Self {
        let mut unit = Self::new(1, 10u64.pow(9 + digits));
        while *self > &unit * Self::from(10i64.pow(digits)) {
            unit = unit * Self::from(10);
        }
        Self::whole(-(Self::ZERO - self / &unit).floor()) * unit
    }

    pub fn square(&self) -> Self {
        self * self
    }

    pub fn half(&self) -> Self {
        match self.small_parts() {
            Some((whole, 1)) if whole % 2 == 0 => (whole / 2).into(),
            _ => self / Self::from(2),
        }
    }

    /// The nearest `f64`.
    pub fn to_f64(&self) -> f64 {
        match self.small_parts() {
            Some((numerator, denominator)) => numerator as f64 / denominator as f64,
            None => self.0.to_f64().value(),
        }
    }

    /// The numerator and denominator, if each fits in 32 bits. Nearly all do, and then `i64` arithmetic on
    /// them cannot overflow.
    fn small_parts(&self) -> Option<(i64, i64)> {
        let (numerator, denominator) =
            (i32::try_from(self.0.numerator()), i32::try_from(self.0.denominator()));
        Some((numerator.ok()?.into(), denominator.ok()?.into()))
    }

    /// The value, if it is an integer whose magnitude is below 2²⁰.
    pub(crate) fn to_small_integer(&self) -> Option<i64> {
        let whole = i32::try_from(self.0.numerator()).ok().filter(|whole| whole.unsigned_abs() < 1 << 20)?;
        self.is_integer().then_some(whole.into())
    }

    /// The least common denominator.
    pub fn common_denominator<'a>(values: impl Iterator<Item = &'a Self>) -> UBig {
        let mut common = UBig::ONE;
        for denominator in values.map(|value| value.0.denominator()) {
            if !(&common % denominator).is_zero() {
                common = &common / (&common).gcd(denominator) * denominator;
            }
        }
        common
    }

    /// The numerator when the value is written over `denominator`, which must be a multiple of the value's
    /// own.
    pub fn over(&self, denominator: &UBig) -> IBig {
        self.0.numerator() * (denominator / self.0.denominator())
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.small_parts(), other.small_parts()) {
            (Some((a, b)), Some((c, d))) => (a * d).cmp(&(c * b)),
            _ => self.0.cmp(&other.0),
        }
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<i64> for Exact {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, closed_on_integers: $closed_on_integers:literal) => {
        impl $name<&Exact> for &Exact {
            type Output = Exact;
            fn $method(self, other: &Exact) -> Exact {
                if $closed_on_integers && self.is_integer() && other.is_integer() {
                    return Exact(self.0.numerator().$method(other.0.numerator()).into());
                }
                Exact((&self.0).$method(&other.0))
            }
        }
        impl $name<Exact> for &Exact {
            type Output = Exact;
            fn $method(self, other: Exact) -> Exact {
                self.$method(&other)
            }
        }
        impl $name<&Exact> for Exact {
            type Output = Exact;
            fn $method(self, other: &Exact) -> Exact {
                (&self).$method(other)
            }
        }
        impl $name<Exact> for Exact {
            type Output = Exact;
            fn $method(self, other: Exact) -> Exact {
                (&self).$method(&other)
            }
        }
    };
}

operator!(Add, add, closed_on_integers: true);
operator!(Sub, sub, closed_on_integers: true);
operator!(Mul, mul, closed_on_integers: true);
operator!(Div, div, closed_on_integers: false);

impl<T: std::borrow::Borrow<Exact>> AddAssign<T> for Exact {
    fn add_assign(&mut self, other: T) {
        *self = &*self + other.borrow();
    }
}

impl<T: std::borrow::Borrow<Exact>> SubAssign<T> for Exact {
    fn sub_assign(&mut self, other: T) {
        *self = &*self - other.borrow();
    }
}

impl<T: std::borrow::Borrow<Exact>> Sum<T> for Exact {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |total, term| total + term.borrow())
    }
}

impl Neg for Exact {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.small_parts() {
            Some((whole, 1)) => whole.fmt(out),
            Some((numerator, denominator)) => write!(out, "{numerator}/{denominator}"),
            None => self.0.fmt(out),
        }
    }
}

impl fmt::Debug for Exact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
