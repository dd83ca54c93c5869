//! The keys and keywords of format 1. The reader accepts these and no others.

use super::{Combine, Distribution, Estimator, Evaluation, FigureKind, Shape};
use crate::language::Language;
use crate::quantity::Mode;

pub type Keys = &'static [&'static str];
/// Each meaning with its spellings, in lower case. The first is the documented one.
pub type Keywords<T> = &'static [(T, Keys)];

/// At the top of a document only.
pub const DOCUMENT: Keys = &["format", "language", "number", "cover", "contents"];
pub const SECTION: Keys = &[
    "id",
    "title",
    "text",
    "appendix",
    "chapter",
    "sections",
    "include",
    "table",
    "errata",
    "qualification",
];
/// These hold for a section and all below it.
pub const SETTINGS: Keys = &["constants", "unit", "combine", "coverage", "rounding"];
/// In a section that has `components`.
pub const BUDGET: Keys = &[
    "components",
    "method",
    "model",
    "results",
    "quantities",
    "correlations",
    "points",
    "order",
    "monte_carlo",
    "target",
    "printed",
    "erratum",
    "second_unit",
    "report",
    "figures",
];

pub const COVER: Keys = &["series", "english_title", "note", "issued", "effective", "issuer"];
pub const CONSTANT: Keys = &["value", "meaning", "symbol"];
pub const QUANTITY: Keys = &["meaning", "value", "unit", "symbol"];
pub const COVERAGE: Keys = &["k", "p", "shape"];
pub const ROUNDING: Keys = &["carry", "components", "combined", "expanded"];
pub const RULE: Keys = &["digits", "to", "mode"];
pub const CORRELATION: Keys = &["between", "r"];
pub const POINT: Keys = &["label", "constants", "readings", "target", "printed", "erratum"];
pub const MONTE_CARLO: Keys = &["trials", "p", "seed"];
pub const TARGET: Keys = &["U", "mpe", "ratio"];
pub const PRINTED: Keys = &["value", "uc", "U", "second_unit", "erratum"];
pub const SECOND_UNIT: Keys = &["unit", "factor"];
pub const DATA_FILE: Keys = &["file", "column", "range", "sheet", "unit"];
pub const FIT: Keys = &["intercept", "slope", "x", "y", "origin"];
pub const FIT_AXIS: Keys = &["name", "meaning", "unit", "readings"];
pub const QUALIFICATION: Keys =
    &["of", "point", "result", "repeatability", "verification", "tolerance"];
pub const COMPARISON: Keys = &["source", "value", "higher", "equal", "reference", "U"];

/// In any component.
pub const COMPONENT: Keys = &[
    "source",
    "id",
    "symbol",
    "text",
    "unit",
    "constants",
    "printed",
    "erratum",
    "of",
    "sensitivity",
];
/// A component has exactly one of these.
pub const SIZES: Keys = &[
    "u",
    "readings",
    "series",
    "s",
    "half_width",
    "expanded",
    "resolution",
    "components",
    "larger_of",
    "from",
    "fit",
    "limit",
    "known_error",
    "negligible",
];
/// These go with some sizes only; see `details_of`.
pub const DETAILS: Keys = &[
    "count",
    "dof",
    "reliability",
    "type",
    "distribution",
    "averaged",
    "estimator",
    "k",
    "p",
    "beta",
    "inexact",
    "point",
    "result",
];

pub fn details_of(size: &str) -> Keys {
    match size {
        "u" => &["count", "dof", "reliability", "type", "distribution"],
        "readings" => {
            &["count", "dof", "reliability", "type", "distribution", "averaged", "estimator"]
        }
        "series" | "s" => &["count", "dof", "reliability", "type", "distribution", "averaged"],
        "half_width" => {
            &["count", "dof", "reliability", "type", "distribution", "k", "p", "beta", "inexact"]
        }
        "expanded" => &["count", "dof", "reliability", "type", "distribution", "k", "p"],
        "resolution" => &["count", "dof", "reliability", "type", "distribution"],
        "components" | "larger_of" => &["count", "dof", "reliability", "type"],
        "from" => &["count", "type", "point", "result"],
        "limit" => &["count"],
        _ => &[],
    }
}

pub const LANGUAGES: Keywords<Language> = &[
    (Language::Chinese, &["zh-cn", "zh", "zh_cn", "zh-hans", "中文"]),
    (Language::English, &["en", "en-us", "en-gb", "english", "英文"]),
];
pub const SWITCH: Keywords<bool> =
    &[(true, &["true", "yes", "是"]), (false, &["false", "no", "否"])];
pub const TABLES: Keywords<bool> = &[(true, &["shared"]), (false, &["separate"])];
pub const COMBINES: Keywords<Combine> = &[(Combine::Gum, &["gum"]), (Combine::Limits, &["limits"])];
pub const CARRIES: Keywords<bool> = &[(false, &["full"]), (true, &["stated"])];
pub const MODES: Keywords<Mode> = &[
    (Mode::HalfEven, &["half_even"]),
    (Mode::HalfUp, &["half_up", "四舍五入"]),
    (Mode::Up, &["up", "只进不舍"]),
];
pub const ESTIMATORS: Keywords<Estimator> = &[
    (Estimator::Bessel, &["bessel", "贝塞尔", "贝塞尔法"]),
    (Estimator::Range, &["range", "极差", "极差法"]),
];
pub const EVALUATIONS: Keywords<Evaluation> =
    &[(Evaluation::TypeA, &["a", "a类"]), (Evaluation::TypeB, &["b", "b类"])];
const RECTANGULAR: Keys = &["rectangular", "uniform", "rectangle", "均匀", "矩形"];
const TRAPEZOID: Keys = &["trapezoid", "trapezoidal", "梯形"];
pub const SHAPES: Keywords<Shape> =
    &[(Shape::Rectangular, RECTANGULAR), (Shape::Trapezoid, TRAPEZOID)];
pub const DISTRIBUTIONS: Keywords<Distribution> = &[
    (Distribution::Rectangular, RECTANGULAR),
    (Distribution::Triangular, &["triangular", "triangle", "三角", "三角形"]),
    (Distribution::Arcsine, &["arcsine", "u_shaped", "反正弦", "u形", "u型"]),
    (Distribution::TwoPoint, &["two_point", "两点", "二点"]),
    (Distribution::Trapezoid, TRAPEZOID),
    (Distribution::Curvilinear, &["curvilinear", "曲线梯形", "曲边梯形"]),
    (Distribution::Normal, &["normal", "gaussian", "正态", "高斯"]),
    (Distribution::Student, &["t", "student", "学生", "学生氏"]),
];
pub const FIGURES: Keywords<FigureKind> = &[
    (FigureKind::Shares, &["shares"]),
    (FigureKind::Histogram, &["histogram"]),
    (FigureKind::Points, &["points"]),
    (FigureKind::Fit, &["fit"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statement {
    Expanded,
    PlusMinus,
    Relative,
}

pub const STATEMENTS: Keywords<Statement> = &[
    (Statement::Expanded, &["expanded"]),
    (Statement::PlusMinus, &["plus_minus"]),
    (Statement::Relative, &["relative"]),
];
