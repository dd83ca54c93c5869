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
    components:
      - {source: 未修正的量规偏差, known_error: 0.01 mm}
      - {source: 量规误差, limit: Δ_量规, constants: {Δ_量规: 0.02 mm}}
      - {source: 测量面平行度, limit: Δ_平行, constants: {Δ_平行: 0.03 mm}}
      - source: 温度误差
        limit: L * δ_α * Δ_t
        constants:
          L: {value: 1353 mm, meaning: 测量长度}
          δ_α: {value: 2e-6/℃, meaning: 线胀系数差, symbol: \delta_\alpha}
          Δ_t: {value: 5 ℃, meaning: 温度偏离, symbol: \Delta_t}
      - {source: 测量力引起的误差, negligible: 两次测量的测量力相同}

  - qualification:
      of: checker
      repeatability: [1353.012, 1353.016, 1353.010, 1353.018, 1353.014, 1353.008, 1353.015, 1353.020, 1353.011, 1353.016]
      verification:
        - {source: 与高等级标准比较, value: 1353.014 mm, higher: 1352.992 mm}
        - {source: 与同等级标准比对, value: 1353.014 mm, equal: 1353.049 mm}
        # 参考值的 U 须与本标准的 U 取相同的置信概率。
        - {source: 参加实验室间比对, value: 1353.014 mm, reference: 1352.996 mm, U: 0.012 mm}
      tolerance: 0.2 mm
