unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: [101, 102 103, 104]  # refused here
