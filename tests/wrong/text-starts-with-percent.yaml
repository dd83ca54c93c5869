unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
text: %RH 是相对湿度
