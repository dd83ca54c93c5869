appendix: 7
id: torque
title: 扭矩扳手
text: 本附录各项均为相对误差。
unit: "%"
sections:
  - id: torque-standard
    title: 扭矩扳手检定仪检定装置
    components:
      - {source: 标准力矩杆误差, limit: 0.2 %, printed: 0.2 %}
      - {source: 砝码误差, limit: 0.03 %, printed: 0.03 %}
    printed: {U: 0.2 %}

  - id: torque-tester
    title: 扭矩扳手检定仪
    components:
      - {source: 标准器误差, from: torque-standard, printed: 0.2 %}
      - {source: 传感器误差, limit: 0.14 %, printed: 0.14 %}
      - {source: 仪表误差, limit: 0.22 %, printed: 0.22 %}
    printed: {U: 0.33 %}
