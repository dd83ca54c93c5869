# 计量标准考核的写法示例。全部数据均为虚构。
format: 1
title: 轮对内距尺检具考核报告（示例）
text: |
  **本文件的数据均为虚构**，只用来演示计量标准考核的计算，不代表任何实有的装置。判据取自 JJG(铁道)162—96 第 10 至 12 条，另加一项现今通行的比较方法。
combine: limits
unit: mm

sections:
  - id: checker
    title: 轮对内距尺检具
    text: 量规按标称长度使用，证书给出的偏差不作修正，作为已知恒定系统误差计入。
    components:
      - {source: 量规的长度偏差, known_error: 0.01 mm}
      - {source: 量规误差, limit: Δ_量规, constants: {Δ_量规: 0.02 mm}}
      - {source: 测量面平面度, limit: sqrt(2) * Δ_平面, constants: {Δ_平面: 0.004 mm}}
      - {source: 测量面平行度, limit: Δ_平行, constants: {Δ_平行: 0.03 mm}}
      - source: 温度误差
        limit: L * δ_α * Δ_t
        constants:
          L: {value: 1353 mm, meaning: 测量长度}
          δ_α: {value: 2e-6/℃, meaning: 线膨胀系数之差, symbol: \delta_\alpha}
          Δ_t: {value: 5 ℃, meaning: 温度对 20 ℃ 的偏离, symbol: \Delta_t}
      - {source: 测量力引起的误差, negligible: 两次测量的测量力相同}

  - text: 比对所给的扩展不确定度 $U_0$ 与 $U$ 的置信概率相同。
    qualification:
      of: checker
      repeatability: [1353.012, 1353.016, 1353.010, 1353.018, 1353.014, 1353.008, 1353.015, 1353.020, 1353.011, 1353.016]
      verification:
        - {source: 与高等级标准比较, value: 1353.014 mm, higher: 1352.992 mm}
        - {source: 与同等级标准比对, value: 1353.014 mm, equal: 1353.049 mm}
        - {source: 参加实验室间比对, value: 1353.014 mm, reference: 1352.996 mm, U: 0.012 mm}
      tolerance: 0.2 mm
