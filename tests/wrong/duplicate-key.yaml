unit: mm
components:
  - source: 稳定性
    u: 0.02 mm
    u: 0.03 mm
