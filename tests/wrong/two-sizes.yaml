unit: mm
components:
  - source: 稳定性
    u: 0.02 mm
    half_width: 0.03 mm
