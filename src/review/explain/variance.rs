//! What moved u_c, by the terms of the law of propagation.
//!
//! A product changes by Δ(ab) = b̄Δa + āΔb, with the means of old and new. That is exact, so the
//! parts add up, and neither factor is favoured.

use std::collections::{BTreeMap, BTreeSet};

use super::Names;
use super::size::{Item, added_or_removed, counted};
use crate::evaluate::{Detail, Pair, Term};
use crate::review::cause::{Causes, Input, change, differ, mean};
use crate::review::describe::{self, verbatim};
use crate::review::matching::{self, Member};
use crate::review::side::Site;
use crate::review::{Both, Comparison, NEW, OLD, both, on_both};

/// A row of the budget in both editions. What an edition does not have is zero in it.
pub struct Line<'a> {
    rows: Both<Option<usize>>,
    pub members: Both<Option<Member<'a>>>,
    sizes: Both<f64>,
    /// |c|·u.
    pub contributions: Both<f64>,
    of_size: Causes,
    of_contribution: Causes,
    pub of_freedom: Causes,
    pub of_known_error: Causes,
}

impl<'a> Comparison<'a> {
    pub(super) fn lines(&'a self, sites: Both<Site<'a>>) -> Vec<Line<'a>> {
        let names = self.names(sites);
        matching::rows(sites).into_iter().map(|link| self.line(sites, &names, link)).collect()
    }

    fn line(
        &'a self,
        sites: Both<Site<'a>>,
        names: &Names,
        link: Both<Option<(usize, Member<'a>)>>,
    ) -> Line<'a> {
        let (rows, members) = (link.map(|own| Some(own?.0)), link.map(|own| Some(own?.1)));
        let effects = both(|side| Some(&sites[side].measurand.effects[rows[side]?]));
        let slopes = effects.map(|effect| effect.map_or(0.0, |effect| effect.sensitivity.si));
        let sizes = members.map(|own| own.map_or(0.0, |own| counted(own.size)));
        let errors = members.map(|own| {
            own.filter(|own| matches!(own.size.detail, Detail::KnownError))
                .map_or(0.0, |own| own.size.u.si)
        });
        let mut line = Line {
            rows,
            members,
            sizes,
            contributions: both(|side| slopes[side].abs() * sizes[side]),
            of_size: Causes::default(),
            of_contribution: Causes::default(),
            of_freedom: Causes::default(),
            of_known_error: Causes::default(),
        };
        let (Some(members), Some(effects), Some(rows)) =
            (on_both(members), on_both(effects), on_both(rows))
        else {
            let input = || added_or_removed(line.members);
            line.of_size = input().moving(change(sizes));
            line.of_contribution = input().moving(change(line.contributions));
            line.of_known_error = input().moving(change(both(|side| slopes[side] * errors[side])));
            return line;
        };
        let item = Item { sites, members };
        let resized = self.size(item, &both(|_| Vec::new()));
        let input = sensitivity(item, effects.map(|effect| describe::stated(&effect.sensitivity)));
        let formulas = effects.map(|effect| &effect.formula);
        let of_slope = if !differ(slopes) {
            Causes::default()
        } else if members.iter().all(|own| own.of.is_some()) {
            names.formula(formulas, &input)
        } else {
            let scopes = both(|side| &sites[side].case.rows[rows[side]].sensitivity.scope);
            let constants = members.map(|own| own.component.constants.iter().collect());
            Names::new(self, Some(sites), scopes, constants).formula(formulas, &input)
        };
        let of_slope = of_slope.settled(change(slopes), || input);
        let product = |slopes: Both<f64>, sizes: Both<f64>, of_slope: &Causes| {
            if sizes == [0.0; 2] {
                return Causes::default();
            }
            let of_size =
                resized.causes.clone().settled(change(sizes), || added_or_removed(line.members));
            of_size.times(mean(slopes)).and(of_slope.times(mean(sizes)))
        };
        let of_steepness = of_slope.times(change(slopes.map(f64::abs)) / change(slopes));
        let of_contribution = product(slopes.map(f64::abs), sizes, &of_steepness);
        let of_known_error = product(slopes, errors, &of_slope);
        Line {
            of_contribution,
            of_known_error,
            of_size: resized.causes,
            of_freedom: resized.freedom,
            ..line
        }
    }
}

