appendix: 6
id: rail-thermometer-checker
title: 钢轨测温计检定装置
unit: ℃
components:
  - {source: 标准水银温度计误差, limit: 0.2 ℃, printed: 0.2 ℃}
  - {source: 检定仪温场均匀度误差, limit: 0.1 ℃, printed: 0.1 ℃}
  - {source: 检定仪温度波动误差, limit: 0.1 ℃, printed: 0.1 ℃}
  - source: 视差
    limit: b * h / (n * a) * d
    constants:
      b: {value: 30 mm, meaning: 瞳距之半}
      h: {value: 2 mm, meaning: 液柱与刻度的距离}
      n: {value: 0.8 mm, meaning: 分度间距}
      a: {value: 250 mm, meaning: 明视距离}
      d: {value: 0.1 ℃, meaning: 分度值}
    printed: 0.03 ℃
  - {source: 环境温度对温场的影响, negligible: 略}
printed: {U: 0.25 ℃}
