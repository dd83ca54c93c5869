title: "QUAM A5: a concentration read back from a line"
language: en
sections:
  - title: Cadmium
    model: c = (A - B_0) / B_1
    unit: mg/L
    quantities: {A: {value: 0.0714}, B_0: {}, B_1: {}}
    components:
      - {source: absorbance, of: A, u: 0.0039, dof: 13}
      - source: line
        fit:
          intercept: B_0
          slope: B_1
          x: {unit: mg/L, readings: [0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9]}
          y: {readings: [0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.18, 0.181, 0.183, 0.215, 0.23, 0.216]}
# expect budgets.0.value = 0.260165975103734 +- 2e-08
# expect budgets.0.uc = 0.01792348
# expect budgets.0.dof = 18.606792
