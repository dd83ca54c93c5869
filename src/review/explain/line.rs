//! What moved each row of a budget: its size, its sensitivity coefficient, and their product.
//!
//! A product changes by Δ(ab) = b̄Δa + āΔb, with the means of old and new. That is exact, so
//! the parts add up, and neither factor is favoured.

use std::collections::BTreeSet;

use super::Names;
use super::item::{Item, added_or_removed, counted};
use crate::evaluate::Detail;
use crate::review::cause::{Causes, Input, change, differ, mean};
use crate::review::describe::{self, verbatim};
use crate::review::matching::{self, Member};
use crate::review::side::Site;
use crate::review::{Both, Comparison, NEW, OLD, both, on_both};

/// A row of the budget in both editions. What an edition does not have is zero in it.
pub struct Line<'a> {
    pub rows: Both<Option<usize>>,
    pub members: Both<Option<Member<'a>>>,
    pub sizes: Both<f64>,
    /// |c|·u.
    pub contributions: Both<f64>,
    pub of_size: Causes,
    pub of_contribution: Causes,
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
    let texts = both(|side| {
        let (equations, scope) = (&own[side], &sites[side].case.scope);
        let others: Vec<&str> =
            own[1 - side].iter().flat_map(|own| own.right.value.names()).collect();
        let texts = equations.iter().map(|own| {
            format!(
                "{} = {}",
                own.left.value,
                describe::rewritten(&own.right.value, &others, scope)
            )
        });
        (!equations.is_empty()).then(|| describe::list(texts.map(verbatim)))
    });
    Input {
        span: own[NEW].first().map(|equation| equation.right.span.clone()),
        ..Input::new("model", texts)
    }
}
