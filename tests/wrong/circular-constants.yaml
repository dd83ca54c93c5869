constants:
  a: 2 * b
  b: a / 2
unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
