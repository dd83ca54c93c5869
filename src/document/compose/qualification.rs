//! The worked verdict on a measurement standard.

use super::Composer;
use super::formulas::Draft;
use super::sheet::{self, stating};
use crate::document::math::Math;
use crate::document::notation::{equals, indexed, joined, subscripted};
use crate::document::phrases::{self as p, Phrase};
use crate::document::tree::Inline;
use crate::evaluate::{Criterion, Test, Working, reserved};
use crate::procedure::{Qualification, Standard};

fn topic(criterion: &Criterion) -> Phrase {
    match criterion.test {
        Test::Repeatability(_) => p::REPEATABILITY,
        Test::Comparison(_) => p::VERIFICATION,
        Test::Tolerance { .. } => p::TOLERANCE,
    }
}

/// The letters are those of JJG(铁道)162—96, clause 11, and of today's practice.
fn draft(working: &Working, standard: Option<&Standard>) -> Draft {
    let (own, other) = match standard {
        Some(Standard::Reference(_)) => (Math::symbol("y"), indexed("y", "0")),
        Some(Standard::Equal) => (Math::symbol("a"), Math::symbol("b")),
        _ => (Math::symbol("a"), indexed("a", "0")),
    };
    let symbols = [
        (reserved::MEASURED, own),
        (reserved::COMPARED, other),
        (reserved::EXPANDED, Math::symbol("U")),
        (reserved::OTHER_EXPANDED, indexed("U", "0")),
        (reserved::ACCURACY, Math::symbol("A")),
        (reserved::DEVIATION, subscripted("s", "r")),
        (reserved::MPE, Math::symbol("T")),
    ];
    symbols.into_iter().fold(Draft::of(working), |draft, (name, symbol)| draft.naming(name, symbol))
}

impl Composer<'_> {
    pub(super) fn qualification(&mut self, index: usize) {
        let (typed, qualified) =
            (&self.procedure.qualifications[index], &self.results.qualified[self.index][index]);
        let (measurand, expanded) = (self.results.measurand(qualified.origin), Math::symbol("U"));
        let accuracy = if measurand.known_error.is_some() {
            joined('+', [Math::symbol("e").fenced('|', '|'), expanded.clone()])
        } else {
            expanded.clone()
        };
        self.say(
            p::STANDARD_IS,
            &[
                &self.origin(qualified.origin),
                &stating(expanded, &measurand.expanded),
                &stating(equals(Math::symbol("A"), accuracy), &qualified.accuracy),
            ],
        );
        let topics: Vec<&[Criterion]> =
            qualified.criteria.chunk_by(|left, right| topic(left) == topic(right)).collect();
        for criteria in &topics {
            self.subclause(topic(&criteria[0]), |composer| {
                criteria.iter().for_each(|criterion| composer.criterion(typed, criterion))
            });
        }
        let named = topics.iter().filter(|criteria| {
            qualified.is_met() || criteria.iter().any(|criterion| !criterion.is_met)
        });
        let named = self.list(
            p::AND,
            named.map(|criteria| Inline::Text(self.word(topic(&criteria[0])).to_lowercase())),
        );
        self.subclause(p::CONCLUSION, |composer| {
            composer
                .say(if qualified.is_met() { p::QUALIFIES } else { p::DOES_NOT_QUALIFY }, &[&named])
        });
    }

    fn criterion(&mut self, typed: &Qualification, criterion: &Criterion) {
        let comparison = if let Test::Comparison(index) = criterion.test {
            typed.comparisons.get(index)
        } else {
            None
        };
        let [found, limit] = [&criterion.found, &criterion.limit]
            .map(|(working, _)| draft(working, comparison.map(|comparison| &comparison.standard)));
        let [mut own, mut most] = [(&found, &criterion.found.1), (&limit, &criterion.limit.1)]
            .map(|(draft, figure)| self.exact_steps(draft, figure));
        let [own_symbol, limit_symbol] = [own.remove(0), most.remove(0)];
        let given = |draft: &Draft, name: &str| self.given(draft, name).unwrap_or(Math::EMPTY);
        let mut remark = Vec::new();
        match (&criterion.test, comparison) {
            (Test::Repeatability(sample), _) => {
                self.bessel("repeatability", sample, own_symbol.clone(), &criterion.found.1, None)
            }
            (Test::Tolerance { tenth, is_below_tenth }, _) => {
                remark = if criterion.is_met {
                    self.phrase(
                        if *is_below_tenth { p::BELOW_TENTH } else { p::ABOVE_TENTH },
                        &[&sheet::text(tenth)],
                    )
                } else {
                    remark
                };
                self.say(p::TOLERANCE_IS, &[&given(&limit, reserved::MPE)]);
            }
            (_, Some(comparison)) => {
                let phrase = match comparison.standard {
                    Standard::Higher => p::AGAINST_HIGHER,
                    Standard::Equal => p::AGAINST_EQUAL,
                    Standard::Reference(_) => p::AGAINST_REFERENCE,
                };
                let lead = comparison
                    .source
                    .iter()
                    .flat_map(|source| self.phrase(p::SOURCE_LEAD, &[&self.inlines(source)]))
                    .collect();
                self.paragraph([
                    lead,
                    self.phrase(
                        phrase,
                        &[
                            &given(&found, reserved::MEASURED),
                            &given(&found, reserved::COMPARED),
                            &given(&limit, reserved::OTHER_EXPANDED),
                        ],
                    ),
                ]);
                self.display(own_symbol.clone(), own);
            }
            _ => {}
        }
        if !matches!(criterion.test, Test::Tolerance { .. }) {
            self.say(p::LIMIT_IS, &[]);
        }
        self.display(limit_symbol.clone(), most);
        let sign = match (matches!(criterion.test, Test::Repeatability(_)), criterion.is_met) {
            (true, true) => '<',
            (true, false) => '≥',
            (false, true) => '≤',
            (false, false) => '>',
        };
        self.paragraph([
            self.phrase(
                if criterion.is_met { p::CRITERION_MET } else { p::CRITERION_MISSED },
                &[&joined(sign, [own_symbol, limit_symbol])],
            ),
            remark,
        ]);
    }
}
