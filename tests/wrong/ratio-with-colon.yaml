unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
target: {mpe: 0.25 mm, ratio: 1:3}
