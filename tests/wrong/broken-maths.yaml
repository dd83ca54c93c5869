unit: mm
components:
  - source: 稳定性
    u: 0.01 mm
text: 取 $\frac{a}$ 计算。
