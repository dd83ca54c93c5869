unit: Ω
components:
  - {source: 标准电阻, u: 1 KΩ}
