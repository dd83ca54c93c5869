unit: mm
components:
  - source: 稳定性
    halfwidht: 0.02 mm
