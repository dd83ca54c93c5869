//! One trial as a straight list of steps.

use crate::expr::{Function, Operator};

/// A distribution in its standard form.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variate {
    /// Mean 0, standard deviation 1.
    Normal,
    /// Scale 1 (JCGM 101, 6.4.9). `dof` is positive and need not be whole.
    Student {
        dof: f64,
    },
    /// √(ν/χ²_ν): times correlated normals, it gives the multivariate t distribution.
    StudentScale {
        dof: f64,
    },
    /// This and the rest are centred on 0 with half-width 1.
    Rectangular,
    Triangular,
    Arcsine,
    TwoPoint,
    /// `beta` is the top's half-width, from 0 to 1.
    Trapezoid {
        beta: f64,
    },
    /// Rectangular, with a half-width anywhere in 1 ± `inexact` (JCGM 101, 6.4.3).
    Curvilinear {
        inexact: f64,
    },
}

/// The value that an earlier step gave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(pub(super) usize);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Constant(f64),
    /// Independent of every other `Draw`.
    Draw(Variate),
    Negate(Slot),
    Binary(Operator, Slot, Slot),
    Call(Function, Slot),
}

/// Built naively: folding constants and fusing steps is the engine's work.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub(super) steps: Vec<Step>,
}

impl Program {
    pub fn push(&mut self, step: Step) -> Slot {
        self.steps.push(step);
        Slot(self.steps.len() - 1)
    }
}
