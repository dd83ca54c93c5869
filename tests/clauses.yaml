# Made-up data for each kind of clause that the shipped procedures lack.
title: Clauses
sections:
  - id: a
    title: Distributions
    unit: mm
    coverage: {p: 0.95}
    rounding: {carry: stated, expanded: {to: 0.01 mm, mode: up}}
    text: See [@a.table], [@uc], [@rep]; {{ U }}, {{ rep.s }}, {{ rep.n }}, {{ b.U }}, {{ b.uc }}, {{ dof }}.
    components:
      - {source: first, u: 0.02104 mm, type: A, distribution: t, dof: 5}
      - {source: second, half_width: 0.03 mm, distribution: trapezoid, beta: 0.5}
      - {source: third, half_width: 0.03 mm, distribution: curvilinear, inexact: 0.01 mm}
      - {source: fourth, half_width: 0.03 mm, distribution: two_point, count: 2}
      - {source: fifth, half_width: 0.03 mm, distribution: normal, p: 0.99}
      - {source: temperature, half_width: 1 ℃, sensitivity: 0.015 mm/℃}
      - {source: pooled, series: [[5.0, 5.02, 5.01], [7.0, 7.04, 7.0, 7.02]], averaged: 2}
      - {id: rep, source: repeated, readings: [1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.01, 1.02, 1.03, 1.04], averaged: 2}
      - {source: vibration, negligible: the bench is isolated}
    target: {U: 0.1 mm}
  - id: b
    title: Correlation
    model: [w = x * 2, P = w^2 / R_0 + sqrt(x) * 1 W / sqrt(1 V)]
    unit: mW
    report: [relative, plus_minus]
    quantities: {x: {value: 1.5 V}, R_0: {value: 100 Ω, meaning: resistance, symbol: 'R_{\mathrm{ref}}'}}
    components:
      - {source: first, of: [x, R_0], half_width: 0.1 %}
      - {source: second, of: x, u: 1 mV, dof: 4}
    correlations: [{between: [x, R_0], r: -0.5}]
    target: {U: 0.5 %}
  - title: Trapezoid
    unit: μm
    coverage: {p: 0.95, shape: trapezoid}
    components:
      - {source: first, half_width: 25 μm}
      - {source: second, half_width: 50 μm}
    target: {U: 59.1 μm}
  - unit: "%"
    report: relative
    components: [{source: first, half_width: 0.5 %}]
    monte_carlo: {trials: 20000}
  - title: Temperature
    model: T = t + δ
    unit: mK
    quantities: {t: {value: 20.012 ℃}, δ: {value: 0.003 K}}
    components: [{source: first, of: t, u: 5 mK}]
    second_unit: {unit: Ω, factor: 0.39 Ω/K}
  - title: Frequency
    model: f = f_0 * (1 + y)
    unit: μHz
    quantities: {f: {unit: MHz}, f_0: {value: 10 MHz}, y: {value: 1.234e-12}}
    components: [{source: first, of: y, u: 1e-13}]
