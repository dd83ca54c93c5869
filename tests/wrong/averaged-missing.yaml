unit: mm
components:
  - source: 稳定性
    readings: [70.01, 70.02]
