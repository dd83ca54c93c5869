//! Help on the keys of a component.

use super::Takes::{self, Either, Keyword, List, Prose, Scalar};
use super::budget::ERRATUM;
use super::section::CONSTANTS;
use super::{Field, Table, keys, keywords};

pub(super) const TABLES: &[Table] = &[
    Table::new("component", &[COMPONENT, SIZES, DETAILS])
        .requiring(&["source"])
        .with_one_of(keys::SIZES),
    Table::new("data_file", &[DATA_FILE]).requiring(&["file"]),
    Table::new("fit", &[FIT]).requiring(&["intercept", "slope", "x", "y"]),
    Table::new("fit_axis", &[FIT_AXIS]).requiring(&["readings"]),
];

pub(super) const COMPONENTS: Takes = List(&Takes::Table("component"));
pub(super) const READINGS: Takes = Either(&List(&Scalar), &Takes::Table("data_file"));

#[rustfmt::skip]
const COMPONENT: &[Field] = &[
    ("source", Scalar,
        "The component's name: where the uncertainty comes from.",
        "分量的名称，即不确定度来源。"),
    ("id", Scalar,
        "A name for points, `[@id]` and `{{ id.u }}` to refer to.",
        "供各测量点、`[@id]` 和 `{{ id.u }}` 引用的名称。"),
    ("symbol", Scalar,
        "Its symbol in LaTeX, in place of u₁, u₂ and so on.",
        "LaTeX 符号，代替 u₁、u₂ 等。"),
    ("text", Prose,
        "Prose before the working, such as where the data come from.",
        "写在计算之前的说明，如数据的出处。"),
    ("unit", Scalar,
        "The unit of its bare readings and of its standard uncertainty.",
        "本分量的读数和标准不确定度的单位。"),
    ("constants", CONSTANTS, "Constants that only this component uses.", "仅本分量使用的常数。"),
    ("printed", List(&Scalar),
        "Its figure in an earlier edition; with `points`, one for each.",
        "原文件印出的数值；有多个点时每点一个。"),
    ERRATUM,
    ("of", List(&Scalar),
        "The model's quantity that it acts on. On several, it acts independently.",
        "作用于模型中的哪个量；写多个量时，对各量独立作用。"),
    ("sensitivity", Scalar,
        "Without `of`, its sensitivity coefficient; 1 by default.",
        "不写 `of` 时的灵敏系数，默认为 1。"),
];

#[rustfmt::skip]
const SIZES: &[Field] = &[
    ("u", Scalar, "A standard uncertainty, as given.", "直接给出的标准不确定度。"),
    ("readings", READINGS,
        "Repeated readings, or `{file: data.csv, column: …}`. Needs `averaged`.",
        "重复测量的读数，或 `{file: data.csv, column: …}`；须同时给出 `averaged`。"),
    ("series", List(&READINGS),
        "Several lists of readings, for a pooled standard deviation. Needs `averaged`.",
        "多组读数，用于求合并样本标准偏差；须同时给出 `averaged`。"),
    ("s", Scalar,
        "A standard deviation known from earlier work. Needs `averaged`.",
        "预先评定的实验标准偏差；须同时给出 `averaged`。"),
    ("half_width", Scalar,
        "The half-width of an interval, such as a permissible error; rectangular by default.",
        "区间半宽度，如最大允许误差；默认按均匀分布。"),
    ("expanded", Scalar,
        "An expanded uncertainty, as on a certificate, with `k` or `p`.",
        "扩展不确定度（如证书所给），须同时给出 `k` 或 `p`。"),
    ("resolution", Scalar,
        "The resolution δ of an indication: u = δ/(2√3).",
        "分辨力 δ：u = δ/(2√3)。"),
    ("components", COMPONENTS,
        "A group: the root sum of squares of its members.",
        "一组分量，取方和根。"),
    ("larger_of", COMPONENTS,
        "Only the largest member counts, as with repeatability and resolution.",
        "只取其中最大的分量，如重复性与分辨力。"),
    ("from", Scalar,
        "The result of another budget: `id` or `file.yaml#id`.",
        "引用另一项评定的结果：`id` 或 `file.yaml#id`。"),
    ("fit", Takes::Table("fit"),
        "A straight line by least squares, which gives an intercept and a slope.",
        "最小二乘直线拟合，给出截距和斜率。"),
    ("limit", Scalar,
        "Under `combine: limits`, an error limit.",
        "误差限，用于 `combine: limits`。"),
    ("known_error", Scalar,
        "Under `combine: limits`, a systematic error of known sign, kept out of the root sum of squares.",
        "已定系统误差，不参与方和根，用于 `combine: limits`。"),
    ("negligible", Scalar,
        "The reason why it is listed and left out.",
        "可以忽略的理由；该分量列出但不计入。"),
];

