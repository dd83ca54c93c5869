//! Help on the keys of a budget.

use super::Takes::{self, Keyword, List, Named, Prose, Scalar, ScalarOr};
use super::component::{COMPONENTS, READINGS};
use super::section::CONSTANTS;
use super::{Field, Table, keys, keywords};

pub(super) const TABLES: &[Table] = &[
    Table::new("quantity", &[QUANTITY]),
    Table::new("correlation", &[CORRELATION]).requiring(&["between", "r"]),
    Table::new("point", &[POINT]).requiring(&["label"]),
    Table::new("monte_carlo", &[MONTE_CARLO]),
    Table::new("target", &[TARGET]).with_one_of(&["U", "mpe"]),
    Table::new("printed", &[PRINTED]),
    Table::new("second_unit", &[SECOND_UNIT]).requiring(&["unit"]),
];

#[rustfmt::skip]
pub(super) const ERRATUM: Field =
    ("erratum", Scalar,
        "Why the printed figure is wrong. `check` then no longer fails for it.",
        "印刷值有误的原因。写明后 `check` 不再因此不通过。");

#[rustfmt::skip]
pub(super) const BUDGET: &[Field] = &[
    ("components", COMPONENTS,
        "The sources of uncertainty. A section that has them is a budget.",
        "不确定度分量。含有分量的章节即为一项评定。"),
    ("method", Prose, "How the measurement is made, as prose.", "测量方法，写法与 `text` 相同。"),
    ("model", List(&Scalar),
        "The measurement model, as in `y = a - b`, or a list of equations.",
        "测量模型，如 `y = a - b`；多个方程写成列表。"),
    ("results", List(&Scalar),
        "The equations that are reported; by default the last.",
        "要报告的方程，默认为最后一个。"),
    ("quantities", Named(&Takes::Table("quantity")),
        "The model's quantities, by name.",
        "测量模型中的各个量。"),
    ("correlations", List(&Takes::Table("correlation")),
        "Correlated inputs, as in `{between: [a, b], r: 0.5}`.",
        "相关的输入量，如 `{between: [a, b], r: 0.5}`。"),
    ("points", List(&Takes::Table("point")),
        "The budget is evaluated once at each point.",
        "测量点，每个点各评定一次。"),
    ("order", Scalar,
        "2 adds the second-order terms to u_c (GUM 5.1.2); 1 by default.",
        "写 2 则在 u_c 中计入高阶项（GUM 5.1.2），默认为 1。"),
    ("monte_carlo", Takes::Table("monte_carlo"),
        "Checks the result by Monte Carlo (JCGM 101); `{}` takes the defaults.",
        "用蒙特卡洛法验证（JCGM 101）；写 `{}` 即取默认设置。"),
    ("target", Takes::Table("target"),
        "What U must not exceed: `{U: 0.015 mm}` or `{mpe: 0.25 mm, ratio: 1/3}`.",
        "目标不确定度：`{U: 0.015 mm}` 或 `{mpe: 0.25 mm, ratio: 1/3}`。"),
    ("printed", Takes::Table("printed"),
        "The figures of an earlier edition, for `check` to compare.",
        "原文件印出的数值，供 `check` 核对。"),
    ERRATUM,
    ("second_unit", Takes::Table("second_unit"),
        "Also states U in another unit.",
        "同时用另一单位给出 U。"),
    ("report", List(&Keyword(|| keywords(keys::STATEMENTS, ""))),
        "Forms of the result: `expanded` (default), `plus_minus` for y ± U, `relative` for U/|y|.",
        "结果的表示方式：`expanded`（默认）；`plus_minus` 为 y ± U；`relative` 为 U/|y|。"),
    ("figures", List(&Keyword(|| keywords(keys::FIGURES, ""))),
        "The charts to draw; by default all that apply but `shares`. `[]` draws none.",
        "要绘制的图，默认为 `shares` 以外所有适用的图；`[]` 表示不绘图。"),
];

#[rustfmt::skip]
const QUANTITY: &[Field] = &[
    ("meaning", Prose, "What it is, for the list under the model.", "含义，用于“式中”。"),
    ("value", ScalarOr("from"),
        "Its estimate; by default the mean of its readings. `from` takes that of the budget that its component comes from.",
        "估计值，默认为读数的平均值；写 `from` 则取其分量所引用评定的估计值。"),
    ("unit", Scalar,
        "Its unit, and that of its bare readings; by default its value's.",
        "该量及其读数的单位，默认与估计值相同。"),
    ("symbol", Scalar,
        "Its symbol in LaTeX, where the name is not enough.",
        "LaTeX 符号，名称不足以表示时使用。"),
];

#[rustfmt::skip]
const CORRELATION: &[Field] = &[
    ("between", List(&Scalar), "Two quantities or more.", "两个或更多的量。"),
    ("r", ScalarOr("readings"),
        "The correlation coefficient, −1 to 1. `readings` estimates it from paired readings.",
        "相关系数，−1 到 1；写 `readings` 则由成对读数估计。"),
];

#[rustfmt::skip]
const POINT: &[Field] = &[
    ("label", Scalar, "The point's name, such as `25 mm`.", "该点的名称，如 `25 mm`。"),
    ("constants", CONSTANTS, "The constants at this point.", "该点的常数。"),
    ("readings", Named(&READINGS),
        "The readings at this point, by component `id`.",
        "该点的读数，按分量的 `id` 列出。"),
    ("target", Takes::Table("target"),
        "This point's target, in place of the budget's.",
        "该点的目标不确定度，代替评定的目标。"),
    ("printed", Takes::Table("printed"),
        "The figures that an earlier edition printed for this point.",
        "原文件为该点印出的数值。"),
    ERRATUM,
];

#[rustfmt::skip]
const MONTE_CARLO: &[Field] = &[
    ("trials", ScalarOr("adaptive"),
        "The number of trials, 1000000 by default, or `adaptive`.",
        "试验次数，默认为 1000000；`adaptive` 为自适应。"),
    ("p", Scalar, "The coverage probability; 0.95 by default.", "包含概率，默认为 0.95。"),
    ("seed", Scalar,
        "The same seed gives the same results; 1 by default.",
        "随机数种子，相同则结果相同，默认为 1。"),
];

#[rustfmt::skip]
const TARGET: &[Field] = &[
    ("U", Scalar, "The largest expanded uncertainty that will do.", "允许的最大扩展不确定度。"),
    ("mpe", Scalar,
        "The maximum permissible error, with `ratio`.",
        "最大允许误差，须同时给出 `ratio`。"),
    ("ratio", Scalar,
        "The part of `mpe` that U may be, such as `1/3`.",
        "U 可占最大允许误差的比例，如 `1/3`。"),
];

#[rustfmt::skip]
const PRINTED: &[Field] = &[
    ("value", Scalar, "The estimate as printed.", "印出的估计值。"),
    ("uc", Scalar, "The combined standard uncertainty as printed.", "印出的合成标准不确定度。"),
    ("U", Scalar, "The expanded uncertainty as printed.", "印出的扩展不确定度。"),
    ("second_unit", Scalar, "U as printed in the second unit.", "用另一单位印出的 U。"),
    ERRATUM,
];

#[rustfmt::skip]
const SECOND_UNIT: &[Field] = &[
    ("unit", Scalar, "The other unit.", "另一单位。"),
    ("factor", Scalar,
        "What converts between the two where their dimensions differ, such as `4.35 mV/℃`.",
        "两者量纲不同时的换算系数，如 `4.35 mV/℃`。"),
];
