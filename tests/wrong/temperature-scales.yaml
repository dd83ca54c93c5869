constants:
  t: 293.15 K - 20 ℃
unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