#[rustfmt::skip]
const DETAILS: &[Field] = &[
    ("count", Scalar,
        "How many times it occurs independently: 2 multiplies it by √2.",
        "独立出现的次数：写 2 即乘以 √2。"),
    ("dof", Scalar,
        "Its degrees of freedom; for type B, infinitely many by default.",
        "自由度；B 类评定默认为无穷大。"),
    ("reliability", Scalar,
        "The relative uncertainty of u, in place of `dof`: `10 %` gives 50.",
        "u 的相对不确定度，代替 `dof`：`10 %` 对应自由度 50。"),
    ("type", Keyword(|| keywords(keys::EVALUATIONS, "")),
        "The type of evaluation, A or B, where the data do not show it.",
        "评定类别（A 或 B），由数据看不出时写明。"),
    ("distribution", Keyword(|| keywords(keys::DISTRIBUTIONS, "分布")),
        "The distribution, which gives the divisor of a `half_width`.",
        "概率分布，决定 `half_width` 的除数；也可写均匀、三角、反正弦、正态等。"),
    ("averaged", Scalar,
        "How many readings the reported result averages: u = s/√averaged.",
        "测量结果是几次读数的平均值：u = s/√averaged。"),
    ("estimator", Keyword(|| keywords(keys::ESTIMATORS, "")),
        "`bessel` (default), or `range` for 2 to 9 readings.",
        "`bessel` 贝塞尔法（默认），或 `range` 极差法（2 到 9 个读数）。"),
    ("k", Scalar,
        "The coverage factor of `expanded`, or of a normal `half_width`.",
        "`expanded` 或正态分布 `half_width` 的包含因子。"),
    ("p", Scalar, "The coverage probability, in place of `k`.", "包含概率，代替 `k`。"),
    ("beta", Scalar,
        "For `trapezoid`, the top's width over the base's, 0 to 1.",
        "梯形分布的上底与下底之比，0 到 1。"),
    ("inexact", Scalar,
        "For `curvilinear`, how far the half-width itself may be off.",
        "曲线梯形分布中，半宽度本身可能的偏差。"),
    ("point", Scalar,
        "With `from`, the label of the point, where there are several, or `same`.",
        "`from` 所引评定有多个点时，所用点的名称；`same` 表示同名的点。"),
    ("result", Scalar,
        "With `from`, the result, where there are several.",
        "`from` 所引评定有多个结果时，所用的结果。"),
];

#[rustfmt::skip]
const DATA_FILE: &[Field] = &[
    ("file", Scalar,
        "A CSV, TSV or XLSX file, by its path from this file.",
        "CSV、TSV 或 XLSX 文件，路径从本文件算起。"),
    ("column", Scalar, "The header over the readings.", "读数所在列的表头。"),
    ("range", Scalar,
        "The cells, such as `B2:B11`, in place of `column`.",
        "单元格区域，如 `B2:B11`，代替 `column`。"),
    ("sheet", Scalar, "The sheet, where a workbook has several.", "工作表名称，有多张时写明。"),
    ("unit", Scalar,
        "The unit of the readings, where the table gives none.",
        "读数的单位，表中未注明时使用。"),
];

#[rustfmt::skip]
const FIT: &[Field] = &[
    ("intercept", Scalar,
        "The model's quantity that is the line's intercept.",
        "截距在测量模型中对应的量。"),
    ("slope", Scalar,
        "The model's quantity that is the line's slope.",
        "斜率在测量模型中对应的量。"),
    ("x", Takes::Table("fit_axis"), "The values that are taken as exact.", "自变量，视为准确值。"),
    ("y", Takes::Table("fit_axis"),
        "The values observed, one for each x.",
        "观测值，与 x 一一对应。"),
    ("origin", Scalar,
        "The x at which the intercept is taken; 0 by default.",
        "截距所在的 x 值，默认为 0。"),
];

#[rustfmt::skip]
const FIT_AXIS: &[Field] = &[
    ("name", Scalar, "Its symbol; x or y by default.", "符号，默认为 x 或 y。"),
    ("meaning", Prose, "What it is.", "含义。"),
    ("unit", Scalar, "The unit of bare readings.", "读数的单位。"),
    ("readings", READINGS, "Three values or more, or a data file.", "至少三个数值，或数据文件。"),
];
