title: Units keep their letter case
unit: Ω
components:
  - source: milli
    u: 2 mΩ
  - source: mega
    u: 2 MΩ
  - source: spelt
    u: 3 mohm
  - source: squared
    u: 4㏀
  - source: micro
    u: 5 µΩ

# expect budgets.0.components.0.contribution = 0.002
# expect budgets.0.components.1.contribution = 2000000
# expect budgets.0.components.2.contribution = 0.003
# expect budgets.0.components.3.contribution = 4000
# expect budgets.0.components.4.contribution = 5e-06
