appendix: 4
id: axle-alarm
title: 客车轴温报警器
text: |
  以温度、电流或电阻给出的原始数据，分别乘以系数 $c_t$、$c_I$、$c_R$ 折合为电压。原版只列出折合后的数值，表中的系数和数字表末位一个字的大小都是据此反推的。为与原版相符，[@alarm-tester.table]的 $c_t$ 比其余各表少取一位有效数字。
unit: mV
constants:
  c_t: {value: 4.35 mV/℃, symbol: c_t}
  c_I: {value: 0.45 mV/μA, symbol: c_I}
  c_R: {value: 0.3 mV/Ω, symbol: c_R}
sections:
  - id: alarm-tester-checker
    title: 客车轴温报警器测试仪检定装置
    table: shared
    sections:
      - id: tester-checker-voltage
        title: 测量电压
        components:
          - source: 电压表误差
            limit: 0.01 % * V + 2 * d
            constants:
              V: {value: 1235 mV, meaning: 读数}
              d: {value: 0.01 mV, meaning: 末位一个字}
            printed: 0.14 mV
          - {source: 电压源误差, limit: 0.03 mV, printed: 0.03 mV}
        printed: {U: 0.14 mV}
      - id: tester-checker-current
        title: 测量电流
        unit: μA
        components:
          - source: 电流表误差
            limit: 0.01 % * I + 2 * d
            constants:
              I: {value: 310 μA, meaning: 读数}
              d: {value: 0.01 μA, meaning: 末位一个字}
            printed: 0.05 μA
          - {source: 电流源误差, limit: 0.01 μA, printed: 0.01 μA}
        printed: {U: 0.05 μA}

  - id: alarm-tester
    title: 客车轴温报警器测试仪
    table: shared
    sections:
      - id: tester-voltage
        title: 测量电压
        constants: {c_t: 4.3 mV/℃}
        components:
          - {source: 电压表误差, limit: 1 mV, printed: 1 mV}
          - {source: 电阻器细度误差, limit: 1 Ω, sensitivity: c_R, printed: 0.3 mV}
          - {source: 方法误差, limit: 0.1 ℃, sensitivity: c_t, printed: 0.43 mV}
        printed: {U: 1.1 mV}
      - id: tester-current
        title: 测量电流
        unit: μA
        components:
          - {source: 电流表误差, limit: 0.3 μA, printed: 0.3 μA}
          - {source: 负载变动误差, limit: 1 μA, printed: 1 μA}
          - {source: 电流漂移误差, limit: 1 μA, printed: 1 μA}
          - {source: 方法误差, limit: 1 μA, printed: 1 μA}
        printed: {U: 1.8 μA}

  - id: alarm-display
    title: 客车轴温巡检报警器用二次仪表
    second_unit: {unit: ℃, factor: c_t}
    components:
      - {source: 测温基本误差, limit: 4.4 mV, printed: 4.4 mV}
      - {source: 路间偏差, limit: 1 mV, printed: 1 mV}
      - {source: 电源变动误差, limit: 1 mV, printed: 1 mV}
      - {source: 环境温度影响, limit: 2.2 mV, printed: 2.2 mV}
    printed: {U: 5.1 mV, second_unit: 1.2 ℃}

  - id: sensor-checker
    title: 客车轴温巡检报警器用传感器检定装置
    components:
      - {source: 电压表误差, limit: 1 mV, printed: 1 mV}
      - {source: 电流表误差, limit: 0.31 μA, sensitivity: c_I, printed: 0.14 mV}
      - {source: 稳流源漂移误差, limit: 1 μA, sensitivity: c_I, printed: 0.45 mV}
      - {source: 负载变动误差, limit: 1 μA, sensitivity: c_I, printed: 0.45 mV}
      - {source: 方法误差, limit: 1 μA, sensitivity: c_I, printed: 0.45 mV}
      - {source: 标准温度计误差, limit: 0.2 ℃, sensitivity: c_t, printed: 0.87 mV}
      - {source: 水槽温场误差, limit: 0.2 ℃, sensitivity: c_t, printed: 0.87 mV}
      - {source: 温度误差, negligible: 略}
    printed: {U: 1.8 mV}

  - id: alarm-sensor
    title: 客车轴温巡检报警器用传感器
    second_unit: {unit: ℃, factor: c_t}
    components:
      - {source: 测温基本误差, limit: 4.4 mV, printed: 4.4 mV}
      - {source: 输入电流变动误差, limit: 6 μA, sensitivity: c_I, printed: 2.7 mV}
      - {source: 年稳定性, limit: 2.2 mV, printed: 2.2 mV}
    printed: {U: 5.6 mV, second_unit: 1.3 ℃}
