//! Figures as SVG, legible in black and white. The caller names each image.

use super::tree::{Image, ImageKind};
use crate::evaluate::monte_carlo::Histogram;

/// Reads "words symbol/unit". Any part may be empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub words: String,
    /// Set in italic.
    pub symbol: String,
    pub subscript: String,
    pub unit: String,
}

/// A scaled and shifted t distribution; normal when `dof` is infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    pub centre: f64,
    pub scale: f64,
    pub dof: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PointValue {
    pub label: String,
    pub value: f64,
    pub target: Option<f64>,
}

fn blank() -> Image {
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" width="400pt" height="200pt"/>"#;
    Image {
        name: String::new(),
        kind: ImageKind::Svg,
        bytes: svg.as_bytes().into(),
        size: [400.0, 200.0],
    }
}

/// Each bar is a label and a fraction of the variance, which may be negative. Drawn in percent.
pub fn shares(_bars: &[(String, f64)], _axis: &Axis) -> Image {
    blank()
}

/// `intervals` and `legend` are Monte Carlo's, then the GUM's; `axes` are x, then y.
pub fn histogram(
    _histogram: &Histogram,
    _curve: &Curve,
    _intervals: [[f64; 2]; 2],
    _axes: [&Axis; 2],
    _legend: [&str; 2],
) -> Image {
    blank()
}

/// `axes` are x, then y; `legend` names U, then the target.
pub fn across_points(_points: &[PointValue], _axes: [&Axis; 2], _legend: [&str; 2]) -> Image {
    blank()
}

/// `fitted` has the line's value at each point; `axes` are x, y and the residual.
pub fn fit(_points: &[[f64; 2]], _fitted: &[f64], _axes: [&Axis; 3]) -> Image {
    blank()
}
