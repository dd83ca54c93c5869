title: Readings and what stands between them
unit: mm
components:
  - source: enumeration commas
    readings: 70.11、70.12、70.16
    averaged: 1
  - source: full-width commas
    readings: [70.11，70.12，70.16]
    averaged: 1
  - source: full-width brackets
    readings: 【70.11，70.12，70.16】
    averaged: 1
  - source: no spaces
    readings: [70.11,70.12,70.16]
    averaged: 1
  - source: pasted
    readings: 70.11 70.12 70.16
    averaged: 1
  - source: with units
    readings: [70.11㎜、70.12 mm、７０.１６mm]
    averaged: 1
  - source: every minus
    readings: [−0.1, –0.2, －0.4, —0.8]
    averaged: 1
  - source: grouped
    readings: [1 435.1, 1 435.3, 1 436]
    averaged: 1
  - source: whole numbers
    readings: [12,13,12,14]
    averaged: 1
  - source: steps
    readings: [0,10,20,30]
    averaged: 1
  - source: some whole
    readings: [70.5,70,71,70.5]
    averaged: 1
  - source: whole, full width
    readings: 101，102，104
    averaged: 1

# expect budgets.0.components.0.contribution = 0.0264575131
# expect budgets.0.components.1.contribution = 0.0264575131
# expect budgets.0.components.2.contribution = 0.0264575131
# expect budgets.0.components.3.contribution = 0.0264575131
# expect budgets.0.components.4.contribution = 0.0264575131
# expect budgets.0.components.5.contribution = 0.0264575131
# expect budgets.0.components.6.contribution = 0.309569594
# expect budgets.0.components.7.contribution = 0.472581563
# expect budgets.0.components.8.contribution = 0.957427108
# expect budgets.0.components.9.contribution = 12.9099445
# expect budgets.0.components.10.contribution = 0.40824829
# expect budgets.0.components.11.contribution = 1.52752523
