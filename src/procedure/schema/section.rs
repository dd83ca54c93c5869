//! Help on the keys of documents and sections.

use super::Takes::{self, Either, Keyword, List, Named, Prose, Scalar, ScalarOr, Switch};
use super::budget::BUDGET;
use super::component::READINGS;
use super::{Field, Table, keys, keywords};

pub(super) const TABLES: &[Table] = &[
    Table::new("document", &[DOCUMENT, SECTION, SETTINGS, BUDGET]),
    Table::new("section", &[SECTION, SETTINGS, BUDGET]),
    Table::new("cover", &[COVER]),
    Table::new("constant", &[CONSTANT]).requiring(&["value"]),
    Table::new("coverage", &[COVERAGE]).with_one_of(&["k", "p"]),
    Table::new("rounding", &[ROUNDING]),
    Table::new("rule", &[RULE]),
    Table::new("qualification", &[QUALIFICATION]).requiring(&["of"]),
    Table::new("comparison", &[COMPARISON]).requiring(&["value"]).with_one_of(&[
        "higher",
        "equal",
        "reference",
    ]),
];

pub(super) const CONSTANTS: Takes = Named(&Either(&Scalar, &Takes::Table("constant")));

#[rustfmt::skip]
const DOCUMENT: &[Field] = &[
    ("format", Scalar,
        "The version of the file format; 1 when absent.",
        "文件格式的版本，不写即为 1。"),
    ("language", Keyword(|| keywords(keys::LANGUAGES, "")),
        "The language of the generated sentences; zh-CN by default.",
        "自动生成的语句所用的语言，默认为 zh-CN。"),
    ("number", Scalar,
        "The document's number, for the cover and the running header.",
        "文件编号，印在封面和页眉上。"),
    ("cover", Takes::Table("cover"), "Adds a cover page.", "加上封面。"),
    ("contents", Switch, "Adds a table of contents.", "加上目录。"),
];

#[rustfmt::skip]
const SECTION: &[Field] = &[
    ("id", Scalar,
        "A name for `from`, `[@id]` and `{{ id.U }}` to refer to.",
        "供 `from`、`[@id]` 和 `{{ id.U }}` 引用的名称。"),
    ("title", Prose, "The heading. Its number is added for you.", "标题，编号自动加上。"),
    ("text", Prose,
        "Prose: Markdown with `$maths$`, `{{ values }}` and `[@references]`.",
        "正文：Markdown，可含 `$公式$`、`{{ 数值 }}` 和 `[@引用]`。"),
    ("appendix", Scalar,
        "Makes this an appendix: `C` numbers its clauses C.1, C.2 and so on.",
        "作为附录：写 `C`，条款即编号为 C.1、C.2 等。"),
    ("chapter", Switch,
        "Makes one of the document's own sections a chapter, with a centred heading.",
        "把文件的第一层章节作为章，标题居中。"),
    ("sections", List(&Takes::Table("section")), "The sections under this one.", "下一级章节。"),
    ("include", Scalar,
        "Reads this section from a part file, by its path from this file.",
        "从分文件读入本章节，路径从本文件算起。"),
    ("table", Keyword(|| keywords(keys::TABLES, "")),
        "`shared` puts the budgets of limits under this section in one table.",
        "`shared`：本章节之下的各误差限评定合用一张表。"),
    ("errata", Switch,
        "Lists here the printed figures that differ from the computed ones.",
        "在此列出与计算值不符的印刷值。"),
    ("qualification", Takes::Table("qualification"),
        "Judges a measurement standard against its budget.",
        "依据评定结果考核计量标准。"),
];

#[rustfmt::skip]
const SETTINGS: &[Field] = &[
    ("constants", CONSTANTS,
        "Exact values by name, as in `L: 1435 mm`, for this section and all below it.",
        "常数，如 `L: 1435 mm`，适用于本章节及其下各级。"),
    ("unit", Scalar,
        "The unit that uncertainties are stated in; by default the result's.",
        "不确定度的单位，默认与测量结果相同。"),
    ("combine", Keyword(|| keywords(keys::COMBINES, "")),
        "`gum` (default), or `limits`: U is the root sum of squares of error limits.",
        "`gum`（默认），或 `limits`：U 为各误差限的方和根。"),
    ("coverage", Takes::Table("coverage"),
        "How U follows from u_c: `{k: 2}` (default) or `{p: 0.95}`.",
        "如何由 u_c 求 U：`{k: 2}`（默认）或 `{p: 0.95}`。"),
    ("rounding", Takes::Table("rounding"),
        "How figures are rounded; by default to two digits, half to even.",
        "数值修约，默认保留两位有效数字，四舍六入五成双。"),
];

