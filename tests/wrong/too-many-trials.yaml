unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
monte_carlo: {trials: 1e9}
