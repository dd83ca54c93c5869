title: 量块 #3 的校准
unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
