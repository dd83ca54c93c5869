//! Tables of error limits, the qualification of a standard, and errata.

super::phrases! {
    LIMITS_IN = "{1} lists the main errors.", "{0}的主要误差见{1}。";
    UNTITLED_LIMITS_IN = "{1} lists the main errors.", "主要误差见{1}。";
    LIMITS_CAPTION = "{0}: main errors", "{0}的主要误差";
    UNTITLED_LIMITS_CAPTION = "Main errors", "主要误差";
    ERROR_HEAD = "Error and symbol", "误差项目及符号";
    FORMULA_HEAD = "Formula", "误差计算公式";
    DATA_HEAD = "Raw data", "原始数据";
    RESULT_HEAD = "Result", "误差计算结果";
    ERROR_ITEM = "{0}, {1}", "{0}{1}";
    OMITTED = "neglected: {0}", "略（{0}）";
    LEFT_OUT = "not counted", "不计入";
    TAKEN_FROM = "{0} of {1}", "{1}的{0}";
    MEANS = "{0} {1}", "{0}{1}";
    LABELLED = "{0}: {1}", "{0}：{1}";
    UNCERTAINTY_ROW = "Uncertainty {0}", "不确定度{0}";
    TITLED_UNCERTAINTY_ROW = "{0}: uncertainty {1}", "{0}不确定度{1}";
    KNOWN_ERROR_ROW = "Known error {0}", "已知恒定系统误差之和{0}";
    ACCURACY_ROW = "Accuracy {0}", "准确度{0}";

    QUALIFICATION = "Qualification of the standard", "计量标准的考核";
    STANDARD_IS = "By {0}, the standard has the uncertainty {1} and the overall error {2}.", "由{0}，该计量标准的不确定度{1}，综合误差{2}。";
    REPEATABILITY = "Repeatability", "测量重复性";
    VERIFICATION = "Verification of accuracy", "准确度的验证";
    TOLERANCE = "Ratio to the tolerance", "综合误差与允许误差之比";
    WITH_HIGHER = "Against a higher standard", "与高等级标准比较";
    WITH_EQUAL = "Against a standard of equal grade", "与同等级标准比对";
    WITH_REFERENCE = "Against a reference value", "与参考值比较";
    SOURCE_LEAD = "{0}:", "{0}：";
    AGAINST_HIGHER = "This standard gives {0}, and a higher one {1}:", "本标准的测得值{0}，高等级标准的值{1}，则：";
    AGAINST_EQUAL = "This standard gives {0}, and one of equal grade {1}:", "本标准的测得值{0}，同等级标准的测得值{1}，则：";
    AGAINST_REFERENCE = "This standard gives {0}, and the reference value is {1}, with {2}:", "本标准的测得值{0}，参考值{1}，其扩展不确定度{2}，则：";
    TOLERANCE_IS = "The tolerance of what the standard verifies is {0}. The overall error may be at most a third of it:", "被检对象的允许误差{0}，综合误差不得大于它的三分之一：";
    LIMIT_IS = "The limit is:", "其限值为：";
    CRITERION_MET = "Since {0}, the requirement {1} is met.", "因{0}，满足{1}的要求。";
    CRITERION_MISSED = "Since {0}, the requirement {1} is not met.", "因{0}，不满足{1}的要求。";
    ABOVE_TENTH = "The overall error is also at least a tenth of the tolerance, {0}.", "综合误差也不小于允许误差的十分之一（{0}）。";
    BELOW_TENTH = "The overall error is below a tenth of the tolerance, {0}, so the standard is finer than the work needs.", "综合误差小于允许误差的十分之一（{0}），该标准的准确度高于实际需要。";
    QUALIFIES = "The standard meets the requirements on: {0}.", "经考核，该计量标准的下列项目符合要求：{0}。";
    DOES_NOT_QUALIFY = "The standard does not qualify. It fails on: {0}.", "该计量标准未通过考核，不符合要求的项目为：{0}。";

    ERRATA = "Errata", "勘误";
    ERRATA_IN = "{0} lists the figures of the earlier edition that do not follow from its data.", "原版中与其原始数据不符的数值见{0}。";
    NO_ERRATA = "No figure of the earlier edition was found to differ from the recomputed one.", "未发现原版的数值与复算结果不符。";
    ERRATA_CAPTION = "Errata", "勘误表";
    PLACE_HEAD = "Place", "位置";
    PRINTED_HEAD = "Printed", "印刷值";
    RECOMPUTED_HEAD = "Recomputed", "复算值";
    CAUSE_HEAD = "Cause", "原因";
    POSSIBLY = "possibly {0}", "可能是{0}";
}
