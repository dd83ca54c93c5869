components:
  - source: 膨胀系数
    half_width: 2×10-6  # refused here
