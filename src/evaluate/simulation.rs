//! A budget as a Monte Carlo program, and the check of the GUM interval (JCGM 101, 8).

use std::collections::BTreeMap;

use super::Site;
use super::case::Case;
use super::coverage::truncated;
use super::measurand::Measurand;
use super::monte_carlo::{
    self, Failure, MOST_TRIALS, MOST_WORK, Program, Progress, Settings, Slot, Step, Summary,
    Variate,
};
use super::quantile::coverage_factor;
use super::spread::{Block, Key, Spread};
use crate::diagnostic::{Diagnostic, Errors, Spanned, say};
use crate::expr::{Expr, Form, Operator, Scope};
use crate::quantity::{Decimal, Mode};

const MOST_DRAWS: f64 = 50_000.0;

/// All in the measurand's unit. Without an estimate, they are departures from it.
#[derive(Debug)]
pub struct Simulation {
    pub settings: Settings,
    pub summary: Summary,
    /// k_p at the Monte Carlo probability, and the degrees of freedom that it is taken at.
    pub factor: f64,
    pub dof: f64,
    /// y ± k_p·u_c.
    pub interval: [f64; 2],
    /// How far each of its ends is from that of the symmetric interval.
    pub distances: [f64; 2],
    /// δ.
    pub tolerance: Decimal,
    pub validates: bool,
    /// Whether some input is drawn from a t distribution that has no variance.
    pub has_heavy_tails: bool,
}

struct Lowering<'a> {
    program: Program,
    scope: &'a Scope,
    names: BTreeMap<&'a str, Slot>,
    /// The draws of each source, at a standard uncertainty of 1.
    draws: BTreeMap<Key, Vec<Slot>>,
    errors: BTreeMap<&'a str, Spread>,
}

pub(super) fn simulate(
    site: Site<'_>,
    case: &Case,
    measurand: &Measurand,
    settings: &Spanned<Settings>,
    progress: Progress,
) -> Result<Simulation, Errors> {
    let refuse = |failure: Failure| Errors::from(explain(failure, &settings.span));
    let sources: BTreeMap<&Key, &Block> = case
        .terms
        .iter()
        .flat_map(|term| &term.spread.0)
        .filter(|(_, block)| block.variance() > 0.0)
        .collect();
    if sources
        .values()
        .map(|block| block.source.occurrences * block.loadings.len() as f64)
        .sum::<f64>()
        > MOST_DRAWS
    {
        return Err(refuse(Failure::TooMuchWork));
    }
    let (program, output) = lower(site, case, measurand);
    let summary =
        monte_carlo::simulate(&program, output, &settings.value, progress).map_err(refuse)?;
    let dof = truncated(measurand.dof.unwrap_or(f64::INFINITY));
    let (factor, centre, combined) = (
        coverage_factor(settings.value.probability, dof),
        measurand.number().unwrap_or(0.0),
        measurand.combined.number(),
    );
    let interval = [centre - factor * combined, centre + factor * combined];
    let distances = [0, 1].map(|end| (interval[end] - summary.symmetric[end]).abs());
    if !distances
        .iter()
        .chain([&summary.mean, &summary.standard_deviation])
        .all(|figure| figure.is_finite())
    {
        return Err(super::size::too_large(&settings.span));
    }
    let tolerance = if combined == 0.0 {
        Decimal::new(0, 0)
    } else {
        Decimal::new(5, Decimal::of(combined).to_digits(2, Mode::HalfEven).place() - 1)
    };
    let validates =
        distances.iter().all(|distance| *distance <= tolerance.float().max(1e-15 * centre.abs()));
    let has_heavy_tails = sources
        .values()
        .any(|block| matches!(block.source.variate, Variate::Student { dof } if dof <= 2.0));
    Ok(Simulation {
        settings: settings.value,
        summary,
        factor,
        dof,
        interval,
        distances,
        tolerance,
        validates,
        has_heavy_tails,
    })
}

fn lower(site: Site<'_>, case: &Case, measurand: &Measurand) -> (Program, Slot) {
    let mut lowering = Lowering {
        program: Program::default(),
        scope: &case.scope,
        names: BTreeMap::new(),
        draws: BTreeMap::new(),
        errors: BTreeMap::new(),
    };
    let centre = measurand.value.is_none().then(|| lowering.model(site, measurand));
    let mut on_result = Spread::default();
    for term in &case.terms {
        match &case.rows[term.rows[0]].of {
            Some(name) => lowering.errors.entry(name).or_default().add(&term.spread, 1.0),
            None => on_result.add(&term.spread, measurand.effects[term.rows[0]].sensitivity.si),
        }
    }
    let mut output = lowering.model(site, measurand);
    if let Some(centre) = centre {
        output = lowering.binary(Operator::Subtract, output, centre);
    }
    let output = lowering.plus(output, &on_result);
    let output = lowering.times(output, measurand.unit.express(1.0));
    (lowering.program, output)
}

