title: Error limits
language: en
combine: limits
unit: mm
sections:
  - title: Occurrences, groups and sensitivities
    id: gauge
    components:
      - {source: a, limit: ±0.02 mm, count: 2}
      - {source: b, limit: 2 ℃, sensitivity: -5 μm/℃}
      - {source: c, components: [{source: d, limit: 3 μm}, {source: e, limit: 4 μm}]}
      - {source: f, larger_of: [{source: g, limit: 0.01 mm}, {source: h, limit: 0.015 mm}]}
    target: {U: 0.033 mm}
# expect budgets.0.U = 0.03391165
# expect budgets.0.stated.U = "0.03"
# expect budgets.0.k = null
# expect budgets.0.dof = null
# expect budgets.0.target.met = false

  - title: The stated U is handed on
    unit: μm
    components: [{source: a, from: gauge}, {source: b, limit: 40 μm}]
# expect budgets.1.U = 50
# expect budgets.1.stated.U = "50"

  - title: Limits through a model
    model: y = L * sin(θ)
    rounding: {expanded: {digits: 2, mode: up}}
    quantities: {L: {value: 100 mm}, θ: {value: 30°}}
    components: [{source: a, of: L, limit: 0.1 %}, {source: b, of: θ, limit: 1′}]
# expect budgets.2.U = 0.055987674
# expect budgets.2.stated.U = "0.056"
# expect budgets.2.stated.value = "50.000"

  - title: A GUM budget below limits
    id: block
    combine: gum
    components: [{source: a, u: 0.0123 mm}]
# expect budgets.3.k = 2
# expect budgets.3.stated.U = "0.025"

  - title: Its stated U as a limit
    components: [{source: a, from: block}]
# expect budgets.4.U = 0.025
# expect budgets.4.stated.U = "0.025"
