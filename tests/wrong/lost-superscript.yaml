constants:
  α: 11.5×10-6
unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
