//! The next terms of the Taylor series, for independent inputs (GUM 5.1.2, note).

use super::Site;
use super::case::Case;
use super::effect::value_of;
use super::measurand::SecondOrder;
use super::stated::Stated;
use super::units::Output;
use crate::diagnostic::{Diagnostic, Errors, Span, say};
use crate::expr::{Derivatives, Fault};

pub(super) fn needs_independence(span: &Span) -> Errors {
    Diagnostic::error(
        span,
        say!("`order: 2` holds only for independent inputs", "`order: 2` 只适用于互不相关的输入量"),
    )
    .hint(say!(
        "for a curved model with correlations, use `monte_carlo`",
        "非线性且相关时，请改用 `monte_carlo`"
    ))
    .into()
}

pub(super) fn terms(
    site: Site<'_>,
    case: &Case,
    (result, unit): &Output,
    derivatives: &mut Derivatives,
    span: &Span,
) -> Result<Vec<SecondOrder>, Errors> {
    let Some(result) = result else { return Ok(Vec::new()) };
    if !case.pairs.is_empty() {
        return Err(needs_independence(span));
    }
    let mut inputs: Vec<(&str, f64)> = Vec::new();
    for (name, row) in case.rows.iter().filter_map(|row| Some((row.of.as_deref()?, row))) {
        match inputs.iter_mut().find(|(known, _)| *known == name) {
            Some((_, variance)) => *variance += row.size.spread.variance(),
            None => inputs.push((name, row.size.spread.variance())),
        }
    }
    inputs.retain(|(_, variance)| *variance > 0.0);
    let mut terms = Vec::new();
    for (index, (first, first_variance)) in inputs.iter().enumerate() {
        for (second, second_variance) in &inputs[index..] {
            let mut factor =
                coefficient(derivatives, result, first, second).map_err(|fault| fault.at(span))?;
            if first != second {
                factor += coefficient(derivatives, result, second, first)
                    .map_err(|fault| fault.at(span))?;
            }
            let root =
                factor.signum() * (factor.abs() * first_variance).sqrt() * second_variance.sqrt();
            if root != 0.0 {
                terms.push(SecondOrder {
                    between: [*first, *second].map(str::to_owned),
                    contribution: Stated::new(root, unit, &site.budget.settings.component_rule()),
                });
            }
        }
    }
    Ok(terms)
}

/// ½(∂²f/∂xᵢ∂xⱼ)² + (∂f/∂xᵢ)(∂³f/∂xᵢ∂xⱼ²).
fn coefficient(
    derivatives: &mut Derivatives,
    result: &str,
    i: &str,
    j: &str,
) -> Result<f64, Fault> {
    let first = derivatives.of_name(result, i)?;
    let second = derivatives.of(&first, j)?;
    if second.is_zero() {
        return Ok(0.0);
    }
    let third = derivatives.of(&second, j)?;
    let mixed = value_of(&second, derivatives)?;
    Ok(mixed * mixed / 2.0 + value_of(&first, derivatives)? * value_of(&third, derivatives)?)
}