/// The input that rewrote a sensitivity coefficient.
fn sensitivity(item: Item, figures: Both<String>) -> Input {
    let model = model(item.sites);
    if item.members.iter().all(|own| own.of.is_some()) && model.texts[OLD] != model.texts[NEW] {
        model
    } else if item.members[OLD].of != item.members[NEW].of {
        item.input("of", |own| {
            Some(own.of.map_or_else(|| crate::diagnostic::say!("the result", "测量结果"), verbatim))
        })
    } else {
        let typed = both(|side| {
            item.members[side]
                .component
                .sensitivity
                .as_ref()
                .map(|own| describe::expression(&own.value))
        });
        let texts = both(|side| Some(verbatim(typed[side].as_ref().unwrap_or(&figures[side]))));
        Input { texts, ..item.input("sensitivity", |_| None) }
    }
}

/// The equations that the other edition does not have.
pub fn model(sites: Both<Site>) -> Input {
    let all: Both<Vec<_>> = sites.map(|site| {
        site.budget
            .model
            .iter()
            .map(|own| ((&own.left.value, describe::canonical(&own.right.value)), own))
            .collect()
    });
    let own: Both<Vec<_>> = both(|side| {
        let others: BTreeSet<_> = all[1 - side].iter().map(|(key, _)| key).collect();
        all[side]
            .iter()
            .filter(|(key, _)| !others.contains(key))
            .map(|(_, equation)| *equation)
            .collect()
    });
    let texts = own.each_ref().map(|equations| {
        let texts = equations
            .iter()
            .map(|own| format!("{} = {}", own.left.value, describe::expression(&own.right.value)));
        (!equations.is_empty()).then(|| describe::list(texts.map(verbatim)))
    });
    Input {
        span: own[NEW].first().map(|equation| equation.right.span.clone()),
        ..Input::new("model", texts)
    }
}

/// The causes of the change of u_c².
pub fn variance(sites: Both<Site>, lines: &[Line]) -> Causes {
    let squares =
        lines.iter().map(|line| line.of_contribution.times(2.0 * mean(line.contributions)));
    squares.collect::<Causes>().and(covariances(sites, lines)).and(second_order(sites, lines))
}

/// 2r·a·b for each correlated pair of terms (GUM 5.2.2).
fn covariances(sites: Both<Site>, lines: &[Line]) -> Causes {
    let line_of: Both<BTreeMap<usize, usize>> = both(|side| {
        lines
            .iter()
            .enumerate()
            .filter_map(|(index, line)| Some((line.rows[side]?, index)))
            .collect()
    });
    type Found<'a> = (Both<Option<&'a Pair>>, [BTreeSet<usize>; 2]);
    let mut pairs: BTreeMap<[Option<usize>; 2], Found> = BTreeMap::new();
    for side in [OLD, NEW] {
        let of_term =
            |term: &Term| BTreeSet::from_iter(term.rows.iter().map(|row| line_of[side][row]));
        let first_kept = |own: &BTreeSet<usize>| {
            own.iter().find(|line| on_both(lines[**line].rows).is_some()).or(own.first()).copied()
        };
        for pair in &sites[side].case.pairs {
            let mut terms =
                [pair.left, pair.right].map(|term| of_term(&sites[side].case.terms[term]));
            terms.sort_by_key(first_kept);
            let (found, known) = pairs.entry(terms.each_ref().map(first_kept)).or_default();
            found[side] = Some(pair);
            known.iter_mut().zip(terms).for_each(|(known, term)| known.extend(term));
        }
    }
    let causes = pairs.values().map(|(pair, terms)| {
        let [(a, of_a), (b, of_b)] =
            terms.each_ref().map(|term| root_sum(term.iter().map(|line| &lines[*line])));
        let covariances = both(|side| {
            let terms = &sites[side].measurand.terms;
            pair[side].map_or(0.0, |pair| {
                2.0 * pair.coefficient.si * terms[pair.left].si * terms[pair.right].si
            })
        });
        // 2r with the signs of the coefficients in it. Where a term is zero it is the other side's.
        let weight = |side: usize| {
            Some(covariances[side] / (a[side] * b[side])).filter(|own| own.is_finite())
        };
        let weights = both(|side| weight(side).or(weight(1 - side)).unwrap_or(0.0));
        let of_sizes = of_a.times(mean(b)).and(of_b.times(mean(a))).times(mean(weights));
        let rest = change(weights) * mean(both(|side| a[side] * b[side]));
        let input = || {
            correlation(*pair, terms.each_ref().map(|term| term.first().map(|line| &lines[*line])))
        };
        let coefficients = pair.map(|pair| pair.map_or(0.0, |pair| pair.coefficient.si));
        let is_typed = pair.iter().any(|pair| pair.is_none_or(|pair| pair.is_given));
        if is_typed && differ(coefficients) {
            of_sizes.and(input().moving(rest))
        } else {
            of_sizes.settled(change(covariances), input)
        }
    });
    causes.collect()
}

