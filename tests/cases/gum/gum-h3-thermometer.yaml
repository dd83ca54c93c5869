title: "GUM H.3: a calibration line"
language: en
sections:
  - title: The correction
    model: b = y_1 + y_2 * (t - 20 ℃)
    unit: ℃
    coverage: {p: 0.95}
    quantities: {y_1: {}, y_2: {}}
    points: [{label: far, constants: {t: 30 ℃}}, {label: centre, constants: {t: 24.0085 ℃}}]
    components:
      - source: line
        fit:
          intercept: y_1
          slope: y_2
          origin: 20 ℃
          x: {name: t, unit: ℃, readings: [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.01, 26.511]}
          y: {name: b, unit: ℃, readings: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.16]}
# expect budgets.0.value = -0.1493768 +- 5e-08
# expect budgets.0.uc = 0.0041386 +- 5e-08
# expect budgets.0.dof = 9
# expect budgets.0.k = 2.2621572
# expect budgets.0.correlations.0.r = -0.9304296
# expect budgets.1.value = -0.162454446241012 +- 1e-09
# expect budgets.1.uc = 0.0010545552
# expect budgets.1.dof = 9
