unit: mm
components:
  - source: 稳定性
    expanded: 0.02 mm
    p: 95
