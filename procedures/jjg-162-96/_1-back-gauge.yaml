appendix: 1
id: back-gauge
title: 轮对内距尺
unit: mm
sections:
  - id: back-gauge-checker
    title: 轮对内距尺检具
    components:
      - {source: 量规误差, limit: Δ_量规, constants: {Δ_量规: 0.03 mm}, printed: 0.03 mm}
      - {source: 测量面平面度, limit: sqrt(2) * Δ_平面, constants: {Δ_平面: 0.004 mm}, printed: 0.006 mm}
      - {source: 测量面平行度, limit: Δ_平行, constants: {Δ_平行: 0.03 mm}, printed: 0.03 mm}
      - {source: 微分筒示值误差, limit: sqrt(2) * Δ_微, constants: {Δ_微: 0.004 mm}, printed: 0.006 mm}
      - {source: 温度误差, negligible: 略}
      - {source: 测量力引起的误差, negligible: 略}
    printed: {U: 0.04 mm}

  - id: back-gauge-rule
    title: 轮对内距尺
    components:
      - {source: 检具误差, from: back-gauge-checker, printed: 0.04 mm}
      - {source: 尺身刻度误差, limit: Δ_刻度, constants: {Δ_刻度: 0.10 mm}, printed: 0.10 mm}
      - {source: 刻线宽度误差, limit: 1/2 * Δ_宽差, constants: {Δ_宽差: 0.05 mm}, printed: 0.025 mm}
      - {source: 尺身直线度, negligible: 略}
      - source: 视差
        limit: b * h / a
        constants:
          b: {value: 30 mm, meaning: 瞳距之半}
          h: {value: 0.4 mm, meaning: 指标与标尺的距离}
          a: {value: 250 mm, meaning: 明视距离}
        printed: 0.048 mm
      - {source: 估读误差, limit: Δ_估读, constants: {Δ_估读: 0.10 mm}, printed: 0.10 mm}
    printed: {U: 0.16 mm}
