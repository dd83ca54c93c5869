unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: [1,435.2,1,435.3]  # refused here
