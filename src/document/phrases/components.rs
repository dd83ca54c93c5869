//! The clause of each component.

super::phrases! {
    COMPONENTS = "Standard uncertainty components", "标准不确定度分量";
    COMPONENT_TITLE = "{0}, {1}", "{0}引入的标准不确定度{1}";
    NAMED_TITLE = "{0}, {1}", "{0}{1}";
    MEMBER_TITLE = "({0}) {1}", "（{0}）{1}";
    TYPE_A = "Type A", "A类";
    TYPE_B = "Type B", "B类";
    RECTANGULAR = "rectangular", "均匀";
    TRIANGULAR = "triangular", "三角";
    ARCSINE = "arcsine", "反正弦";
    TWO_POINT = "two-point", "两点";
    TRAPEZOID = "trapezoidal", "梯形";
    CURVILINEAR = "curvilinear trapezoidal", "曲线梯形";
    NORMAL = "normal", "正态";
    DISTRIBUTED = "{0} distribution", "{0}分布";

    ON_EACH = "It acts on each of {0}, independently.", "该分量分别作用于{0}，彼此独立。";
    ON_EACH_CORRELATED = "It acts on each of {0}.", "该分量分别作用于{0}。";
    OCCURS = "The effect occurs {0} times, independently.", "该效应独立地出现{0}次。";
    GIVEN = "The standard uncertainty is known{0}:", "其标准不确定度已知{0}：";
    HALF_WIDTH = "The half-width is {0}, and the distribution is taken as {1}{2}:", "区间半宽度{0}，按{1}分布估计{2}，则：";
    CERTIFIED = "The expanded uncertainty is {0}, with {1}:", "其扩展不确定度{0}，{1}，则：";
    RESOLUTION = "The resolution is {0}. A reading lies within half of it, with a rectangular distribution:", "分辨力{0}，区间半宽度为其一半，按均匀分布估计，则：";
    KNOWN_DEVIATION = "From earlier measurements, the standard deviation of one reading is {0}.", "由以往的测量可知，单次测量的实验标准偏差{0}。";
    FROM = "This is the combined standard uncertainty evaluated in {0}:", "该分量取{0}评定的合成标准不确定度：";
    TITLED = "“{0}”", "《{0}》";
    NEGLIGIBLE = "This component is neglected: {0}", "该分量忽略不计：{0}";
    GROUP = "The component has {0} independent parts.", "该分量由以下{0}项组成，各项互不相关。";
    GROUP_TOTAL = "Together they give:", "各项合成，得：";
    LARGER_OF = "The following describe one effect, so only the largest is counted.", "以下各项反映同一效应，为避免重复计入，只取其中最大的一项。";
    LARGEST = "The largest is {0}, and the rest is left out:", "其中{0}最大，其余不再计入：";
    DOF = "The degrees of freedom are {0}.", "自由度{0}。";
    GROUP_DOF = "The Welch-Satterthwaite formula gives its degrees of freedom:", "按韦尔奇-萨特思韦特公式，其自由度为：";
    DOF_FROM_RELIABILITY = "This uncertainty is judged reliable to {0}, which gives the degrees of freedom:", "估计该分量的相对不确定度为{0}，其自由度为：";
    TYPED_SENSITIVITY = "Its sensitivity coefficient is:", "其灵敏系数为：";

    READINGS = "The {0} repeated readings{1} are {2}.", "重复测量{0}次，读数{1}为：{2}。";
    READINGS_IN_TABLE = "{1} lists the {0} repeated readings.", "重复测量{0}次，读数见{1}。";
    READINGS_UNLISTED = "There are {0} repeated readings.", "重复测量{0}次，读数从略。";
    READINGS_CAPTION = "Repeated readings", "重复测量的读数";
    READINGS_HEAD = "Readings", "读数";
    IN_UNITS_OF = " (in {0})", "（单位：{0}）";
    NUMBER = "No.", "序号";
    BESSEL = "Their mean is {0}, and the experimental standard deviation of one reading is:", "平均值{0}。按贝塞尔公式，单次测量的实验标准偏差为：";
    RANGE = "Their range is {0}, and the range coefficient for this many readings is {1}. The standard deviation of one reading is:", "极差{0}，极差系数{1}。按极差法，单次测量的实验标准偏差为：";
    SERIES = "{1} lists {0} series of readings. Their pooled standard deviation is:", "共测量{0}组，见{1}。合并样本标准偏差为：";
    SERIES_HEAD = "Series", "组号";
    SINGLE_READING = "The result is a single reading, so:", "测量结果取单次读数，则：";
    MEAN_OF_READINGS = "The result is the mean of {0} readings, so:", "测量结果取{0}次读数的平均值，则：";

    FIT = "A straight line is fitted by least squares to the {0} pairs of readings in {1}:", "对{1}中的{0}对数据按最小二乘法拟合直线：";
    FIT_CAPTION = "Readings and residuals of the fit", "拟合数据及残差";
    FIT_FIGURE = "The fitted line and its residuals", "拟合直线及残差";
    FITTED = "Fitted value", "拟合值";
    RESIDUAL = "Residual", "残差";
    FIT_PARAMETERS = "The slope and the intercept are:", "斜率和截距为：";
    FIT_DEVIATION = "The standard deviation about the line, with {0} degrees of freedom, is:", "残差的实验标准偏差（自由度为{0}）为：";
    FIT_UNCERTAINTIES = "The standard uncertainties of the two are:", "两者的标准不确定度为：";
}
