# Several points, readings at each, the range method, `from`, and a chart. The data are made up.
appendix: C
title: 外径千分尺示值误差测量结果的不确定度评定示例
unit: μm
text: 本示例的数据均为虚构，只用来说明多个测量点的写法。
sections:
  - id: block
    title: 温度的影响
    text: 千分尺用钢制量块校准。两者热膨胀之差与长度成正比，因此先按单位长度评定一次，供各测量点引用。
    unit: μm/m
    model: ε = δ_α * θ + α * δ_t
    order: 2
    constants:
      α: {value: 11.5e-6/℃, meaning: 钢的线膨胀系数}
    quantities:
      ε: {meaning: 温度引起的相对长度差}
      δ_α: {meaning: 千分尺与量块的线膨胀系数之差, value: 0/℃}
      θ: {meaning: 室温对 20 ℃ 的偏离, value: 2 ℃}
      δ_t: {meaning: 千分尺与量块的温度差, value: 0 ℃}
    components:
      - {source: 线膨胀系数之差, of: δ_α, half_width: 2e-6/℃, distribution: triangular}
      - {source: 室温的波动, of: θ, half_width: 2 ℃, distribution: arcsine}
      - {source: 温度差, of: δ_t, half_width: 0.3 ℃}

  - id: error
    title: 千分尺的示值误差
    method: 把量块夹在两测量面之间，用测力装置加力，读数 {{ n }} 次取平均值。各点的最大允许误差按被校千分尺的技术要求确定。
    model: e = L_x - L_s + L * ε
    constants: {n: 3}
    quantities:
      e: {meaning: 示值误差}
      L_x: {meaning: 千分尺读数的平均值, unit: mm}
      L_s: {meaning: 量块的长度, value: L}
      ε: {meaning: 温度引起的相对长度差, value: from}
    components:
      - source: 重复性和估读
        of: L_x
        larger_of:
          - {id: repeat, source: 测量重复性, readings: [], averaged: n, estimator: range}
          - {source: 估读, resolution: 0.001 mm}
      - source: 量块
        text: 按 5 等量块的不确定度估计。
        of: L_s
        expanded: 0.5 μm + 5e-6 * L
        p: 0.99
      - {source: 温度, of: ε, from: block}
    coverage: {p: 0.95}
    target: {mpe: E, ratio: 1/3}
    figures: [shares, points]
    points:
      - label: 25 mm
        constants:
          L: {value: 25 mm, meaning: 测量点的标称长度}
          E: {value: 4 μm, meaning: 最大允许误差的绝对值}
        readings: {repeat: [25.001, 25.002, 25.001, 25.000, 25.001, 25.001]}
      - label: 50 mm
        constants: {L: 50 mm, E: 4 μm}
        readings: {repeat: [50.002, 50.001, 50.002, 50.002, 50.001, 50.002]}
      - label: 75 mm
        constants: {L: 75 mm, E: 5 μm}
        readings: {repeat: [74.999, 75.000, 74.998, 74.999, 74.999, 75.000]}
      - label: 100 mm
        constants: {L: 100 mm, E: 5 μm}
        readings: {repeat: [100.002, 100.003, 100.001, 100.002, 100.002, 100.003]}
