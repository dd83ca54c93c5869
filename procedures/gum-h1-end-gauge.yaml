# The data are those of JCGM 100:2008 (the GUM), example H.1.
language: en
appendix: A
title: Uncertainty in the calibration of a 50 mm end gauge
text: |
  This appendix evaluates the length, at 20 ℃, of an end gauge that is calibrated against a standard of the same nominal length. Its data are those of example H.1 of the *Guide to the expression of uncertainty in measurement* (JCGM 100:2008), and every figure is recomputed from them.
method: |
  The two gauges lie side by side on the bed of a comparator, which measures the difference of their lengths {{ n }} times. The mean difference is added to the certified length of the standard.

  Neither gauge is at exactly 20 ℃, and they need not expand alike. [@model] allows for both to first order. It is written with the differences between the gauges, $δ_α$ and $δ_θ$, so that its inputs are uncorrelated.
model: l = l_s + d - l_s * (δ_α * θ + α_s * δ_θ)
unit: nm
constants: {n: 5}
quantities:
  l: {meaning: length of the gauge at 20 ℃, unit: mm}
  l_s: {meaning: length of the standard at 20 ℃, value: 50.000623 mm}
  d: {meaning: measured difference of the lengths, value: 215 nm}
  α_s: {meaning: expansion coefficient of the standard, value: 11.5e-6/℃}
  θ: {meaning: departure of the gauge's temperature from 20 ℃, value: -0.1 ℃}
  δ_α: {meaning: expansion coefficient of the gauge less that of the standard, value: 0/℃}
  δ_θ: {meaning: temperature of the gauge less that of the standard, value: 0 ℃}
components:
  - source: Calibration of the standard
    text: The figures are those of the standard's certificate.
    of: l_s
    expanded: 0.075 μm
    k: 3
    dof: 18
    printed: 25 nm
  - source: Measured difference
    of: d
    printed: 9.7 nm
    components:
      - source: Repeated comparisons
        text: The scatter of the comparator was found beforehand, from 25 comparisons of two gauges.
        s: 13 nm
        averaged: n
        dof: 24
        printed: 5.8 nm
      - source: Random effects in the comparator
        text: The comparator's certificate bases this part on six measurements.
        expanded: 0.01 μm
        p: 0.95
        dof: 5
        printed: 3.9 nm
      - {source: Systematic effects in the comparator, expanded: 0.02 μm, k: 3, reliability: 25 %, printed: 6.7 nm}
  - {source: Expansion coefficient of the standard, of: α_s, half_width: 2e-6/℃, printed: 1.2e-6/℃}
  - source: Temperature of the bed
    of: θ
    printed: 0.41 ℃
    components:
      - {source: Mean temperature, u: 0.2 ℃}
      - source: Cycling of the thermostat
        half_width: 0.5 ℃
        distribution: arcsine
        printed: 0.35 ℃
  - {source: Difference in expansion, of: δ_α, half_width: 1e-6/℃, reliability: 10 %, printed: 0.58e-6/℃}
  - {source: Difference in temperature, of: δ_θ, half_width: 0.05 ℃, reliability: 50 %, printed: 0.029 ℃}
coverage: {p: 0.99}
report: plus_minus
figures: [shares]
# The GUM multiplies the rounded 32 nm by k, and so prints 93 nm.
printed: {value: 50.000838 mm, uc: 32 nm, U: 93 nm}
