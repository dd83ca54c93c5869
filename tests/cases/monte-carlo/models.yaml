title: Models under Monte Carlo
language: en
sections:
  - title: A square at zero
    model: y = a^2 + b^2
    quantities: {a: {value: 0}, b: {value: 0}}
    components: [{source: both, of: [a, b], u: 1}]
    monte_carlo: {trials: 40000}
# expect budgets.0.uc = 0
# expect budgets.0.monte_carlo.symmetric.0 = 0.0506356 +- 0.008
# expect budgets.0.monte_carlo.symmetric.1 = 7.37776 +- 0.31
# expect budgets.0.monte_carlo.mean = 2 +- 0.05
# expect budgets.0.monte_carlo.u = 2 +- 0.071
# expect budgets.0.monte_carlo.shortest.0 = 0 +- 0.005
# expect budgets.0.monte_carlo.shortest.1 = 5.99146 +- 0.22
# expect budgets.0.monte_carlo.validates = false

  - title: An intermediate and a constant
    model: [a = 2 * c, y = exp(a)]
    constants: {c: 0}
    components: [{source: c, of: c, u: 0.15}, {source: a, of: a, u: 0.4}]
    monte_carlo: {trials: 40000}
# expect budgets.1.monte_carlo.symmetric.0 = 0.375318 +- 0.013
# expect budgets.1.monte_carlo.symmetric.1 = 2.66441 +- 0.089
# expect budgets.1.monte_carlo.mean = 1.13315 +- 0.015
# expect budgets.1.monte_carlo.u = 0.603901 +- 0.021

  - title: Correlated rectangles are drawn normal
    model: y = a - b
    quantities: {a: {value: 10 V}, b: {value: 4 V}, c: {value: 1 V}}
    components: [{source: both, of: [a, b], half_width: 3 V}]
    correlations: [{between: [a, b], r: -0.5}]
    monte_carlo: {trials: 40000}
# expect budgets.2.monte_carlo.symmetric.0 = 0.120108 +- 0.2
# expect budgets.2.monte_carlo.symmetric.1 = 11.8799 +- 0.2
# expect budgets.2.monte_carlo.mean = 6 +- 0.075
# expect budgets.2.monte_carlo.u = 3 +- 0.053

  - title: r = -1
    model: y = a + b
    quantities: {a: {value: 10 V}, b: {value: 4 V}, c: {value: 1 V}}
    components: [{source: a, of: a, u: 3 V}, {source: b, of: b, u: 1 V}]
    correlations: [{between: [a, b], r: -1}]
    monte_carlo: {trials: 40000}
# expect budgets.3.monte_carlo.symmetric.0 = 10.0801 +- 0.13
# expect budgets.3.monte_carlo.symmetric.1 = 17.9199 +- 0.13
# expect budgets.3.monte_carlo.mean = 14 +- 0.05
# expect budgets.3.monte_carlo.u = 2 +- 0.035

  - title: Paired readings
    model: y = b - a
    quantities: {a: {}, b: {}}
    components:
      - {source: a, of: a, readings: [1.0, 1.3, 1.1, 1.6, 1.2], averaged: 5}
      - {source: b, of: b, readings: [2.1, 2.2, 2.0, 2.6, 2.4], averaged: 5}
    correlations: [{between: [a, b], r: readings}]
    monte_carlo: {trials: 40000}
# expect budgets.4.monte_carlo.symmetric.0 = 0.858107 +- 0.0089
# expect budgets.4.monte_carlo.symmetric.1 = 1.18189 +- 0.0089

  - title: No model
    unit: μm
    components: [{source: a, half_width: 1 ℃, sensitivity: -0.002 mm/℃}]
    monte_carlo: {trials: 40000}
# expect budgets.5.monte_carlo.symmetric.0 = -1.9 +- 0.016
# expect budgets.5.monte_carlo.symmetric.1 = 1.9 +- 0.016
# expect budgets.5.monte_carlo.mean = 0 +- 0.029
# expect budgets.5.monte_carlo.u = 1.1547 +- 0.013

  - title: No values
    model: y = a - 2*b + 7 mm
    quantities: {a: {}, b: {}}
    components: [{source: a, of: a, u: 3 mm}, {source: b, of: b, u: 2 mm}]
    monte_carlo: {trials: 40000}
# expect budgets.6.value = null
# expect budgets.6.monte_carlo.symmetric.0 = -9.79982 +- 0.33
# expect budgets.6.monte_carlo.symmetric.1 = 9.79982 +- 0.33
# expect budgets.6.monte_carlo.mean = 0 +- 0.12
# expect budgets.6.monte_carlo.u = 5 +- 0.088

  - title: Kelvin
    model: T = kelvin(t)
    quantities: {t: {value: 20 ℃}}
    components: [{source: t, of: t, u: 500 mK}]
    monte_carlo: {trials: 40000}
# expect budgets.7.monte_carlo.symmetric.0 = 292.17 +- 0.033
# expect budgets.7.monte_carlo.symmetric.1 = 294.13 +- 0.033
# expect budgets.7.monte_carlo.mean = 293.15 +- 0.013
# expect budgets.7.monte_carlo.u = 0.5 +- 0.0088

  - title: Ten megahertz
    model: y = f
    quantities: {f: {value: 10000000.000002 Hz}}
    components: [{source: f, of: f, u: 1 μHz}]
    monte_carlo: {trials: 40000}
# expect budgets.8.monte_carlo.u = 1e-06 +- 2e-08
# expect budgets.8.monte_carlo.mean = 10000000.000002 +- 3e-08

  - title: A validated interval, at another p
    model: y = a + b
    quantities: {a: {value: 10 V}, b: {value: 4 V}, c: {value: 1 V}}
    components: [{source: a, of: a, u: 0.6 V}, {source: b, of: b, u: 0.8 V}]
    monte_carlo: {trials: 40000, p: 0.9, seed: 7}
# expect budgets.9.monte_carlo.symmetric.0 = 12.3551 +- 0.053
# expect budgets.9.monte_carlo.symmetric.1 = 15.6449 +- 0.053
# expect budgets.9.monte_carlo.mean = 14 +- 0.025
# expect budgets.9.monte_carlo.u = 1 +- 0.018
# expect budgets.9.monte_carlo.validates = true
# expect budgets.9.monte_carlo.tolerance = 0.05

  - title: Adaptive trials
    components: [{source: a, u: 2}]
    monte_carlo: {trials: adaptive}
# expect budgets.10.monte_carlo.u = 2 +- 0.05
# expect budgets.10.monte_carlo.symmetric.1 = 3.91993 +- 0.1
# expect budgets.10.monte_carlo.stable = true

  - title: Trials outside the domain
    model: y = sqrt(x)
    quantities: {x: {value: 3}}
    components: [{source: x, of: x, u: 1}]
    monte_carlo: {trials: 40000}
# expect budgets.11.monte_carlo.failed = 54 +- 37
