appendix: 5
title: 超声波钢轨探伤仪
unit: dB
sections:
  - id: flaw-detector-checker
    title: 超声波钢轨探伤仪检定装置
    components:
      - {source: 标准衰减器误差, text: 每 12 dB, limit: 0.2 dB, printed: 0.2 dB}
      - {source: 信号发生器脉冲幅度, text: 每 12 dB, limit: 0.01 dB, printed: 0.01 dB}
      - {source: 插接件对信号衰减的影响, text: 每 12 dB, limit: 0.003 dB, printed: 0.003 dB}
      - {source: 显示部分的读数误差, limit: 0.1 dB, printed: 0.1 dB}
    printed: {U: 0.2 dB}
