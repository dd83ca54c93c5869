appendix: 3
id: track-gauge
title: 铁路轨距尺
text: 本附录以 1 435 mm 轨距尺为例。
unit: mm
sections:
  - id: track-gauge-checker
    title: 轨距尺检定器
    components:
      - {source: 量规误差, limit: Δ_量规, constants: {Δ_量规: 0.01 mm}, printed: 0.01 mm}
      - {source: 百分表误差, limit: Δ_百分表, constants: {Δ_百分表: 0.018 mm}, printed: 0.018 mm}
      - source: 活动、固定测量块测量面对平板的垂直度
        limit: sqrt(2)/2 * Δ_垂直
        constants: {Δ_垂直: 0.05 mm}
        printed: 0.035 mm
      - source: 活动、固定测量块测量面的平行度
        limit: 1/2 * Δ_平行
        constants: {Δ_平行: 0.09 mm}
        printed: 0.045 mm
      - {source: 活动测块的径向窜动, limit: Δ_活动, constants: {Δ_活动: 0.05 mm}, printed: 0.05 mm}
    printed: {U: 0.06 mm}
    erratum: 只合成了前四项，漏算第 5 项

  - id: track-gauge-rule
    title: 轨距尺
    constants: {Δ_块垂直: 0.05 mm}
    components:
      - source: 检具误差
        from: track-gauge-checker
        printed: 0.06 mm
        erratum: 沿用了轨距尺检定器的错误结果
      - {source: 刻线线纹误差, limit: Δ_刻线, constants: {Δ_刻线: 0.10 mm}, printed: 0.10 mm}
      - source: 刻线宽度误差
        limit: 1/2 * Δ_宽度
        constants: {Δ_宽度: 0.10 mm}
        printed: 0.10 mm
        erratum: 未乘公式中的系数 1/2
      - source: 活动测块垂直度误差
        limit: Δ_块垂直
        printed: 0.10 mm
        erratum: 与同一行的公式和原始数据不符
      - {source: 固定测块垂直度误差, limit: Δ_块垂直, printed: 0.05 mm}
      # 原版的公式给出的是分度数，未写出分度值 d。
      - source: 视差
        limit: b * h / (n * a) * d
        constants:
          b: {value: 30 mm, meaning: 瞳距之半}
          h: {value: 1 mm, meaning: 指针与标尺的距离}
          n: {value: 1 mm, meaning: 分度间距}
          a: {value: 250 mm, meaning: 明视距离}
          d: {value: 1 mm, meaning: 分度值}
        printed: 0.12 mm
      - {source: 估读误差, limit: Δ_估读, constants: {Δ_估读: 0.10 mm}, printed: 0.10 mm}
    printed: {U: 0.21 mm}
    erratum: 合成时沿用了轨距尺检定器的错误结果
