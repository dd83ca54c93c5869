title: Keywords in Chinese and in any case
unit: mm
components:
  - source: 均匀分布
    half_width: 0.06 mm
    distribution: 均匀分布
  - source: 矩形
    half_width: 0.06 mm
    distribution: 矩形
  - source: Uniform
    half_width: 0.06 mm
    distribution: Uniform
  - source: ＴＲＩＡＮＧＵＬＡＲ
    half_width: 0.06 mm
    distribution: ＴＲＩＡＮＧＵＬＡＲ
  - source: 三角分布
    half_width: 0.06 mm
    distribution: 三角分布
  - source: 反正弦
    half_width: 0.06 mm
    distribution: 反正弦
  - source: 两点分布
    half_width: 0.06 mm
    distribution: 两点分布
  - source: 梯形
    half_width: 0.06 mm
    distribution: 梯形
    beta: 0.5
  - source: 正态分布
    half_width: 0.06 mm
    distribution: 正态分布
    k: 3

# expect budgets.0.components.0.contribution = 0.0346410162
# expect budgets.0.components.1.contribution = 0.0346410162
# expect budgets.0.components.2.contribution = 0.0346410162
# expect budgets.0.components.3.contribution = 0.0244948974
# expect budgets.0.components.4.contribution = 0.0244948974
# expect budgets.0.components.5.contribution = 0.0424264069
# expect budgets.0.components.6.contribution = 0.06
# expect budgets.0.components.7.contribution = 0.0273861279
# expect budgets.0.components.8.contribution = 0.02