impl<'a> Lowering<'a> {
    fn constant(&mut self, number: f64) -> Slot {
        self.program.push(Step::Constant(number))
    }

    fn binary(&mut self, operator: Operator, left: Slot, right: Slot) -> Slot {
        self.program.push(Step::Binary(operator, left, right))
    }

    fn times(&mut self, slot: Slot, factor: f64) -> Slot {
        let factor = self.constant(factor);
        self.binary(Operator::Multiply, slot, factor)
    }

    fn model(&mut self, site: Site<'a>, measurand: &Measurand) -> Slot {
        self.names.clear();
        for equation in &site.budget.model {
            let value = self.expression(&equation.right.value);
            let slot = self.name(&equation.left.value, value);
            if measurand.name.as_ref() == Some(&equation.left.value) {
                return slot;
            }
        }
        self.constant(0.0)
    }

    /// Gives a name its value and its errors.
    fn name(&mut self, name: &'a str, value: Slot) -> Slot {
        let errors = self.errors.remove(name).unwrap_or_default();
        let slot = self.plus(value, &errors);
        self.names.insert(name, slot);
        slot
    }

    fn plus(&mut self, mut sum: Slot, errors: &Spread) -> Slot {
        for (key, block) in errors.0.iter().filter(|(_, block)| block.variance() > 0.0) {
            for (draw, loading) in self
                .draws(*key, block)
                .into_iter()
                .zip(&block.loadings)
                .filter(|(_, loading)| **loading != 0.0)
            {
                let error = self
                    .times(draw, loading * block.source.scale / block.source.occurrences.sqrt());
                sum = self.binary(Operator::Add, sum, error);
            }
        }
        sum
    }

    fn draws(&mut self, key: Key, block: &Block) -> Vec<Slot> {
        if !self.draws.contains_key(&key) {
            let mut sums = self.occurrence(block);
            for _ in 1..block.source.occurrences as usize {
                sums = sums
                    .into_iter()
                    .zip(self.occurrence(block))
                    .map(|(sum, draw)| self.binary(Operator::Add, sum, draw))
                    .collect();
            }
            self.draws.insert(key, sums);
        }
        self.draws[&key].clone()
    }

    fn occurrence(&mut self, block: &Block) -> Vec<Slot> {
        let dimensions = 0..block.loadings.len();
        match block.source.variate {
            Variate::Student { dof } if dimensions.len() > 1 => {
                let scale = self.program.push(Step::Draw(Variate::StudentScale { dof }));
                let scaled = |_| {
                    let normal = self.program.push(Step::Draw(Variate::Normal));
                    self.binary(Operator::Multiply, normal, scale)
                };
                dimensions.map(scaled).collect()
            }
            variate => dimensions.map(|_| self.program.push(Step::Draw(variate))).collect(),
        }
    }

    fn expression(&mut self, expr: &'a Expr) -> Slot {
        let step = match expr.form() {
            Form::Amount(amount) => Step::Constant(amount.si().float()),
            Form::Pi => Step::Constant(std::f64::consts::PI),
            Form::Name(name) => {
                return self.names.get(name.as_str()).copied().unwrap_or_else(|| {
                    // A quantity with no estimate enters linearly, so any value will do.
                    let value = self.constant(
                        self.scope.value(name).and_then(|value| value.float()).unwrap_or(0.0),
                    );
                    self.name(name, value)
                });
            }
            Form::Negate(inner) => Step::Negate(self.expression(inner)),
            Form::Binary(operator, left, right) => {
                Step::Binary(*operator, self.expression(left), self.expression(right))
            }
            Form::Call(function, inner) => Step::Call(*function, self.expression(inner)),
            Form::Convert(scale, inner) => Step::Binary(
                Operator::Add,
                self.expression(inner),
                self.constant(scale.offset().float()),
            ),
        };
        self.program.push(step)
    }
}

fn explain(failure: Failure, span: &crate::diagnostic::Span) -> Diagnostic {
    let (message, hint) = match failure {
        Failure::OutsideDomain { failed, trials } => (
            say!(
                "the model has no value in {failed} of {trials} trials",
                "{trials} 次试验中有 {failed} 次使测量模型没有值"
            ),
            say!(
                "the inputs' distributions reach outside its domain",
                "输入量的分布超出了模型的定义域"
            ),
        ),
        Failure::TooFewTrials { least } => (
            say!(
                "an interval of this probability needs {least} trials at least",
                "此包含概率至少需要 {least} 次试验"
            ),
            say!("raise `trials` or lower `p`", "请增大 `trials` 或减小 `p`"),
        ),
        Failure::TooMuchWork => (
            say!(
                "this run is too large: it may have {MOST_TRIALS} trials, {MOST_DRAWS} draws a trial and {MOST_WORK} operations",
                "计算量过大：最多 {MOST_TRIALS} 次试验、每次 {MOST_DRAWS} 个随机数、共 {MOST_WORK} 次运算"
            ),
            say!("ask for fewer trials", "请减少试验次数"),
        ),
    };
    Diagnostic::error(span, message).hint(hint)
}
