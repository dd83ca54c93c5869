unit: mm
components:
  - source: 稳定性
    half_width: 0.02 mm
    distribution: triangel
