# yaml-language-server: $schema=../gumdoc.schema.json
#
# 本文件夹中的每个文件生成一份文档。改一个数，保存，再运行 `gumdoc build`。
# 缩进用空格；键后面用英文冒号，冒号后留一个空格。`#` 之后是注释。

language: zh-CN
appendix: A                 # 条款编号为 A.1、A.2……
title: 数字温度计示值误差的测量不确定度评定

# 常数只写一次，可用在公式中，也可放在 {{ }} 里写进正文。
constants:
  t_0: 50 ℃
  次数: 2

method: |
  将被校温度计与标准温度计并排插入恒温槽，在 {{ t_0 }} 点比较，
  取 {{ 次数 }} 次读数的平均值作为测量结果。

# 测量模型。灵敏系数由它自动导出。
model: Δ = t - t_s
unit: ℃                     # 不确定度的单位
quantities:
  Δ: {meaning: 示值误差}
  t: {meaning: 被校温度计的示值, unit: ℃}     # 不写 value，即取读数的平均值
  t_s: {meaning: 标准温度计测得的温度, value: 50.002 ℃}

# 每个分量写明来源（source）、作用于哪个量（of），以及原始数据。
components:
  - source: 测量重复性
    of: t
    readings: [50.12, 50.14, 50.11, 50.13, 50.12, 50.15, 50.13, 50.12, 50.14, 50.13]
    averaged: 次数          # 测量结果是几次读数的平均值

  - source: 标准温度计的校准
    of: t_s
    expanded: 0.020 ℃       # 证书给出的 U 和 k
    k: 2

  - source: 恒温槽的均匀性
    of: t_s
    half_width: 0.010 ℃     # 区间半宽度
    distribution: 均匀

coverage: {k: 2}            # 也可写 {p: 0.95}

# 结论中会写明 U 是否不超过最大允许误差的三分之一。
target: {mpe: 0.2 ℃, ratio: 1/3}
