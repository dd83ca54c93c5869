unit: mm
components:
  - source: 稳定性
    averaged: 1
    readings: {file: readings.csv, column: 示值}
