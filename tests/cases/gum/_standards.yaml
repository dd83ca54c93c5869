title: Standards
language: en
sections:
  - id: weight
    model: m = 100.0002 g
    unit: mg
    points: [{label: new, constants: {w: 0 mg}}, {label: worn, constants: {w: 0.04 mg}}]
    components: [{source: comparison, u: 0.03 mg, dof: 5}, {source: wear, u: w}]
