//! The Monte Carlo histogram against the distribution that the GUM assumes.

use super::panel::{BELOW_KEY, Panel, Sample};
use super::scale::Scale;
use super::svg::{Pen, Point, Svg};
use super::{Axis, Curve};
use crate::document::tree::Image;
use crate::evaluate::monte_carlo::Histogram;
use crate::evaluate::quantile::density;

/// A curve more than this many times as tall as the histogram is cut off at the top.
const TALLEST_CURVE: f64 = 3.0;

/// `intervals` and `legend` are Monte Carlo's, drawn solid, then the GUM's, drawn dashed.
/// `axes` are x, then y.
pub fn histogram(
    histogram: &Histogram,
    curve: &Curve,
    intervals: [[f64; 2]; 2],
    axes: [&Axis; 2],
    legend: [&str; 2],
) -> Image {
    let Histogram { start, bin_width, densities } = histogram;
    let edge = |bin: usize| start + bin as f64 * bin_width;
    let tallest_bin = densities.iter().copied().fold(0.0, f64::max);
    let peak = curve.height(curve.centre).unwrap_or(0.0);
    let peak = if tallest_bin > 0.0 { peak.min(TALLEST_CURVE * tallest_bin) } else { peak };
    let y = Scale::covering([0.0, 1.03 * peak.max(tallest_bin)], 7);
    let mut panel = Panel::beside(&[y], BELOW_KEY);
    let curve_ends = [-2.5, 2.5].map(|times| curve.centre + times * curve.scale);
    let ends = [[edge(0), edge(densities.len())], curve_ends, intervals[0], intervals[1]];
    let x = panel.fit_scale(ends.into_iter().flatten());

    let mut svg = Svg::default();
    let mut outline = vec![[edge(0), 0.0]];
    for (bin, density) in densities.iter().enumerate() {
        outline.extend([[edge(bin), *density], [edge(bin + 1), *density]]);
    }
    outline.push([edge(densities.len()), 0.0]);
    for (points, pen) in [(outline, Pen::Grey), (curve.trace(x.ends()), Pen::Dashed)] {
        let points: Vec<_> = points.into_iter().map(|point| panel.point([x, y], point)).collect();
        svg.line(&points, pen);
    }
    for (interval, pen) in intervals.into_iter().zip([Pen::Thin, Pen::Dashed]) {
        for end in interval.into_iter().filter(|end| end.is_finite()) {
            panel.vertical_line(&mut svg, panel.x(x, end), pen);
        }
    }
    panel.frame(&mut svg);
    panel.key(&mut svg, axes[1], &[(Sample::Bar, legend[0]), (Sample::Dashes, legend[1])]);
    panel.left_axis(&mut svg, y, axes[1]);
    let height = panel.bottom_axis(&mut svg, x, axes[0]);
    svg.finish(height)
}

impl Curve {
    /// `None` when the curve has no width.
    fn height(&self, x: f64) -> Option<f64> {
        let height = density((x - self.centre) / self.scale, self.dof) / self.scale;
        height.is_finite().then_some(height)
    }

    /// Points crowd about the centre, so the peak is smooth however narrow it is.
    fn trace(&self, ends: [f64; 2]) -> Vec<Point> {
        const STEPS: u32 = 100;
        let [from, to] = ends.map(|end| libm::asinh((end - self.centre) / self.scale));
        let point = |step: u32| {
            let along = from + (to - from) * f64::from(step) / f64::from(STEPS);
            let x = self.centre + self.scale * libm::sinh(along);
            Some([x, self.height(x)?])
        };
        (0..=STEPS).filter_map(point).collect()
    }
}
