title: Results taken from other budgets
language: en
sections:
  - title: From another file
    id: first
    model: y = m + d
    unit: g
    quantities: {m: {value: from}, d: {value: 1 mg}}
    components: [{source: m, of: m, from: "_standards.yaml#weight", point: worn}, {source: d, of: d, u: 0.02 mg, dof: 9}]
# expect budgets.0.value = 100.0012 +- 5e-11
# expect budgets.0.uc = 5.3851648e-05
# expect budgets.0.dof = 46.779975
# expect budgets.0.components.0.dof = 38.580247

  - title: From the same standard
    id: second
    unit: mg
    components: [{source: m, from: "_standards.yaml#weight", point: worn}, {source: d, u: 0.01 mg, dof: 3}]
# expect budgets.1.uc = 0.050990195
# expect budgets.1.dof = 40.887097

  - title: Two routes, a + b
    model: y = a + b
    unit: mg
    coverage: {p: 0.95}
    quantities: {a: {}, b: {}}
    components: [{source: a, of: a, from: first}, {source: b, of: b, from: second}]
# expect budgets.2.uc = 0.10246951
# expect budgets.2.dof = 42.191088
# expect budgets.2.k = 2.0180817

  - title: Two routes, a - b
    model: y = a - b
    unit: mg
    coverage: {p: 0.95}
    quantities: {a: {}, b: {}}
    components: [{source: a, of: a, from: first}, {source: b, of: b, from: second}]
# expect budgets.3.uc = 0.02236068
# expect budgets.3.dof = 11.842105
# expect budgets.3.k = 2.2009852

  - title: From a later budget, in per cent
    model: y = x
    quantities: {x: {value: 50 N}}
    components: [{source: a, of: x, from: later}]
# expect budgets.4.uc = 0.1
# expect budgets.4.dof = 7

  - title: A relative budget
    id: later
    unit: "%"
    components: [{source: a, u: 0.2 %, dof: 7}]
# expect budgets.5.uc = 0.2

  - title: Points that change a constant of a constant
    constants: {L: 1 m, e: 1 μm + 2e-6 * L}
    points: [{label: short, constants: {L: 0.5 m}}, {label: usual}, {label: 3, readings: {r: [1, 3]}}]
    components: [{source: a, u: e}, {id: r, source: b, unit: μm, readings: [1, 1], averaged: 2}]
# expect budgets.6.point = "short"
# expect budgets.6.uc = 2
# expect budgets.7.uc = 3
# expect budgets.8.point = "3"
# expect budgets.8.uc = 3.1622777
# expect budgets.8.dof = 100
