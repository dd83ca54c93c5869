//! Runs the trials one by one and sorts them.

use std::f64::consts::{PI, TAU};

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use super::*;
use crate::expr::Operator;

fn draw(variate: Variate, random: &mut SplitMix64) -> f64 {
    let mut unit = || ((random.next_u64() >> 12) as f64 + 0.5) / (1_u64 << 52) as f64;
    let (u, v) = (unit(), unit());
    match variate {
        Variate::Normal => (-2.0 * libm::log(u)).sqrt() * libm::cos(TAU * v),
        Variate::Student { dof } => {
            (dof * libm::expm1(-2.0 / dof * libm::log(u))).sqrt() * libm::cos(TAU * v)
        }
        Variate::StudentScale { dof } => {
            let (d, boost) = (dof / 2.0 + 2.0 / 3.0, libm::pow(u, 2.0 / dof));
            loop {
                let z = (-2.0 * libm::log(unit())).sqrt() * libm::cos(TAU * unit());
                let cube = libm::pow(1.0 + z / (9.0 * d).sqrt(), 3.0);
                if libm::log(unit()) < z * z / 2.0 + d * (1.0 - cube + libm::log(cube)) {
                    return (dof / (2.0 * d * cube * boost)).sqrt();
                }
            }
        }
        Variate::Rectangular => 2.0 * u - 1.0,
        Variate::Triangular => u - v,
        Variate::Arcsine => libm::cos(PI * u),
        Variate::TwoPoint => (u - 0.5).signum(),
        Variate::Trapezoid { beta } => (1.0 + beta) * u + (1.0 - beta) * v - 1.0,
        Variate::Curvilinear { inexact } => (2.0 * u - 1.0) * (1.0 + inexact * (2.0 * v - 1.0)),
    }
}

pub fn simulate(
    program: &Program,
    output: Slot,
    settings: &Settings,
    progress: Progress,
) -> Result<Summary, Failure> {
    let trials = match settings.trials {
        Trials::Fixed(trials) => trials,
        Trials::Adaptive => 1_000_000,
    };
    let least = (1.0 / (1.0 - settings.probability)).ceil().max(2.0) as u64;
    if trials < least {
        return Err(Failure::TooFewTrials { least });
    }
    if trials > MOST_TRIALS || trials.saturating_mul(program.steps.len() as u64) > MOST_WORK {
        return Err(Failure::TooMuchWork);
    }
    let mut random = SplitMix64::seed_from_u64(settings.seed);
    let (mut values, mut slots) = (Vec::new(), vec![0.0; program.steps.len()]);
    for _ in 0..trials {
        for (index, step) in program.steps.iter().enumerate() {
            slots[index] = match *step {
                Step::Constant(value) => value,
                Step::Draw(variate) => draw(variate, &mut random),
                Step::Negate(a) => -slots[a.0],
                Step::Call(function, a) => function.apply(slots[a.0]),
                Step::Binary(operator, a, b) => {
                    let (a, b) = (slots[a.0], slots[b.0]);
                    match operator {
                        _ if !a.is_finite() || !b.is_finite() => f64::NAN,
                        Operator::Add => a + b,
                        Operator::Subtract => a - b,
                        Operator::Multiply => a * b,
                        Operator::Divide => a / b,
                        Operator::Power => libm::pow(a, b),
                        Operator::Min => a.min(b),
                        Operator::Max => a.max(b),
                    }
                }
            };
        }
        values.extend(Some(slots[output.0]).filter(|value| value.is_finite()));
    }
    progress(trials, trials);
    let (count, failed) = (values.len(), trials - values.len() as u64);
    if (count as u64) < least {
        return Err(Failure::OutsideDomain { failed, trials });
    }
    values.sort_unstable_by(f64::total_cmp);
    let centre = values[count / 2];
    let mean = centre + values.iter().map(|value| value - centre).sum::<f64>() / count as f64;
    let squares: f64 = values.iter().map(|value| (value - mean) * (value - mean)).sum();
    let span = ((settings.probability * count as f64 + 0.5) as usize).min(count - 1);
    let interval = |low: usize| [values[low], values[low + span]];
    let width = |low: &usize| values[low + span] - values[*low];
    let shortest = (0..count - span).min_by(|a, b| width(a).total_cmp(&width(b))).unwrap_or(0);
    let start = values[count / 2000];
    let bin_width = (values[count - 1 - count / 2000] - start) / 60.0;
    let below =
        |bin: u32| values.partition_point(|value| *value < start + f64::from(bin) * bin_width);
    let densities = (0..60)
        .filter(|_| bin_width > 0.0)
        .map(|bin| (below(bin + 1) - below(bin)) as f64 / count as f64 / bin_width)
        .collect();
    Ok(Summary {
        trials,
        failed,
        stable: true,
        mean,
        standard_deviation: (squares / (count - 1) as f64).sqrt(),
        symmetric: interval((count - span).div_ceil(2) - 1),
        shortest: interval(shortest),
        histogram: Histogram { start, bin_width, densities },
    })
}