/// The root sum of squares of some contributions, and what moved it.
fn root_sum<'a>(lines: impl Iterator<Item = &'a Line<'a>> + Clone) -> (Both<f64>, Causes) {
    let square = |side: usize| {
        lines.clone().map(|line| line.contributions[side] * line.contributions[side]).sum::<f64>()
    };
    let whole = both(square).map(f64::sqrt);
    (
        whole,
        lines
            .map(|line| line.of_contribution.times(mean(line.contributions) / mean(whole)))
            .collect(),
    )
}

fn correlation(pair: Both<Option<&Pair>>, lines: [Option<&Line>; 2]) -> Input {
    let members = lines.into_iter().filter_map(|line| line?.members[NEW].or(line?.members[OLD]));
    let names: Vec<&str> = members.map(|own| own.of.unwrap_or(own.component.name())).collect();
    let text = |pair: Option<&Pair>| {
        pair.map_or("0".to_owned(), |pair| describe::stated(&pair.coefficient))
    };
    Input::new("r", pair.map(text).map(verbatim).map(Some)).named(&names.join(", "))
}

/// Each term goes with u²(a)·u²(b), so relative changes of those variances share it.
fn second_order(sites: Both<Site>, lines: &[Line]) -> Causes {
    let mut terms: BTreeMap<BTreeSet<&str>, Both<f64>> = BTreeMap::new();
    for side in [OLD, NEW] {
        for term in &sites[side].measurand.second_order {
            let (names, root) =
                (term.between.iter().map(String::as_str).collect(), term.contribution.si);
            terms.entry(names).or_default()[side] += root * root.abs();
        }
    }
    let total = change(both(|side| terms.values().map(|term| term[side]).sum()));
    let orders =
        sites.map(|site| Some(verbatim(if site.budget.second_order.is_some() { 2 } else { 1 })));
    if orders[OLD] != orders[NEW] || total == 0.0 {
        return Input::new("order", orders).moving(total);
    }
    let of_quantity = |name: &&str| {
        let acts = |line: &&Line| line.members.iter().flatten().any(|own| own.of == Some(name));
        let variance: f64 =
            lines.iter().filter(acts).map(|line| mean(line.sizes.map(|u| u * u))).sum();
        lines
            .iter()
            .filter(acts)
            .map(|line| line.of_size.times(mean(line.sizes) / variance))
            .collect::<Causes>()
    };
    let causes = terms.iter().filter(|(_, term)| differ(**term)).filter_map(|(names, term)| {
        let causes: Causes = names.iter().map(of_quantity).collect();
        (!causes.is_empty()).then(|| causes.sharing(change(*term), || model(sites)))
    });
    causes.collect()
}
