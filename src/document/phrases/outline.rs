//! Covers, numbers, references, punctuation, and the model.

super::phrases! {
    CONTENTS = "Contents", "目录";
    ISSUED = "Issued {0}", "{0} 发布";
    EFFECTIVE = "Effective {0}", "{0} 实施";
    ISSUER = "{0}", "{0} 发布";
    APPENDIX = "Appendix ", "附录 ";
    CHAPTER = "Part ", "";
    TABLE = "Table ", "表 ";
    FIGURE = "Figure ", "图 ";
    SEE_CHAPTER = "Part {0}", "第{0}章";
    SEE_CLAUSE = "Clause {0}", "第{0}条";
    SEE_SUBCLAUSE = "{0}", "{0}";
    SEE_FORMULA = "Formula ({0})", "公式（{0}）";
    IN_APPENDIX = "Appendix {0}, ", "附录 {0} ";
    IN_BODY = "main text, ", "正文";

    AND = ", ", "、";
    COMMA = ", ", "，";
    SEMICOLON = ";", "；";
    FULL_STOP = ".", "。";
    SENTENCE_GAP = " ", "";
    BRACKETED = " ({0})", "（{0}）";
    NOTHING = "—", "—";

    EVALUATION = "Evaluation of measurement uncertainty", "测量不确定度评定";
    PURPOSE = "Purpose", "概述";
    METHOD = "Method", "测量方法";
    MODEL = "Measurement model", "测量模型";
    MODEL_OF_ONE = "The measurement model is given by {1}:", "{0}按{1}计算：";
    MODEL_OF_SEVERAL = "The measurement model is given by {0} to {1}:", "测量模型见{0}～{1}：";
    MEASURAND = "measurand", "被测量";
    INTERMEDIATE = "intermediate quantity", "中间量";
    INPUT_QUANTITY = "input quantity", "输入量";
    CONSTANT = "constant", "常数";
    WHERE = "where", "式中：";
    DASH = "—", "——";
    IN_UNIT = "{0}, in {1}", "{0}，{1}";
    TAKEN_AS = "{0}, taken as {1}", "{0}，取{1}";
    EXAMPLE_POINT = "The point {0} is worked out in full.", "下面以测量点{0}为例。";
    ESTIMATES = "With the estimates of the input quantities:", "代入各输入量的估计值，得：";
    SENSITIVITIES = "The sensitivity coefficients are:", "对各输入量求偏导数，得灵敏系数：";
}
