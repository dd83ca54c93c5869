unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: [70,12]  # refused here
