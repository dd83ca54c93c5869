//! The worked verdict on a measurement standard.

use super::Composer;
use super::formulas::Draft;
use super::sheet::{self, stating};
use crate::document::math::Math;
use crate::document::notation::{equals, indexed, joined, subscripted};
use crate::document::phrases::{self as p, Phrase};
use crate::document::tree::{HeadingKind, Inline};
use crate::evaluate::{Criterion, Test, Working, reserved};
use crate::procedure::{Comparison, Qualification, Standard};

fn topic(criterion: &Criterion) -> Phrase {
    match criterion.test {
        Test::Repeatability(_) => p::REPEATABILITY,
        Test::Comparison(_) => p::VERIFICATION,
        Test::Tolerance { .. } => p::TOLERANCE,
    }
}

/// A comparison's title, and the sentence that gives its data.
fn wording(standard: &Standard) -> (Phrase, Phrase) {
    match standard {
        Standard::Higher => (p::WITH_HIGHER, p::AGAINST_HIGHER),
        Standard::Equal => (p::WITH_EQUAL, p::AGAINST_EQUAL),
        Standard::Reference(_) => (p::WITH_REFERENCE, p::AGAINST_REFERENCE),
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
                for criterion in *criteria {
                    composer.titled_criterion(typed, criterion, criteria.len() > 1);
                }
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

    /// Several comparisons are a clause each, and so is one that has a name.
    fn titled_criterion(&mut self, typed: &Qualification, criterion: &Criterion, is_several: bool) {
        let Test::Comparison(index) = criterion.test else {
            return self.criterion(criterion, None);
        };
        let Comparison { source, standard, .. } = &typed.comparisons[index];
        let title = match source {
            Some(source) => self.inlines(source),
            None if is_several => self.words(wording(standard).0),
            None => return self.criterion(criterion, Some(standard)),
        };
        self.clause(HeadingKind::Clause, title, String::new(), |composer| {
            composer.criterion(criterion, Some(standard))
        });
    }

    fn criterion(&mut self, criterion: &Criterion, standard: Option<&Standard>) {
        let [found, limit] =
            [&criterion.found, &criterion.limit].map(|(working, _)| draft(working, standard));
        let [mut own, mut most] = [(&found, &criterion.found.1), (&limit, &criterion.limit.1)]
            .map(|(draft, figure)| self.exact_steps(draft, figure));
        let [own_symbol, limit_symbol] = [own.remove(0), most.remove(0)];
        let given = |draft: &Draft, name: &str| self.given(draft, name).unwrap_or(Math::EMPTY);
        let (mut lead, mut remark) = (self.words(p::LIMIT_IS), Vec::new());
        match (&criterion.test, standard) {
            (Test::Repeatability(sample), _) => {
                self.bessel("repeatability", sample, own_symbol.clone(), &criterion.found.1, None)
            }
            (Test::Tolerance { tenth, is_below_tenth }, _) => {
                lead = self.phrase(p::TOLERANCE_IS, &[&given(&limit, reserved::MPE)]);
                if criterion.is_met {
                    let phrase = if *is_below_tenth { p::BELOW_TENTH } else { p::ABOVE_TENTH };
                    remark = self.phrase(phrase, &[&sheet::text(tenth)]);
                }
            }
            (_, Some(standard)) => {
                let [measured, compared] =
                    [reserved::MEASURED, reserved::COMPARED].map(|name| given(&found, name));
                let expanded = given(&limit, reserved::OTHER_EXPANDED);
                self.say(wording(standard).1, &[&measured, &compared, &expanded]);
                self.display(own_symbol.clone(), own);
            }
            _ => {}
        }
        // Against a higher standard the limit is A itself, which needs no working.
        if !matches!(standard, Some(Standard::Higher)) {
            self.paragraph([lead]);
            self.display(limit_symbol.clone(), most);
        }
        let is_strict = matches!(criterion.test, Test::Repeatability(_));
        let (within, beyond) = if is_strict { ('<', '≥') } else { ('≤', '>') };
        let (phrase, sign) = if criterion.is_met {
            (p::CRITERION_MET, within)
        } else {
            (p::CRITERION_MISSED, beyond)
        };
        let figures = joined(sign, [&criterion.found.1, &criterion.limit.1].map(sheet::math));
        let requirement = joined(within, [own_symbol, limit_symbol]);
        self.paragraph([self.phrase(phrase, &[&figures, &requirement]), remark]);
    }
}
