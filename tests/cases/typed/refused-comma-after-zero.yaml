unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: [0,5,0,6,0,4]  # refused here
