//! The symmetric and the shortest coverage interval (JCGM 101, 7.7).

use super::window::Window;

/// Where the intervals lie among the sorted outputs. Ranks count from 0.
#[derive(Clone, Copy)]
pub struct Ranks {
    /// From an interval's lower end to its upper end: q in 7.7.2.
    pub span: u64,
    /// How many ranks an interval can start at.
    pub starts: u64,
}

impl Ranks {
    /// The fewest outputs that leave one outside the interval.
    pub fn least(probability: f64) -> u64 {
        ((1.0 / (1.0 - probability)).round() as u64).max(2)
    }

    pub fn new(count: u64, probability: f64) -> Option<Self> {
        (count >= Self::least(probability)).then(|| {
            let span = ((probability * count as f64 + 0.5) as u64).min(count - 1);
            Self { span, starts: count - span }
        })
    }

    pub fn symmetric_start(self) -> u64 {
        (self.starts - 1) / 2
    }
}

/// Tries every start in turn, as far as the windows at hand reach.
pub struct Search {
    pub ranks: Ranks,
    /// The first start that has not been tried.
    pub next: u64,
    pub symmetric: [f64; 2],
    /// The lowest, where several are equally short.
    pub shortest: [f64; 2],
}

impl Search {
    pub fn new(ranks: Ranks) -> Self {
        Self { ranks, next: 0, symmetric: [0.0; 2], shortest: [0.0; 2] }
    }

    pub fn is_done(&self) -> bool {
        self.next == self.ranks.starts
    }

    /// Returns whether the windows held any start that was still to be tried.
    pub fn advance(&mut self, [lower, upper]: &[Window; 2]) -> bool {
        let first = self.next;
        while !self.is_done()
            && let Some(low) = lower.get(self.next)
            && let Some(high) = upper.get(self.next + self.ranks.span)
        {
            if self.next == 0 || high - low < self.shortest[1] - self.shortest[0] {
                self.shortest = [low, high];
            }
            if self.next == self.ranks.symmetric_start() {
                self.symmetric = [low, high];
            }
            self.next += 1;
        }
        self.next > first
    }
}
