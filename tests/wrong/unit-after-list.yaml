unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: [70.01, 70.02] mm
