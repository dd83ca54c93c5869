unit: mm
components:
  - source: 稳定性