#[rustfmt::skip]
const COVER: &[Field] = &[
    ("series", Scalar,
        "The series that the document belongs to, at the top of the cover.",
        "封面上方的文件类别。"),
    ("english_title", Scalar, "The title in English.", "英文名称。"),
    ("note", Scalar,
        "A line under the title, such as the stage of a draft.",
        "名称下方的说明，如征求意见稿。"),
    ("issued", Scalar, "The date of issue.", "发布日期。"),
    ("effective", Scalar, "The date on which it takes effect.", "实施日期。"),
    ("issuer", Scalar, "The body that issues it.", "发布机构。"),
];

#[rustfmt::skip]
const CONSTANT: &[Field] = &[
    ("value", Scalar, "A number with its unit, or an expression.", "带单位的数值或表达式。"),
    ("meaning", Prose, "What it is, for the list under a formula.", "含义，用于“式中”。"),
    ("symbol", Scalar,
        "Its symbol in LaTeX, where the name is not enough.",
        "LaTeX 符号，名称不足以表示时使用。"),
];

#[rustfmt::skip]
const COVERAGE: &[Field] = &[
    ("k", Scalar, "The coverage factor.", "包含因子。"),
    ("p", Scalar,
        "The coverage probability: k is Student's t at the effective degrees of freedom.",
        "包含概率：按有效自由度由 t 分布求 k。"),
    ("shape", Keyword(|| keywords(keys::SHAPES, "分布")),
        "With `p`, takes k from one (`rectangular`) or two (`trapezoid`) dominant rectangular components.",
        "与 `p` 同用：由一个（`rectangular`）或两个（`trapezoid`）占优的均匀分布分量求 k。"),
];

#[rustfmt::skip]
const ROUNDING: &[Field] = &[
    ("carry", Keyword(|| keywords(keys::CARRIES, "")),
        "`full` (default) works with unrounded figures; `stated` with those printed before each step.",
        "`full`（默认）用未修约的值计算；`stated` 每一步都用前面印出的值。"),
    ("components", Takes::Table("rule"), "The rounding of each component.", "各分量的修约。"),
    ("combined", Takes::Table("rule"), "The rounding of u_c.", "合成标准不确定度的修约。"),
    ("expanded", Takes::Table("rule"),
        "The rounding of U. The estimate ends at the same place.",
        "扩展不确定度的修约，估计值的末位与之对齐。"),
];

#[rustfmt::skip]
const RULE: &[Field] = &[
    ("digits", ScalarOr("auto"),
        "Significant digits, 1 to 12. `auto` is two when the first is 1 or 2, else one.",
        "有效数字位数，1 到 12。`auto`：首位为 1 或 2 时取两位，否则取一位。"),
    ("to", Scalar,
        "An interval to round to, such as `0.01 mm`, in place of `digits`.",
        "修约间隔，如 `0.01 mm`，代替 `digits`。"),
    ("mode", Keyword(|| keywords(keys::MODES, "")),
        "`half_even` (default), `half_up` or `up`.",
        "`half_even` 四舍六入五成双（默认），`half_up` 四舍五入，`up` 只进不舍。"),
];

#[rustfmt::skip]
const QUALIFICATION: &[Field] = &[
    ("of", Scalar,
        "The standard's budget: `id` or `file.yaml#id`.",
        "该计量标准的评定：`id` 或 `file.yaml#id`。"),
    ("point", Scalar,
        "The label of that budget's point, where it has several.",
        "该评定有多个点时，所用点的名称。"),
    ("result", Scalar,
        "That budget's result, where it has several.",
        "该评定有多个结果时，所用的结果。"),
    ("repeatability", READINGS,
        "Repeated readings taken with the standard.",
        "用该计量标准重复测量的读数。"),
    ("verification", List(&Takes::Table("comparison")),
        "Comparisons that bear out the standard's uncertainty.",
        "用于验证不确定度的比对。"),
    ("tolerance", Scalar,
        "The permissible error of what the standard verifies.",
        "被检对象的允许误差。"),
];

#[rustfmt::skip]
const COMPARISON: &[Field] = &[
    ("source", Prose, "What was compared.", "比对的内容。"),
    ("value", Scalar, "What this standard measured.", "本计量标准的测得值。"),
    ("higher", Scalar, "What a standard of higher grade measured.", "高一级计量标准的测得值。"),
    ("equal", Scalar, "What a standard of equal grade measured.", "同级计量标准的测得值。"),
    ("reference", Scalar, "A reference value, with its `U`.", "参考值，须同时给出 `U`。"),
    ("U", Scalar, "The expanded uncertainty of `reference`.", "参考值的扩展不确定度。"),
];
