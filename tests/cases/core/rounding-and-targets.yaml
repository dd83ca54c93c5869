title: Ties, carries and verdicts
language: en
unit: mm
coverage: {k: 1}
sections:
  - title: Half to even
    rounding: {expanded: {digits: 2}}
    points:
      - {label: p0, constants: {x: 1.005 mm, a: 0.285 mm}}
      - {label: p1, constants: {x: 1.015 mm, a: 0.275 mm}}
      - {label: p2, constants: {x: -1.025 mm, a: 0.28501 mm}}
      - {label: p3, constants: {x: 0.125 mm, a: 0.0996 mm}}
      - {label: p4, constants: {x: 12350 mm, a: 996 mm}}
      - {label: p5, constants: {x: -0.004 mm, a: 0.5 mm}}
      - {label: p6, constants: {x: -49 mm, a: 2500 mm}}
      - {label: p7, constants: {x: 9.9996 mm, a: 0.05 mm}}
      - {label: p8, constants: {x: 1e-9 mm, a: 2.5e-10 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.0.stated.value = "1.00"
# expect budgets.0.stated.U = "0.28"
# expect budgets.1.stated.value = "1.02"
# expect budgets.1.stated.U = "0.28"
# expect budgets.2.stated.value = "-1.02"
# expect budgets.2.stated.U = "0.29"
# expect budgets.3.stated.value = "0.12"
# expect budgets.3.stated.U = "0.10"
# expect budgets.4.stated.value = "12400"
# expect budgets.4.stated.U = "1000"
# expect budgets.5.stated.value = "0.00"
# expect budgets.5.stated.U = "0.50"
# expect budgets.6.stated.value = "0"
# expect budgets.6.stated.U = "2500"
# expect budgets.7.stated.value = "10.000"
# expect budgets.7.stated.U = "0.050"
# expect budgets.8.stated.value = "0.00000000100"
# expect budgets.8.stated.U = "0.00000000025"

  - title: Half up
    rounding: {expanded: {digits: 2, mode: half_up}}
    points:
      - {label: p0, constants: {x: 1.005 mm, a: 0.285 mm}}
      - {label: p1, constants: {x: 1 mm, a: 0.2849 mm}}
      - {label: p2, constants: {x: 1.25 mm, a: 0.995 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.9.stated.value = "1.00"
# expect budgets.9.stated.U = "0.29"
# expect budgets.10.stated.value = "1.00"
# expect budgets.10.stated.U = "0.28"
# expect budgets.11.stated.value = "1.2"
# expect budgets.11.stated.U = "1.0"

  - title: Up
    rounding: {expanded: {digits: 1, mode: up}}
    points:
      - {label: p0, constants: {x: 1.21 mm, a: 0.3 mm}}
      - {label: p1, constants: {x: 1.21 mm, a: 0.3001 mm}}
      - {label: p2, constants: {x: 2.5 mm, a: 0.901 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.12.stated.value = "1.2"
# expect budgets.12.stated.U = "0.3"
# expect budgets.13.stated.value = "1.2"
# expect budgets.13.stated.U = "0.4"
# expect budgets.14.stated.value = "2"
# expect budgets.14.stated.U = "1"

  - title: Automatic digits
    rounding: {expanded: {digits: auto}}
    points:
      - {label: p0, constants: {x: 1.234 mm, a: 0.0296 mm}}
      - {label: p1, constants: {x: 1.234 mm, a: 0.0304 mm}}
      - {label: p2, constants: {x: 1.234 mm, a: 0.096 mm}}
      - {label: p3, constants: {x: 1.234 mm, a: 0.1 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.15.stated.value = "1.234"
# expect budgets.15.stated.U = "0.030"
# expect budgets.16.stated.value = "1.23"
# expect budgets.16.stated.U = "0.03"
# expect budgets.17.stated.value = "1.2"
# expect budgets.17.stated.U = "0.1"
# expect budgets.18.stated.value = "1.23"
# expect budgets.18.stated.U = "0.10"

  - title: To an interval
    rounding: {expanded: {to: 5 μm}}
    points:
      - {label: p0, constants: {x: 1.2346 mm, a: 0.0125 mm}}
      - {label: p1, constants: {x: 1.2346 mm, a: 0.0175 mm}}
      - {label: p2, constants: {x: 1.2346 mm, a: 0.002 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.19.stated.value = "1.235"
# expect budgets.19.stated.U = "0.010"
# expect budgets.20.stated.value = "1.235"
# expect budgets.20.stated.U = "0.020"
# expect budgets.21.stated.value = "1.235"
# expect budgets.21.stated.U = "0.000"

  - title: Up to an interval
    rounding: {expanded: {to: 0.02 mm, mode: up}}
    points:
      - {label: p0, constants: {x: 1.234 mm, a: 0.0001 mm}}
      - {label: p1, constants: {x: 1.234 mm, a: 0.14 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.22.stated.value = "1.23"
# expect budgets.22.stated.U = "0.02"
# expect budgets.23.stated.value = "1.23"
# expect budgets.23.stated.U = "0.14"

  - title: To tens
    rounding: {expanded: {to: 1 cm}}
    points:
      - {label: p0, constants: {x: 1235 mm, a: 26 mm}}
    model: y = x
    components: [{source: a, u: a}]
# expect budgets.24.stated.value = "1240"
# expect budgets.24.stated.U = "30"

  - title: Carrying full figures
    coverage: {k: 2}
    rounding: {carry: full, components: {digits: 1}}
    components: [{source: a, u: 0.146 mm}, {source: b, u: 0.146 mm}]
# expect budgets.25.stated.uc = "0.21"
# expect budgets.25.stated.U = "0.41"
# expect budgets.25.uc = 0.20647518

  - title: Carrying stated figures
    coverage: {k: 2}
    rounding: {carry: stated, components: {digits: 1}}
    components: [{source: a, u: 0.146 mm}, {source: b, u: 0.146 mm}]
# expect budgets.26.stated.uc = "0.14"
# expect budgets.26.stated.U = "0.28"
# expect budgets.26.uc = 0.20647518

  - title: Equal to the target
    rounding: {expanded: {mode: half_even}}
    components: [{source: a, u: 0.1 mm + 0.2 mm}]
    target: {mpe: ±0.9 mm, ratio: 1/3}
# expect budgets.27.target.U = 0.3
# expect budgets.27.target.met = true

  - title: Only the exact U exceeds it
    rounding: {expanded: {mode: half_even}}
    components: [{source: a, u: 0.3004 mm}]
    target: {U: 300 μm}
# expect budgets.28.target.U = 0.3
# expect budgets.28.target.met = false

  - title: Only the stated U exceeds it
    rounding: {expanded: {mode: up}}
    components: [{source: a, u: 0.331 mm}]
    target: {mpe: 1 mm, ratio: 1/3}
# expect budgets.29.target.U = 0.33333333
# expect budgets.29.target.met = false

  - title: A relative target
    model: y = 200 mm
    components: [{source: a, u: 0.1 mm}]
    target: {mpe: 0.3 %, ratio: 0.25}
# expect budgets.30.target.U = 0.15
# expect budgets.30.target.met = true

  - title: No uncertainty
    model: y = 1.25 mm
    coverage: {p: 0.95}
    components: [{source: a, readings: [1, 1], averaged: 1}]
# expect budgets.31.uc = 0
# expect budgets.31.U = 0
# expect budgets.31.dof = null
# expect budgets.31.stated.value = "1.25"
# expect budgets.31.stated.uc = "0"
