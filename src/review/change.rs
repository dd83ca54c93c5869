//! A result that differs between the editions.

use super::cause::{Cause, Causes};
use super::describe;
use super::explain::read_differently;
use super::side::Place;
use super::{Both, NEW, OLD, both, on_both};
use crate::diagnostic::Message;
use crate::document::math::Math;
use crate::evaluate::Stated;
use crate::quantity::Rule;

/// In the order that a reviewer should read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Verdict,
    Stated,
    /// Too small to show in the stated figures.
    Unstated,
}

#[derive(Default)]
pub struct Change {
    /// `None` on the side that does not have it.
    pub places: Both<Option<Place>>,
    /// The budget's id, the point's label and the result's name.
    pub identity: [Option<String>; 3],
    /// The criterion, for a qualification.
    pub criterion: Option<&'static str>,
    /// Only those that flipped.
    pub verdicts: Vec<Verdict>,
    pub figures: Vec<Figure>,
}

pub struct Verdict {
    /// `target`, `monte_carlo` or `qualification`.
    pub key: &'static str,
    /// Whether it holds, and the comparison that says so.
    pub outcomes: Both<Option<(bool, String)>>,
}

pub struct Figure {
    /// Its name in JSON.
    pub key: &'static str,
    pub label: Label,
    pub stated: Both<Option<Stated>>,
    pub causes: Causes,
}

pub enum Label {
    Symbol(Math),
    Words(Message),
}

impl Change {
    pub fn place(&self) -> Place {
        self.places[NEW].as_ref().or(self.places[OLD].as_ref()).cloned().unwrap_or_default()
    }

    pub fn rank(&self) -> Rank {
        if !self.verdicts.is_empty() {
            Rank::Verdict
        } else if self.figures.iter().any(Figure::is_visible) {
            Rank::Stated
        } else {
            Rank::Unstated
        }
    }

    /// A verdict that comes or goes counts only when it is a failure.
    pub fn judge(&mut self, key: &'static str, outcomes: Both<Option<(bool, String)>>) {
        let [old, new] =
            outcomes.each_ref().map(|own| own.as_ref().is_none_or(|(holds, _)| *holds));
        if old != new && self.places[NEW].is_some() {
            self.verdicts.push(Verdict { key, outcomes });
        }
    }

    /// Keeps a figure if it reads differently or something moved it.
    pub fn note(
        &mut self,
        key: &'static str,
        label: Label,
        stated: Both<Option<Stated>>,
        causes: Causes,
    ) {
        let figure = Figure { key, label, stated, causes };
        if figure.is_visible() || !figure.causes.is_empty() {
            self.figures.push(figure);
        }
    }
}

impl Figure {
    pub fn is_visible(&self) -> bool {
        match &self.stated {
            [Some(old), Some(new)] => read_differently([old, new]),
            [old, new] => old.is_some() != new.is_some(),
        }
    }

    /// How far a cause moves it, for when causes pull against each other.
    pub fn step(&self, cause: &Cause) -> Option<String> {
        // The causes of the degrees of freedom add up to the change of their inverse.
        let unit = &self.stated[NEW].as_ref().filter(|_| self.key != "dof")?.unit;
        let step = describe::stated(&Stated::new(cause.amount, unit, &Rule::DEFAULT));
        Some(if cause.amount > 0.0 { format!("+{step}") } else { step })
    }

    /// As stated, and with further digits in brackets where it takes them to see the change.
    pub fn texts(&self) -> Both<Option<String>> {
        let stated = self.stated.each_ref().map(Option::as_ref);
        match on_both(stated) {
            Some(own) if !self.is_visible() && self.causes.shares().is_some() => {
                let digits = &own[NEW].digits;
                let least = (digits.magnitude() - digits.place() + 2).clamp(2, 16) as u32;
                let finer =
                    describe::apart(own.map(Stated::number), own.map(|own| &own.unit), least);
                both(|side| Some(format!("{} ({})", describe::stated(own[side]), finer[side])))
            }
            _ => both(|side| stated[side].map(describe::stated)),
        }
    }
}
